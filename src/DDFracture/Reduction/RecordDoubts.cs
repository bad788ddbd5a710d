using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Faults of a test that bias its R-curve by any method, and leave the calibration looking perfect.</summary>
internal static class RecordDoubts
{
    private const double BreakShare = 0.3;
    private const double BreakSpacings = 10;
    private const int FewestAfterJump = 3;
    private const double StandShare = 0.003;
    private const double RiseInStand = 1.2;

    // In a slack the load rises this many times more slowly than on the elastic line, at least.
    private const double SlackFactor = 3;
    private const int FewestInSlack = 3;

    public static Doubt[] Of(TestRecord record, IReadOnlyList<ReducedRow> rows) =>
        [
            .. new[]
            {
                FirstCrackLoaded(record),
                NotZeroed(record),
                Toe(record),
                LoadSpike(record),
                StickSlip(rows),
            }.OfType<Doubt>(),
        ];

    private static Doubt? FirstCrackLoaded(TestRecord record) =>
        record.IsInitialCrackInDoubt
            ? RecordDoubt.FirstCrackLoaded.Raise(
                Invariant($"The first crack reading, {record.InitialCrack:G5} mm, was taken for the initial crack, but the load ")
                    + Invariant($"was already {record.CrackReadings[0].Load:G4} N. ")
                    + "If the crack had grown by then, the R-curve is shifted."
            )
            : null;

    /// <summary>
    /// In the slack the opening grows, by as much as would load the specimen notably, while the load stays level.
    /// </summary>
    private static Doubt? NotZeroed(TestRecord record)
    {
        if (record.Elastic is not { Line: var line } elastic)
        {
            return null;
        }

        var (first, level) = (record.Readings[0], RecordDoubt.LoadNotZeroed.Limit * record.PeakLoad);
        var slack = record.Readings.Take(elastic.End).TakeWhile(row => Math.Abs(row.Load - first.Load) <= level).ToList();
        var zero = slack.Select(row => row.Load).Median();
        var isSlack = slack.Count >= FewestInSlack && (slack[^1].Opening - first.Opening) / line.Slope > SlackFactor * level;
        if (!isSlack || Math.Abs(zero) <= level)
        {
            return null;
        }

        var side = zero > 0 ? "high" : "low";
        var finding =
            Invariant($"The load reads {zero:G3} N throughout the slack, so it was not zeroed. ")
            + Invariant($"That makes G too {side}, by {2 * Math.Abs(zero) / record.PeakLoad:P0} or more.");
        return RecordDoubt.LoadNotZeroed.Raise(finding).WithRisk(zero > 0 ? Risk.Unsafe : Risk.Cautious);
    }

    private static Doubt? Toe(TestRecord record) =>
        record.Elastic?.Line is { } line && Math.Abs(line.Intercept) > RecordDoubt.Toe.Limit * line.Slope * record.PeakLoad
            ? RecordDoubt.Toe.Raise(Invariant($"The elastic line misses the origin by {line.Intercept:G3} mm, which biases G."))
            : null;

    private static Doubt? LoadSpike(TestRecord record) =>
        record.Elastic is { } range && range.IsSpike(record.Readings, record.PeakRow)
            ? RecordDoubt.LoadSpike.Raise(
                Invariant($"The peak load, {record.PeakLoad:G4} N, is a single row that is stiffer than both its neighbours. ")
                    + "The peak and the G there may be too high."
            )
            : null;

    private static Doubt? StickSlip(IReadOnlyList<ReducedRow> rows)
    {
        // A steep R-curve rises at almost one place too, but does not fall back afterwards.
        static bool Rebuilds(IReadOnlyList<ReducedRow> stand, IReadOnlyList<ReducedRow> next) =>
            stand[^1].Resistance > RiseInStand * Math.Max(stand[0].Resistance, next[0].Resistance);

        var stands = Stands(rows);
        var rebuilding = stands
            .Zip(stands.Skip(1))
            .Where(pair => Rebuilds(pair.First, pair.Second))
            .Sum(pair => pair.First.Count);
        return rebuilding > RecordDoubt.StickSlip.Limit * rows.Count
            ? RecordDoubt.StickSlip.Raise(
                Invariant($"In {rebuilding} rows G rises while the crack stands (stick-slip). They understate the resistance.")
            )
            : null;
    }

    /// <summary>
    /// The crack from which the specimen broke, if rows follow that measure nothing: after a gap of much of all the growth, the
    /// crack hardly went on, or met less than half of the resistance. It is null if there is no such gap.
    /// </summary>
    public static double? CrackAtBreak(IReadOnlyList<ReducedRow> rows)
    {
        var cracks = rows.Column(row => row.Crack);
        Array.Sort(cracks);
        var (before, after) = cracks.Zip(cracks.Skip(1)).DefaultIfEmpty().MaxBy(pair => pair.Second - pair.First);
        var (gap, growth) = (after - before, cracks[^1] - cracks[0]);

        // Few rows are far apart without any jump.
        if (gap <= BreakShare * growth || gap * (cracks.Length - 2) <= BreakSpacings * (growth - gap))
        {
            return null;
        }

        var (start, arrest) = (rows.First(row => row.Crack == before), rows.First(row => row.Crack == after));
        var wentOn = cracks.Count(crack => crack >= after) >= FewestAfterJump && arrest.Resistance > start.Resistance / 2;
        return wentOn ? null : before;
    }

    /// <summary>Runs of rows in which the crack stays where it is, to within the noise of a reading.</summary>
    public static List<IReadOnlyList<ReducedRow>> Stands(IReadOnlyList<ReducedRow> rows)
    {
        var stands = new List<IReadOnlyList<ReducedRow>>();
        for (int start = 0, end = 1; start < rows.Count; end++)
        {
            if (end == rows.Count || rows[end].Crack > (1 + StandShare) * rows[start].Crack)
            {
                stands.Add(rows.Slice(start, end));
                start = end;
            }
        }

        return stands;
    }
}
