using DDFracture.Parts;

namespace DDFracture.Core.Tests;

/// <summary>The longest crack, the end of a life and the first instability are one answer.</summary>
public class FirstFailureTests
{
    private const double Modulus = 72_000;

    private static readonly Specimen Panel = Specimen.MiddleTension(Modulus, thickness: 2, panelWidth: 600, height: 1200);
    private static readonly ResistanceData Toughness = ResistanceData.FromToughness(30 * Units.MPaSqrtM, Modulus);

    // da/dN = 1e-7·ΔK³, in mm per cycle and MPa√m.
    private static readonly RateData Rates = RateData.FromPoints([Units.MPaSqrtM, 200 * Units.MPaSqrtM], [1e-7, 0.8], ratio: 0.1);

    [Theory]
    [InlineData(4, 1)]
    [InlineData(4, 2000)]
    [InlineData(0.3, 1)]
    [InlineData(0.3, 2000)]
    public void A_life_ends_at_a_narrow_peak_of_K_however_far_the_data_reach(double width, double reach)
    {
        double Intensity(double crack) => Math.Sqrt(Math.PI * crack) / 1200 * (1 + Math.Exp(-Math.Pow((crack - 105) / width, 2)));

        var part = Specimen.FromStressIntensity(Intensity, Modulus, width: 2, length: 2000, initialCompliance: 1e-5);
        var data = ResistanceData.FromExtension([0, reach], [150, 150]);
        var critical = MathNet.Numerics.RootFinding.Brent.FindRoot(
            crack => 130_000 * Intensity(crack) - Math.Sqrt(150 * Modulus),
            lowerBound: 90,
            upperBound: 105
        );

        Expect.Close(critical, Strength.AtLongestCrack(part, data, load: 130_000).Setup.InitialCrack, 1e-8);
        Assert.All([10, 20, 30, 50], start =>
        {
            var life = Life.Of(new(part, start), Rates, Cycling.Force(130_000, 0.1), resistance: data);

            Assert.Equal((LifeEnd.Fracture, reach > width), (life.End, life.IsLowerBound));
            Expect.Close(critical, life.Crack, 1e-8);
        });
    }

