using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Regresses ln(cycles left) on ln(cycles seen) over some tests, for one more crack that has been watched.</summary>
/// <param name="Cycles">The expected cycles left.</param>
/// <param name="Interval">Where they should fall.</param>
/// <param name="Bound">The mark of a crack that is no replicate of the tests; null if it may be one.</param>
internal sealed record Forecast(double Cycles, PredictionInterval Interval, Doubt? Bound = null)
{
    // A crack is no replicate of the tests if it lies outside their interval of this confidence.
    private const double ReplicateConfidence = 0.99;

    // A crack this many times beyond the furthest test is outside them, however few they are. One this near to a test is not.
    private const double FarFactor = 2;
    private const double NearFactor = 1.05;

    /// <param name="seen">Each test's ln(cycles seen); three or more.</param>
    /// <param name="left">Its ln(cycles left).</param>
    /// <param name="watched">The ln(cycles seen) of the watched crack.</param>
    /// <param name="confidence">That of the interval.</param>
    public static Forecast Of(double[] seen, double[] left, double watched, double confidence)
    {
        var beyond = ValueRange.Of(seen).DistanceTo(watched);
        var half = PredictionInterval.Factor(seen.Length, ReplicateConfidence) * seen.StandardDeviation();
        var isReplicate = Math.Abs(watched - seen.Mean()) <= half && beyond <= Math.Log(FarFactor);
        return isReplicate || beyond <= Math.Log(NearFactor)
            ? OfReplicate(seen, left, watched, confidence)
            : AtFasterPace(seen, left, watched, confidence);
    }

    /// <summary>What made the crack differ may last or not, so the faster of its pace and the tests' counts.</summary>
    private static Forecast AtFasterPace(double[] seen, double[] left, double watched, double confidence)
    {
        var offset = watched - seen.Mean();
        var lives = left.Zip(seen, (rest, spent) => Math.Exp(offset < 0 ? rest - spent + watched : rest)).ToList();
        var bound = ResultDoubt.Bound(
            "Life",
            Invariant($"The watched crack took {Math.Exp(offset):G2} times the cycles of the tests, which took ")
                + Invariant($"{Math.Exp(seen.Min()):G4} to {Math.Exp(seen.Max()):G4}. It is far outside them, so it is taken to ")
                + $"go on at {(offset < 0 ? "its own" : "their")} pace.",
            new("Check the load, and predict the life again with it.")
        );
        return new(lives.GeometricMean(), PredictionInterval.OfLogarithms(lives, confidence), bound);
    }

    private static Forecast OfReplicate(double[] seen, double[] left, double watched, double confidence)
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
        return new(Math.Exp(centre), new(Math.Exp(centre - half), Math.Exp(centre + half), confidence));
    }
}
