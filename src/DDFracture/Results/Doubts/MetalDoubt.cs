namespace DDFracture;

/// <summary>The doubts about tensile data, and about predictions and tests with plasticity.</summary>
internal static class MetalDoubt
{
    public static DoubtKind TensileSlope { get; } =
        new("tensile-slope", Risk.Either, "Tensile")
        {
            Limit = 0.25,
            Remedy = new("Check the units and the modulus, and take the strain from an extensometer."),
        };

    public static DoubtKind TensileModulus { get; } =
        new("tensile-modulus", Risk.Either, "Tensile")
        {
            Limit = 0.15,
            Remedy = new("Check that both are of one metal, in MPa."),
        };

    public static DoubtKind YieldPlateau { get; } =
        new("yield-plateau", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.9,
            Remedy = new("Unless the metal is known to harden smoothly, rely on no more than the yield load."),
        };

    public static DoubtKind CurveAssumed { get; } =
        new("curve-assumed", Risk.Either, "Plasticity")
        {
            Limit = 0.5,
            Remedy = new("Give a measured tensile curve."),
        };

    public static DoubtKind BeyondJValidity { get; } =
        new("beyond-j-validity", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.25,
            Remedy = new("Use points from a larger specimen, or rely on the load at the last valid point."),
        };

    public static DoubtKind ThinPlaneStrain { get; } =
        new("thin-plane-strain", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.5,
            Remedy = new("Use plane stress, which is the cautious choice."),
        };

    public static DoubtKind CollapseElsewhere { get; } =
        new("collapse-elsewhere", Risk.Either, "Plasticity")
        {
            Limit = 0.1,
            Remedy = new(
                "Look at where it yields, and widen a load that is narrower than the real one.",
                InScript: "Use Figure.Yielding."
            ),
        };

    public static DoubtKind MustYield { get; } =
        new("must-yield", Risk.Unsafe, "Strength")
        {
            Limit = 0.0125,
            Remedy = new("Give the metal's tensile data.", InScript: "Use setup.WithTensile."),
        };

    public static DoubtKind NotPlaneStrainToughness { get; } =
        new("not-plane-strain-toughness", Risk.Either, "Test")
        {
            Remedy = new("Test a larger specimen, or measure J from unloadings."),
        };

    public static DoubtKind NotInitiationToughness { get; } =
        new("not-initiation-toughness", Risk.Either, "Test")
        {
            Remedy = new("See which check failed. More unloadings or a larger specimen may meet it."),
        };

    public static DoubtKind CrackFromModulus { get; } =
        new("crack-from-modulus", Risk.Either, "Test")
        {
            Remedy = new(
                "Give the initial crack, as measured on the broken specimen.",
                InScript: "Use record.WithInitialCrack.",
                InTool: "Use --initial-crack, or the specimen sheet."
            ),
        };

    public static DoubtKind TensileCutShort { get; } =
        new("tensile-cut-short", Risk.Either, "Tensile")
        {
            Limit = 0.2,
            Remedy = new("Give the engineering curve up to its highest load. In a file, a column of true stress has to say so."),
        };

    public static DoubtKind ShortCrack { get; } =
        new("short-crack", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.3,
            Remedy = new("Draw the specimen as a part, which is solved for its own plasticity."),
        };

    public static DoubtKind ComplianceOffModulus { get; } =
        new("compliance-off-modulus", Risk.Either, "Test")
        {
            Limit = 0.1,
            Remedy = new(
                "Check the sizes, the initial crack, the units, and whether the opening is that of the load line or of the mouth."
            ),
        };

    public static DoubtKind LateUnloading { get; } =
        new("late-unloading", Risk.Unsafe, "Test")
        {
            Limit = 0.5,
            Remedy = new("Start the unloadings in the elastic range."),
        };

    public static DoubtKind PopInTest { get; } =
        new("pop-in-test", Risk.Unsafe, "Test")
        {
            Limit = 0.02,
            Remedy = new("Take the last J before the jump as the toughness."),
        };
}
