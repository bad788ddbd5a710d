namespace DDFracture.Core.Tests;

/// <summary>Tensile data that leave something open, or that no metal has.</summary>
public class TensileBoundTests
{
    private const double Modulus = 200_000;

    private static readonly TensileData Mild = TensileData.FromPoints(
        [0, 0.00175, 0.01, 0.02175, 0.06, 0.15, 0.2],
        [0, 350, 350, 350, 450, 500, 480],
        Modulus
    );

    private static readonly TensileData Certificate = TensileData.FromStrengths(350, 500, Modulus);
    private static readonly Setup Panel = new(Specimen.MiddleTension(Modulus, 10, panelWidth: 200, height: 600), 40);

    [Theory]
    [InlineData(true, 0.02, 50)]
    [InlineData(false, 0.0375 * 0.65, 50)]
    [InlineData(false, 0.0375 * 0.65, 500)]
    public void A_plateau_holds_the_load_at_yield_until_J_has_crossed_it(bool isMeasured, double plateau, double width)
    {
        var setup = new Setup(Specimen.CompactTension(Modulus, width / 2, width), width / 2).WithTensile(
            isMeasured ? Mild : Certificate
        );
        var yieldLoad = setup.CollapseLoad(width / 2) * 350 / 425;
        var lambda = 1 + Modulus * plateau / 350;
        var crossing = setup.Specimen.StressIntensity(yieldLoad, width / 2) * Math.Sqrt(lambda + 1 / (2 * lambda));
        Strength At(double share) => Strength.Of(setup, Toughness(share * crossing));

        Expect.Close(yieldLoad, At(0.6).Load, 0.002);
        Expect.Close(yieldLoad, At(0.99).Load, 0.002);
        Assert.True(At(1.2).Load > 1.02 * yieldLoad);
        Expect.DoubtedIf(!isMeasured, At(0.6), "lower-bound");
        Assert.Empty(At(0.2).Doubts);
    }

    [Fact]
    public void A_flaw_stops_at_the_plateau_too_unless_the_steel_is_known_to_have_none()
    {
        var flaw = YieldingFlaws.Elastic.WithTensile(Certificate);

        var strength = FlawStrength.Of(flaw, Toughness(4000));

        Expect.Close(flaw.CollapseLoad() * 350 / 425, strength.Stress, 0.002);
        Expect.Doubted(strength, "lower-bound");
        Assert.True(FlawStrength.Of(flaw.WithTensile(Certificate.WithoutPlateau()), Toughness(4000)).YieldRatio > 1.1);
    }

    [Fact]
    public void Two_strengths_give_the_exact_collapse_load_and_no_bound() =>
        Expect.DoubtedIf(false, Strength.Of(Panel.WithTensile(Certificate), Toughness(100_000)), "lower-bound");

    [Fact]
    public void The_curve_of_a_soft_metal_has_its_proof_strain() =>
        Expect.Close(0.002, TensileData.FromStrengths(35, 90, 69_000).Hardening.PlasticStrain(35), 1e-9);

    [Theory]
    [InlineData(0.1, new[] { 0.01, 0.05, 0.2 })]
    [InlineData(0.1, new[] { 0.02, 0.1, 1 })]
    [InlineData(0.25, new[] { 0.25, 0.5 })]
    [InlineData(0.25, new[] { 0.25 })]
    public void Few_points_of_a_true_curve_give_the_strength_of_its_neck(double exponent, double[] later)
    {
        double[] plastic = [0.002, .. later];
        var stresses = plastic.Column(strain => 400 * Math.Pow(strain / 0.002, exponent));
        double[] strains = [.. plastic.Zip(stresses, (strain, stress) => strain + stress / Modulus)];

        var data = TensileData.FromPoints([0, .. strains], [0, .. stresses], Modulus);

        Expect.Close(stresses.Zip(strains, (stress, strain) => stress / Math.Exp(strain)).Max(), data.Ultimate, 1e-9);
        Assert.InRange(data.Hardening.PlasticStrain(stresses[1]), 0.99 * plastic[1], strains[1]);
        Expect.Close(stresses[^1], data.AsEngineering().Ultimate, 1e-12);
        Expect.Doubted(data, "lower-bound");
    }

