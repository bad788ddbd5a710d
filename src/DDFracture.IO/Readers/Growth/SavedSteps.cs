using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// Makes a test again from its saved secant rates. As bare points they would be averaged in ln(rate), which gives another life.
/// </summary>
internal static class SavedSteps
{
    /// <summary>The test with its steps if the table has them, and else from its rates alone.</summary>
    /// <param name="table">The table.</param>
    /// <param name="bare">The test, read as bare points.</param>
    /// <param name="rows">The row of each of its points.</param>
    public static RateTest Restore(Conversion table, RateTest bare, IReadOnlyList<int> rows)
    {
        double[] Numbers(string name) =>
            table.Own(name) is { } column ? rows.Column(row => table.Checked(column)[row]) : rows.Column(_ => double.NaN);

        var growths = Numbers(OwnColumns.Growth);
        var isOurs = table.Own(QuantityInfo.Of(Quantity.GrowthRate).CsvName) is not null;
        var cracks = isOurs ? Numbers(QuantityInfo.Of(Quantity.Crack).CsvName) : [];
        if (table.Own(OwnColumns.DriveAlong) is null || Array.TrueForAll(growths, double.IsNaN))
        {
            return LostSteps.Of(bare, isOurs ? cracks : OtherCracks(table, rows), areMiddles: isOurs);
        }

        var scatters = Numbers(OwnColumns.ReadingScatter);
        GrowthInterval IntervalAt(int i)
        {
            var secant = bare.Points[i] with { Crack = cracks.ElementAtOrDefault(i) };
            var along = Drives(table, OwnColumns.DriveAlong, rows[i], secant.Drive);
            return growths[i] > 0 && scatters[i] >= 0 && secant.Crack > 0 && along.Length > 1
                ? new(secant, growths[i], along, Drives(table, OwnColumns.DriveAtKinks, rows[i], secant.Drive))
                : throw Damaged(table, rows[i]);
        }

        var intervals = Enumerable.Range(0, rows.Count).Select(IntervalAt).OrderBy(interval => interval.Secant.Crack).ToList();
        return RateTest.OfIntervals(bare.Name, bare.Ratio, intervals, scatters.Max());
    }

    /// <summary>If the row's drive has been edited since it was saved, its list moves with it.</summary>
    private static double[] Drives(Conversion table, string name, int row, double drive)
    {
        double Number(string text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out var log) && double.IsFinite(log)
                ? log
                : throw Damaged(table, row);

        var cell = table.Own(name)?.TextAt(row) ?? "";
        double[] logs = [.. cell.Split(OwnColumns.ListMark, StringSplitOptions.RemoveEmptyEntries).Select(Number)];
        return [.. logs.Skip(1).Select(log => log + (Math.Log(drive) - logs[0]))];
    }

    private static TableException Damaged(Conversion table, int row) =>
        table.Fault(
            row,
            $"this rate lacks a valid crack length, {OwnColumns.Growth}, {OwnColumns.ReadingScatter} or {OwnColumns.DriveAlong}, "
                + "which others of its test have. Give it a source of its own, or save the rates again."
        );

    /// <summary>The crack lengths beside a lab's own rates; none if it gives none.</summary>
    private static double[] OtherCracks(Conversion table, IReadOnlyList<int> rows) =>
        table.Choices.Candidates(Quantity.Crack) is [{ CanBeRead: true } role, ..]
            ? rows.Column(row => role.Column.Values[row] * role.Factor!.Value)
            : [];
}
