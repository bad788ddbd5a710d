using System.Text;
using System.Text.Unicode;

namespace DDFracture.IO;

internal static class Encodings
{
    static Encodings() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Makes the legacy code pages known, which workbooks need too.</summary>
    public static void Register() { }

    /// <summary>A whole file's text, in the likeliest encoding.</summary>
    public static string Decode(string path, byte[] content) =>
        Candidates(path, content, isWhole: true, stated: null)[0].GetString(content).TrimStart('\uFEFF');

    /// <summary>The encodings that a file's first bytes allow, likeliest first.</summary>
    public static Encoding[] Candidates(string path, byte[] head, bool isWhole, string? stated) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => [Encoding.UTF32],
            [0xFF, 0xFE, ..] => [Encoding.Unicode],
            [0xFE, 0xFF, ..] => [Encoding.BigEndianUnicode],
            [0xEF, 0xBB, 0xBF, ..] => [Encoding.UTF8],
            _ when stated is not null => [Named(path, stated)],

            // Digits in UTF-16 have a zero for every other byte.
            _ when HasZeros(head, offset: 1) && !HasZeros(head, offset: 0) => [Encoding.Unicode],
            _ when HasZeros(head, offset: 0) && !HasZeros(head, offset: 1) => [Encoding.BigEndianUnicode],
            _ when Utf8.IsValid(isWhole ? head : head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1)) =>
            [
                Encoding.UTF8,
            ],
            _ when IsMostlyUtf8(head) => [Encoding.UTF8, Encoding.GetEncoding(1252), Encoding.GetEncoding(1250)],
            _ => [Encoding.GetEncoding(1252), Encoding.GetEncoding(1250)],
        };

    /// <summary>Legacy text almost never forms a valid sequence, so one that does is UTF-8 with stray bytes in it.</summary>
    private static bool IsMostlyUtf8(byte[] head) =>
        Encoding.UTF8.GetString(head).Any(letter => letter is > '\x7F' and not '\uFFFD');

    private static bool HasZeros(byte[] head, int offset)
    {
        var pairs = Math.Min(head.Length / 2, 2000);
        return 2 * Enumerable.Range(0, pairs).Count(pair => head[2 * pair + offset] == 0) > pairs;
    }

    private static Encoding Named(string path, string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new TableException(
                path,
                $"there is no encoding '{name}'. Use a name such as utf-8, utf-16 or windows-1250.",
                error
            );
        }
    }
}
