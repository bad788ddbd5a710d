namespace DDFracture;

/// <summary>A load step in which the crack leapt. Equality is by value.</summary>
/// <param name="Before">The last state before it.</param>
/// <param name="After">The state after it.</param>
public sealed record Jump(State Before, State After)
{
    /// <summary>The step at which the crack leapt.</summary>
    public int Step => After.Step;

    /// <summary>How far it went, in mm.</summary>
    public double Advance => After.Crack - Before.Crack;
}

/// <summary>The states of a run and why it ended. Immutable, and compared by reference.</summary>
public sealed class History
{
    /// <summary>An advance of more than this share of the specimen's length is a jump.</summary>
    internal const double JumpShare = 0.05;

    private const int JumpsInSummary = 5;

    private readonly StepResult.Ended ending;

    internal History(
        string label,
        Solver solver,
        Setup setup,
        IReadOnlyList<State> states,
        StepResult.Ended ending,
        IReadOnlyList<string> notes
    ) => (Label, Solver, Setup, States, this.ending, Notes) = (label, solver, setup, states, ending, notes);

    /// <summary>The name in legends and summaries: the solver's, unless it was changed.</summary>
    public string Label { get; }

    /// <summary>The solver that was run.</summary>
    public Solver Solver { get; }

    /// <summary>The setup that was loaded.</summary>
    public Setup Setup { get; }

    /// <summary>The first state, and one more per step taken. The step that ends a run early has no state.</summary>
    public IReadOnlyList<State> States { get; }

    /// <summary>The last state.</summary>
    public State Final => States[^1];

    /// <summary>Why the run ended.</summary>
    public Outcome Outcome => ending.Outcome;

    /// <summary>Why the run ended, in a sentence.</summary>
    public string Reason => ending.Reason;

    /// <summary>What the solver had to assume, such as energies that it integrated.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The highest load of any step, in N. A peak between two steps is missed by up to one step's load.</summary>
    public double PeakLoad => States.Max(state => state.Load);

    /// <summary>
    /// The steps that advance the crack by more than 5 % of the specimen's length. Sparse data or coarse steps do that
    /// too, without any instability; <see cref="JumpsOver"/> takes another threshold.
    /// </summary>
    public IReadOnlyList<Jump> Jumps => JumpsOver(JumpShare * Setup.Specimen.Length);

    /// <summary>b·∫G_R da over the growth of this run, in N·mm.</summary>
    public double DissipatedEnergy => Final.DissipatedEnergy - States[0].DissipatedEnergy;

    /// <summary>
    /// The machine's work less the energy still stored, in N·mm. It equals <see cref="DissipatedEnergy"/> in stable growth
    /// and exceeds it by what jumps set in motion.
    /// </summary>
    public double ReleasedEnergy =>
        Steps.Sum(step =>
            0.5 * (step.Before.Load * step.After.MachineDisplacement - step.After.Load * step.Before.MachineDisplacement)
        );

    /// <summary>Whether the run ended with the specimen in two, as against for lack of loading or of knowledge.</summary>
    internal bool Broke => Outcome is Outcome.SpecimenSeparated or Outcome.UnstablePropagation;

    internal IEnumerable<(State Before, State After)> Steps => States.Zip(States.Skip(1));

    /// <summary>The steps that advance the crack by more than a length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is negative or not finite.</exception>
    public IReadOnlyList<Jump> JumpsOver(double advance)
    {
        Guard.NotNegative(advance);
        return [.. Steps.Select(step => new Jump(step.Before, step.After)).Where(jump => jump.Advance > advance)];
    }

    /// <summary>The same run under another name.</summary>
    public History WithLabel(string label) => new(Guard.NotNull(label), Solver, Setup, States, ending, Notes);

    /// <summary>The states in the paper's dimensionless form, with the specimen's length and a toughness γ in N/mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The toughness is not positive and finite.</exception>
    public IReadOnlyList<DimensionlessState> ToDimensionless(double toughness)
    {
        var scales = new Scales(Setup.Specimen.Length, toughness);
        return
        [
            .. States.Select(state => new DimensionlessState(
                state.Step,
                state.MachineDisplacement / scales.Length,
                state.Opening / scales.Length,
                state.Load / scales.Load,
                state.Crack / scales.Length,
                state.EnergyReleaseRate / scales.Toughness,
                state.Resistance / scales.Toughness,
                state.DissipatedEnergy / scales.Energy
            )),
        ];
    }

    /// <summary>A summary of a few lines: steps, peak load, crack, jumps, outcome and notes.</summary>
    public override string ToString()
    {
        var jumps = Jumps;
        string[] lines =
        [
            Invariant($"{Label}: {States.Count - 1} steps, peak load {PeakLoad:G5} N, ")
                + Invariant($"crack {States[0].Crack:G5} to {Final.Crack:G5} mm, {DissipatedEnergy:G4} N·mm dissipated"),
            .. jumps
                .Take(JumpsInSummary)
                .Select(jump => Invariant($"jump at step {jump.Step}, from {jump.Before.Crack:G4} to {jump.After.Crack:G4} mm")),
            .. jumps.Count > JumpsInSummary
                ? [Invariant($"and {jumps.Count - JumpsInSummary} more jumps")]
                : Array.Empty<string>(),
            Final.Crack == States[0].Crack && Outcome == Outcome.LoadingComplete
                ? Invariant(
                    $"{Reason} The crack did not grow: G reached {States.Max(state => state.EnergyReleaseRate):G3} of {Final.Resistance:G3} N/mm."
                )
                : Reason,
            .. Notes.Select(note => $"note: {note}"),
        ];
        return string.Join("\n  ", lines);
    }
}
