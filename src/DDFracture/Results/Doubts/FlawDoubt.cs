namespace DDFracture;

/// <summary>The doubts about surface and corner cracks, and about a load that stays.</summary>
internal static class FlawDoubt
{
    public static DoubtKind FlawOutsideRange { get; } =
        new("flaw-outside-range", Risk.Either, "Flaw")
        {
            When = "A flaw's shape or size is outside the range of its formula.",
            Why =
                "The formulas are fits to finite elements. Beyond their range K can be far off, and 5 % in K is 15 to 25 % in "
                + "life.",
            Remedy = new(
                "Check K by finite elements. If only the flaw's shape is outside, try a larger flaw whose shape is inside."
            ),
        };

    public static DoubtKind ImplausibleWall { get; } =
        new("implausible-wall", Risk.Unsafe, "Flaw")
        {
            Limit = 0.2,
            When = "The wall that holds a flaw is under {0} mm thick.",
            Why = "Sizes in metres give such a wall. They make K 32 times too small for its size, and a life far too long.",
            Remedy = new("Check that all sizes are in mm."),
        };

    public static DoubtKind SteepProfile { get; } =
        new("steep-profile", Risk.Either, "Flaw")
        {
            Limit = 0.25,
            When =
                "Over a flaw's depth, a residual stress departs from a straight line by over {0:P0} of its greatest value, or "
                + "is curved at all in a flaw that is deeper than it is long.",
            Why =
                "The weight function is exact only for a straight profile. For a steep one its K can be 20 to 30 % off, and "
                + "far more in a deep, short flaw.",
            Remedy = new("Try a straight profile that lies above this one, which is on the safe side."),
        };

    public static DoubtKind ProfileEnds { get; } =
        new("profile-ends", Risk.Either, "Stress")
        {
            Limit = 0.02,
            When =
                "A crack reaches beyond its profile of residual stress, or the profile starts over {0:P0} of the crack's size "
                + "from the surface.",
            Why = "The nearest stress that was given stands in there.",
            Remedy = new("Give the profile over the crack's whole way."),
        };

    public static DoubtKind HeldShut { get; } =
        new("held-shut", Risk.Unsafe, "Life")
        {
            When = "A constant load keeps a crack shut under every cycle, so that it stops.",
            Why =
                "The life is then infinite, but only for as long as that load stays. A residual stress can relax under cycles "
                + "or heat.",
            Remedy = new("Work out the life without the constant load too."),
        };

    public static DoubtKind RunsUnloaded { get; } =
        new("runs-unloaded", Risk.Unsafe, "Strength")
        {
            When = "A constant load makes a crack grow with no other load.",
            Why = "The part cracks, or breaks, as it stands. A load at which it fails holds only after that growth.",
            Remedy = new("Check the constant load and its units. K is in MPa√mm."),
        };
}
