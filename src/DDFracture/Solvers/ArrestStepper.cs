namespace DDFracture;

/// <summary>a_k+1 = min { a ≥ a_k : G(Δ_T, a) ≤ G_R(a) }.</summary>
internal class ArrestStepper(Solver solver, CrackPath path) : Stepper(solver, path.Setup)
{
    public override State Start => path.Start;

    internal override CrackPath Path => path;

    protected override StepResult Advance(State state, double displacement) =>
        path.FirstArrest(state.Crack, displacement) is { } crack
            ? path.MoveTo(crack, state, displacement)
            : path.Unarrested(state);
}
