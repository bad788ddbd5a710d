using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>A size, a constant or a load of a specimen, as an option and as a column of a specimen sheet.</summary>
/// <param name="Option">Its option.</param>
/// <param name="Units">Its units.</param>
/// <param name="Help">What it is.</param>
/// <param name="Headings">Its column's names, folded.</param>
internal sealed record Dimension(string Option, UnitSet Units, string Help, IReadOnlyList<string> Headings)
{
    public static Dimension Width { get; } =
        new("--width", UnitSet.Length, "the specimens' width; for fatigue, compact and bend, W", ["width", "b", "breite"]);

    public static Dimension ArmHeight { get; } =
        new(
            "--arm-height",
            UnitSet.Length,
            "the height of one arm: half the thickness",
            ["armheight", "arm", "armthickness", "halfthickness"]
        );

    public static Dimension InitialCrack { get; } =
        new(
            "--initial-crack",
            UnitSet.Length,
            "from the load line (each file's first crack reading)",
            ["initialcrack", "initialcracklength", "a0", "a₀"]
        );

    public static Dimension HalfSpan { get; } =
        new("--half-span", UnitSet.Length, "ENF: from a support to the loading roller", ["halfspan"]);

    public static Dimension ShearModulus { get; } =
        new("--shear-modulus", UnitSet.Stress, "G13, for an ENF, or a DCB without crack readings", ["shearmodulus", "g13"]);

    public static Dimension TransverseModulus { get; } =
        new("--transverse-modulus", UnitSet.Stress, "E2, for a DCB without crack readings", ["transversemodulus", "e2"]);

    /// <summary>A fatigue specimen's B is its thickness, where a beam's b is its width.</summary>
    public static Dimension PlateWidth { get; } = Width with { Headings = SizeNames.Width };

    public static Dimension Thickness { get; } =
        new("--thickness", UnitSet.Length, "fatigue, compact and bend: B", SizeNames.Thickness);

    public static Dimension MaxLoad { get; } =
        new(
            "--max-load",
            UnitSet.Force,
            "fatigue: the greatest force (each file's own)",
            [.. Words(Quantity.MaxLoad), "p", "load"]
        );

    public static Dimension MaxStress { get; } =
        new(
            "--max-stress",
            UnitSet.Stress,
            "fatigue, middle crack: the greatest gross-section stress, in place of it",
            Words(Quantity.MaxStress)
        );

    public static Dimension Ratio { get; } =
        new("--ratio", UnitSet.Number, "fatigue: the load ratio (each file's own)", [.. Words(Quantity.Ratio), "r"]);

    public static Dimension YieldStrength { get; } =
        new(
            "--yield-strength",
            UnitSet.Stress,
            "the 0.2 % proof stress; in fatigue, to check that the ligament stays elastic",
            ["yieldstrength", "yield", "yieldstress", "proofstress", "rp02"]
        );

    public static Dimension UltimateStrength { get; } =
        new(
            "--ultimate-strength",
            UnitSet.Stress,
            "compact and bend: the tensile strength",
            ["ultimatestrength", "ultimate", "tensilestrength", "uts", "rm"]
        );

    public static Dimension Modulus { get; } = new("--modulus", UnitSet.Stress, "compact and bend: E", SizeNames.Modulus);

    public static Dimension NetThickness { get; } =
        new("--net-thickness", UnitSet.Length, "compact specimens and bend: between side grooves (B)", SizeNames.NetThickness);

    public static Dimension PinDistance { get; } =
        new("--pin-distance", UnitSet.Length, "compact: between the pins' centres, to correct for turning", ["pindistance"]);

    public static Dimension KnifeDistance { get; } =
        new("--knife-distance", UnitSet.Length, "with it: between the gauge's knife edges", ["knifedistance"]);

    public static IReadOnlyList<Dimension> OfBend { get; } =
    [PlateWidth, Thickness, NetThickness, InitialCrack, Modulus, YieldStrength, UltimateStrength];

    public static IReadOnlyList<Dimension> OfCompact { get; } = [.. OfBend, PinDistance, KnifeDistance];

    public static IReadOnlyList<Dimension> OfBeams { get; } =
    [Width, ArmHeight, InitialCrack, HalfSpan, ShearModulus, TransverseModulus];

    public static IReadOnlyList<Dimension> OfFatigue { get; } =
    [PlateWidth, Thickness, NetThickness, MaxLoad, MaxStress, Ratio, YieldStrength];

    /// <summary>In the order of a report's columns.</summary>
    public static IReadOnlyList<Dimension> All { get; } = [.. OfBeams.Concat(OfFatigue).Concat(OfCompact).Distinct()];

    public string Placeholder => this == Ratio ? "R" : Units.Own.ToUpperInvariant();

    public string Title => Option[2..].Replace('-', ' ') + (this == Ratio ? "" : $" ({Units.Own})");

    public string Range => this == Ratio ? "below 1" : "positive";

    public bool Allows(double value) => double.IsFinite(value) && (this == Ratio ? value < 1 : value > 0);

    private static string[] Words(Quantity quantity) => [.. QuantityInfo.Of(quantity).Words];
}
