namespace DDFracture;

/// <summary>The doubts about what a test recorded, whatever method reduces it. Their subject is the test.</summary>
internal static class RecordDoubt
{
    public static DoubtKind FirstCrackStray { get; } =
        new("first-crack-stray", Risk.Either, "Test")
        {
            Limit = 0.02,
            When = "The first crack reading is over {0:P0} off the next ones under low load, and far outside their scatter.",
            Why =
                "The later readings are taken for the initial crack. Growth counts from it, so an error shifts the whole "
                + "R-curve.",
            Remedy = new(
                "If that is wrong, give the initial crack.",
                InScript: "Use WithInitialCrack.",
                InTool: "Use --initial-crack."
            ),
        };

    public static DoubtKind FirstCrackLoaded { get; } =
        new("first-crack-loaded", Risk.Either, "Test")
        {
            When = "No initial crack was given, and the first crack reading was taken above the elastic range.",
            Why = "The crack may have grown by then, which shifts the R-curve.",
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
            When = "The elastic line misses the origin by over {0:P0} of the elastic opening at the peak load.",
            Why = "Slack in the fixture counts as opening, and biases the first values of G by about that share.",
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
            When =
                "The peak load is one row whose secant is over {0:P0} stiffer than both its neighbours', beyond what noise "
                + "explains.",
            Why = "No cracking makes a specimen stiffer, so the row is probably a glitch. It raises the peak and the G there.",
            Remedy = new("If it is a spike, delete the row."),
        };

    public static DoubtKind CrackGap { get; } =
        new("crack-gap", Risk.Either, "Test")
        {
            Limit = 0.3,
            When = "No point lies in a stretch of over {0:P0} of the growth, and the crack did not jump across it and go on.",
            Why = "A straight line stands in for the resistance there.",
            Remedy = new("If the specimen broke there, leave out what follows.", InScript: "Cut the data with Where."),
        };

    public static DoubtKind StickSlip { get; } =
        new("stick-slip", Risk.Cautious, "Test")
        {
            Limit = 0.25,
            When = "In over {0:P0} of the rows, G rises while the crack stands, and then falls back.",
            Why = "In those rows G is below the resistance, so they lower the R-curve.",
            Remedy = new("Only the highest G before each jump is a resistance.", InScript: "DataAtOnsets keeps just those."),
        };

    public static DoubtKind GaugeAsLoadLine { get; } =
        new("gauge-as-load-line", Risk.Unsafe, "Test")
        {
            When = "The opening is that of a gauge at the crack's mouth, but the specimen has no gauge.",
            Why =
                "It is taken for the displacement of the load line. A mouth opens more than that, so G is wrong, and usually "
                + "too high.",
            Remedy = new(
                "Use a specimen that has a gauge, or say that the gauge is on the load line.",
                InScript: "Use FromGauge for the first, and AsGauge(false) for the second."
            ),
        };

    public static DoubtKind AmbiguousGauge { get; } =
        new("ambiguous-gauge", Risk.Unsafe, "Test")
        {
            When = "The opening is named COD, which labs use for both the load line and the mouth, and the specimen has a gauge.",
            Why = "It is taken for the load line's. If its gauge sat at the mouth, G is far too high.",
            Remedy = new("Say where the gauge sat.", InScript: "Use AsGauge() or AsGauge(false)."),
        };

    public static DoubtKind NoElasticPart { get; } =
        new("no-elastic-part", Risk.Either, "Test")
        {
            When = "A record has too few rows before the crack grows to fit an elastic line.",
            Why = "The initiation points are defined from that line, so they are missing.",
            Remedy = new("Export the test from the start of loading."),
        };

    public static DoubtKind BowedRecord { get; } =
        new("bowed-record", Risk.Unsafe, "Test")
        {
            Limit = 0.05,
            When =
                "The record bows before the crack moves, so that an elastic line through lower loads gives a 5 %/max load "
                + "over {0:P0} lower.",
            Why = "The initiation values then depend on a choice that the standard leaves open.",
            Remedy = new("Check the fixture and the arms."),
        };

    public static DoubtKind NoStableGrowth { get; } =
        new("no-stable-growth", Risk.Cautious, "Test")
        {
            When = "The crack ran at once, so that fewer than five crack lengths were recorded.",
            Why =
                "There is no propagation value. If the crack did not start at the peak, the initiation values are lower "
                + "bounds.",
            Remedy = new("For a propagation value, test with a longer initial crack or a stiffer machine."),
        };

    public static DoubtKind LargeDisplacement { get; } =
        new("large-displacement", Risk.Unsafe, "Test")
        {
            Limit = 0.4,
            When = "The opening exceeds {0} times the crack length, and no correction was asked for.",
            Why =
                "The arms turn, which shortens their lever, so G comes out too high. ASTM D5528 asks for a correction from "
                + "there on.",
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
            When = "A record starts with slack, in which the load stays level at over {0:P0} of the peak.",
            Why =
                "A specimen carries no load in its slack, so that is the load cell's zero. A toe correction hides it, and G "
                + "goes as the load squared.",
            Remedy = new(
                "Take that load off the column.",
                InScript: "Give an offset, as in WithUnit(Quantity.Load, \"N-5\").",
                InTool: "Give an offset, as in --load :N-5."
            ),
        };
}
