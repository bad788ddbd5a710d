namespace DDFracture.IO;

/// <summary>
/// The files of data, which are read back. After the columns that every such file has come those that only some need, so that
/// reading one back changes no result and loses no doubt.
/// </summary>
internal static class DataFiles
{
    public static ResultColumn[] Of(ResistanceData data)
    {
        var label = OwnColumns.Labels(data.Sources);
        var firstRows = data.FirstRows();
        SourceFacts Facts(int row) => data.FactsOf(data[row].Source);
        bool IsOnset(int row) => Facts(row).StartsAtOnset && firstRows[data[row].Source] == row;

        List<FileColumn> columns =
        [
            new(Name(data.Axis == CrackAxis.Length ? Quantity.Crack : Quantity.CrackExtension), row => data[row].Crack),
            new(Name(Quantity.Resistance), row => data[row].Resistance),
        ];
        if (data.HasEnergies)
        {
            columns.Add(new(Name(Quantity.Energy), row => data[row].Energy));
        }

        columns.Add(new(OwnColumns.Source, row => label(data[row].Source)));
        var lastRows = data.LastRows();
        FileColumn[] optional =
        [
            .. OfFacts(Facts),
            new(OwnColumns.IsOnset, row => IsOnset(row) ? 1 : null),
            new(OwnColumns.RiseAtRun, row => lastRows[data[row].Source] == row ? Facts(row).RiseAtRun : null),
            new(OwnColumns.GrowthAtPeak, row => Facts(row).GrowthAtPeak),
            new(OwnColumns.IsPlaced, row => Facts(row).IsPlaced ? 1 : null),
            new(OwnColumns.AtAnyThickness, row => Facts(row).HoldsAtAnyThickness ? 1 : null),
        ];
        columns.AddRange(optional.Where(column => firstRows.Values.Concat(lastRows.Values).Any(column.IsFilled)));
        return Table(columns, data.CarriedDoubts, data.Count);
    }

    public static ResultColumn[] Of(RateData rates, bool sevenPoint)
    {
        var label = OwnColumns.Labels(rates.Sources);
        var rows = rates.Tests.SelectMany(test => RowsOf(test, sevenPoint)).ToList();
        List<FileColumn> columns =
        [
            new(OwnColumns.Source, row => label(rows[row].Test.Name)),
            new(Name(Quantity.Ratio), row => rows[row].Point.Ratio),
            new(Name(DriveOf(rates.Axis)), row => rows[row].Point.Drive),
            new(Name(rates.Axis.IsPerSecond() ? Quantity.CrackSpeed : Quantity.GrowthRate), row => rows[row].Point.Rate),
            new(Name(Quantity.Crack), row => rows[row].Point.Crack),
        ];
        FileColumn[] optional =
        [
            .. OfFacts(row => rows[row].Test.Facts),
            new(OwnColumns.Growth, row => rows[row].Interval?.Growth),
            new(OwnColumns.ReadingScatter, row => rows[row].Interval is null ? null : rows[row].Test.ReadingScatter),
            new(OwnColumns.DriveAlong, row => Listed(rows[row].Interval?.Drives, rows[row].Point.Drive)),
            new(OwnColumns.DriveAtKinks, row => Listed(rows[row].Interval?.AtKinks, rows[row].Point.Drive)),
        ];

        // The modulus came in a later release than the steps, so it stands after them.
        var filled = optional.Where(column => Enumerable.Range(0, rows.Count).Any(column.IsFilled));
        columns.AddRange(filled.OrderBy(column => column.Name == OwnColumns.IntensityModulus));
        return Table(columns, rates.CarriedDoubts, rows.Count);
    }

    private static IEnumerable<RateRow> RowsOf(RateTest test, bool sevenPoint) =>
        sevenPoint
            ? test.PolynomialPoints.Select(point => new RateRow(test, point, Interval: null))
            : test.Points.Select((point, i) => new RateRow(test, point, test.Intervals.ElementAtOrDefault(i)));

    private static FileColumn[] OfFacts(Func<int, SourceFacts> facts) =>
        [
            new(OwnColumns.Thickness, row => facts(row).Thickness),
            new(OwnColumns.Ligament, row => facts(row).Ligament),
            new(OwnColumns.LeastModeMix, row => facts(row).ModeMix?.Min),
            new(OwnColumns.GreatestModeMix, row => facts(row).ModeMix?.Max),
            new(OwnColumns.IsEquivalent, row => IsEquivalent(facts(row).CrackKind)),
            new(OwnColumns.IntensityModulus, row => facts(row).IntensityModulus),
            new(OwnColumns.IsSmoothed, row => facts(row).IsSmooth ? 1 : null),
        ];

    private static int? IsEquivalent(CrackKind kind) =>
        kind switch
        {
            CrackKind.Equivalent => 1,
            CrackKind.Physical => 0,
            _ => null,
        };

    private static string? Listed(double[]? logDrives, double drive) =>
        logDrives is null or []
            ? null
            : string.Concat(logDrives.Prepend(Math.Log(drive)).Select(log => Invariant($"{OwnColumns.ListMark}{log}")));

    private static ResultColumn[] Table(List<FileColumn> columns, DoubtList doubts, int rowCount)
    {
        if (doubts.Count > 0)
        {
            columns.Add(new(SavedDoubts.Name, row => SavedDoubts.Cell(doubts, row, rowCount)));
        }

        ResultColumn Filled(FileColumn column) => new(column.Name, new RowView<object>(rowCount, row => column.Cell(row) ?? ""));
        return [.. columns.Select(Filled)];
    }

    private static Quantity DriveOf(RateAxis axis) =>
        axis switch
        {
            RateAxis.IntensityRange => Quantity.IntensityRange,
            RateAxis.MaxReleaseRate => Quantity.MaxReleaseRate,
            RateAxis.Intensity => Quantity.StressIntensity,
            _ => Quantity.Resistance,
        };

    private static string Name(Quantity quantity) => QuantityInfo.Of(quantity).CsvName;

    /// <param name="Name">Its heading.</param>
    /// <param name="Cell">Its value in a row; null for an empty cell.</param>
    private sealed record FileColumn(string Name, Func<int, object?> Cell)
    {
        public bool IsFilled(int row) => Cell(row) is not null;
    }

    private sealed record RateRow(RateTest Test, RatePoint Point, GrowthInterval? Interval);
}
