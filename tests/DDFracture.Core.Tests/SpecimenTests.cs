using MathNet.Numerics.Integration;

namespace DDFracture.Core.Tests;

public class SpecimenTests
{
    [Fact]
    public void Dcb_offset_lengthens_the_crack() =>
        Expect.Close(8 * 1000.0 / (70_000 * 2 * 27), Specimen.Dcb(70_000, 3, 2, 30, crackOffset: 4).Compliance(6), 1e-14);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-13)]
    [InlineData(-1e-7)]
    [InlineData(1e-3)]
    [InlineData(0.199)]
    [InlineData(-0.201)]
    [InlineData(-0.6)]
    [InlineData(2)]
    public void Tapered_compliance_is_accurate_at_any_slope(double heightChange)
    {
        var specimen = Specimen.TaperedDcb(
            70_000,
            3,
            3 * (1 + heightChange),
            taperStart: 10,
            taperLength: 5,
            width: 1,
            length: 30
        );
        var alongTaper = GaussLegendreRule.Integrate(x => x * x / Math.Pow(3 * (1 + heightChange * (x - 10) / 5), 3), 10, 15, 64);

        Expect.Close(24.0 / 70_000 * (1000.0 / 81 + alongTaper), specimen.Compliance(15), 1e-13);
    }

    [Theory]
    [InlineData(139_400, 10_160, 4600, 1.5, 25, 30, 0.1703, 62.09, 1.504)]
    [InlineData(135_300, 9000, 5200, 1.5, 20, 30, 0.28, 63.03, 1.940)]
    [InlineData(150_000, 11_000, 6000, 1.98, 20, 55, 0.352, 63.12, 4.354)]
    [InlineData(171_420, 9080, 5290, 3.8, 1, 50.8, 0.277, 7.97, 1.355)]
    public void Orthotropic_dcb_gives_the_published_benchmarks(
        double e1,
        double e2,
        double g13,
        double arm,
        double width,
        double crack,
        double toughness,
        double peak,
        double opening
    )
    {
        var setup = new Setup(Specimen.OrthotropicDcb(e1, e2, g13, arm, width, length: 150), crack);
        var top = Solver
            .LocalReference(Material.Griffith(toughness))
            .Run(setup, Loading.Ramp(5, 2e-4))
            .States.MaxBy(state => state.Load)!;

        Expect.Close(peak, top.Load, 1e-3);
        Expect.Close(opening, top.Opening, 1e-3);
    }

    [Theory]
    [InlineData(139_400, 10_160, 4600, 1.9341)]
    [InlineData(26_000, 26_000, 10_000, 0.6635)]
    public void Root_rotation_factor_matches(double e1, double e2, double g13, double expected) =>
        Assert.Equal(expected, BeamTheory.RootRotation(e1, e2, g13), 5e-5);

    [Theory]
    [InlineData(false, 9.6591, 36.989)]
    [InlineData(true, 4 * 2.6625, 55.84)]
    public void Standard_specimens_have_their_published_K_and_compliance(bool bend, double shapeFactor, double compliance)
    {
        const double Modulus = 200_000,
            Thickness = 25,
            Size = 50,
            Poisson = 0.3;
        var specimen = bend
            ? Specimen.ThreePointBend(Modulus, Thickness, Size, Poisson)
            : Specimen.CompactTension(Modulus, Thickness, Size, Poisson);
        var planeStrain = Modulus / (1 - Poisson * Poisson);
        var intensityPerLoad = Math.Sqrt(planeStrain * specimen.ComplianceSlope(25) / (2 * Thickness));

        Expect.Close(shapeFactor, intensityPerLoad * Thickness * Math.Sqrt(Size), 2e-5);
        Expect.Close(compliance, planeStrain * Thickness * specimen.Compliance(25), 1e-12);
    }

    [Fact]
    public void Compact_tension_stays_near_the_published_compliance_fit()
    {
        const double X = 0.8;
        var fit =
            Math.Pow((1 + X) / (1 - X), 2) * (2.1630 + X * (12.219 + X * (-20.065 + X * (-0.9925 + X * (20.609 - 9.9314 * X)))));

        Expect.Close(fit, Specimen.CompactTension(modulus: 1, thickness: 1, length: 1).Compliance(X), 0.013);
    }

    [Fact]
    public void Enf_follows_beam_theory()
    {
        var setup = new Setup(
            Specimen.Enf(modulus: 30_000, shearModulus: 2000, armHeight: 2, width: 25, halfSpan: 50),
            initialCrack: 30
        );
        var load = setup.Load(1, 30);

        Expect.Close((3 * 27_000.0 + 2 * 125_000) / (8 * 30_000 * 25 * 8) + 150.0 / (10 * 2000 * 25 * 2), 1 / load, 1e-14);
        Expect.Close(9 * load * load * 900 / (16.0 * 30_000 * 625 * 8), setup.EnergyReleaseRate(1, 30), 1e-14);
    }

    [Fact]
    public void A_table_follows_its_specimen_and_is_never_extrapolated()
    {
        var exact = Specimen.CompactTension(200_000, 25, 50);
        double[] cracks = [.. Enumerable.Range(15, 26).Reverse().Select(crack => (double)crack)];
        var table = Specimen.FromTable(cracks, cracks.Select(exact.Compliance), width: 25, length: 50);

        Expect.Close(exact.Compliance(27.3), table.Compliance(27.3), 1e-5);
        Expect.Close(exact.ComplianceSlope(27.3), table.ComplianceSlope(27.3), 1e-3);
        Expect.Refusal<ArgumentOutOfRangeException>(() => table.Compliance(41), "crack", "41", "40");
    }

    [Fact]
    public void A_function_gives_the_same_run_as_its_formula()
    {
        var custom = PaperCase.Dcb.WithSpecimen(
            Specimen.FromCompliance(a => 8 * a * a * a / (70_000 * 27), width: 1, length: 30)
        );
        var solver = Solver.LocalReference(PaperCase.RCurve);

        Assert.InRange(
            Comparison.CrackError(solver.Run(custom, PaperCase.Steps(400)), solver.Run(PaperCase.Dcb, PaperCase.Steps(400))),
            0,
            1e-8
        );
    }

    [Fact]
    public void A_calibrated_dcb_has_the_slope_it_was_given()
    {
        var specimen = Specimen.CalibratedDcb(initialCompliance: 0.03, initialCrack: 35, width: 25, length: 120, crackOffset: 5);

        Expect.Close(0.03, specimen.Compliance(35), 1e-14);
        Expect.Close(0.24, specimen.Compliance(75), 1e-14);
    }
}
