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
public sealed partial class History : IResult
{
    private readonly Stepper stepper;
    private readonly StepResult.Ended ending;
    private readonly Lazy<PathTrace?> trace;
    private readonly Lazy<DoubtList> doubts;
    private readonly Lazy<DoubtList> peakBounds;

    /// <param name="label">The run's name.</param>
    /// <param name="stepper">What took the steps.</param>
    /// <param name="states">The first state, and one for each step.</param>
    /// <param name="ending">Why it ended.</param>
    /// <param name="greatestDisplacement">The greatest that was applied, with that of a step that ended the run.</param>
    internal History(
        string label,
        Stepper stepper,
        IReadOnlyList<State> states,
        StepResult.Ended ending,
        double greatestDisplacement
    )
    {
        Label = label;
        States = states;
        Notes = [.. stepper.Notes];
        this.stepper = stepper;
        this.ending = ending;
        GreatestDisplacement = greatestDisplacement;

        // A study makes thousands of runs and reads neither.
        trace = new(() => stepper.Path is { } path ? new(path, states[0].Crack, greatestDisplacement) : null);
        peakBounds = new(() => DoubtList.Of(Setup, stepper).And(DataBounds).And([CutShort(), .. YieldDoubts]));
        doubts = new(() => peakBounds.Value.And(NoPointToStopAt()).Noting(GrowsUnloaded()));
    }

    /// <summary>The name in legends and summaries: the solver's, unless it was changed.</summary>
    public string Label { get; }

    /// <summary>The solver that was run.</summary>
    public Solver Solver => stepper.Solver;

    /// <summary>The setup that was loaded.</summary>
    public Setup Setup => stepper.Setup;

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

    /// <summary>Reasons to distrust the run, with those of its specimen and its data; none if all looks sound.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts.Value;

    /// <summary>
    /// The highest load, in N. For first arrest and the local reference it is the true maximum, whatever the steps. For other
    /// solvers it is that of the steps.
    /// </summary>
    public double PeakLoad => Math.Max(States.Max(state => state.Load), trace.Value?.PeakLoad ?? 0);

    /// <summary>
    /// Whether the peak may be higher: the data or the known compliance ended with the load still at it, or it rests on a bound.
    /// </summary>
    public bool IsPeakLowerBound => IsCutShort || peakBounds.Value.HasBound;

    /// <summary>
    /// The jumps of the crack, whatever the steps: those in which the load falls by over 0.5 %, and those across a stretch that
    /// resists less by more than the data scatter. Only first arrest and the local reference follow the path closely enough to
    /// find them; for other solvers there are none, and <see cref="Jumps"/> is the guide.
    /// </summary>
    public IReadOnlyList<Instability> Instabilities => [.. trace.Value?.Instabilities ?? []];

    /// <summary>Whether the run ended because the specimen broke, as against for lack of loading or of knowledge.</summary>
    public bool Failed => Outcome is Outcome.SpecimenSeparated or Outcome.UnstablePropagation;

    /// <summary>
    /// The steps that advance the crack by more than 5 % of the specimen's length. Sparse data or coarse steps do that
    /// too, without any instability; <see cref="JumpsOver"/> takes another threshold.
    /// </summary>
    public IReadOnlyList<Jump> Jumps => JumpsOver(Ending.JumpShare * Setup.Specimen.Length);

    /// <summary>b·∫G_R da over the growth of this run, in N·mm.</summary>
    public double DissipatedEnergy => Final.DissipatedEnergy - States[0].DissipatedEnergy;

    /// <summary>
    /// The machine's work less the energy still stored, in N·mm. It equals <see cref="DissipatedEnergy"/> in stable growth
    /// and exceeds it by what jumps set in motion. For solvers without <see cref="Instabilities"/> it is a sum over the steps.
    /// </summary>
    public double ReleasedEnergy =>
        trace.Value is { } exact
            ? DissipatedEnergy + exact.ExcessEnergy(Final.Crack)
            : Steps.Sum(step =>
                0.5 * (step.Before.Load * step.After.MachineDisplacement - step.After.Load * step.Before.MachineDisplacement)
            );

    /// <summary>The doubts of the specimen and the data, without those of the run itself.</summary>
    internal DoubtList InputDoubts => DoubtList.Of(Setup.Specimen, stepper);

