using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

/// <summary>Data at another modulus, thickness or mode mix than their tests had.</summary>
public class DataAtSiteTests
{
    private static readonly double Intensity = 30 * Units.MPaSqrtM;
    private static readonly ResistanceData Toughness = ResistanceData.FromToughness(Intensity, modulus: 72_000);
    private static readonly RateData Rates = RateData.FromPoints([Units.MPaSqrtM, 300 * Units.MPaSqrtM], [1e-7, 2.7], ratio: 0.1);
    private static readonly Setup Opening = new(Dcb, initialCrack: 40);
    private static readonly Setup Sliding = new(Specimen.Enf(30_000, 2288, 2.7, 25, halfSpan: 50), initialCrack: 20);
    private static readonly Setup Mixed = new(Specimen.MixedModeBend(122_700, 10_100, 5500, 1.56, 25.4, 51, lever: 42.2), 34);

    [Theory]
    [InlineData(72_000)]
    [InlineData(207_000)]
    public void A_K_stays_that_K_on_any_modulus(double modulus)
    {
        var compact = Specimen.CompactTension(modulus, 10, 50, planeStrainPoisson: 0.33);
        var (setup, loading) = (new Setup(compact, 20), Loading.Ramp(1, 0.001));
        var flaw = Flaw.Surface(2, 4, 10, 400);

        var life = Life.Of(setup, Rates, Cycling.Force(5000, 0.1), resistance: Toughness);

        Expect.Close(Intensity, compact.StressIntensity(Strength.Of(setup, Toughness).Load, 20), 1e-9);
        Expect.Close(Intensity, compact.StressIntensity(5000, life.Crack), 1e-6);
        Expect.Close(Intensity, compact.StressIntensity(Solver.FirstArrest(Toughness).Run(setup, loading).PeakLoad, 20), 1e-9);
        Expect.Close(Intensity, compact.StressIntensity(Solver.ClosestPoint(Toughness).Run(setup, loading).PeakLoad, 20), 0.01);
        Expect.Close(
            FlawStrength.Of(flaw.AsElastic(), Toughness).Stress,
            FlawStrength.Of(flaw.AsElastic().WithModulus(modulus), Toughness).Stress,
            1e-9
        );
    }

    [Fact]
    public void Each_test_keeps_its_own_K()
    {
        var tests = ResistanceData.Merge(Toughness, ResistanceData.FromToughness(Intensity, modulus: 207_000));
        var expected = Strength.Of(Plate(10), Toughness).Load;

        Expect.Close(expected, Strength.Of(Plate(10), tests).Interval().Lower, 1e-6);
        Expect.Close(expected, Strength.Of(Plate(10), tests.Smoothed()).Load, 1e-9);
    }

    [Theory]
    [InlineData(0.5, false)]
    [InlineData(19, false)]
    [InlineData(21, true)]
    public void A_plate_of_over_twice_the_tests_thickness_is_refused_until_that_is_declared(double thickness, bool isRefused)
    {
        var measured = Toughness.WithThickness(10);
        Func<ResistanceData, IResult>[] uses =
        [
            data => Strength.Of(Plate(thickness), data),
            data => Strength.AtLongestCrack(Plate(thickness), data, load: 40_000 * thickness),
            data => Solver.FirstArrest(data).Run(Plate(thickness), Loading.Ramp(3, 0.5)),
            data => Life.Of(Plate(thickness), Rates, Cycling.Stress(50, 0.1), resistance: data),
            data => FlawStrength.Of(Flaw.Surface(0.1, 0.2, thickness, 400).AsElastic(), data),
            data => FlawStrength.Of(Flaw.Embedded(0.1, 0.2, thickness, 400).AsElastic(), data),
        ];

        Assert.All(uses, use =>
        {
            var declared = use(measured.AtAnyThickness()).Summary;
            Assert.Equal(use(Toughness).Summary.Facts, declared.Facts);
            Assert.Equal(thickness != 19, declared.Notes.Any(note => note.Contains("10 mm", StringComparison.Ordinal)));
            if (isRefused)
            {
                Expect.Refusal<ArgumentException>(() => use(measured), "10 mm", "21 mm", "AtAnyThickness");
            }
            else
            {
                Assert.Equal(declared.Facts, use(measured).Summary.Facts);
            }
        });
    }

