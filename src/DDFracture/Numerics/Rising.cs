using MathNet.Numerics.RootFinding;

namespace DDFracture;

/// <summary>Inverts a positive function that rises from zero at zero.</summary>
internal static class Rising
{
    private const double Accuracy = 1e-13;

    /// <summary>Where it has a value. The search doubles or halves a guess, and so looks little beyond the answer.</summary>
    public static double Inverse(Func<double, double> function, double value, double guess)
    {
        if (value == 0 || !double.IsFinite(guess) || guess == 0)
        {
            return value == 0 ? 0 : guess;
        }

        double Miss(double logarithm) => Math.Log(function(guess * Math.Exp(logarithm)) / value);

        var isBelow = Miss(0) < 0;
        var step = Math.Log(isBelow ? 2 : 0.5);
        var from = 0.0;
        while (Miss(from + step) < 0 == isBelow && Math.Abs(from) < 1400)
        {
            from += step;
        }

        _ = Brent.TryFindRoot(
            Miss,
            Math.Min(from, from + step),
            Math.Max(from, from + step),
            Accuracy,
            maxIterations: 100,
            out var root
        );
        return guess * Math.Exp(root);
    }
}
