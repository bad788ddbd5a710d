namespace DDFracture.IO;

/// <summary>How a file was understood, for a person to check.</summary>
internal sealed class TableDescription(ColumnChoices choices, Audience audience)
{
    private TableContent Content => choices.Content;

    public override string ToString()
    {
        var layout = Content.Layout;
        var header = layout.Header is null ? "none" : Invariant($"line {layout.Header.Line}");
        var units = layout.UnitRow is null ? "" : Invariant($", units on line {layout.UnitRow.Line}");
        var preamble = layout.OtherLines.Count();
        var nameWidth = Content.Columns.Max(column => column.Name.Text.Length);
        string[] lines =
        [
            Content.Path,
            $"  format  {Content.Format}",
            $"  header  {header}{units}{(preamble > 0 ? Invariant($"; other lines skipped above the data: {preamble}") : "")}",
            Invariant($"  data    {Content.Lines.Count} rows, on lines {Content.Lines[0]} to {Content.Lines[^1]}"),
            .. Content.Columns.Select(column =>
                Invariant($"  {column.Number, 4}  {column.Name.Text.PadRight(nameWidth)}  {Role(column), -36}  {Range(column)}")
            ),
            .. Content.Notes.Select(note => $"  note: {note}"),
            .. Content.Doubts.Select(doubt => DoubtLine.Of(doubt.WordedFor(audience), doubt.Code, doubt.Risk)),
        ];
        return string.Join('\n', lines);
    }

    private string Role(Column column)
    {
        var candidates = QuantityInfo
            .OfEveryTest.Select(info => choices.Candidates(info.Quantity))
            .FirstOrDefault(roles => roles.Any(role => role.Column == column));
        return candidates?.First(role => role.Column == column) switch
        {
            null => "not recognised",
            var role when candidates.Length > 1 => $"{role.Info.Noun}? choose with {role.Info.Option}",
            { Factor: null } role => $"{role.Info.Noun}, unknown unit '{role.Unit}'",
            { Info.IsUnitless: true, Unit: "" } role => role.Info.Noun,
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
