namespace DDFracture;

/// <summary>The rows of a test in which the crack was growing: only there is G the resistance.</summary>
internal sealed record GrowthRows(TestRecord Record, double InitialCrack, CrackReading[] Rows, IReadOnlyList<string> Notes)
{
    private const int MinRows = 5;

    public double LongestCrack => Rows.Max(row => row.Crack);

    public static GrowthRows Of(TestRecord record, IReadOnlyList<CrackReading> readings, double initialCrack, double minGrowth)
    {
        var threshold = initialCrack + Guard.NotNegative(minGrowth);
        CrackReading[] rows =
        [
            .. TestRecord.OnFirstLoading(readings, reading => reading.Opening)
                .Where(reading => reading.Crack > threshold && reading.Load > 0 && reading.Opening > 0),
        ];
        var cracks = rows.DistinctBy(row => row.Crack).Count();
        if (cracks < MinRows)
        {
            throw new ArgumentException(
                Invariant($"{record.Name} has {cracks} different crack lengths past {threshold:G5} mm (the initial crack plus ")
                + Invariant($"minGrowth), but a reduction needs at least {MinRows}."),
                nameof(record));
        }

        var unloaded = readings.Count(reading => reading.Crack > threshold) - rows.Length;
        return new(record, initialCrack, rows, unloaded == 0 ? [] : [Invariant($"{unloaded} rows of unloading or reloading were left out.")]);
    }
}
