namespace DDFracture;

/// <summary>The doubts that a prediction or a figure raises about itself.</summary>
internal static class ResultDoubt
{
    /// <summary>A bound is marked where it lowers a result by over this share.</summary>
    public const double NotableShare = 0.01;

    public static DoubtKind LowerBound { get; } =
        new("lower-bound", Risk.Cautious, "Result")
        {
            Remedy = new(
                "Give data that reach further.",
                InScript: "One plain toughness, from ResistanceData.FromToughness, never runs out."
            ),
        };

    public static DoubtKind RatesBounded { get; } =
        new("rates-bounded", Risk.Cautious, "Life")
        {
            Limit = 0.001,
            Remedy = new("Add rates beyond."),
        };

    public static DoubtKind PartlyCompared { get; } =
        new("partly-compared", Risk.Either, "Test")
        {
            Limit = 0.5,
            Remedy = new("Go by why the prediction ended, and by its peak."),
        };

    /// <summary>The mark of a bound that stands in for something that is not known.</summary>
    /// <param name="subject">What is bounded.</param>
    /// <param name="finding">What is not known, and what stands in for it.</param>
    /// <param name="remedy">What would make it known.</param>
    public static Doubt Bound(string subject, string finding, Remedy remedy) =>
        LowerBound.Raise(finding).About(subject).WithRemedy(remedy);
}
