using DDFracture.Parts;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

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

    private readonly Coordinate[] ring;

    private DrawnLoop(Contour contour)
    {
        Contour = contour;
        Outline = new(contour.Sides[0].Start, contour.Sides);
        ring = [.. contour.Flattened(angle: 0.05).Select(point => new Coordinate(point.X, point.Y))];
        Box = new(ring);
    }

    public Contour Contour { get; }

    public Outline Outline { get; }

    public Envelope Box { get; }

    /// <summary>Largest first.</summary>
    public List<DrawnLoop> Inside { get; } = [];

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

    /// <summary>The outermost of some loops, largest first, with the others inside them.</summary>
    public static List<DrawnLoop> Nested(IEnumerable<Contour> contours)
    {
        var outermost = new List<DrawnLoop>();
        foreach (var loop in contours.Select(contour => new DrawnLoop(contour)).OrderByDescending(loop => loop.Outline.Area))
        {
            var siblings = outermost;
            while (siblings.Find(other => other.Holds(loop)) is { } parent)
            {
                siblings = parent.Inside;
            }

            siblings.Add(loop);
        }

        return outermost;
    }

    public override string ToString() => Invariant($"{Box.Width:G5} by {Box.Height:G5} mm around {Centre}");

    /// <summary>
    /// A loop that crosses this one counts as inside, so that it is refused as a hole and not taken for another part.
    /// </summary>
    private bool Holds(DrawnLoop other) =>
        Box.Intersects(other.Box) && other.ring.Any(point => PointLocation.IsInRing(point, ring));
}
