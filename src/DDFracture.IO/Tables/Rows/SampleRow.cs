using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>A row that is kept, to work out the layout or to tell what kind of row it is.</summary>
internal sealed partial class SampleRow
{
    private static readonly string[] CommentMarks = ["#", "//", "%", "!"];

    private readonly string[] written;

    private SampleRow(int line, string text, string[] cells, string[] writtenCells, bool hashIsLabel)
    {
        (Line, Text, written) = (line, LostLetters.Restore(text), cells);
        cells = Array.ConvertAll(cells, LostLetters.Restore);
        WrittenCells = Array.ConvertAll(writtenCells, LostLetters.Restore);

        // "#N/A" is a missing value, not a comment.
        IsComment =
            cells is [var first, ..]
            && NumberFormat.KindOf(first) == CellKind.Text
            && CommentMarks.Any(mark => first.StartsWith(mark, StringComparison.Ordinal))
            && !(hashIsLabel && HasHashLabel);
        Cells = IsComment ? [Uncomment(cells[0]), .. cells[1..]] : cells;
        Kinds = Array.ConvertAll(Cells, NumberFormat.KindOf);
        Numbers = IsComment ? 0 : Kinds.Count(kind => kind == CellKind.Number);
    }

    public int Line { get; }

    public string Text { get; }

    /// <summary>The cells, without any comment mark.</summary>
    public string[] Cells { get; }

    /// <summary>The cells that are text in the file, and so may show a decimal mark.</summary>
    public string[] WrittenCells { get; }

    public CellKind[] Kinds { get; }

    public bool IsComment { get; }

    /// <summary>
    /// Whether it starts like "#12", which is a point's label if all rows do, and else a row that was commented out.
    /// </summary>
    public bool HasHashLabel => written is [var first, _, ..] && HashLabel().IsMatch(first);

    public int Numbers { get; }

    public bool HasLostLetters => written.Any(LostLetters.IsGarbled);

    /// <summary>Whether some of them could not be put back.</summary>
    public bool IsGarbled => Cells.Any(LostLetters.IsGarbled);

    public bool IsBlank => !IsComment && Kinds.All(kind => kind == CellKind.Blank);

    /// <summary>The number of cells up to the last one that holds anything.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>The row without its numbers: the same for a heading that is repeated with another time in it.</summary>
    public string Wording =>
        string.Join(
            '\n',
            Cells.Where((_, i) => Kinds[i] == CellKind.Text).Select(cell => cell.ToLower(CultureInfo.InvariantCulture))
        );

    public static SampleRow Of(RowSource source, bool hashIsLabel = false)
    {
        var cells = Enumerable.Range(0, source.Count).Select(i => source.Cell(i).ToString()).ToArray();
        return new(source.Line, source.Text, cells, [.. cells.Where((_, i) => !source.IsStoredNumber(i))], hashIsLabel);
    }

    public static List<SampleRow> Take(string path, RowSource source, int firstLine)
    {
        var rows = new List<SampleRow>();
        while (rows.Count < Limits.SampleRows && source.MoveNext())
        {
            if (source.Line < firstLine)
            {
                continue;
            }

            rows.Add(
                source.Count <= Limits.Columns
                    ? Of(source)
                    : throw new TableException(
                        path,
                        source.Line,
                        Invariant(
                            $"it has {source.Count} columns, and the limit is {Limits.Columns}. Put each quantity in a column."
                        )
                    )
            );
        }

        var hashIsLabel =
            rows.Count(row => row.HasHashLabel) > 1
            && !rows.SkipWhile(row => !row.HasHashLabel).Any(row => row.Numbers > 0 && row.KindAt(0) == CellKind.Number);
        return hashIsLabel
            ? rows.ConvertAll(row => new SampleRow(row.Line, row.Text, row.written, row.WrittenCells, hashIsLabel))
            : rows;
    }

    public static string Uncomment(string text) => text.TrimStart('#', '/', '%', '!', ' ', '\t');

    public string CellAt(int column) => Cells.ElementAtOrDefault(column) ?? "";

    public CellKind KindAt(int column) => column < Kinds.Length ? Kinds[column] : CellKind.Blank;

    [GeneratedRegex("^# ?[0-9]+$")]
    private static partial Regex HashLabel();
}
