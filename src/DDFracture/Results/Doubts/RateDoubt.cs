namespace DDFracture;

/// <summary>The doubts about growth rates.</summary>
internal static class RateDoubt
{
    public static DoubtKind ImplausibleRates { get; } =
        new("implausible-rates", Risk.Unsafe, "Rates")
        {
            Limit = 0.1,
            Remedy = new(
                "Check that rates are in mm per cycle or per second, and K in MPa√mm.",
                InScript: "Multiply by Units.Metre and Units.MPaSqrtM."
            ),
        };

    public static DoubtKind StrayReading { get; } =
        new("stray-reading", Risk.Either, "Test")
        {
            Limit = 0.01,
            Remedy = new("If the readings after it are the wrong ones, empty those."),
        };

    public static DoubtKind NeverGrew { get; } =
        new("never-grew", Risk.Cautious, "File")
        {
            Remedy = Remedy.None,
        };

    public static DoubtKind SecantsWithoutSteps { get; } =
        new("secants-without-steps", Risk.Unsafe, "File")
        {
            Limit = 0.2,
            Remedy = new(
                "Read the crack lengths and cycles themselves, or save the rates again with this release, which keeps "
                    + "their steps."
            ),
        };

    public static DoubtKind RateGap { get; } =
        new("rate-gap", Risk.Either, "Rates")
        {
            Limit = 0.05,
            Remedy = new("Add a test."),
        };

    public static DoubtKind ShortSlowTest { get; } =
        new("short-slow-test", Risk.Unsafe, "Test")
        {
            Limit = 1.5,
            Remedy = new("If its growth is mostly noise, leave it out."),
        };

    public static DoubtKind Incubation { get; } =
        new("incubation", Risk.Unsafe, "Test")
        {
            Limit = 0.05,
            Remedy = new("If that is incubation, leave out the readings before the crack has started."),
        };

    public static DoubtKind FallingRates { get; } =
        new("falling-rates", Risk.Unsafe, "Test")
        {
            Limit = 1.25,
            Remedy = new(
                "Check the loads, the cycles and the crack lengths.",
                InScript: "If the load changed, use ToRateDataFromLoads."
            ),
        };

    public static DoubtKind ShapeMissed { get; } =
        new("shape-missed", Risk.Either, "Test")
        {
            Limit = 1.3,
            Remedy = new("Check the loads and the readings in that stretch."),
        };

    public static DoubtKind FewReadings { get; } =
        new("few-readings", Risk.Unsafe, "Test")
        {
            Limit = 4,
            Remedy = new("Add readings."),
        };

    public static DoubtKind LoadBetweenReadings { get; } =
        new("load-between-readings", Risk.Either, "Test")
        {
            Limit = 0.025,
            Remedy = new(
                "State how the load changed.",
                InScript: "Give ToRateDataFromLoadHistory or RateData.FromLoadHistory its steps.",
                InTool: "Give --load-steps."
            ),
        };

    public static DoubtKind LoadsContradicted { get; } =
        new("loads-contradicted", Risk.Either, "File")
        {
            Limit = 0.03,
            Remedy = new("Check which is right.", InScript: "ToRateDataFromLoads takes the loads from the file."),
        };

    public static DoubtKind CrackHalved { get; } =
        new("crack-halved", Risk.Either, "File")
        {
            Remedy = new(
                "Say what the column holds.",
                InScript: "Use WithColumn with Quantity.Crack or Quantity.TotalCrack.",
                InTool: "Choose it with --crack or --total-crack-column."
            ),
        };

    public static DoubtKind TipsDisagree { get; } =
        new("tips-disagree", Risk.Either, "File")
        {
            Limit = 0.1,
            Remedy = new("Check the readings, and whether the test is valid."),
        };

    public static DoubtKind TipsOrSpecimens { get; } =
        new("tips-or-specimens", Risk.Unsafe, "File")
        {
            Limit = 0.1,
            Remedy = new("Name the columns as front and back, as left and right, or as specimens."),
        };

    public static DoubtKind CountsIgnored { get; } =
        new("counts-ignored", Risk.Unsafe, "File")
        {
            Remedy = new(
                "Say what the column holds.",
                InScript: "Use WithColumn with Quantity.Cycles or Quantity.MinLoad, or WithoutColumn."
            ),
        };

    public static DoubtKind OutsideTests { get; } =
        new("outside-tests", Risk.Either, "Life")
        {
            Limit = 0.99,
            Remedy = new("Check the load, and predict the life again with it."),
        };

    public static DoubtKind ColumnUnchecked { get; } =
        new("column-unchecked", Risk.Either, "File")
        {
            Remedy = new(
                "Give it bare numbers and a unit, or leave it out.",
                InScript: "Use WithUnit or WithoutColumn.",
                InTool: "Give its unit, or --without-column."
            ),
        };
}
