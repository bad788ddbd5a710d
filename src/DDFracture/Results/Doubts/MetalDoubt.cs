namespace DDFracture;

/// <summary>The doubts about tensile data, and about predictions and tests with plasticity.</summary>
internal static class MetalDoubt
{
    public static DoubtKind TensileSlope { get; } =
        new("tensile-slope", Risk.Either, "Tensile")
        {
            Limit = 0.25,
            When = "The elastic slope of a tensile record differs from the modulus by more than {0:P0}.",
            Why =
                "Crosshead travel holds the machine's stretch and more than the gauge length, and a slip in units looks "
                + "alike. The measured slope is taken out, but the plastic strains may still be wrong. An extensometer is "
                + "usually within 15 %.",
            Remedy = new("Check the units and the modulus, and take the strain from an extensometer."),
        };

    public static DoubtKind TensileModulus { get; } =
        new("tensile-modulus", Risk.Either, "Tensile")
        {
            Limit = 0.15,
            When = "The modulus of the tensile data differs from the specimen's by more than {0:P0}.",
            Why = "They may be of different metals. Moduli of one alloy differ by less.",
            Remedy = new("Check that both are of one metal, in MPa."),
        };

    public static DoubtKind YieldPlateau { get; } =
        new("yield-plateau", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.9,
            When =
                "The load passes {0} of the yield load, and the curve has a yield plateau, or two strengths of a steel leave "
                + "that open.",
            Why = "A steel with a plateau yields in bands, and J rises much faster at its yield load than a smooth curve gives.",
            Remedy = new("Unless the metal is known to harden smoothly, rely on no more than the yield load."),
        };

    public static DoubtKind CurveAssumed { get; } =
        new("curve-assumed", Risk.Either, "Plasticity")
        {
            Limit = 0.5,
            When = "A drawn part is solved from two strengths, at over {0} of its yield load.",
            Why =
                "The curve between the strengths is that of option 1 of BS 7910, which is meant to be cautious but is not "
                + "measured.",
            Remedy = new("Give a measured tensile curve."),
        };

    public static DoubtKind BeyondJValidity { get; } =
        new("beyond-j-validity", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.25,
            When =
                "A failure load rests on growth over {0} of a ligament, or on a J over a tenth of the flow stress times a "
                + "ligament or the test's thickness.",
            Why = "J then no longer describes the tip by itself, and the resistance depends on the specimen.",
            Remedy = new("Use points from a larger specimen, or rely on the load at the last valid point."),
        };

    public static DoubtKind ThinPlaneStrain { get; } =
        new("thin-plane-strain", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.5,
            When = "Plasticity is worked out in plane strain, but the thickness is under {0} of the ligament.",
            Why =
                "Plane strain raises limit loads by 15 to 56 %. A thin ligament contracts through its thickness and does not "
                + "get that.",
            Remedy = new("Use plane stress, which is the cautious choice."),
        };

    public static DoubtKind CollapseElsewhere { get; } =
        new("collapse-elsewhere", Risk.Either, "Plasticity")
        {
            Limit = 0.1,
            When =
                "A drawn part collapses by a mechanism whose load hardly depends on the crack: by under {0} of its change "
                + "with the ligament.",
            Why =
                "It yields away from the crack, as under a narrow load or at a hole. That may be true of the part, or only of "
                + "how it was loaded.",
            Remedy = new(
                "Look at where it yields, and widen a load that is narrower than the real one.",
                InScript: "Use Figure.Yielding."
            ),
        };

    public static DoubtKind MustYield { get; } =
        new("must-yield", Risk.Unsafe, "Strength")
        {
            Limit = 0.0125,
            When = "A linear result needs a proof stress over {0} of the modulus, in a material as stiff as a metal.",
            Why =
                "No structural metal has one over about 0.01. The part yields first, and may carry only a small share of that "
                + "load.",
            Remedy = new("Give the metal's tensile data.", InScript: "Use setup.WithTensile."),
        };

    public static DoubtKind NotPlaneStrainToughness { get; } =
        new("not-plane-strain-toughness", Risk.Either, "Test")
        {
            When = "K_Q fails a check of the method of ASTM E399.",
            Why = "It is then a toughness of this specimen, and no K_Ic of the material.",
            Remedy = new("Test a larger specimen, or measure J from unloadings."),
        };

    public static DoubtKind NotInitiationToughness { get; } =
        new("not-initiation-toughness", Risk.Either, "Test")
        {
            When = "J_Q fails a check of the method of ASTM E1820.",
            Why = "It is then a toughness of this specimen, or a poorly known one, and no J_Ic of the material.",
            Remedy = new("See which check failed. More unloadings or a larger specimen may meet it."),
        };

    public static DoubtKind CrackFromModulus { get; } =
        new("crack-from-modulus", Risk.Either, "Test")
        {
            When = "Cracks are worked out from unloadings with no measured initial crack.",
            Why =
                "They then rest on the modulus. A tenth in the modulus moves a crack by about 2 % of the width, and J_Q by up "
                + "to 20 %.",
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
            When =
                "A tensile curve never falls, and ends at a slope of over {0} times its stress; or ten times that, if it has "
                + "few points.",
            Why =
                "An engineering curve is level at the ultimate strength. One that was cut short makes collapse loads too low, "
                + "and a true curve that passes for it makes them far too high.",
            Remedy = new("Give the engineering curve up to its highest load. In a file, a column of true stress has to say so."),
        };

    public static DoubtKind ShortCrack { get; } =
        new("short-crack", Risk.Unsafe, "Plasticity")
        {
            Limit = 0.3,
            When =
                "A handbook specimen fails at over half its yield load, from a crack under {0} of its section, or under half "
                + "of it in a panel with one edge crack.",
            Why =
                "Against finite elements the reference stress is then up to 10 % too high in load, and up to 18 % for very "
                + "short cracks.",
            Remedy = new("Draw the specimen as a part, which is solved for its own plasticity."),
        };

    public static DoubtKind ComplianceOffModulus { get; } =
        new("compliance-off-modulus", Risk.Either, "Test")
        {
            Limit = 0.1,
            When =
                "A test's compliance fits its initial crack only with a modulus that is over {0:P0} off the specimen's, or "
                + "twice that for K_Q. Up to half as much above the modulus of plane strain passes too.",
            Why =
                "The method of ASTM E1820 allows that much. More points to a wrong size, crack, gauge or unit, which K and J "
                + "depend on.",
            Remedy = new(
                "Check the sizes, the initial crack, the units, and whether the opening is that of the load line or of the mouth."
            ),
        };

    public static DoubtKind LateUnloading { get; } =
        new("late-unloading", Risk.Unsafe, "Test")
        {
            Limit = 0.5,
            When =
                "The first unloading of a test comes at over {0} of its J_Q or, if it gives none, after the record has left "
                + "its 95 % secant.",
            Why =
                "Growth before it is taken for the initial crack, so every point has too little growth, and J_Q can be 40 % "
                + "too high.",
            Remedy = new("Start the unloadings in the elastic range."),
        };

    public static DoubtKind PopInTest { get; } =
        new("pop-in-test", Risk.Unsafe, "Test")
        {
            Limit = 0.02,
            When = "Between two unloadings the load drops at once by over {0:P0}, and the compliance rises.",
            Why = "The crack jumped. That ends a J-R curve, and a larger part may break at that J and not arrest.",
            Remedy = new("Take the last J before the jump as the toughness."),
        };
}
