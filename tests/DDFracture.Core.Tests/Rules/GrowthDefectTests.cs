using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Core.Tests;

/// <summary>Tests that wait, stall, fall or are seldom read give the life of their law, a bound on it, or a refusal.</summary>
public class GrowthDefectTests
{
    private const double Load = 50;

    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly Cycling Cycle = Cycling.Force(Load, 0);

    [Theory]
    [InlineData(0.01, 301)]
    [InlineData(0.03, 61)]
    [InlineData(1.2, 61)]
    [InlineData(0.3, 31)]
    public void A_wait_at_the_notch_is_left_out(double share, int readings)
    {
        var rates = Test(Generate.LinearSpaced(readings, 10, 40), crack => Exact(crack) + (crack > 10 ? share * Exact(40) : 0));

        Assert.InRange(LifeOf(rates, 10, 40).Cycles / Exact(40), 0.99, 1);
        Assert.True(LifeOf(rates, 8, 40).Cycles < Paris.Life(Load, 8, 40));
        Assert.Single(rates.Doubts.Notes());
    }

    [Theory]
    [InlineData(0.8, 16)]
    [InlineData(0.9, 61)]
    [InlineData(0.95, 301)]
    public void A_slow_start_near_a_threshold_is_kept(double threshold, int readings)
    {
        double Slowness(double crack) => 1e3 / Math.Pow(Math.Sqrt(crack / 10) - threshold, 3);
        double Cycles(double crack) => Integrate.GaussLegendre(Slowness, 10, crack);

        Expect.Close(Cycles(40), LifeOf(Test(Generate.LinearSpaced(readings, 10, 40), Cycles), 10, 40).Cycles, 2e-3);
    }

    [Theory]
    [InlineData(8, 5)]
    [InlineData(8, 61)]
    [InlineData(2, 61)]
    [InlineData(2, 601)]
    public void Rates_that_fall_are_refused_at_their_reading_until_the_loads_are_given(double slower, int readings)
    {
        var cracks = Generate.LinearSpaced(readings, 10, 40);
        double Cycles(double crack) => Exact(crack) + (slower - 1) * Math.Max(0, Exact(crack) - Exact(25));
        var loads = cracks.Select(crack => crack <= 25 ? Load : Load / Math.Cbrt(slower));
        var ratios = new double[readings];

        var stated = RateData.FromLoadHistory("a", cracks.Select(Cycles), cracks, loads, ratios, Plate, LoadSteps.UpToReading);

        Expect.Refusal<ArgumentException>(() => Test(cracks, Cycles), "reading of 25", "Pmax");
        Assert.InRange(LifeOf(stated, 12, 20).Cycles / Paris.Life(Load, 12, 20), 0.95, 1.01);
    }

    [Fact]
    public void A_plateau_passes()
    {
        var rates = Test(Generate.LinearSpaced(61, 10, 40), crack => 1000 * crack);

        Expect.Close(10_000, LifeOf(rates, 30, 40).Cycles, 1e-6);
        Expect.Doubted(rates, "implausible");
    }

    [Theory]
    [InlineData(8, 0.1, 0)]
    [InlineData(20, 0, 0.3)]
    [InlineData(60, 0.05, 0.2)]
    [InlineData(60, 0, 0.3)]
    [InlineData(400, 0.1, 0)]
    public void Noise_is_neither_a_fall_nor_a_wait(int steps, double ofReadings, double ofRates) =>
        Assert.All(Enumerable.Range(1, 200), seed =>
        {
            var random = new Random(seed);
            var cracks = Generate.LinearSpaced(steps + 1, 10, seed % 2 == 0 ? 40 : 15);
            var cycles = new double[cracks.Length];
            for (var i = 1; i < cracks.Length; i++)
            {
                var slowness = Math.Exp(ofRates * Normal.Sample(random, 0, 1));
                cycles[i] = cycles[i - 1] + slowness * Paris.Life(Load, cracks[i - 1], cracks[i]);
            }

            var read = cracks.Select(crack => crack + ofReadings * Normal.Sample(random, 0, 1));
            Assert.Empty(RateData.FromTest("a", cycles, read, Plate, Cycle).Doubts.Notes());
        });

