using FsCheck;
using FsCheck.Fluent;

namespace DDFracture.Verification;

/// <summary>Something that must hold in every run of a solver. Immutable.</summary>
public sealed class Invariant
{
    private readonly Func<Attempt, string?> findViolation;

    private Invariant(string name, Func<Attempt, string?> findViolation) => (Name, this.findViolation) = (name, findViolation);

    /// <summary>The crack never shrinks.</summary>
    public static Invariant Irreversibility { get; } = new("the crack never shrinks", StepChecks.Irreversibility);

    /// <summary>Δ_T = Δ + C_M·P and Δ = C·P, at the displacement that was applied.</summary>
    public static Invariant Equilibrium { get; } = new("specimen and machine are in equilibrium", StepChecks.Equilibrium);

    /// <summary>The same input gives the same output.</summary>
    public static Invariant Determinism { get; } = new("the same input gives the same output", RerunChecks.Determinism);

    /// <summary>The order of the data's rows does not matter.</summary>
    public static Invariant RowOrder { get; } = new("row order does not matter", RerunChecks.RowOrder);

    /// <summary>
    /// The same problem in other units has the same solution. A solver with a dimensional constant in it fails this.
    /// </summary>
    public static Invariant Units { get; } = new("units do not matter", RerunChecks.Units);

    /// <summary>Resuming from any state gives the same rest of the run.</summary>
    public static Invariant Resumption { get; } = new("resuming gives the same rest of the run", RerunChecks.Resumption);

    /// <summary>The crack is the initial one or a data point's.</summary>
    public static Invariant OnDataPoints { get; } = new("the crack is at a data point", StepChecks.OnDataPoints);

    /// <summary>After the first step, the crack does not grow while the displacement does not rise.</summary>
    public static Invariant NoGrowthOnUnloading { get; } = new("no growth on unloading", StepChecks.NoGrowthOnUnloading);

    /// <summary>The crack does not grow below the greatest displacement so far.</summary>
    public static Invariant NoGrowthOnReloading { get; } =
        new("no growth below the earlier maximum", StepChecks.NoGrowthOnReloading);

    /// <summary>
    /// The crack does not grow while G at its tip is below the resistance there: not below the onset load, for one.
    /// </summary>
    public static Invariant NoGrowthBelowResistance { get; } = new("no growth while G < G_R", StepChecks.NoGrowthBelowResistance);

    /// <summary>G ≤ G_R after each step.</summary>
    public static Invariant NoOverload { get; } = new("G ≤ G_R at the tip", StepChecks.NoOverload);

    /// <summary>All three Kuhn-Tucker conditions, to round-off, against the resistance that the solver uses.</summary>
    public static Invariant KuhnTucker { get; } = new("the Kuhn-Tucker conditions", StepChecks.KuhnTucker);

    /// <summary>One step to the greatest displacement gives the same crack as the whole path does.</summary>
    public static Invariant StepSize { get; } = new("the step size does not matter", RerunChecks.StepSize);

    /// <summary>
    /// The crack passes no place that would have arrested it. For a solver of your own, those are the trial's raw points, so one
    /// that smooths noisy data does not keep to this.
    /// </summary>
    public static Invariant FirstArrest { get; } = new("no arrest is passed over", ChoiceChecks.FirstArrest);

    /// <summary>
    /// A run ends early only if, under that step's displacement, G is at least the lowest resistance ahead all the way to the
    /// end of the specimen or of the data.
    /// </summary>
    public static Invariant NoFalseFailure { get; } = new("a failure has no arrest ahead", DataChecks.NoFalseFailure);

    /// <summary>
    /// The resistance of each state lies between the trial's least and greatest. The other invariants take a solver at its word.
    /// </summary>
    public static Invariant ResistanceOfData { get; } = new("the resistance is that of the data", DataChecks.ResistanceOfData);

    /// <summary>Each step dissipates its new area times a resistance between the trial's least and greatest.</summary>
    public static Invariant Dissipation { get; } = new("growth dissipates energy", DataChecks.Dissipation);

    /// <summary>No admissible candidate has less free energy.</summary>
    public static Invariant LeastFreeEnergy { get; } = new("no candidate has less free energy", ChoiceChecks.LeastFreeEnergy);

