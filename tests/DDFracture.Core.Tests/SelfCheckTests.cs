using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

/// <summary>A reduction at any size, and what it says when it is told something wrong.</summary>
public class SelfCheckTests
{
    private static readonly Setup Beam = new(Specimen.Dcb(40_000, 2.7, 25, 150, crackOffset: 5), initialCrack: 40);
    private static readonly TestRecord Test = TestRecord.Simulated(
        "test",
        Solver.LocalReference(Rising(40, 0.3, 0.9, 0.5)).Run(Beam, Loading.Ramp(20, 0.01))
    );

    [Theory]
    [InlineData(true, 380_000, 3, 4, 1.6, 0.02, 0.08, 0.5, 0.03)]
    [InlineData(true, 3000, 5, 10, 5, 0.3, 0.9, 0.8, 1.5)]
    [InlineData(false, 70_000, 12, 25, 12.5, 5, 15, 0.7, 1.5)]
    public void A_small_specimen_replays_its_own_peak_and_a_coarse_minGrowth_is_warned_of(
        bool isBend,
        double modulus,
        double thickness,
        double size,
        double crack,
        double start,
        double plateau,
        double rise,
        double target
    )
    {
        var specimen = isBend
            ? Specimen.ThreePointBend(modulus, thickness, size)
            : Specimen.CompactTension(modulus, thickness, size);
        var (setup, loading) = (new Setup(specimen, crack), Loading.Ramp(target, target / 2000));
        var truth = Solver.LocalReference(Rising(crack, start, plateau, rise)).Run(setup, loading);
        var record = TestRecord.Simulated("bar", truth);

        var replay = Solver.FirstArrest(Reduction.FromCompliance(record, specimen).Data).Run(setup, loading);
        var coarse = Solver.FirstArrest(Reduction.FromCompliance(record, specimen, minGrowth: 1).Data).Run(setup, loading);

        Expect.Close(truth.PeakLoad, replay.PeakLoad, 1e-3);
        Assert.Empty(replay.Warnings.Concat(replay.Notes));
        Expect.Mentions(coarse.ToString(), "\nwarning: bar: Replayed", "minGrowth");
        Assert.True(coarse.IsPeakLowerBound && coarse.PeakLoad < truth.PeakLoad);
    }

    [Fact]
    public void Growth_below_half_the_peak_is_not_taken_for_elastic()
    {
        var setup = new Setup(Specimen.CompactTension(72_000, 2, 200), 80);
        var material = Material.FromFunction(a => Math.Pow(110 - 90 * Math.Exp(-Math.Max(0, a - 80) / 8), 2) / 72);
        var run = Solver.LocalReference(material).Run(setup, Loading.Ramp(12, 0.01));
        var record = TestRecord.From("sheet", run.States.Select(state => state.Opening), run.States.Select(state => state.Load));

        var test = Reduction.FromCompliance(record, setup.Specimen);

        Expect.Close(80, test.InitialCrack, 1e-6);
        Expect.Close(material.Resistance(80), test.Data[0].Resistance, 0.1);
        Assert.Empty(test.Warnings);
    }

    [Fact]
    public void A_wrong_modulus_gives_both_cracks_and_the_right_modulus()
    {
        var test = Reduction.FromCompliance(Test, Specimen.Dcb(20_000, 2.7, 25, 150, crackOffset: 5));

        Expect.Mentions(Assert.Single(test.Warnings), "given as 40 mm", "30.717 mm", "40000 MPa");
        Expect.Close(40_000, test.Modulus, 1e-9);
    }

    [Fact]
    public void Slips_in_units_show()
    {
        Expect.Mentions($"{Reduction.ModifiedComplianceCalibration(Test, 2.7, 25)}", "modulus of 40000 MPa", "offset of 5 mm");
        Expect.Close(40_000, Reduction.ModifiedBeamTheory(Test, 25).ModulusFor(2.7), 1e-9);
        Expect.Refusal<ArgumentException>(() => Reduction.ModifiedBeamTheory(Test, width: 0.025), "width", "in mm");
        Expect.Refusal<ArgumentException>(() => Reduction.ModifiedComplianceCalibration(Test, 0.0027, 25), "any solid");
        Expect.Mentions(Assert.Single(Reduction.CbbmDcb(Test, 6, 2300, 2.7, 25).Warnings), "transverse modulus");
    }

    [Fact]
    public void Readings_that_lag_are_warned_of_in_all_that_follows()
    {
        var rows = Test.CrackReadings.Where(row => row.Crack is 40 or > 45).ToList();
        var record = TestRecord
            .From(
                "late",
                rows.Select(row => row.Opening),
                rows.Select(row => row.Load),
                rows.Select(row => Math.Max(40, row.Crack - 4))
            )
            .WithWarning("The grip slipped.");

        var test = Reduction.ModifiedBeamTheory(record, 25);
        var data = ResistanceData.Merge(
            test.Data.Where(point => point.Crack < 30).Scale(1, 1.1),
            Flat(1, 30).WithSource("other")
        );
        var loading = Loading.Ramp(8, 0.1);

        Expect.Mentions(test.Warnings[1], "+29 %", "elastic slope");
        Assert.All(
            [
                Solver.FirstArrest(data).Run(Beam, loading).Warnings,
                Solver.ClosestPoint(data.ToLength(40)).Run(Beam, loading).Warnings,
                Solver.LocalReference(Material.Griffith(1)).Run(test.ToSetup(150), loading).Warnings,
                ScatterBand.Predict(Beam, loading, data).Warnings,
            ],
            warnings => Assert.Equal(test.Warnings, warnings.Take(test.Warnings.Count))
        );
        Assert.Equal("The grip slipped.", test.Warnings[0]);
    }

    [Fact]
    public void Hinges_are_corrected_too()
    {
        var columns = Fault("hinge4.csv");
        var test = Reduction.ModifiedBeamTheory(
            TestRecord.From("hinged", columns[0], columns[1], columns[2]),
            25,
            corrections: new(pinHeight: 4)
        );

        Assert.All(test.Data, point => Expect.Close(0.8, point.Resistance, 0.01));
    }
}
