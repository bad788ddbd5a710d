using System.Collections.Frozen;

namespace DDFracture.IO;

/// <summary>Reads the rows below the header. Each is data, or is counted as skipped, or is refused.</summary>
internal sealed class BodyReader
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> SummaryLabels = FrozenSet
        .Create(
            StringComparer.OrdinalIgnoreCase,
            "mean",
            "average",
            "avg",
            "median",
            "min",
            "max",
            "minimum",
            "maximum",
            "sum",
            "total",
            "totals",
            "std",
            "stdev",
            "sd",
            "std dev",
            "standard deviation",
            "count",
            "mittel",
            "mittelwert",
            "summe",
            "gesamt",
            "standardabweichung"
        )
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> InitiationLabels = FrozenSet
        .Create(StringComparer.OrdinalIgnoreCase, "NL", "VIS", "5%", "5%/MAX", "PROP")
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private const string OtherBlock = "other block";

    private readonly string path;
    private readonly RowSource rows;
    private readonly TableLayout layout;
    private readonly SampleRow fullRow;
    private readonly Column[] columns;
    private readonly bool[] holdsNumbers;
    private readonly double[] values;
    private readonly CellKind[] kinds;
    private readonly HashSet<string> preambleWordings;
    private readonly int maxRows;
    private readonly List<int> lines;
    private readonly OrderedDictionary<string, (int Count, int FirstLine)> skipped = [];
    private readonly List<int> skippedNumbers = [];
    private readonly OtherBlocks otherBlocks;
    private (int Line, string Label)? firstOddLabel;
    private int? firstLostLine;
    private int? lastRepeatedLine;
    private int? rowsAtLastInitiation;
    private bool hasLostSigns;

    private BodyReader(string path, RowSource rows, TableLayout layout, long expectedRows)
    {
        (this.path, this.rows, this.layout, fullRow) = (path, rows, layout, layout.Block.FullRow);
        otherBlocks = new(path, layout);
        maxRows = (int)Math.Min(Limits.Rows, Limits.Cells / layout.Names.Length);
        lines = new((int)Math.Min(expectedRows, maxRows));
        columns = [.. layout.Names.Select((name, i) => new Column(i + 1, name, lines.Capacity))];
        holdsNumbers = [.. columns.Select(column => layout.Block.NumberColumns.Contains(column.Number - 1))];
        (values, kinds) = (new double[columns.Length], new CellKind[columns.Length]);
        preambleWordings = [.. layout.Preamble.Select(row => row.Wording).Where(wording => wording != "")];
    }

    public static TableContent Read(string path, RowSource rows, TableLayout layout, string format, long expectedRows = 0)
    {
        var reader = new BodyReader(path, rows, layout, expectedRows);
        while (rows.MoveNext())
        {
            if (rows.Line >= layout.FirstLine)
            {
                reader.ReadRow();
            }
        }

        if (reader.lines.Count == 0)
        {
            throw new TableException(
                path,
                layout.FirstLine,
                "no row from here on could be read as numbers. Check the decimal mark and separator."
            );
        }

        Column[] columns = [.. reader.columns.Where(column => column.Name.Text != "" || !column.IsEmpty)];
        Doubt?[] doubts = [layout.Doubt, reader.otherBlocks.Doubt, reader.LostRow()];
        return new(path, format, layout, columns, reader.lines)
        {
            HasLostSigns = reader.hasLostSigns,
            FirstLostLine = reader.firstLostLine < reader.lines[^1] ? reader.firstLostLine : null,
            Notes = [.. layout.Notes, .. reader.Skips(), .. reader.otherBlocks.Notes],
            Doubts = DoubtList.None.And(doubts.Select(doubt => doubt?.About(path))),
            SkippedNumbers =
            [
                .. layout.Preamble.Where(row => row.Line > layout.Header?.Line && HoldsNumbers(row)).Select(row => row.Line),
                .. reader.skippedNumbers,
            ],
        };
    }

    /// <summary>Whether a row that starts with some text is taken for a summary or an initiation point.</summary>
    public static bool IsRowLabel(string cell) => IsSummaryLabel(cell) || IsInitiationLabel(cell);

    private static bool HoldsNumbers(SampleRow row) => row.Kinds.Count(kind => kind == CellKind.Number) > 1;

    private IEnumerable<string> Skips() =>
        from kind in skipped
        where kind.Key != OtherBlock
        let rows = kind.Value.Count == 1 ? "row, on" : "rows, the first on"
        select Invariant($"Skipped {kind.Value.Count} {kind.Key} {rows} line {kind.Value.FirstLine}.");

    /// <summary>A labelled row with data after it is no footer, and may be a measurement.</summary>
    private Doubt? LostRow() =>
        firstOddLabel is var (line, label) && line < lines[^1]
            ? FileDoubt.RowsMissing.Raise(
                Invariant($"Line {line} starts with '{label}' in place of a number, and is missing from the result.")
            )
            : null;

    private void ReadRow()
    {
        if (!otherBlocks.IsInside && lines.Count < maxRows && rows.TryReadBareNumbers(layout.Format, values))
        {
            AddValues();
        }
        else
        {
            ReadOtherRow();
        }
    }

    private void AddValues()
    {
        lines.Add(rows.Line);
        for (var i = 0; i < columns.Length; i++)
        {
            columns[i].Values.Add(values[i]);
        }
    }

    private void ReadOtherRow()
    {
        if ((!ParseCells() || otherBlocks.IsInside) && KindToSkip(SampleRow.Of(rows, layout.HashIsLabel)) is { } kind)
        {
            skipped[kind] = skipped.TryGetValue(kind, out var seen) ? (seen.Count + 1, seen.FirstLine) : (1, rows.Line);
            var isLost = kind == "labelled" || (kind == "empty" && SampleRow.Of(rows).Width > 0);
            firstLostLine ??= isLost && lines.Count > 0 ? rows.Line : null;
            if (skippedNumbers.Count == 0 && kind != OtherBlock && HoldsNumbers(SampleRow.Of(rows)))
            {
                skippedNumbers.Add(rows.Line);
            }

            return;
        }

        if (layout.IsSpaced && rows.Count < columns.Length)
        {
            _ = rows.TryAlignWith(fullRow)
                ? ParseCells()
                : throw Fault(
                    Invariant($"it has {rows.Count} cells for {columns.Length} columns, ")
                        + "and its spacing does not show which are missing. Write NaN in empty cells."
                );
        }

        Check();
        AddValues();
        for (var i = 0; i < columns.Length; i++)
        {
            if (kinds[i] == CellKind.Text)
            {
                columns[i].SetText(rows.Cell(i));
            }
        }
    }

    /// <summary>Reads the cells, and says whether they are plainly a row of data.</summary>
    private bool ParseCells()
    {
        var (count, anyNumber, suspect) = (rows.Count, false, false);
        for (var i = 0; i < columns.Length; i++)
        {
            var cell = i < count ? rows.Cell(i) : [];
            kinds[i] = (i < count && rows.IsStoredNumber(i) ? NumberFormat.Point : layout.Format).Read(cell, out values[i]);

            // Among numbers a lone lost letter was a dash. Among labels it may be all that tells a test from the one above.
            kinds[i] = cell is [LostLetters.Mark] && !holdsNumbers[i] ? CellKind.Text : kinds[i];
            hasLostSigns |= kinds[i] != CellKind.Text && cell.Contains(LostLetters.Mark);
            anyNumber |= kinds[i] == CellKind.Number;
            suspect |=
                kinds[i] == CellKind.Text
                && (
                    holdsNumbers[i]
                    || (i == 0 && (IsSummaryLabel(cell) || IsInitiationLabel(cell) || !char.IsLetterOrDigit(cell[0])))
                );
        }

        return anyNumber && !suspect;
    }

    /// <summary>
    /// What kind of row this is, or null if it is data after all: then its bad cell is refused when its column is used.
    /// </summary>
    private string? KindToSkip(SampleRow row)
    {
        if (row.IsBlank)
        {
            return "empty";
        }

        if (preambleWordings.Contains(row.Wording))
        {
            if (row.Wording == layout.Header?.Wording)
            {
                otherBlocks.Leave();
            }

            lastRepeatedLine = row.Line;
            return "repeated header";
        }

        // A block that starts as the table did has names next, even if some of them are numbers.
        var namesBlock = row.Line == lastRepeatedLine + 1 && 2 * row.Numbers < row.Width && layout.Headings.SpansColumns(row);
        if (row.Numbers == 0 || namesBlock || (layout.IsSpaced && layout.Headings.RecognisedNames(row) > 1))
        {
            otherBlocks.SeeText(row);
            return row.IsComment ? "comment" : "text";
        }

        if (otherBlocks.Claims(row))
        {
            return OtherBlock;
        }

        var label = row.Cells.FirstOrDefault(cell => cell != "") ?? "";

        // Right among the data, a label with a digit is more likely a mistyped number.
        var isApart = lines.Count > 0 && row.Line > lines[^1] + 1 && label.Count(char.IsLetter) > 2;
        var isLabelled =
            IsSummaryLabel(label)
            || (holdsNumbers[0] && row.KindAt(0) == CellKind.Text && (isApart || !label.Any(char.IsAsciiDigit)));

        // MAX is a measurement right after an initiation point, and a summary anywhere else, as after the PROP rows.
        var isInitiation = IsInitiationLabel(label) || (label == "MAX" && rowsAtLastInitiation == lines.Count);
        rowsAtLastInitiation =
            isInitiation && !label.Equals("PROP", StringComparison.OrdinalIgnoreCase) ? lines.Count + 1 : rowsAtLastInitiation;
        if (isLabelled && !isInitiation && !IsSummaryLabel(label))
        {
            firstOddLabel ??= (row.Line, label);
        }

        return isLabelled && !isInitiation ? "labelled" : null;
    }

    /// <summary>How a DCB report names its measured points.</summary>
    private static bool IsInitiationLabel(ReadOnlySpan<char> cell) => InitiationLabels.Contains(cell);

    public static bool IsSummaryLabel(ReadOnlySpan<char> cell) => SummaryLabels.Contains(cell.TrimEnd(":. "));

    private void Check()
    {
        for (var i = columns.Length; i < rows.Count; i++)
        {
            if (!rows.Cell(i).IsEmpty)
            {
                throw Fault(
                    Invariant($"it has a cell ('{rows.Cell(i).ToString()}') beyond the table's {columns.Length} columns. ")
                        + "Name every column; if commas are both separator and decimal mark, export with semicolons."
                );
            }
        }

        if (lines.Count >= maxRows)
        {
            throw Fault(
                Invariant($"the limit of {Limits.Rows:N0} rows or {Limits.Cells:N0} cells is reached. Thin out the rows.")
            );
        }
    }

    private TableException Fault(string problem) => new(path, rows.Line, problem);
}
