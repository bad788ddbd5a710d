namespace DDFracture;

/// <summary>The doubts that a prediction or a figure raises about itself.</summary>
internal static class ResultDoubt
{
    public static DoubtKind LowerBound { get; } =
        new("lower-bound", Risk.Cautious, "Result")
        {
            When =
                "The data or the known compliance end before the load has fallen by the data's own scatter, which counts as "
                + "0.1 to 1 %.",
            Why = "Nothing is extrapolated, so the highest load that was found is no failure load. The real one may be higher.",
            Remedy = new(
                "Give data that reach further.",
                InScript: "One plain toughness, from ResistanceData.FromToughness, never runs out."
            ),
        };

    public static DoubtKind PopIn { get; } =
        new("pop-in", Risk.Unsafe, "Strength")
        {
            Limit = 0.03,
            When = "The crack first runs at a load that is over {0:P0} below the strength.",
            Why =
                "The strength relies on the crack arresting after that jump. A running crack has inertia, which is not "
                + "modelled, and may not stop.",
            Remedy = new(
                "Unless an arrest has been shown by test, take the load of the first instability for the strength.",
                InScript: "That is Strength.FirstInstabilityLoad."
            ),
        };

    public static DoubtKind ArrestFurtherOn { get; } =
        new("arrest-further-on", Risk.Cautious, "Result")
        {
            When = "A life or a longest crack ends where the crack first runs, but the data would arrest it further on.",
            Why =
                "That arrest ignores inertia, so it is reported and not relied on. If the crack does stop, the part lasts "
                + "longer.",
            Remedy = new("To count on the arrest, start again from a crack beyond it."),
        };

    public static DoubtKind TearsAtOnce { get; } =
        new("tears-at-once", Risk.Unsafe, "Life")
        {
            Limit = 0.01,
            When =
                "The greatest load tears the initial crack on at once, over a stretch that holds more than {0:P0} of the life.",
            Why = "The life counts cycles of fatigue for that stretch, which the crack crosses in the first one.",
            Remedy = new("Start the life from the crack at which it stops."),
        };

    public static DoubtKind LifeCutShort { get; } =
        new("life-cut-short", Risk.Cautious, "Life")
        {
            When = "A life ends because the rates or the known compliance do.",
            Why = "Nothing is extrapolated, so the crack has not failed there, and the real life is longer.",
            Remedy = new("Give a final crack or resistance data. If it is the rates that end, add some beyond."),
        };

    public static DoubtKind RatesBounded { get; } =
        new("rates-bounded", Risk.Cautious, "Life")
        {
            Limit = 0.001,
            When =
                "Over {0:P1} of a life's growth, or growth of over 1 % of the crack in a ramp, lies below the rate data or "
                + "outside their ratios.",
            Why = "A bound on the safe side stands in for those rates, so the real life or load may be higher.",
            Remedy = new("Add rates beyond."),
        };

    public static DoubtKind FewBlocks { get; } =
        new("few-blocks", Risk.Unsafe, "Life")
        {
            Limit = 20,
            When = "A life under a spectrum is shorter than {0} blocks.",
            Why = "The order of the loads in a block is ignored, so the life may be up to one block shorter.",
            Remedy = new("Take the stages of the block one after another, each from the last one's crack."),
        };

    public static DoubtKind ReversedSliding { get; } =
        new("reversed-sliding", Risk.Unsafe, "Life")
        {
            Limit = 0.2,
            When = "Cycles reverse the load on a crack whose mode mix G_II/G is above {0}.",
            Why = "A reversed load is counted as closing the crack, but it still drives a sliding one.",
            Remedy = new("Give the sizes of those loads as positive cycles."),
        };

    public static DoubtKind NoPointToStopAt { get; } =
        new("no-point-to-stop-at", Risk.Cautious, "Run")
        {
            Limit = 0.2,
            When =
                "A solver that lands only on data points lets a specimen fail, although G is below the resistance {0:P0} before "
                + "its end. No point lies between there and the end.",
            Why = "The crack would arrest between two points, and the specimen would go on carrying load.",
            Remedy = new("Add points, or use first arrest, which stops between them."),
        };

    public static DoubtKind PartlyCompared { get; } =
        new("partly-compared", Risk.Either, "Test")
        {
            Limit = 0.5,
            When = "A test that was left out is predicted over less than {0:P0} of its rows.",
            Why = "The RMS error is over those rows alone, which are mostly elastic, so it says little of the prediction.",
            Remedy = new("Go by why the prediction ended, and by its peak."),
        };

    public static DoubtKind GlyphsMissing { get; } =
        new("glyphs-missing", Risk.Either, "Figure")
        {
            When = "A figure's text has characters that its font lacks.",
            Why = "They are drawn as boxes, or not at all. No number is affected.",
            Remedy = new(
                "Rename it, or choose another font.",
                InScript: "Use WithName, WithLabel or WithTitle, or figure.Plot.Font.Set(name) for an installed font."
            ),
        };
}
