namespace DDFracture.Core.Tests;

/// <summary>Data and parts that would make a failure load too high.</summary>
public class StrengthDoubtTests
{
    private static readonly Setup Panel =
        new Setup(Specimen.MiddleTension(72_000, 2, panelWidth: 600, height: 1200), initialCrack: 60).AsElastic();

    [Fact]
    public void A_late_start_leaves_the_onset_unknown_and_a_later_peak_as_it_is()
    {
        var (whole, late) = (Strength.Of(Panel, Curve(0, 60)), Strength.Of(Panel, Curve(0, 60).Where(point => point.Crack >= 5)));

        Assert.Equal((whole.Load, double.NaN), (late.Load, late.OnsetLoad));
        Assert.Empty(whole.Warnings.Concat(late.Warnings));
    }

    [Fact]
    public void Short_tests_do_not_outvote_the_only_long_one()
    {
        var data = ResistanceData.Merge(
            Curve(0, 60).WithSource("long"),
            Curve(0, 1).Scale(resistanceFactor: 1.4).WithSource("a"),
            Curve(0, 1).Scale(resistanceFactor: 1.4).WithSource("b")
        );

        Expect.Close(Strength.Of(Panel, Curve(0, 60)).Load, Strength.Of(Panel, data).Load, 1e-9);
        Assert.True(Strength.Of(Panel, data).IsLowerBound);
    }

    [Fact]
    public void One_stray_among_two_tests_raises_neither_a_run_nor_its_band()
    {
        var growths = MathNet.Numerics.Generate.LinearSpaced(15, 0, 42);
        var strayed = ResistanceData.FromExtension(growths, growths.Select((_, row) => row == 2 ? 3.0 : 1));
        var data = ResistanceData.Merge(strayed.WithSource("a"), Samples.Flat(1, 42, count: 15).WithSource("b"));
        var (setup, loading) = (new Setup(Samples.Dcb, initialCrack: 40), Loading.Ramp(12, step: 0.1));

        var (run, band) = (Solver.FirstArrest(data).Run(setup, loading), ScatterBand.Predict(setup, loading, data));

        Expect.Close(setup.CriticalLoad(40, resistance: 1), run.PeakLoad, 1e-9);
        Expect.Close(run.PeakLoad, band.Peak.Upper, 1e-9);
        Assert.True(run.IsPeakLowerBound && band.Summary.IsLowerBound);
    }

    [Fact]
    public void The_longest_crack_stops_at_a_narrow_peak_of_K()
    {
        static double Intensity(double crack) =>
            Math.Sqrt(Math.PI * crack) / 1200 * (1 + Math.Exp(-Math.Pow((crack - 105) / 4, 2)));
        var (part, data) = (
            Specimen.FromStressIntensity(Intensity, 72_000, 2, length: 2000, initialCompliance: 1e-5),
            Samples.Flat(150, growth: 1)
        );

        Assert.InRange(Strength.AtLongestCrack(part, data, load: 130_000).Setup.InitialCrack, 100, 105);
    }

    [Fact]
    public void Noise_does_not_hide_that_the_data_end_too_soon() => Assert.All(Enumerable.Range(1, 50), seed =>
        {
            var noisy = Material.FromFunction(Resistance).Sample(200, minCrack: 0, maxCrack: 8, noise: 0.05, seed);
            Assert.True(Strength.Of(Panel, noisy.WithoutEnergies().ToExtension(0)).IsLowerBound);
        });

    [Fact]
    public void Between_two_mixes_the_data_start_where_both_do()
    {
        var both = ResistanceData.Merge(
            Curve(0, 30).WithSource("I").WithModeMix(0),
            Curve(10, 30).WithSource("II").WithModeMix(1)
        );
        var half = new Setup(new HalfMix(), initialCrack: 20);

        Assert.Equal(10, both.AtModeMixOf(half).MinCrack);
    }

    [Fact]
    public void An_exact_test_with_a_snap_back_is_in_no_doubt()
    {
        var strip = new Setup(Specimen.SingleEdgeTension(70_000, 2, panelWidth: 50, height: 150), initialCrack: 15);
        var end = 2.5 * strip.CriticalDisplacement(15, resistance: 2);
        var test = Solver
            .LocalReference(Samples.Rising(15, start: 1, plateau: 2, riseLength: 1.75))
            .Run(strip, Loading.Ramp(end, end / 150));

        Assert.Empty(Reduction.FromCompliance(TestRecord.Simulated("strip", test), strip.Specimen).Warnings);
    }

    private static double Resistance(double growth) => Math.Pow(110 - 75 * Math.Exp(-growth / 8), 2) / 72;

    private static ResistanceData Curve(double from, double to)
    {
        var growths = MathNet.Numerics.Generate.LinearSpaced(61, from, to);
        return ResistanceData.FromExtension(growths, growths.Select(Resistance));
    }

    private sealed class HalfMix() : Specimen(width: 1, length: 100)
    {
        protected override double ComplianceAt(double crack) => crack * crack;

        protected override double ModeMixAt(double crack) => 0.5;
    }
}
