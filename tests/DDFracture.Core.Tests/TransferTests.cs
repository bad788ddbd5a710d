using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

/// <summary>Gauges, other sizes and other mode mixes.</summary>
public class TransferTests
{
    private static readonly Setup Bend = new(Specimen.MixedModeBend(122_700, 10_100, 5500, 1.56, 25.4, 51, lever: 42.2), 34);

    [Theory]
    [InlineData("beam50.csv", 1000, 30_000, 100, 100, 2619)]
    [InlineData("senb_cmod.csv", 1, 70_000, 25, 50, 3105)]
    [InlineData("ct_cmod.csv", 1, 70_000, 25, 50, 3424)]
    public void A_gauge_gives_the_true_modulus_resistance_and_peak(
        string file,
        double unit,
        double modulus,
        double thickness,
        double size,
        double peak
    )
    {
        var record = TestRecord.From(file, Fault(file)[0], Fault(file)[1].Select(load => unit * load)).WithInitialCrack(size / 2);
        var nominal =
            file[0] == 'c'
                ? Specimen.CompactTension(0.85 * modulus, thickness, size)
                : Specimen.ThreePointBend(0.85 * modulus, thickness, size);

        var test = Reduction.FromGauge(record, nominal);
        var replay = Solver.FirstArrest(test.Data).Run(test.ToSetup(size), Loading.Ramp(0.5, 1e-4));

        Expect.Close(modulus, test.Modulus, 0.002);
        Assert.All(test.Data, point =>
            Expect.Close(unit == 1 ? 0.5 : 0.06 - 0.045 * Math.Exp(-point.Crack / 8), point.Resistance, 0.02)
        );
        Expect.Close(peak, replay.PeakLoad, 0.02);
        Assert.InRange(Comparison.LoadError(replay, test.Record).Rms, 0, 0.005);
        Assert.Empty(replay.Warnings);
    }

    [Fact]
    public void A_gauge_is_never_taken_for_the_load_line_in_silence()
    {
        var record = TestRecord.From("cmod", Fault("senb_cmod.csv")[0], Fault("senb_cmod.csv")[1]).AsGauge();
        var beam = Specimen.ThreePointBend(70_000, 25, 50);

        Expect.Close(0.5, Reduction.FromCompliance(record, beam).Data.MedianResistance(), 1e-6);
        Expect.Mentions(
            Reduction.FromCompliance(record, Specimen.FromCompliance(beam.Compliance, 25, 50, maxCrack: 47)).Warnings[0],
            "CMOD",
            "FromGauge"
        );
    }

    [Fact]
    public void Another_size_gets_the_curve_without_the_back_face()
    {
        var test = Beam(50);
        var line = test.Data.Columns.ResistanceLine();
        var target = new Setup(Specimen.NotchedBeam(30_000, 50, 100, 400), 20);

        var carried = test.DataFor(target).Columns.ResistanceLine();

        // The ligaments are 40 and 80 mm.
        Expect.Close(line.At(12), carried.At(12), 1e-9);
        Expect.Close(line.At(20), carried.At(33), 1e-9);
        Expect.Close(line.At(30), carried.At(60), 1e-9);
        Assert.Empty(Strength.Of(target, test.DataFor(target)).Warnings);
        Assert.True(Solver.FirstArrest(test.Data).Run(target, Loading.Ramp(0.2, 0.1)).IsPeakLowerBound);
        Assert.Empty(Solver.FirstArrest(test.Data).Run(test.ToSetup(50), Loading.Ramp(0.2, 0.1)).Warnings);
    }

    [Fact]
    public void A_far_larger_part_gets_the_curve_up_to_the_tests_own_peak()
    {
        var (test, target) = (Beam(50), new Setup(Specimen.NotchedBeam(30_000, 50, 1000, 4000), 200));
        var peak = test.Rows.MaxBy(row => row.Load);

        Assert.All([test.Data, test.DataFor(target)], data =>
        {
            var strength = Strength.Of(target, data);

            Expect.Close(target.CriticalLoad(200 + peak.Crack - test.InitialCrack, peak.Resistance), strength.Load, 1e-3);
            Assert.True(strength.IsLowerBound);
        });
    }

    [Fact]
    public void Resistance_is_linear_between_the_nearest_mixes_and_not_extrapolated()
    {
        var data = ResistanceData.Merge(Flat(1, 10).WithModeMix(0), Flat(1.2, 12).WithModeMix(0.4), Flat(3, 8).WithModeMix(1));

        var mixed = data.AtModeMixOf(Bend);

        Assert.All(mixed, point =>
            Expect.Close(1.2 + 3 * (Bend.Specimen.ModeMix(34 + point.Crack) - 0.4), point.Resistance, 1e-12)
        );
        Assert.Equal(8, mixed.MaxCrack);
        Assert.Empty(Strength.Of(Bend, mixed).Warnings);
        Expect.Refusal<InvalidOperationException>(
            () => ResistanceData.Merge(Flat(1, 9).WithModeMix(0), Flat(2, 9).WithModeMix(0.4)).AtModeMixOf(Bend),
            "0.51",
            "outside"
        );
        Expect.Refusal<InvalidOperationException>(() => Flat(1, 9).AtModeMixOf(Bend), "WithModeMix");
    }

    [Fact]
    public void Reduced_data_know_their_mix_and_are_a_bound_at_more_sliding()
    {
        var run = Solver.LocalReference(Material.Griffith(1)).Run(new Setup(Dcb, 40), Loading.Ramp(15, 0.1));
        var data = Reduction.ComplianceCalibration(TestRecord.Simulated("dcb", run), 25).Data;

        Assert.Equal(0, data.ModeMix);
        Expect.Mentions(Assert.Single(Strength.Of(Bend, data).Warnings), "dcb: ", "0.00", "0.51");
    }

    /// <summary>A beam whose resistance rises from the notch, and again near its back face.</summary>
    private static ReducedTest Beam(double depth)
    {
        var setup = new Setup(Specimen.NotchedBeam(30_000, 50, depth, 4 * depth), 0.2 * depth);
        var material = Material.FromFunction(crack =>
            0.06 - 0.05 * Math.Exp(-Math.Max(0, crack - 0.2 * depth) / 4) + 0.2 * Math.Pow(crack / depth, 6)
        );
        return Reduction.FromCompliance(
            TestRecord.Simulated("small", Solver.LocalReference(material).Run(setup, Loading.Ramp(0.4, 2e-4))),
            setup.Specimen
        );
    }
}
