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

    public static DoubtKind MeshError { get; } =
        new("mesh-error", Risk.Either, "Part")
        {
            Limit = 2,
            Remedy = new("Look for a tiny detail or a sharp kink near the path."),
        };

    public static DoubtKind CrackCloses { get; } =
        new("crack-closes", Risk.Either, "Part")
        {
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind FacesOverlap { get; } =
        new("faces-overlap", Risk.Either, "Part")
        {
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind SupportClamps { get; } =
        new("support-clamps", Risk.Either, "Part")
        {
            Limit = 0.03,
            Remedy = new(
                "Say which is meant.",
                InScript: "Use WithHinge, WithRoller or WithSymmetry, or WithClamp if it is clamped."
            ),
        };

    public static DoubtKind MouthHeld { get; } =
        new("mouth-held", Risk.Unsafe, "Part")
        {
            Remedy = new("Load the hole by a pin, or end the clamp or the grip at the crack."),
        };
}
