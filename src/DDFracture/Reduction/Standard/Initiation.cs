namespace DDFracture;

/// <summary>A point of a record at which the crack is taken to start. All NaN if the record does not show it.</summary>
/// <param name="Name">NL, VIS or 5 %/max.</param>
/// <param name="Opening">In mm.</param>
/// <param name="Load">In N.</param>
/// <param name="Resistance">G at the initial crack, in N/mm.</param>
public sealed record InitiationPoint(string Name, double Opening, double Load, double Resistance);

/// <summary>The initiation points, following the method of ASTM D5528.</summary>
internal static class Initiation
{
    public const string NonLinearRule =
        "NL is where the record leaves the elastic line for good: its last crossing, before the 5 %/max point, "
        + "of the line of 1 % more compliance.";

    private const double NonLinearShare = 0.01;
    private const double OffsetShare = 0.05;

    // A first reading of growth that is further on than this share of a₀ tells nothing of the onset.
    private const double MaxVisualGrowth = 0.04;

    /// <summary>
    /// The usual elastic range, if a crack reading after it still shows no growth: a bow in it is then not the crack's doing.
    /// Otherwise the record's own, which comes down to where the record is straight.
    /// </summary>
    public static ElasticRange? ElasticPart(ReducedTest test) =>
        WasSeen(test)
        && test.Record.NominalElastic is { } usual
        && test.Record.CrackReadings.Any(reading => reading.Time >= usual.Rows[^1].Time && reading.Opening < test.Rows[0].Opening)
            ? usual
            : test.Record.Elastic;

    /// <summary>Whether the 5 %/max load depends on which part of a bowed record is taken as elastic.</summary>
    public static Doubt? Doubt(ReducedTest test, ElasticRange used, InitiationPoint fivePercentOrMax)
    {
        if (used == test.Record.Elastic)
        {
            return null;
        }

        var lower = Of(test, test.Record.Elastic).FivePercentOrMax.Load;
        return lower < (1 - RecordDoubt.BowedRecord.Limit) * fivePercentOrMax.Load
            ? RecordDoubt.BowedRecord.Raise(
                "The record bows before the crack moves, so its initiation values depend on the elastic line. "
                    + Invariant($"5 %/max is {fivePercentOrMax.Load:G3} N by the line through 20 to 50 % of the peak, ")
                    + Invariant($"but {lower:G3} N by one through lower loads.")
            )
            : null;
    }

    public static (InitiationPoint NonLinear, InitiationPoint Visual, InitiationPoint FivePercentOrMax) Of(
        ReducedTest test,
        ElasticRange? elastic
    )
    {
        var record = test.Record;
        InitiationPoint Point(string name, Reading? row) =>
            row is { } at
                ? new(name, at.Opening, at.Load, test.ResistanceAtInitialCrack(at.Opening, at.Load))
                : new(name, double.NaN, double.NaN, double.NaN);

        var isPrompt = test.Rows[0].Crack <= (1 + MaxVisualGrowth) * test.InitialCrack;
        var visual = Point("VIS", WasSeen(test) && isPrompt ? new(0, test.Rows[0].Opening, test.Rows[0].Load) : null);
        if (elastic is not { Line: var line })
        {
            return (Point("NL", null), visual, Point("5 %/max", null));
        }

        var loading = FirstLoading.Rows(record.Readings.Slice(elastic.End - 1, record.Readings.Count), row => row.Opening);
        var rows = loading.Keep(row => !elastic.IsSpike(loading, row));
        double Excess(int row, double share) => rows[row].Opening - line.Intercept - (1 + share) * line.Slope * rows[row].Load;
        Reading Crossing(int after, double share)
        {
            var before = Math.Max(0, after - 1);
            var part =
                before == after ? 0 : Math.Clamp(Excess(before, share) / (Excess(before, share) - Excess(after, share)), 0, 1);
            return new(
                0,
                double.Lerp(rows[before].Opening, rows[after].Opening, part),
                double.Lerp(rows[before].Load, rows[after].Load, part)
            );
        }

        // A crack does not heal, so a record that comes back over the line has not met it yet.
        var met = Math.Max(1, GrowthRows.Onset(rows.Count, row => Excess(row, OffsetShare) >= 0));
        var (top, highest) = rows.Take(met).Index().MaxBy(row => row.Item.Load);
        var offset =
            met < rows.Count && Crossing(met, OffsetShare) is var crossing && crossing.Load > highest.Load ? crossing : highest;

        // A record that is straight up to its peak leaves the line there.
        var last = offset == highest ? top : met;
        var straight = Enumerable.Range(0, last + 1).LastOrDefault(row => Excess(row, NonLinearShare) < 0, -1);
        return (
            Point("NL", straight == last ? offset : Crossing(straight + 1, NonLinearShare)),
            visual,
            Point("5 %/max", offset)
        );
    }

    /// <summary>Growth that is first seen in the first reading may have started long before.</summary>
    private static bool WasSeen(ReducedTest test) =>
        test.Method is "MBT" or "CC" or "MCC" && test.Data.SharedFacts.StartsAtOnset && !test.Record.IsInitialCrackInDoubt;
}
