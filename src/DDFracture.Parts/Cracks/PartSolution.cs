namespace DDFracture.Parts;

/// <summary>The displacements of a meshed part under a unit load.</summary>
internal sealed class PartSolution
{
    public PartSolution(PartModel model, Mesh mesh, LagrangeTriangle shape)
    {
        Model = model;
        Space = new(mesh, shape);
        var grips = model.Loads.Where(load => load.IsGrip).Select(load => load.Patch);
        var constraints = new Constraints(Space, model.Supports, grips, model.Region.Size);
        using var system = new LinearSystem(new ElasticForm(Space, model.Material.Stiffness(0)), constraints);
        var forces = Forces();
        Displacements = system.Solve(Array.ConvertAll(forces, force => 1 / model.Thickness * force));
        Compliance = model.Halves * LinearSystem.Work(forces, Displacements);
    }

    public PartModel Model { get; }

    public ElementSpace Space { get; }

    public PlanePoint[] Displacements { get; }

    /// <summary>C = f·u: the displacement that the loads work on, over the whole of a symmetric part.</summary>
    public double Compliance { get; }

    private PlanePoint[] Forces()
    {
        var model = Model;
        var edges = Space.Mesh.Edges;
        var forces = NodalForces.Of(Space, model.Loads);
        foreach (var (patch, pressure) in model.Pressures)
        {
            NodalForces.AddPressure(forces, Space, edges.Where(patch.Holds), pressure * model.Thickness);
        }

        if (model.CrackPressure is > 0 and var inCrack)
        {
            NodalForces.AddPressure(
                forces,
                Space,
                edges.Where(edge => edge.Contour == model.Region.Loops.Length),
                inCrack * model.Thickness
            );
        }

        return forces;
    }
}
