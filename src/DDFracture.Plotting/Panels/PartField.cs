using DDFracture.Parts;

namespace DDFracture.Plotting;

/// <summary>A quantity over a meshed part that has moved, on small flat triangles. A symmetric part is shown whole.</summary>
internal sealed class PartField
{
    // Each element is drawn as this many triangles along a side.
    private const int Divisions = 4;

    private readonly ElementSpace space;
    private readonly Mirror? mirror;
    private readonly PlanePoint[] moved;
    private readonly List<Corner[]> triangles;

    /// <param name="space">The elements.</param>
    /// <param name="mirror">The part's mirror, if it has one.</param>
    /// <param name="moves">How far each node is drawn from its place.</param>
    /// <param name="value">The quantity at a place in an element.</param>
    /// <param name="elements">Those that are drawn.</param>
    public PartField(
        ElementSpace space,
        Mirror? mirror,
        PlanePoint[] moves,
        Func<int, ShapeSample, double> value,
        IEnumerable<int> elements
    )
    {
        this.space = space;
        this.mirror = mirror;
        moved = [.. space.Places.Zip(moves, (place, move) => place + move)];

        // The quantity is taken a little inside each element, since it is infinite at a tip.
        var cells = Cells()
            .Select(cell => Array.ConvertAll(cell, place => (At: space.Shape.At(place), Near: Inside(place))))
            .ToList();
        triangles =
        [
            .. from element in elements
            from cell in cells
            select Array.ConvertAll(cell, corner => new Corner(
                space.Interpolate(moved, element, corner.At),
                value(element, corner.Near)
            )),
        ];
    }

    /// <summary>The part's edges and the faces of its crack.</summary>
    public Shapes Edges =>
        new(
            "",
            Palette.Black,
            Rings(space.Mesh.Edges.Select(edge => Side(edge.Triangle, edge.Side)).Where(side => !IsOnMirror(side)))
        )
        {
            Width = 0.9f,
        };

    /// <summary>Where a point of the part is drawn.</summary>
    public PlanePoint Moved(PlanePoint point)
    {
        var (element, sample) = space.Locate(point);
        return space.Interpolate(moved, element, sample);
    }

    /// <summary>The value that is passed on only a share of the area within some distance of a point.</summary>
    public double PassedOn(double share, PlanePoint centre, double distance)
    {
        static double Area(Corner[] corners) =>
            Math.Abs((corners[1].Place - corners[0].Place).Cross(corners[2].Place - corners[0].Place));

        var near = triangles.FindAll(corners => corners[0].Place.DistanceTo(centre) <= distance);
        var left = share * near.Sum(Area);
        foreach (var corners in near.OrderByDescending(corners => corners[0].Value))
        {
            left -= Area(corners);
            if (left <= 0)
            {
                return corners[0].Value;
            }
        }

        return 0;
    }

    /// <summary>Each band is painted over the one before.</summary>
    public IEnumerable<Shapes> Bands(ColourScale scale) =>
        Enumerable.Range(0, scale.Bands).Select(band => Above(scale.Floor(band), "", scale.ColourOf(band)));

    public Shapes Above(double level, string label, ScottPlot.Color colour) =>
        new(
            label,
            colour,
            Rings(triangles.Select(corners => PartAbove(corners, level).ToArray()).Where(ring => ring.Length > 2))
        );

    private static IEnumerable<PlanePoint[]> Cells() =>
        from i in Enumerable.Range(0, Divisions)
        from j in Enumerable.Range(0, Divisions - i)
        from cell in new PlanePoint[][] { [(i, j), (i + 1, j), (i, j + 1)], [(i + 1, j), (i + 1, j + 1), (i, j + 1)] }.Take(
            i + j + 1 < Divisions ? 2 : 1
        )
        select Array.ConvertAll(cell, corner => 1.0 / Divisions * corner);

    /// <summary>The part of a triangle in which the quantity, taken as linear, is above a level.</summary>
    private static IEnumerable<PlanePoint> PartAbove(Corner[] triangle, double level)
    {
        for (var i = 0; i < 3; i++)
        {
            var (from, to) = (triangle[i], triangle[(i + 1) % 3]);
            if (from.Value > level)
            {
                yield return from.Place;
            }

            if (from.Value > level != to.Value > level)
            {
                yield return PlanePoint.Lerp(from.Place, to.Place, (level - from.Value) / (to.Value - from.Value));
            }
        }
    }

    private ShapeSample Inside(PlanePoint place) => space.Shape.At(PlanePoint.Lerp(place, (1 / 3.0, 1 / 3.0), 0.02));

    private PlanePoint[] Side(int element, int side) =>
        [.. space.Shape.NodesOf(side).Select(local => moved[space.NodesOf(element)[local]])];

    private bool IsOnMirror(PlanePoint[] side) =>
        mirror is not null && side.All(point => Math.Abs(mirror.DistanceTo(point)) < 1e-3 * side[0].DistanceTo(side[^1]));

    private List<(double X, double Y)[]> Rings(IEnumerable<PlanePoint[]> rings) => PartPanels.Whole(rings, mirror);

    private readonly record struct Corner(PlanePoint Place, double Value);
}
