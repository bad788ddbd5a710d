namespace DDFracture;

/// <summary>One test, or one set of bare points, at one ratio.</summary>
/// <param name="Name">Its name; it may be empty.</param>
/// <param name="Ratio">R.</param>
/// <param name="Curve">Its pooled curve.</param>
/// <param name="Points">Its secant rates, or its bare points.</param>
internal sealed record RateTest(string Name, double Ratio, RateCurve Curve, IReadOnlyList<RatePoint> Points)
{
    // The lowest rate is the bound for all below the data, so it has to rest on growth of this many times the readings' scatter.
    private const double ScattersInLowestBlock = 20;

    /// <summary>Cycles and crack length, in order; none for bare points.</summary>
    public IReadOnlyList<(double Cycles, double Crack)> Readings { get; init; } = [];

    /// <summary>The growth from reading to reading; none for bare points.</summary>
    public IReadOnlyList<GrowthInterval> Intervals { get; private init; } = [];

    /// <summary>The standard deviation of a crack reading, in mm.</summary>
    public double ReadingScatter { get; private init; }

    /// <summary>The wide intervals that have too few neighbours to show how the rate changes inside them.</summary>
    public IReadOnlyList<GrowthInterval> LoneSteps { get; private init; } = [];

    /// <summary>The incremental polynomial rates.</summary>
    public IEnumerable<RatePoint> PolynomialPoints { get; init; } = [];

    public DoubtList Doubts { get; init; } = DoubtList.None;

    /// <summary>What it was measured on.</summary>
    public SourceFacts Facts { get; init; } = SourceFacts.None;

    public static RateTest OfPoints(string name, double ratio, IReadOnlyList<RatePoint> points) =>
        new(name, ratio, Pooling.OfPoints(points), points);

    /// <summary>A test from its intervals, in order. Its readings are theirs, with the cycles counted from the first.</summary>
    public static RateTest OfIntervals(string name, double ratio, IReadOnlyList<GrowthInterval> intervals, double readingScatter)
    {
        List<RatePoint> secants = [.. intervals.Select(interval => interval.Secant)];
        var slopes = new SecantSlopes(intervals);

        List<(double Cycles, double Crack)> readings = [(0, intervals[0].Start)];
        foreach (var interval in intervals)
        {
            readings.Add((readings[^1].Cycles + interval.Cycles, interval.Secant.Crack + interval.Growth / 2));
        }

        return new(name, ratio, Pooled(intervals, readingScatter, inLoneStep: _ => [0]), secants)
        {
            Intervals = intervals,
            LoneSteps = [.. intervals.Where(interval => interval.IsWide && slopes.At(interval) is null)],
            ReadingScatter = readingScatter,
            Readings = readings,
        };
    }

    /// <summary>Its curve, with each lone step as fast as the fastest of some exponents makes it.</summary>
    public RateCurve CurveWith(Func<GrowthInterval, double[]> exponents) =>
        LoneSteps.Count == 0 ? Curve : Pooled(Intervals, ReadingScatter, exponents);

    private static RateCurve Pooled(
        IReadOnlyList<GrowthInterval> intervals,
        double readingScatter,
        Func<GrowthInterval, double[]> inLoneStep
    )
    {
        var slopes = new SecantSlopes(intervals);
        GrowthStep[] StepsOf(GrowthInterval interval) =>
            slopes.At(interval) is { } slope ? interval.Steps(slope)
            : interval.IsWide ? interval.FastestSteps(inLoneStep(interval))
            : interval.Steps(0);

        var pooled = Pooling.OfSteps([.. intervals.SelectMany(StepsOf)], leastGrowth: ScattersInLowestBlock * readingScatter);

        // The test passed through the drives at the kinks too.
        return pooled.Reaching([.. intervals.SelectMany(interval => interval.AtKinks)]);
    }
}
