using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;
using csFastFloat;

namespace DDFracture.IO;

internal enum CellKind
{
    /// <summary>Empty, or a marker such as NaN or n/a.</summary>
    Blank,
    Number,
    Text,
}

/// <summary>Reads cells as numbers with one decimal mark.</summary>
/// <param name="DecimalMark">Point or comma.</param>
/// <param name="IsStated">Whether the user gave the mark. Only then is "1,234" beside decimal points taken for 1234.</param>
internal readonly partial record struct NumberFormat(char DecimalMark, bool IsStated)
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Markers = FrozenSet
        .Create(
            StringComparer.OrdinalIgnoreCase,
            "nan",
            "-nan",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#nv",
            "null",
            "none",
            "-",
            "--",
            "---",
            "–",
            "—",
            "\uFFFD", // Either dash, from a Windows code page.
            "#div/0!",
            "#value!",
            "#wert!",
            "#num!",
            "#zahl!",
            "#ref!",
            "#bezug!",
            "#name?",
            "#null!",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity",
            "∞",
            "-∞",
            "1.#inf",
            "-1.#inf",
            "1.#qnan",
            "-1.#ind"
        )
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static NumberFormat Point => new('.', IsStated: false);

    public static NumberFormat Comma => new(',', IsStated: false);

    /// <summary>What a cell is under either decimal mark.</summary>
    public static CellKind KindOf(string cell) =>
        Point.Read(cell, out _) is var kind and not CellKind.Text ? kind : Comma.Read(cell, out _);

    /// <summary>Whether a cell such as "1,234" or "1.234" could as well be a decimal as a thousand.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> cell) => OneGroup().IsMatch(cell);

    public CellKind Read(ReadOnlySpan<char> cell, out double value)
    {
        if (TryPlain(cell, out value))
        {
            return CellKind.Number;
        }

        value = double.NaN;
        return cell.IsEmpty || Markers.Contains(cell) ? CellKind.Blank
            : !char.IsLetter(cell[0]) && TryDressed(cell, ref value) ? CellKind.Number
            : CellKind.Text;
    }

    public bool TryPlain(ReadOnlySpan<char> cell, out double value)
    {
        value = 0;
        return !cell.IsEmpty
            && (char.IsAsciiDigit(cell[^1]) || (cell[^1] == DecimalMark && cell.Length > 1))
            && FastDoubleParser.TryParseDouble(cell, out var used, out value, NumberStyles.Float, DecimalMark)
            && used == cell.Length
            && double.IsFinite(value);
    }

    [GeneratedRegex(@"^[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(
        @"^[+\-−]?[1-9][0-9]{0,2}(?<group>[.,'’ \u00A0\u202F\u2009\uFFFD])[0-9]{3}(\k<group>[0-9]{3})*([.,][0-9]+)?$"
    )]
    private static partial Regex Grouped();

    /// <summary>With decimal points, a sign that was lost from a whole number is as likely a dash as a separator.</summary>
    private bool MayBeOtherSign(char group, string text) =>
        group == LostLetters.Mark && DecimalMark == '.' && !text.Contains('.', StringComparison.Ordinal);

    /// <summary>Thousands separators, a typographic minus, full-width digits, or Fortran's D exponent.</summary>
    private bool TryDressed(ReadOnlySpan<char> cell, ref double value)
    {
        var text = ColumnName.HalfWidth(cell.ToString()).Replace('−', '-').Replace('D', 'e');
        if (
            Grouped().Match(text) is { Success: true } match
            && match.Groups["group"].Value is var group
            && group[0] != DecimalMark
            && !MayBeOtherSign(group[0], text)
        )
        {
            text = IsStated || !IsAmbiguous(text) ? text.Replace(group, "", StringComparison.Ordinal) : "";
        }

        var isNumber = TryPlain(text, out var number);
        value = isNumber ? number : value;
        return isNumber;
    }
}
