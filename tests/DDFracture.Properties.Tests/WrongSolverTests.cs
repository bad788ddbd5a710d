using DDFracture.Verification;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.Properties.Tests;

/// <summary>A check that cannot fail is no check: each deliberately wrong solver has to be caught.</summary>
public class WrongSolverTests
{
    private static readonly Dictionary<string, (Func<Trial, Solver> Solver, Invariant CaughtBy)> Wrong = new()
    {
        ["heals"] = (trial => Forgetful(Solver.LocalReference(trial.Material)), Invariant.Irreversibility),
        ["never grows"] = (
            trial => Stepping(trial, (setup, state, displacement) => setup.Hold(state, displacement)),
            Invariant.KuhnTucker
        ),
        ["takes the next point"] = (NextPoint, Invariant.NoGrowthOnUnloading),
        ["takes the next point, under no load"] = (NextPoint, Invariant.NoGrowthBelowResistance),
        ["takes the next point, whatever the step"] = (NextPoint, Invariant.StepSize),
        ["takes the next point, not the cheapest"] = (NextPoint, Invariant.LeastFreeEnergy),
        ["ignores the displacement"] = (
            trial => Stepping(trial, (setup, state, _) => setup.Hold(state, 0)),
            Invariant.Equilibrium
        ),
        ["has millimetres in it"] = (
            trial => Stepping(trial, (setup, state, displacement) => setup.Advance(state, displacement, state.Crack + 0.01, 1)),
            Invariant.Units
        ),
        ["counts its calls"] = (Counting, Invariant.Determinism),
        ["remembers"] = (Counting, Invariant.Resumption),
        ["stops between points"] = (trial => Solver.FirstArrest(trial.Data), Invariant.OnDataPoints),
        ["leaps over arrests"] = (trial => Solver.GlobalMinimum(trial.Data), Invariant.FirstArrest),
        ["overloads"] = (trial => Solver.ClosestPoint(trial.Data), Invariant.NoOverload),
        ["is not consistency"] = (trial => Solver.RawFirstArrest(trial.Data), Invariant.LeastProduct),
        ["is not closest point"] = (trial => Solver.Consistency(trial.Data), Invariant.NearestPoint),
    };

