using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Tells rows of names and of units from other text, above a block of numbers.</summary>
internal sealed partial class Headings(NumberBlock block, bool isSpaced)
{
    private static readonly string[] Prefixes = ["aux", "analog", "input", "torsional", "segment", "cycle", "integer"];
    private static readonly string[] Suffixes = ["command", "abs", "error", "feedback", "gage", "gauge"];

    private readonly int[] numberColumns = block.NumberColumns;
    private readonly int width = block.FullRow.Width;

    /// <summary>One cell per column; none if the words of a space-aligned row cannot be shared out among the columns.</summary>
    public string[] CellsOf(SampleRow row)
    {
        if (!isSpaced)
        {
            return row.Cells;
        }

        string[] words = [.. row.Cells.Where(cell => cell.Length > 0)];

        // R quotes its names, and writes none above its quoted row names.
        string[] overRowNames = row.Text.StartsWith('"') && block.Rows[0].Text.StartsWith('"') ? ["", .. words] : [];
        string[][] readings =
        [
            WideGaps().Split(SampleRow.Uncomment(row.Text).TrimEnd()),
            JoinNames(words),
            words,
            JoinQualifiers(words),
            overRowNames,
        ];
        return readings
            .Where(cells => cells.Length == width)
            .MaxBy(cells => cells.Count(cell => ColumnName.Parse(cell).IsRecognised()) - cells.Count(ColumnName.IsFiller))
            ?.Select(cell => cell.Trim('"'))
            .ToArray()
            ?? [];
    }

    /// <summary>Whether a row has text above most of the columns of numbers.</summary>
    public bool SpansColumns(SampleRow row)
    {
        var cells = CellsOf(row);
        return 2 * numberColumns.Count(column => column < cells.Length && NumberFormat.KindOf(cells[column]) == CellKind.Text)
            > numberColumns.Length;
    }

    public int RecognisedNames(SampleRow row) => CellsOf(row).Count(cell => ColumnName.Parse(cell).IsRecognised());

    /// <summary>Whether most of a row's text is units, known or in brackets. In "a, N" it is names.</summary>
    public static bool IsUnitRow(SampleRow row) =>
        row.Cells.Count(IsUnit) is > 0 and var units
        && 2 * units >= row.Kinds.Count(kind => kind == CellKind.Text)
        && units >= row.Numbers
        && row.Cells.Count(cell => !IsUnit(cell) && IsName(ColumnName.Parse(cell))) < Math.Min(2, units);

    private static bool IsName(ColumnName name) =>
        name.IsRecognised() || UnitSet.IsAnyUnit(name.Unit) || QuantityInfo.OfGrowth.Any(info => name.Fit(info) > 1);

    private static bool IsUnit(string cell) => cell is ['(' or '[', .., ')' or ']'] || UnitSet.IsAnyUnit(cell);

    /// <summary>Joins a word to the one before if it is a unit, or if the two make a known name.</summary>
    private static string[] JoinNames(string[] words)
    {
        var names = new List<string>();
        foreach (var word in words)
        {
            if (names.Count > 0 && (IsUnit(word) || word == "/" || Continues(names[^1], word)))
            {
                names[^1] += $" {word}";
            }
            else
            {
                names.Add(word);
            }
        }

        return [.. names];
    }

    /// <summary>MTS 793 names, such as "Ch 2 Axial Force Command": qualifiers, then a noun, and perhaps its kind.</summary>
    private static string[] JoinQualifiers(string[] words)
    {
        var (names, isOpen) = (new List<string>(), false);
        foreach (var word in words)
        {
            var isSuffix =
                !isOpen
                && names.Count > 0
                && (
                    Suffixes.Contains(ColumnName.Fold(word))
                    || word.All(char.IsAsciiDigit)
                    || IsUnit(word)
                    || Continues(names[^1], word)
                );
            if (isOpen || isSuffix)
            {
                names[^1] += $" {word}";
            }
            else
            {
                names.Add(word);
            }

            isOpen = !isSuffix && (ColumnName.IsFiller(word) || Prefixes.Contains(ColumnName.Fold(word)));
        }

        return [.. names];
    }

    private static bool Continues(string name, string word) =>
        ColumnName.Parse(name).Unit == ""
        && QuantityInfo.All.Any(info => info.Words.Contains(ColumnName.Fold(ColumnName.Parse($"{name} {word}").Stem)));

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGaps();
}
