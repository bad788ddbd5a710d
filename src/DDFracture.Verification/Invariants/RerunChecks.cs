namespace DDFracture.Verification;

/// <summary>
/// Invariants that compare a run with another that must agree with it. Each gives its first violation, or null.
/// </summary>
internal static class RerunChecks
{
    // Near metres and pounds-force, but powers of two, so that the conversion itself adds no round-off to break a tie.
    private const double LengthFactor = 1.0 / 1024;
    private const double ForceFactor = 1.0 / 4;

    public static string? Determinism(Attempt attempt) =>
        Difference(attempt.History, attempt.RunOn(attempt.Trial))
        ?? Difference(attempt.History, attempt.History.Solver.Run(attempt.Setup, attempt.Trial.Loading));

    public static string? RowOrder(Attempt attempt)
    {
        var data = attempt.Trial.Data;
        int[] shuffled = [.. Enumerable.Range(0, data.Count).Reverse().OrderBy(row => row % 3)];
        return Difference(
            attempt.History,
            attempt.RunOn(attempt.Trial with { Data = data.With(data.Columns.Pick(shuffled)) })
        );
    }

    public static string? Units(Attempt attempt)
    {
        // Tensile data and constant loads are in MPa, so such a setup cannot be written in other units.
        if (!attempt.Setup.Drive.IsLinear)
        {
            return null;
        }

        var converted = attempt.Trial.InUnits(LengthFactor, ForceFactor);
        var rerun = attempt.History.Solver is ClosestPointSolver withSettings
            ? withSettings.InUnits(LengthFactor, ForceFactor / LengthFactor).Run(converted.Setup, converted.Loading)
            : attempt.RunOn(converted);
        var difference = Difference(attempt.History, rerun, (state, other) =>
            Attempt.Agree(state.Crack * LengthFactor, other.Crack) && Attempt.Agree(state.Load * ForceFactor, other.Load)
        );
        return difference is null
            ? null
            : $"with lengths over 1024 and forces over 4, {difference}. Make the solver from the trial's own Data, with no "
                + "constant that has a unit";
    }

    public static string? Resumption(Attempt attempt)
    {
        var (history, displacements) = (attempt.History, attempt.Trial.Loading.Displacements);
        var stepper = history.Solver.Prepare(attempt.Setup);

        // Backwards, so that a stepper which remembers anything is caught out.
        var stepwise = history
            .Steps.Reverse()
            .Where(step => stepper.Step(step.Before, step.After.MachineDisplacement) != new StepResult.Advanced(step.After))
            .Select(step => Invariant($"step {step.After.Step} gives another state when it is taken on its own"));
        var middle = history.States[(history.States.Count - 1) / 2];
        return stepwise.FirstOrDefault()
            ?? Difference(history, stepper.Resume(middle, Loading.From(displacements.Skip(middle.Step))));
    }

    public static string? StepSize(Attempt attempt)
    {
        var stepper = attempt.History.Solver.Prepare(attempt.Setup);
        var greatest = 0.0;
        return attempt.FirstFault(
            (_, after) =>
            {
                greatest = Math.Max(greatest, after.MachineDisplacement);
                var inOneStep = Invariant($"in one step to {greatest:G9} mm");
                return stepper
                    .Step(stepper.Start, greatest)
                    .Match<string?>(
                        direct =>
                            Math.Abs(direct.Crack - after.Crack) <= 1e-7 * attempt.Setup.Specimen.Length
                                ? null
                                : Invariant($"{inOneStep} the crack goes to {direct.Crack:G9} mm"),
                        _ => $"{inOneStep} the run ends"
                    );
            }
        );
    }

    private static string? Difference(History history, History other, Func<State, State, bool>? agree = null) =>
        history
            .States.Skip(other.States[0].Step)
            .Zip(other.States)
            .Where(pair => !(agree?.Invoke(pair.First, pair.Second) ?? pair.First == pair.Second))
            .Select(pair =>
                Invariant($"the runs differ from step {pair.First.Step} on, where one has its crack at {pair.First.Crack:G9} mm")
            )
            .FirstOrDefault()
        ?? (
            (history.Final.Step, history.Outcome) == (other.Final.Step, other.Outcome)
                ? null
                : Invariant($"one run ends after step {history.Final.Step} ({history.Outcome}), ")
                    + Invariant($"the other after step {other.Final.Step} ({other.Outcome})")
        );
}
