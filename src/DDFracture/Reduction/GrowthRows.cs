namespace DDFracture;

/// <summary>The rows of a test in which the crack was growing: only there is G the resistance.</summary>
internal sealed record GrowthRows(
    TestRecord Record,
    double InitialCrack,
    IReadOnlyList<CrackReading> Rows,
    IReadOnlyList<string> Notes
)
{
    /// <summary>
    /// As <see cref="Reduction.FromOnset"/>; but a test with no stable growth gives its onset, whether or not the crack ran.
    /// </summary>
    public const double OrOnsetAlone = double.MinValue;

    private const int MinRows = 5;
    private const double LoadedShare = 0.3;
    private const double RestartShare = 0.85;

    // Below this share of the peak load the specimen has broken, and δ / P is the load cell's drift.
    private const double BrokenShare = 0.05;

    // A crack has run if, within these rows and this share of the opening, the load falls to this share.
    private const int RowsOfCollapse = 3;
    private const double CollapseOpening = 0.1;
    private const double CollapseShare = 0.5;

    /// <summary>Whether the rows run from the onset of growth, as against from a given <c>minGrowth</c>.</summary>
    public bool StartsAtOnset { get; init; }

    /// <summary>The highest load that the initial crack stood, and the load step before it; null if none was recorded.</summary>
    public (CrackReading Row, double LoadStep)? LastStand { get; init; }

    /// <summary>The last row that shows no growth at all; null if noise hides none, or no row does.</summary>
    public CrackReading? SureStand { get; init; }

    /// <summary>Whether the load collapsed right after the last row, with the opening where it was.</summary>
    public bool EndsInRun => CollapsesAfter(Record, Rows[^1]);

    public double LongestCrack => Rows.Max(row => row.Crack);

    /// <param name="record">The test.</param>
    /// <param name="readings">Its rows with their cracks, read or equivalent.</param>
    /// <param name="initialCrack">The crack from which growth counts.</param>
    /// <param name="minGrowth">The growth from which rows count, or <see cref="Reduction.FromOnset"/>.</param>
    /// <param name="hasGrown">Whether a row shows growth beyond the noise.</param>
    /// <param name="showsNoGrowth">Whether it shows none at all, where noise may hide some.</param>
    public static GrowthRows Of(
        TestRecord record,
        IReadOnlyList<CrackReading> readings,
        double initialCrack,
        double minGrowth,
        Func<CrackReading, bool> hasGrown,
        Func<CrackReading, bool>? showsNoGrowth = null
    )
    {
        var fromOnset = minGrowth is Reduction.FromOnset or OrOnsetAlone;
        var threshold = initialCrack + (fromOnset ? 0 : Guard.NotNegative(minGrowth));
        var loading = FirstLoading.Rows(readings, reading => reading.Opening);
        var onset = fromOnset ? Onset(loading.Count, row => hasGrown(loading[row])) : 0;
        RequireOneSpecimen(record, readings, initialCrack);
        var rows = loading.Keep(i =>
            i >= onset
            && loading[i] is var row
            && row.Crack > threshold
            && row.Load > BrokenShare * record.PeakLoad
            && row.Opening > 0
        );
        var cracks = rows.DistinctBy(row => row.Crack).Take(MinRows).Count();
        var standing = loading.Slice(0, onset);
        if (cracks < MinRows && onset > 1)
        {
            var onsetAlone = new GrowthRows(record, initialCrack, [Highest(standing, initialCrack).Row], [])
            {
                StartsAtOnset = true,
            };
            if (minGrowth == OrOnsetAlone)
            {
                return onsetAlone;
            }

            if (rows.Take(MinRows).Prepend(standing[^1]).Any(row => CollapsesAfter(record, row)))
            {
                return onsetAlone with
                {
                    Notes = ["The crack ran with no stable growth, so the one point is its onset, at the highest load."],
                };
            }
        }

        if (cracks < MinRows)
        {
            throw new ArgumentException(
                Invariant($"{record.Name} has {cracks} different crack lengths past {threshold:G5} mm (the initial crack")
                    + Invariant($"{(fromOnset ? "" : " plus minGrowth")}), but a reduction needs at least {MinRows}."),
                nameof(record)
            );
        }

        var leftOut = readings.Count(row => row.Crack > threshold) - standing.Count(row => row.Crack > threshold) - rows.Count;
        var note = Invariant($"{leftOut} rows of unloading or reloading, with a spike, or with almost no load were left out.");
        return new(record, initialCrack, rows, leftOut == 0 ? [] : [note])
        {
            StartsAtOnset = onset > 0,
            LastStand = onset > 1 ? Highest(standing, initialCrack) : null,
            SureStand = showsNoGrowth is null ? null : standing.Where(showsNoGrowth).Cast<CrackReading?>().LastOrDefault(),
        };
    }

    /// <summary>The split that leaves the fewest rows on the wrong side, so that no single misreading decides.</summary>
    public static int Onset(int rowCount, Func<int, bool> hasGrown)
    {
        var (onset, best, balance) = (0, 0, 0);
        for (var i = 0; i < rowCount; i++)
        {
            balance += hasGrown(i) ? -1 : 1;
            (onset, best) = balance > best ? (i + 1, balance) : (onset, best);
        }

        return onset;
    }

    private static bool CollapsesAfter(TestRecord record, CrackReading last)
    {
        var next = record.Readings.SkipWhile(row => row.Time <= last.Time).Take(RowsOfCollapse);
        return next.Any(row =>
            row.Load < CollapseShare * last.Load && Math.Abs(row.Opening / last.Opening - 1) < CollapseOpening
        );
    }

    private static (CrackReading Row, double LoadStep) Highest(IReadOnlyList<CrackReading> standing, double initialCrack)
    {
        var (index, row) = standing.Index().MaxBy(each => each.Item.Load);
        return (row with { Crack = initialCrack }, (row.Load - standing[0].Load) / Math.Max(1, index));
    }

    /// <summary>A crack that starts over is a second specimen, whose rows would pass for reloading of the first.</summary>
    private static void RequireOneSpecimen(TestRecord record, IReadOnlyList<CrackReading> readings, double initialCrack)
    {
        // Three readings in a row, under a real load, so that no single misreading decides.
        var loaded = readings.Keep(i => readings[i].Load > LoadedShare * record.PeakLoad);
        var (reached, widest) = (0.0, 0.0);
        for (var i = 2; i < loaded.Count; i++)
        {
            var (first, second, third) = (loaded[i - 2].Crack, loaded[i - 1].Crack, loaded[i].Crack);
            var longest = Math.Max(initialCrack, Math.Max(first, Math.Max(second, third)));
            if (longest < RestartShare * reached && loaded[i].Opening < widest)
            {
                throw new ArgumentException(
                    Invariant($"In {record.Name} the crack goes back from {reached:G4} to {first:G4} mm. ")
                        + "If it holds several specimens, give each its own file.",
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
