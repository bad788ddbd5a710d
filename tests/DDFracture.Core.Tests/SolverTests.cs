using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class SolverTests
{
    private static readonly Dictionary<string, Func<ResistanceData, Solver>> DataSolvers = new()
    {
        ["global"] = Solver.GlobalMinimum,
        ["closest"] = data => Solver.ClosestPoint(data),
        ["consistency"] = Solver.Consistency,
        ["first arrest"] = data => Solver.FirstArrest(data),
        ["raw"] = Solver.RawFirstArrest,
    };

    private static readonly ResistanceData Dense = Griffith.Sample(500, noise: 0, seed: 1);

    public static TheoryData<string> Names => [.. DataSolvers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_run_says_why_it_ended(string name)
    {
        var solver = DataSolvers[name];
        var enf = new Setup(Specimen.Enf(70_000, 27_000, 3, 1, halfSpan: 30), initialCrack: 22);
        var endsAtItsLength = Dcb.WithSpecimen(Specimen.FromCompliance(Dcb.Specimen.Compliance, 1, Length));

        Assert.Equal(Outcome.LoadingComplete, solver(Dense).Run(Dcb, Steps(100)).Outcome);
        Assert.Equal(Outcome.SpecimenSeparated, solver(Dense).Run(Dcb, Steps(300)).Outcome);
        Assert.Equal(Outcome.SpecimenSeparated, solver(Dense).Run(endsAtItsLength, Steps(300)).Outcome);
        Assert.Equal(Outcome.ComplianceExhausted, solver(Dense).Run(enf, Loading.Ramp(2, 0.01)).Outcome);
        Assert.Equal(Outcome.DataExhausted, solver(Dense.Where(point => point.Crack < 5)).Run(Dcb, Steps(100)).Outcome);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Short_data_are_not_extrapolated(string name)
    {
        var data = Dense.Where(point => point.Crack < 15);
        var history = DataSolvers[name](data).Run(Dcb, Steps(200));

        Assert.Equal(Outcome.DataExhausted, history.Outcome);
        Assert.Equal((int)(Dcb.CriticalDisplacement(data.MaxCrack, Toughness) / Step), history.Final.Step);
        Expect.Mentions(history.Reason, "last point", FormattableString.Invariant($"{data.MaxCrack:G6} mm"));
    }

    [Theory]
    [InlineData("closest")]
    [InlineData("consistency")]
    [InlineData("first arrest")]
    [InlineData("raw")]
    public void A_soft_machine_makes_the_crack_unstable(string name)
    {
        var (soft, loading) = (Dcb.WithMachineCompliance(1), Loading.Ramp(40, 0.1));

        Assert.Equal(Outcome.UnstablePropagation, DataSolvers[name](Dense).Run(soft, loading).Outcome);
        Assert.Equal(Outcome.UnstablePropagation, DataSolvers[name](Griffith.Sample(2000, 0, 600)).Run(soft, loading).Outcome);
        Assert.Equal(Outcome.UnstablePropagation, Solver.LocalReference(Griffith).Run(soft, loading).Outcome);
    }

    [Fact]
    public void Only_an_explicit_tolerance_raises_the_papers_false_alarm()
    {
        var data = StableBimaterial.Sample(50, noise: 0.025, seed: 1);

        Assert.Equal(Outcome.LoadingComplete, Solver.ClosestPoint(data, Toughness).Run(Dcb, Steps(400)).Outcome);
        Assert.Equal(
            Outcome.UnstablePropagation,
            Solver.ClosestPoint(data, Toughness, tolerance: 10 * 1.1 / 50).Run(Dcb, Steps(400)).Outcome
        );
    }

    [Theory]
    [InlineData(new[] { 1.0, 3, 5 }, 2.0)]
    [InlineData(new[] { 1.0, 2, 5 }, 3.0)]
    [InlineData(new[] { 4.0, 5, 6 }, 1.0)]
    [InlineData(new[] { 0.5, 1, 3 }, 4.0)]
    public void The_first_resistance_comes_from_the_neighbours(double[] cracks, double expected) =>
        Assert.Equal(expected, Solver.ClosestPoint(ResistanceData.From(cracks, [1, 2, 4])).Prepare(Dcb).Start.Resistance);

    [Fact]
    public void A_first_resistance_of_zero_makes_the_first_step_search()
    {
        var data = Griffith.Sample(50, noise: 0, seed: 1);

        Assert.Equal(StepKind.Elastic, Solver.ClosestPoint(data).Run(Dcb, Steps(1)).Final.Kind);
        Assert.Equal(StepKind.Dissipative, Solver.ClosestPoint(data, initialResistance: 0).Run(Dcb, Steps(1)).Final.Kind);
    }

    [Fact]
    public void Ties_go_to_the_lower_resistance() =>
        Assert.Equal(1, Solver.Consistency(ResistanceData.From([3, 3, 40], [2, 1, 1])).Run(Dcb, Steps(1)).Final.Resistance);

    [Fact]
    public void Assumptions_are_noted()
    {
        Assert.Empty(Solver.GlobalMinimum(Dense).Run(Dcb, Steps(1)).Notes);
        Expect.Mentions(Solver.GlobalMinimum(Dense.WithoutEnergies()).Run(Dcb, Steps(1)).ToString(), "trapezoid");
        Expect.Mentions(Solver.FirstArrest(Dense.Where(point => point.Crack > 10)).Run(Dcb, Steps(1)).ToString(), "from zero");
        Expect.Mentions(
            Solver.Consistency(Dense.Where(point => point.Crack > 10)).Run(Dcb, Steps(1)).ToString(),
            "moves there under no load"
        );
        Expect.Mentions(
            Solver.FirstArrest(Dense.WithSource("a test")).Run(Dcb, Steps(1)).ToString(),
            "ToExtension",
            "The crack did not grow"
        );

        var loneOnset = ResistanceData.Merge(
            ResistanceData.FromExtension([0], [0.02]),
            Dense.WithoutEnergies().Where(point => point.Crack > 4).ToExtension(3)
        );
        Expect.Mentions(Solver.FirstArrest(loneOnset).Run(Dcb, Steps(1)).ToString(), "from 0.02 to 0.06 N/mm");
    }

    [Fact]
    public void The_papers_grid_puts_a_floor_under_the_global_reference()
    {
        var error = Comparison.CrackError(
            Solver.GlobalReference(Griffith, 1000).Run(Dcb, Steps(251)),
            Solver.GlobalReference(Griffith).Run(Dcb, Steps(251))
        );

        // Rounding to a grid of pitch p is an RMS error of p / √12, on each of the 218 steps from the jump on.
        Expect.Close(Math.Sqrt(218.0 / 12) / 999, error, 0.1);
    }

    [Fact]
    public void A_run_is_a_fold_over_the_step_function()
    {
        var stepper = Solver.ClosestPoint(Dense).Prepare(Dcb);
        var folded = Steps(100)
            .Displacements.Aggregate(stepper.Start, (state, displacement) =>
                stepper.Step(state, displacement).Match(next => next, _ => state)
            );

        Assert.Equal(stepper.Run(Steps(100)).Final, folded);
    }

    [Fact]
    public void A_history_accounts_for_its_energy_and_converts_to_the_papers_form()
    {
        var history = Solver.LocalReference(UnstableBimaterial).Run(Dcb, Steps(200));
        var last = history.ToDimensionless(Toughness)[^1];

        Expect.Close(5 * Toughness * 12 + Toughness * (history.Final.Crack - 15), history.DissipatedEnergy, 1e-12);
        Assert.True(history.ReleasedEnergy > 1.2 * history.DissipatedEnergy, "Two jumps release more than they dissipate.");

        // The paper's P̄ = Δ̄ / (8ā³ / (Ȳ·b̄·h̄³) + C̄_M).
        Expect.Close(
            0.01 / (8 * Math.Pow(last.Crack, 3) / (70_000 * 30 / Toughness / 30 * 1e-3) + 2e-3 * Toughness),
            last.Load,
            1e-12
        );
        Expect.Close(1, last.EnergyReleaseRate, 1e-12);
    }
}
