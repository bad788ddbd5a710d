namespace DDFracture.Parts;

/// <summary>
/// A residual stress, as the pressure on the crack's faces that takes it away there. By superposition that gives its K.
/// </summary>
internal static class FaceStress
{
    /// <summary>The nodal forces, for a unit thickness.</summary>
    public static PlanePoint[] Forces(PartProblem problem, StressProfile profile)
    {
        var (space, shape) = (problem.Space, problem.Space.Shape);
        var forces = new PlanePoint[space.Places.Length];
        foreach (var edge in problem.CrackFaces)
        {
            var start = space.Mesh.Corner(edge.Triangle, edge.Side);
            var side = shape.OnSide(edge.Side, 1) - shape.OnSide(edge.Side, 0);
            var corners = profile.Corners(Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));
            foreach (
                var (share, weight) in GaussPoints(
                    shape,
                    [.. corners.Select(place => (place - edge.From) / (edge.To - edge.From)).Order()]
                )
            )
            {
                // The map's own place and tangent, since the nodes of a side at the tip are not evenly spaced.
                var sample = shape.At(shape.OnSide(edge.Side, share));
                var along = start.DistanceTo(space.Interpolate(space.Places, edge.Triangle, sample));
                var map = space.Differentiate(space.Places, edge.Triangle, sample);
                var stress = profile.At(edge.From + Math.CopySign(along, edge.To - edge.From));
                var push = weight * stress * (side.X * map.AlongXi + side.Y * map.AlongEta).Left;
                foreach (var local in shape.NodesOf(edge.Side))
                {
                    forces[space.NodesOf(edge.Triangle)[local]] += sample.Values[local] * push;
                }
            }
        }

        return forces;
    }

    /// <summary>
    /// K from the displacements under those forces. The interaction integral misses the faces' own share of K_I, which is
    /// ∫ σ·q·√(2 / πr) dr. With r = t² that has no singularity.
    /// </summary>
    public static Intensities IntensitiesOf(PartProblem problem, StressProfile profile, PlanePoint[] displacements)
    {
        var length = problem.Space.Mesh.Crack.Length;
        var ofFaces = 0.0;
        foreach (var edge in problem.CrackFaces.Where(edge => edge.From < edge.To))
        {
            double WeightAt(double place) => TipIntegrals.WeightAt((length - place) / problem.Clearance);

            double[] roots =
            [
                .. profile.Corners(edge.From, edge.To).Select(place => Math.Sqrt(Math.Max(0, length - place))).Order(),
            ];
            foreach (var (root, weight) in GaussPoints(problem.Space.Shape, roots))
            {
                var place = length - root * root;
                var q = Polyline.Between(edge.From, WeightAt(edge.From), edge.To, WeightAt(edge.To), place);
                ofFaces += 2 * Math.Sqrt(2 / Math.PI) * weight * q * profile.At(place);
            }
        }

        var inside = TipIntegrals.Of(problem.Space, displacements, problem.Model.Material, problem.Clearance);
        return new(inside.Opening + ofFaces, inside.Sliding);
    }

    /// <summary>Gauss points between each two of some places in order.</summary>
    private static IEnumerable<(double Place, double Weight)> GaussPoints(LagrangeTriangle shape, double[] corners) =>
        from cell in corners.Zip(corners.Skip(1))
        from gauss in shape.Line
        select (double.Lerp(cell.First, cell.Second, gauss.Place), gauss.Weight * (cell.Second - cell.First));
}
