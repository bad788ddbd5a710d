namespace DDFracture;

/// <summary>The doubts that a prediction or a figure raises about itself.</summary>
internal static class ResultDoubt
{
    public static DoubtKind LowerBound { get; } =
        new("lower-bound", Risk.Cautious, "Result")
        {
            Remedy = new(
                "Give data that reach further.",
                InScript: "One plain toughness, from ResistanceData.FromToughness, never runs out."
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

    public static DoubtKind TearsAtOnce { get; } =
        new("tears-at-once", Risk.Unsafe, "Life")
        {
            Limit = 0.01,
            Remedy = new("Start the life from the crack at which it stops."),
        };

    public static DoubtKind LifeCutShort { get; } =
        new("life-cut-short", Risk.Cautious, "Life")
        {
            Remedy = new("Give a final crack or resistance data. If it is the rates that end, add some beyond."),
        };

    public static DoubtKind RatesBounded { get; } =
        new("rates-bounded", Risk.Cautious, "Life")
        {
            Limit = 0.001,
            Remedy = new("Add rates beyond."),
        };

    public static DoubtKind FewBlocks { get; } =
        new("few-blocks", Risk.Unsafe, "Life")
        {
            Limit = 20,
            Remedy = new("Take the stages of the block one after another, each from the last one's crack."),
        };

    public static DoubtKind ReversedSliding { get; } =
        new("reversed-sliding", Risk.Unsafe, "Life")
        {
            Limit = 0.2,
            Remedy = new("Give the sizes of those loads as positive cycles."),
        };

    public static DoubtKind NoPointToStopAt { get; } =
        new("no-point-to-stop-at", Risk.Cautious, "Run")
        {
            Limit = 0.2,
            Remedy = new("Add points, or use first arrest, which stops between them."),
        };

    public static DoubtKind PartlyCompared { get; } =
        new("partly-compared", Risk.Either, "Test")
        {
            Limit = 0.5,
            Remedy = new("Go by why the prediction ended, and by its peak."),
        };

    public static DoubtKind GlyphsMissing { get; } =
        new("glyphs-missing", Risk.Either, "Figure")
        {
            Remedy = new(
                "Rename it, or choose another font.",
                InScript: "Use WithName, WithLabel or WithTitle, or figure.Plot.Font.Set(name) for an installed font."
            ),
        };
}
