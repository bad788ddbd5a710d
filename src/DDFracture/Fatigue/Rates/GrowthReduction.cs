using MathNet.Numerics;

namespace DDFracture;

/// <summary>Reduces the readings of one test to rates: one set for each load ratio that it ran at.</summary>
internal sealed class GrowthReduction(string name, GrowthReadings readings, TestCycles cycles)
{
    private const int PolynomialReadings = 7;

    // Steps are cut to this share of the crack, or of all its growth, so that the curve reaches a drive that turns between
    // readings.
    private const double LongestPart = 0.01;
    private const int MostParts = 1000;

    // Where the drive turns it hardly changes, so a straight part would misplace much of the growth.
    private const int FinerAtTurn = 4;

    private double[] Cracks => readings.Cracks;

    /// <summary>The sets, each with the doubts of the whole test.</summary>
    public List<RateTest> Tests()
    {
        var advancing = readings.Advancing();
        if (advancing.Count == 0)
        {
            var first = Cracks[readings.Rows[0]];
            throw new ArgumentException(
                Invariant($"In {name} the crack never passes its first reading, {first:G5} mm, so it gives no rate.")
            );
        }

        var (pairs, loadDoubt) = new LoadBetweenReadings(readings, cycles).Resolve(advancing);
        var ratios = pairs.Column(pair => (cycles.Ratio(pair.FirstLoad) + cycles.Ratio(pair.LastLoad)) / 2);
        var nominal = NominalRatios.Of(ratios, keepsExact: true);
        var allGrowth = pairs.Sum(readings.Growth);
        List<GrowthInterval> intervals = [.. pairs.Zip(ratios, (pair, ratio) => IntervalOf(pair, nominal[ratio], allGrowth))];

        var wait = new Incubation(intervals, readings.Scatter).Find();
        var note = wait is null ? null : IncubationNote(wait, intervals);
        var waited = wait?.Intervals.Count ?? 0;
        (pairs, intervals) = (pairs[waited..], intervals[waited..]);

        var tests = intervals
            .GroupBy(interval => interval.Secant.Ratio)
            .Select(same => RateTest.OfIntervals(name, same.Key, [.. same], readings.Scatter))
            .ToList();
        Doubt?[] found = [GrowthChecks.Of(intervals, tests), readings.StrayDoubt(), loadDoubt];
        var doubts = DoubtList.None.And(found.Select(doubt => doubt?.About(name))).Noting(note);

        (double, double)[] all = [.. readings.Rows.Select(row => (readings.Cycles[row], Cracks[row]))];
        var polynomial = Polynomial(pairs, intervals);
        return tests.ConvertAll(test =>
            test with
            {
                Readings = all,
                PolynomialPoints = polynomial.Where(point => point.Ratio == test.Ratio),
                Doubts = doubts,
            }
        );
    }

    private string IncubationNote(Stretch wait, List<GrowthInterval> all) =>
        Invariant($"{name}: the first {wait.Growth:G2} mm took {wait.Cycles / new Stretch(all).Cycles:P0} of the cycles, ")
        + "far more than the next, and were left out as incubation.";

    private GrowthInterval IntervalOf(ReadingPair pair, double ratio, double allGrowth)
    {
        var (start, end) = (Cracks[pair.From], Cracks[pair.To]);
        var growth = readings.Growth(pair);
        double AtShare(double share) => DriveAt(pair, share == 1 ? end : Math.Min(end, double.Lerp(start, end, share)));

        var parts = (int)Math.Clamp(Math.Ceiling(growth / (LongestPart * Math.Min(start, allGrowth))), 1, MostParts);
        var drives = Generate.LinearSpacedMap(parts + 1, 0, 1, AtShare);
        if (ValueRange.Of(drives) != ValueRange.Between(drives[0], drives[^1]))
        {
            drives = Generate.LinearSpacedMap(FinerAtTurn * parts + 1, 0, 1, AtShare);
        }

        var kinks = cycles.Specimen.Kinks.Where(kink => kink > start && kink < end);
        return new(
            new(name, ratio, Math.Exp(AtShare(0.5)), readings.Rate(pair), readings.Middle(pair)),
            growth,
            drives,
            [.. kinks.Select(kink => DriveAt(pair, kink))]
        );
    }

    /// <summary>ln(drive) at a crack between two readings.</summary>
    private double DriveAt(ReadingPair pair, double crack)
    {
        var share = (crack - Cracks[pair.From]) / readings.Growth(pair);
        return share switch
        {
            <= 0 => cycles.LogDrive(pair.FirstLoad, crack),
            >= 1 => cycles.LogDrive(pair.LastLoad, crack),
            _ when cycles.AreAlike(pair.FirstLoad, pair.LastLoad, crack) => cycles.LogDrive(pair.FirstLoad, crack),
            _ => double.Lerp(cycles.LogDrive(pair.FirstLoad, crack), cycles.LogDrive(pair.LastLoad, crack), share),
        };
    }

    /// <summary>A least-squares parabola through seven readings gives the rate and the length at the middle one.</summary>
    private IEnumerable<RatePoint> Polynomial(List<ReadingPair> pairs, List<GrowthInterval> intervals)
    {
        var counts = readings.Cycles;
        var rows = Array.FindAll(readings.Rows, row => counts[row] >= counts[pairs[0].From]);
        var ends = pairs.Column(pair => counts[pair.To]);
        for (var first = 0; first + PolynomialReadings <= rows.Length; first++)
        {
            var window = rows[first..(first + PolynomialReadings)];
            var middle = window[PolynomialReadings / 2];
            if (window.DistinctBy(row => counts[row]).Count() <= 2)
            {
                continue;
            }

            var span = counts[window[^1]] - counts[window[0]];
            var lengths = window.Column(row => Cracks[row]);
            var parabola = Fit.Polynomial(window.Column(row => (counts[row] - counts[middle]) / span), lengths, order: 2);
            var crack = Math.Clamp(parabola[0], lengths.Min(), lengths.Max());

            // A load that steps at the reading has two values there, and the parabola has seen both.
            var before = Math.Min(Bisect.FirstAtOrAbove(ends, counts[middle]), pairs.Count - 1);
            var after = Math.Min(before + 1, pairs.Count - 1);
            var drive =
                pairs[before].To == middle
                    ? (cycles.LogDrive(pairs[before].LastLoad, crack) + cycles.LogDrive(pairs[after].FirstLoad, crack)) / 2
                    : cycles.LogDrive(middle, crack);
            yield return new(name, intervals[before].Secant.Ratio, Math.Exp(drive), parabola[1] / span, parabola[0]);
        }
    }
}
