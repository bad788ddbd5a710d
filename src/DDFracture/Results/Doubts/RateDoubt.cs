namespace DDFracture;

/// <summary>The doubts about growth rates.</summary>
internal static class RateDoubt
{
    public static DoubtKind ImplausibleRates { get; } =
        new("implausible-rates", Risk.Unsafe, "Rates")
        {
            Limit = 0.1,
            When =
                "In a metal or a ceramic, well above any threshold, no rate reaches {0} times (ΔK/E)²; or every rate is over "
                + "1,000 times that; or a speed is above that of sound; or a test's ΔK stays under 0.1 MPa√m.",
            Why =
                "Metals grow by 3 to 30 times (ΔK/E)² a cycle. Rates in m per cycle are 1,000 times too slow, and a ΔK in "
                + "MPa√m makes them look 1,000 times too fast.",
            Remedy = new(
                "Check that rates are in mm per cycle or per second, and K in MPa√mm.",
                InScript: "Multiply by Units.Metre and Units.MPaSqrtM."
            ),
        };

    public static DoubtKind StrayReading { get; } =
        new("stray-reading", Risk.Either, "Test")
        {
            Limit = 0.01,
            When = "A crack reading stands above the next two by over {0:P0} of the crack, and far beyond the readings' scatter.",
            Why = "It is left out, since it would hide all readings until the crack had caught up with it.",
            Remedy = new("If the readings after it are the wrong ones, empty those."),
        };

    public static DoubtKind NeverGrew { get; } =
        new("never-grew", Risk.Cautious, "File")
        {
            When = "A specimen's crack never passes its first reading.",
            Why = "It gives no rate. Leaving out the slowest specimen shortens the mean life.",
            Remedy = Remedy.None,
        };

    public static DoubtKind SecantsWithoutSteps { get; } =
        new("secants-without-steps", Risk.Unsafe, "File")
        {
            Limit = 0.2,
            When = "Rates between crack readings are read as bare points, and scatter by over {0:P0}.",
            Why =
                "Bare points are averaged in their logarithm. For such rates that gives a longer life than the test had, by 2 "
                + "% at the limit.",
            Remedy = new(
                "Read the crack lengths and cycles themselves, or save the rates again with this release, which keeps "
                    + "their steps."
            ),
        };

    public static DoubtKind RateGap { get; } =
        new("rate-gap", Risk.Either, "Rates")
        {
            Limit = 0.05,
            When = "At one load ratio, no test covers a range of over {0:P0} of the drive between the others.",
            Why = "A straight line on log axes stands in there. A narrower gap is as between two readings.",
            Remedy = new("Add a test."),
        };

    public static DoubtKind ShortSlowTest { get; } =
        new("short-slow-test", Risk.Unsafe, "Test")
        {
            Limit = 1.5,
            When = "A test covers under a tenth of the tests' range, and is over {0} times slower than the others there.",
            Why = "Its pace is carried over the whole life, and lengthens the mean.",
            Remedy = new("If its growth is mostly noise, leave it out."),
        };

    public static DoubtKind Incubation { get; } =
        new("incubation", Risk.Unsafe, "Test")
        {
            Limit = 0.05,
            When =
                "A test's first growth is over twice as slow as its later rates lead one to expect, and the excess is over "
                + "{0:P0} of its cycles.",
            Why = "A crack needs cycles to start from a notch. Counted as growth, they make the life of a sharp crack too long.",
            Remedy = new("If that is incubation, leave out the readings before the crack has started."),
        };

    public static DoubtKind FallingRates { get; } =
        new("falling-rates", Risk.Unsafe, "Test")
        {
            Limit = 1.25,
            When =
                "The rates in the upper half of a test's drives are over {0} times slower than those in the lower half, or "
                + "they stay level while the drive rises.",
            Why =
                "A crack grows faster under a higher drive. Such rates usually come from loads that changed during the test, "
                + "or from a mistyped count. They are pooled to one rate.",
            Remedy = new(
                "Check the loads, the cycles and the crack lengths.",
                InScript: "If the load changed, use ToRateDataFromLoads."
            ),
        };

