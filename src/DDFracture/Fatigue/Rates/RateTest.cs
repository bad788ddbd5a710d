using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>One test, or one set of bare points, at one ratio.</summary>
/// <param name="Name">Its name; it may be empty.</param>
/// <param name="Ratio">R.</param>
/// <param name="Curve">Its pooled curve.</param>
/// <param name="Points">Its secant rates, or its bare points.</param>
internal sealed record RateTest(string Name, double Ratio, RateCurve Curve, IReadOnlyList<RatePoint> Points)
{
    private const int PolynomialReadings = 7;

    // A first step is incubation only if it is this many times slower than the next ones.
    private const double IncubationSlowness = 5;

    // Steps are cut to this share of the crack, or of all its growth, so that the curve reaches a drive that turns between
    // readings.
    private const double LongestPart = 0.01;
    private const int MostParts = 1000;

    // The lowest rate is the bound for all below the data, so it has to rest on growth of this many times the readings' scatter.
    private const double ScattersInLowestBlock = 20;

    /// <summary>Cycles and crack length, in order; none for bare points.</summary>
    public IReadOnlyList<(double Cycles, double Crack)> Readings { get; init; } = [];

    /// <summary>The growth from reading to reading; none for bare points.</summary>
    public IReadOnlyList<GrowthInterval> Intervals { get; private init; } = [];

    /// <summary>The standard deviation of a crack reading, in mm.</summary>
    public double ReadingScatter { get; private init; }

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
        var steps = intervals.SelectMany((interval, i) => interval.Steps(Slope(secants, i))).ToList();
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

    /// <param name="name">The test's name.</param>
    /// <param name="ratio">R.</param>
    /// <param name="cycles">The readings' cycles, in any order.</param>
    /// <param name="cracks">Their crack lengths.</param>
    /// <param name="kinks">The crack lengths at which the drive has a corner.</param>
    /// <param name="logDrive">ln(drive) at a crack length, under the load of a reading.</param>
    public static RateTest OfReadings(
        string name,
        double ratio,
        double[] cycles,
        double[] cracks,
        IReadOnlyList<double> kinks,
        Func<int, double, double> logDrive
    )
    {
        var readings = new GrowthReadings(cycles, cracks);
        var (rows, kept) = (readings.Rows, readings.Advancing());
        if (kept.Count < 2)
        {
            throw new ArgumentException(
                Invariant($"In {name} the crack never passes its first reading, {cracks[rows[0]]:G5} mm, so it gives no rate."),
                nameof(cracks)
            );
        }

        var allGrowth = cracks[kept[^1]] - cracks[kept[0]];
        GrowthInterval Between(int from, int to)
        {
            var growth = cracks[to] - cracks[from];
            double DriveAt(double share)
            {
                var crack = Math.Min(cracks[to], double.Lerp(cracks[from], cracks[to], share));
                return share switch
                {
                    0 => logDrive(from, cracks[from]),
                    1 => logDrive(to, cracks[to]),
                    _ => double.Lerp(logDrive(from, crack), logDrive(to, crack), share),
                };
            }

            var longestPart = LongestPart * Math.Min(cracks[from], allGrowth);
            var parts = (int)Math.Clamp(Math.Ceiling(growth / longestPart), 1, MostParts);
            var inside = kinks.Where(kink => kink > cracks[from] && kink < cracks[to]);
            return new(
                new(name, ratio, Math.Exp(DriveAt(0.5)), growth / (cycles[to] - cycles[from]), cracks[from] + growth / 2),
                growth,
                [.. Enumerable.Range(0, parts + 1).Select(i => DriveAt((double)i / parts))],
                [.. inside.Select(kink => DriveAt((kink - cracks[from]) / growth))]
            );
        }

        List<GrowthInterval> intervals = [.. kept.Zip(kept.Skip(1), Between)];
        return OfIntervals(name, ratio, intervals, readings.Scatter) with
        {
            Readings = [.. rows.Select(row => (cycles[row], cracks[row]))],
            PolynomialPoints = Polynomial(name, ratio, rows, cycles, cracks, logDrive),
            Doubts = DoubtList.None.And(Incubation(intervals)?.About(name), readings.StrayDoubt()?.About(name)),
        };
    }

    private static Doubt? Incubation(List<GrowthInterval> intervals)
    {
        var share = intervals[0].Cycles / intervals.Sum(interval => interval.Cycles);
        var nextRate = intervals.Skip(1).Take(3).Select(interval => interval.Secant.Rate).Median();
        return share > RateDoubt.Incubation.Limit && nextRate > IncubationSlowness * intervals[0].Secant.Rate
            ? RateDoubt.Incubation.Raise(
                Invariant($"The first step takes {share:P0} of the cycles, far slower than the next. ")
                    + "Incubation from a notch looks like that, and makes lives from a sharp crack too long."
            )
            : null;
    }

    /// <summary>
    /// d ln(rate) / d ln(drive) at a step: the lesser of the two nearest slopes between secants, and never negative, so that
    /// it makes no peak or dip that was not measured (the minmod limiter).
    /// </summary>
    private static double Slope(List<RatePoint> secants, int step)
    {
        double Between(int i) =>
            Math.Log(secants[i + 1].Rate / secants[i].Rate) / Math.Log(secants[i + 1].Drive / secants[i].Drive);
        if (secants.Count <= 2)
        {
            return 0;
        }

        var middle = Math.Clamp(step, 1, secants.Count - 2);
        var slope = Math.Min(Between(middle - 1), Between(middle));
        return slope > 0 && double.IsFinite(slope) ? slope : 0;
    }

    /// <summary>A least-squares parabola through seven readings gives the rate and the length at the middle one.</summary>
    private static IEnumerable<RatePoint> Polynomial(
        string name,
        double ratio,
        int[] rows,
        double[] cycles,
        double[] cracks,
        Func<int, double, double> logDrive
    )
    {
        for (var first = 0; first + PolynomialReadings <= rows.Length; first++)
        {
            var (window, middle) = (rows[first..(first + PolynomialReadings)], rows[first + PolynomialReadings / 2]);
            if (window.DistinctBy(row => cycles[row]).Count() > 2)
            {
                var (span, lengths) = (cycles[window[^1]] - cycles[window[0]], window.Column(row => cracks[row]));
                var parabola = Fit.Polynomial(window.Column(row => (cycles[row] - cycles[middle]) / span), lengths, order: 2);
                yield return new(
                    name,
                    ratio,
                    Math.Exp(logDrive(middle, Math.Clamp(parabola[0], lengths.Min(), lengths.Max()))),
                    parabola[1] / span,
                    parabola[0]
                );
            }
        }
    }
}
