namespace DDFracture;

/// <summary>The doubts about a specimen or a part. Every prediction on it carries them.</summary>
internal static class SpecimenDoubt
{
    public static DoubtKind ImplausibleModulus { get; } =
        new("implausible-modulus", Risk.Either, "Specimen")
        {
            Limit = 500,
            When = "A modulus, given or implied by a test, is under {0} MPa or above that of diamond.",
            Why =
                "Only rubbers and foams are softer, and a modulus in GPa gives such a number. One in Pa is far too high. "
                + "Loads from G go as its root.",
            Remedy = new(
                "Check that moduli are in MPa, sizes and openings in mm, and loads in N.",
                InScript: "For GPa, write 72 * Units.GPa."
            ),
        };

    public static DoubtKind ImplausibleIntensity { get; } =
        new("implausible-intensity", Risk.Unsafe, "Specimen")
        {
            Limit = 0.3,
            When =
                "Over most of its range, a given K is under {0:P0} of that of the same load spread evenly over the part's "
                + "section.",
            Why =
                "A crack that parts a section has at least about that K. One in MPa√m is 32 times too small, which makes "
                + "loads 32 times too high.",
            Remedy = new("Check that K is in MPa√mm, under a load of 1 N.", InScript: "Multiply a K in MPa√m by Units.MPaSqrtM."),
        };

    public static DoubtKind TableSmoothed { get; } =
        new("table-smoothed", Risk.Either, "Specimen")
        {
            Limit = 0.005,
            When =
                "The scatter of a compliance table would put over {0:P1} of noise into G. Scatter shows only in a table of 8 "
                + "rows or more.",
            Why =
                "Noise in the slope would pass for changes of toughness, so a smooth curve is fitted. G is least sure at its "
                + "ends.",
            Remedy = new("If the wiggles are real, give more digits or rows."),
        };

    public static DoubtKind TableRough { get; } =
        new("table-rough", Risk.Unsafe, "Specimen")
        {
            When = "A compliance table scatters as for table-smoothed, but fits no smooth curve.",
            Why = "G jumps from row to row, and a peak load picks out the lowest G.",
            Remedy = new("Give more digits or fewer rows, or smooth it."),
        };

    public static DoubtKind ShortSpan { get; } =
        new("short-span", Risk.Either, "Specimen")
        {
            Limit = 2.5,
            When = "A notched beam's span is under {0} times its depth.",
            Why = "Its formulas were fitted to longer beams.",
            Remedy = new("Solve it by finite elements.", InScript: "Draw it as a Part."),
        };

    public static DoubtKind ShortPanel { get; } =
        new("short-panel", Risk.Unsafe, "Specimen")
        {
            Limit = 2,
            When = "A panel is under {0} times as high as it is wide.",
            Why = "Its formula is for a long strip. A short panel has a higher K.",
            Remedy = new("Solve it by finite elements.", InScript: "Draw it as a Part."),
        };

    public static DoubtKind MeshError { get; } =
        new("mesh-error", Risk.Either, "Part")
        {
            Limit = 2,
            When = "The estimated error of a part's compliance and G is over {0} times the tolerance that was asked for.",
            Why = "The finest mesh, or the most crack lengths that are solved, did not reach it.",
            Remedy = new("Look for a tiny detail or a sharp kink near the path."),
        };

