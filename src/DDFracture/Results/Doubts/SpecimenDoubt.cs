namespace DDFracture;

/// <summary>The doubts about a specimen or a part. Every prediction on it carries them.</summary>
internal static class SpecimenDoubt
{
    public static DoubtKind ImplausibleModulus { get; } =
        new("implausible-modulus", Risk.Either, "Specimen")
        {
            Limit = 500,
            Remedy = new(
                "Check that moduli are in MPa, sizes and openings in mm, and loads in N.",
                InScript: "For GPa, write 72 * Units.GPa."
            ),
        };

    public static DoubtKind ImplausibleIntensity { get; } =
        new("implausible-intensity", Risk.Unsafe, "Specimen")
        {
            Limit = 0.3,
            Remedy = new("Check that K is in MPa√mm, under a load of 1 N.", InScript: "Multiply a K in MPa√m by Units.MPaSqrtM."),
        };

    public static DoubtKind TableSmoothed { get; } =
        new("table-smoothed", Risk.Either, "Specimen")
        {
            Limit = 0.005,
            Remedy = new("If the wiggles are real, give more digits or rows."),
        };

    public static DoubtKind TableRough { get; } =
        new("table-rough", Risk.Unsafe, "Specimen")
        {
            Remedy = new("Give more digits or fewer rows, or smooth it."),
        };

    public static DoubtKind ShortSpan { get; } =
        new("short-span", Risk.Either, "Specimen")
        {
            Limit = 2.5,
            Remedy = new("Solve it by finite elements.", InScript: "Draw it as a Part."),
        };

    public static DoubtKind ShortPanel { get; } =
        new("short-panel", Risk.Unsafe, "Specimen")
        {
            Limit = 2,
            Remedy = new("Solve it by finite elements.", InScript: "Draw it as a Part."),
        };

    public static DoubtKind CrackWouldTurn { get; } =
        new("crack-would-turn", Risk.Unsafe, "Part")
        {
            Limit = 0.05,
            Remedy = new("Unless a joint holds it to this line, let the crack find its path.", InScript: "Use FindPath."),
        };

    public static DoubtKind PathUnfinished { get; } =
        new("path-unfinished", Risk.Either, "Part")
        {
            Remedy = new("Check the loads' directions."),
        };

    public static DoubtKind PathsFork { get; } =
        new("paths-fork", Risk.Either, "Part")
        {
            Limit = 0.2,
            Remedy = new("Work with each path, and take the worst.", InScript: "They are the route's Neighbours."),
        };

    public static DoubtKind CrackReplaced { get; } =
        new("crack-replaced", Risk.Unsafe, "Part")
        {
            Remedy = new(
                "Model one crack, or half of a symmetric part.",
                InScript: "Use WithSymmetry, or start from the part without its crack."
            ),
        };

    public static DoubtKind PieceAmbiguous { get; } =
        new("piece-ambiguous", Risk.Either, "Part")
        {
            Remedy = new("Give it in two pieces."),
        };

    public static DoubtKind LoadWraps { get; } =
        new("load-wraps", Risk.Either, "Part")
        {
            Limit = 0.5,
            Remedy = new("Give it in pieces that each stay on one edge."),
        };

    public static DoubtKind PeakUnsettled { get; } =
        new("peak-unsettled", Risk.Either, "Part")
        {
            Limit = 0.02,
            Remedy = new("Give the corner its radius, or put a crack there and go by its K."),
        };

    public static DoubtKind GripTakesMoment { get; } =
        new("grip-takes-moment", Risk.Unsafe, "Part")
        {
            Remedy = new("Check the supports. If the piece can tilt, load it as an edge."),
        };

    public static DoubtKind CrackMirrored { get; } =
        new("crack-mirrored", Risk.Either, "Part")
        {
            Limit = 0.02,
            Remedy = new("For a slanted crack, draw the whole part, with the crack from a small hole."),
        };
}
