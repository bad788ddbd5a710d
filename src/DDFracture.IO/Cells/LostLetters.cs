using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>
/// Read as UTF-8, a file in a Windows code page loses each letter beyond ASCII to U+FFFD. In a word or a unit that we know, the
/// letter is put back. Anywhere else the mark stays, and counts as a letter: ΔP must not pass for P.
/// </summary>
internal static partial class LostLetters
{
    public const char Mark = '\uFFFD';

    public const string Remedy =
        "Letters that show as \uFFFD are not UTF-8. Save the file as UTF-8, or give a table's encoding, "
        + "as in --encoding windows-1252 (encoding in a script).";

    /// <summary>The signs that are put back into units. Each is the same byte in every code page that has it.</summary>
    public const string Signs = "µ²½·";

    // The parts of known names that are not ASCII.
    private static readonly string[] Words = (
        "prüfkraft prüfzeit prüfer rißlänge länge öffnung zähigkeit intensität verhältnis häufigkeit gültig stützweite "
        + "déplacement déformation unité extensión deformación tensión obciążenie siła długość pęknięcia young’s"
    ).Split(' ');

    private static readonly Lazy<Regex> AnyWord = new(() =>
        new(string.Join('|', Words.Select(Garbled)), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
    );

    public static bool IsGarbled(string text) => text.Contains(Mark, StringComparison.Ordinal);

    public static string Restore(string text)
    {
        if (!IsGarbled(text))
        {
            return text;
        }

        text = AnyWord.Value.Replace(text, Spelled);
        text = Half().Replace(text, "½");
        text = Times().Replace(text, "·");
        text = Squared().Replace(text, "²");
        text = Micro().Replace(text, "µ");
        return BlankBeforeUnit().Replace(text, " ");
    }

    /// <summary>Between words, a mark was a hard blank or a dash. A name that lacks a real letter there fits nothing.</summary>
    public static string WithoutJoints(string text) => IsGarbled(text) ? Joint().Replace(text, "") : text;

    /// <summary>Whether garbled text may have been some other. Up to three bytes may have become one character.</summary>
    public static bool MayBe(string garbled, string wanted)
    {
        var pattern = BeyondAscii()
            .Replace(Regex.Escape(garbled), run => Invariant($@"\P{{IsBasicLatin}}{{{run.Length},{3 * run.Length}}}"));
        return IsGarbled(garbled) && Regex.IsMatch(wanted, $"^{pattern}$", RegexOptions.IgnoreCase);
    }

    private static string Garbled(string word) => string.Concat(word.Select(letter => char.IsAscii(letter) ? letter : Mark));

    private static string Spelled(Match found)
    {
        var word = Words.First(word => Garbled(word).Equals(found.Value, StringComparison.OrdinalIgnoreCase));
        var cased = found.Value.Any(char.IsLower) ? word : word.ToUpperInvariant();
        return string.Concat(found.Value.Zip(cased, (read, known) => read == Mark ? known : read));
    }

    [GeneratedRegex(@"(?<=(Pa|ksi|psi)[ *.\-\uFFFD]?(mm|cm|m|in)\^?)\uFFFD", RegexOptions.IgnoreCase)]
    private static partial Regex Half();

    [GeneratedRegex(@"(?<=Pa|ksi|psi|J|in)\uFFFD(?=(mm|cm|m|in)[½^\-01]|lbf?/|sqrt|root)", RegexOptions.IgnoreCase)]
    private static partial Regex Times();

    [GeneratedRegex(@"(?<=(N|J|lbf?) ?/ ?(mm|m|in))\uFFFD(?![\p{L}\uFFFD])", RegexOptions.IgnoreCase)]
    private static partial Regex Squared();

    [GeneratedRegex(@"(?<![\p{L}0-9\uFFFD])\uFFFD(?=(m|in|strain)(?![\p{L}\uFFFD]))", RegexOptions.IgnoreCase)]
    private static partial Regex Micro();

    [GeneratedRegex(@"(?<=\p{L}{3})\uFFFD(?=[(\[])")]
    private static partial Regex BlankBeforeUnit();

    [GeneratedRegex(@"(?<=\p{L})\uFFFD(?=\p{L}{3})")]
    private static partial Regex Joint();

    [GeneratedRegex(@"\P{IsBasicLatin}+")]
    private static partial Regex BeyondAscii();
}
