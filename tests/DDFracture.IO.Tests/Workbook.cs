using System.IO.Compression;
using System.Xml.Linq;

namespace DDFracture.IO.Tests;

/// <summary>Writes the least .xlsx that a reader accepts.</summary>
internal static class Workbook
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static byte[] Of(params (string Name, object[][] Rows)[] sheets)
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
            foreach (var (i, sheet) in sheets.Index())
            {
                Add(
                    $"xl/sheet{i}.xml",
                    new(
                        Main + "worksheet",
                        new XElement(Main + "sheetData", sheet.Rows.Select(row => new XElement(Main + "row", row.Select(Cell))))
                    )
                );
            }
        }

        return bytes.ToArray();
    }

    private static XElement Cell(object value) =>
        value is string
            ? new(Main + "c", new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", value)))
            : new XElement(Main + "c", new XElement(Main + "v", value));
}
