using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Regresses ln(cycles left) on ln(cycles seen) over some tests, for one more crack that has been watched.</summary>
internal static class Forecast
{
    // A crack this many times beyond the furthest test is outside them, however few they are. One this near to a test is not.
    private const double FarFactor = 2;
    private const double NearFactor = 1.05;

    /// <summary>The doubt about a watched crack that is no replicate of the tests; null if it may be one.</summary>
    public static Doubt? Outside(double[] seen, double watched)
    {
        var beyond = ValueRange.Of(seen).DistanceTo(watched);
        var half = PredictionInterval.Factor(seen.Length, RateDoubt.OutsideTests.Limit) * seen.StandardDeviation();
        var offset = watched - seen.Mean();
        if (beyond <= Math.Log(NearFactor) || (Math.Abs(offset) <= half && beyond <= Math.Log(FarFactor)))
        {
            return null;
        }

        var finding =
            Invariant($"The watched crack took {Math.Exp(offset):G2} times the cycles of the tests, which took ")
            + Invariant($"{Math.Exp(seen.Min()):G4} to {Math.Exp(seen.Max()):G4}. It is far outside them, so the ")
            + "forecast and its interval do not hold.";
        return RateDoubt.OutsideTests.Raise(finding).WithRisk(offset < 0 ? Risk.Unsafe : Risk.Either);
    }

    /// <param name="seen">Each test's ln(cycles seen); three or more.</param>
    /// <param name="left">Its ln(cycles left).</param>
    /// <param name="watched">The ln(cycles seen) of the watched crack.</param>
    /// <param name="confidence">That of the interval.</param>
    public static (double Cycles, PredictionInterval Interval) Of(double[] seen, double[] left, double watched, double confidence)
    {
        var count = seen.Length;
        var variance = seen.Variance();

        // An early pace may hold fully, or not at all, but it is neither reversed nor amplified.
        var slope = variance > 0 ? Math.Clamp(seen.Covariance(left) / variance, 0, 1) : 0;
        var residuals = left.Zip(seen, (y, x) => y - slope * x);
        var deviation = Math.Sqrt((count - 1) * residuals.Variance() / (count - 2));

        var offset = watched - seen.Mean();
        var leverage = variance > 0 ? offset * offset / ((count - 1) * variance) : 0;
        var half = PredictionInterval.Student(count - 2, confidence) * deviation * Math.Sqrt(1 + 1.0 / count + leverage);
        var centre = left.Mean() + slope * offset;
        return (Math.Exp(centre), new(Math.Exp(centre - half), Math.Exp(centre + half), confidence));
    }
}