    [Theory]
    [InlineData(480, false)]
    [InlineData(470, true)]
    public void Tests_that_were_thick_enough_for_plane_strain_hold_for_a_thicker_part(double proof, bool isRefused)
    {
        // 2.5·(K / proof)² is 10 mm at 474 MPa.
        var metal = Plate(50).WithTensile(TensileData.FromStrengths(proof, 550, 72_000));

        Assert.Equal(isRefused, Record.Exception(() => Strength.Of(metal, Toughness.WithThickness(10))) is ArgumentException);
    }

    [Fact]
    public void A_wider_beam_gets_a_note()
    {
        var strength = Strength.Of(Opening, Flat(1, 30).WithThickness(5));

        Assert.Empty(strength.Doubts);
        Expect.Mentions(Assert.Single(strength.Summary.Notes), "5 mm", "25 mm");
    }

    [Fact]
    public void Data_with_more_sliding_are_refused_and_those_with_less_are_a_bound()
    {
        Assert.False(Strength.Of(Opening, Flat(1, 30).WithModeMix(0.04)).IsLowerBound);
        Expect.Refusal<ArgumentException>(() => Strength.Of(Opening, Flat(1, 30).WithModeMix(0.06)), "0.06", "WithModeMix");
        Expect.Refusal<ArgumentException>(() => Solver.Consistency(Flat(1, 30).WithModeMix(1)).Prepare(Opening), "WithModeMix");
        Assert.False(Strength.Of(Sliding, Flat(1, 20).WithModeMix(0.96)).IsLowerBound);
        Assert.True(Strength.Of(Sliding, Flat(1, 20).WithModeMix(0.94)).IsLowerBound);
        Assert.True(Strength.Of(Sliding, Flat(1, 20)).IsLowerBound);
    }

    [Fact]
    public void Of_several_mixes_a_crack_meets_its_own()
    {
        var data = ResistanceData.Merge(Flat(0.9, 20), Flat(1.1, 20), Flat(3, 20).WithModeMix(1));
        var between = 1 + 2 * Mixed.Specimen.ModeMix(34);

        Assert.All([data, data.Smoothed()], each =>
        {
            Expect.Close(Opening.CriticalLoad(40, resistance: 1), Strength.Of(Opening, each).Load, 1e-9);
            Expect.Close(Sliding.CriticalLoad(20, resistance: 3), Strength.Of(Sliding, each).Load, 1e-9);
            Expect.Close(Mixed.CriticalLoad(34, between), Strength.Of(Mixed, each).Load, 1e-9);
        });
        Assert.Equal(2, Strength.Of(Opening, data).Data.Sources.Count);
        Expect.Refusal<InvalidOperationException>(() => data.WithSource("one"), "0.00 to 1.00", "AtModeMixOf");
    }

    [Fact]
    public void Data_that_end_behind_the_crack_are_refused()
    {
        var coupon = ResistanceData.From([10, 20, 30], [1, 1, 1]);
        var cycling = Cycling.Stress(5, 0.1);

        Expect.Refusal<ArgumentException>(() => Solver.FirstArrest(coupon).Prepare(Opening), "30 mm", "ToExtension");
        Expect.Refusal<ArgumentException>(() => Life.Of(Plate(2), Rates, cycling, resistance: coupon), "ToExtension");
    }

    [Fact]
    public void A_solver_that_cannot_take_a_plastic_handbook_specimen_recommends_none_that_refuses_too()
    {
        var metal = Plate(2).WithTensile(TensileData.FromStrengths(350, 480, 72_000));

        var refusal = Assert.Throws<ArgumentException>(() => Solver.Consistency(Toughness).Prepare(metal));

        Assert.DoesNotContain("FirstArrest", refusal.Message, StringComparison.Ordinal);
    }

    private static Setup Plate(double thickness) => new(Specimen.MiddleTension(72_000, thickness, 600, 1200), initialCrack: 60);
}
