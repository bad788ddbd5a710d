namespace DDFracture.Parts;

/// <summary>A closed curve of lines and arcs, run either way round. A line closes it if it is left open. Immutable.</summary>
public sealed class Outline
{
    // An arc that turns less is a line, to the last digit that matters.
    private const double StraightSweep = 1e-7;

    private readonly PlanePoint start;
    private readonly Side[] sides;

    internal Outline(PlanePoint start, IEnumerable<Side> sides) =>
        (this.start, this.sides) = (start, [.. sides.Where(side => side.Start != side.End)]);

    /// <summary>The area inside it, in mm².</summary>
    public double Area => Math.Abs(sides.Sum(side => side.AreaFrom(start)));

    private PlanePoint End => sides.Length == 0 ? start : sides[^1].End;

    /// <summary>An outline that has only its first point.</summary>
    public static Outline From(PlanePoint start) => new(start.Checked(nameof(start)), []);

    /// <summary>Straight lines through corners.</summary>
    /// <exception cref="ArgumentException">There is no corner, or one is not finite.</exception>
    public static Outline Polygon(IEnumerable<PlanePoint> corners)
    {
        var points = Array.ConvertAll(Guard.NotEmpty(corners), corner => corner.Checked(nameof(corners)));
        return new(points[0], Contour.Through(points).Sides);
    }

    /// <summary>A circle.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The radius is not positive and finite.</exception>
    public static Outline Circle(PlanePoint centre, double radius)
    {
        var (east, west) = (centre.Checked(nameof(centre)) + (Guard.Positive(radius), 0), centre - (radius, 0));
        return new(east, [new(east, west, Math.PI), new(west, east, Math.PI)]);
    }

    /// <summary>The outline with one more straight line.</summary>
    public Outline LineTo(PlanePoint point) => new(start, [.. sides, new(End, point.Checked(nameof(point)))]);

    /// <summary>The outline with one more arc, which passes through a point on its way.</summary>
    /// <exception cref="ArgumentException">The arc would have to turn straight back.</exception>
    public Outline ArcTo(PlanePoint point, PlanePoint through)
    {
        var turn = (through.Checked(nameof(through)) - End).TurnTo(point.Checked(nameof(point)) - through);
        return Math.Abs(turn) < Math.PI - StraightSweep
            ? new(start, [.. sides, Arc(End, point, 2 * turn)])
            : throw new ArgumentException(
                $"No arc runs from {End} through {through} to {point}. For a full turn, use Circle.",
                nameof(through)
            );
    }

    internal static Side Arc(PlanePoint from, PlanePoint to, double sweep) =>
        new(from, to, Math.Abs(sweep) < StraightSweep ? 0 : sweep);

    /// <summary>A last point that misses the first by round-off is moved onto it.</summary>
    internal Contour Closed() =>
        sides.Length > 0 && End.DistanceTo(start) <= 1e-9 * sides.Sum(side => side.Length)
            ? new([.. sides[..^1], sides[^1] with { End = start }])
            : new([.. sides, new(End, start)]);
}
