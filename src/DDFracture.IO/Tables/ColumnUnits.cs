using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Finds the unit that a file states for a column, wherever it does.</summary>
internal static partial class ColumnUnits
{
    // A cell is seldom loaded past its capacity, and a machine seldom has more channels of one kind than this.
    private const double Overload = 1.2;
    private const double MostChannels = 4;

    private static readonly string[] UnitWords = ["unit", "units", "einheit", "unite", "unidad", "unita", "jednostka"];
    private static readonly string[] AllLengths = ["length", "lengths", "dimensions", "distances", "langen"];

    public static ColumnRole RoleOf(TableContent table, Column column, QuantityInfo info)
    {
        var (own, beside) = (column.Name.Unit, InUnitColumn(table, column));
        return beside is not null && own != "" && info.Units.Factor(own) != info.Units.Factor(beside)
                ? new(column, info, $"{own} or {beside}")
            : (beside ?? own) is not "" and var unit
                ? new(column, info, unit) { Doubt = Contradiction(table.Layout, column, info, unit) }
            : InPreamble(table.Layout, column, info) is var (line, stated)
                ? new(column, info, stated) { Note = Invariant($"{column.Label} has its unit, {stated}, from line {line}.") }
            : column.Name.Capacity is var (size, rated) ? FromCapacity(column, info, size, rated)
            : new(column, info, "");
    }

    /// <summary>Another unit above the table, or a multiplier under the heading.</summary>
    private static Doubt? Contradiction(TableLayout layout, Column column, QuantityInfo info, string unit)
    {
        var multipliers =
            from row in layout.Preamble
            where row.Line > layout.Header?.Line
            let cell = row.CellAt(column.Number - 1)
            where Multiplier().IsMatch(cell)
            select ((int, string)?)(row.Line, cell);
        var other =
            InPreamble(layout, column, info) is { } stated && info.Units.Factor(stated.Unit) != info.Units.Factor(unit)
                ? stated
                : multipliers.FirstOrDefault();
        if (other is not var (line, text))
        {
            return null;
        }

        var finding = Invariant($"{column.Label} was read in {unit}, but line {line} says '{text}'. Results scale with that.");
        return FileDoubt.UnitContradicted.Raise(finding).WithRemedy(info.StateUnit(unit));
    }

    private static ColumnRole FromCapacity(Column column, QuantityInfo info, double size, string unit)
    {
        var mayBeChannel = size <= MostChannels && double.IsInteger(size) && !CellWord().IsMatch(column.Name.Text);
        var isUnit = mayBeChannel || column.Values.TrueForAll(value => !(Math.Abs(value) > Overload * size));
        var taken = isUnit ? unit : info.Units.Own;
        var finding =
            Invariant($"'{size} {unit}' in {column.Label} looks like a capacity, which is no unit. ")
            + $"Going by its values, it was read in {taken}. Results scale with that.";
        var doubt = FileDoubt.UnitFromCapacity.Raise(finding).WithRemedy(info.StateUnit(taken));
        return new(column, info, taken) { Doubt = info.Units.Factor(unit) == 1 ? null : doubt };
    }

    /// <summary>A column such as "Load unit", or "Unit" right after this one. Units that vary make an unknown one.</summary>
    private static string? InUnitColumn(TableContent table, Column column)
    {
        var stem = ColumnName.Fold(column.Name.Stem);
        var units = Array.Find(table.Columns, other =>
            other is { FirstTextRow: { } row, HasNumbers: false }
            && ColumnName.Fold(other.Name.Text) is var name
            && (
                (stem != "" && UnitWords.Any(word => name == stem + word || name == word + stem))
                || (
                    other.Number == column.Number + 1
                    && (name == "" || UnitWords.Contains(name.TrimEnd('1', '2', '3', '4')))
                    && UnitSet.IsAnyUnit(other.TextAt(row)!)
                )
            )
        );
        return units is null
            ? null
            : string.Join(
                " or ",
                Enumerable.Range(0, units.Values.Count).Select(units.TextAt).OfType<string>().Distinct().Take(3)
            );
    }

    /// <summary>A phrase such as "Load in kN" or "lengths: inch" that no number follows. "Peak load in kN" is none.</summary>
    private static (int Line, string Unit)? InPreamble(TableLayout layout, Column column, QuantityInfo info) =>
        (
            from row in layout.OtherLines

            // Above a row of numbers it is the heading of some result, and says nothing of our columns.
            let below = row.IsComment ? null : layout.Preamble.FirstOrDefault(next => next.Line == row.Line + 1)
            let cells = row.Cells.Where((cell, i) => below?.KindAt(i) != CellKind.Number || UnitSet.IsAnyUnit(cell))
            from phrase in Phrase().Matches(string.Join(layout.IsSpaced ? " " : ", ", cells))
            let name = ColumnName.Fold(phrase.Groups["name"].Value)
            where info.Units.Factor(phrase.Groups["unit"].Value) is not null
            where
                name == ColumnName.Fold(column.Name.Stem)
                || info.Words.Contains(name)
                || info.Words.Contains(name.TrimEnd('s'))
                || (info.Units == UnitSet.Length && AllLengths.Contains(name))
            select ((int, string)?)(row.Line, phrase.Groups["unit"].Value)
        ).FirstOrDefault();

    [GeneratedRegex(
        @"(?<=(^|[,;:#(.] ?|\b(?i:all|alle|and|und|the) )(?<!\b(?i:max|min)\. ?))"
            + @"\b(?<name>\w+)(?=( (is |are )?in | ?[:=/(\[] ?)(?<unit>(?>[^\s,;()\[\]]+))(?![)\]]?[\s,;:=]*[-+]?[0-9]))"
    )]
    private static partial Regex Phrase();

    [GeneratedRegex(@"^[(\[]?[x×*] ?1[0-9eE^+-]+[)\]]?$")]
    private static partial Regex Multiplier();

    [GeneratedRegex("cell|zelle|dose|sensor|capacity|range|aufnehmer", RegexOptions.IgnoreCase)]
    private static partial Regex CellWord();
}
