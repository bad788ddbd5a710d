namespace DDFracture;

/// <summary>The doubts about resistance data, and about using any data for another specimen than their own.</summary>
internal static class DataDoubt
{
    public static DoubtKind ImplausibleToughness { get; } =
        new("implausible-toughness", Risk.Either, "Data")
        {
            Limit = 1e4,
            When = "The median resistance is above {0:N0} N/mm, or under 0.0001 N/mm.",
            Why = "The toughest alloys reach a few thousand N/mm, and ice a thousandth. A slip of units gives such numbers.",
            Remedy = new(
                "Check that G is in N/mm, which is kJ/m², and K in MPa√mm.",
                InScript: "Units converts others, as in 300 * Units.JPerM2."
            ),
        };

    public static DoubtKind OtherThickness { get; } =
        new("other-thickness", Risk.Unsafe, "Data")
        {
            Limit = 2,
            When =
                "Resistance data are used at over {0} times the thickness that they were measured on, or under its inverse. "
                + "For growth rates the factor is 5.",
            Why =
                "A thin sheet of metal can be several times as tough as a thick plate. The doubt is unsafe for a thicker "
                + "part, and either way for a thinner one.",
            Remedy = new("Test at a thickness nearer to the part's."),
        };

    public static DoubtKind OtherModulus { get; } =
        new("other-modulus", Risk.Either, "Data")
        {
            Limit = 0.01,
            When =
                "Data that were given as K are used on a specimen whose E′ differs by over {0:P0} from the one that converted "
                + "them.",
            Why =
                "They are kept as G = K²/E′, so the K at failure is off by the root of the ratio. That is unsafe if the "
                + "specimen's E′ is the higher.",
            Remedy = new(
                "Convert with E in plane stress, and with E/(1 − ν²) in plane strain.",
                InScript: "Give the specimen's IntensityModulus as the modulus."
            ),
        };

    public static DoubtKind OtherModeMix { get; } =
        new("other-mode-mix", Risk.Either, "Data")
        {
            Limit = 0.05,
            When = "Data or rates are used at a mode mix G_II/G that is over {0} from the one they were measured at.",
            Why =
                "Toughness and rates can differ severalfold between mixes. Using data of more sliding than the part has is "
                + "unsafe.",
            Remedy = new(
                "Test at this mix, or on both sides of it.",
                InScript: "Merge resistance data from both sides, and use AtModeMixOf."
            ),
        };

    public static DoubtKind MixesPooled { get; } =
        new("mixes-pooled", Risk.Either, "Data")
        {
            Limit = 0.03,
            When = "Tests whose mode mixes differ by over {0} are smoothed or named as one.",
            Why = "Their median holds for neither mix. Tests that are closer than that count as replicates.",
            Remedy = new("Keep the mixes apart.", InScript: "Use AtModeMixOf."),
        };

    public static DoubtKind MixNotCovered { get; } =
        new("mix-not-covered", Risk.Cautious, "Data")
        {
            When = "Along the crack's path, the mode mix leaves the range of the tests.",
            Why = "Nothing is extrapolated, so the data end there.",
            Remedy = new("Add a test at that mix."),
        };

    public static DoubtKind BackFace { get; } =
        new("back-face", Risk.Unsafe, "Data")
        {
            Limit = 0.1,
            When =
                "An equivalent-crack R-curve is used in the far half of its test's ligament, for a ligament that differs by "
                + "over {0:P0}.",
            Why = "There the curve rises for the back face and not for the material, and another size reads that as toughness.",
            Remedy = new("Cut the curve before the far half.", InScript: "Use the test's DataFor(setup)."),
        };

    public static DoubtKind SizeRuleStretched { get; } =
        new("size-rule-stretched", Risk.Unsafe, "Data")
        {
            Limit = 2.5,
            When =
                "An R-curve is carried to a ligament that differs by over a factor of {0}, or the peak sits where the curve "
                + "was cut.",
            Why =
                "The rule for other sizes is empirical, and was tried only up to that factor. At the cut, the rule sets the "
                + "peak and not the data.",
            Remedy = new("Use the cautious estimate, or test a size nearer to the part's."),
        };

