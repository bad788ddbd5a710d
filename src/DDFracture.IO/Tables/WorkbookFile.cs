using System.IO.Compression;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace DDFracture.IO;

/// <summary>Reads the one sheet of a workbook that holds a table, or the one that is named.</summary>
internal static class WorkbookFile
{
    public static TableContent Read(string path, Stream stream, bool isZip, ReadOptions options)
    {
        try
        {
            if (isZip)
            {
                using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
                Limits.RequireSize(path, archive.Entries.Sum(entry => entry.Length));
            }

            stream.Position = 0;
            using var workbook = ExcelReaderFactory.CreateReader(stream);
            var (name, sample) = ChooseSheet(path, workbook, options.Sheet);
            var layout = new TableLayout(path, sample, separator: null, options);

            workbook.Reset();
            while (workbook.Name != name && workbook.NextResult()) { }

            using var rows = new SheetRows(workbook);
            return BodyReader.Read(path, rows, layout, $"Excel workbook, sheet '{name}'");
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException)
        {
            throw new TableException(
                path,
                $"it is not a readable Excel workbook ({error.Message}). Save it again as .xlsx or CSV.",
                error
            );
        }
    }

    private static (string Name, List<SampleRow> Sample) ChooseSheet(string path, IExcelDataReader workbook, string? wanted)
    {
        var sheets = new List<(string Name, List<SampleRow> Sample)>();
        do
        {
            using var rows = new SheetRows(workbook);
            sheets.Add((workbook.Name, SampleRow.Take(path, rows)));
        } while (workbook.NextResult());

        var matches = sheets.FindAll(sheet =>
            wanted is null
                ? sheets.Count == 1 || NumberBlock.Largest(sheet.Sample) is { Rows.Count: > 1, NumberColumns.Length: > 1 }
                : wanted.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)
        );
        var problem = wanted is null ? Invariant($"{matches.Count} of its sheets hold a table") : $"it has no sheet '{wanted}'";
        return matches is [var only]
            ? only
            : throw new TableException(
                path,
                $"{problem}. Choose among {string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'"))} with --sheet (sheet in a script)."
            );
    }
}
