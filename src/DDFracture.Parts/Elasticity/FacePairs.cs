namespace DDFracture.Parts;

/// <summary>Two nodes that face each other across a crack.</summary>
/// <param name="Left">The node on the left face, seen from the mouth.</param>
/// <param name="Right">The other.</param>
/// <param name="Normal">The direction in which the left one moves as the crack opens.</param>
internal readonly record struct FacePair(int Left, int Right, PlanePoint Normal)
{
    public PlanePoint Jump(PlanePoint[] displacements) => displacements[Left] - displacements[Right];

    public double Gap(PlanePoint[] displacements) => Jump(displacements).Dot(Normal);
}

/// <summary>The nodes of a crack's faces in pairs, from the mouth up to the tip, which has none.</summary>
internal sealed class FacePairs
{
    // Faces that only slide overlap by the mesh's error, which is under this share of their sliding.
    private const double MeshShare = 1e-3;

    /// <param name="space">The elements.</param>
    /// <param name="faces">Their sides on the crack; none if there is no crack.</param>
    public FacePairs(ElementSpace space, IEnumerable<BoundaryEdge> faces)
    {
        var bySide = faces.ToLookup(edge => edge.From < edge.To);
        LeftEdges = [.. bySide[true].OrderBy(edge => edge.From)];
        var pairs = new List<FacePair>();
        var before = default(PlanePoint);
        foreach (var (left, right) in LeftEdges.Zip(bySide[false].OrderBy(edge => edge.To)))
        {
            var (lefts, rights) = (space.NodesOf(left), space.NodesOf(right));
            var normal = space.Mesh.Crack.Tangent((left.From + left.To) / 2).Left;

            // A node at a bend takes the mean of the two normals.
            pairs.Add(new(lefts[0], rights[^1], (before + normal).Unit));
            pairs.AddRange(Enumerable.Range(1, lefts.Length - 2).Select(i => new FacePair(lefts[i], rights[^(i + 1)], normal)));
            before = normal;
        }

        All = [.. pairs];
    }

    /// <summary>The sides of the left face in order. Each has as many pairs as the elements' order.</summary>
    public BoundaryEdge[] LeftEdges { get; }

    public FacePair[] All { get; }

    public double[] Gaps(PlanePoint[] displacements) => Array.ConvertAll(All, pair => pair.Gap(displacements));

    /// <summary>Whether some displacements take the faces through each other.</summary>
    public bool Overlap(PlanePoint[] displacements)
    {
        const double RoundOff = 1e-9;
        var slack = RoundOff * All.Select(pair => pair.Jump(displacements).Length).DefaultIfEmpty(0).Max();
        return All.Any(pair => pair.Gap(displacements) < -MeshShare * pair.Jump(displacements).Length - slack);
    }

    /// <summary>Nodal forces, with a force at each pair that pushes it apart.</summary>
    public PlanePoint[] Pushed(PlanePoint[] forces, double[] pushes)
    {
        PlanePoint[] sum = [.. forces];
        foreach (var (pair, push) in All.Zip(pushes))
        {
            sum[pair.Left] += push * pair.Normal;
            sum[pair.Right] -= push * pair.Normal;
        }

        return sum;
    }
}
