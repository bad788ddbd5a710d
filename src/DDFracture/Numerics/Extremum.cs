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

    /// <summary>The best of some places in order, or a better one between its neighbours.</summary>
    public static double Near(Func<double, double> function, IReadOnlyList<double> places, int best)
    {
        var found = Highest(function, places[Math.Max(0, best - 1)], places[Math.Min(places.Count - 1, best + 1)]);
        return function(found) > function(places[best]) ? found : places[best];
    }
}
