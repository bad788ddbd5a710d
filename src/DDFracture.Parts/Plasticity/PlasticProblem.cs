namespace DDFracture.Parts;

/// <summary>
/// A cracked part in deformation plasticity. At a given opening its displacements have the least energy, which is convex, so
/// Newton's method with a line search finds them from anywhere. Each step keeps the faces from overlapping. A bolt bears on the
/// half of its hole that it does in the elastic part.
/// </summary>
internal sealed class PlasticProblem
{
    private const int MostIterations = 200;

    // The iteration ends once it could lower the energy by no more than these shares of the work, and of J times the clearance.
    private const double WorkShare = 1e-5;
    private const double TipShare = 1e-3;
    private const double RoundOff = 1e-12;

    private readonly GaussPoints points;
    private readonly IReadOnlyList<PlanePoint[]> bearings;

    public PlasticProblem(PartProblem part)
    {
        Part = part;
        points = new(part.Space);

        var elastic = new PartSolution(part);
        bearings = elastic.Bearings;
        var unit = elastic.Displacements;
        var compliance = part.Opening(unit);
        Unit = new(compliance, Load: 1, unit, 1 / compliance, Array.ConvertAll(unit, move => 1 / compliance * move));
        UnitJ = J(new(part.Model.Material, new([0], [double.MaxValue / 4])), unit, load: 1);
    }

    public PartProblem Part { get; }

    /// <summary>The elastic state under a unit load.</summary>
    public PlasticState Unit { get; }

    /// <summary>Its G, on this mesh and by the same integral as J, so that their errors cancel in a ratio.</summary>
    public double UnitJ { get; }

    public GaussPoints Points => points;

    /// <summary>The load under which the plastic zone of a yield stress is some share of the tip's clearance.</summary>
    public double LoadForZone(double share, double yieldStress) =>
        yieldStress * Math.Sqrt(2 * Math.PI * share * Part.Clearance / (Part.Model.Material.IntensityModulus * UnitJ));

    /// <summary>The equilibrium at an opening, starting from that at another.</summary>
    public PlasticState Solve(MisesLaw law, PlasticState from, double opening)
    {
        var form = new TangentForm(points, law);
        var displacements = from.CarriedTo(opening);
        if (Part.Faces.Overlap(displacements))
        {
            displacements = Array.ConvertAll(from.Displacements, move => opening / from.Opening * move);
        }

        form.MoveTo(displacements);

        // Forces are for a unit thickness of one half, and so is the energy.
        var share = 1 / (Part.Model.Halves * Part.Model.Thickness);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            using var system = new LinearSystem(form, Part.Constraints, bearings);
            var (step, load, underLoad) = Step(system, form.Forces, displacements);
            var gain = -LinearSystem.Work(form.Forces, step);
            var work = share * load * opening;
            var allowed = Math.Min(WorkShare * work, TipShare * UnitJ * load * load * Part.Clearance);
            if (gain <= Math.Max(allowed, RoundOff * work))
            {
                var compliance = Part.Opening(underLoad);
                var rates = Array.ConvertAll(underLoad, move => 1 / compliance * move);
                return new(opening, load, PlasticState.Sum(displacements, 1, step), 1 / compliance, rates);
            }

            displacements = Descend(form, displacements, step, gain);
        }

