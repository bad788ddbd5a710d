namespace DDFracture;

/// <summary>
/// Something that tensile data leave open, and for which a lower curve stands in. A load past yield is then a lower bound.
/// </summary>
/// <param name="Finding">What is not known, and what stands in for it.</param>
/// <param name="Remedy">What would make it known.</param>
internal sealed record TensileGap(string Finding, Remedy Remedy)
{
    /// <summary>Whether the ultimate strength is only a bound too, and the collapse load with it.</summary>
    public bool LowersCollapse { get; private init; }

    public static TensileGap Plateau { get; } =
        new(
            "Two strengths do not tell whether this steel has a yield plateau, so one was assumed.",
            new("Give a measured tensile curve.", InScript: "If the metal is known to have none, use tensile.WithoutPlateau().")
        );

    public static TensileGap NoCurve { get; } =
        new("The cautious curve of BS 7910 stands in between the two strengths.", new("Give a measured tensile curve."));

    public Doubt Bound => ResultDoubt.Bound("Tensile", Finding, Remedy);

    public static TensileGap SoftSlope(double slope, double modulus) =>
        new(
            Invariant($"The tensile curve starts at a slope of {slope:G4} MPa, but the modulus is {modulus:G6} MPa. ")
                + "Its own slope was taken out, which leaves too much plastic strain.",
            new("Take the strain from an extensometer.")
        );

    public static TensileGap CutShort(double ultimate) =>
        new(
            Invariant($"The tensile curve still rises at its end, so its ultimate strength is at least {ultimate:G4} MPa."),
            new("Give the curve up to its highest load.")
        )
        {
            LowersCollapse = true,
        };

    public static TensileGap MayBeTrue(double highest, double ultimate) =>
        new(
            Invariant($"The tensile curve still rises at its end, at {highest:G4} MPa, so it was read as true stress, ")
                + Invariant($"which gives an ultimate strength of at least {ultimate:G4} MPa."),
            new(
                "Give the curve past its highest load, or name its column engineering stress or true stress.",
                InScript: "For engineering stresses, use tensile.AsEngineering()."
            )
        )
        {
            LowersCollapse = true,
        };
}
