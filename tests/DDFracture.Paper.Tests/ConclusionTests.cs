using MathNet.Numerics.Statistics;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.Paper.Tests;

/// <summary>The paper's five conclusions, each over 100 data sets. The measured values are in docs/validation.md.</summary>
public class ConclusionTests
{
    private const int Global = 0,
        Consistency = 1,
        Closest = 2;

    private static readonly StudyResult OverCounts = ConvergenceStudy()
        .OverCounts([10, 20, 50, 100, 250, 500, 1000, 5000, 10_000]);
    private static readonly StudyResult OverNoise = ConvergenceStudy()
        .OverNoise([0.1, 0.05, 0.025, 5e-3, 5e-4, 5e-5], count: 5000);

    [Theory]
    [InlineData(Global, 0.29, 0.026, 0.0028, 0.43)]
    [InlineData(Consistency, 0.75, 0.14, 0.0049, 0.33)]
    [InlineData(Closest, 0.23, 0.022, 0.0022, 0.36)]
    public void Mean_errors_agree_with_an_independent_implementation(
        int solver,
        double at50,
        double at500,
        double at5000,
        double noisy
    )
    {
        StudyLevel[] levels =
        [
            AtCount(solver, 50),
            AtCount(solver, 500),
            AtCount(solver, 5000),
            OverNoise.Series[solver].Levels[0],
        ];

        // Three standard errors of a difference of two such means, and the rounding of the other's two digits.
        Assert.All(levels.Zip([at50, at500, at5000, noisy]), pair =>
            Assert.Equal(
                pair.Second,
                pair.First.MeanError,
                3 * Math.Sqrt(2) * pair.First.ErrorDeviation / 10 + 0.025 * pair.Second
            )
        );
    }

    [Fact]
    public void First_each_solver_follows_its_own_reference_and_global_minimum_crosses_the_barrier()
    {
        // An RMS crack error over the 251 steps of under 1 % of the length.
        Assert.All([Global, Consistency, Closest], solver =>
            Assert.InRange(AtCount(solver, 500).MeanError / Math.Sqrt(251), 0, 0.01)
        );
        Assert.All(Runs(Solver.GlobalMinimum, Griffith, 500, noise: 0), run =>
            Assert.InRange(
                Dcb.EnergyReleaseRate(run.Jumps[0].After.MachineDisplacement, run.Jumps[0].Before.Crack),
                0,
                0.9 * Toughness
            )
        );
    }

    [Fact]
    public void Second_noise_harms_global_minimum_far_more_than_the_local_solvers()
    {
        var noisy = ConvergenceStudy().OverNoise([0.025], count: 50);
        double Harm(int solver) => noisy.Series[solver].Levels[0].MeanError / AtCount(solver, 50).MeanError;

        Assert.InRange(Harm(Global), 1.5, 5);
        Assert.All([Consistency, Closest], solver => Assert.InRange(Harm(solver), 0.8, 1.2));
    }

    [Fact]
    public void Third_the_local_solvers_agree_on_dense_noisy_data_but_not_on_sparse_data()
    {
        Expect.Close(OverNoise.Series[Closest].Levels[2].MeanError, OverNoise.Series[Consistency].Levels[2].MeanError, 0.25);
        Assert.True(AtCount(Consistency, 50).MeanError > 2 * AtCount(Closest, 50).MeanError);
    }

    [Fact]
    public void Third_only_closest_point_tells_an_elastic_step()
    {
        static int GrowAtOnce(Func<ResistanceData, Solver> solver) =>
            Runs(solver, Griffith, 50, 0.025).Count(run => run.States[1].Kind == StepKind.Dissipative);

        Assert.Equal((0, 100, 100), (GrowAtOnce(ClosestPoint), GrowAtOnce(Solver.Consistency), GrowAtOnce(Solver.GlobalMinimum)));
    }

    [Fact]
    public void Fourth_a_single_jump_is_found_without_any_criterion()
    {
        Jump[] jumps = [.. Runs(ClosestPoint, Griffith, 500, 0.025).Select(run => run.Jumps[0])];

        Assert.All(jumps, jump => Assert.InRange(jump.Step, 45, 47));
        Assert.Equal(0.3734, jumps.Average(jump => jump.After.Crack) / Length, 0.01);
    }

    [Fact]
    public void Fourth_competing_states_merge_the_jumps_of_the_unstable_bimaterial()
    {
        // The reference reaches the weak half at step 158, after stable growth from step 103 on.
        var entries = Runs(ClosestPoint, UnstableBimaterial, 50, 0.025)
            .Select(run => run.States.First(state => state.Crack > 15).Step);

        Assert.InRange(entries.Count(step => step < 115), 90, 100);
    }

    [Fact]
    public void Fourth_competing_states_bring_the_second_jump_of_the_third_taper_forward()
    {
        // The reference passes the waist at step 60.
        var passes = Runs(ClosestPoint, Griffith, 100, 0.025, Taper(3))
            .Select(run => run.States.First(state => state.Crack > 15).Step);

        Assert.InRange(passes.Count(step => step < 57), 90, 100);
    }

    [Fact]
    public void Fifth_all_converge_linearly_in_the_points_and_closest_point_has_the_least_error()
    {
        Assert.All(OverCounts.Series, series => Assert.Equal(-1, series.Slope, 0.1));
        Assert.All(OverCounts.Series[Closest].Levels, level =>
            Assert.Equal(
                level.MeanError,
                OverCounts.Series.Min(series => series.Levels.Single(other => other.Count == level.Count).MeanError)
            )
        );
    }

    [Fact]
    public void Fifth_all_converge_in_the_noise_and_global_minimum_slowest()
    {
        double Left(int solver) => OverNoise.Series[solver].Levels[^1].MeanError / AtCount(solver, 5000).MeanError;

        Assert.True(OverNoise.Series[Closest].Slope > OverNoise.Series[Consistency].Slope);
        Assert.True(OverNoise.Series[Consistency].Slope > OverNoise.Series[Global].Slope);
        Assert.InRange(OverNoise.Series[Global].Slope, 0.3, 0.6);
        Assert.All([Consistency, Closest], solver => Assert.Equal(1, Left(solver), 0.05));
        Assert.True(Left(Global) > 3, "Global minimum is still far from its noiseless error at ±0.005 %.");
    }

    [Fact]
    public void Fifth_does_not_hold_with_noise_more_points_stop_helping()
    {
        var noisy = ConvergenceStudy().OverCounts([1000, 10_000], noise: 0.025);

        Assert.InRange(noisy.Series[Closest].Slope, -0.15, 0.15);
    }

    [Fact]
    public void The_overload_of_closest_point_vanishes_as_exact_data_get_denser()
    {
        static double Overload(int count) =>
            Runs(ClosestPoint, Griffith, count, noise: 0)
                .Select(run => run.States.Skip(50).Max(state => state.EnergyReleaseRate / Toughness - 1))
                .Median();

        Assert.True(Overload(500) < Overload(50) / 4);
        Assert.True(Overload(5000) < Overload(500) / 4);
    }

    private static Solver ClosestPoint(ResistanceData data) => Solver.ClosestPoint(data, Toughness);

    private static StudyLevel AtCount(int solver, int count) =>
        OverCounts.Series[solver].Levels.Single(level => level.Count == count);
}
