using System.Globalization;

namespace DDFracture.IO;

/// <summary>The command-line options for reading a table, shared by <c>ddfracture inspect</c> and scripts.</summary>
internal static class TableOptions
{
    public static IReadOnlyList<(string Name, string Placeholder, string Help)> All { get; } =
    [
        .. QuantityInfo.All.Select(ColumnOption),
        ("--decimal", "MARK", "point or comma"),
        ("--separator", "NAME", "comma, semicolon, tab, bar or space"),
        ("--encoding", "NAME", "such as windows-1250"),
        ("--header-line", "LINE", "the line of the column names; 0 for none"),
        ("--sheet", "NAME", "the sheet of a workbook"),
        ("--without-column", "COLUMN", "a column to leave out, by name or number; several with | between them"),
    ];

    public static IReadOnlyList<(string Name, string Placeholder, string Help)> OfGrowth { get; } =
    [.. QuantityInfo.OfGrowth.Select(ColumnOption)];

    /// <summary>Those that say how a lab writes text, and so hold for all its files.</summary>
    public static IReadOnlyList<string> OfText { get; } = ["--decimal", "--separator", "--encoding"];

    public static (string Name, string Placeholder, string Help) Of(Quantity quantity) => ColumnOption(QuantityInfo.Of(quantity));

    public static Table Read(string path, Func<string, string?> valueOf)
    {
        var table = Table.Read(
            path,
            decimalMark: Character("--decimal", valueOf, [("point", '.'), ("comma", ',')]),
            separator: Character("--separator", valueOf, Separators.Named),
            encoding: valueOf("--encoding"),
            headerLine: valueOf("--header-line") is { } line ? LineNumber(line) : null,
            sheet: valueOf("--sheet")
        );
        table = (valueOf("--without-column")?.Split('|') ?? []).Aggregate(table, (rest, column) => rest.WithoutColumn(column));
        return QuantityInfo.OfEveryTest.Aggregate(table, (chosen, info) =>
            valueOf(info.Option) is { } choice ? Choose(chosen, info.Quantity, choice) : chosen
        );
    }

    private static (string, string, string) ColumnOption(QuantityInfo info) =>
        (info.Option, "COLUMN[:UNIT]", $"the {info.Noun} column, by name or number");

    private static Table Choose(Table table, Quantity quantity, string choice) =>
        choice.LastIndexOf(':') switch
        {
            var colon when colon < 0 || table.ColumnNames.Contains(choice) => table.WithColumn(quantity, choice),
            0 => table.WithUnit(quantity, choice[1..]),
            var colon => table.WithColumn(quantity, choice[..colon], choice[(colon + 1)..]),
        };

    private static int LineNumber(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var line)
            ? line
            : throw new UsageException($"--header-line takes a line number, not '{text}'.");

    private static char? Character(
        string option,
        Func<string, string?> valueOf,
        IReadOnlyList<(string Name, char Mark)> choices
    ) =>
        valueOf(option) is not { } text
            ? null
            : choices
                .Where(choice => choice.Name == text || choice.Mark.ToString() == text)
                .Select(choice => (char?)choice.Mark)
                .FirstOrDefault()
                ?? throw new UsageException(
                    $"{option} takes {string.Join(", ", choices.Select(choice => choice.Name))}, not '{text}'."
                );
}
