using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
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

    // The inside of each loop, and the outline's again with an index, which all regions made from it share.
    private readonly Polygon[] insides;
    private readonly IPreparedGeometry outline;

    private Region(Contour[] loops, Polygon[] insides, IPreparedGeometry outline)
    {
        Loops = loops;
        this.insides = insides;
        this.outline = outline;
        Size = insides[0].EnvelopeInternal.Diameter;
    }

    public Contour[] Loops { get; }

    /// <summary>The diagonal of the outline's bounding box.</summary>
    public double Size { get; }

    public double Tolerance => OnBoundaryShare * Size;

    public static Region Inside(Outline outline)
    {
        var loop = Enclosing(outline, "outline").Oriented(insideOnLeft: true);
        var inside = InsideOf(loop);
        return new IsValidOp(inside).ValidationError is { } fault
            ? throw new ArgumentException(
                $"The outline crosses or touches itself at {ToPoint(fault.Coordinate)}. Give its corners in order.",
                nameof(outline)
            )
            : new([loop], [inside], PreparedGeometryFactory.Prepare(inside));
    }

    public Region Without(Outline hole)
    {
        var loop = Enclosing(hole, "hole").Oriented(insideOnLeft: false);
        var inside = InsideOf(loop);
        return ProblemOf(inside) is { } problem
            ? throw new ArgumentException(
                $"The hole around {ToPoint(inside.EnvelopeInternal.Centre)} {problem}. A cut in the edge belongs in the outline.",
                nameof(hole)
            )
            : new([.. Loops, loop], [.. insides, inside], outline);
    }

    public bool Contains(PlanePoint point) => outline.Contains(new Point(ToCoordinate(point))) && HoleAt(point) is null;

    /// <summary>The loop of the hole that holds a point, or has it on its edge; null if there is none.</summary>
    public int? HoleAt(PlanePoint point)
    {
        var place = new Point(ToCoordinate(point));
        return Array.FindIndex(insides, startIndex: 1, hole => hole.Intersects(place)) is > 0 and var loop ? loop : null;
    }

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

    public static Polygon InsideOf(Contour loop)
    {
        var ring = loop.Flattened().Select(ToCoordinate).ToList();

        // A loop of one arc that hardly turns has too few points for a ring.
        return new(new LinearRing([.. ring, .. Enumerable.Repeat(ring[0], Math.Max(0, 4 - ring.Count))]));
    }

    /// <summary>Only the loops whose boxes meet the hole's are looked at, so that many holes stay quick.</summary>
    private string? ProblemOf(Polygon hole)
    {
        if (new IsValidOp(hole).ValidationError is { } fault)
        {
            return $"crosses itself at {ToPoint(fault.Coordinate)}";
        }

        var near = Array.FindAll(insides, other => other.EnvelopeInternal.Intersects(hole.EnvelopeInternal));
        if (outline.ContainsProperly(hole) && !near.Skip(1).Any(hole.Intersects))
        {
            return null;
        }

        var meeting = near.Select(other => other.Boundary.Intersection(hole.Boundary)).FirstOrDefault(shared => !shared.IsEmpty);
        return meeting is null
            ? "is outside the outline, or in or around another hole"
            : $"meets the outline or another hole at {ToPoint(meeting.Coordinate)}";
    }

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
