using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace DDFracture.IO;

/// <summary>
/// Finds formulas that a program wrote without their values. The workbook reader shows them as empty cells, so this looks
/// at the sheet's XML.
/// </summary>
internal static class UnsavedFormulas
{
    /// <summary>The doubt, if the sheet has any.</summary>
    public static Doubt? In(ZipArchive workbook, string sheet)
    {
        if (EntryOf(workbook, sheet) is not { } entry)
        {
            return null;
        }

        var (count, first) = (0, "");
        using var reader = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                reader.Read();
            }
            else if (XNode.ReadFrom(reader) is XElement cell && IsUnsaved(cell))
            {
                first = count++ == 0 ? cell.Attribute("r")?.Value : first;
            }
        }

        return count == 0
            ? null
            : FileDoubt.FormulaWithoutValue.Raise(
                Invariant($"{count} cells, the first at {first}, hold formulas with no stored value, and so count as empty.")
            );
    }

    /// <summary>A formula that gives an empty text has stored it.</summary>
    private static bool IsUnsaved(XElement cell) =>
        cell.Element(cell.Name.Namespace + "f") is not null
        && cell.Element(cell.Name.Namespace + "v")?.Value is var value
        && (value is null || (value == "" && cell.Attribute("t")?.Value != "str"));

    private static ZipArchiveEntry? EntryOf(ZipArchive workbook, string sheet)
    {
        XElement? Find(string part, string attribute, string? value)
        {
            using var stream = workbook.GetEntry(part)?.Open();
            return stream is null
                ? null
                : XElement.Load(stream).Descendants().FirstOrDefault(each => each.Attribute(attribute)?.Value == value);
        }

        var id = Find("xl/workbook.xml", "name", sheet)?.Attributes().FirstOrDefault(each => each.Name.LocalName == "id")?.Value;
        var target = Find("xl/_rels/workbook.xml.rels", "Id", id)?.Attribute("Target")?.Value;
        return target is null ? null : workbook.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }
}
