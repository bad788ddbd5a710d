namespace DDFracture;

/// <summary>The doubts about what a test recorded, whatever method reduces it. Their subject is the test.</summary>
internal static class RecordDoubt
{
    public static DoubtKind FirstCrackStray { get; } =
        new("first-crack-stray", Risk.Either, "Test")
        {
            Limit = 0.02,
            Remedy = new(
                "If that is wrong, give the initial crack.",
                InScript: "Use WithInitialCrack.",
                InTool: "Use --initial-crack."
            ),
        };

    public static DoubtKind FirstCrackLoaded { get; } =
        new("first-crack-loaded", Risk.Either, "Test")
        {
            Remedy = new(
                "Measure and give the initial crack.",
                InScript: "Use WithInitialCrack.",
                InTool: "Use --initial-crack."
            ),
        };

    public static DoubtKind Toe { get; } =
        new("toe", Risk.Either, "Test")
        {
            Limit = 0.05,
            Remedy = new(
                "Correct the record for its toe.",
                InScript: "Use WithToeCorrection, or a template's option --toe.",
                InTool: "Give --toe."
            ),
        };

    public static DoubtKind LoadSpike { get; } =
        new("load-spike", Risk.Unsafe, "Test")
        {
            Limit = 0.03,
            Remedy = new("If it is a spike, delete the row."),
        };

    public static DoubtKind StickSlip { get; } =
        new("stick-slip", Risk.Cautious, "Test")
        {
            Limit = 0.25,
            Remedy = new("Only the highest G before each jump is a resistance.", InScript: "DataAtOnsets keeps just those."),
        };

    public static DoubtKind GaugeAsLoadLine { get; } =
        new("gauge-as-load-line", Risk.Unsafe, "Test")
        {
            Remedy = new(
                "Use a specimen that has a gauge, or say that the gauge is on the load line.",
                InScript: "Use FromGauge for the first, and AsGauge(false) for the second."
            ),
        };

    public static DoubtKind AmbiguousGauge { get; } =
        new("ambiguous-gauge", Risk.Unsafe, "Test")
        {
            Remedy = new("Say where the gauge sat.", InScript: "Use AsGauge() or AsGauge(false)."),
        };

    public static DoubtKind NoElasticPart { get; } =
        new("no-elastic-part", Risk.Either, "Test")
        {
            Remedy = new("Export the test from the start of loading."),
        };

    public static DoubtKind BowedRecord { get; } =
        new("bowed-record", Risk.Unsafe, "Test")
        {
            Limit = 0.05,
            Remedy = new("Check the fixture and the arms."),
        };

    public static DoubtKind NoStableGrowth { get; } =
        new("no-stable-growth", Risk.Cautious, "Test")
        {
            Remedy = new("For a propagation value, test with a longer initial crack or a stiffer machine."),
        };

    public static DoubtKind LargeDisplacement { get; } =
        new("large-displacement", Risk.Unsafe, "Test")
        {
            Limit = 0.4,
            Remedy = new(
                "Correct for large displacement.",
                InScript: "Give the reduction DcbCorrections.",
                InTool: "Give --pin-height."
            ),
        };

    public static DoubtKind LoadNotZeroed { get; } =
        new("load-not-zeroed", Risk.Either, "Test")
        {
            Limit = 0.01,
            Remedy = new(
                "Take that load off the column.",
                InScript: "Give an offset, as in WithUnit(Quantity.Load, \"N-5\").",
                InTool: "Give an offset, as in --load :N-5."
            ),
        };
}
