namespace DDFracture.Parts;

/// <summary>A part under a unit load, with one crack, by finite elements.</summary>
internal sealed class CrackSolution
{
    public CrackSolution(PartModel model, Contour crack, Resolution resolution)
    {
        Solution = new(PartProblem.Cracked(model, crack, resolution));
        Tip = TipIntegrals.Of(Space, WithFreeFaces(), model.Material, Solution.Problem.Clearance);
    }

    public PartSolution Solution { get; }

    public ElementSpace Space => Solution.Space;

    public PlanePoint[] Displacements => Solution.Displacements;

    public double Compliance => Solution.Problem.Opening(Displacements);

    public TipIntegrals Tip { get; }

    public double GaugeOpening() => Solution.Problem.GaugeOpening(Displacements);

    /// <summary>A point at which the faces pass through each other, if they do by more than the mesh's error.</summary>
    public PlanePoint? Overlap()
    {
        if (Tip.IsPressed)
        {
            return Space.Mesh.Vertices[Space.Mesh.Tip];
        }

        var gaps = Solution.Problem.FaceGaps(Displacements).ToList();
        var (place, opening, _) = gaps.MinBy(gap => gap.Opening);
        return opening < -0.01 * gaps.Max(gap => gap.Size) ? Space.Mesh.Crack.At(place) : null;
    }

    /// <summary>
    /// The tip integrals need faces without traction. Taking away the uniform state of the crack's pressure frees them, and
    /// changes no K.
    /// </summary>
    private PlanePoint[] WithFreeFaces()
    {
        var model = Solution.Model;
        if (model.CrackPressure == 0)
        {
            return Displacements;
        }

        var uniform = model.Material.Stiffness(0).UnderPressure(model.CrackPressure);
        return [.. Displacements.Zip(Space.Places, (move, place) => move - place.X * uniform.AlongX - place.Y * uniform.AlongY)];
    }
}
