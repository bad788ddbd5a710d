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
                + "1,000 times that; or a speed is above that of sound.",
            Why =
                "Metals grow by 3 to 30 times (ΔK/E)² a cycle. Rates in m per cycle are 1,000 times too slow, and a ΔK in "
                + "MPa√m makes them look 1,000 times too fast.",
            Remedy = new(
                "Check that rates are in mm per cycle or per second, and K in MPa√mm.",
                InScript: "Multiply by Units.Metre and Units.MPaSqrtM."
            ),
        };

    public static DoubtKind Incubation { get; } =
        new("incubation", Risk.Unsafe, "Test")
        {
            Limit = 0.1,
            When = "A test's first step takes over {0:P0} of its cycles, and is over five times slower than the next ones.",
            Why = "A crack needs cycles to start from a notch. Counted as growth, they make the life of a sharp crack too long.",
            Remedy = new("If that is incubation, leave out the first reading."),
        };

    public static DoubtKind StrayReading { get; } =
        new("stray-reading", Risk.Either, "Test")
        {
            Limit = 0.01,
            When = "A crack reading stands above the next two by over {0:P0} of the crack, and far beyond the readings' scatter.",
            Why = "It is left out, since it would hide all readings until the crack had caught up with it.",
            Remedy = new("If the readings after it are the wrong ones, empty those."),
        };

    public static DoubtKind LoadsContradicted { get; } =
        new("loads-contradicted", Risk.Either, "File")
        {
            Limit = 0.03,
            When =
                "A file states a greatest load that is over {0:P0} off the one that was given, or a load ratio that is over "
                + "0.02 off.",
            Why = "The given loads are used. Rates go as the third power of the load or more, so they may be far off.",
            Remedy = new("Read each specimen with its own cycles.", InScript: "Use SplitBy, or ToRateDataFromLoads."),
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
}
