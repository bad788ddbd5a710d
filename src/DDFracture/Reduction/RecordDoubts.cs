namespace DDFracture;

/// <summary>Faults of a test that bias its R-curve by any method, and leave the calibration looking perfect.</summary>
internal static class RecordDoubts
{
    // Rules of thumb. A toe is measured against the elastic opening at peak load, and biases the first G by about as much.
    private const double MaxToeShare = 0.05;
    private const double MaxGapShare = 0.3;
    private const double MaxJumpOpening = 0.1;
    private const double StandShare = 0.003;
    private const double RiseInStand = 1.2;
    private const double MaxShareInStands = 0.25;

    public static IEnumerable<string> Of(TestRecord record, IReadOnlyList<ReducedRow> rows)
    {
        if (record.IsInitialCrackInDoubt)
        {
            yield return Invariant(
                $"The first crack reading, {record.InitialCrack:G5} mm, was taken for the initial crack, but the load was already "
            )
                + Invariant($"{record.CrackReadings[0].Load:G4} N. If the crack had grown by then, the R-curve is shifted: ")
                + "give the initial crack.";
        }

        if (record.Elastic?.Line is { } elastic && Math.Abs(elastic.Intercept) > MaxToeShare * elastic.Slope * record.PeakLoad)
        {
            yield return Invariant($"The elastic line misses the origin by {elastic.Intercept:G3} mm, which biases G. ")
                + "See WithToeCorrection, or the option --toe.";
        }

        if (record.Elastic is { } range && range.IsSpike(record.Readings, record.PeakRow))
        {
            yield return Invariant(
                $"The peak load, {record.PeakLoad:G4} N, is a single row that is stiffer than both its neighbours. "
            ) + "If it is a spike, delete it: the peak and the G there are too high.";
        }

        var cracks = rows.Column(row => row.Crack);
        Array.Sort(cracks);
        var (before, after) = cracks.Zip(cracks.Skip(1)).DefaultIfEmpty().MaxBy(pair => pair.Second - pair.First);
        if (after - before > MaxGapShare * (cracks[^1] - cracks[0]) && !IsArrestedJump(rows, before, after))
        {
            yield return Invariant(
                $"There is no point between cracks of {before:G4} and {after:G4} mm, so a straight line stands in "
            ) + "for the resistance. Did the specimen break there? If so, cut the data with Where.";
        }

        // A steep R-curve rises at almost one place too, but does not fall back afterwards.
        var stands = Stands(rows);
        var rebuilding = stands
            .Zip(stands.Skip(1))
            .Where(pair =>
                pair.First[^1].Resistance > RiseInStand * Math.Max(pair.First[0].Resistance, pair.Second[0].Resistance)
            )
            .Sum(pair => pair.First.Count);
        if (rebuilding > MaxShareInStands * rows.Count)
        {
            yield return Invariant(
                $"In {rebuilding} rows G rises while the crack stands (stick-slip). They understate the resistance; "
            ) + "see DataAtOnsets.";
        }
    }

    /// <summary>
    /// Whether the crack crossed a gap at almost one opening and then grew on, as in a snap-back that was recorded.
    /// </summary>
    private static bool IsArrestedJump(IReadOnlyList<ReducedRow> rows, double before, double after)
    {
        var (start, arrest) = (rows.First(row => row.Crack == before), rows.First(row => row.Crack == after));
        return arrest.Opening < (1 + MaxJumpOpening) * start.Opening
            && rows[^1].Crack > after
            && arrest.Resistance > start.Resistance / 2;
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
