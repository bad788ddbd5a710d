namespace DDFracture.Parts;

/// <summary>A meshed part with its constraints and its unit load: all that a solution needs but the material.</summary>
internal sealed class PartProblem
{
    // The rosette's radius over the tip's clearance, at a grade of 1.
    private const double RosetteShare = 0.0625;

    private PartProblem(PartModel model, Mesh mesh, LagrangeTriangle shape)
    {
        Model = model;
        Space = new(mesh, shape);
        var grips = model.Loads.Where(load => load.IsGrip).Select(load => load.Patch);
        Constraints = new(Space, model.Supports, grips, model.Region.Size);
        Faces = new(Space, CrackFaces);
        Forces = Array.ConvertAll(WholeForces(), force => 1 / model.Thickness * force);
    }

    public PartModel Model { get; }

    public ElementSpace Space { get; }

    public Constraints Constraints { get; }

    public FacePairs Faces { get; }

    /// <summary>On each node, for a unit load and a unit thickness.</summary>
    public PlanePoint[] Forces { get; }

    /// <summary>How far the tip is from any boundary, and from the last bend in its crack.</summary>
    public double Clearance { get; private init; }

    public IEnumerable<BoundaryEdge> CrackFaces => Space.Mesh.Edges.Where(edge => edge.Contour == Model.Region.Loops.Length);

    public static PartProblem Uncracked(PartModel model, Resolution resolution)
    {
        var sizes = MeshSizes.Of(model, crack: null, resolution);
        return new(model, Mesher.Of(model.Region, crack: null, model.Marks, sizes, rosette: 0), resolution.Shape);
    }

    public static PartProblem Cracked(PartModel model, Contour crack, Resolution resolution, bool facesTouch = false)
    {
        // The integrals need a straight crack, and no boundary, within their reach.
        var tip = crack.Sides[^1].End;
        var clearance = crack
            .Sides[..^1]
            .Select(side => side.At(side.Nearest(tip)).DistanceTo(tip))
            .Append(model.Region.Clearance(tip))
            .Min();
        var sizes = MeshSizes.Of(model, crack, resolution);
        if (facesTouch)
        {
            MeshSizes.AddFaces(sizes, model, crack, resolution.Grade);
        }

        // In a stretched mesh the rosette is an ellipse, which has to fit whichever way it lies.
        var reach = RosetteShare * resolution.Grade * resolution.Grade * clearance;
        var rosette = reach / Math.Max(model.Material.Stretch, 1 / model.Material.Stretch);
        sizes.Add(tip, 2 * resolution.Grade * reach);
        return new(model, Mesher.Of(model.Region, crack, model.Marks, sizes, rosette), resolution.Shape)
        {
            Clearance = clearance,
        };
    }

    /// <summary>f·u: the displacement that the loads work on, over the whole of a symmetric part.</summary>
    public double Opening(PlanePoint[] displacements) =>
        Model.Halves * Model.Thickness * LinearSystem.Work(Forces, displacements);

    /// <summary>How far the gauge's two points move apart.</summary>
    public double GaugeOpening(PlanePoint[] displacements)
    {
        PlanePoint At(PlanePoint point)
        {
            var (element, sample) = Space.Locate(point);
            return Space.Interpolate(displacements, element, sample);
        }

        return Model.Gauge is var (from, to)
            ? (At(to) - At(from)).Dot((to - from).Unit)
            : Faces.All[0].Gap(displacements);
    }

    private PlanePoint[] WholeForces()
    {
        var forces = NodalForces.Of(Space, Model.Loads);
        foreach (var (patch, pressure) in Model.Pressures)
        {
            NodalForces.AddPressure(forces, Space, Space.Mesh.Edges.Where(patch.Holds), pressure * Model.Thickness);
        }

        if (Model.CrackPressure is not 0 and var inCrack)
        {
            NodalForces.AddPressure(forces, Space, CrackFaces, inCrack * Model.Thickness);
        }

        return forces;
    }
}