    public static DoubtKind ShapeMissed { get; } =
        new("shape-missed", Risk.Either, "Test")
        {
            Limit = 1.3,
            When =
                "Over a quarter of a test's growth, the cycles that its own curve gives differ from those counted by a factor "
                + "of over {0}.",
            Why =
                "One curve that never falls cannot explain the test. The whole test's cycles come back, but those of a part "
                + "of it do not.",
            Remedy = new("Check the loads and the readings in that stretch."),
        };

    public static DoubtKind FewReadings { get; } =
        new("few-readings", Risk.Unsafe, "Test")
        {
            Limit = 4,
            When = "A test has fewer than {0} readings that show growth, and its drive changes by over a tenth.",
            Why =
                "Each step then has one rate over all its drives, so the end of the growth comes out too slow, and the start "
                + "too fast.",
            Remedy = new("Add readings."),
        };

    public static DoubtKind LoadBetweenReadings { get; } =
        new("load-between-readings", Risk.Either, "Test")
        {
            Limit = 0.025,
            When =
                "The load changes from reading to reading, the rates do not show when it did, and that leaves the load unsure "
                + "by over {0:P1} on average.",
            Why =
                "Rates go as the third power of the load or more. Steps are taken at the lower of their two loads, which is "
                + "the safe side; a load that never repeats is taken to change gradually.",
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
            When =
                "A load, a stress, an opening, a K or a size that a file states is over {0:P0} off the cycle that was "
                + "given, or a load ratio is over 0.02 off.",
            Why = "Rates go as the third power of the load or more, so they may be far off.",
            Remedy = new("Check which is right.", InScript: "ToRateDataFromLoads takes the loads from the file."),
        };

    public static DoubtKind CrackHalved { get; } =
        new("crack-halved", Risk.Either, "File")
        {
            When =
                "A heading speaks of a total crack length, and the specimen has two tips; or it says 2a, and the specimen has "
                + "one. Or the first reading is about a stated 2a₀, although its heading says nothing.",
            Why =
                "A total length is halved, since a specimen's crack is that of one tip. If it was the half length already, every "
                + "K is too low.",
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
            When =
                "The mean of the tips or faces of one specimen is over {0:P0} off one of them, or a third of that off the "
                + "mean or total that the file states.",
            Why = "K holds for a straight, symmetric crack, and for lengths that are all measured from one origin.",
            Remedy = new("Check the readings, and whether the test is valid."),
        };

    public static DoubtKind TipsOrSpecimens { get; } =
        new("tips-or-specimens", Risk.Unsafe, "File")
        {
            Limit = 0.1,
            When =
                "Several crack columns share one column of cycles, are not named as specimens, and stay within {0:P0} of the "
                + "growth of each other.",
            Why = "They are taken for replicates. If they are the tips or faces of one specimen, the interval is far too narrow.",
            Remedy = new("Name the columns as front and back, as left and right, or as specimens."),
        };

    public static DoubtKind CountsIgnored { get; } =
        new("counts-ignored", Risk.Unsafe, "File")
        {
            When =
                "A spectrum has a further column that could count its cycles or scale its loads, or its "
                + "counts rise as a running total does.",
            Why = "If each row stands for several cycles, most cycles are missing, and the life is far too long.",
            Remedy = new(
                "Say what the column holds.",
                InScript: "Use WithColumn with Quantity.Cycles or Quantity.MinLoad, or WithoutColumn."
            ),
        };

    public static DoubtKind OutsideTests { get; } =
        new("outside-tests", Risk.Either, "Life")
        {
            Limit = 0.99,
            When =
                "A watched crack took a number of cycles that lies outside the tests' {0:P0} interval, or beyond twice or "
                + "half those of any test.",
            Why =
                "It is no replicate of the tests: its load, its environment or its material may be another. The forecast and "
                + "its interval assume that it is one.",
            Remedy = new("Check the load, and predict the life again with it."),
        };

    public static DoubtKind ColumnUnchecked { get; } =
        new("column-unchecked", Risk.Either, "File")
        {
            When = "A column's heading names a load or a K, but its cells or its unit cannot be read.",
            Why = "It could not be checked against the cycles that were used, and may contradict them.",
            Remedy = new(
                "Give it bare numbers and a unit, or leave it out.",
                InScript: "Use WithUnit or WithoutColumn.",
                InTool: "Give its unit, or --without-column."
            ),
        };
}
