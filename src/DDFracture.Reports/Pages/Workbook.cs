using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace DDFracture.Reports;

/// <summary>
/// A report's tables, one sheet each, and then its warnings and its text. Numbers are exact, and text is stored as text.
/// </summary>
internal static partial class Workbook
{
    // The limits of the format.
    private const int MostRows = 1_048_575;
    private const int LongestName = 31;
    private const int LongestText = 32_767;

    // The writer is asynchronous, and must not wait on a caller's synchronisation context.
    public static void Write(Stream stream, string title, IReadOnlyList<Block> blocks, ReportWarnings warnings) =>
        Task.Run(() => WriteAsync(stream, Tables(title, blocks, warnings))).GetAwaiter().GetResult();

    private static IEnumerable<TableBlock> Tables(string title, IReadOnlyList<Block> blocks, ReportWarnings warnings) =>
        [
            .. blocks.OfType<TableBlock>(),
            new(
                "Warnings",
                ["Warning", "Side", "Code", "Accepted"],
                [.. Rows(warnings.Open, accepted: "no"), .. Rows(warnings.Accepted, accepted: "yes")]
            ),
            new("Text", [title], [.. blocks.Select(TextOf).OfType<string>().Select(text => new object[] { text })]),
            .. Details([.. blocks.OfType<DetailBlock>()]),
        ];

    /// <summary>A sheet's name is short, so its caption is kept among the text.</summary>
    private static string? TextOf(Block block) =>
        block switch
        {
            TextBlock paragraph => paragraph.Text,
            HeadingBlock heading => heading.Text,
            TableBlock table when table.Sheet != table.Caption => $"Sheet {table.Sheet}: {table.Caption}",
            _ => null,
        };

    private static TableBlock[] Details(List<DetailBlock> details) =>
        details.Count == 0
            ? []
            : [new("Details", ["Detail", "Value"], [.. details.Select(detail => new object[] { detail.Name, detail.Value })])];

    private static IEnumerable<object[]> Rows(IEnumerable<Doubt> doubts, string accepted) =>
        doubts
            .OrderBy(doubt => doubt.Risk)
            .Select(doubt =>
                new object[] { doubt.WordedFor(Audience.Customer), ReportWarnings.Side(doubt.Risk), doubt.Code, accepted }
            );

    private static async Task WriteAsync(Stream stream, IEnumerable<TableBlock> tables)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        var (bold, names) = (
            book.AddStyle(new Style { Font = { Bold = true } }),
            new HashSet<string>(["History"], StringComparer.OrdinalIgnoreCase)
        );
        foreach (
            var (table, rows) in tables.SelectMany(
                table => table.Rows.Chunk(MostRows).DefaultIfEmpty([]),
                (table, rows) => (table, rows)
            )
        )
        {
            var options = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (column, name) in table.Header.Index())
            {
                options.Column(column + 1).Width = Math.Clamp(
                    rows.Take(100).Select(row => (row[column] as string)?.Length ?? 0).Append(name.Length).Max() + 2,
                    12,
                    100
                );
            }

            await book.StartWorksheetAsync(FreeName(table.Sheet, names), options);
            await book.AddHeaderRowAsync(Array.ConvertAll(table.Header, Storable), bold);
            foreach (var row in rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, Cell));
            }
        }

        await book.FinishAsync();
    }

    private static DataCell Cell(object value) =>
        value switch
        {
            string text => new(Storable(text)),
            double number when double.IsFinite(number) => new(number),
            double.NaN => default,
            _ => new(Invariant($"{value}")),
        };

    /// <summary>
    /// A text that a cell can hold: no longer than its limit, and with a mark for each character that XML forbids.
    /// </summary>
    private static string Storable(string text)
    {
        var stored = new StringBuilder();
        foreach (var letter in text.EnumerateRunes())
        {
            if (stored.Length + letter.Utf16SequenceLength > LongestText)
            {
                break;
            }

            stored.Append(!letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value) ? letter : Rune.ReplacementChar);
        }

        return Escaped(stored.ToString());
    }

    /// <summary>A reader takes _x0041_ for an A, unless its first underscore is itself written in that way.</summary>
    private static string Escaped(string text) => StartOfEscape().Replace(text, "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();

    private static string FreeName(string caption, HashSet<string> taken)
    {
        static bool IsAllowed(char letter) =>
            XmlConvert.IsXmlChar(letter) && !char.IsControl(letter) && !@"[]:*?/\'".Contains(letter, StringComparison.Ordinal);

        var plain = string.Concat(caption.Select(letter => IsAllowed(letter) ? letter : ' ')).Trim();
        var stem = plain == "" ? "Table" : plain;
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => number == 1 ? "" : Invariant($" {number}"))
            .Select(suffix => Cut(stem, LongestName - suffix.Length) + suffix)
            .First(taken.Add);
    }

    /// <summary>As much of a name as fits, escaped. The writer counts the letters of the escapes too.</summary>
    private static string Cut(string name, int room) =>
        Enumerable
            .Range(1, Math.Min(name.Length, room))
            .Select(length => Escaped(name[..length]))
            .Last(escaped => escaped.Length <= room);
}
