namespace DDFracture;

/// <summary>The doubts about resistance data, and about using any data for another specimen than their own.</summary>
internal static class DataDoubt
{
    public static DoubtKind ImplausibleToughness { get; } =
        new("implausible-toughness", Risk.Either, "Data")
        {
            Limit = 1e4,
            Remedy = new(
                "Check that G is in N/mm, which is kJ/m², and K in MPa√mm.",
                InScript: "Units converts others, as in 300 * Units.JPerM2."
            ),
        };

    public static DoubtKind PopIn { get; } =
        new("pop-in", Risk.Unsafe, "Strength")
        {
            Limit = 0.03,
            Remedy = new(
                "Unless an arrest has been shown by test, take the load of the first instability for the strength.",
                InScript: "That is Strength.FirstInstabilityLoad."
            ),
        };

    public static DoubtKind ArrestFurtherOn { get; } =
        new("arrest-further-on", Risk.Cautious, "Result")
        {
            Remedy = new("To count on the arrest, start again from a crack beyond it."),
        };

    public static DoubtKind NoPointToStopAt { get; } =
        new("no-point-to-stop-at", Risk.Cautious, "Run")
        {
            Limit = 0.2,
            Remedy = new("Add points, or use first arrest, which stops between them."),
        };

    public static DoubtKind OtherThickness { get; } =
        new("other-thickness", Risk.Unsafe, "Data")
        {
            Limit = 2,
            Remedy = new("Test at a thickness nearer to the part's."),
        };

    public static DoubtKind OtherModulus { get; } =
        new("other-modulus", Risk.Either, "Data")
        {
            Limit = 0.01,
            Remedy = new(
                "Convert with E in plane stress, and with E/(1 − ν²) in plane strain.",
                InScript: "Give the specimen's IntensityModulus as the modulus."
            ),
        };

    public static DoubtKind OtherModeMix { get; } =
        new("other-mode-mix", Risk.Either, "Data")
        {
            Limit = 0.05,
            Remedy = new(
                "Test at this mix, or on both sides of it.",
                InScript: "Merge resistance data from both sides, and use AtModeMixOf."
            ),
        };

    public static DoubtKind MixesPooled { get; } =
        new("mixes-pooled", Risk.Either, "Data")
        {
            Limit = 0.03,
            Remedy = new("Keep the mixes apart.", InScript: "Use AtModeMixOf."),
        };

    public static DoubtKind MixNotCovered { get; } =
        new("mix-not-covered", Risk.Cautious, "Data")
        {
            Remedy = new("Add a test at that mix."),
        };

    public static DoubtKind BackFace { get; } =
        new("back-face", Risk.Unsafe, "Data")
        {
            Limit = 0.1,
            Remedy = new("Cut the curve before the far half.", InScript: "Use the test's DataFor(setup)."),
        };

    public static DoubtKind SizeRuleStretched { get; } =
        new("size-rule-stretched", Risk.Unsafe, "Data")
        {
            Limit = 2.5,
            Remedy = new("Use the cautious estimate, or test a size nearer to the part's."),
        };

    public static DoubtKind DataBehindCrack { get; } =
        new("data-behind-crack", Risk.Cautious, "Data")
        {
            Remedy = new(
                "Are they crack extensions, or a coupon's crack lengths?",
                InScript: "Then use FromExtension or ToExtension, or name their column so."
            ),
        };

    public static DoubtKind MisplacedCurve { get; } =
        new("misplaced-curve", Risk.Unsafe, "Data")
        {
            Limit = 0.06,
            Remedy = new(
                "If it is another specimen's R-curve, count it from that specimen's initial crack.",
                InScript: "Use data.ToExtension(initialCrack), or a template's option --initial-crack."
            ),
        };

    public static DoubtKind PeakBeforeData { get; } =
        new("peak-before-data", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            Remedy = new("Give data from the onset of growth.", InScript: "A reduction does that without minGrowth."),
        };

    public static DoubtKind LateOnset { get; } =
        new("late-onset", Risk.Unsafe, "Data")
        {
            Limit = 0.05,
            Remedy = new("Give data from the onset of growth."),
        };

    public static DoubtKind SmoothingErased { get; } =
        new("smoothing-erased", Risk.Either, "Data")
        {
            Limit = 0.15,
            Remedy = new("Check whether they are real.", InScript: "If they are, use window: 1."),
        };

    public static DoubtKind LonePeak { get; } =
        new("lone-peak", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            Remedy = new("If it is a stray value, remove it.", InScript: "Or use window: 3."),
        };

    public static DoubtKind NoisyPoints { get; } =
        new("noisy-points", Risk.Unsafe, "Data")
        {
            Limit = 0.015,
            Remedy = new("Measure more points or more tests, or smooth more.", InScript: "Give Strength.Of a wider window."),
        };

    public static DoubtKind TestsCarriedOn { get; } =
        new("tests-carried-on", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            Remedy = new("Leave out the short tests to be safe."),
        };

    public static DoubtKind PeakInGap { get; } =
        new("peak-in-gap", Risk.Unsafe, "Data")
        {
            Limit = 0.03,
            Remedy = new("Add a test whose crack grows stably through that stretch."),
        };
}
