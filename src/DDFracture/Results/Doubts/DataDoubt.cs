namespace DDFracture;

/// <summary>The doubts about resistance data.</summary>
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
}