    public static DoubtKind CrackCloses { get; } =
        new("crack-closes", Risk.Either, "Part")
        {
            When = "The load closes the crack somewhere along its line.",
            Why = "Contact is not modelled, so the specimen ends there, and nothing is predicted beyond.",
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind FacesOverlap { get; } =
        new("faces-overlap", Risk.Either, "Part")
        {
            When = "The crack's faces pass through each other behind its tip.",
            Why = "Contact is not modelled, so the compliance and G may be wrong from there on.",
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind CrackWouldTurn { get; } =
        new("crack-would-turn", Risk.Unsafe, "Part")
        {
            Limit = 0.05,
            When = "The crack in an isotropic part is taken straight on, at a mode mix G_II/G above {0}.",
            Why = "At that mix a free crack kinks by over 20°, and then grows sooner and faster.",
            Remedy = new("Unless a joint holds it to this line, let the crack find its path.", InScript: "Use FindPath."),
        };

    public static DoubtKind PathUnfinished { get; } =
        new("path-unfinished", Risk.Either, "Part")
        {
            When = "The search for a path stops before the boundary, because the load closes the crack or it makes no headway.",
            Why = "The rest is drawn straight, which is no prediction.",
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind PathsFork { get; } =
        new("paths-fork", Risk.Either, "Part")
        {
            Limit = 0.2,
            When =
                "Notches within the given tolerance end on different boundaries, or further apart than {0:P0} of the path. So "
                + "does a straight path whose notch is turned a little.",
            Why = "The path then depends on details that no drawing fixes, and one path is no prediction.",
            Remedy = new("Work with each path, and take the worst.", InScript: "They are the route's Neighbours."),
        };

    public static DoubtKind CrackReplaced { get; } =
        new("crack-replaced", Risk.Unsafe, "Part")
        {
            When = "A part is given a second crack.",
            Why = "A part has one crack, so only the last counts. Two cracks usually have a higher K than one.",
            Remedy = new(
                "Model one crack, or half of a symmetric part.",
                InScript: "Use WithSymmetry, or start from the part without its crack."
            ),
        };

    public static DoubtKind SupportClamps { get; } =
        new("support-clamps", Risk.Either, "Part")
        {
            Limit = 0.03,
            When =
                "Hinges or rollers in place of a part's supports would carry its loads too, and would change K or its peak "
                + "stress by over {0:P0}.",
            Why = "A support holds every point of its piece, so even a narrow one resists tilting. A pin or a roller does not.",
            Remedy = new(
                "Say which is meant.",
                InScript: "Use WithHinge, WithRoller or WithSymmetry, or WithClamp if it is clamped."
            ),
        };

    public static DoubtKind PieceAmbiguous { get; } =
        new("piece-ambiguous", Risk.Either, "Part")
        {
            When = "A load or a support runs between two points that are equally far apart both ways round.",
            Why = "The way that runs anticlockwise from the first point is taken. The other may have been meant.",
            Remedy = new("Give it in two pieces.", InScript: "To hold a hole all round, use WithBolt."),
        };

    public static DoubtKind LoadWraps { get; } =
        new("load-wraps", Risk.Either, "Part")
        {
            Limit = 0.5,
            When = "An edge load runs round a corner of over {0} rad.",
            Why = "It takes the shorter way between its two points, which need not be the edge that was meant.",
            Remedy = new("Give it in pieces that each stay on one edge."),
        };

    public static DoubtKind PeakUnsettled { get; } =
        new("peak-unsettled", Risk.Either, "Part")
        {
            Limit = 0.02,
            When =
                "The greatest stress of an uncracked part is at a sharp inner corner or beside the end of a clamp, or changes by "
                + "over {0:P0} on a finer mesh.",
            Why = "At such a corner or end the stress has no finite value. The place is still the likeliest for a crack.",
            Remedy = new("Give the corner its radius, or put a crack there and go by its K."),
        };

    public static DoubtKind MouthHeld { get; } =
        new("mouth-held", Risk.Unsafe, "Part")
        {
            When = "The crack starts inside a clamp, a grip or a bolted hole.",
            Why = "Both its lips are then held, so it cannot open at its mouth and K is far too low. A real bolt or jaw lets go.",
            Remedy = new("Load the hole by a pin, or end the clamp or the grip at the crack."),
        };

    public static DoubtKind GripTakesMoment { get; } =
        new("grip-takes-moment", Risk.Unsafe, "Part")
        {
            When = "The loads balance only because a grip cannot tilt.",
            Why = "The grip then carries a moment, which relieves the part. That is also what a forgotten support looks like.",
            Remedy = new("Check the supports. If the piece can tilt, load it as an edge."),
        };

    public static DoubtKind CrackMirrored { get; } =
        new("crack-mirrored", Risk.Either, "Part")
        {
            Limit = 0.02,
            When = "A crack starts from a mirror at an angle that is over {0} radians off a right one.",
            Why = "With its image it forms a V, and no straight slanted crack.",
            Remedy = new("For a slanted crack, draw the whole part, with the crack from a small hole."),
        };
}
