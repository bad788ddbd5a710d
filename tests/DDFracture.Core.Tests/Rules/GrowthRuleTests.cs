namespace DDFracture.Core.Tests;

/// <summary>The rules by which a fatigue test becomes rates, on both sides of their limits.</summary>
public class GrowthRuleTests
{
    private static readonly PowerLaw Cubic = new(1e-9, 3);

    [Theory]
    [InlineData(0.002)]
    [InlineData(0.05)]
    public void The_scatter_of_readings_is_their_standard_deviation(double deviation)
    {
        var noise = new MathNet.Numerics.Distributions.Normal(0, deviation, new Random(1));
        var cycles = MathNet.Numerics.Generate.LinearSpaced(4000, 0, 1e5);

        var readings = new GrowthReadings(cycles, cycles.Column(count => 10 + count / 100 + noise.Sample()));

        Expect.Close(deviation, readings.Scatter, 0.05);
    }

    [Theory]
    [InlineData(0.008, 0)]
    [InlineData(0.012, 1)]
    public void A_reading_strays_from_one_percent_above_the_next_two_on(double share, int strays)
    {
        double[] cycles = [.. Enumerable.Range(0, 20).Select(i => 1000.0 * i)];
        var cracks = cycles.Column(count => 20 + count / 1e4);
        cracks[8] = (1 + share) * cracks[10];

        Assert.Equal(strays, new GrowthReadings(cycles, cracks).Strays.Length);
    }

    [Fact]
    public void Standard_results_repeat_the_test_and_its_law()
    {
        var results = Assert.Single(FatigueResults.Of(Cubic.Test("panel", load: 10, from: 10, to: 30)));

        Expect.Close(10, results.InitialCrack, 1e-12);
        Expect.Close(30, results.FinalCrack, 1e-12);
        Expect.Mentions(results.ToString(), "panel: 10 to 30 mm", "E-05·ΔK^2.9");
        Expect.Refusal<ArgumentException>(() => FatigueResults.Of(RateData.FromPoints([1, 2], [1, 2], 0)), "need tests");
    }

    [Fact]
    public void Intervals_alone_give_back_the_readings()
    {
        var test = Cubic.Test("panel", load: 10, from: 10, to: 12).Tests[0];

        var rebuilt = RateTest.OfIntervals("panel", ratio: 0, test.Intervals, readingScatter: 0);

        Assert.All(test.Readings.Zip(rebuilt.Readings), pair =>
        {
            Expect.Close(pair.First.Crack, pair.Second.Crack, 1e-12);
            Expect.Close(pair.First.Cycles, pair.Second.Cycles, 1e-12);
        });
    }

    [Fact]
    public void A_threshold_rests_on_the_decade_above_its_rate_alone()
    {
        // Rates go as the tenth power in that decade, and as other powers on both sides of it.
        static double Rate(double drive) =>
            1e-7 * Math.Pow(drive / 60, 10) * Math.Pow(Math.Min(1, drive / 58), 30) * Math.Pow(Math.Max(1, drive / 76.5), -7);
        static double Slowness(double crack) => 1 / Rate(10 * Math.Sqrt(Math.PI * crack));

        var test = Test(10, 30, crack => MathNet.Numerics.Integrate.GaussLegendre(Slowness, 10, crack), count: 201);

        Expect.Close(60, Assert.Single(FatigueResults.Of(test)).Threshold, 0.003);
    }

    [Theory]
    [InlineData(5e6, false)]
    [InlineData(7e6, true)]
    public void No_crack_is_faster_than_sound(double speed, bool isTooFast)
    {
        static Life LifeFrom(params double[] speeds) =>
            Life.UnderLoad(new(PowerLaw.Plate, 10), RateData.FromSpeeds([10, 100], speeds), 5);

        Expect.DoubtedIf(isTooFast, LifeFrom(1, speed), "implausible");
        Assert.Equal(isTooFast, Record.Exception(() => LifeFrom(speed / 2, speed * 2)) is ArgumentException);
    }

    [Fact]
    public void A_stretch_that_one_curve_does_not_explain_is_named_unless_the_rates_fall_too_far()
    {
        static double Cycles(double crack) => Cubic.Life(10, 10, crack) - 0.8 * Cubic.Life(10, 15, Math.Clamp(crack, 15, 20));
        static double Uneven(double crack) => Cubic.Life(10, 10, crack) - 0.65 * Cubic.Life(10, 15, Math.Clamp(crack, 15, 20));

        Expect.Refusal<ArgumentException>(() => Test(10, 30, Cycles), "20 mm");
        Expect.Mentions(Expect.Doubted(Test(10, 30, Uneven, count: 5), "shape-missed").Message, "From 15 to 20 mm");
    }

    [Theory]
    [InlineData(0.25, true)]
    [InlineData(0.4, false)]
    public void A_test_whose_drive_stays_under_a_tenth_of_a_unit_is_doubted(double load, bool isDoubted) =>
        Expect.DoubtedIf(isDoubted, FatigueResults.Of(new PowerLaw(1e-5, 3).Test("faint", load, 10, 30))[0], "implausible");

    private static RateData Test(double from, double to, Func<double, double> cycles, int count = 81)
    {
        var cracks = MathNet.Numerics.Generate.LinearSpaced(count, from, to);
        return RateData.FromTest("test", cracks.Select(cycles), cracks, PowerLaw.Plate, Cycling.Force(10, ratio: 0));
    }
}
