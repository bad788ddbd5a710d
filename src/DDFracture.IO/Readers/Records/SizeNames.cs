namespace DDFracture.IO;

/// <summary>The folded names by which a file or a specimen sheet states a specimen's constants.</summary>
internal static class SizeNames
{
    public static IReadOnlyList<string> Modulus { get; } = ["modulus", "youngsmodulus", "e", "emodul"];

    /// <summary>B of a plate. A beam's b is its width.</summary>
    public static IReadOnlyList<string> Thickness { get; } = ["thickness", "specimenthickness", "thicknessb", "b", "dicke"];

    public static IReadOnlyList<string> NetThickness { get; } = ["netthickness", "bn", "bnet", "nettodicke"];

    public static IReadOnlyList<string> Span { get; } = ["span", "spans", "supportspan", "s", "stutzweite"];

    /// <summary>W of a plate.</summary>
    public static IReadOnlyList<string> Width { get; } = ["width", "specimenwidth", "widthw", "w", "breite"];
}
