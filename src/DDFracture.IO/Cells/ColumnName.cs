using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>A column's heading, taken apart.</summary>
/// <param name="Text">The heading as written.</param>
/// <param name="Stem">The heading without its unit.</param>
/// <param name="Unit">Its unit, from the heading or the unit row, known or not; empty if there is none.</param>
internal sealed partial record ColumnName(string Text, string Stem, string Unit)
{
    private const string Accented = "äöüéèêáàíóúñąćęłńśźż";
    private const string Plain = "aoueeeaaiounacelnszz";

    private static readonly string[] GaugeWords = ["cmod", "mouth", "gaugeopening", "clip"];

    // Words that say where or how a thing was measured, not what it is. Any other word ("peak", "rate") changes the meaning.
    private static readonly string[] Fillers =
    [
        "ch",
        "channel",
        "kanal",
        "axial",
        "standard",
        "frame",
        "machine",
        "crosshead",
        "actuator",
        "tensile",
        "compressive",
        "flexural",
        "flexure",
        "test",
        "running",
        "elapsed",
        "total",
        "measured",
        "applied",
        "actual",
        "primary",
        "composite",
        "measurement",
    ];

    /// <summary>
    /// A force in a heading without a unit, as in "Load cell 5 kN": a capacity, or a channel's number and its unit.
    /// </summary>
    public (double Size, string Unit)? Capacity { get; init; }

    /// <summary>Whether the name is that of a gauge at the crack's mouth.</summary>
    public bool IsMouthOpening => GaugeWords.Any(word => Fold(Stem).Contains(word, StringComparison.Ordinal));

    /// <summary>Whether it could as well name a gauge at the mouth as the load line.</summary>
    public bool IsCrackOpening =>
        !IsMouthOpening && (Fold(Stem) == "cod" || Fold(Stem).StartsWith("crackopening", StringComparison.Ordinal));

    /// <summary>Whether it names a crack that was worked out from the compliance.</summary>
    public bool IsEquivalentCrack => Fold(Stem) is "ae" or "aeq" || Fold(Stem).StartsWith("equivalent", StringComparison.Ordinal);

