namespace DDFracture;

/// <summary>The doubts about surface and corner cracks, and about a load that stays.</summary>
internal static class FlawDoubt
{
    public static DoubtKind FlawOutsideRange { get; } =
        new("flaw-outside-range", Risk.Either, "Flaw")
        {
            Remedy = new(
                "Check K by finite elements. If only the flaw's shape is outside, try a larger flaw whose shape is inside."
            ),
        };

    public static DoubtKind ImplausibleWall { get; } =
        new("implausible-wall", Risk.Unsafe, "Flaw")
        {
            Limit = 0.2,
            Remedy = new("Check that all sizes are in mm."),
        };

    public static DoubtKind SteepProfile { get; } =
        new("steep-profile", Risk.Either, "Flaw")
        {
            Limit = 0.25,
            Remedy = new("Try a straight profile that lies above this one, which is on the safe side."),
        };

    public static DoubtKind ProfileEnds { get; } =
        new("profile-ends", Risk.Either, "Stress")
        {
            Limit = 0.02,
            Remedy = new("Give the profile over the crack's whole way."),
        };

    public static DoubtKind HeldShut { get; } =
        new("held-shut", Risk.Unsafe, "Life")
        {
            Remedy = new("Work out the life without the constant load too."),
        };

    public static DoubtKind RunsUnloaded { get; } =
        new("runs-unloaded", Risk.Unsafe, "Strength")
        {
            Remedy = new("Check the constant load and its units. K is in MPa√mm."),
        };
}
