namespace DDFracture.IO;

/// <summary>
/// A table in our units and names: recognised columns first, in a fixed order, and then the others as they stand.
/// </summary>
internal static class CleanedTable
{
    public static (string[] Header, IEnumerable<IEnumerable<object>> Rows) Of(Conversion table)
    {
        ColumnRole[] roles =
        [
            .. new[] { Clock.Of(table) }.OfType<ColumnRole>(),
            .. QuantityInfo
                .All.Select(info => info.Quantity)
                .Where(quantity => quantity != Quantity.Time && table.Choices.Has(quantity))
                .Select(table.Choices.Single),
        ];
        var converted = table.Columns(roles);
        var unrecognised = table.Content.Columns.Except(roles.Select(role => role.Column));
        Column[] others = [.. unrecognised.Where(column => !column.IsEmpty && !SavedDoubts.IsOurs(column))];
        return (
            [
                .. roles.Select(role =>
                    role.Info.Quantity == Quantity.Opening && role.Column.Name.IsMouthOpening
                        ? OwnColumns.Gauge
                        : role.Info.CsvName
                ),
                .. others.Select(OwnName),
            ],
            Enumerable
                .Range(0, table.RowCount)
                .Select(row =>
                    converted
                        .Select(values => (object)values[row])
                        .Concat(others.Select(column => column.TextAt(row) ?? (object)column.Values[row]))
                )
        );
    }

    private static string OwnName(Column column) =>
        (column.Name.Text == "" ? Invariant($"column_{column.Number}") : column.Name.Text)
        + (column.Name.Text.Contains(column.Name.Unit, StringComparison.Ordinal) ? "" : $" ({column.Name.Unit})");
}
