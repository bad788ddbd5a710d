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
                var (separator, sample) = Sample(path, Decode(path, head, encoding, isWhole), options);
                return (encoding, separator, layout: new TableLayout(path, sample, separator, options));
            })
            .MaxBy(reading => reading.layout.Names.Count(name => name.IsRecognised()));

        using var rows = Separators.Split(path, new StreamReader(stream, encoding, false, 1 << 16), separator);
        if (encoding.IsSingleByte && options.Encoding is null)
        {
            layout.Remarks.Add(
                Remark.Note($"It is not UTF-8, and was read as {encoding.WebName}. If its text looks wrong, give --encoding (encoding in a script).")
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

    /// <summary>The whole lines at the start of the file.</summary>
    private static string Decode(string path, byte[] head, Encoding encoding, bool isWhole)
    {
        var text = encoding.GetString(head).TrimStart('\uFEFF');
        if (text.AsSpan().TrimEnd('\0').ContainsAnyInRange('\0', '\b'))
        {
            throw new TableException(path, "it is neither text nor an Excel workbook. Export it as CSV, text or .xlsx.");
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
                var rows = SampleRow.Take(path, source);
                splits.Add((separator, rows, NumberBlock.Largest(rows)));
            }
            catch (TableException error)
            {
                // It is a fault of the file only if no other separator makes a table of it.
                fault ??= error;
            }
        }

        var tables = splits.Where(split => split.Block?.NumberColumns.Length > 1).ToList();
        if (tables.Count == 0)
        {
            var single = fault is null ? splits.MaxBy(split => split.Block?.Rows.Count ?? 0) : throw fault;
            return (single.Separator, single.Rows);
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

    [GeneratedRegex(@"^[-+0-9eE]+(\s+[-+0-9]+)+$")]
    private static partial Regex SeveredNumbers();
}
