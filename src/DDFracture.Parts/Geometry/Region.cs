using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace DDFracture.Parts;

/// <summary>A place on one of a region's boundaries: 0 is the outline, and the holes follow.</summary>
internal readonly record struct BoundaryPlace(int Loop, double Place);

/// <summary>
/// The material of a part: inside an outline and outside its holes, and on the left of each. It is always valid.
/// </summary>
internal sealed class Region
{
    // A point this share of the size from a boundary is on it, so that coordinates can be typed to four or five digits.
    private const double OnBoundaryShare = 1e-4;

    private readonly Polygon polygon;

    private Region(Contour[] loops)
    {
        Loops = loops;
        var rings = Array.ConvertAll(loops, loop => new LinearRing([.. loop.Flattened().Select(ToCoordinate)]));
        polygon = new(rings[0], rings[1..]);
        Size = rings[0].EnvelopeInternal.Diameter;
    }

    public Contour[] Loops { get; }

    /// <summary>The diagonal of the outline's bounding box.</summary>
    public double Size { get; }

    public double Tolerance => OnBoundaryShare * Size;

    public static Region Inside(Outline outline)
    {
        var loop = Enclosing(outline, "outline");
        var region = new Region([loop.Oriented(insideOnLeft: true)]);
        return new IsValidOp(region.polygon).ValidationError is { } fault
            ? throw new ArgumentException(
                $"The outline crosses or touches itself at {ToPoint(fault.Coordinate)}. Give its corners in order.",
                nameof(outline)
            )
            : region;
    }

    public Region Without(Outline hole)
    {
        var loop = Enclosing(hole, "hole").Oriented(insideOnLeft: false);
        var region = new Region([.. Loops, loop]);
        var ring = new Polygon((LinearRing)region.polygon.InteriorRings[^1]);
        var problem =
            new IsValidOp(ring).ValidationError is { } fault ? $"crosses itself at {ToPoint(fault.Coordinate)}"
            : ring.Boundary.Intersection(polygon.Boundary) is { IsEmpty: false } meeting
                ? $"meets the outline or another hole at {ToPoint(meeting.Coordinate)}"
            : !polygon.Contains(ring) ? "is outside the outline, or in or around another hole"
            : null;
        return problem is null
            ? region
            : throw new ArgumentException(
                $"The hole around {ToPoint(ring.EnvelopeInternal.Centre)} {problem}. A cut in the edge belongs in the outline.",
                nameof(hole)
            );
    }

    public bool Contains(PlanePoint point) => polygon.Contains(new Point(ToCoordinate(point)));

    public double Clearance(PlanePoint point) => Loops.Min(loop => loop.Nearest(point).Distance);

    public PlanePoint At(BoundaryPlace place) => Loops[place.Loop].At(place.Place);

    /// <summary>Where a point is on the boundary; at a corner, if it is that close to one.</summary>
    public BoundaryPlace Locate(PlanePoint point, string what)
    {
        var (loop, (place, distance)) = Loops.Select(each => each.Nearest(point)).Index().MinBy(each => each.Item.Distance);
        if (distance > Tolerance)
        {
            throw new ArgumentException(
                Invariant($"{what} at {point} is {distance:G3} mm off the part's boundary. ")
                    + Invariant($"The nearest point on it is {Loops[loop].At(place)}.")
            );
        }

        var corner = Loops[loop].Corners.MinBy(each => Math.Abs(each - place));
        return new(loop, (Math.Abs(corner - place) <= Tolerance / 10 ? corner : place) % Loops[loop].Length);
    }

    /// <summary>The first boundary that a ray meets beyond a least distance.</summary>
    public (int Loop, double Distance) Hit(PlanePoint origin, PlanePoint direction, double beyond = 0) =>
        Loops
            .SelectMany(
                (loop, index) =>
                    loop.Sides.SelectMany(side => side.Crossings(origin, direction)).Select(distance => (index, distance))
            )
            .Where(hit => hit.distance > beyond)
            .DefaultIfEmpty((0, double.PositiveInfinity))
            .MinBy(hit => hit.Item2);

    /// <summary>Where an open polyline crosses itself, if it does.</summary>
    public static PlanePoint? SelfCrossing(Contour line) =>
        new IsSimpleOp(new LineString([.. line.Vertices.Select(ToCoordinate)])) is var test && !test.IsSimple()
            ? ToPoint(test.NonSimpleLocation)
            : null;

    private static Contour Enclosing(Outline outline, string what) =>
        outline.Closed() is var loop && (loop.Sides.Length >= 3 || loop.Sides.Any(side => side.IsArc))
            ? loop
            : throw new ArgumentException(
                $"The {what} from {loop.Sides[0].Start} encloses nothing: it needs three corners or an arc.",
                nameof(outline)
            );

    private static Coordinate ToCoordinate(PlanePoint point) => new(point.X, point.Y);

    private static PlanePoint ToPoint(Coordinate coordinate) => new(coordinate.X, coordinate.Y);
}
