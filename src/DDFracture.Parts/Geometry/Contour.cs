namespace DDFracture.Parts;

/// <summary>Sides end to end, closed or not. A place on it is the length along it from its start.</summary>
internal sealed class Contour
{
    public Contour(IEnumerable<Side> sides)
    {
        Sides = [.. sides];
        Corners = new double[Sides.Length + 1];
        for (var i = 0; i < Sides.Length; i++)
        {
            Corners[i + 1] = Corners[i] + Sides[i].Length;
        }
    }

    public Side[] Sides { get; }

    /// <summary>The place at which each side starts, and then the end.</summary>
    public double[] Corners { get; }

    public double Length => Corners[^1];

    public IEnumerable<PlanePoint> Vertices => Sides.Select(side => side.Start).Append(Sides[^1].End);

    public static Contour Through(IEnumerable<PlanePoint> points) =>
        new(points.Zip(points.Skip(1), (from, to) => new Side(from, to)));

    /// <summary>The closed contour, run so that its inside is on the left, or else on the right.</summary>
    public Contour Oriented(bool insideOnLeft) =>
        Sides.Sum(side => side.AreaFrom(Sides[0].Start)) > 0 == insideOnLeft
            ? this
            : Reversed();

    public Contour Reversed() => new(Sides.Reverse().Select(side => side.Reversed));

    /// <summary>The side that holds a place; at a corner, the one that ends there.</summary>
    public int SideIndex(double place) => Math.Clamp(Bisect.FirstAtOrAbove(Corners, place) - 1, 0, Sides.Length - 1);

    public PlanePoint At(double place) => Sides[SideIndex(place)].At(ShareAt(place));

    public PlanePoint Tangent(double place) => Sides[SideIndex(place)].Tangent(ShareAt(place));

    /// <summary>The angle, to the left, by which the contour turns where a side starts.</summary>
    public double TurnAt(int side) => Sides[(side + Sides.Length - 1) % Sides.Length].Tangent(1).TurnTo(Sides[side].Tangent(0));

    public (double Place, double Distance) Nearest(PlanePoint point) =>
        Sides
            .Select((side, i) => (Side: side, Index: i, Share: side.Nearest(point)))
            .Select(each =>
                (
                    Place: double.Lerp(Corners[each.Index], Corners[each.Index + 1], each.Share),
                    Distance: each.Side.At(each.Share).DistanceTo(point)
                )
            )
            .MinBy(each => each.Distance);

    /// <summary>
    /// Whether it comes within some distance of a point. Most contours are ruled out by their start and length.
    /// </summary>
    public bool IsWithin(double distance, PlanePoint point) =>
        Sides[0].Start.DistanceTo(point) - Length < distance && Nearest(point).Distance < distance;

    /// <summary>The open polyline up to a place, without a last sliver.</summary>
    public Contour UpTo(double place) =>
        Through([.. Vertices.Where((_, i) => i == 0 || Corners[i] < place * (1 - 1e-6)), At(place)]);

    /// <summary>Points along it that are at most an angle apart on arcs, with both ends.</summary>
    public IEnumerable<PlanePoint> Flattened(double angle = 0.02) =>
        Sides
            .SelectMany(side =>
            {
                var pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(side.Sweep) / angle));
                return Enumerable.Range(0, pieces).Select(i => side.At((double)i / pieces));
            })
            .Append(Sides[^1].End);

    private double ShareAt(double place) => (place - Corners[SideIndex(place)]) / Sides[SideIndex(place)].Length;
}
