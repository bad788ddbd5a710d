namespace DDFracture.IO;

internal static class Separators
{
    /// <summary>Stands for any run of blanks.</summary>
    public const char Space = ' ';

    /// <summary>In the order of trust: the later ones also occur inside numbers and text.</summary>
    public static IReadOnlyList<(string Name, char Mark)> Named { get; } =
    [("tab", '\t'), ("semicolon", ';'), ("bar", '|'), ("comma", ','), ("space", Space)];

    public static string NameOf(char separator) => Named.First(named => named.Mark == separator).Name;

    public static RowSource Split(string path, TextReader text, char separator) =>
        separator == Space ? new SpacedRows(text) : new DelimitedRows(path, text, separator);
}
