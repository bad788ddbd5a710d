namespace DDFracture.Parts;

/// <summary>
/// Isoparametric elements on a mesh: their nodes, numbered in the order of elimination, and where those lie. Sides on an arc
/// follow it, and sides from the tip crowd towards it as r = t², which gives the displacement its √r.
/// </summary>
internal sealed class ElementSpace
{
    private readonly int[] nodes;
    private readonly bool[] isCurved;

    public ElementSpace(Mesh mesh, LagrangeTriangle shape)
    {
        (Mesh, Shape, isCurved) = (mesh, shape, new bool[mesh.TriangleCount]);
        (nodes, var count) = Numbered(mesh, shape);
        Places = new PlanePoint[count];
        var arcs = mesh
            .Edges.Where(edge =>
                mesh.Contours[edge.Contour] is var contour && contour.Sides[contour.SideIndex((edge.From + edge.To) / 2)].IsArc
            )
            .ToLookup(edge => edge.Triangle);
        var shares = Array.ConvertAll(shape.Nodes, LagrangeTriangle.Shares);
        for (var element = 0; element < mesh.TriangleCount; element++)
        {
            var (a, b, c) = (mesh.Corner(element, 0), mesh.Corner(element, 1), mesh.Corner(element, 2));
            var isAtTip = mesh.Corners[3 * element] == mesh.Tip;
            isCurved[element] = isAtTip || arcs.Contains(element);
            for (var local = 0; local < shares.Length; local++)
            {
                var share = shares[local];
                var place = a + (isAtTip ? 1 - share[0] : 1) * (share[1] * (b - a) + share[2] * (c - a));
                Places[NodesOf(element)[local]] = isCurved[element]
                    ? arcs[element].Aggregate(place, (sum, arc) => sum + Bulge(arc, share))
                    : place;
            }
        }
    }

    public Mesh Mesh { get; }

    public LagrangeTriangle Shape { get; }

    public PlanePoint[] Places { get; }

    /// <param name="leaders">For each node, the one that stands for it.</param>
    public EliminationTree Tree(int[] leaders) =>
        new(Array.ConvertAll(nodes, node => leaders[node]), Shape.Nodes.Length, Places.Length);

    public ReadOnlySpan<int> NodesOf(int element) => nodes.AsSpan(element * Shape.Nodes.Length, Shape.Nodes.Length);

    /// <summary>The nodes of a boundary edge, from its first corner to its second.</summary>
    public int[] NodesOf(BoundaryEdge edge) => Array.ConvertAll(Shape.NodesOf(edge.Side), local => NodesOf(edge.Triangle)[local]);

    /// <summary>A nodal field at a place in an element.</summary>
    public PlanePoint Interpolate(PlanePoint[] field, int element, ShapeSample sample)
    {
        var sum = default(PlanePoint);
        var own = NodesOf(element);
        for (var local = 0; local < own.Length; local++)
        {
            sum += sample.Values[local] * field[own[local]];
        }

        return sum;
    }

    /// <summary>A nodal field's slopes in ξ and η; for the nodes' places, the Jacobian.</summary>
    public Jacobian Differentiate(PlanePoint[] field, int element, ShapeSample sample)
    {
        var (alongXi, alongEta) = (default(PlanePoint), default(PlanePoint));
        var own = NodesOf(element);
        for (var local = 1; local < own.Length; local++)
        {
            var value = field[own[local]] - field[own[0]];
            (alongXi, alongEta) = (alongXi + sample.Slopes[local].X * value, alongEta + sample.Slopes[local].Y * value);
        }

        return new(alongXi, alongEta);
    }

    public Gradient GradientOf(PlanePoint[] field, int element, ShapeSample sample)
    {
        var (map, change) = (Differentiate(Places, element, sample), Differentiate(field, element, sample));
        var (xi, eta) = (map.Slope((1, 0)), map.Slope((0, 1)));
        return new(xi.X * change.AlongXi + eta.X * change.AlongEta, xi.Y * change.AlongXi + eta.Y * change.AlongEta);
    }

