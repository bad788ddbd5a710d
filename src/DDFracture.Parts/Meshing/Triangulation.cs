namespace DDFracture.Parts;

/// <summary>
/// A constrained Delaunay triangulation, kept so by Lawson's flips. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2,
/// anticlockwise; a half-edge that lies on a given segment carries its number, and is never flipped.
/// </summary>
internal sealed class Triangulation
{
    public const int None = -1;

    // A point this near an edge is on it. In a part of unit size that is above round-off, and far below any element.
    private const double OnEdge = 1e-12;

    private readonly List<int> origins = [];
    private readonly List<int> twins = [];
    private readonly List<int> segments = [];
    private readonly List<int> outgoing = [];
    private readonly Stack<int> suspects = [];

    /// <summary>One triangle, around all that lies within a few units of the origin.</summary>
    public Triangulation()
    {
        int[] corners = [AddPoint((-40, -30)), AddPoint((40, -30)), AddPoint((0, 50))];
        Set(NewTriangle(), corners[0], corners[1], corners[2]);
    }

    public List<PlanePoint> Points { get; } = [];

    public int TriangleCount => origins.Count / 3;

    /// <summary>The triangles that were made or changed, for the caller to take.</summary>
    public Queue<int> Changed { get; } = [];

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int Origin(int edge) => origins[edge];

    public int Twin(int edge) => twins[edge];

    public int Segment(int edge) => segments[edge];

    public PlanePoint From(int edge) => Points[origins[edge]];

    public PlanePoint To(int edge) => From(Next(edge));

    /// <summary>A point's distance to the left of a half-edge.</summary>
    public double Side(int edge, PlanePoint point)
    {
        var along = To(edge) - From(edge);
        return along.Cross(point - From(edge)) / along.Length;
    }

    public bool CircleHolds(int triangle, PlanePoint point)
    {
        var (a, b, c) = (From(3 * triangle) - point, From(3 * triangle + 1) - point, From(3 * triangle + 2) - point);
        var (first, second, third) = (a.Dot(a) * b.Cross(c), b.Dot(b) * c.Cross(a), c.Dot(c) * a.Cross(b));

        // Points on one circle must not flip back and forth on round-off.
        return first + second + third > 1e-10 * (Math.Abs(first) + Math.Abs(second) + Math.Abs(third));
    }

    /// <summary>The half-edge from one point to another, if there is one. The first must not be on the rim.</summary>
    public int Find(int from, int to)
    {
        var edge = outgoing[from];
        do
        {
            if (origins[Next(edge)] == to)
            {
                return edge;
            }

            edge = twins[Previous(edge)];
        } while (edge != outgoing[from]);

        return None;
    }

    public void Constrain(int edge, int segment) => Link(edge, (twins[edge], segment));

    /// <summary>Makes a half-edge part of the rim, so that what lies beyond it is never visited again.</summary>
    public void CutOff(int edge) => twins[edge] = None;

    /// <summary>Walks straight from a triangle to a point: the triangle that holds it, or else the segment in the way.</summary>
    public (int Triangle, int Blocked) Walk(int triangle, PlanePoint target, bool throughSegments)
    {
        var start = 1 / 3.0 * (From(3 * triangle) + From(3 * triangle + 1) + From(3 * triangle + 2));
        for (var steps = 0; steps <= origins.Count; steps++)
        {
            var exit = None;
            for (var edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                var isCrossed = (target - start).Cross(From(edge) - start) <= 0 && (target - start).Cross(To(edge) - start) >= 0;
                var side = Side(edge, target);
                exit =
                    side < (segments[edge] == None || throughSegments ? -OnEdge : OnEdge) && (exit == None || isCrossed)
                        ? edge
                        : exit;
            }

            if (exit == None || (segments[exit] != None && !throughSegments))
            {
                return (triangle, exit);
            }

            triangle = twins[exit] / 3;
        }

        throw new InvalidOperationException("The mesher lost its way. Is a detail of the part under a millionth of its size?");
    }

    /// <summary>Inserts a point anywhere, before any triangle is cut off.</summary>
    public int Insert(PlanePoint point) => Insert(point, Walk(TriangleCount - 1, point, throughSegments: true).Triangle);

