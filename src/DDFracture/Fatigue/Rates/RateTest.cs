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

    /// <summary>The least growth that gives a rate in spite of that scatter.</summary>
    public double LeastGrowth => ScattersInLowestBlock * ReadingScatter;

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
        var slopes = new SecantSlopes(secants);
        var steps = intervals.SelectMany(interval => interval.Steps(slopes.At(interval))).ToList();
        var pooled = Pooling.OfSteps(steps, leastGrowth: ScattersInLowestBlock * readingScatter);

        List<(double Cycles, double Crack)> readings = [(0, secants[0].Crack - intervals[0].Growth / 2)];
        foreach (var interval in intervals)
        {
            readings.Add((readings[^1].Cycles + interval.Cycles, interval.Secant.Crack + interval.Growth / 2));
        }

        // The test passed through the drives at the kinks too.
        return new(name, ratio, pooled.Reaching([.. intervals.SelectMany(interval => interval.AtKinks)]), secants)
        {
            Intervals = intervals,
            ReadingScatter = readingScatter,
            Readings = readings,
        };
    }
}
