namespace DDFracture.IO;

/// <summary>Reads back what saved data were measured on.</summary>
internal sealed class SavedFacts(Conversion table)
{
    private readonly Column? thickness = table.Own(OwnColumns.Thickness);
    private readonly Column? ligament = table.Own(OwnColumns.Ligament);
    private readonly Column? leastMix = table.Own(OwnColumns.LeastModeMix);
    private readonly Column? greatestMix = table.Own(OwnColumns.GreatestModeMix);
    private readonly Column? isEquivalent = table.Own(OwnColumns.IsEquivalent);
    private readonly Column? modulus = table.Own(OwnColumns.IntensityModulus);
    private readonly Column? isSmoothed = table.Own(OwnColumns.IsSmoothed);
    private readonly Column? growthAtPeak = table.Own(OwnColumns.GrowthAtPeak);
    private readonly Column? isPlaced = table.Own(OwnColumns.IsPlaced);
    private readonly Column? atAnyThickness = table.Own(OwnColumns.AtAnyThickness);
    private readonly Column? isOnset = table.Own(OwnColumns.IsOnset);

    private readonly Column? riseAtRun = table.Own(OwnColumns.RiseAtRun);

    /// <summary>What a test's last row says of a run from there.</summary>
    public double? RiseAtRun(int lastRow) => Values(riseAtRun, [lastRow], double.IsFinite, "numbers")?.Max;

    /// <summary>The facts of the test in some rows. Where an edit has made them differ, the cautious one holds.</summary>
    /// <param name="rows">At least one.</param>
    /// <param name="firstRow">The one with the shortest crack.</param>
    public SourceFacts Of(IReadOnlyList<int> rows, int firstRow)
    {
        var least = Values(leastMix, rows, IsShare, "from 0 to 1");
        var greatest = Values(greatestMix, rows, IsShare, "from 0 to 1");
        return new()
        {
            Thickness = Size(thickness, rows),
            Ligament = Size(ligament, rows),
            IntensityModulus = Size(modulus, rows),
            ModeMix = least?.Including(greatest ?? least.Value) ?? greatest,
            CrackKind = Flag(isEquivalent, rows) switch
            {
                true => CrackKind.Equivalent,
                false => CrackKind.Physical,
                null => CrackKind.Unknown,
            },
            GrowthAtPeak = Values(growthAtPeak, rows, growth => growth >= 0, "zero or positive")?.Min,
            IsPlaced = Flag(isPlaced, rows) ?? false,
            HoldsAtAnyThickness = Flag(atAnyThickness, rows) ?? false,
            IsSmooth = Flag(isSmoothed, rows) ?? false,
            StartsAtOnset = Flag(isOnset, [firstRow]) ?? false,
        };
    }

    private static bool IsShare(double value) => value is >= 0 and <= 1;

    private double? Size(Column? column, IReadOnlyList<int> rows) => Values(column, rows, size => size > 0, "positive")?.Min;

    private bool? Flag(Column? column, IReadOnlyList<int> rows) =>
        Values(column, rows, flag => flag is 0 or 1, "0 or 1") is { Width: 0 } flags ? flags.Min == 1 : null;

    private ValueRange? Values(Column? column, IReadOnlyList<int> rows, Func<double, bool> isValid, string valid)
    {
        if (column is null)
        {
            return null;
        }

        double[] values = [.. rows.Select(row => column.Values[row]).Where(value => !double.IsNaN(value))];
        if (column.FirstTextRow is not null || !Array.TrueForAll(values, value => isValid(value)))
        {
            table.Note($"{column.Label} was not used, since its cells must be {valid}, or empty.");
            return null;
        }

        return values.Length > 0 ? ValueRange.Of(values) : null;
    }
}
