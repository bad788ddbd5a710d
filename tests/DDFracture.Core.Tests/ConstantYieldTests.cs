namespace DDFracture.Core.Tests;

/// <summary>A constant K together with plasticity. The check values are those of an independent implementation.</summary>
public class ConstantYieldTests
{
    private const double Area = 1000;

    private static readonly TensileData Steel = TensileData.FromStrengths(400, 520, 200_000);
    private static readonly Specimen Panel = Specimen.MiddleTension(200_000, thickness: 10, panelWidth: 100, height: 400);
    private static readonly Setup Plain = new(Panel, initialCrack: 10);

    [Theory]
    [InlineData(0, 316.27)]
    [InlineData(200, 211.73)]
    public void A_middle_crack_has_its_check_values(double residual, double expected) =>
        Expect.Close(expected, Strength.Of(Stressed(Plain, residual).WithTensile(Steel), Toughness(3000)).Load / Area, 0.005);

    [Fact]
    public void The_order_in_which_a_setup_is_built_does_not_matter()
    {
        double LoadOf(Setup setup) => Strength.Of(setup, Toughness(3000)).Load;

        var expected = LoadOf(Stressed(Plain, 200).WithTensile(Steel));
        var other = new Setup(Specimen.CompactTension(200_000, 25, 50), 25).WithTensile(Steel);

        Expect.Close(expected, LoadOf(Stressed(Stressed(Plain.WithTensile(Steel), 50), 150)), 1e-9);
        Expect.Close(expected, LoadOf(Stressed(other, 200).WithSpecimen(Panel).WithInitialCrack(10)), 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-200)]
    public void No_compression_is_credited(double residual) =>
        Expect.Close(
            Strength.Of(Plain.WithTensile(Steel), Toughness(3000)).Load,
            Strength.Of(Stressed(Plain, residual).WithTensile(Steel), Toughness(3000)).Load,
            1e-9
        );

    [Fact]
    public void It_stays_out_of_collapse()
    {
        var strength = Strength.Of(Stressed(Plain, 300).WithTensile(Steel.WithoutPlateau()), Toughness(30_000));

        Assert.True(strength.IsCollapse);
        Expect.Close(460 * 0.8 * Area, strength.Load, 1e-9);
    }

    [Fact]
    public void Where_K_dips_as_the_load_rises_the_first_crossing_counts()
    {
        var tip = new YieldingTip(TensileData.FromStrengths(400, 800, 40_000), atYield: 100, residual: 500, zoneLength: 100);
        var ratios = Enumerable.Range(0, 1500).Select(i => i / 1000.0).ToList();
        var beforeDip = ratios.First(ratio => tip.At(ratio + 0.001) < tip.At(ratio));
        var toughness = 0.999 * tip.At(beforeDip);

        Assert.True(tip.At(1.05) < toughness);
        Assert.Equal(ratios.First(ratio => tip.At(ratio) >= toughness), tip.CriticalRatio(toughness), tolerance: 0.001);
    }

    [Fact]
    public void A_life_ends_where_the_strength_is_its_load()
    {
        var setup = Stressed(Plain.WithInitialCrack(2), 200).WithTensile(Steel);
        var rates = RateData.FromPoints([10, 30_000], [2e-10, 5.4], ratio: 0.5);

        var life = Life.Of(setup, rates, Cycling.Stress(211.73, ratio: 0), resistance: Toughness(3000));

        Assert.Equal(LifeEnd.Fracture, life.End);
        Expect.Close(211.73 * Area, Strength.Of(setup.WithInitialCrack(life.Crack), Toughness(3000)).Load, 1e-6);
    }

    private static ResistanceData Toughness(double intensity) => ResistanceData.FromToughness(intensity, 200_000);

    private static Setup Stressed(Setup setup, double stress) =>
        setup.WithConstantIntensity(crack => stress * Panel.StressIntensity(Area, crack));
}
