namespace DDFracture;

/// <summary>Elastic while G ≤ G_R,k; otherwise i* = min { i : âᵢ ≥ a_k, Ĝᵢ ≥ G(Δ_T, âᵢ) }.</summary>
internal sealed class RawFirstArrestSolver(ResistanceData data) : Solver("First arrest, raw")
{
    public override Stepper Prepare(Setup setup) => new Steps(this, setup, data);

    private sealed class Steps(Solver solver, Setup setup, ResistanceData data) : PointStepper(solver, setup, data)
    {
        protected override bool MovesAtOnce => false;

        protected override StepResult Advance(State state, double displacement)
        {
            if (state.Crack <= Data.MaxCrack && Setup.EnergyReleaseRate(displacement, state.Crack) <= state.Resistance)
            {
                return Setup.Hold(state, displacement);
            }

            for (var point = FirstAhead(state); point < End; point++)
            {
                if (Arrests(point, displacement))
                {
                    return MoveTo(point, state, displacement);
                }
            }

            return Unarrested(state);
        }
    }
}
