using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace DDFracture.Parts;

/// <summary>Where a clip gauge would sit.</summary>
internal static class ClipGauge
{
    // The edge of a notch turns outwards by more than this.
    private const double EdgeTurn = 0.5;

    /// <summary>
    /// The two lips of a notch whose root a crack starts from; null unless that is deeper than it is wide. They are where it
    /// meets the part's outer face or, in a hollow of the outline, its nearest sharp edges.
    /// </summary>
    public static (PlanePoint From, PlanePoint To)? AcrossNotch(Region region, BoundaryPlace mouth) =>
        mouth.Loop == 0 ? Lips(region, mouth, OnHull(region)) ?? Lips(region, mouth, SharpEdges(region.Loops[0])) : null;

    private static List<double> SharpEdges(Contour outline) =>
        [
            .. Enumerable
                .Range(0, outline.Sides.Length)
                .Where(side => outline.TurnAt(side) > EdgeTurn)
                .Select(side => outline.Corners[side]),
        ];

    private static List<double> OnHull(Region region)
    {
        var outline = region.Loops[0];
        var hull = new ConvexHull(
            [.. outline.Flattened().Select(point => new Coordinate(point.X, point.Y))],
            GeometryFactory.Default
        )
            .GetConvexHull()
            .Boundary;
        bool IsOnHull(int corner) =>
            hull.Distance(new Point(outline.Sides[corner].Start.X, outline.Sides[corner].Start.Y)) <= region.Tolerance;

        return [.. Enumerable.Range(0, outline.Sides.Length).Where(IsOnHull).Select(corner => outline.Corners[corner])];
    }

    private static (PlanePoint From, PlanePoint To)? Lips(Region region, BoundaryPlace mouth, List<double> candidates)
    {
        if (candidates.Count < 2)
        {
            return null;
        }

        var outline = region.Loops[0];
        double Ahead(double place) => (place - mouth.Place + outline.Length) % outline.Length;

        var (from, to) = (outline.At(candidates.MaxBy(Ahead)), outline.At(candidates.MinBy(Ahead)));

        // The outline runs anticlockwise, so a notch lies to the left of the line between its lips.
        var depth = (to - from).Unit.Cross(region.At(mouth) - from);
        return depth > from.DistanceTo(to) ? (from, to) : null;
    }
}