    /// <summary>No admissible point has a smaller (G_R − G)·Δa.</summary>
    public static Invariant LeastProduct { get; } = new("no point has a smaller product", ChoiceChecks.LeastProduct);

    /// <summary>No admissible point is nearer to the curve of G.</summary>
    public static Invariant NearestPoint { get; } = new("no point is nearer", ChoiceChecks.NearestPoint);

    /// <summary>What the invariant says, in a few words.</summary>
    public string Name { get; }

    /// <summary>
    /// All that a solver promises. A solver of your own is held to those that all solvers share, to no growth on unloading,
    /// to the Kuhn-Tucker conditions, and to <see cref="NoFalseFailure"/>, <see cref="ResistanceOfData"/> and
    /// <see cref="Dissipation"/>. Pass your own list to <see cref="Verifier.Check"/> if it promises more or less.
    /// </summary>
    public static IReadOnlyList<Invariant> For(Solver solver) =>
        [
            Irreversibility,
            Equilibrium,
            Determinism,
            RowOrder,
            Units,
            Resumption,
            .. Guard.NotNull(solver) switch
            {
                GlobalMinimumSolver => [OnDataPoints, NoGrowthOnUnloading, LeastFreeEnergy],
                ConsistencySolver => [OnDataPoints, NoGrowthOnUnloading, NoOverload, LeastProduct],
                ClosestPointSolver => [OnDataPoints, NoGrowthBelowResistance, NearestPoint],
                RawFirstArrestSolver =>
                [
                    OnDataPoints,
                    NoGrowthOnReloading,
                    NoGrowthBelowResistance,
                    NoOverload,
                    StepSize,
                    FirstArrest,
                ],
                FirstArrestSolver or LocalReferenceSolver =>
                [
                    NoGrowthOnReloading,
                    NoGrowthBelowResistance,
                    KuhnTucker,
                    StepSize,
                    FirstArrest,
                ],
                GlobalReferenceSolver => [NoGrowthOnUnloading, LeastFreeEnergy],
                _ => (Invariant[])[NoGrowthOnUnloading, KuhnTucker, NoFalseFailure, ResistanceOfData, Dissipation],
            },
        ];

    /// <summary>An invariant of your own, on each step's state before and after.</summary>
    public static Invariant FromSteps(string name, Func<State, State, bool> holds)
    {
        Guard.NotNull(holds);
        return new(Guard.NotNull(name), attempt => attempt.FirstStepThatFails(holds));
    }

    /// <summary>
    /// The invariant as an FsCheck property. It classifies the cases that grew a crack, jumped and ended early.
    /// </summary>
    /// <param name="trials">The cases.</param>
    /// <param name="solver">Makes the solver from a trial's data or material.</param>
    public Property ToProperty(Arbitrary<Trial> trials, Func<Trial, Solver> solver) => ToProperty(trials, solver, _ => { });

    /// <summary>What the invariant says.</summary>
    public override string ToString() => Name;

    internal Property ToProperty(Arbitrary<Trial> trials, Func<Trial, Solver> solver, Action<Verdict> observe) =>
        Prop.ForAll(Guard.NotNull(trials), trial =>
        {
            var verdict = Judge(trial, Guard.NotNull(solver));
            observe(verdict);
            return (verdict.Violation is null)
                .Label($"{Name}: {verdict.Violation}")
                .Classify(verdict.Grew, "grew")
                .Classify(verdict.Jumped, "jumped")
                .Classify(verdict.EndedEarly, "ended early");
        });

    private Verdict Judge(Trial trial, Func<Trial, Solver> solver)
    {
        try
        {
            var attempt = new Attempt(trial, solver);
            var history = attempt.History;
            return new(trial, findViolation(attempt))
            {
                Grew = history.States.Any(state => state.Crack > history.Setup.InitialCrack),
                Jumped = history.Jumps.Count > 0,
                EndedEarly = history.Outcome != Outcome.LoadingComplete,
            };
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new(trial, $"it could not be checked, since the run threw {error.GetType().Name}: {error.Message}");
        }
    }
}