    /// <summary>The element that holds a point, or is nearest to doing so, and the shape functions there.</summary>
    public (int Element, ShapeSample Sample) Locate(PlanePoint point)
    {
        static PlanePoint Step(Jacobian map, PlanePoint miss) => (map.Slope((1, 0)).Dot(miss), map.Slope((0, 1)).Dot(miss));
        PlanePoint Straight(int element) =>
            Step(
                new(Mesh.Corner(element, 1) - Mesh.Corner(element, 0), Mesh.Corner(element, 2) - Mesh.Corner(element, 0)),
                point - Mesh.Corner(element, 0)
            );

        var holder = Enumerable.Range(0, Mesh.TriangleCount).MaxBy(element => LagrangeTriangle.Shares(Straight(element)).Min());
        var sample = Shape.At(Straight(holder));
        for (var newton = 0; newton < 8 && isCurved[holder] && sample.Place.Length > 1e-9; newton++)
        {
            sample = Shape.At(
                sample.Place + Step(Differentiate(Places, holder, sample), point - Interpolate(Places, holder, sample))
            );
        }

        return (holder, sample);
    }

    public void Integrate(int element, SlopeMoments moments)
    {
        if (!isCurved[element])
        {
            var origin = Mesh.Corner(element, 0);
            moments.SetMapped(
                Shape.Moments,
                Checked(new(Mesh.Corner(element, 1) - origin, Mesh.Corner(element, 2) - origin), element)
            );
            return;
        }

        moments.Clear();
        Span<PlanePoint> slopes = stackalloc PlanePoint[Shape.Nodes.Length];
        foreach (var sample in Shape.Quadrature)
        {
            var map = MapAt(element, sample);
            for (var local = 0; local < slopes.Length; local++)
            {
                slopes[local] = map.Slope(sample.Slopes[local]);
            }

            moments.Add(slopes, sample.Weight * map.Determinant);
        }
    }

    /// <summary>
    /// Inner nodes first, which condenses them. The order of the rest is found on the far smaller graph of vertices and sides.
    /// </summary>
    private static (int[] Nodes, int Count) Numbered(Mesh mesh, LagrangeTriangle shape)
    {
        var (sides, entities) = (new Dictionary<(int, int), int>(2 * mesh.TriangleCount), new int[2 * mesh.Corners.Length]);
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            var (from, to) = (mesh.Corners[corner], mesh.Corners[Triangulation.Next(corner)]);
            var key = (Math.Min(from, to), Math.Max(from, to));
            sides.TryAdd(key, mesh.Vertices.Length + sides.Count);
            (entities[2 * corner], entities[2 * corner + 1]) = (from, sides[key]);
        }

        var (perElement, perSide) = (shape.Nodes.Length, shape.Order - 1);
        var inner = perElement - 3 - 3 * perSide;
        var (first, count) = (new int[mesh.Vertices.Length + sides.Count], inner * mesh.TriangleCount);
        foreach (var entity in new NodeGraph(entities, 6, first.Length).MinimumDegreeOrder())
        {
            (first[entity], count) = (count, count + (entity < mesh.Vertices.Length ? 1 : perSide));
        }

        var nodes = new int[perElement * mesh.TriangleCount];
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            var (element, side) = Math.DivRem(corner, 3);
            var own = nodes.AsSpan(element * perElement, perElement);
            var runsForward = mesh.Corners[corner] < mesh.Corners[Triangulation.Next(corner)];
            own[side] = first[entities[2 * corner]];
            for (var step = 0; step < perSide; step++)
            {
                own[3 + side * perSide + step] = first[entities[2 * corner + 1]] + (runsForward ? step : perSide - 1 - step);
            }

            for (var i = 0; side == 0 && i < inner; i++)
            {
                own[perElement - inner + i] = element * inner + i;
            }
        }

        return (nodes, count);
    }

    /// <summary>An arc's distance from its chord, blended into the element so that it vanishes on the other sides.</summary>
    private PlanePoint Bulge(BoundaryEdge arc, double[] shares)
    {
        var (from, to) = (shares[arc.Side], shares[(arc.Side + 1) % 3]);
        var along = 0.5 * (1 + to - from);
        var chord = PlanePoint.Lerp(Mesh.Corner(arc.Triangle, arc.Side), Mesh.Corner(arc.Triangle, arc.Side + 1), along);
        return from * to < 1e-12
            ? default
            : from * to / (along * (1 - along)) * (Mesh.Contours[arc.Contour].At(double.Lerp(arc.From, arc.To, along)) - chord);
    }

    /// <summary>The Jacobian at a place, once it is sure that the element is not inside out there.</summary>
    public Jacobian MapAt(int element, ShapeSample sample) => Checked(Differentiate(Places, element, sample), element);

    private Jacobian Checked(Jacobian map, int element) =>
        map.Determinant > 0
            ? map
            : throw new ArgumentException(
                $"The part cannot be meshed near {Mesh.Corner(element, 0)}. Does it end in a cusp or a sliver there? Blunt it."
            );
}
