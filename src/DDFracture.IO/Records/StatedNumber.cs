using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>A constant of a test that its file states, above the table or in a column of one value.</summary>
internal sealed partial record StatedNumber(string Place, ColumnName Name, double Number, Column? Column)
{
    // Plane strain makes a modulus up to so much higher.
    private const double StressLimit = 0.15;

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

    /// <summary>The first that has one of some folded names and a known unit, with its value in our units.</summary>
    public static (string Place, double Value)? Find(Conversion table, IEnumerable<string> names, UnitSet units) =>
        Above(table)
            .Where(stated => names.Contains(ColumnName.Fold(stated.Name.Stem)) && units.Factor(stated.Name.Unit) is not null)
            .Select(stated => ((string, double)?)(stated.Place, stated.Number * units.Factor(stated.Name.Unit)!.Value))
            .FirstOrDefault();

    /// <summary>The doubt about a number that was given, where the file states another.</summary>
    public static Doubt? Contradicting(Conversion table, IEnumerable<string> names, UnitSet units, double used)
    {
        var limit = units == UnitSet.Stress ? StressLimit : FileDoubt.ConstantContradicted.Limit;
        return Find(table, names, units) is { } stated && Math.Abs(stated.Value / used - 1) > limit
            ? FileDoubt.ConstantContradicted.Raise(
                Invariant($"{stated.Place} is {stated.Value:G6} {units.Own}, but {used:G6} {units.Own} was given and used.")
            )
            : null;
    }

    [GeneratedRegex(@"^(?<name>[^:=]+)[:=]\s*(?<value>[-+−]?[0-9][0-9.,eE+-]*)\s*(?<unit>\S*)$")]
    private static partial Regex Assignment();
}
