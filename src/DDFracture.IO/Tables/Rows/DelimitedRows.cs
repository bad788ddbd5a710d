using System.Text;
using nietras.SeparatedValues;

namespace DDFracture.IO;

/// <summary>
/// Rows split by Sep, with its quote parsing off: there, an inch mark in a comment (5") would swallow the rows that follow.
/// Here a quote counts only at the start of a cell.
/// </summary>
internal sealed class DelimitedRows(string path, TextReader text, char separator) : RowSource
{
    private const int MaxLinesInCell = 20;

    private readonly SepReader reader = Sep.New(separator)
        .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = true })
        .From(text);

    private List<string>? quotedCells;
    private int linesRead;

    public override bool MoveNext()
    {
        if (!NextLine())
        {
            return false;
        }

        Line = linesRead;
        quotedCells =
            reader.Current.Span.Contains('"') && !QuotesAreSimple() && !QuotesAreDittoMarks() ? SplitAcrossLines() : null;
        Count = quotedCells?.Count ?? reader.Current.ColCount;
        return true;
    }

    public override ReadOnlySpan<char> Cell(int index)
    {
        if (quotedCells is not null)
        {
            return Trim(quotedCells[index]);
        }

        var cell = Trim(reader.Current[index].Span);
        return cell is ['"', .. var inner, '"'] ? Trim(inner) : cell;
    }

    public override bool TryReadBareNumbers(NumberFormat format, Span<double> values)
    {
        var row = reader.Current;
        var isBare = quotedCells is null && row.ColCount == values.Length;
        for (var i = 0; isBare && i < values.Length; i++)
        {
            isBare = format.TryPlain(row[i].Span, out values[i]);
        }

        return isBare;
    }

    public override void Dispose()
    {
        reader.Dispose();
        text.Dispose();
    }

    private bool NextLine()
    {
        linesRead++;
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw new TableException(path, linesRead, "the line is millions of characters long. Is this a text table?");
        }
    }

    /// <summary>Whether each quoted cell ends where Sep cut it, and holds no quote.</summary>
    private bool QuotesAreSimple()
    {
        var row = reader.Current;
        for (var i = 0; i < row.ColCount; i++)
        {
            if (Trim(row[i].Span) is ['"', .. var rest] && (rest.IsEmpty || rest.IndexOf('"') != rest.Length - 1))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether each quote is a cell of its own, in a row of numbers as wide as the row before.</summary>
    private bool QuotesAreDittoMarks()
    {
        var row = reader.Current;
        var (alone, numbers) = (0, 0);
        for (var i = 0; i < row.ColCount; i++)
        {
            alone += Trim(row[i].Span) is "\"" ? 1 : 0;
            numbers += NumberFormat.KindOf(Trim(row[i].Span).ToString()) == CellKind.Number ? 1 : 0;
        }

        return alone == row.Span.Count('"') && numbers > 1 && row.ColCount == Count;
    }

    private List<string> SplitAcrossLines()
    {
        var row = reader.Current.Span.ToString();
        var separatorsInFirstLine = row.Count(separator);
        while (true)
        {
            if (SplitQuoted(row) is { } cells)
            {
                return cells;
            }

            // A following line that starts like a row of numbers is one, and must not vanish into this cell.
            if (linesRead - Line >= MaxLinesInCell || !NextLine() || StartsNumberRow(reader.Current, separatorsInFirstLine))
            {
                throw new TableException(path, Line, "a quote (\") opens a cell and is not closed. Close it or remove it.");
            }

            row = $"{row}\n{reader.Current.Span}";
        }
    }

    private static bool StartsNumberRow(SepReader.Row row, int separators) =>
        row.ColCount > Math.Max(1, separators) && NumberFormat.KindOf(Trim(row[0].Span).Trim('"').ToString()) == CellKind.Number;

    /// <summary>RFC 4180 cells, or null while a quote is still open.</summary>
    private List<string>? SplitQuoted(string row)
    {
        var (cells, cell, quoted) = (new List<string>(), new StringBuilder(), false);
        for (var i = 0; i < row.Length; i++)
        {
            if (row[i] == '"' && quoted && i + 1 < row.Length && row[i + 1] == '"')
            {
                cell.Append(row[i++]);
            }
            else if (row[i] == '"' && (quoted || Trim(cell.ToString()).IsEmpty))
            {
                quoted = !quoted;
            }
            else if (row[i] == separator && !quoted)
            {
                cells.Add(cell.ToString());
                cell.Clear();
            }
            else
            {
                cell.Append(row[i]);
            }
        }

        return quoted ? null : [.. cells, cell.ToString()];
    }
}