    [Fact]
    public void Few_points_that_level_off_are_an_engineering_curve()
    {
        // Hollomon's law with an exponent of 0.2 necks at that true strain.
        double[] plastic = [0.002, 0.02, 0.06, 0.12, 0.2];
        var stretches = plastic.Column(strain => Math.Exp(strain + 800 * Math.Pow(strain, 0.2) / Modulus));
        double[] stresses = [.. plastic.Zip(stretches, (strain, stretch) => 800 * Math.Pow(strain, 0.2) / stretch)];

        var data = TensileData.FromPoints([0, .. stretches.Select(stretch => stretch - 1)], [0, .. stresses], Modulus);

        Assert.Equal(stresses[^1], data.Ultimate);
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void A_curve_that_was_cut_short_bounds_only_a_strength_past_yield()
    {
        var rows = Samples.TensileCurve(Modulus, 400, 600).Where(row => row.Strain < 0.02).ToList();
        var setup = Panel.WithTensile(
            TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), Modulus)
        );

        var collapsed = Strength.Of(setup, Toughness(100_000));

        Expect.Close(1200 * (400 / Math.Exp(0.004) + rows[^1].Stress / Math.Exp(rows[^1].Strain)) / 2, collapsed.Load, 0.002);
        Expect.Doubted(collapsed, "lower-bound");
        Assert.Empty(Strength.Of(setup, Toughness(1000)).Doubts);
    }

    [Theory]
    [InlineData(1.2, true)]
    [InlineData(1.3, false)]
    [InlineData(100, false)]
    public void A_curve_may_be_a_quarter_stiffer_than_its_modulus(double stiffer, bool isTaken)
    {
        var rows = Samples.TensileCurve(stiffer * Modulus, 400, 600).ToList();
        var error = Record.Exception(() =>
            TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), Modulus)
        );

        Assert.Equal(isTaken, error is null);
        Expect.Mentions(error?.Message ?? "strain's unit", "strain's unit");
    }

    [Theory]
    [InlineData(51_000, 74_000, 207_000, false)] // psi
    [InlineData(352, 74_000, 207_000, false)]
    [InlineData(5_000, 13_000, 69_000, false)] // soft aluminium in psi
    [InlineData(352, 510, 207, false)] // a modulus in GPa
    [InlineData(0.352, 0.51, 207_000, false)] // strengths in GPa
    [InlineData(9_000, 9_500, 2_300, false)] // polycarbonate in psi
    [InlineData(62, 66, 2_300, true)] // and in MPa
    [InlineData(10, 45, 150, true)] // a polyethylene that draws
    [InlineData(1_900, 1_950, 96_000, true)] // a metallic glass
    [InlineData(10, 45, 69_000, true)] // pure aluminium
    public void Strengths_that_no_solid_has_are_refused(double proof, double ultimate, double modulus, bool isTaken)
    {
        var error = Record.Exception(() => TensileData.FromStrengths(proof, ultimate, modulus));

        Assert.Equal(isTaken, error is null);
        Expect.Mentions(error?.Message ?? "psi", "psi");
    }

    [Fact]
    public void The_modulus_of_another_metal_is_refused_and_a_smaller_misfit_gives_way()
    {
        double LoadWith(double modulus)
        {
            var curve = Samples.Tensile(modulus, 400, 600);
            return Strength.Of(Panel.WithTensile(curve), Toughness(8000)).Load;
        }

        Expect.Close(LoadWith(Modulus), LoadWith(Modulus / 1.29), 0.001);
        Expect.Refusal<ArgumentException>(() => LoadWith(Modulus / 1.31), "200000");
        Expect.Refusal<ArgumentException>(() => LoadWith(Modulus * 1.31), "262000");
    }

    private static ResistanceData Toughness(double intensity) => ResistanceData.FromToughness(intensity, Modulus);
}
