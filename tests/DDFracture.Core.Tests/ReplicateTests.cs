using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

public class ReplicateTests
{
    private static readonly Setup Beam = new(Dcb, initialCrack: 50);
    private static readonly ResistanceData Five = ResistanceData.Merge(
        Enumerable.Range(0, 5).Select(i => Flat(0.9 + 0.05 * i, 120))
    );

    [Fact]
    public void The_median_has_no_step_where_a_test_ends_and_forgets_no_weak_test()
    {
        Assert.All(ResistanceData.Merge(Flat(1.2, 40), Flat(0.8, 80)).Smoothed(), point =>
            Expect.Close(1, point.Resistance, 1e-12)
        );
        Assert.All(ResistanceData.Merge(Flat(0.8, 3), Flat(0.9, 3), Flat(1.3, 80)).Smoothed(), point =>
            Expect.Close(0.9, point.Resistance, 1e-12)
        );
    }

    [Fact]
    public void Tests_of_separate_places_keep_their_own_values()
    {
        var data = ResistanceData.Merge(
            ResistanceData.From([0, 10], [1, 1]).WithSource("a"),
            ResistanceData.From([20, 30], [3, 3]).WithSource("b")
        );

        Assert.Equal([1, 1, 3, 3], data.Smoothed().Select(point => point.Resistance));
    }

    [Fact]
    public void Unnamed_sets_have_one_vote_each_however_they_are_merged()
    {
        var data = ResistanceData.Merge(
            ResistanceData.Merge(Flat(0.8, 60), Flat(1.3, 60, 1000)),
            ResistanceData.Merge(Flat(0.9, 60), Flat(0.9, 60))
        );

        Assert.Equal(4, data.Sources.Count);
        Expect.Close(0.9, Solver.FirstArrest(data).Run(Beam, Loading.Ramp(12, 1)).Final.Resistance, 1e-12);
    }

    [Fact]
    public void An_unstable_test_has_an_interval_for_its_peak()
    {
        var band = ScatterBand.Predict(new Setup(Specimen.Enf(30_000, 2288, 2.7, 25, 50), 20), Loading.Ramp(6, 0.002), Five);

        Assert.Equal((1161, 1398), (Math.Floor(band.Peak.Lower), Math.Floor(band.Peak.Upper)));
        Expect.Close(1161, band.Points.Max(point => point.LowerLoad), 1e-3);
        Expect.Close(1398, band.Points.Max(point => point.UpperLoad), 1e-3);
    }

    [Theory]
    [InlineData(150, 0.05, 30)]
    [InlineData(60, 0.5, 200)]
    public void Through_a_jump_each_edge_is_a_curve_that_a_specimen_could_follow(double length, double machine, double target)
    {
        var setup = new Setup(Specimen.Dcb(40_000, 2.7, 25, length), 20, machine);
        var band = ScatterBand.Predict(setup, Loading.Ramp(target, target / 2000), Five);

        // A crack never heals, so the secant stiffness starts at the elastic one and only falls.
        Assert.All(new Func<BandPoint, double>[] { point => point.LowerLoad, point => point.UpperLoad }, edge =>
        {
            double[] secants =
            [
                setup.Load(1, 20),
                .. band.Points.Skip(1).Select(point => edge(point) / point.MachineDisplacement),
            ];
            Assert.All(secants.Zip(secants.Skip(1)), pair => Assert.True(pair.Second <= pair.First * (1 + 1e-12)));
        });
        Expect.Close(band.Peak.Upper, band.Points.Max(point => point.UpperLoad), 2e-3);
    }

    [Fact]
    public void A_tough_patch_that_smoothing_erases_and_a_lone_point_make_a_peak_a_bound()
    {
        static History Run(int count, Func<int, bool> isTough, double tough) =>
            Solver
                .FirstArrest(
                    ResistanceData.FromExtension(
                        Enumerable.Range(0, count).Select(i => 50.0 * i / count),
                        Enumerable.Range(0, count).Select(i => isTough(i) ? tough : 1)
                    )
                )
                .Run(Beam, Loading.Ramp(25, 0.1));

        // P = 128.07·√G·50/a.
        Assert.All([Run(100, i => i is >= 20 and < 24, 4), Run(10, i => i == 2, 4)], run =>
        {
            Expect.Close(128.07, run.PeakLoad, 1e-4);
            Assert.True(run.IsPeakLowerBound);
        });
        Assert.Empty(Run(100, i => i % 17 == 5, 4).Warnings);
        Assert.Empty(Run(10, i => i >= 2, 4).Warnings);
    }

    [Fact]
    public void Counts_that_would_exhaust_the_memory_are_refused_with_the_limit()
    {
        const int Huge = 2_000_000_000;
        var study = PaperCase.ConvergenceStudy();

        Expect.Refusal<ArgumentException>(() => PaperCase.Griffith.Sample(Huge, 0, 33), "count", "at most 20,000,000");
        Expect.Refusal<ArgumentException>(() => Solver.GlobalReference(PaperCase.Griffith, Huge), "gridPoints", "at most");
        Expect.Refusal<ArgumentException>(() => study.WithReplicates(Huge), "at most 100,000");
        Expect.Refusal<ArgumentException>(() => study.OverCounts([Huge]), "at most 20,000,000");
    }
}
