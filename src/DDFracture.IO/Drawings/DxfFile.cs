using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>The records of an ASCII DXF file: its header, its tables, its blocks and the entities of its model.</summary>
internal sealed partial class DxfFile
{
    // From AutoCAD 2007 on, a drawing is UTF-8, whatever code page it names.
    private const string FirstInUtf8 = "AC1021";

    private readonly Dictionary<(string Type, string Name), DxfRecord> named = [];
    private readonly DxfRecord? header;

    public DxfFile(InputFile file)
    {
        var path = file.Path;
        var section = "";
        DxfRecord? block = null;
        foreach (var record in Records(path, TextOf(file)))
        {
            switch (record.Type)
            {
                case "SECTION":
                    section = record.Text(2) ?? "";
                    header = section == "HEADER" ? record : header;
                    break;
                case "ENDSEC":
                    section = "";
                    break;
                case "BLOCK" or "LAYER" or "LTYPE" or "DIMSTYLE":
                    Define(record);
                    block = record.Type == "BLOCK" ? record : null;
                    break;
                case "ENDBLK":
                    block = null;
                    break;
                default:
                    Add(record, section == "ENTITIES" ? Entities : block?.Children);
                    break;
            }
        }

        if (section == "ENTITIES")
        {
            throw new TableException(
                path,
                "it ends inside its entities, so a part of the drawing may be missing. Save it again."
            );
        }
    }

    public List<DxfRecord> Entities { get; } = [];

    /// <summary>A block, a layer, a line type or a dimension style; null if the file has none of that name.</summary>
    public DxfRecord? Named(string type, string? name) => named.GetValueOrDefault((type, (name ?? "").ToUpperInvariant()));

    /// <summary>A number of the header, such as $INSUNITS; null if it is not there.</summary>
    public double? Setting(string name)
    {
        var place = header?.Groups.IndexOf((9, name)) ?? -1;
        return place >= 0 && place + 1 < header!.Groups.Count ? header.Parse(header.Groups[place + 1].Value) : null;
    }

    private static string TextOf(InputFile file)
    {
        if (file.Length > Limits.TextBytes)
        {
            throw new TableException(file.Path, Invariant($"it is over {Limits.TextBytes >> 20} MiB."));
        }

        var text = file.Text(encoding: null).ReadToEnd();
        var isUtf8 = string.CompareOrdinal(Version().Match(text).Groups[1].Value, FirstInUtf8) >= 0;
        var named = int.TryParse(CodePage().Match(text).Groups[1].Value, out var page)
            ? CodePagesEncodingProvider.Instance.GetEncoding(page)
            : null;
        return isUtf8 || named is null ? text : file.Text(named.WebName).ReadToEnd();
    }

    [GeneratedRegex(@"\$ACADVER\s+1\s+(AC[0-9]{4})")]
    private static partial Regex Version();

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)([0-9]{3,4})", RegexOptions.IgnoreCase)]
    private static partial Regex CodePage();

    private static void Add(DxfRecord record, List<DxfRecord>? entities)
    {
        if (record.Type == "VERTEX" && entities is [.., { Type: "POLYLINE" } polyline])
        {
            polyline.Children.Add(record);
        }
        else if (record.Type != "SEQEND")
        {
            entities?.Add(record);
        }
    }

    private static List<DxfRecord> Records(string path, string text)
    {
        var lines = text.TrimEnd().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        var records = new List<DxfRecord>();
        for (var i = 0; i + 1 < lines.Length && records is not [.., { Type: "EOF" }]; i += 2)
        {
            if (!int.TryParse(lines[i], CultureInfo.InvariantCulture, out var code))
            {
                throw new TableException(
                    path,
                    i + 1,
                    "this is no ASCII DXF file. From a DWG or a binary DXF, save the drawing as ASCII DXF."
                );
            }

            if (code == 0)
            {
                records.Add(new(path, lines[i + 1], i + 2, []));
            }
            else if (records.Count > 0)
            {
                records[^1].Groups.Add((code, lines[i + 1]));
            }
        }

        return records;
    }

    private void Define(DxfRecord record)
    {
        var key = (record.Type, Name: (record.Text(2) ?? "").ToUpperInvariant());
        named[key] =
            LostLetters.IsGarbled(key.Name) && named.ContainsKey(key)
                ? throw record.Fault($"cannot be told from another: both read '{record.Text(2)}'.")
                : record;
    }
}
