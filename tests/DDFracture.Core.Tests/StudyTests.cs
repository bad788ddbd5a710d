using System.Collections.Concurrent;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class StudyTests
{
    private static readonly Study Small = StudyOf(Griffith).WithSolver(Solver.Consistency).WithReplicates(12);

    [Fact]
    public void A_replicate_depends_only_on_the_seed_and_its_index()
    {
        var errors = ErrorsOf(Small.WithThreads(1));

        Assert.Equal(errors, ErrorsOf(Small.WithThreads(7)));
        Assert.Equal(errors, ErrorsOf(Small.WithReplicates(30)).Take(12));
        Assert.Empty(errors.Intersect(ErrorsOf(Small.WithSeed(2))));
    }

    [Theory]
    [InlineData(Outcome.UnstablePropagation, Length)]
    [InlineData(Outcome.DataExhausted, 3)]
    public void A_run_that_ends_early_still_counts(Outcome outcome, double crackAfterEnd)
    {
        var givesUp = Solver.FromStep("Gives up", Toughness, (setup, state, displacement) =>
            state.Step < 10 ? setup.Hold(state, displacement) : new StepResult.Ended(outcome, "No further."));
        var series = StudyOf(Griffith).WithSolver(_ => givesUp).WithReplicates(3).OverCounts([5]).Series[0];
        var expected = Math.Sqrt(series.Reference.States.Skip(11).Sum(state => Math.Pow((crackAfterEnd - state.Crack) / Length, 2)));

        Assert.Equal(("Gives up", 3), (series.Label, series.Levels[0].EndedEarly));
        Expect.Close(expected, series.Levels[0].MeanError, 1e-12);
    }

    [Fact]
    public void Progress_counts_every_replicate()
    {
        var progress = new Recorder();
        Small.OverNoise([0.1, 0.01], count: 20, progress);

        Assert.Equal(Enumerable.Range(1, 24).Select(done => done / 24.0), progress.Order());
    }

    [Fact]
    public void A_band_is_the_prediction_interval_of_the_tests()
    {
        var (rigid, loading) = (Dcb.WithMachineCompliance(0), Loading.From([0.2]));
        ResistanceData[] tests = [Level(0.05, 33), Level(0.06, 33), Level(0.08, 33)];
        double[] loads = [.. tests.Select(test => Solver.FirstArrest(test).Run(rigid, loading).Final.Load)];
        var deviation = Math.Sqrt(loads.Sum(load => Math.Pow(load - loads.Average(), 2)) / 2);

        var band = ScatterBand.Predict(rigid, loading, ResistanceData.Merge(tests));

        // Student's t for 2 degrees of freedom at 95 %.
        Expect.Close(2.919986 * deviation * Math.Sqrt(4.0 / 3), band.HalfWidth(0.2), 1e-6);
        Assert.True(band.Contains(0.2, loads.Average()));
        Assert.False(band.Contains(0.2, 2 * loads.Average()));
        Assert.False(band.Contains(0.21, loads.Average()));
    }

    [Fact]
    public void A_band_stays_open_where_only_one_test_is_left()
    {
        var data = ResistanceData.Merge(Level(0.05, 15), Level(0.06, 25), Level(0.07, 15));
        var points = ScatterBand.Predict(Dcb.WithMachineCompliance(0), Steps(300), data).Points;
        static double Width(BandPoint point) => point.UpperLoad / point.MeanLoad - 1;

        // The same relative scatter, about a mean of one test instead of three.
        Assert.Equal(1, points[^1].Tests);
        Expect.Close(Width(points.Last(point => point.Tests == 3)) * Math.Sqrt(2 / (4.0 / 3)), Width(points[^1]), 0.05);
    }

    private static ResistanceData Level(double toughness, double end) => ResistanceData.From([0, end], [toughness, toughness]).WithSource($"{toughness}");

    private static IReadOnlyList<double> ErrorsOf(Study study) => study.OverCounts([40], noise: 0.05).Series[0].Levels[0].Errors;

    private sealed class Recorder : ConcurrentBag<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
