namespace DDFracture;

/// <summary>Faults of a test that bias its R-curve by any method, and leave the calibration looking perfect.</summary>
internal static class RecordDoubts
{
    // Rules of thumb. A toe is measured against the elastic opening at peak load, and biases the first G by about as much.
    private const double MaxToeShare = 0.05;
    private const double MaxGapShare = 0.3;
    private const double StandShare = 0.003;
    private const double RiseInStand = 1.2;
    private const double MaxShareInStands = 0.25;

    public static IEnumerable<string> Of(TestRecord record, IReadOnlyList<ReducedRow> rows)
    {
        if (record.IsInitialCrackInDoubt)
        {
            yield return Invariant(
                $"The first crack reading, {record.InitialCrack:G5} mm, was taken for the initial crack, but the load was already "
            ) + Invariant($"{record.CrackReadings[0].Load:G4} N. If the crack had grown by then, give the initial crack.");
        }

        if (
            record.FindElasticLine() is { } elastic
            && Math.Abs(elastic.Intercept) > MaxToeShare * elastic.Slope * record.PeakLoad
        )
        {
            yield return Invariant(
                $"The elastic line misses the origin by {elastic.Intercept:G3} mm, which biases G. See WithToeCorrection."
            );
        }

        double[] cracks = [.. rows.Select(row => row.Crack).Order()];
        var (before, after) = cracks.Zip(cracks.Skip(1)).MaxBy(pair => pair.Second - pair.First);
        if (after - before > MaxGapShare * (cracks[^1] - cracks[0]))
        {
            yield return Invariant(
                $"There is no point between cracks of {before:G4} and {after:G4} mm. Did the specimen break there?"
            );
        }

        var rebuilding = Stands(rows)
            .Where(stand => stand[^1].Resistance > RiseInStand * stand[0].Resistance)
            .Sum(stand => stand.Count);
        if (rebuilding > MaxShareInStands * rows.Count)
        {
            yield return Invariant(
                $"In {rebuilding} rows G rises while the crack stands (stick-slip). They understate the resistance; see DataAtOnsets."
            );
        }
    }

    /// <summary>Runs of rows in which the crack stays where it is, to within the noise of a reading.</summary>
    public static List<List<ReducedRow>> Stands(IReadOnlyList<ReducedRow> rows)
    {
        var stands = new List<List<ReducedRow>>();
        foreach (var row in rows)
        {
            if (stands.Count == 0 || row.Crack > (1 + StandShare) * stands[^1][0].Crack)
            {
                stands.Add([]);
            }

            stands[^1].Add(row);
        }

        return stands;
    }
}
