namespace DDFracture.Parts;

/// <summary>The area of each Gauss point of a mesh, and its shape functions' slopes in x and y, worked out once.</summary>
internal sealed class GaussPoints
{
    private readonly PlanePoint[] slopes;
    private readonly int nodes;

    public GaussPoints(ElementSpace space)
    {
        Space = space;
        nodes = space.Shape.Nodes.Length;
        PerElement = space.Shape.Quadrature.Length;
        Areas = new double[PerElement * space.Mesh.TriangleCount];
        slopes = new PlanePoint[nodes * Areas.Length];
        for (var point = 0; point < Areas.Length; point++)
        {
            var sample = SampleOf(point);
            var map = space.MapAt(point / PerElement, sample);
            Areas[point] = sample.Weight * map.Determinant;
            for (var local = 0; local < nodes; local++)
            {
                slopes[point * nodes + local] = map.Slope(sample.Slopes[local]);
            }
        }
    }

    public ElementSpace Space { get; }

    public int PerElement { get; }

    public double[] Areas { get; }

    public ReadOnlySpan<PlanePoint> SlopesAt(int point) => slopes.AsSpan(point * nodes, nodes);

    public ReadOnlySpan<int> NodesAt(int point) => Space.NodesOf(point / PerElement);

    public ShapeSample SampleOf(int point) => Space.Shape.Quadrature[point % PerElement];

    public PlanePoint PlaceOf(int point) => Space.Interpolate(Space.Places, point / PerElement, SampleOf(point));

    public Gradient GradientOf(PlanePoint[] field, int point)
    {
        var own = NodesAt(point);
        var slopesHere = SlopesAt(point);
        var (alongX, alongY) = (default(PlanePoint), default(PlanePoint));
        for (var local = 1; local < own.Length; local++)
        {
            var value = field[own[local]] - field[own[0]];
            alongX += slopesHere[local].X * value;
            alongY += slopesHere[local].Y * value;
        }

        return new(alongX, alongY);
    }
}
