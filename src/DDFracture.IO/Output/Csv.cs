using System.Buffers;
using System.Globalization;

namespace DDFracture.IO;

/// <summary>Writes CSV the same way everywhere: UTF-8, commas, decimal points, line feeds, and every digit of a number.</summary>
public static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>
    /// Writes a table of your own, whole or not at all, and returns the file's full path. NaN becomes an empty cell. Text
    /// that a spreadsheet would run as a formula gets a leading apostrophe.
    /// </summary>
    /// <param name="path">A relative path lands in the output folder.</param>
    /// <param name="header">The column names.</param>
    /// <param name="rows">Numbers and text; as many in each row as there are names.</param>
    /// <exception cref="ArgumentException">A row has another number of cells than the header.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static string Save(string path, IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows) =>
        RunContext.Current.Files.Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            Write(writer, Guard.NotEmpty(header), Guard.NotNull(rows));
        });

    internal static void Write(TextWriter writer, IReadOnlyList<string> header, IEnumerable<IEnumerable<object>> rows)
    {
        foreach (var (index, row) in rows.Prepend(header).Index())
        {
            string[] cells = [.. row.Select(Cell)];
            if (cells.Length != header.Count)
            {
                throw new ArgumentException(
                    Invariant($"Row {index} has {cells.Length} cells, but the header has {header.Count}."),
                    nameof(rows)
                );
            }

            writer.Write(string.Join(',', cells));
            writer.Write('\n');
        }
    }

    private static string Cell(object? value) =>
        value switch
        {
            null or double.NaN or float.NaN => "",
            double or float or decimal or int or long or short => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            IDoubted result => Text(Counted(result)),
            _ => Text(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static string Counted(IDoubted result)
    {
        RunContext.Current.Warn(result.Doubts);
        return Invariant($"{result}");
    }

    private static string Text(string text)
    {
        var inert = text is ['\t' or '\r', ..] || text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return !inert.AsSpan().ContainsAny(NeedQuotes) ? inert : $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
