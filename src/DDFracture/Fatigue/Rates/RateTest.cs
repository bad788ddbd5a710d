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

    // A first step is incubation if it takes this share of the life, at this many times less than the next steps' rate.
    private const double IncubationShare = 0.1;
    private const double IncubationSlowness = 5;

    // Steps are cut to this share of the crack, or of all its growth, so that the curve reaches a drive that turns between
    // readings.
    private const double LongestPart = 0.01;

    /// <summary>Cycles and crack length, in order; none for bare points.</summary>
    public IReadOnlyList<(double Cycles, double Crack)> Readings { get; init; } = [];

    /// <summary>The incremental polynomial rates.</summary>
    public IEnumerable<RatePoint> PolynomialPoints { get; init; } = [];

    public string? Doubt { get; init; }

    public static RateTest OfPoints(string name, double ratio, IReadOnlyList<RatePoint> points) =>
        new(name, ratio, Pooling.OfPoints(points), points);

    /// <param name="name">The test's name.</param>
    /// <param name="ratio">R.</param>
    /// <param name="cycles">The readings' cycles, in any order.</param>
    /// <param name="cracks">Their crack lengths.</param>
    /// <param name="logDrive">ln(drive) at a crack length, under the load of a reading.</param>
    public static RateTest OfReadings(
        string name,
        double ratio,
        double[] cycles,
        double[] cracks,
        Func<int, double, double> logDrive
    )
    {
        int[] rows = [.. Enumerable.Range(0, cycles.Length).OrderBy(row => cycles[row]).ThenByDescending(row => cracks[row])];
        List<int> kept = [rows[0]];
        kept.AddRange(rows.Where(row => cracks[row] > cracks[kept[^1]] && cycles[row] > cycles[kept[^1]]));
        if (kept.Count < 2)
        {
            throw new ArgumentException(
                Invariant($"In {name} the crack never passes its first reading, {cracks[rows[0]]:G5} mm, so it gives no rate."),
                nameof(cracks)
            );
        }

        var (steps, secants) = (new List<GrowthStep>(kept.Count), new List<RatePoint>(kept.Count));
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
            double[] drives = [.. Enumerable.Range(0, parts + 1).Select(i => At((double)i / parts))];
            steps.AddRange(drives.Zip(drives.Skip(1), (start, end) => new GrowthStep(start, end, growth / parts, spent / parts)));
            secants.Add(new(name, ratio, Math.Exp(At(0.5)), growth / spent, cracks[from] + growth / 2));
        }

        var firstShare = (cycles[kept[1]] - cycles[kept[0]]) / (cycles[kept[^1]] - cycles[kept[0]]);
        var isIncubation =
            firstShare > IncubationShare
            && secants.Skip(1).Take(3).Select(point => point.Rate).Median() > IncubationSlowness * secants[0].Rate;
        return new(name, ratio, Pooling.OfSteps(steps), secants)
        {
            Readings = [.. rows.Select(row => (cycles[row], cracks[row]))],
            PolynomialPoints = Polynomial(name, ratio, rows, cycles, cracks, logDrive),
            Doubt = isIncubation
                ? Invariant($"{name}: the first step takes {firstShare:P0} of the cycles, far slower than the next. ")
                    + "If that is incubation from a notch, lives "
                    + "from a sharp crack come out too long: leave out the first reading."
                : null,
        };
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