    [Theory]
    [InlineData(10, 0.08)]
    [InlineData(9.9, 0.08)]
    [InlineData(25, 1)]
    public void A_test_that_stalled_does_not_set_the_mean(double start, double growth)
    {
        var stalled = RateData.FromTest("stalled", [0, 2e4, 4e4], [start, start + growth / 2, start + growth], Plate, Cycle);

        var life = LifeOf(RateData.Merge(Paris.Test("a", Load, 10, 40), Paris.Test("b", Load, 10, 40), stalled), 10, 40);

        Expect.Close(Exact(40), life.Cycles, 1e-3);
        Assert.Equal(2, life.TestLives.Count);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(3)]
    [InlineData(4)]
    public void Two_readings_give_the_life_of_the_worst_usual_exponent(double exponent)
    {
        var law = new PowerLaw(1e-3 / Math.Pow(400, exponent), exponent);
        var rates = Test([5, 40], crack => law.Life(Load, 5, crack));

        // For the fourth power, the cycles go as the fall of 1 / a.
        Expect.Close(law.Life(Load, 5, 40) * (1 / 30.0 - 1 / 40.0) / (1 / 5.0 - 1 / 40.0), LifeOf(rates, 30, 40).Cycles, 1e-3);
        Assert.InRange(LifeOf(rates, 5, 7).Cycles / law.Life(Load, 5, 7), 0.45, 1);
        Expect.Doubted(rates, "lower-bound");
    }

    [Fact]
    public void Another_test_lends_them_its_exponent()
    {
        var rates = RateData.Merge(Test([10, 40], crack => 2 * Exact(crack)), Paris.Test("dense", Load, 10, 30));

        Expect.Close(1.5 * Paris.Life(Load, 30, 40), LifeOf(rates, 30, 40).Cycles, 5e-3);
        Assert.Empty(rates.Doubts);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(4)]
    [InlineData(6)]
    public void The_last_of_some_far_apart_readings_keep_the_slope(double exponent)
    {
        var law = new PowerLaw(1e-3 / Math.Pow(400, exponent), exponent);
        var rates = Test([10, 13, 18, 28, 50], crack => law.Life(Load, 10, crack));

        Expect.Close(law.Life(Load, 45, 50), LifeOf(rates, 45, 50).Cycles, 3e-3);
    }

    [Theory]
    [InlineData(90_000, false)]
    [InlineData(110_000, true)]
    [InlineData(45_000, true)]
    public void Rates_of_one_metal_are_not_those_of_another(double modulus, bool isAnother)
    {
        var panel = Specimen.MiddleTension(modulus, 1, 2000, 6000);
        var stress = Cycling.Stress(Load, 0);
        var cracks = Generate.LinearSpaced(31, 10, 40);
        var (own, other) = (Test(cracks, Exact), RateData.FromTest("other", cracks.Select(Exact), cracks, panel, stress));

        Assert.Equal(isAnother, Record.Exception(() => RateData.Merge(own, other)) is ArgumentException);
        Assert.Equal(isAnother, Record.Exception(() => Life.Of(new(panel, 10), own, stress, 30)) is ArgumentException);
    }

    [Fact]
    public void Another_thickness_gets_only_a_note()
    {
        var thick = Specimen.MiddleTension(70_000, 20, 2000, 6000);

        var life = Life.Of(new(thick, 12), Paris.Test("a", Load, 10, 40), Cycling.Stress(Load, 0), 30);

        Assert.Empty(life.Doubts);
        Expect.Mentions(life.ToString(), "thickness of 1 mm");
    }

    [Theory]
    [InlineData(1e-7, 3)]
    [InlineData(1e-8, 4)]
    public void Rates_in_metres_are_refused(double coefficient, double exponent)
    {
        RateData In(double unit) =>
            RateData.FromPoints(
                [Units.MPaSqrtM, 100 * Units.MPaSqrtM],
                [coefficient / unit, coefficient * Math.Pow(100, exponent) / unit],
                ratio: 0
            );

        Assert.Empty(LifeOf(In(1), 10, 40).Doubts);
        Expect.Refusal<ArgumentException>(() => LifeOf(In(Units.Metre), 10, 40), "Units.Metre");
    }

    private static double Exact(double crack) => Paris.Life(Load, 10, crack);

    private static RateData Test(double[] cracks, Func<double, double> cycles) =>
        RateData.FromTest("test", cracks.Select(cycles), cracks, Plate, Cycle);

    private static Life LifeOf(RateData rates, double from, double to) => Life.Of(new(Plate, from), rates, Cycle, to);
}
