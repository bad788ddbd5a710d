namespace DDFracture.Verification;

/// <summary>What an invariant made of one trial.</summary>
internal sealed record Verdict(Trial Trial, string? Violation)
{
    public bool Grew { get; init; }

    public bool Jumped { get; init; }

    public bool EndedEarly { get; init; }
}

/// <summary>A solver's run on a trial, with the means to run it again on a changed one.</summary>
internal sealed class Attempt
{
    public const double RoundOff = 1e-9;

    // A prime, so that the samples do not fall on a solver's own grid.
    private const int Samples = 211;

    private readonly Func<Trial, Solver> makeSolver;

    public Attempt(Trial trial, Func<Trial, Solver> makeSolver)
    {
        (Trial, this.makeSolver) = (trial, makeSolver);
        History = RunOn(trial);
    }

    public Trial Trial { get; }

    public History History { get; }

    public Setup Setup => Trial.Setup;

    /// <summary>The points that the solver chooses among, by crack length.</summary>
    public ResistanceData Data =>
        (History.Solver is PaperSolver solver ? solver.Data : Trial.Data).CarriedTo(CrackSite.Of(Setup)).PlacedIn(Setup);

    /// <summary>G_R(a), if the solver works on a curve that we know.</summary>
    public Func<double, double>? Curve =>
        Uncapped is { } curve ? crack => History.Setup.Drive.Usable(Math.Min(crack, Setup.Specimen.PathEnd), curve(crack)) : null;

    private Func<double, double>? Uncapped =>
        History.Solver switch
        {
            LocalReferenceSolver reference => reference.Material.Resistance,
            FirstArrestSolver => History.Curve!.ByLength.ResistanceLine().At,
            _ => null,
        };

    public static bool Agree(double first, double second) =>
        Math.Abs(first - second) <= RoundOff * Math.Max(Math.Abs(first), Math.Abs(second));

    public static double[] Along(double from, double to) => MathNet.Numerics.Generate.LinearSpaced(Samples + 1, from, to);

    public History RunOn(Trial trial) => makeSolver(trial).Run(trial.Setup, trial.Loading);

    public string? FirstStepThatFails(Func<State, State, bool> holds) =>
        History
            .Steps.Where(step => !holds(step.Before, step.After))
            .Select(step => Describe(step.Before, step.After))
            .FirstOrDefault();

    /// <param name="fault">What a step should have done, to follow "but"; null if it did.</param>
    public string? FirstFault(Func<State, State, string?> fault) =>
        History
            .Steps.Select(step =>
                fault(step.Before, step.After) is { } text ? $"{Describe(step.Before, step.After)}, but {text}" : null
            )
            .FirstOrDefault(violation => violation is not null);

    private static string Describe(State before, State after) =>
        Invariant($"at step {after.Step}, the displacement went from {before.MachineDisplacement:G9} ")
        + Invariant($"to {after.MachineDisplacement:G9} mm ")
        + Invariant($"and the crack from {before.Crack:G9} to {after.Crack:G9} mm, ")
        + Invariant($"with G = {after.EnergyReleaseRate:G9} and G_R = {after.Resistance:G9} N/mm");
}