    /// <summary>Whether the data or the known compliance ended with the load still at its peak.</summary>
    internal bool IsCutShort =>
        Outcome is Outcome.DataExhausted or Outcome.ComplianceExhausted
        && (
            stepper.Path is { } path && path.End >= Final.Crack
                ? path.EndsNear(PeakLoad)
                : !Bound.HasFallen(Final.Load, PeakLoad, CurveNoise.MostScatter)
        );

    /// <summary>The greatest that was applied, with that of a step that ended the run.</summary>
    internal double GreatestDisplacement { get; }

    /// <summary>The marks of the bounds that stand in for what the data leave open.</summary>
    internal DoubtList DataBounds => stepper.BoundsOn(this).And(LessSliding());

    /// <summary>The doubts of plasticity under the peak load.</summary>
    internal IEnumerable<Doubt?> YieldDoubts =>
        stepper.Given is null ? [] : new YieldState(Setup, Setup.InitialCrack, PeakCrack, PeakLoad).Doubts;

    /// <summary>The resistance that the run followed, if its solver smooths data.</summary>
    internal CurveAhead? Curve => stepper.Path?.Measured;

    internal double PeakCrack =>
        trace.Value is { } exact && exact.PeakLoad == PeakLoad ? exact.PeakCrack : States.MaxBy(state => state.Load)!.Crack;

    /// <summary>The longest crack whose resistance decided anything, whatever the steps.</summary>
    internal double ReachedCrack =>
        Outcome == Outcome.LoadingComplete || stepper.Path is not { } path
            ? Final.Crack
            : Math.Max(Final.Crack, trace.Value!.Runaway?.StartCrack ?? path.End);

    /// <summary>Whether the run ended with the crack running.</summary>
    internal bool RanAway => Failed || trace.Value?.Runaway is not null;

    internal IEnumerable<(State Before, State After)> Steps => States.Zip(States.Skip(1));

    /// <summary>The gauge's opening in one of the states, in mm.</summary>
    /// <exception cref="InvalidOperationException">The specimen has no gauge.</exception>
    public double GaugeOpening(State state) => Setup.Drive.GaugeOpening(Guard.NotNull(state).Load, state.Crack);

    /// <summary>The steps that advance the crack by more than a length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is negative or not finite.</exception>
    public IReadOnlyList<Jump> JumpsOver(double advance)
    {
        Guard.NotNegative(advance);
        return [.. Steps.Select(step => new Jump(step.Before, step.After)).Where(jump => jump.Advance > advance)];
    }

    /// <summary>The same run under another name.</summary>
    public History WithLabel(string label) => new(Guard.NotNull(label), stepper, States, ending, GreatestDisplacement);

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

    /// <summary>The states with the corners between them, so that a drawn curve has the true peak and snap-backs.</summary>
    internal IEnumerable<State> Outline()
    {
        var corners = new Queue<(double Displacement, double Crack)>(trace.Value?.Corners().Order().AsEnumerable() ?? []);
        foreach (var next in States.Append<State?>(null))
        {
            while (corners.TryPeek(out var corner) && (next is null || corner.Displacement < next.MachineDisplacement))
            {
                corners.Dequeue();
                yield return new(Setup, step: 0, corner.Displacement, corner.Crack, resistance: 0, StepKind.Dissipative, 0);
            }

            if (next is not null)
            {
                yield return next;
            }
        }
    }

    private string? GrowsUnloaded() =>
        Setup.Drive.Constant is not null && States[0] is { Step: 0 } start && start.EnergyReleaseRate > start.Resistance
            ? "The constant load makes the crack grow by itself, before any other load."
            : null;

    private Doubt? LessSliding() =>
        stepper.Given is { } data && (Final.Crack > States[0].Crack || Outcome != Outcome.LoadingComplete)
            ? Transfer.ModeMixBound(data.Tests, CrackSite.Of(Setup, Final.Crack))
            : null;

    private Doubt? NoPointToStopAt() =>
        Failed && stepper is PointStepper points ? points.NoPointToStopAt(Final, GreatestDisplacement)?.About(Label) : null;

    private Doubt? CutShort() =>
        IsCutShort && PeakLoad > 0 ? Bound.Doubt(PeakLoad, dataEnded: Outcome == Outcome.DataExhausted).About(Label) : null;
}
