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

    /// <summary>How hard a shut tip is pressed, as the K_I / P of the pressure just behind it; zero if it is open.</summary>
    public double Pressing { get; init; }

    /// <summary>A shut tip still slides, unless it is pressed harder than that. Ordinary friction would then lock it.</summary>
    public bool IsClosed => Pressing > Math.Abs(Sliding);

    /// <summary>The angle of the greatest hoop stress, to the left of straight ahead.</summary>
    public double Kink => 2 * Math.Atan(-2 * Sliding / (Opening + Math.Sqrt(Opening * Opening + 8 * Sliding * Sliding)));

    /// <summary>q, at a share of the clearance from the tip.</summary>
    public static double WeightAt(double distance) => Math.Clamp((Outer - distance) / (Outer - Inner), 0, 1);

    /// <summary>
    /// The domain form of J = ∫ (σ·∂₁u − W·e₁)·∇q dA gives G. Its part that is bilinear in the solution and in a tip field
    /// gives each K.
    /// </summary>
    /// <param name="space">The elements.</param>
    /// <param name="displacements">The solution.</param>
    /// <param name="material">Its material.</param>
    /// <param name="clearance">That of the tip.</param>
    /// <param name="ofFaces">The share of K_I that the integral misses of a pressure on the faces.</param>
    public static TipIntegrals Of(
        ElementSpace space,
        PlanePoint[] displacements,
        Elasticity material,
        double clearance,
        double ofFaces = 0
    )
    {
        var ring = new Ring(space, material, clearance);
        var (j, opening, sliding) = (0.0, ring.Field.Opening * ofFaces, ring.Field.Coupling * ofFaces);
        foreach (var (element, sample, slope, unit) in ring.Points())
        {
            var gradient = space.GradientOf(displacements, element, sample).In(ring.Ahead);
            j += ring.Mutual(gradient, gradient, slope);
            opening += ring.Mutual(gradient, unit.Opening, slope);
            sliding += ring.Mutual(gradient, unit.Sliding, slope);
        }

        var (first, second) = ring.Intensities(opening, sliding);
        return new(j, first, second, Math.Clamp(second * sliding / (first * opening + second * sliding), 0, 1));
    }

    /// <summary>The nodal weights whose work on any displacements gives their K_I, and their K_II.</summary>
    public static (PlanePoint[] Opening, PlanePoint[] Sliding) Weights(ElementSpace space, Elasticity material, double clearance)
    {
        var ring = new Ring(space, material, clearance);
        var (opening, sliding) = (new PlanePoint[space.Places.Length], new PlanePoint[space.Places.Length]);
        foreach (var (element, sample, slope, unit) in ring.Points())
        {
            var map = space.Differentiate(space.Places, element, sample);
            for (var local = 0; local < sample.Slopes.Length; local++)
            {
                var (node, shape) = (space.NodesOf(element)[local], map.Slope(sample.Slopes[local]));
                for (var index = 0; index < PatchSupport.Axes.Count; index++)
                {
                    var axis = PatchSupport.Axes[index];
                    var gradient = new Gradient(shape.X * axis, shape.Y * axis).In(ring.Ahead);
                    var (first, second) = ring.Intensities(
                        ring.Mutual(gradient, unit.Opening, slope),
                        ring.Mutual(gradient, unit.Sliding, slope)
                    );
                    opening[node] += first * axis;
                    sliding[node] += second * axis;
                }
            }
        }

        return (opening, sliding);
    }

    /// <summary>The elements around a tip over which q falls, in axes with x ahead.</summary>
    private sealed class Ring
    {
        private readonly ElementSpace space;
        private readonly double clearance;
        private readonly Hooke law;

        public Ring(ElementSpace space, Elasticity material, double clearance)
        {
            this.space = space;
            this.clearance = clearance;
            Ahead = space.Mesh.Crack.Tangent(space.Mesh.Crack.Length);
            Field = new(material, Ahead.Angle);
            law = material.Stiffness(Ahead.Angle);
        }

        public PlanePoint Ahead { get; }

        public TipField Field { get; }

        /// <summary>Each Gauss point, with ∇q times its area, and the two tip fields there.</summary>
        public IEnumerable<(int, ShapeSample, PlanePoint, (Gradient Opening, Gradient Sliding))> Points()
        {
            var mesh = space.Mesh;
            var tip = mesh.Vertices[mesh.Tip];
            PlanePoint Local(PlanePoint vector) => (Ahead.Dot(vector), Ahead.Cross(vector));
            double Weight(int element, int corner) => WeightAt(mesh.Corner(element, corner).DistanceTo(tip) / clearance);

            for (var element = 0; element < mesh.TriangleCount; element++)
            {
                var change = new PlanePoint(Weight(element, 1) - Weight(element, 0), Weight(element, 2) - Weight(element, 0));
                foreach (var sample in change == default ? [] : space.Shape.Quadrature)
                {
                    var map = space.Differentiate(space.Places, element, sample);
                    var slope = sample.Weight * map.Determinant * Local(map.Slope(change));
                    var place = Local(space.Interpolate(space.Places, element, sample) - tip);
                    yield return (element, sample, slope, Field.At(place));
                }
            }
        }

        /// <summary>The bilinear form of two fields whose square is J.</summary>
        public double Mutual(Gradient one, Gradient other, PlanePoint slope)
        {
            var stress = law.Of(one);
            var work = stress.Traction(slope).Dot(other.AlongX) + law.Of(other).Traction(slope).Dot(one.AlongX);
            return (work - stress.Work(other) * slope.X) / 2;
        }

        /// <summary>K_I and K_II from the integrals with the two tip fields.</summary>
        public (double Opening, double Sliding) Intensities(double opening, double sliding)
        {
            var determinant = Field.Opening * Field.Sliding - Field.Coupling * Field.Coupling;
            return (
                (Field.Sliding * opening - Field.Coupling * sliding) / determinant,
                (Field.Opening * sliding - Field.Coupling * opening) / determinant
            );
        }
    }
}
