using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>The records of an ASCII DXF file: its header, its tables, its blocks and the entities of its model.</summary>
internal sealed partial class DxfFile
{
    public const int MostCurves = 200_000;

    // From AutoCAD 2007 on, a drawing is UTF-8, whatever code page it names.
    private const string FirstInUtf8 = "AC1021";

    private readonly Dictionary<(string Type, string Name), DxfRecord> named = [];
    private readonly Dictionary<string, DxfRecord> objects = [];
    private readonly DxfRecord? header;

    public DxfFile(InputFile file)
    {
        var path = file.Path;
        var section = "";
        DxfRecord? block = null;
        using var text = file.Text(EncodingOf(file), isLastPass: true);
        foreach (var record in Records(path, text))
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
                case "DICTIONARY" or "SPATIAL_FILTER" or "XRECORD":
                    objects[record.Text(5) ?? ""] = record;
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
    public double? Setting(string name) => header?.After(9, name) is { } value ? header.Parse(value) : null;

    /// <summary>The object that a record keeps under some names, one in the other; null if it has none.</summary>
    public DxfRecord? Extension(DxfRecord owner, params string[] names)
    {
        DxfRecord? Object(string? handle) => handle is null ? null : objects.GetValueOrDefault(handle);

        return names.Aggregate(Object(owner.After(102, "{ACAD_XDICTIONARY")), (outer, name) => Object(outer?.After(3, name)));
    }

    public static TableException TooLarge(DxfRecord last) =>
        last.Fault(Invariant($"takes the drawing past the limit of {MostCurves:N0} curves. Export the part alone."));

    /// <summary>The code page that the header names; null for UTF-8.</summary>
    private static string? EncodingOf(InputFile file)
    {
        if (file.Length > Limits.TextBytes)
        {
            throw new TableException(file.Path, Invariant($"it is over {Limits.TextBytes >> 20} MiB."));
        }

        using var text = file.Text(encoding: null);
        var first = Records(file.Path, text).FirstOrDefault();
        var isUtf8 = string.CompareOrdinal(first?.After(9, "$ACADVER"), FirstInUtf8) >= 0;
        return !isUtf8 && int.TryParse(CodePage().Match(first?.After(9, "$DWGCODEPAGE") ?? "").Groups[1].Value, out var page)
            ? CodePagesEncodingProvider.Instance.GetEncoding(page)?.WebName
            : null;
    }

    [GeneratedRegex("^(?:ANSI_|DOS)([0-9]{3,4})", RegexOptions.IgnoreCase)]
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

    /// <summary>The curves are counted as they come, so that a file with too many is not read to its end.</summary>
    private static IEnumerable<DxfRecord> Records(string path, TextReader text)
    {
        var (record, curves) = ((DxfRecord?)null, 0);
        for (var line = 1; record?.Type != "EOF" && Group(path, text, line) is var (code, value); line += 2)
        {
            if (code != 0)
            {
                record?.Groups.Add((code, value));
                curves += record is not null && DxfCurves.StartsCurve(record.Type, code) ? 1 : 0;
                if (curves > MostCurves)
                {
                    throw TooLarge(record!);
                }

                continue;
            }

            if (record is not null)
            {
                yield return record;
            }

            record = new(path, value, line + 1, []);
        }

        if (record is not null)
        {
            yield return record;
        }
    }

    /// <summary>The next code with its value; null at the end.</summary>
    private static (int Code, string Value)? Group(string path, TextReader text, int line)
    {
        var (first, value) = (text.ReadLine(), text.ReadLine());
        if (value is null || (string.IsNullOrWhiteSpace(first) && string.IsNullOrWhiteSpace(value)))
        {
            return null;
        }

        const string Problem = "this is no ASCII DXF file. From a DWG or a binary DXF, save the drawing as ASCII DXF.";
        return int.TryParse(first, CultureInfo.InvariantCulture, out var code)
            ? (code, value.Trim())
            : throw new TableException(path, line, Problem);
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
