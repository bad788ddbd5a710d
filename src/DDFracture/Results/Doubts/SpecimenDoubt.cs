namespace DDFracture;

/// <summary>The doubts about a specimen or a part. Every prediction on it carries them.</summary>
internal static class SpecimenDoubt
{
    public static DoubtKind ImplausibleModulus { get; } =
        new("implausible-modulus", Risk.Either, "Specimen")
        {
            Limit = 500,
            Remedy = new(
                "Check that moduli are in MPa, sizes and openings in mm, and loads in N.",
                InScript: "For GPa, write 72 * Units.GPa."
            ),
        };

    public static DoubtKind TableSmoothed { get; } =
        new("table-smoothed", Risk.Either, "Specimen")
        {
            Limit = 0.005,
            Remedy = new("If the wiggles are real, give more digits or rows."),
        };
}
