using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>An outline with the holes that go through it.</summary>
internal sealed record DrawnPart(DrawnLoop Outline, List<DrawnLoop> Holes, DoubtList Doubts)
{
    public override string ToString() => Invariant($"{Outline}, with {Holes.Count} hole(s)");
}

/// <summary>Tells the parts of a drawing from its frame, and holes from the rings around them.</summary>
internal sealed class DrawnParts
{
    // A thread is drawn as an open arc of up to this many times its hole's radius.
    private const double WidestThread = 1.4;

    public DrawnParts(List<Contour> loops)
    {
        var outermost = DrawnLoop.Nested(loops);
        while (outermost is [var only] && IsFrame(only))
        {
            Frames.Add(PartOf(only));
            outermost = only.Inside;
        }

        Parts = outermost.ConvertAll(PartOf);
    }

    /// <summary>Largest first.</summary>
    public List<DrawnPart> Parts { get; }

    /// <summary>Each frame, as the plate that it might be.</summary>
    public List<DrawnPart> Frames { get; } = [];

    /// <summary>Whether an open chain is the symbol of a thread around a hole.</summary>
    public bool IsThread(Contour chain) =>
        chain.Sides[0] is { IsArc: true } arc
        && DrawnLoop.IsAround(chain, arc.Centre)
        && Parts
            .SelectMany(part => part.Holes)
            .Any(hole =>
                DrawnLoop.IsAround(hole.Contour, arc.Centre)
                && arc.Radius / hole.Contour.Sides[0].Radius is > 1 and <= WidestThread
            );

    private static bool IsFrame(DrawnLoop loop) =>
        loop is { IsRectangle: true, Inside.Count: > 0 }
        && (
            loop.Inside.Exists(inner => inner.Inside.Count > 0 && !IsStepped(inner))
            || (loop.IsSheet && !loop.Inside.Exists(inner => inner.IsCircle))
        );

    /// <summary>Whether a loop is the wider step of a round hole.</summary>
    private static bool IsStepped(DrawnLoop loop) =>
        loop is { IsCircle: true, Inside: [var inner] } && DrawnLoop.IsAround(inner.Contour, loop.Contour.Sides[0].Centre);

    private static DrawnPart PartOf(DrawnLoop outline)
    {
        static DrawnLoop Through(DrawnLoop hole) => IsStepped(hole) ? Through(hole.Inside[0]) : hole;

        // Any other loop in a hole is kept, and refused when the part is made.
        static IEnumerable<DrawnLoop> WithAllInside(DrawnLoop hole) => hole.Inside.SelectMany(WithAllInside).Prepend(hole);

        var stepped = outline.Inside.FindAll(IsStepped);
        var doubt = stepped is [var first, ..]
            ? FileDoubt.SteppedHole.Raise(
                Invariant($"{stepped.Count} hole(s) have a wider step, first at {first.Centre}. Only the ")
                    + "narrowest circle was taken to go through."
            )
            : null;
        var holes = outline.Inside.Select(Through).SelectMany(WithAllInside).OrderByDescending(hole => hole.Outline.Area);
        return new(outline, [.. holes], DoubtList.None.And(doubt, MaybeFrame(outline)));
    }

    private static Doubt? MaybeFrame(DrawnLoop outline)
    {
        if (outline is not { IsRectangle: true, Inside: [var only] } || IsFrame(outline))
        {
            return null;
        }

        var span = only.Box.MaxExtent;
        return span > FileDoubt.MaybeFrame.Limit * outline.Box.MaxExtent || (outline.IsSheet && span > outline.Box.MinExtent / 4)
            ? FileDoubt.MaybeFrame.Raise(
                $"The rectangle of {outline} was taken for a plate, but may be a frame around its one hole, of {only}."
            )
            : null;
    }
}
