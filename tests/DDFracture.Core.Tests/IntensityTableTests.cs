namespace DDFracture.Core.Tests;

/// <summary>A user's own K: between its rows, in its units, and with no more than a prediction needs.</summary>
public class IntensityTableTests
{
    private const double Modulus = 207_000;

    private static readonly RateData Rates = RateData.FromPoints([1e-3, 1e5], [1e-20, 1e4], ratio: 0);
    private static readonly Specimen Bar = Specimen.SingleEdgeTension(Modulus, thickness: 20, panelWidth: 50, height: 200);

    [Theory]
    [InlineData("edge", new[] { 1.0, 10, 20, 30 })]
    [InlineData("edge", new[] { 0.2, 2, 20, 35 })]
    [InlineData("bend", new[] { 1.0, 10, 20, 30 })]
    [InlineData("bend", new[] { 0.5, 5, 15, 25, 35 })]
    [InlineData("middle", new[] { 2.0, 15, 30 })]
    public void A_sparse_table_gives_the_life_of_the_K_that_it_came_from(string shape, double[] cracks)
    {
        var exact = shape switch
        {
            "edge" => Bar,
            "bend" => Specimen.ThreePointBend(Modulus, 20, 50),
            _ => Specimen.MiddleTension(Modulus, 10, 100, 400),
        };
        var table = Specimen.FromStressIntensityTable(cracks, cracks.Select(a => exact.StressIntensity(1, a)), Modulus, 20, 50);

        Assert.InRange(Cycles(table, cracks[0], cracks[^1]) / Cycles(exact, cracks[0], cracks[^1]), 0.96, 1.02);
    }

    [Fact]
    public void So_does_one_of_a_K_that_falls_as_a_power()
    {
        double[] cracks = [1, 10, 20, 30];
        var table = Specimen.FromStressIntensityTable(cracks, cracks.Select(a => 0.05 / Math.Sqrt(a)), Modulus, 1, 1000);

        Expect.Close(0.05 / Math.Sqrt(4), table.StressIntensity(1, 4), 0.01);
    }

    [Fact]
    public void K_alone_gives_lives_and_strengths_but_no_displacements()
    {
        double[] cracks = [2, 4, 8, 12, 18, 25];
        var bare = Specimen.FromStressIntensityTable(cracks, cracks.Select(a => Bar.StressIntensity(1, a)), Modulus);
        var toughness = ResistanceData.FromToughness(300, Modulus);

        var strength = Strength.Of(new(bare, 8), toughness);

        Expect.Close(Cycles(Bar, 2, 25), Cycles(bare, 2, 25), 0.005);
        Expect.Close(300 / Bar.StressIntensity(1, 8), strength.Load, 1e-9);
        Assert.All(strength.Path, point => Assert.Equal(double.NaN, point.MachineDisplacement));
        Expect.Refusal<InvalidOperationException>(
            () => Solver.FirstArrest(toughness).Run(new(bare, 8), Loading.Ramp(1, 0.1)),
            "initialCompliance"
        );
        Expect.Refusal<ArgumentException>(() => Specimen.FromStressIntensityTable(cracks, cracks, Modulus, width: 20), "length");
    }

    [Theory]
    [InlineData(20)]
    [InlineData(75)]
    [InlineData(300)]
    [InlineData(2000)]
    public void A_panels_K_in_MPa_root_metre_is_refused(double length)
    {
        var panel = Specimen.MiddleTension(Modulus, 2, 2 * length, 8 * length);
        Specimen In(double unit) => Specimen.FromStressIntensity(a => panel.StressIntensity(1, a) / unit, Modulus, 4, length);

        Assert.Empty(In(unit: 1).Doubts);
        Expect.Refusal<ArgumentException>(() => In(Units.MPaSqrtM), "MPaSqrtM");
    }

    [Theory]
    [InlineData(30, null)]
    [InlineData(100, null)]
    [InlineData(400, "1 N·mm of bending")]
    public void A_shaft_under_a_moment_is_taken(double diameter, string? meaning)
    {
        double Intensity(double crack) => 0.7 * 32 / (Math.PI * Math.Pow(diameter, 3)) * Math.Sqrt(Math.PI * crack);

        var shaft = Specimen.FromStressIntensity(Intensity, Modulus, diameter, diameter, loadMeaning: meaning);

        Assert.Empty(shaft.Doubts);
        Expect.Close(Intensity(5), shaft.StressIntensity(1, 5), 1e-12);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(60, true)]
    [InlineData(355, true)]
    public void A_limit_load_in_newtons_is_refused(double yieldStress, bool isRefused)
    {
        var table = Specimen.FromStressIntensity(a => Bar.StressIntensity(1, a), Modulus, 20, 50, maxCrack: 30);

        Assert.All([table, Bar], specimen =>
            Assert.Equal(
                isRefused,
                Record.Exception(() => specimen.WithLimitLoad(a => yieldStress * 20 * (50 - a))) is ArgumentException
            )
        );
    }

    private static double Cycles(Specimen specimen, double from, double to) =>
        Life.Of(new(specimen, from), Rates, Cycling.Force(10_000, 0), finalCrack: to).Cycles;
}
