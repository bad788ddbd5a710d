namespace DDFracture.Parts;

/// <summary>What drives a tip behind which the faces may press on each other.</summary>
internal static class TouchingTip
{
    // At a shut tip the K_I of the faces' pressure cancels that of the loads. What is left is the mesh's error: under the first
    // share of either, or under the second if the pressure reaches the elements at the tip.
    private const double FarError = 0.004;
    private const double NearError = 0.03;

    /// <summary>The faces add nothing to J, since they press only where the gap does not change along them.</summary>
    public static TipIntegrals Of(PartSolution solution)
    {
        var problem = solution.Problem;
        var overlapping = Integrals(problem, solution.Overlapping);
        if (solution.Pushes is not { } pushes)
        {
            return overlapping;
        }

        var ofFaces = Complementarity.Dot(FaceShares(problem), pushes);
        var tip = Integrals(problem, solution.Displacements, ofFaces);
        if (!IsShut(problem, pushes, tip.Opening, overlapping.Opening))
        {
            return tip;
        }

        // A tip may be shut without pressure. It then counts as closed unless it slides by more than the mesh's error.
        var shut = tip with { Pressing = Math.Max(ofFaces, FarError * Math.Abs(tip.Opening - overlapping.Opening)) };

        // With fibres at a slant, a tip that is shut and slides still has a K_I.
        return problem.Model.Material.IsIsotropic ? shut with { Opening = 0, ModeMix = 1 } : shut;
    }

    /// <param name="problem">The part.</param>
    /// <param name="pushes">The forces between its faces.</param>
    /// <param name="opening">K_I with them.</param>
    /// <param name="overlapping">K_I without them.</param>
    public static bool IsShut(PartProblem problem, double[] pushes, double opening, double overlapping)
    {
        var reachesTip = pushes[^problem.Space.Shape.Order..].Any(push => push > 0);
        return opening <= (reachesTip ? NearError : FarError) * Math.Abs(opening - overlapping);
    }

    /// <summary>
    /// The integrals need faces that the load does not press on. Taking away the uniform state of the crack's pressure frees
    /// them, and changes no K.
    /// </summary>
    public static TipIntegrals Integrals(PartProblem problem, PlanePoint[] displacements, double ofFaces = 0)
    {
        var (model, space) = (problem.Model, problem.Space);
        if (model.CrackPressure != 0)
        {
            var (alongX, alongY) = model.Material.Stiffness(0).UnderPressure(model.CrackPressure);
            displacements = [.. displacements.Zip(space.Places, (move, place) => move - place.X * alongX - place.Y * alongY)];
        }

        return TipIntegrals.Of(space, displacements, model.Material, problem.Clearance, ofFaces);
    }

    /// <summary>
    /// The interaction integral misses the faces' own share of K_I, which is ∫ p·q·√(2 / πr) dr. This is that share for a unit
    /// force at each pair, spread as its shape function is.
    /// </summary>
    public static double[] FaceShares(PartProblem problem)
    {
        var (space, shape, faces) = (problem.Space, problem.Space.Shape, problem.Faces);
        var (length, tip) = (space.Mesh.Crack.Length, space.Mesh.Vertices[space.Mesh.Tip]);
        double WeightAt(double place) => TipIntegrals.WeightAt((length - place) / problem.Clearance);

        var (shares, widths) = (new double[faces.All.Length], new double[faces.All.Length]);
        foreach (var (index, edge) in faces.LeftEdges.Index())
        {
            var side = shape.OnSide(edge.Side, 1) - shape.OnSide(edge.Side, 0);
            var start = space.Mesh.Corner(edge.Triangle, edge.Side);
            foreach (var (place, weight) in shape.Line)
            {
                var sample = shape.At(shape.OnSide(edge.Side, place));
                var point = space.Interpolate(space.Places, edge.Triangle, sample);
                var map = space.Differentiate(space.Places, edge.Triangle, sample);
                var width = weight * (side.X * map.AlongXi + side.Y * map.AlongEta).Length;
                var q = double.Lerp(WeightAt(edge.From), WeightAt(edge.To), start.DistanceTo(point) / (edge.To - edge.From));
                foreach (var (step, local) in shape.NodesOf(edge.Side).Index())
                {
                    // The tip has no pair, so the last one's pressure stands for its own.
                    var pair = Math.Min(index * shape.Order + step, shares.Length - 1);
                    shares[pair] += sample.Values[local] * width * q * Math.Sqrt(2 / (Math.PI * point.DistanceTo(tip)));
                    widths[pair] += sample.Values[local] * width;
                }
            }
        }

        return [.. shares.Zip(widths, (share, width) => share / width)];
    }
}
