namespace DDFracture.Parts;

/// <summary>How a cracked part yields through, in a material that does not harden.</summary>
/// <param name="LimitLoad">The load, for each MPa of the yield stress.</param>
/// <param name="Place">Where it strains most.</param>
/// <param name="Sensitivity">−d ln(limit load) / da, which is zero if the crack takes no part.</param>
internal sealed record Collapse(double LimitLoad, PlanePoint Place, double Sensitivity)
{
    // Any yield strain gives the same limit.
    private const double YieldStrain = 1e-3;

    // The opening grows by this factor until the load hardly follows.
    private const double Growth = 2;
    private const double Settled = 0.008;
    private const int MostSteps = 30;

    // Elements bound a limit load from above, by up to this factor.
    private const double MeshExcess = 1.03;

    public static Collapse Of(PlasticProblem problem)
    {
        var model = problem.Part.Model;
        var stress = YieldStrain * model.Material.Modulus;

        // A rounded knee reaches the same limit as a sharp one, in fewer iterations.
        double[] strains = [0, 0.1, 0.3, 0.7, 1.5, 3];
        double[] shares = [0.7, 0.85, 0.93, 0.975, 0.995, 1];
        var curve = new Hardening(strains.Column(each => each * YieldStrain), shares.Column(each => each * stress));
        var law = new MisesLaw(model.Material, curve with { LastSlope = 1e-4 * stress });

        var firstLoad = Math.Min(problem.LoadForZone(0.2, stress), 0.5 * UpperBound(problem, stress));
        var state = problem.Solve(law, problem.Unit, firstLoad * problem.Unit.Opening);
        var before = state;
        for (var step = 0; step < MostSteps && (step == 0 || state.Hardness > Settled); step++)
        {
            before = state;
            state = problem.Solve(law, state, Growth * state.Opening);
        }

        // In collapse the work is P·Δ, so b·dJ = −dP/da·dΔ.
        var gained = problem.J(law, state.Displacements, state.Load) - problem.J(law, before.Displacements, before.Load);
        var sensitivity = model.Halves * model.Thickness * gained / (state.Load * (state.Opening - before.Opening));
        return new(state.Load / (MeshExcess * stress), MostStrained(problem, state), sensitivity);
    }

    /// <summary>
    /// Any displacements bound the limit load from above, by what they would dissipate. These are the elastic ones.
    /// </summary>
    private static double UpperBound(PlasticProblem problem, double stress)
    {
        var dissipated = Enumerable
            .Range(0, problem.Points.Areas.Length)
            .Sum(point => problem.Points.Areas[point] * Size(problem, problem.Unit.Displacements, point));
        return stress * dissipated / LinearSystem.Work(problem.Part.Forces, problem.Unit.Displacements);
    }

    /// <summary>Strain counts by the size of its element, so that a singular point does not always win.</summary>
    private static PlanePoint MostStrained(PlasticProblem problem, PlasticState state)
    {
        var points = problem.Points;
        return points.PlaceOf(
            Enumerable
                .Range(0, points.Areas.Length)
                .MaxBy(point => Math.Sqrt(points.Areas[point]) * Size(problem, state.Rates, point))
        );
    }

    private static double Size(PlasticProblem problem, PlanePoint[] displacements, int point)
    {
        var gradient = problem.Points.GradientOf(displacements, point);
        var shear = gradient.AlongX.Y + gradient.AlongY.X;
        return Math.Sqrt(gradient.AlongX.X * gradient.AlongX.X + gradient.AlongY.Y * gradient.AlongY.Y + shear * shear / 2);
    }
}
