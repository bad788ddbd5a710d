namespace DDFracture;

internal sealed class FunctionSolver(string name, double initialResistance, Func<Setup, State, double, StepResult> step)
    : Solver(name)
{
    public override Stepper Prepare(Setup setup) => new Steps(this, setup, initialResistance, step);

    private sealed class Steps(Solver solver, Setup setup, double initialResistance, Func<Setup, State, double, StepResult> step)
        : Stepper(solver, setup)
    {
        public override State Start => Setup.Unloaded(initialResistance);

        protected override StepResult Advance(State state, double displacement) => step(Setup, state, displacement);
    }
}
