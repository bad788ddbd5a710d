using System.Text;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Reads a text table, after working out its encoding and its separator.</summary>
internal static partial class TextFile
{
    public static TableContent Read(string path, Stream stream, byte[] head, ReadOptions options)
    {
        var isWhole = head.Length == stream.Length;

        // Bytes do not tell one code page from another, but the column names may.
        var (encoding, separator, layout) = Encodings
            .Candidates(path, head, isWhole, options.Encoding)
            .Select(encoding =>
            {
                var (separator, sample) = Sample(
                    path,
                    FromHeader(stream, encoding, options) ?? Decode(path, head, encoding, isWhole),
                    options
                );
                return (encoding, separator, layout: new TableLayout(path, sample, separator, options));
            })
            .MaxBy(reading => reading.layout.Names.Count(name => name.IsRecognised()));

        stream.Position = 0;
        using var rows = Separators.Split(path, new StreamReader(stream, encoding, false, 1 << 16), separator);
        if (encoding.IsSingleByte && options.Encoding is null)
        {
            layout.Notes.Add(
                $"It is not UTF-8, and was read as {encoding.WebName}. If its text looks wrong, "
                    + "give --encoding (encoding in a script)."
            );
        }

        var mark = layout.Format.DecimalMark == ',' ? "comma" : "point";
        var format = $"{encoding.WebName}, separated by {Separators.NameOf(separator)}s, decimal {mark}";

        // Growing the columns by doubling would cost as much as parsing them.
        return BodyReader.Read(
            path,
            rows,
            layout,
            format,
            expectedRows: stream.Length * (head.AsSpan().Count((byte)'\n') + 1) / head.Length
        );
    }

    public static List<(char? Separator, List<SampleRow> Rows)> Splits(string path, string text)
    {
        var splits = new List<(char?, List<SampleRow>)>();
        foreach (var (_, separator) in Separators.Named.Where(named => named.Mark != Separators.Space))
        {
            try
            {
                using var source = Separators.Split(path, new StringReader(text), separator);
                splits.Add((separator, SampleRow.Take(path, source, firstLine: 1)));
            }
            catch (TableException)
            {
                // Its quotes make sense only with another separator.
            }
        }

        return splits;
    }

    /// <summary>A sample from a header that was stated far down the file, with empty lines in place of those before it.</summary>
    private static string? FromHeader(Stream stream, Encoding encoding, ReadOptions options)
    {
        if (options.FirstSampledLine == 1)
        {
            return null;
        }

        stream.Position = 0;
        using var reader = new StreamReader(stream, encoding, false, leaveOpen: true);
        var text = new StringBuilder();
        for (var line = 1; line - Limits.SampleRows < options.FirstSampledLine && reader.ReadLine() is { } next; line++)
        {
            text.Append(line < options.FirstSampledLine ? "" : next).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>The whole lines at the start of the file.</summary>
    private static string Decode(string path, byte[] head, Encoding encoding, bool isWhole)
    {
        var text = encoding.GetString(head).TrimStart('\uFEFF');
        if (100 * text.TrimEnd('\0').Count(letter => letter <= '\b') > text.Length)
        {
            throw new TableException(path, "it is neither text nor an Excel workbook. Export it as CSV, text or .xlsx.");
        }

        if (text.AsSpan().TrimStart().StartsWith('<') && Markup().IsMatch(text))
        {
            throw new TableException(
                path,
                "it is HTML or XML, whatever its name ends in. Open it in Excel, and save it as .xlsx or CSV."
            );
        }

        return isWhole ? text
            : text.AsSpan().LastIndexOfAny('\r', '\n') is >= 0 and var end ? text[..end]
            : throw new TableException(
                path,
                1,
                Invariant($"the line is longer than {Limits.SampleBytes >> 20} MiB. Is this a text table?")
            );
    }

    private static (char Separator, List<SampleRow> Rows) Sample(string path, string text, ReadOptions options)
    {
        var splits = new List<(char Separator, List<SampleRow> Rows, NumberBlock? Block)>();
        TableException? fault = null;
        foreach (var separator in options.Separator is { } stated ? [stated] : Separators.Named.Select(named => named.Mark))
        {
            // A separator that never occurs cannot be the one; blanks also stand for a single column.
            if (separator != Separators.Space && options.Separator is null && !text.Contains(separator, StringComparison.Ordinal))
            {
                continue;
            }

            try
            {
                using var source = Separators.Split(path, new StringReader(text), separator);
                var rows = SampleRow.Take(path, source, options.FirstSampledLine);
                splits.Add((separator, rows, NumberBlock.Largest(rows)));
            }
            catch (TableException error)
            {
                // It is a fault of the file only if no other separator makes a table of it.
                fault ??= error;
            }
        }

        splits.RemoveAll(split =>
            options.Separator is null && split is { Separator: ',', Block: { } block } && IsOneColumn(split.Rows, block, options)
        );
        var tables = splits.Where(split => split.Block?.NumberColumns.Length > 1).ToList();
        if (tables.Count == 0)
        {
            // Cut at its blanks, "1 mm,2" would pass for one column of numbers.
            var single = fault is null
                ? splits.MaxBy(split => (split.Block?.Rows.Count ?? 0) * (split.Separator == Separators.Space ? 1 : 2))
                : throw fault;
            return (single.Separator, single.Rows);
        }

        // Cut at its blanks, a column of sentences has numbers too.
        if (tables.Count > 1)
        {
            tables.RemoveAll(split =>
                split is { Separator: Separators.Space, Block.FullRow: var row } && 2 * row.Numbers < row.Width
            );
        }

        var mostRows = tables.Max(split => split.Block!.Rows.Count);
        tables.RemoveAll(split => 2 * split.Block!.Rows.Count <= mostRows);

        // Cutting "0,5 1,5" at its commas also gives two numbers, with "5 1" between them.
        var commasAreDecimal =
            tables is [{ Separator: ',' } byComma, { Block.HasText: false }]
            && byComma.Block!.Rows.Any(row => row.Cells.Any(SeveredNumbers().IsMatch));
        var chosen = tables[commasAreDecimal ? 1 : 0];
        return (chosen.Separator, chosen.Rows);
    }

    /// <summary>Whether rows such as "1,3176" are one number each: as stated, or as one name or a leading zero shows.</summary>
    private static bool IsOneColumn(List<SampleRow> rows, NumberBlock block, ReadOptions options) =>
        block.Rows.All(row => row.Cells is [_] or [_, _] && SplitDecimal().IsMatch(string.Join(',', row.Cells)))
        && (
            rows.LastOrDefault(row => row.Line < block.Rows[0].Line && !row.IsBlank && !row.IsComment) is { } header
                ? header.Width == 1
                    && (
                        options.DecimalMark == ','
                        || ColumnName.Parse(header.Cells[0]).IsRecognised()
                        || block.Rows.Any(HasLeadingZero)
                    )
                : options.DecimalMark == ',' || block.Rows.Any(HasLeadingZero)
        );

    private static bool HasLeadingZero(SampleRow row) => row.Cells is [_, ['0', _, ..]];

    [GeneratedRegex(@"^[-+]?[0-9]+(,[0-9]+([eE][-+]?[0-9]+)?)?$")]
    private static partial Regex SplitDecimal();

    [GeneratedRegex(@"<(html|table|workbook|\?xml|!doctype)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex(@"^[-+0-9eE]+(\s+[-+0-9]+)+$")]
    private static partial Regex SeveredNumbers();
}
