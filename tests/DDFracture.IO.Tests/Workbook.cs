using System.IO.Compression;
using System.Xml.Linq;

namespace DDFracture.IO.Tests;

/// <summary>Writes the least .xlsx that a reader accepts.</summary>
internal static class Workbook
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>The built-in formats 0.00% and h:mm:ss follow the general one.</summary>
    private static readonly int[] Formats = [0, 10, 21];

    public static byte[] Of(params (string Name, object[][] Rows)[] sheets) => Of(new Looks(), sheets);

    public static object Percent(double fraction) => (fraction, 1);

    public static object Hours(double hours) => (hours / 24, 2);

    public static byte[] Of(Looks looks, params (string Name, object[][] Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string path, XElement root)
            {
                using var entry = zip.CreateEntry(path).Open();
                root.Save(entry);
            }

            Add(
                "xl/workbook.xml",
                new(
                    Main + "workbook",
                    new XElement(Main + "workbookPr", new XAttribute("date1904", looks.StartsIn1904 ? 1 : 0)),
                    new XElement(
                        Main + "sheets",
                        sheets.Select(
                            (sheet, i) =>
                                new XElement(
                                    Main + "sheet",
                                    new XAttribute("name", sheet.Name),
                                    new XAttribute("sheetId", i + 1),
                                    new XAttribute(Links + "id", $"r{i}")
                                )
                        )
                    )
                )
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                new(
                    Package + "Relationships",
                    new XElement(
                        Package + "Relationship",
                        new XAttribute("Id", "styles"),
                        new XAttribute("Type", $"{Links}/styles"),
                        new XAttribute("Target", "styles.xml")
                    ),
                    sheets.Select(
                        (_, i) =>
                            new XElement(
                                Package + "Relationship",
                                new XAttribute("Id", $"r{i}"),
                                new XAttribute("Type", $"{Links}/worksheet"),
                                new XAttribute("Target", $"sheet{i}.xml")
                            )
                    )
                )
            );
            var formats = Formats.Select(format => new XElement(Main + "xf", new XAttribute("numFmtId", format)));
            Add("xl/styles.xml", new(Main + "styleSheet", new XElement(Main + "cellXfs", formats)));
            foreach (var (i, sheet) in sheets.Index())
            {
                Add($"xl/sheet{i}.xml", Sheet(sheet.Rows, looks));
            }
        }

        return bytes.ToArray();
    }

    private static XElement Sheet(object[][] rows, Looks looks)
    {
        XElement Row(object[] cells, int index) =>
            new(Main + "row", new XAttribute("hidden", looks.HiddenLines.Contains(index + 1) ? 1 : 0), cells.Select(Cell));

        var merges = looks.Merges.Select(range => new XElement(Main + "mergeCell", new XAttribute("ref", range)));
        return new(
            Main + "worksheet",
            new XElement(Main + "sheetData", rows.Select(Row)),
            new XElement(Main + "mergeCells", merges)
        );
    }

    private static XElement Cell(object value) =>
        value switch
        {
            string => new(
                Main + "c",
                new XAttribute("t", "inlineStr"),
                new XElement(Main + "is", new XElement(Main + "t", value))
            ),
            (double number, int style) => new(Main + "c", new XAttribute("s", style), new XElement(Main + "v", number)),
            _ => new(Main + "c", new XElement(Main + "v", value)),
        };

    internal sealed record Looks
    {
        public int[] HiddenLines { get; init; } = [];

        public string[] Merges { get; init; } = [];

        public bool StartsIn1904 { get; init; }
    }
}
