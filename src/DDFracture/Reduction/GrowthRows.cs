namespace DDFracture;

/// <summary>The rows of a test in which the crack was growing: only there is G the resistance.</summary>
internal sealed record GrowthRows(TestRecord Record, double InitialCrack, CrackReading[] Rows, IReadOnlyList<string> Notes)
{
    private const int MinRows = 5;
    private const double LoadedShare = 0.3;
    private const double RestartShare = 0.85;

    // Below this share of the peak load the specimen has broken, and δ / P is the load cell's drift.
    private const double BrokenShare = 0.05;

    public double LongestCrack => Rows.Max(row => row.Crack);

    public static GrowthRows Of(TestRecord record, IReadOnlyList<CrackReading> readings, double initialCrack, double minGrowth)
    {
        RequireOneSpecimen(record, readings);
        var threshold = initialCrack + Guard.NotNegative(minGrowth);
        CrackReading[] rows =
        [
            .. FirstLoading
                .Rows(readings, reading => reading.Opening)
                .Where(reading =>
                    reading.Crack > threshold && reading.Load > BrokenShare * record.PeakLoad && reading.Opening > 0
                ),
        ];
        var cracks = rows.DistinctBy(row => row.Crack).Count();
        if (cracks < MinRows)
        {
            throw new ArgumentException(
                Invariant($"{record.Name} has {cracks} different crack lengths past {threshold:G5} mm (the initial crack plus ")
                    + Invariant($"minGrowth), but a reduction needs at least {MinRows}."),
                nameof(record)
            );
        }

        var leftOut = readings.Count(reading => reading.Crack > threshold) - rows.Length;
        var note = Invariant($"{leftOut} rows of unloading or reloading, with a spike, or with almost no load were left out.");
        return new(record, initialCrack, rows, leftOut == 0 ? [] : [note]);
    }

    /// <summary>A crack that starts over is a second specimen, whose rows would pass for reloading of the first.</summary>
    private static void RequireOneSpecimen(TestRecord record, IReadOnlyList<CrackReading> readings)
    {
        // Three readings in a row, under a real load, so that no single misreading decides.
        CrackReading[] loaded = [.. readings.Where(reading => reading.Load > LoadedShare * record.PeakLoad)];
        var (reached, widest) = (0.0, 0.0);
        for (var i = 2; i < loaded.Length; i++)
        {
            var (first, second, third) = (loaded[i - 2].Crack, loaded[i - 1].Crack, loaded[i].Crack);
            if (Math.Max(first, Math.Max(second, third)) < RestartShare * reached)
            {
                throw new ArgumentException(
                    Invariant(
                        $"In {record.Name} the crack goes back from {reached:G4} to {first:G4} mm. If it holds several specimens, give each its own file."
                    ),
                    nameof(record)
                );
            }

            if (loaded[i].Opening >= widest)
            {
                (reached, widest) = (Math.Max(reached, Math.Min(first, Math.Min(second, third))), loaded[i].Opening);
            }
        }
    }
}
