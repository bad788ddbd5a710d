namespace DDFracture.Cli;

/// <summary>A size or a constant of a specimen, as an option and as a column of a specimen sheet.</summary>
/// <param name="Option">Its option.</param>
/// <param name="Help">What it is.</param>
/// <param name="Headings">Its column's names, folded.</param>
internal sealed record Dimension(string Option, string Help, string Headings)
{
    public static Dimension Width { get; } = new("--width", "the specimens' width", "width b breite");

    public static Dimension ArmHeight { get; } =
        new("--arm-height", "the height of one arm: half the thickness", "armheight arm armthickness halfthickness");

    public static Dimension InitialCrack { get; } =
        new("--initial-crack", "from the load line (each file's first crack reading)", "initialcrack initialcracklength a0 a₀");

    public static Dimension HalfSpan { get; } = new("--half-span", "ENF: from a support to the loading roller", "halfspan");

    public static Dimension ShearModulus { get; } =
        new("--shear-modulus", "G13, for an ENF, or a DCB without crack readings", "shearmodulus g13");

    public static Dimension TransverseModulus { get; } =
        new("--transverse-modulus", "E2, for a DCB without crack readings", "transversemodulus e2");

    public static IReadOnlyList<Dimension> All { get; } =
    [Width, ArmHeight, InitialCrack, HalfSpan, ShearModulus, TransverseModulus];

    public bool IsModulus => Option.EndsWith("modulus", StringComparison.Ordinal);
}