    public static TheoryData<string> Names => [.. Wrong.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_caught(string name)
    {
        var report = Verifier.Check(Trials.Any(), Wrong[name].Solver, invariants: [Wrong[name].CaughtBy]);

        Assert.False(report.Passed);
        Assert.DoesNotContain("Exception", report.Results[0].Counterexample, StringComparison.Ordinal);
        Expect.Mentions(report.ToString(), "FAILED", "replay seed 1", "displacements: [");
    }

    [Theory]
    [InlineData("leaps over arrests", "but it should have stopped by ")]
    [InlineData("is not consistency", "but it should have chosen the point at ")]
    public void A_counterexample_says_what_was_expected(string name, string expected) =>
        Expect.Mentions(
            Verifier.Check(Trials.Any(), Wrong[name].Solver, invariants: [Wrong[name].CaughtBy]).ToString(),
            expected
        );

    [Theory]
    [InlineData(Outcome.DataExhausted)]
    [InlineData(Outcome.ComplianceExhausted)]
    [InlineData(Outcome.LoadingComplete)]
    [InlineData(Outcome.SpecimenSeparated)]
    public void Giving_up_is_caught_whatever_it_is_called(Outcome outcome)
    {
        // Only behind the initial crack is the material so weak that nothing would arrest it.
        var data = ResistanceData.From([0, 1, 2, 33], [1e-9, 1e-9, Toughness, Toughness]);
        var givesUp = Solver.FromStep("Gives up", Toughness, (setup, state, displacement) =>
            setup.EnergyReleaseRate(displacement, state.Crack) is > Toughness and < 10 * Toughness
                ? new StepResult.Ended(outcome, "No further.")
                : setup.Hold(state, displacement)
        );

        Assert.False(Verifier.Check(Trials.LoadPaths(Dcb, data), _ => givesUp, invariants: [Invariant.NoFalseFailure]).Passed);
    }

    [Fact]
    public void The_librarys_exact_solvers_keep_to_the_trials_resistances()
    {
        Func<Trial, Solver>[] solvers = [trial => Solver.FirstArrest(trial.Data), trial => Solver.LocalReference(trial.Material)];
        Invariant[] invariants = [Invariant.ResistanceOfData, Invariant.Dissipation, Invariant.NoFalseFailure];

        var reports = solvers.Select(solver => Verifier.Check(Trials.Any(), solver, invariants: invariants));

        Assert.All(reports, report => Assert.True(report.Passed, report.ToString()));
    }

    [Theory]
    [InlineData("heals")]
    [InlineData("never grows")]
    [InlineData("takes the next point")]
    public void The_default_invariants_catch_it_on_a_users_own_case(string name)
    {
        var report = Verifier.Check(
            Trials.LoadPaths(Dcb, Griffith.Sample(50, noise: 0.025, seed: 1)),
            Wrong[name].Solver,
            cases: 30
        );

        Assert.NotEqual("", report.Results.Single(result => result.Name == Wrong[name].CaughtBy.Name).Counterexample);
    }

    [Fact]
    public void A_failure_shrinks_and_replays()
    {
        static string Check() =>
            Verifier.Check(Trials.Any(), Wrong["heals"].Solver, seed: 42, invariants: [Invariant.Irreversibility]).ToString();

        Assert.Equal(Check(), Check());
        Assert.Matches(@"(?s)data: 1 points.*displacements: \[[^,]+, [^,]+\]", Check());
    }

    [Fact]
    public void Nothing_passes_on_elastic_runs_alone()
    {
        var report = Verifier.Check(
            Trials.Any(),
            Wrong["never grows"].Solver,
            invariants: [Invariant.FromSteps("anything", (_, _) => true)]
        );

        Assert.False(report.Passed);
        Expect.Mentions(report.ToString(), "UNTESTED");
    }

    [Fact]
    public void An_audit_measures_each_residual()
    {
        var stuck = Solver.FromStep("Stuck", Toughness, (setup, state, displacement) =>
            setup.Advance(state, displacement, 6 - state.Step, Toughness)
        );
        var residuals = KuhnTucker.Audit(stuck.Run(Dcb, Loading.From([Dcb.CriticalDisplacement(6, 4 * Toughness), 0])));

        Assert.Equal(
            [0, 0.75, 0.075, 1 / 30.0, 0, 1 / 30.0],
            residuals.SelectMany(step => new[] { step.Healing, step.Overload, step.Complementarity }),
            Near
        );
        Assert.All(KuhnTucker.Audit(Solver.LocalReference(StableBimaterial).Run(Dcb, Steps(300)), StableBimaterial), step =>
            Assert.InRange(step.Largest, 0, 1e-12)
        );
    }

    private static bool Near(double first, double second) => Math.Abs(first - second) < 1e-12;

    private static Solver Stepping(Trial trial, Func<Setup, State, double, StepResult> step) =>
        Solver.FromStep("Wrong", trial.Material.Resistance(trial.Setup.InitialCrack), step);

    /// <summary>Solves each step from the initial crack.</summary>
    private static Solver Forgetful(Solver right) =>
        Solver.FromStep("Forgetful", 0, (setup, state, displacement) =>
            right.Run(setup, Loading.From([displacement])).Final is var fresh && fresh.Step == 1
                ? setup.Advance(state, displacement, fresh.Crack, fresh.Resistance)
                : new StepResult.Ended(Outcome.SpecimenSeparated, "It broke.")
        );

    private static Solver NextPoint(Trial trial) =>
        Stepping(trial, (setup, state, displacement) =>
            trial.Data.PlacedIn(setup).FirstOrDefault(point => point.Crack > state.Crack) is { Crack: > 0 } next
                ? setup.Advance(state, displacement, next.Crack, next.Resistance)
                : setup.Hold(state, displacement)
        );

    private static Solver Counting(Trial trial)
    {
        var calls = 0;
        return Stepping(trial, (setup, state, displacement) =>
            setup.Advance(state, displacement, state.Crack * (1 + 1e-6 * ++calls), 1)
        );
    }
}
