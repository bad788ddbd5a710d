using System.IO.Compression;
using System.Xml;
using ExcelDataReader;

namespace DDFracture.IO;

/// <summary>Reads the one sheet of a workbook that holds a table, or the one that is named.</summary>
internal static class WorkbookFile
{
    private static ReadOnlySpan<byte> ZipStart => [(byte)'P', (byte)'K', 3, 4];

    private static ReadOnlySpan<byte> XlsStart => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Up to Excel 4, a sheet is a bare stream of records, of which the first names its version.</summary>
    private static readonly byte[][] BareStarts = [[9, 0, 4, 0], [9, 2, 6, 0], [9, 4, 6, 0]];

    /// <summary>A workbook is told from text by its first bytes, whatever its name ends in.</summary>
    public static bool Is(InputFile file) =>
        file.StartsWith(ZipStart) || file.StartsWith(XlsStart) || BareStarts.Any(start => file.StartsWith(start));

    public static TableContent Read(InputFile file, ReadOptions options) =>
        Open(file, (workbook, archive) =>
        {
            var path = file.Path;
            var sheet = ChooseSheet(path, workbook, options);
            Doubt? Unsaved() => archive is null ? null : UnsavedFormulas.In(archive, sheet.StoredName);
            if (NumberBlock.Largest(sheet.Sample) is null && Unsaved() is { } cause)
            {
                throw new TableException(path, cause.Body(Audience.Tool));
            }

            var layout = new TableLayout(path, sheet.Sample, separator: null, options);
            workbook.Reset();
            while (workbook.Name != sheet.StoredName && workbook.NextResult()) { }

            using var rows = new SheetRows(workbook, layout.Names);
            var content = BodyReader.Read(path, rows, layout, $"Excel workbook, sheet '{sheet.Name}'");
            var hasGaps =
                content.Notes.Count + content.Doubts.Count > 0
                || content.Columns.Any(column => column.Values.Contains(double.NaN));
            Doubt?[] doubts =
            [
                sheet.IsHidden && options.Sheet is null
                    ? FileDoubt.HiddenSheet.Raise($"The table is on the hidden sheet '{sheet.Name}', so it may be outdated.")
                    : null,
                hasGaps ? Unsaved() : null,
            ];
            string[] hidden = rows.HiddenLines is [var first, ..]
                ? [Invariant($"Skipped {rows.HiddenLines.Count} hidden or filtered row(s), the first on line {first}.")]
                : [];
            return content with
            {
                Notes = [.. content.Notes, .. hidden],
                Doubts = content.Doubts.And(doubts.Select(doubt => doubt?.About(path))),
            };
        });

    /// <summary>The first rows of each visible sheet.</summary>
    public static List<(char? Separator, List<SampleRow> Rows)> Splits(InputFile file) =>
        Open(file, (workbook, _) =>
            Sheets(file.Path, workbook, new(null, null, null, null, null))
                .Where(sheet => !sheet.IsHidden)
                .Select(sheet => ((char?)null, sheet.Sample))
                .ToList()
        );

    private static T Open<T>(InputFile file, Func<IExcelDataReader, ZipArchive?, T> read)
    {
        var (path, isZip) = (file.Path, file.StartsWith(ZipStart));
        var stream = file.Whole();
        var kind = "a readable Excel workbook";
        try
        {
            using var archive = isZip ? new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true) : null;
            Limits.RequireSize(path, archive?.Entries.Sum(entry => entry.Length) ?? 0);
            kind =
                archive?.GetEntry("xl/workbook.bin") is not null ? "supported, being a binary workbook (.xlsb)"
                : archive?.GetEntry("content.xml") is not null ? "supported, being an OpenDocument spreadsheet (.ods)"
                : kind;

            stream.Position = 0;
            using var workbook = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            return read(workbook, archive);
        }
        // On a damaged file the reader throws whatever its code runs into.
        catch (Exception error) when (error is not TableException)
        {
            throw new TableException(path, $"it is not {kind} ({error.Message}). Save it again as .xlsx or CSV.", error);
        }
    }

    private static List<Sheet> Sheets(string path, IExcelDataReader workbook, ReadOptions options)
    {
        var sheets = new List<Sheet>();
        do
        {
            using var rows = new SheetRows(workbook);
            var sheet = new Sheet(workbook.Name, workbook.VisibleState is "hidden" or "veryhidden", Sample: []);
            var isWanted = options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true;
            sheets.Add(isWanted ? sheet with { Sample = SampleRow.Take(path, rows, options.FirstSampledLine) } : sheet);
        } while (workbook.NextResult());

        return sheets;
    }

    private static Sheet ChooseSheet(string path, IExcelDataReader workbook, ReadOptions options)
    {
        var sheets = Sheets(path, workbook, options);
        var matches = sheets.FindAll(sheet =>
            options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)
            ?? (sheets.Count == 1 || NumberBlock.Largest(sheet.Sample) is { Rows.Count: > 1, NumberColumns.Length: > 1 })
        );
        if (matches.Exists(sheet => !sheet.IsHidden))
        {
            matches.RemoveAll(sheet => sheet.IsHidden);
        }

        var problem = options.Sheet is null
            ? Invariant($"{matches.Count} of its sheets hold a table")
            : $"it has no sheet '{options.Sheet}'";
        var names = sheets.Select(sheet => $"'{sheet.Name}'{(sheet.IsHidden ? " (hidden)" : "")}");
        return matches is [var only]
            ? only
            : throw new TableException(
                path,
                $"{problem}. Choose among {string.Join(", ", names)} with --sheet (sheet in a script)."
            );
    }

    private sealed record Sheet(string StoredName, bool IsHidden, List<SampleRow> Sample)
    {
        /// <summary>The reader decodes escapes such as _x005F_ in cells, but not in the names of sheets.</summary>
        public string Name => XmlConvert.DecodeName(StoredName);
    }
}