    /// <summary>Inserts a point into the triangle that holds it, and returns its number.</summary>
    public int Insert(PlanePoint point, int triangle)
    {
        var first = 3 * triangle;
        for (var edge = first; edge < first + 3; edge++)
        {
            if (Side(edge, point) <= OnEdge)
            {
                return Split(edge, point, segments[edge], segments[edge]);
            }
        }

        return Fan(point, [Rim(first), Rim(first + 1), Rim(first + 2)], [triangle, NewTriangle(), NewTriangle()], []);
    }

    /// <summary>Splits an edge at a point, and gives the halves at its start and its end their segments.</summary>
    public int Split(int edge, PlanePoint point, int startSegment, int endSegment)
    {
        var twin = twins[edge];
        return twin == None
            ? Fan(point, [Rim(Next(edge)), Rim(Previous(edge))], [edge / 3, NewTriangle()], [endSegment, None, startSegment])
            : Fan(
                point,
                [Rim(Next(edge)), Rim(Previous(edge)), Rim(Next(twin)), Rim(Previous(twin))],
                [edge / 3, NewTriangle(), twin / 3, NewTriangle()],
                [endSegment, None, startSegment]
            );
    }

    private RimEdge Rim(int edge) => new(origins[edge], origins[Next(edge)], (twins[edge], segments[edge]));

    /// <summary>Joins a new point to a ring of edges, closed or open. Spoke i leads to the start of edge i.</summary>
    private int Fan(PlanePoint point, ReadOnlySpan<RimEdge> ring, ReadOnlySpan<int> triangles, ReadOnlySpan<int> spokeSegments)
    {
        var (centre, isClosed) = (AddPoint(point), ring[0].From == ring[^1].To);
        for (var i = 0; i < ring.Length; i++)
        {
            var before =
                i > 0 ? 3 * triangles[i - 1] + 1
                : isClosed ? 3 * triangles[^1] + 1
                : None;
            Set(triangles[i], ring[i].From, ring[i].To, centre);
            Link(3 * triangles[i], ring[i].Beyond);
            Link(3 * triangles[i] + 2, (before, i < spokeSegments.Length ? spokeSegments[i] : None));
            suspects.Push(3 * triangles[i]);
        }

        if (!isClosed)
        {
            Link(3 * triangles[^1] + 1, (None, spokeSegments[^1]));
        }

        while (suspects.TryPop(out var edge))
        {
            FlipIfNeeded(edge);
        }

        return centre;
    }

    private void FlipIfNeeded(int edge)
    {
        var twin = twins[edge];
        if (twin == None || segments[edge] != None || !CircleHolds(twin / 3, From(Previous(edge))))
        {
            return;
        }

        var (leaving, arriving, first, second) = (Rim(Next(edge)), Rim(Previous(edge)), Rim(Next(twin)), Rim(Previous(twin)));
        var (near, far, centre) = (edge / 3, twin / 3, leaving.To);
        var diagonal = Points[first.To] - Points[centre];
        if (diagonal.Cross(Points[first.From] - Points[centre]) >= 0 || diagonal.Cross(Points[second.To] - Points[centre]) <= 0)
        {
            return;
        }

        Set(near, first.From, first.To, centre);
        Set(far, second.From, second.To, centre);
        Link(3 * near, first.Beyond);
        Link(3 * near + 1, (3 * far + 2, None));
        Link(3 * near + 2, arriving.Beyond);
        Link(3 * far, second.Beyond);
        Link(3 * far + 1, leaving.Beyond);
        suspects.Push(3 * near);
        suspects.Push(3 * far);
    }

    private int AddPoint(PlanePoint point)
    {
        Points.Add(point);
        outgoing.Add(None);
        return Points.Count - 1;
    }

    private int NewTriangle()
    {
        ReadOnlySpan<int> empty = [None, None, None];
        origins.AddRange(empty);
        twins.AddRange(empty);
        segments.AddRange(empty);
        return TriangleCount - 1;
    }

    private void Set(int triangle, params ReadOnlySpan<int> corners)
    {
        for (var i = 0; i < 3; i++)
        {
            (origins[3 * triangle + i], outgoing[corners[i]]) = (corners[i], 3 * triangle + i);
        }

        Changed.Enqueue(triangle);
    }

    private void Link(int edge, (int Twin, int Segment) beyond)
    {
        (twins[edge], segments[edge]) = beyond;
        if (beyond.Twin != None)
        {
            (twins[beyond.Twin], segments[beyond.Twin]) = (edge, beyond.Segment);
        }
    }

    private readonly record struct RimEdge(int From, int To, (int Twin, int Segment) Beyond);
}