    public static DoubtKind DataBehindCrack { get; } =
        new("data-behind-crack", Risk.Cautious, "Data")
        {
            When = "The data end at a crack that is shorter than the one they are needed for.",
            Why = "Nothing is known of the resistance there, so nothing is predicted, and a life ends there.",
            Remedy = new(
                "Are they crack extensions, or a coupon's crack lengths?",
                InScript: "Then use FromExtension or ToExtension, or name their column so."
            ),
        };

    public static DoubtKind MisplacedCurve { get; } =
        new("misplaced-curve", Risk.Unsafe, "Data")
        {
            Limit = 0.06,
            When =
                "Data by crack length, without energies, start behind the initial crack, and their resistance there is over "
                + "{0:P0} off their first.",
            Why =
                "A coupon's R-curve starts at its own initial crack. Read by length, it gives a fresh crack the resistance of "
                + "a grown one. The limit is 3 % in load.",
            Remedy = new(
                "If it is another specimen's R-curve, count it from that specimen's initial crack.",
                InScript: "Use data.ToExtension(initialCrack), or a template's option --initial-crack."
            ),
        };

    public static DoubtKind PeakBeforeData { get; } =
        new("peak-before-data", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            When = "The peak lies before the first data point, and over {0:P0} above the load at that point.",
            Why = "The first resistance stands in until there. If the real one rises to it, the peak is too high.",
            Remedy = new("Give data from the onset of growth.", InScript: "A reduction does that without minGrowth."),
        };

    public static DoubtKind LateOnset { get; } =
        new("late-onset", Risk.Unsafe, "Data")
        {
            Limit = 0.05,
            When = "The data of a strength start ahead of the initial crack, by over {0:P0} of their range.",
            Why = "The first resistance stands in until there. If the real one rises to it, the load at onset is too high.",
            Remedy = new("Give data from the onset of growth."),
        };

    public static DoubtKind SmoothingErased { get; } =
        new("smoothing-erased", Risk.Either, "Data")
        {
            Limit = 0.15,
            When =
                "Smoothing removed three or more neighbouring points that stand out by over {0:P0}, or a first point that "
                + "moves the peak.",
            Why = "A running median cannot tell a short tough or weak patch from outliers. The message gives the peak both ways.",
            Remedy = new("Check whether they are real.", InScript: "If they are, use window: 1."),
        };

    public static DoubtKind LonePeak { get; } =
        new("lone-peak", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            When = "One point stands far above its neighbours, and raises the peak by over {0:P0}.",
            Why = "Tests of under 20 points are not smoothed, and among one or two tests nothing outvotes a stray value.",
            Remedy = new("If it is a stray value, remove it.", InScript: "Or use window: 3."),
        };

    public static DoubtKind NoisyPoints { get; } =
        new("noisy-points", Risk.Unsafe, "Data")
        {
            Limit = 0.015,
            When = "After smoothing, the scatter of the points still makes the load of a strength scatter by over {0:P1}.",
            Why =
                "A strength is the highest load along the curve, so it picks out points that are high by chance. On average "
                + "it gains about that scatter.",
            Remedy = new("Measure more points or more tests, or smooth more.", InScript: "Give Strength.Of a wider window."),
        };

    public static DoubtKind TestsCarriedOn { get; } =
        new("tests-carried-on", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            When =
                "Tests that end before the peak are carried on, and raise its load by over {0:P0} above the toughest test "
                + "that reaches it. Or they raise a later load by as much above what any point bears out.",
            Why = "They outvote the measurements with a resistance that nobody measured.",
            Remedy = new("Leave out the short tests to be safe."),
        };

    public static DoubtKind PeakInGap { get; } =
        new("peak-in-gap", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            When =
                "The peak lies inside a stretch that a test's crack jumped, and its load is over {0:P0} above that at the "
                + "start of the stretch.",
            Why = "Such a stretch holds no measurement. A straight line stands in there.",
            Remedy = new("Add a test whose crack grows stably through that stretch."),
        };
}
