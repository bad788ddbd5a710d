using DDFracture.Parts;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.Strtree;

namespace DDFracture.IO;

/// <summary>A closed loop of a drawing, with those that lie directly inside it.</summary>
internal sealed class DrawnLoop
{
    // Arcs belong to one circle if their centres are within this share of its radius.
    private const double SameCentre = 0.01;

    // How far a sheet's frame may lie inside its edges, on two sides together, in mm.
    private const double WidestMargins = 45;

    private static readonly (double Long, double Short)[] Sheets =
    [
        (297, 210),
        (420, 297),
        (594, 420),
        (841, 594),
        (1189, 841),
        (279.4, 215.9),
        (431.8, 279.4),
        (558.8, 431.8),
        (863.6, 558.8),
        (1117.6, 863.6),
    ];

    private readonly Lazy<IPreparedGeometry> area;

    private DrawnLoop(Contour contour)
    {
        Contour = contour;
        Outline = new(contour.Sides[0].Start, contour.Sides);
        Box = BoxOf(contour.Sides);
        area = new(() => PreparedGeometryFactory.Prepare(Region.InsideOf(contour)));
    }

    public Contour Contour { get; }

    public Outline Outline { get; }

    public Envelope Box { get; }

    /// <summary>Largest first.</summary>
    public List<DrawnLoop> Inside { get; } = [];

    /// <summary>A loop that crosses or touches this one, if any does.</summary>
    public DrawnLoop? Crossed { get; private set; }

    public PlanePoint Centre => (Box.Centre.X, Box.Centre.Y);

    public bool IsCircle => IsAround(Contour, Contour.Sides[0].Centre);

    /// <summary>Whether it is an upright rectangle of the size of a sheet, less its margins.</summary>
    public bool IsSheet => IsRectangle && HasSheetSize(Box);

    public bool IsRectangle => Outline.Area > (1 - 1e-6) * Box.Area;

    public static bool HasSheetSize(Envelope box)
    {
        static bool Fits(double side, double sheet) => sheet - side is > -1 and <= WidestMargins;
        return Sheets.Any(sheet => Fits(box.MaxExtent, sheet.Long) && Fits(box.MinExtent, sheet.Short));
    }

    /// <summary>Whether some sides are all arcs around one centre.</summary>
    public static bool IsAround(Contour contour, PlanePoint centre) =>
        contour.Sides.All(side => side.IsArc && side.Centre.DistanceTo(centre) <= SameCentre * side.Radius);

    /// <summary>The box of some sides, with the furthest points of their arcs.</summary>
    public static Envelope BoxOf(IEnumerable<Side> sides)
    {
        static IEnumerable<PlanePoint> Furthest(Side arc) =>
            from axis in PatchSupport.Axes
            from distance in arc.Crossings(arc.Centre, axis)
            select arc.Centre + distance * axis;

        var points = sides.SelectMany(side => (side.IsArc ? Furthest(side) : []).Append(side.Start).Append(side.End));
        return new(points.Select(point => new Coordinate(point.X, point.Y)));
    }

    /// <summary>The outermost of some loops, largest first, with the others inside them.</summary>
    public static List<DrawnLoop> Nested(IEnumerable<Contour> contours)
    {
        var loops = contours.Select(contour => new DrawnLoop(contour)).OrderByDescending(loop => loop.Outline.Area).ToList();
        var index = new STRtree<int>();
        Enumerable.Range(0, loops.Count).ToList().ForEach(rank => index.Insert(loops[rank].Box, rank));

        var outermost = new List<DrawnLoop>();
        foreach (var (rank, loop) in loops.Index())
        {
            var larger = index.Query(loop.Box).Where(other => other < rank).OrderDescending().Select(other => loops[other]);
            (loop.HolderAmong(larger)?.Inside ?? outermost).Add(loop);
        }

        return outermost;
    }

    public bool Meets(Geometry other) => area.Value.Intersects(other);

    public bool Holds(PlanePoint point) => Box.Contains(point.X, point.Y) && Meets(new Point(point.X, point.Y));

    public override string ToString() => Invariant($"{Box.Width:G5} by {Box.Height:G5} mm around {Centre}");

    /// <summary>The first loop that holds all of this one. Those before it that cross this one are marked.</summary>
    private DrawnLoop? HolderAmong(IEnumerable<DrawnLoop> smallestFirst)
    {
        foreach (var other in smallestFirst)
        {
            // The box settles most, and is far quicker than an arc's many points.
            var inside = other.area.Value;
            if (inside.ContainsProperly(GeometryFactory.Default.ToGeometry(Box)) || inside.ContainsProperly(area.Value.Geometry))
            {
                return other;
            }

            if (inside.Intersects(area.Value.Geometry))
            {
                (Crossed, other.Crossed) = (Crossed ?? other, other.Crossed ?? this);
            }
        }

        return null;
    }
}