    public static ColumnName Parse(string heading, string unitCell = "")
    {
        var text = Tidy(heading);
        var rating = Rating().Match(text);
        if (rating is { Success: true, Index: > 0 })
        {
            var name = Parse(text.Remove(rating.Index, rating.Length), unitCell) with { Text = text };
            var size = double.Parse(rating.Groups["size"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            return name.Unit == "" ? name with { Capacity = (size, rating.Groups["unit"].Value) } : name;
        }

        var (stem, unit) = SplitUnit(text);
        unit = unit is "-" or "–" or "−" ? "" : unit;
        var cell = Tidy(unitCell);
        var stated = cell is ['(' or '[', .. var inner, ')' or ']'] ? inner.Trim() : cell;
        if (
            stated is "" or "-"
            || QuantityInfo.All.Any(info => info.Units.Factor(unit) is { } factor && factor == info.Units.Factor(stated))
        )
        {
            return new(text, stem, unit);
        }

        // Two units that disagree make an unknown one, which is refused when the column is used.
        return new(text, stem, UnitSet.IsAnyUnit(unit) ? $"{unit} or {stated}" : stated);
    }

    public static bool IsFiller(string word) =>
        word.All(char.IsAsciiDigit) || Fillers.Contains(Fold(word).TrimEnd("0123456789".ToCharArray()));

    /// <summary>Whether one of the name's words is one of a quantity's, as "Load" is in "Crack_Load".</summary>
    public bool Mentions(QuantityInfo info) =>
        (Unit == "" || info.Units.Factor(Unit) is not null)
        && Words()
            .Matches(Stem)
            .Select(word => Fold(word.Value))
            .Any(word => info.Words.Contains(word) || info.Symbols.Contains(word));

    /// <summary>Whether one of the name's words, folded, is among some.</summary>
    public bool HasWord(IEnumerable<string> words) =>
        Words().Matches(Text).Select(word => Fold(word.Value)).Intersect(words).Any();

    /// <summary>Lower case, without accents, spaces or punctuation.</summary>
    public static string Fold(string text) =>
        string.Concat(
            LostLetters
                .WithoutJoints(text)
                .ToLowerInvariant()
                .Replace("ß", "ss", StringComparison.Ordinal)
                .Replace('∆', 'δ')
                .Where(letter => char.IsLetterOrDigit(letter) || letter == LostLetters.Mark)
                .Select(letter => Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i ? Plain[i] : letter)
        );

    /// <summary>How well the name fits a quantity: 3 for our own name, 2 for a word, 1 for a symbol, 0 for not at all.</summary>
    public int Fit(QuantityInfo info)
    {
        if (Text.Equals(info.CsvName, StringComparison.OrdinalIgnoreCase))
        {
            return 3;
        }

        // A unit of another dimension rules the quantity out. An unknown one does not: it has to be refused, not ignored.
        if (info.Units.Factor(Unit) is null && UnitSet.IsAnyUnit(Unit))
        {
            return 0;
        }

        var whole = Fold(Stem);
        var essential = string.Concat(
            Words().Matches(Source().Replace(Stem, "")).Select(word => Fold(word.Value)).Where(word => !Fillers.Contains(word))
        );
        var isWord =
            info.Words.Contains(whole)
            || info.Words.Contains(essential)
            || Fillers.Any(filler =>
                whole.StartsWith(filler, StringComparison.Ordinal) && info.Words.Contains(whole[filler.Length..])
            );
        return isWord ? 2
            : info.Symbols.Contains(whole) ? 1
            : 0;
    }

    public bool IsRecognised() => QuantityInfo.All.Any(info => Fit(info) > 0);

    /// <summary>ASCII for the full-width forms that East Asian keyboards type, as in "Load（kN）".</summary>
    public static string HalfWidth(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter))
            : text;

    private static string Tidy(string text) => HalfWidth(Blanks().Replace(text, " ").Trim());

    private static (string Stem, string Unit) SplitUnit(string text)
    {
        // "Load (kN)", "load_kN", "Load / kN", "Kraft in kN": the longest tail that is a unit.
        foreach (Match gap in UnitGaps().Matches(text))
        {
            var tail = text[(gap.Index + gap.Length)..];
            var isUnit = gap.Index > 0 && !tail.StartsWith('-') && UnitSet.IsAnyUnit(tail) && !IsInsideBrackets(text, gap.Index);
            if (isUnit && !(Fold(tail) == "min" && IsLeastValue(text)))
            {
                return (text[..gap.Index], tail.EndsWith(']') || tail.Count(')') > tail.Count('(') ? tail[..^1].Trim() : tail);
            }
        }

        // "Load [kN] cell 2", or a unit that we do not know.
        var brackets = Bracketed().Matches(text);
        return
            (brackets.FirstOrDefault(match => UnitSet.IsAnyUnit(match.Value)) ?? brackets.LastOrDefault()) is { Index: > 0 } unit
            ? (text.Remove(unit.Index, unit.Length).Trim(), unit.Value[1..^1].Trim())
            : (text, "");
    }

    /// <summary>In "P_min" the last word is no minute.</summary>
    private static bool IsLeastValue(string text) =>
        QuantityInfo.Of(Quantity.MinLoad).Words.Contains(Fold(text))
        || QuantityInfo.Of(Quantity.MinStress).Words.Contains(Fold(text));

    private static bool IsInsideBrackets(string text, int index) =>
        text.AsSpan(0, index).CountAny('(', '[') > text.AsSpan(0, index).CountAny(')', ']');

    [GeneratedRegex(
        @"[ _]*(?<open>[(\[])?(?<![\p{L}0-9.,])(?<size>[0-9]+([.,][0-9]+)?) ?(?<unit>[kK]N|MN|daN|N|lbf?|kips?|kgf)(?![\p{L}/])(?(open)[)\]]|(?![)\]]))"
    )]
    private static partial Regex Rating();

    /// <summary>Where a controller says that a channel comes from: C_2_Kraft, Force(Linear:Load), Strain (Strain 1).</summary>
    [GeneratedRegex(@"^C_[0-9]+_|\(.*:(Digital )?(Load|Force|Position|Displacement|Strain)\)$|\(Strain [0-9]\)$")]
    private static partial Regex Source();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"[ _]in[ _](?=.)|[ _/,:.\-]*[(\[{]|[ _/,:.\-]+", RegexOptions.IgnoreCase)]
    private static partial Regex UnitGaps();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\p{Lu}?([\p{Ll}\p{M}]|\uFFFD(?!\p{Lu}))+|[\p{Lu}\p{M}\uFFFD]+(?!\p{Ll})|[\p{L}\uFFFD]")]
    private static partial Regex Words();
}
