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

    // The lowest rate is the bound for all below the data, so it has to rest on growth of this many times the readings' scatter.
    private const double ScattersInLowestBlock = 20;

    /// <summary>Cycles and crack length, in order; none for bare points.</summary>
    public IReadOnlyList<(double Cycles, double Crack)> Readings { get; init; } = [];

    /// <summary>The incremental polynomial rates.</summary>
    public IEnumerable<RatePoint> PolynomialPoints { get; init; } = [];

    public DoubtList Doubts { get; init; } = DoubtList.None;

    /// <summary>What it was measured on.</summary>
    public SourceFacts Facts { get; init; } = SourceFacts.None;

    public static RateTest OfPoints(string name, double ratio, IReadOnlyList<RatePoint> points) =>
        new(name, ratio, Pooling.OfPoints(points), points);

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

        var (spans, secants) = (new List<Interval>(kept.Count), new List<RatePoint>(kept.Count));
        var atKinks = new List<double>();
        foreach (var (from, to) in kept.Zip(kept.Skip(1)))
        {
            double At(double share)
            {
                var crack = Math.Min(cracks[to], double.Lerp(cracks[from], cracks[to], share));
                return share switch
                {
                    0 => logDrive(from, crack),
                    1 => logDrive(to, cracks[to]),
                    _ => double.Lerp(logDrive(from, crack), logDrive(to, crack), share),
                };
            }

            var (growth, spent) = (cracks[to] - cracks[from], cycles[to] - cycles[from]);
            var parts = (int)
                Math.Clamp(
                    Math.Ceiling(growth / (LongestPart * Math.Min(cracks[from], cracks[kept[^1]] - cracks[kept[0]]))),
                    1,
                    1000
                );
            spans.Add(new([.. Enumerable.Range(0, parts + 1).Select(i => At((double)i / parts))], growth, spent));
            atKinks.AddRange(
                kinks.Where(kink => kink > cracks[from] && kink < cracks[to]).Select(kink => At((kink - cracks[from]) / growth))
            );
            secants.Add(new(name, ratio, Math.Exp(At(0.5)), growth / spent, cracks[from] + growth / 2));
        }

        var firstShare = (cycles[kept[1]] - cycles[kept[0]]) / (cycles[kept[^1]] - cycles[kept[0]]);
        var isIncubation =
            firstShare > RateDoubt.Incubation.Limit
            && secants.Skip(1).Take(3).Select(point => point.Rate).Median() > IncubationSlowness * secants[0].Rate;
        var steps = spans.SelectMany((span, i) => span.Steps(Slope(secants, i))).ToList();

        // The drive may turn sharply at a kink inside a part; the test passed through that too.
        var curve = Pooling.OfSteps(steps, ScattersInLowestBlock * readings.Scatter).Reaching(atKinks);
        return new(name, ratio, curve, secants)
        {
            Readings = [.. rows.Select(row => (cycles[row], cracks[row]))],
            PolynomialPoints = Polynomial(name, ratio, rows, cycles, cracks, logDrive),
            Doubts = DoubtList.None.And(isIncubation ? Incubation(firstShare).About(name) : null, readings.StrayDoubt()?.About(name)),
        };
    }

    private static Doubt Incubation(double share) =>
        RateDoubt.Incubation.Raise(
            Invariant($"The first step takes {share:P0} of the cycles, far slower than the next. ")
                + "Incubation from a notch looks like that, and makes lives from a sharp crack too long."
        );

    /// <summary>
    /// d ln(rate) / d ln(drive) at a step: the lesser of the two nearest slopes between secants, and never negative, so that
    /// it makes no peak or dip that was not measured (the minmod limiter).
    /// </summary>
    private static double Slope(List<RatePoint> secants, int step)
    {
        double Between(int i) =>
            Math.Log(secants[i + 1].Rate / secants[i].Rate) / Math.Log(secants[i + 1].Drive / secants[i].Drive);
        return
            secants.Count > 2
            && Math.Clamp(step, 1, secants.Count - 2) is var middle
            && Math.Min(Between(middle - 1), Between(middle)) is > 0 and < double.PositiveInfinity and var slope
            ? slope
            : 0;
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

    /// <summary>The growth between two readings, with ln(drive) at equal parts of it.</summary>
    private sealed record Interval(double[] Drives, double Growth, double Cycles)
    {
        // No part is made slower or faster than the middle by more than this, in ln(rate).
        private const double MostTilt = 3;

        /// <summary>
        /// The parts, which share the cycles as a rate of that slope would. Equal shares would make the end too slow.
        /// </summary>
        public IEnumerable<GrowthStep> Steps(double slope)
        {
            var (parts, middle) = (Drives.Zip(Drives.Skip(1)).ToList(), Drives.Average());
            var weights = parts.Column(part =>
                Math.Exp(Math.Clamp(slope * (middle - 0.5 * (part.First + part.Second)), -MostTilt, MostTilt))
            );
            var total = weights.Sum();
            return parts.Zip(weights, (part, weight) =>
                new GrowthStep(part.First, part.Second, Growth / parts.Count, Cycles * weight / total)
            );
        }
    }
}
