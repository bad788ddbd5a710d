using MathNet.Numerics;

namespace DDFracture;

/// <summary>a_k+1 = argmin { E(Δ_T, a) + b·F_R(a) : a ≥ a_k }.</summary>
internal sealed class GlobalReferenceSolver(Material material, int? gridPoints) : Solver("Global reference")
{
    public Material Material { get; } = material;

    /// <summary>The only crack lengths that are searched, if the search is limited to a grid.</summary>
    public double[]? Grid(Setup setup) => gridPoints is { } count ? Generate.LinearSpaced(count, 0, setup.Specimen.Length) : null;

    public override Stepper Prepare(Setup setup)
    {
        setup.RequireLinear($"The solver '{Name}'");
        if (Grid(setup) is not { } grid)
        {
            return new Steps(this, CrackPath.Through(Material, setup));
        }

        var data = ResistanceData.From(grid, grid.Select(Material.Resistance), grid.Select(Material.Energy));
        return new GlobalMinimumSolver.Pruned(this, setup, data);
    }

    private sealed class Steps(GlobalReferenceSolver solver, CrackPath path) : Stepper(solver, path.Setup)
    {
        public override State Start => path.Start;

        protected override StepResult Advance(State state, double displacement)
        {
            // ∂Φ/∂a = b·(G_R − G), so the minima of Φ are the arrests, and perhaps the end of the path.
            var end = Setup.Specimen.PathEnd;
            var crack = path.Arrests(state.Crack, displacement)
                .Append(end)
                .MinBy(candidate =>
                    Setup.ElasticEnergy(displacement, candidate)
                    + Setup.Specimen.Width * solver.Material.EnergyBetween(state.Crack, candidate)
                );
            return crack < end ? path.MoveTo(crack, state, displacement) : path.Unarrested(state);
        }
    }
}
