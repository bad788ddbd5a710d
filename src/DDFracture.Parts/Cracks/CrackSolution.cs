namespace DDFracture.Parts;

/// <summary>A part under a unit load, with one crack, by finite elements.</summary>
internal sealed class CrackSolution
{
    // The rosette's radius over the tip's clearance, at a grade of 1.
    private const double RosetteShare = 0.0625;

    private readonly PartModel model;
    private readonly PartSolution solution;

    public CrackSolution(PartModel model, Contour crack, Resolution resolution)
    {
        // The integrals need a straight crack, and no boundary, within their reach.
        var tip = crack.Sides[^1].End;
        var clearance = crack
            .Sides[..^1]
            .Select(side => side.At(side.Nearest(tip)).DistanceTo(tip))
            .Append(model.Region.Clearance(tip))
            .Min();
        var sizes = MeshSizes.Of(model, crack, resolution);

        // In a stretched mesh the rosette is an ellipse, which has to fit whichever way it lies.
        var reach = RosetteShare * resolution.Grade * resolution.Grade * clearance;
        var rosette = reach / Math.Max(model.Material.Stretch, 1 / model.Material.Stretch);
        sizes.Add(tip, 2 * resolution.Grade * reach);
        this.model = model;
        solution = new(model, Mesher.Of(model.Region, crack, model.Marks, sizes, rosette), resolution.Shape);
        Tip = TipIntegrals.Of(Space, WithFreeFaces(), model.Material, clearance);
    }

    public ElementSpace Space => solution.Space;

    public PlanePoint[] Displacements => solution.Displacements;

    public double Compliance => solution.Compliance;

    public TipIntegrals Tip { get; }

    public PartSolution Solution => solution;

    /// <summary>How far the gauge's two points move apart.</summary>
    public double GaugeOpening()
    {
        PlanePoint At(PlanePoint point)
        {
            var (element, sample) = Space.Locate(point);
            return Space.Interpolate(Displacements, element, sample);
        }

        return model.Gauge is var (from, to)
            ? (At(to) - At(from)).Dot((to - from).Unit)
            : FaceGaps().MinBy(gap => gap.Place).Opening;
    }

    /// <summary>A point at which the faces pass through each other, if they do by more than the mesh's error.</summary>
    public PlanePoint? Overlap()
    {
        if (Tip.IsPressed)
        {
            return Space.Mesh.Vertices[Space.Mesh.Tip];
        }

        var gaps = FaceGaps().ToList();
        var (place, opening, _) = gaps.MinBy(gap => gap.Opening);
        return opening < -0.01 * gaps.Max(gap => gap.Size) ? Space.Mesh.Crack.At(place) : null;
    }

    /// <summary>
    /// The tip integrals need faces without traction. Taking away the uniform state of the crack's pressure frees them, and
    /// changes no K.
    /// </summary>
    private PlanePoint[] WithFreeFaces()
    {
        if (model.CrackPressure == 0)
        {
            return Displacements;
        }

        var uniform = model.Material.Stiffness(0).UnderPressure(model.CrackPressure);
        return [.. Displacements.Zip(Space.Places, (move, place) => move - place.X * uniform.AlongX - place.Y * uniform.AlongY)];
    }

    /// <summary>
    /// At each vertex of the crack but the tip: its place, how far it opens, and how far its faces part in all.
    /// </summary>
    private IEnumerable<(double Place, double Opening, double Size)> FaceGaps()
    {
        var mesh = Space.Mesh;
        var faces = mesh.Edges.Where(edge => edge.Contour == mesh.Contours.Length - 1).ToLookup(edge => edge.From < edge.To);
        return faces[true]
            .Join(
                faces[false],
                left => left.From,
                right => right.To,
                (left, right) =>
                {
                    var gap = Displacements[Space.NodesOf(left)[0]] - Displacements[Space.NodesOf(right)[^1]];
                    return (left.From, mesh.Crack.Tangent((left.From + left.To) / 2).Cross(gap), gap.Length);
                }
            );
    }
}