    [Fact]
    public void A_life_ends_where_a_crack_passes_between_two_holes()
    {
        var part = Part.Polygon(
                [(-50, -120), (50, -120), (50, 120), (-50, 120)],
                Elasticity.Isotropic(Modulus, 0.33),
                thickness: 2
            )
            .WithEdgeLoad((-50, 120), (50, 120), (0, 1))
            .WithEdgeLoad((-50, -120), (50, -120), (0, -1))
            .WithHole((-30, 2), 1.5)
            .WithHole((-30, -2), 1.5)
            .WithCrack((-50, 0), (-45, 0))
            .ToSpecimen(tolerance: 0.01);
        var toughness = ResistanceData.FromToughness(0.97 * part.StressIntensity(10_000, 18.6), Modulus);

        var life = Life.Of(part.ToSetup(), Rates, Cycling.Force(10_000, 0.1), resistance: toughness);

        Assert.Equal(17.94, life.Crack, 0.02);
        Expect.Close(141_751, life.Cycles, 0.002);
        Expect.Close(life.Crack, Strength.AtLongestCrack(part, toughness, 10_000).Setup.InitialCrack, 1e-9);
        Expect.Doubted(life, "lower-bound");
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(30, true)]
    public void A_life_ends_at_a_pop_in_and_names_an_arrest_that_the_data_show(double reach, bool showsArrest)
    {
        var atOverload = RateData.FromPoints([Units.MPaSqrtM, 200 * Units.MPaSqrtM], [0.804e-7, 0.804 * 0.8], ratio: 0.033);
        var block = Cycling.Spectrum([.. Enumerable.Range(0, 1000).SelectMany(_ => new[] { 2000.0, 20_000 }), 2000, 60_000]);
        var resistance = ResistanceData.FromExtension([0, reach], [12.5, 12.5]);

        var life = Life.Of(new(Stiffened(), 15), RateData.Merge(Rates, atOverload), block, resistance: resistance);

        Expect.Close(224_485, life.Cycles, 0.001);
        Assert.Equal(25.8, life.Crack, 0.02);
        Assert.Equal(
            showsArrest,
            life.Doubts.Any(doubt => doubt.Message.Contains("arrest it at 50 mm", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_strength_is_the_first_instability_and_gives_the_load_after_an_arrest_too()
    {
        var strength = Strength.Of(new(Stiffened(), initialCrack: 30), Toughness);

        Expect.Close(60_000 * 30 / 32.0, strength.Load, 1e-9);
        Assert.Equal(30, strength.Crack, 1e-6);
        Assert.Equal((strength.Load, strength.Crack), (strength.FirstInstabilityLoad, strength.FirstInstabilityCrack));
        Expect.Close(60_000 * 30 / 20.0, strength.LoadAfterArrest, 1e-6);
        Assert.True(strength.IsLowerBound);
    }

    [Fact]
    public void A_crack_that_starts_inside_a_jump_is_counted_from_its_end()
    {
        var life = Life.Of(new(Stiffened(), 42), Rates, Cycling.Force(60_000, 0.1), resistance: Toughness);

        Assert.Equal(50, life.States[0].Crack, 1e-6);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(1000)]
    public void A_plain_toughness_never_runs_out(double size)
    {
        var panel = Specimen.MiddleTension(Modulus, 2, 600 * size, 1200 * size);
        var beam = new Setup(Specimen.Dcb(Modulus, 3 * size, 2, 150 * size), 20 * size);
        var strength = Strength.Of(new Setup(panel, 60 * size).AsElastic(), Toughness);
        var farEnough = Loading.From([beam.CriticalDisplacement(140 * size, resistance: 12.5)]);

        Expect.Close(30 * Units.MPaSqrtM, panel.StressIntensity(strength.Load, 60 * size), 1e-12);
        Assert.Empty(strength.Doubts);
        Assert.All([Solver.FirstArrest(Toughness), Solver.Consistency(Toughness), Solver.GlobalMinimum(Toughness)], solver =>
            Expect.Close(140 * size, solver.Run(beam, farEnough).Final.Crack, 0.002)
        );
    }

    [Fact]
    public void Plain_toughnesses_are_tests_like_any_other()
    {
        var tests = ResistanceData.Merge(Toughness, ResistanceData.FromToughness(33 * Units.MPaSqrtM, Modulus));
        var setup = new Setup(Panel, 60);

        Assert.True(Strength.Of(setup, tests).Interval().Contains(1.05 * Strength.Of(setup, Toughness).Load));
        Assert.Equal("a toughness of 30 MPa√m, or 12.5 N/mm", Toughness.Scale(crackFactor: 1e-3).ToString());
    }

    [Fact]
    public void A_life_whose_resistance_data_run_out_is_a_lower_bound()
    {
        var rising = ResistanceData.FromExtension([0, 1], [5, 10]);

        var life = Life.Of(new(Panel, 10), Rates, Cycling.Force(50_000, 0.1), resistance: rising);

        Assert.Equal((LifeEnd.Fracture, true), (life.End, life.IsLowerBound));
        Expect.Doubted(life, "lower-bound");
        Assert.True(Strength.AtLongestCrack(Panel, rising, 50_000).IsLowerBound);
    }

    [Fact]
    public void The_stretch_before_the_first_point_is_no_pop_in()
    {
        var data = ResistanceData.FromExtension([0.1, 0.25, 0.5, 1, 2, 4, 6, 12], [21, 32, 44, 60, 82, 112, 134, 150]);

        var strength = Strength.Of(new Setup(Panel, 3).AsElastic(), data);

        Assert.Equal(strength.LoadAfterArrest, strength.Load);
        Expect.Close(3, Strength.AtLongestCrack(strength.Setup, data, strength.Load).Setup.InitialCrack, 1e-6);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(3000)]
    public void Nor_is_the_noise_of_many_points(int count) => Assert.All(Enumerable.Range(1, 10), seed =>
        {
            var law = Samples.Rising(initialCrack: 0, start: 17, plateau: 167, riseLength: 10);
            var data = law.Sample(count, minCrack: 0, maxCrack: 60, noise: 0.1, seed).WithoutEnergies().ToExtension(0);
            var setup = new Setup(Panel, 60).AsElastic();
            var load = Strength.Of(setup, data).Load;

            Assert.InRange(Strength.AtLongestCrack(setup, data, load).Setup.InitialCrack, 57, 60.001);
        });

    [Fact]
    public void A_real_drop_in_noisy_points_is_one()
    {
        var law = Material.Piecewise([60, 30, 200], interfaces: [5, 10]);
        var data = law.Sample(300, minCrack: 0, maxCrack: 60, noise: 0.1, seed: 1).WithoutEnergies().ToExtension(0);

        var strength = Strength.Of(new Setup(Panel, 60).AsElastic(), data);

        Expect.Close(Panel.CriticalLoad(60, resistance: 60), strength.FirstInstabilityLoad, 0.04);
        Assert.True(strength.LoadAfterArrest > 1.5 * strength.Load);
    }

    /// <summary>K under 60 kN rises to 34 MPa√m at 40 mm, and falls to 20 at a stiffener.</summary>
    private static Specimen Stiffened()
    {
        double[] cracks = [2, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110];
        double[] intensities = [8, 18, 26, 32, 34, 30, 22, 20, 24, 28, 34, 42];
        var perNewton = intensities.Select(intensity => intensity * Units.MPaSqrtM / 60_000);
        return Specimen.FromStressIntensityTable(cracks, perNewton, Modulus, width: 5, length: 150, initialCompliance: 1e-5);
    }
}
