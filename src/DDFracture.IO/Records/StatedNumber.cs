using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>A constant of a test that its file states, above the table or in a column of one value.</summary>
internal sealed partial record StatedNumber(string Place, ColumnName Name, double Number, Column? Column)
{
    public static IEnumerable<StatedNumber> Above(Conversion table)
    {
        var layout = table.Content.Layout;
        foreach (var row in layout.Preamble.Where(row => row != layout.Header && row != layout.UnitRow))
        {
            var cells = row.Cells.Where(cell => cell != "").ToList();
            var line = Assignment().Match(string.Join(' ', cells));
            string[] parts = line.Success
                ? [line.Groups["name"].Value, line.Groups["value"].Value, line.Groups["unit"].Value]
                : [.. cells, ""];
            if (parts is [var name, var text, var unit, ..] && layout.Format.Read(text, out var number) == CellKind.Number)
            {
                var parsed = ColumnName.Parse(name.TrimEnd(':', '=', ' '), UnitSet.IsAnyUnit(unit) ? unit : "");
                yield return new(Invariant($"'{parsed.Text}' on line {row.Line}"), parsed, number, Column: null);
            }
        }
    }

    [GeneratedRegex(@"^(?<name>[^:=]+)[:=]\s*(?<value>[-+−]?[0-9][0-9.,eE+-]*)\s*(?<unit>\S*)$")]
    private static partial Regex Assignment();
}
