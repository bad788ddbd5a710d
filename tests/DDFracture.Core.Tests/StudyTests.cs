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
            state.Step < 10 ? setup.Hold(state, displacement) : new StepResult.Ended(outcome, "No further.")
        );
        var series = StudyOf(Griffith).WithSolver(_ => givesUp).WithReplicates(3).OverCounts([5]).Series[0];
        var expected = Math.Sqrt(
            series.Reference.States.Skip(11).Sum(state => Math.Pow((crackAfterEnd - state.Crack) / Length, 2))
        );

        Assert.Equal(("Gives up", 3), (series.Label, series.Levels[0].EndedEarly));
        Expect.Close(expected, series.Levels[0].MeanError, 1e-12);
    }

    [Fact]
    public void A_solver_without_error_has_no_slope()
    {
        var exact = StudyOf(Griffith).WithSolver(_ => Solver.LocalReference(Griffith)).WithReplicates(2).OverCounts([5, 10]);

        Expect.Mentions(exact.ToString(), "none (a zero)");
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
        double[] roots = [.. tests.Select(test => Math.Sqrt(test[0].Resistance))];

        // Student's t for 2 degrees of freedom at 95 %.
        var half = 2.919986 * Math.Sqrt(roots.Sum(root => Math.Pow(root - roots.Average(), 2)) / 2) * Math.Sqrt(4.0 / 3);
        double LoadAt(double root) => Solver.LocalReference(Material.Griffith(root * root)).Run(rigid, loading).Final.Load;

        var band = ScatterBand.Predict(rigid, loading, ResistanceData.Merge(tests));

        Expect.Close((LoadAt(roots.Average() + half) - LoadAt(roots.Average() - half)) / 2, band.HalfWidth(0.2), 1e-6);
        Assert.True(band.Contains(0.2, loads.Average()));
        Assert.False(band.Contains(0.2, 2 * loads.Average()));
        Assert.False(band.Contains(0.21, loads.Average()));
    }

    [Fact]
    public void A_band_keeps_the_tests_whose_data_run_out()
    {
        static IReadOnlyList<BandPoint> Band(double end) =>
            ScatterBand
                .Predict(
                    Dcb.WithMachineCompliance(0),
                    Steps(200),
                    ResistanceData.Merge(Level(0.05, end), Level(0.06, end), Level(0.07, 33))
                )
                .Points;
        var (cut, whole) = (Band(15)[^1], Band(33)[^1]);

        Assert.Equal((1, 3), (cut.Tests, whole.Tests));
        Expect.Close(whole.LowerLoad, cut.LowerLoad, 1e-9);
        Expect.Close(whole.UpperLoad, cut.UpperLoad, 1e-9);
    }

    [Fact]
    public void A_band_ends_when_its_upper_edge_leaves_the_known_compliance()
    {
        var (enf, loading) = (
            new Setup(Specimen.Enf(70_000, 27_000, 3, 1, halfSpan: 30), initialCrack: 10),
            Loading.Ramp(2, 0.005)
        );
        var band = ScatterBand.Predict(enf, loading, ResistanceData.Merge(Level(0.05, 33), Level(0.06, 33), Level(0.07, 33)));

        Assert.Equal(0, band.Points[^1].LowerLoad);
        Assert.InRange(band.Peak.Upper - band.Points[^1].UpperLoad, 0, 1.05 * enf.Load(0.005, 10));
    }

    private static ResistanceData Level(double toughness, double end) =>
        ResistanceData.From([0, end], [toughness, toughness]).WithSource($"{toughness}");

    private static IReadOnlyList<double> ErrorsOf(Study study) => study.OverCounts([40], noise: 0.05).Series[0].Levels[0].Errors;

    private sealed class Recorder : ConcurrentBag<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
