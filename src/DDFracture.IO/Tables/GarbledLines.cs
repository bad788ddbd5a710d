using System.Text;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Holds text that lost letters against the file's bytes, where a wrong letter would change a number.</summary>
internal static partial class GarbledLines
{
    /// <summary>Refuses a sign that was put back into a unit, if the file has another there: J/m³ is not J/m².</summary>
    public static void RequireSigns(InputFile file, params IEnumerable<SampleRow?> headings)
    {
        foreach (var row in headings.OfType<SampleRow>().Where(row => row.HasLostLetters))
        {
            var raw = file.RawLines().ElementAtOrDefault(row.Line - 1) ?? "";
            if (LostLetters.Signs.Any(sign => AsRead(raw).Count(sign) > raw.Count(sign)))
            {
                throw new TableException(file.Path, row.Line, $"a unit has a sign, {LostLetters.Mark}, that cannot be told.");
            }
        }
    }

    /// <summary>
    /// Refuses a sign that was taken for a hard blank between thousands or for a dash, if the file has another there: the ± of
    /// 950±100, or the Ø that starts a row of means.
    /// </summary>
    public static void RequireNumbers(InputFile file, int firstLine)
    {
        foreach (var (index, raw) in file.RawLines().Index().Skip(firstLine - 1))
        {
            if (OtherSign().IsMatch(raw))
            {
                throw new TableException(file.Path, index + 1, $"a sign among its numbers, {LostLetters.Mark}, cannot be told.");
            }
        }
    }

    /// <summary>The texts that stand for several, as that of both "Probe ä" and "Probe ö" does.</summary>
    public static List<string> Twins(InputFile file, char separator, int firstLine) =>
        [
            .. CellsBeyondAscii(file.RawLines().Skip(firstLine - 1), separator)
                .GroupBy(cell => Column.Plain(AsRead(cell)), BytesBeyondAscii)
                .Where(same => LostLetters.IsGarbled(same.Key) && same.Distinct().Count() > 1)
                .Select(same => same.Key),
        ];

    public static TableException Refusal(string path, string twin) =>
        new(path, $"'{twin}' cannot be told from another label.");

    /// <summary>A label may repeat in a million rows, so only a new one is copied.</summary>
    private static HashSet<string> CellsBeyondAscii(IEnumerable<string> lines, char separator)
    {
        var cells = new HashSet<string>();
        var lookup = cells.GetAlternateLookup<ReadOnlySpan<char>>();
        var gaps = separator == Separators.Space ? " \t" : $"{separator}";
        foreach (var line in lines)
        {
            foreach (var range in line.AsSpan().SplitAny(gaps))
            {
                var cell = line.AsSpan(range).Trim(" \t\"");
                if (!Ascii.IsValid(cell))
                {
                    lookup.Add(cell);
                }
            }
        }

        return cells;
    }

    private static string BytesBeyondAscii(string raw) => string.Concat(raw.Where(letter => !char.IsAscii(letter)));

    private static string AsRead(string raw) => LostLetters.Restore(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(raw)));

    // In every Windows code page, A0 is the hard blank, 92 the apostrophe, and 96 and 97 are the dashes.
    [GeneratedRegex(@"[0-9][\x80-\xFF-[\xA0\x92]][0-9]{3}|^""?[\x80-\xFF-[\x96\x97\xA0]]""?[;,\t |]")]
    private static partial Regex OtherSign();
}