        throw new InvalidOperationException(
            Invariant($"The plasticity of the part does not converge at an opening of {opening:G4} mm. ")
                + "Is a load or a ligament very narrow?"
        );
    }

    /// <summary>J = ∫ (σ·∂₁u − W·e₁)·∇q dA, and ∫ t·u ∂₁q ds for a pressure on the faces.</summary>
    public double J(MisesLaw law, PlanePoint[] displacements, double load)
    {
        var (space, mesh) = (Part.Space, Part.Space.Mesh);
        var ahead = mesh.Crack.Tangent(mesh.Crack.Length);
        var j = 0.0;
        for (var element = 0; element < mesh.TriangleCount; element++)
        {
            var change = new PlanePoint(Weight(element, 1) - Weight(element, 0), Weight(element, 2) - Weight(element, 0));
            for (var i = 0; i < points.PerElement && change != default; i++)
            {
                var point = element * points.PerElement + i;
                var slope = points.Areas[point] * space.MapAt(element, points.SampleOf(point)).Slope(change);
                var gradient = points.GradientOf(displacements, point);
                var response = law.At(gradient);
                j += response.Stress.Traction(slope).Dot(ahead.X * gradient.AlongX + ahead.Y * gradient.AlongY);
                j -= response.Energy * slope.Dot(ahead);
            }
        }

        return j + OfPressure(displacements, load * Part.Model.CrackPressure);
    }

    /// <summary>Newton's step at a fixed opening, the load after it, and the tangent displacements of a unit load.</summary>
    private (PlanePoint[] Step, double Load, PlanePoint[] UnderLoad) Step(
        LinearSystem system,
        PlanePoint[] stresses,
        PlanePoint[] displacements
    )
    {
        var underLoad = system.Solve(Part.Forces);
        (PlanePoint[] Step, double Load) Against(PlanePoint[] forces)
        {
            // The load is the one whose step keeps the opening.
            var underStress = system.Solve(forces);
            var load = Part.Opening(underStress) / Part.Opening(underLoad);
            return (PlasticState.Sum(Array.ConvertAll(underStress, move => -1 * move), load, underLoad), load);
        }

        var (faces, free) = (Part.Faces, Against(stresses));
        var moved = PlasticState.Sum(displacements, 1, free.Step);
        if (!faces.Overlap(moved))
        {
            return (free.Step, free.Load, underLoad);
        }

        // At a fixed opening the load changes with each push, which makes the faces stiffer.
        var (flexibility, ofLoad) = (system.Flexibility(faces), faces.Gaps(underLoad));
        var work = LinearSystem.Work(Part.Forces, underLoad);
        double[] Held(double[] row, int i) => [.. row.Select((each, k) => each - ofLoad[i] * ofLoad[k] / work)];

        var pushes = new Complementarity([.. flexibility.Select(Held)]).Forces(faces.Gaps(moved));
        var (step, pressedLoad) = Against(faces.Pushed(stresses, Array.ConvertAll(pushes, push => -push)));
        var rates = new Complementarity(flexibility).Shutting(Complementarity.Acting(pushes), ofLoad);
        return (step, pressedLoad, system.Solve(faces.Pushed(Part.Forces, rates)));
    }

    /// <summary>Backs off to the least of a parabola until the energy falls. The form is left at the result.</summary>
    private static PlanePoint[] Descend(TangentForm form, PlanePoint[] from, PlanePoint[] step, double gain)
    {
        const double LeastFall = 0.1;
        var before = form.Energy;
        for (var length = 1.0; ;)
        {
            var moved = PlasticState.Sum(from, length, step);
            form.MoveTo(moved);
            var rise = form.Energy - before;
            if (rise <= -LeastFall * length * gain || length < 1e-6)
            {
                return moved;
            }

            length *= Math.Clamp(0.5 * length * gain / (rise + length * gain), 0.1, 0.7);
        }
    }

    private double Weight(int element, int corner)
    {
        var mesh = Part.Space.Mesh;
        return TipIntegrals.WeightAt(mesh.Corner(element, corner).DistanceTo(mesh.Vertices[mesh.Tip]) / Part.Clearance);
    }

    private double OfPressure(PlanePoint[] displacements, double pressure)
    {
        if (pressure == 0)
        {
            return 0;
        }

        var forces = new PlanePoint[displacements.Length];
        foreach (var edge in Part.CrackFaces)
        {
            var slope = (Weight(edge.Triangle, edge.Side + 1) - Weight(edge.Triangle, edge.Side)) / (edge.To - edge.From);
            NodalForces.AddPressure(forces, Part.Space, [edge], pressure * slope);
        }

        return LinearSystem.Work(forces, displacements);
    }
}
