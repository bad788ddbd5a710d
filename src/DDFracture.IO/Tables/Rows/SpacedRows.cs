using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Rows whose cells are set apart by runs of blanks.</summary>
internal sealed partial class SpacedRows(TextReader text) : RowSource
{
    private readonly List<(int Start, int End)> cells = [];
    private string line = "";

    public override string Text => line;

    public override bool MoveNext()
    {
        if (text.ReadLine() is not { } next)
        {
            return false;
        }

        (line, Line) = (next, Line + 1);
        Locate(line, cells);
        Count = cells.Count;
        return true;
    }

    public override ReadOnlySpan<char> Cell(int index) => Trim(line.AsSpan(cells[index].Start..cells[index].End).Trim('"'));

    /// <summary>An empty cell leaves no trace but its width, so each cell has to line up with just one of a full row.</summary>
    public override bool TryAlignWith(SampleRow fullRow)
    {
        var columns = new List<(int Start, int End)>();
        Locate(fullRow.Text, columns);
        var aligned = new (int Start, int End)[columns.Count];
        foreach (var cell in cells)
        {
            var column = columns.FindIndex(full => full.Start == cell.Start || full.End == cell.End);
            if (
                column < 0
                || aligned[column] != default
                || columns.Count(full => full.Start < cell.End && cell.Start < full.End) > 1
            )
            {
                return false;
            }

            aligned[column] = cell;
        }

        cells.Clear();
        cells.AddRange(aligned);
        Count = cells.Count;
        return true;
    }

    public override void Dispose() => text.Dispose();

    private static void Locate(string line, List<(int Start, int End)> cells)
    {
        cells.Clear();
        foreach (var match in Token().EnumerateMatches(line))
        {
            cells.Add((match.Index, match.Index + match.Length));
        }
    }

    [GeneratedRegex(
        """
            "[^"]*"|[^ \t]+
            """
    )]
    private static partial Regex Token();
}
