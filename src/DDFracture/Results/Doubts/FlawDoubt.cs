namespace DDFracture;

/// <summary>The doubts about surface and corner cracks, and about a load that stays.</summary>
internal static class FlawDoubt
{
    public static DoubtKind HeldShut { get; } =
        new("held-shut", Risk.Unsafe, "Life")
        {
            Remedy = new("Rely on it only if neither cycles nor heat relax it."),
        };
}
