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
        foreach (var row in layout.OtherLines)
        {
            var cells = row.Cells.Where(cell => cell != "").ToList();
            var line = Assignment().Match(string.Join(' ', cells));
            string[] parts = line.Success
                ? [line.Groups["name"].Value, line.Groups["value"].Value, line.Groups["unit"].Value]
                : [.. cells, ""];
            if (parts is [var name, var text, var unit, ..] && layout.Format.Read(text, out var number) == CellKind.Number)
            {
                var parsed = Parsed(name.TrimEnd(':', '=', ' '), unit);
                yield return new(Invariant($"'{parsed.Text}' on line {row.Line}"), parsed, number, Column: null);
            }
        }
    }

    /// <summary>Those of the columns with one of some folded names.</summary>
    public static IEnumerable<StatedNumber> InColumns(Conversion table, IEnumerable<string> names) =>
        from column in table.Content.Columns
        where column is { HasNumbers: true, FirstTextRow: null } && names.Contains(ColumnName.Fold(column.Name.Stem))
        let first = column.Values.Find(double.IsFinite)
        where column.Values.TrueForAll(value => value == first || !double.IsFinite(value))
        select new StatedNumber(column.Label, column.Name, first, column);

    /// <summary>The first that has one of some folded names and a known unit, with its value in our units.</summary>
    public static Statement? Find(Conversion table, IEnumerable<string> names, UnitSet units)
    {
        var named = Above(table).Where(stated => names.Contains(ColumnName.Fold(stated.Name.Stem)));
        return named
            .Concat(InColumns(table, names))
            .Where(stated => units.Factor(stated.Name.Unit) is not null)
            .Select(stated => new Statement(stated.Place, stated.Number * units.Factor(stated.Name.Unit)!.Value))
            .FirstOrDefault();
    }

    /// <summary>The doubt about a number that was given, where the file states another.</summary>
    public static Doubt? Contradicting(Conversion table, IEnumerable<string> names, UnitSet units, double used)
    {
        var limit = units == UnitSet.Stress ? StressLimit : FileDoubt.ConstantContradicted.Limit;
        return Find(table, names, units)?.Against(used, units.Own, limit);
    }

    /// <summary>A unit after the number goes before what only looks like one in the name, as the N of B_N does.</summary>
    private static ColumnName Parsed(string name, string unit)
    {
        if (!UnitSet.IsAnyUnit(unit))
        {
            return ColumnName.Parse(name);
        }

        return name.Contains('_', StringComparison.Ordinal) ? ColumnName.Parse($"{name} ({unit})") : ColumnName.Parse(name, unit);
    }

    [GeneratedRegex(@"^(?<name>[^:=]+)[:=]\s*(?<value>[-+−]?[0-9][0-9.,eE+-]*)\s*(?<unit>\S*)$")]
    private static partial Regex Assignment();
}
