namespace DDFracture;

/// <summary>
/// A solver bound to a setup: the step function. Whatever can be worked out once is done when it is made; after that it
/// does not change, so it can step any state, in any order, on any thread.
/// </summary>
public abstract class Stepper : IDoubted
{
    /// <summary>Binds a solver to a setup.</summary>
    protected Stepper(Solver solver, Setup setup) => (Solver, Setup) = (Guard.NotNull(solver), Guard.NotNull(setup));

    /// <summary>The solver.</summary>
    public Solver Solver { get; }

    /// <summary>The setup.</summary>
    public Setup Setup { get; }

    /// <summary>Step 0: the unloaded state.</summary>
    public abstract State Start { get; }

    /// <summary>What the solver has to assume for this setup.</summary>
    public virtual IReadOnlyList<string> Notes => [];

    /// <summary>Reasons to distrust any run, such as those that the data carry.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of(Given).AndOwn(OwnWarnings);

    /// <summary>The solver's data as they hold for the setup, if it is one of the library's and takes any.</summary>
    internal virtual ResistanceData? Given => null;

    /// <summary>The resistance along the path, if the solver follows it without regard to the steps.</summary>
    internal virtual CrackPath? Path => null;

    /// <summary>Override it to give a solver doubts of your own. Their code is <c>own</c>.</summary>
    protected virtual IReadOnlyList<string> OwnWarnings => [];

    /// <summary>Applies one machine displacement, in mm, to a state: the next state, or the reason there is none.</summary>
    /// <exception cref="ArgumentException">
    /// The displacement is negative or not finite, or the state does not fit the setup.
    /// </exception>
    public StepResult Step(State state, double displacement) => Advance(OnPath(state), Guard.NotNegative(displacement));

    /// <summary>Folds <see cref="Step"/> over a loading, from the unloaded state.</summary>
    public History Run(Loading loading) => Resume(Start, loading);

    /// <summary>Folds <see cref="Step"/> over a loading, from any state. That state is the first of the history.</summary>
    /// <exception cref="ArgumentException">The state does not fit the setup.</exception>
    public History Resume(State state, Loading loading)
    {
        List<State> states = [OnPath(state)];
        var (ending, reach) = (Ending.LoadingComplete, state.MachineDisplacement);
        foreach (var displacement in Guard.NotNull(loading).Displacements)
        {
            reach = Math.Max(reach, displacement);
            var result = Advance(states[^1], displacement);
            if (result is StepResult.Ended ended)
            {
                ending = ended;
                break;
            }

            states.Add(((StepResult.Advanced)result).State);
        }

        if (Given is { } data)
        {
            Transfer.RequireModeMix(data.Tests, CrackSite.Of(Setup, states[^1].Crack));
        }

        return new(Solver.Name, this, [.. states], ending, reach);
    }

    /// <summary>The marks of the bounds that a run's peak rests on. They are worked out only when they are asked for.</summary>
    internal virtual DoubtList BoundsOn(History run) => DoubtList.None;

    /// <summary>
    /// The step itself: a pure function, which ends in <see cref="Setup.Hold"/> or <see cref="Setup.Advance"/>.
    /// </summary>
    protected abstract StepResult Advance(State state, double displacement);

    private State OnPath(State state) =>
        Guard.NotNull(state).Crack >= Setup.InitialCrack && state.Crack <= Setup.Specimen.PathEnd
            ? state
            : throw new ArgumentException(
                Invariant($"The state's crack, {state.Crack} mm, is not on this setup's path from {Setup.InitialCrack} ")
                    + Invariant($"to {Setup.Specimen.PathEnd} mm. Does it come from another setup?"),
                nameof(state)
            );
}
