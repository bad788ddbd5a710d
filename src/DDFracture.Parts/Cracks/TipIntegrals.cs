namespace DDFracture.Parts;

/// <summary>What drives a tip under a unit load.</summary>
/// <param name="ReleaseRate">G / P².</param>
/// <param name="Opening">K_I / P.</param>
/// <param name="Sliding">K_II / P.</param>
/// <param name="ModeMix">G_II / G.</param>
internal sealed record TipIntegrals(double ReleaseRate, double Opening, double Sliding, double ModeMix)
{
    // The weight falls from 1 to 0 between these shares of the tip's clearance.
    private const double Inner = 0.12;
    private const double Outer = 0.55;

    // In pure sliding K_I is zero only to within the error of the mesh.
    private const double PressingShare = 0.01;

    // Up to here the overlap adds under 1 % to G, and the tip still slides, as in a test that is set up for pure mode II.
    private const double ClosingShare = 0.1;

    /// <summary>Whether the faces would touch at the tip.</summary>
    public bool IsPressed => Opening < -PressingShare * Math.Abs(Sliding);

    public bool IsClosed => Opening < -ClosingShare * Math.Abs(Sliding);

    /// <summary>The angle of the greatest hoop stress, to the left of straight ahead.</summary>
    public double Kink => 2 * Math.Atan(-2 * Sliding / (Opening + Math.Sqrt(Opening * Opening + 8 * Sliding * Sliding)));

    /// <summary>q, at a share of the clearance from the tip.</summary>
    public static double WeightAt(double distance) => Math.Clamp((Outer - distance) / (Outer - Inner), 0, 1);

    /// <summary>
    /// The domain form of J = ∫ (σ·∂₁u − W·e₁)·∇q dA gives G. Its part that is bilinear in the solution and in a tip field
    /// gives each K.
    /// </summary>
    public static TipIntegrals Of(ElementSpace space, PlanePoint[] displacements, Elasticity material, double clearance)
    {
        var mesh = space.Mesh;
        var (tip, ahead) = (mesh.Vertices[mesh.Tip], mesh.Crack.Tangent(mesh.Crack.Length));
        var (field, law) = (new TipField(material, ahead.Angle), material.Stiffness(ahead.Angle));
        PlanePoint Local(PlanePoint vector) => (ahead.Dot(vector), ahead.Cross(vector));
        double Weight(int element, int corner) => WeightAt(mesh.Corner(element, corner).DistanceTo(tip) / clearance);

        var (j, opening, sliding) = (0.0, 0.0, 0.0);
        for (var element = 0; element < mesh.TriangleCount; element++)
        {
            var change = new PlanePoint(Weight(element, 1) - Weight(element, 0), Weight(element, 2) - Weight(element, 0));
            foreach (var sample in change == default ? [] : space.Shape.Quadrature)
            {
                var map = space.Differentiate(space.Places, element, sample);
                var slope = sample.Weight * map.Determinant * Local(map.Slope(change));
                var gradient = space.GradientOf(displacements, element, sample).In(ahead);
                var stress = law.Of(gradient);
                double Mutual(Gradient other) =>
                    stress.Traction(slope).Dot(other.AlongX)
                    + law.Of(other).Traction(slope).Dot(gradient.AlongX)
                    - stress.Work(other) * slope.X;

                var unit = field.At(Local(space.Interpolate(space.Places, element, sample) - tip));
                (j, opening, sliding) = (
                    j + Mutual(gradient) / 2,
                    opening + Mutual(unit.Opening) / 2,
                    sliding + Mutual(unit.Sliding) / 2
                );
            }
        }

        var determinant = field.Opening * field.Sliding - field.Coupling * field.Coupling;
        var first = (field.Sliding * opening - field.Coupling * sliding) / determinant;
        var second = (field.Opening * sliding - field.Coupling * opening) / determinant;
        return new(j, first, second, Math.Clamp(second * sliding / (first * opening + second * sliding), 0, 1));
    }
}
