namespace DDFracture.Core.Tests;

/// <summary>Where plane strain and J cease to hold, and a constant K in a growing crack.</summary>
public class YieldLimitTests
{
    private const double Modulus = 200_000;

    private static readonly TensileData Steel = Samples.Tensile(Modulus, proof: 400, ultimate: 600);
    private static readonly Setup Wide = new Setup(Specimen.MiddleTension(Modulus, 20, 4000, 12_000), 800).WithTensile(Steel);

    private static readonly ResistanceData Rising = ResistanceData.FromExtension(
        Enumerable.Range(0, 41).Select(i => 0.5 * i),
        Enumerable.Range(0, 41).Select(i => 20 + 10.0 * i)
    );

    [Theory]
    [InlineData(50, 12.4, 0.08900)]
    [InlineData(50, 12.6, 0.12884)]
    [InlineData(2000, 490, 0.08900)]
    [InlineData(50, 1.01, 0.08900)]
    [InlineData(50, 1, 0.12884)] // a slice
    public void Under_half_its_ligament_a_part_yields_in_plane_stress(double width, double thickness, double limit)
    {
        var specimen = Specimen.CompactTension(Modulus, thickness, width, planeStrainPoisson: 0.3);

        var setup = new Setup(specimen, width / 2).WithTensile(Steel);

        Expect.Close(limit * Steel.Flow * thickness * width, setup.CollapseLoad(width / 2), 0.001);
    }

    [Fact]
    public void Each_crack_is_thin_or_thick_by_its_own_ligament_and_valid_by_its_own_growth()
    {
        var setup = new Setup(Specimen.CompactTension(Modulus, 10, 50, planeStrainPoisson: 0.3), 15).WithTensile(Steel);
        var strength = Strength.Of(setup.WithInitialCrack(40), Rising);

        var longest = Strength.AtLongestCrack(setup, Rising, strength.Load);

        Expect.Close(40, longest.Setup.InitialCrack, 1e-4);
        Assert.Empty(strength.Doubts.Notes());
        Assert.Single(Strength.Of(setup, Rising).Doubts.Notes());
    }

    [Theory]
    [InlineData(16, 20, 100, 4)] // a quarter of the ligament of growth
    [InlineData(200, 3, 150, 6.5)] // a tenth of the thickness times the flow stress
    public void The_resistance_is_held_at_the_last_valid_point(double ligament, double thickness, double j, double growth)
    {
        var setup = Wide.WithSpecimen(Specimen.MiddleTension(Modulus, thickness, 4000, 12_000));
        var data = Rising.WithLigament(ligament).WithThickness(thickness).WithCrackKind(CrackKind.Physical);

        var strength = Strength.Of(setup, data);

        Expect.Close(setup.CriticalLoad(800 + growth, j), strength.Load, 1e-3);
        Assert.Contains(strength.Doubts, doubt => doubt is { Code: "lower-bound", Subject: "Plasticity" });
    }

    [Fact]
    public void Points_beyond_their_validity_that_come_after_the_peak_change_nothing()
    {
        var data = ResistanceData.FromExtension([0, 1, 2, 8], [20, 60, 61, 61.1]).WithCrackKind(CrackKind.Physical);

        var strength = Strength.Of(Wide, data.WithLigament(12));

        Expect.Close(Strength.Of(Wide, data).Load, strength.Load, 1e-9);
        Assert.Empty(strength.Doubts);
    }

    [Fact]
    public void The_points_of_a_wide_sheet_that_stayed_elastic_hold_beyond_the_limit_of_its_thickness()
    {
        var sheet = Wide.WithSpecimen(Specimen.MiddleTension(Modulus, thickness: 3, 4000, 12_000));
        var data = Rising.WithCrackKind(CrackKind.Physical);

        Assert.Equal(Strength.Of(sheet, data).Load, Strength.Of(sheet, data.WithLigament(1000).WithThickness(3)).Load);
    }

    [Fact]
    public void A_flaw_is_held_by_its_test_and_by_its_own_wall()
    {
        var data = Rising.WithCrackKind(CrackKind.Physical);
        FlawStrength In(double wall, ResistanceData points) =>
            FlawStrength.Of(Flaw.Surface(wall / 2, 2 * wall, wall, 100 * wall).WithTensile(Steel), points);

        var (byTest, byWall) = (In(200, data.WithLigament(16)), In(16, data.Scale(resistanceFactor: 0.1)));

        Expect.Close(4, byTest.Growth, 1e-3);
        Expect.Close(2, byWall.Growth, 1e-3);
        Expect.Close(In(200, ResistanceData.FromExtension([0, 4, 20], [20, 100, 100])).Stress, byTest.Stress, 1e-6);
        Expect.Doubted(byTest, "lower-bound");
        Expect.Doubted(byWall, "lower-bound");
    }

    [Theory]
    [InlineData(0.3, 1000, 2500)]
    [InlineData(0.3, 1000, 8000)]
    [InlineData(1, 1500, 2500)]
    [InlineData(1, 1500, 4000)]
    [InlineData(3, 1500, 2500)]
    public void Beside_a_constant_K_a_crack_gains_no_load_on_a_level_toughness(double crack, double constant, double toughness)
    {
        var setup = new Setup(Specimen.MiddleTension(Modulus, 10, 200, 600), crack).WithConstantIntensity(_ => constant);

        var strength = Strength.Of(setup.WithTensile(Steel), ResistanceData.FromToughness(toughness, Modulus));

        Expect.Close(strength.OnsetLoad, strength.Load, 1e-9);
    }
}
