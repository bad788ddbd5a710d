namespace DDFracture;

/// <summary>The doubts about growth rates.</summary>
internal static class RateDoubt
{
    public static DoubtKind RateGap { get; } =
        new("rate-gap", Risk.Either, "Rates")
        {
            Limit = 0.05,
            Remedy = new("Add a test."),
        };

    public static DoubtKind ShapeMissed { get; } =
        new("shape-missed", Risk.Either, "Test")
        {
            Limit = 1.3,
            Remedy = new("Check the loads and the readings in that stretch."),
        };

    public static DoubtKind TipsDisagree { get; } =
        new("tips-disagree", Risk.Either, "File")
        {
            Limit = 0.1,
            Remedy = new("Check the readings, and whether the test is valid."),
        };
}
