using System.Text;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Reads a text table, after working out its separator.</summary>
internal static partial class TextFile
{
    public static TableContent Read(InputFile file, ReadOptions options)
    {
        var path = file.Path;
        var (start, encoding) = Start(file, options.Encoding, options.FirstSampledLine);
        var ofLabView = options.HeaderLine is null ? LabViewRows.SeparatorOf(start) : null;
        RowSource Split(TextReader text, char by) =>
            ofLabView is null ? Separators.Split(path, text, by) : new LabViewRows(path, Separators.Split(path, text, by));

        (char, List<SampleRow>) Stated(char by)
        {
            using var source = Split(new StringReader(start), by);
            return (by, SampleRow.Take(path, source, firstLine: 1));
        }

        var (separator, sample) = ofLabView is { } own ? Stated(own) : Sample(path, start, options);
        var layout = new TableLayout(path, sample, separator, options);
        var mark = layout.Format.DecimalMark == ',' ? "comma" : "point";
        var format = ofLabView is null
            ? $"{encoding.WebName}, separated by {Separators.NameOf(separator)}s, decimal {mark}"
            : "LabVIEW measurement file";

        // Growing the columns by doubling would cost as much as parsing them.
        var expectedRows = options.FirstSampledLine == 1 ? file.Length * (start.Count('\n') + 1) / start.Length : 0;
        using var rows = Split(file.Text(options.Encoding, isLastPass: true), separator);
        var content = BodyReader.Read(path, rows, layout, format, expectedRows);

        GarbledLines.RequireSigns(file, layout.Header, layout.UnitRow);
        if (content.HasLostSigns)
        {
            GarbledLines.RequireNumbers(file, layout.FirstLine);
        }

        var garbled = Array.FindAll(content.Columns, column => column.IsGarbled);
        var twins = garbled.Length > 0 ? GarbledLines.Twins(file, separator, layout.FirstLine) : [];
        Array.ForEach(garbled, column => column.RefuseLabelsWith(path, twins));
        var isGarbled = garbled.Length > 0 || layout.Preamble.Any(row => row.IsGarbled);
        return isGarbled ? content with { Notes = [LostLetters.Remedy, .. content.Notes] } : content;
    }

    /// <summary>The first rows, as each separator cuts them.</summary>
    public static List<(char? Separator, List<SampleRow> Rows)> Splits(InputFile file, string? encoding)
    {
        var (path, text) = (file.Path, Start(file, encoding, firstLine: 1).Text);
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

    /// <summary>The whole lines that the layout is worked out from, with empty lines in place of any before them.</summary>
    private static (string Text, Encoding Encoding) Start(InputFile file, string? encoding, int firstLine)
    {
        using var reader = file.Text(encoding);
        var skipped = 0;
        while (skipped + 1 < firstLine && reader.ReadLine() is not null)
        {
            skipped++;
        }

        var letters = new char[Math.Min(file.Length, Limits.SampleLetters)];
        var text = new string(letters, 0, reader.ReadBlock(letters));
        RequirePlainText(file.Path, text);

        var end = reader.EndOfStream ? text.Length : text.AsSpan().LastIndexOfAny('\r', '\n');
        return end >= 0
            ? (new string('\n', skipped) + text[..end], reader.CurrentEncoding)
            : throw new TableException(
                file.Path,
                firstLine,
                Invariant($"the line is longer than {Limits.SampleLetters >> 20} MiB. Is this a text table?")
            );
    }

    private static void RequirePlainText(string path, string text)
    {
        if (100 * text.TrimEnd('\0').Count(letter => letter <= '\b') > text.Length)
        {
            throw new TableException(
                path,
                "it is neither text nor an Excel workbook, unless it is UTF-16 without a byte-order mark. "
                    + "If so, give --encoding utf-16 or utf-16be (encoding in a script). If not, export it as CSV or .xlsx."
            );
        }

        if (text.AsSpan().TrimStart().StartsWith('<') && Markup().IsMatch(text))
        {
            throw new TableException(
                path,
                "it is HTML or XML, whatever its name ends in. Open it in Excel, and save it as .xlsx or CSV."
            );
        }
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
