namespace DDFracture;

/// <summary>
/// Spreads the cycles of a step that is too wide for its own test to show how the rate changes inside it. A power law does that,
/// and gives the cycles back. Its exponent is that of the tests that cover the step. Without any, each part of the step is as
/// fast as any usual exponent makes it, which is a bound. The logarithm of a part's rate is convex in the exponent, so the two
/// extremes are enough.
/// </summary>
internal sealed class FewReadings
{
    // Against K, metals have these exponents. Against G, laminates and joints have those.
    private static readonly ValueRange UsualForIntensity = new(2, 4);
    private static readonly ValueRange UsualForReleaseRate = new(1, 12);

    // Another test lends its exponent if it covers this share of the step.
    private const double LeastCover = 0.5;

    // A test shows an exponent at all if it covers this range of ln(drive).
    private const double NotableDrive = 0.1;

    private readonly IReadOnlyList<RateTest> tests;
    private readonly RateAxis axis;
    private readonly RateCurve[] dense;
    private readonly List<RateTest> bounded;

    /// <param name="tests">Those at one ratio.</param>
    /// <param name="axis">What their drive is.</param>
    public FewReadings(IReadOnlyList<RateTest> tests, RateAxis axis)
    {
        (this.tests, this.axis) = (tests, axis);
        dense = [.. tests.Where(test => test.LoneSteps.Count == 0).Select(test => test.Curve)];
        bounded = [.. tests.Where(test => test.LoneSteps.Any(step => Borrowed(step) is null))];
    }

    /// <summary>The marks of the tests whose rates are bounds.</summary>
    public IEnumerable<Doubt> Bounds => bounded.Select(BoundOf);

    /// <summary>The tests' curves. If some are bounds, they follow again under the least and the greatest exponent.</summary>
    public List<RateCurve[]> Curves()
    {
        RateCurve[] Under(params double[] exponents) =>
            [.. tests.Select(test => test.CurveWith(step => Borrowed(step) is { } known ? [known] : exponents))];

        if (bounded.Count == 0)
        {
            return [Under()];
        }

        var possible = Possible();
        return [Under(possible.Min, possible.Max), Under(possible.Min), Under(possible.Max)];
    }

    /// <summary>The slope from the lower half of a range to the upper.</summary>
    private static double ExponentOf(RateCurve curve, ValueRange range) =>
        Math.Log(curve.Mean(range.Min, range.Middle, power: -1) / curve.Mean(range.Middle, range.Max, power: -1))
        / (range.Width / 2);

    /// <summary>The usual exponents, and any that these tests show.</summary>
    private ValueRange Possible()
    {
        var ofDense = dense.Where(curve => curve.Range.Width > NotableDrive).Select(curve => ExponentOf(curve, curve.Range));
        var ofOwn = bounded.SelectMany(test => test.LoneSteps.SelectMany(new SecantSlopes(test.Intervals).Beside));
        var usual = axis.IsIntensity() ? UsualForIntensity : UsualForReleaseRate;
        return ofDense.Concat(ofOwn).Aggregate(usual, (range, exponent) => range.Including(exponent));
    }

    private double? Borrowed(GrowthInterval step)
    {
        var own = step.Range;
        var exponents =
            from curve in dense
            let shared = new ValueRange(Math.Max(own.Min, curve.First), Math.Min(own.Max, curve.Last))
            where shared.Width >= LeastCover * own.Width
            select (double?)ExponentOf(curve, shared);
        return exponents.Average();
    }

    private Doubt BoundOf(RateTest test)
    {
        var (widest, possible) = (test.LoneSteps.MaxBy(step => step.Range.Width)!, Possible());
        var finding =
            "Too few readings show how the rate changes "
            + Invariant($"from {widest.Start:G4} to {widest.Start + widest.Growth:G4} mm. ")
            + Invariant($"It was taken as fast as any exponent from {possible.Min:0.#} to {possible.Max:0.#} makes it, ")
            + "so lives may be longer.";
        return ResultDoubt.Bound("Test", finding, new("Add readings, or a test that has more.")).About(test.Name);
    }
}
