namespace DDFracture.IO;

public sealed partial class Table
{
    /// <summary>
    /// Saves the cleaned table, with recognised columns in N, mm and s under their standard names, and returns the file's
    /// full path. A relative path lands in the output folder.
    /// </summary>
    /// <exception cref="TableException">A recognised column is ambiguous, holds text or has an unknown unit.</exception>
    public string SaveCsv(string path)
    {
        var (header, rows) = Cleaned();
        return Csv.Save(path, header, rows);
    }

    /// <summary>
    /// How the file was understood: its format, where its header and data are, and each column's role, unit and range.
    /// </summary>
    public override string ToString()
    {
        var layout = Content.Layout;
        var header = layout.Header is null ? "none" : Invariant($"line {layout.Header.Line}");
        var units = layout.UnitRow is null ? "" : Invariant($", units on line {layout.UnitRow.Line}");
        var preamble = layout.Preamble.Count(row => row != layout.Header && row != layout.UnitRow);
        var nameWidth = Content.Columns.Max(column => column.Name.Text.Length);
        string[] lines =
        [
            Path,
            $"  format  {Content.Format}",
            $"  header  {header}{units}{(preamble > 0 ? Invariant($"; other lines skipped above the data: {preamble}") : "")}",
            Invariant($"  data    {RowCount} rows, on lines {Content.Lines[0]} to {Content.Lines[^1]}"),
            .. Content.Columns.Select(column =>
                Invariant($"  {column.Number, 4}  {column.Name.Text.PadRight(nameWidth)}  {Role(column), -36}  {Range(column)}")
            ),
            .. Notes.Select(note => $"  note: {note}"),
        ];
        return string.Join('\n', lines);
    }

    /// <summary>Recognised columns first, in a fixed order, and then the others as they stand.</summary>
    internal (string[] Header, IEnumerable<IEnumerable<object>> Rows) Cleaned()
    {
        ColumnRole[] roles =
        [
            .. new[] { UsableTime() }.OfType<ColumnRole>(),
            .. QuantityInfo
                .All.Select(info => info.Quantity)
                .Where(quantity => quantity != Quantity.Time && Has(quantity))
                .Select(choices.Single),
        ];
        var converted = Converted(roles);
        Column[] others = [.. Content.Columns.Where(column => !column.IsEmpty && roles.All(role => role.Column != column))];
        return (
            [.. roles.Select(role => role.Info.CsvName), .. others.Select(OwnName)],
            Enumerable
                .Range(0, RowCount)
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

    private string Role(Column column)
    {
        var candidates = QuantityInfo
            .All.Select(info => choices.Candidates(info.Quantity))
            .FirstOrDefault(roles => roles.Any(role => role.Column == column));
        return candidates?.First(role => role.Column == column) switch
        {
            null => "not recognised",
            var role when candidates.Length > 1 => $"{role.Info.Noun}? choose with {role.Info.Option}",
            { Factor: null } role => $"{role.Info.Noun}, unknown unit '{role.Unit}'",
            { Unit: "" } role => $"{role.Info.Noun} ({role.Info.Units.Own} assumed)",
            var role => $"{role.Info.Noun} ({role.Unit})",
        };
    }

    private string Range(Column column)
    {
        var numbers = column.Values.Where(double.IsFinite);
        var text = column.FirstTextRow is { } row
            ? Invariant($"text, first on line {Content.Lines[row]}: '{column.TextAt(row)}'")
            : "";
        return column.HasNumbers
                ? Invariant(
                    $"{numbers.Count()} values, {numbers.Min():G6} to {numbers.Max():G6}{(text == "" ? "" : $"; {text}")}"
                )
            : text == "" ? "empty"
            : text;
    }
}
