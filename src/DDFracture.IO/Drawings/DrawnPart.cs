using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>
/// A loop as the outline of a part. A loop in it that has others inside is a step around holes, as a counterbore is.
/// </summary>
internal sealed class DrawnPart(DrawnLoop outline)
{
    public DrawnLoop Outline => outline;

    /// <summary>Those that go through, largest first.</summary>
    public List<DrawnLoop> Holes { get; } = [.. outline.Inside.SelectMany(Through).OrderByDescending(hole => hole.Outline.Area)];

    public List<DrawnLoop> Steps { get; } = outline.Inside.FindAll(loop => loop.Inside.Count > 0);

    public IEnumerable<DrawnLoop> Loops => Holes.Concat(Steps).Prepend(outline);

    /// <summary>The innermost loops in one; itself if it has none.</summary>
    public static IEnumerable<DrawnLoop> Through(DrawnLoop loop) =>
        loop.Inside.Count == 0 ? [loop] : loop.Inside.SelectMany(Through);

    public bool IsOnEdge(PlanePoint point) => Holes.Prepend(outline).Any(loop => DrawingFault.IsOn(loop, point));

    public bool HasMaterialAt(PlanePoint point) => outline.Holds(point) && !Holes.Exists(hole => hole.Holds(point));

    /// <summary>Whether a point is in the material, and clear of its edges.</summary>
    public bool IsWithin(PlanePoint point) => HasMaterialAt(point) && !IsOnEdge(point);

    public override string ToString() => Invariant($"{Outline}, with {Holes.Count} hole(s)");
}
