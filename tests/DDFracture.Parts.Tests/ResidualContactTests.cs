namespace DDFracture.Parts.Tests;

/// <summary>
/// A centre crack that has grown out of a compressed core, in a wide panel whose load is its stress. The reference values are
/// from 600 displacement discontinuities in an infinite plate, with openings held at or above zero.
/// </summary>
public class ResidualContactTests
{
    private const double Modulus = 200_000;

    private static readonly Lazy<PartSpecimen> Cored = new(() => Panel(size: 1));

    [Theory]
    [InlineData(5, 50, 68.21)]
    [InlineData(10, 10, 31.64)]
    [InlineData(10, 100, 328.3)]
    [InlineData(10, 400, 1731.4)]
    [InlineData(13, 50, 198.7)]
    [InlineData(20, 200, 1230.2)]
    public void The_core_stays_shut_and_credits_no_compression(double crack, double stress, double intensity)
    {
        Expect.Close(intensity, Cored.Value.OpeningIntensity(stress, crack), 0.003);
        Expect.Close(intensity, Cored.Value.StressIntensity(stress, crack), 0.003);
    }

    [Fact]
    public void K_goes_as_the_root_of_the_size() => Expect.Close(32.83, Panel(size: 0.01).OpeningIntensity(100, 0.1), 0.003);

    [Fact]
    public void A_strength_is_the_load_that_gives_that_K() =>
        Expect.Close(100, Strength.Of(new(Cored.Value, 10), ResistanceData.FromToughness(328.3, Modulus)).Load, 0.003);

    [Fact]
    public void First_arrest_stops_where_a_rising_resistance_meets_that_K()
    {
        // The resistance passes the reference K of 403.4 at a crack of 13 mm, and the wide panel keeps its stress meanwhile.
        double[] growths = [.. Enumerable.Range(0, 501).Select(i => 0.01 * i)];
        var resistances = growths.Select(growth => Math.Pow(403.4 + 70 * (growth - 3), 2) / Modulus);
        var data = ResistanceData.FromExtension(growths, resistances);
        var displacement = 100 * Cored.Value.Compliance(13);

        var end = new FirstArrestSolver(data, window: null).Run(new(Cored.Value, 10), Loading.From([displacement])).States[^1];

        Assert.Equal(13, end.Crack, 0.03);
        Expect.Close(100, end.Load, 0.002);
    }

    [Fact]
    public void A_life_takes_both_ends_of_its_cycles_with_contact()
    {
        var setup = new Setup(Cored.Value, 10);
        static RateData At(double ratio) =>
            RateData.FromPoints([0.1 * Units.MPaSqrtM, 100 * Units.MPaSqrtM], [1.65e-11, 1.65e-2], ratio);
        var byRange = RateData.Merge([At(0), At(0.7)]);

        Expect.Close(248_100, Life.Of(setup, ContactTests.RatesByMaximum(), Cycling.Force(100, 0), finalCrack: 20).Cycles, 0.01);
        Expect.Close(248_100, Life.Of(setup, ContactTests.RatesByMaximum(), Cycling.Force(100, -1), finalCrack: 20).Cycles, 0.01);
        Expect.Close(1_899_000, Life.Of(setup, byRange, Cycling.Force(100, 0.5), finalCrack: 20).Cycles, 0.01);
    }

    [Fact]
    public void The_opening_under_a_load_is_the_derivative_of_the_energy_that_the_crack_released()
    {
        const double Load = 300;
        var specimen = Strip().WithResidualStress([0, 3, 4, 40], [-40, -40, 0, 0]).ToSpecimen();
        var setup = new Setup(specimen, 10);
        double Displacement(double crack) => setup.CriticalDisplacement(crack, specimen.EnergyReleaseRate(Load, crack));
        double Slope(double crack) =>
            specimen.Width * (specimen.EnergyReleaseRate(Load + 5, crack) - specimen.EnergyReleaseRate(Load - 5, crack)) / 10;

        var gained = Enumerable.Range(0, 50).Sum(step => 0.1 * Slope(10.05 + 0.1 * step));

        Expect.Close(gained, Displacement(15) - Displacement(10), 0.01);
        Expect.Close(Load, setup.Load(Displacement(15), 15), 1e-6);
        Assert.Equal(0, setup.Load(0, 10), 1e-9);
    }

    [Fact]
    public void A_tension_keeps_the_faces_apart_and_K_straight() =>
        Assert.Null(Strip().WithResidualStress([0, 40], [80, 20]).ToSpecimen(0.02).Traits.Constant!.LiftAt(12));

    private static Part Strip() =>
        Part.Polygon([(0, -80), (40, -80), (40, 80), (0, 80)], Elasticity.Isotropic(Modulus, 0.3), thickness: 2)
            .WithEdgeLoad((0, 80), (40, 80), (0, 1))
            .WithEdgeLoad((0, -80), (40, -80), (0, -1))
            .WithCrack((0, 0), (10, 0));

    private static PartSpecimen Panel(double size)
    {
        var width = 600 * size;
        return Part.Polygon([(0, -width), (width, -width), (width, width), (0, width)], Elasticity.Isotropic(Modulus, 0.3), 1)
            .WithEdgeLoad((0, width), (width, width), (0, width))
            .WithEdgeLoad((0, -width), (width, -width), (0, -width))
            .WithSymmetry((0, -width), (0, width))
            .WithCrack((0, 0), (5 * size, 0))
            .WithResidualStress([0, 3 * size, 4 * size, 40 * size], [-400, -400, 0, 0])
            .ToSpecimen();
    }
}
