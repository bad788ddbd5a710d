using static DDFracture.Testing.PaperCase;

namespace DDFracture.Paper.Tests;

/// <summary>First arrest where the paper's solvers fail, over 100 data sets each.</summary>
public class FirstArrestTests
{
    [Theory]
    [InlineData(false, 50, 0.025, 4)]
    [InlineData(true, 50, 0.025, 2)]
    [InlineData(false, 5000, 0.1, 10)]
    public void Its_error_is_several_times_below_closest_points(bool rising, int count, double noise, double factor)
    {
        var result = StudyOf(rising ? RCurve : Griffith)
            .WithSolver(FirstArrest)
            .WithSolver(data => Solver.ClosestPoint(data, Toughness))
            .OverCounts([count], noise);

        Assert.InRange(result.Series[1].Levels[0].MeanError / result.Series[0].Levels[0].MeanError, factor, double.MaxValue);
    }

    [Fact]
    public void Its_error_keeps_falling_as_noisy_data_are_added()
    {
        var levels = StudyOf(Griffith).WithSolver(FirstArrest).OverCounts([50, 500, 5000], noise: 0.025).Series[0].Levels;

        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.InRange(pair.Second.MeanError, 0, pair.First.MeanError / 1.5));
    }

    [Fact]
    public void Outliers_at_most_double_its_error()
    {
        static ResistanceData WithOutliers(int count, double noise, int seed)
        {
            var (data, random) = (Griffith.Sample(count, noise: noise, seed: seed), new Random(seed));
            return ResistanceData.From(
                data.Select(point => point.Crack),
                data.Select(point =>
                    point.Resistance
                    * random.Next(100) switch
                    {
                        0 => 3,
                        1 => 1 / 3.0,
                        _ => 1,
                    }
                )
            );
        }

        static double Error(Study study) =>
            study.WithSolver(FirstArrest).OverCounts([500], noise: 0.025).Series[0].Levels[0].MeanError;

        Assert.InRange(Error(StudyOf(Griffith).WithSampler(WithOutliers)), 0, 2 * Error(StudyOf(Griffith)));
    }

    [Fact]
    public void It_finds_both_jumps_of_the_unstable_bimaterial() =>
        Assert.InRange(Runs(FirstArrest, UnstableBimaterial, 500, 0.025).Count(run => JumpsAt(run, 103, 158)), 95, 100);

    [Fact]
    public void It_finds_both_jumps_of_the_third_taper() =>
        Assert.InRange(Runs(FirstArrest, Griffith, 100, 0.025, Taper(3)).Count(run => JumpsAt(run, 46, 60)), 95, 100);

    [Fact]
    public void It_waits_at_the_interface_of_the_stable_bimaterial() =>
        Assert.InRange(
            Runs(FirstArrest, StableBimaterial, 500, 0.025)
                .Count(run => Enumerable.Range(80, 71).All(k => Math.Abs(run.States[k].Crack / Length - 0.5) <= 0.01)),
            95,
            100
        );

    private static Solver FirstArrest(ResistanceData data) => Solver.FirstArrest(data);

    /// <summary>Two jumps within 5 % of the reference's steps, with growth in most of the steps between.</summary>
    private static bool JumpsAt(History run, int first, int second) =>
        run.Jumps is [var one, var two]
        && Math.Abs(one.Step - first) <= 0.05 * first
        && Math.Abs(two.Step - second) <= 0.05 * second
        && 2 * run.States.Take(two.Step).Skip(one.Step + 1).Count(state => state.Kind == StepKind.Dissipative)
            > two.Step - one.Step;
}
