namespace DDFracture;

/// <summary>The doubts about surface and corner cracks, and about a load that stays.</summary>
internal static class FlawDoubt
{
    public static DoubtKind ImplausibleWall { get; } =
        new("implausible-wall", Risk.Unsafe, "Flaw")
        {
            Limit = 0.2,
            Remedy = new("Check that all sizes are in mm."),
        };

    public static DoubtKind HeldShut { get; } =
        new("held-shut", Risk.Unsafe, "Life")
        {
            Remedy = new("Rely on it only if neither cycles nor heat relax it."),
        };
}
