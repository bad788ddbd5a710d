namespace DDFracture;

internal static class Extremum
{
    /// <summary>
    /// Where a function is greatest in a bracket, by ternary search. MathNet's minimisers widen their bracket, which may
    /// leave the known compliance.
    /// </summary>
    public static double Highest(Func<double, double> function, double from, double to)
    {
        for (var iteration = 0; iteration < 60; iteration++)
        {
            var (left, right) = (from + (to - from) / 3, to - (to - from) / 3);
            (from, to) = function(left) < function(right) ? (left, to) : (from, right);
        }

        return 0.5 * (from + to);
    }
}
