using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class ResultRuleTests
{
    private static readonly double[] Toughnesses = [0.9, 1, 1.05, 1.6];

    [Fact]
    public void Dimensionless_states_are_in_the_papers_scales()
    {
        var history = Solver.LocalReference(Griffith).Run(Dcb, Steps(100));
        var (state, scaled) = (history.Final, history.ToDimensionless(Toughness)[^1]);

        Expect.Close(state.Opening / Length, scaled.Opening, 1e-12);
        Expect.Close(1, scaled.Resistance, 1e-12);
        Expect.Close((state.Crack - 3) / (Length * Length), scaled.DissipatedEnergy, 1e-9);
    }

    [Fact]
    public void A_resumed_run_counts_only_its_own_energy()
    {
        var stepper = Solver.LocalReference(Griffith).Prepare(Dcb);
        var start = stepper.Run(Steps(100)).Final;

        var rest = stepper.Resume(start, Loading.From([0.2]));

        Expect.Close(Toughness * (rest.Final.Crack - start.Crack), rest.DissipatedEnergy, 1e-9);
    }

    [Fact]
    public void Between_points_the_released_energy_is_the_area_that_the_run_encloses()
    {
        var setup = Dcb.WithMachineCompliance(0);

        var history = Solver.Consistency(Griffith.Sample(5000, noise: 0, seed: 1)).Run(setup, Loading.Ramp(0.2, 2e-4));

        Expect.Close(history.DissipatedEnergy, history.ReleasedEnergy, 0.01);
    }

    [Fact]
    public void A_jump_releases_the_energy_that_was_stored()
    {
        var history = Solver.LocalReference(UnstableBimaterial).Run(Dcb.WithInitialCrack(14), Loading.From([0.32]));
        var jump = Assert.Single(history.Instabilities);
        double Stored(double crack) => Dcb.ElasticEnergy(jump.MachineDisplacement, crack);

        var excess = Stored(jump.StartCrack) - Stored(jump.ArrestCrack) - Toughness * (jump.ArrestCrack - jump.StartCrack);

        Assert.True(jump.IsArrested);
        Expect.Close(excess, history.ReleasedEnergy - history.DissipatedEnergy, 1e-6);
    }

    [Fact]
    public void A_summary_says_if_the_crack_did_not_grow()
    {
        var solver = Solver.LocalReference(Griffith);

        Expect.Mentions(solver.Run(Dcb, Steps(2)).ToString(), "The crack did not grow");
        Assert.DoesNotContain("did not grow", solver.Run(Dcb, Steps(100)).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(5, "when the data ended")]
    [InlineData(50, "when the known compliance ended")]
    public void A_lower_bound_says_what_ended(double growth, string words)
    {
        var setup = new Setup(Specimen.FromCompliance(Samples.Dcb.Compliance, 25, length: 150, maxCrack: 60), 40);
        var steep = ResistanceData.FromExtension([0, growth], [1, 1 + growth]);

        Expect.Mentions(Expect.Doubted(Strength.Of(setup, steep), "lower-bound").Message, words);
        Expect.Mentions(Expect.Doubted(Solver.FirstArrest(steep).Run(setup, Loading.Ramp(80, 1)), "lower-bound").Message, words);
    }

    [Theory]
    [InlineData(33, true)]
    [InlineData(28, false)]
    public void A_failure_for_lack_of_points_is_doubted(double middle, bool isDoubted)
    {
        var sparse = ResistanceData.From([3, middle, 34], [Toughness, Toughness, Toughness]);

        var history = Solver.RawFirstArrest(sparse).Run(Dcb, Steps(600));

        Assert.True(history.Failed);
        Expect.DoubtedIf(isDoubted, history, "lower-bound");
    }

    [Fact]
    public void An_early_failure_among_dense_points_has_another_cause()
    {
        var history = Solver.ClosestPoint(Griffith.Sample(60, noise: 0.05, seed: 3), tolerance: 1e-4).Run(Dcb, Steps(120));

        Assert.True(history.Failed);
        Expect.DoubtedIf(false, history, "lower-bound");
    }

    [Fact]
    public void A_peak_error_is_a_share_of_the_measured_peak()
    {
        History Run(double toughness) =>
            Solver.LocalReference(Material.Griffith(toughness)).Run(new(Samples.Dcb, 40), Loading.Ramp(8, 0.002));

        Assert.Equal(0.1, Comparison.LoadError(Run(1.21), TestRecord.Simulated("test", Run(1))).Peak, 3);
    }

    [Fact]
    public void A_study_has_the_envelope_of_its_runs_and_the_slope_of_its_errors()
    {
        var study = StudyOf(Griffith).WithSolver(Solver.Consistency).WithReplicates(3);
        var result = study.OverCounts([20, 80], noise: 0.05);
        var (few, many) = (result.Series[0].Levels[0], result.Series[0].Levels[1]);

        var cracks = Enumerable
            .Range(0, 3)
            .Select(i => Solver.Consistency(study.Data(20, 0.05, i)).Run(Dcb, Steps(100)).Final.Crack)
            .ToList();

        Assert.Equal((cracks.Min(), cracks.Max()), (few.ShortestCracks[100], few.LongestCracks[100]));
        Expect.Close(Math.Log(many.MeanError / few.MeanError) / Math.Log(4), result.Series[0].Slope, 1e-9);
    }

    [Fact]
    public void Leaving_one_out_scores_the_band_and_the_constant_toughness()
    {
        var check = LeaveOneOut.Of(Toughnesses.Select(Reduced));
        var (usual, outlier) = (check.Tests[1], check.Tests[3]);
        var rows = check.Tests.Select(test => (double)test.Test.Rows.Count).ToList();
        var inside = check.Tests.Zip(rows, (test, count) => test.InBand * count).Sum();
        var spanned = check.Tests.Zip(rows, (test, count) => test.Spanned * count).Sum();
        var middle = usual.Test.Rows[usual.Test.Rows.Count / 2];

        Assert.Equal((1, 0), (usual.InBand, outlier.InBand));
        Expect.Close(inside / rows.Sum(), check.InBand, 1e-12);
        Expect.Close(usual.Bands[0].HalfWidth(middle.Opening) / middle.Load, usual.HalfWidth, 0.05);
        Assert.Equal(Math.Sqrt(1 / 1.6) - 1, outlier.PlateauError.Peak, 0.01);
        Expect.Mentions(check.ToString(), $"holds {check.InBand:F3} of all propagation points, and {inside / spanned:F3} of");
        Assert.InRange(spanned / rows.Sum(), 0.95, 1);
    }

    [Fact]
    public void Leaving_one_out_needs_different_names() =>
        Expect.Refusal<ArgumentException>(() => LeaveOneOut.Of([Reduced(1), Reduced(1)]), "different names");

    [Fact]
    public void A_bands_edges_are_in_the_openings_of_the_specimen_and_of_its_gauge()
    {
        var specimen = Specimen.CompactTension(30_000, thickness: 20, length: 100);
        var data = ResistanceData.Merge(Toughnesses[..3].Select(each => Samples.Flat(each, 50).WithSource($"{each}")));

        var band = ScatterBand.Predict(new(specimen, 40, machineCompliance: 1e-5), Loading.From([0.1]), data);
        var load = band.Points[1].UpperLoad;

        Expect.Close(load * specimen.Compliance(40), band.MaxOpening, 1e-9);
        Assert.Equal((0, 0), band.GaugeEdge(point => point.UpperLoad).First());
        Expect.Close(load * specimen.GaugeCompliance(40), band.GaugeEdge(point => point.UpperLoad).Last().Opening, 1e-9);
    }

    [Fact]
    public void A_jump_under_a_constant_K_of_zero_releases_the_same_energy()
    {
        static double Released(Setup setup) =>
            Solver.LocalReference(UnstableBimaterial).Run(setup, Loading.From([0.32])).ReleasedEnergy;

        var setup = Dcb.WithInitialCrack(14);
        var withModulus = Specimen.FromStressIntensity(
            crack => Math.Sqrt(70_000 * Dcb.Specimen.EnergyReleaseRate(1, crack)),
            70_000,
            1,
            Length,
            Dcb.Specimen.Compliance(1),
            minCrack: 1
        );

        Expect.Close(Released(setup), Released(setup.WithSpecimen(withModulus).WithConstantIntensity(_ => 0)), 1e-4);
    }

    [Fact]
    public void An_outline_has_the_exact_peak_between_two_steps()
    {
        var history = Solver.LocalReference(Griffith).Run(Dcb, Loading.From([0.01, 0.2]));

        Expect.Close(history.PeakLoad, history.Outline().Max(state => state.Load), 1e-9);
        Assert.True(history.PeakLoad > 1.1 * history.States.Max(state => state.Load));
    }

    [Fact]
    public void The_rise_of_G_in_a_wide_plate_is_one_over_the_crack() =>
        Expect.Close(1 / 40.0, Bound.Rise(PowerLaw.Plate, 40), 1e-4);

    [Fact]
    public void Setups_with_one_constant_K_are_equal()
    {
        var (plate, constant) = (new Setup(PowerLaw.Plate, 10), (Func<double, double>)(_ => 5));
        var loaded = plate.WithConstantIntensity(constant);

        Assert.Equal(loaded, loaded.WithInitialCrack(10));
        Assert.NotEqual(loaded, plate.WithConstantIntensity(_ => 6));
    }

    [Fact]
    public void A_strength_has_an_interval_only_if_its_tests_overlap()
    {
        static string Summary(double from)
        {
            var first = ResistanceData.FromExtension([0, 5], [1, 1]).WithSource("a");
            var second = ResistanceData.FromExtension([from, 9], [1.1, 1.1]).WithSource("b");
            return Strength.Of(new(Samples.Dcb, 40), ResistanceData.Merge(first, second)).ToString();
        }

        Expect.Mentions(Summary(from: 0), "one more part");
        Assert.DoesNotMatch("one more part|first unstable", Summary(from: 6));
    }

    [Fact]
    public void A_bands_mean_keeps_its_place_after_the_weakest_tests_data_end()
    {
        var data = ResistanceData.Merge(
            Toughnesses[..3].Select(each => Samples.Flat(each, each < 1 ? 10 : 80).WithSource($"{each}"))
        );

        var points = ScatterBand.Predict(new(Samples.Dcb, 40), Loading.Ramp(15, 0.25), data).Points;

        Assert.Equal((3, 2), (points[24].Tests, points[^1].Tests));
        Expect.Close(points[24].MeanLoad / points[24].UpperLoad, points[^1].MeanLoad / points[^1].UpperLoad, 1e-6);
    }

    private static ReducedTest Reduced(double toughness)
    {
        var history = Solver.LocalReference(Material.Griffith(toughness)).Run(new(Samples.Dcb, 40), Loading.Ramp(12, 0.2));
        return Reduction.ModifiedBeamTheory(TestRecord.Simulated($"G = {toughness}", history), width: 25);
    }
}
