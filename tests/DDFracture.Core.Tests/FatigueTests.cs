using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Core.Tests;

public class FatigueTests
{
    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly Setup Cracked = new(Plate, initialCrack: 5);
    private static readonly RateData Points = RateData.FromPoints(Drives, Paris.Rates, ratio: 0);
    private static readonly RateData Three = RateData.Merge(
        Enumerable.Range(1, 3).Select(i => new PowerLaw(1e-11 / Math.Pow(1.1, i - 2), 3).Test($"{i}", 50, 5, 40))
    );

    [Fact]
    public void The_rates_of_E647_have_their_check_values()
    {
        var rates = RateData.FromTest(
            "a",
            [0, 10e3, 19e3, 27e3, 34e3, 40e3, 45e3],
            [10, 10.5, 11.1, 11.6, 12.2, 12.9, 13.5],
            Plate,
            Cycling.Force(100, 0.1)
        );

        Expect.Close(8.448333e-5, Assert.Single(rates.SevenPointRates).Rate, 1e-7);
        Expect.Close(11.640786, rates.SevenPointRates[0].Crack, 1e-7);
        Assert.Equal((5e-5, 10.25), (rates.Points[0].Rate, rates.Points[0].Crack));
        Expect.Close(90 * Math.Sqrt(Math.PI * 10.25), rates.Points[0].Drive, 1e-12);
    }

    [Fact]
    public void Rainflow_counts_a_repeating_block() =>
        Assert.Equal(
            [new(1, -2, 1), new(3, -1, 1), new(4, -3, 1), new CycleCount(5, -4, 1)],
            Cycling.Spectrum([-2, 1, -3, 0, 5, 5, -1, 3, -4, 4]).Cycles.OrderBy(cycle => cycle.Max)
        );

    [Fact]
    public void A_spectrum_is_a_linear_sum_however_many_cycles_it_has()
    {
        var random = new Random(1);
        double[] peaks = [.. Enumerable.Range(0, 20_000).Select(_ => 20 + 80 * random.NextDouble())];

        var life = Life.Of(Cracked, Points, Cycling.Spectrum(peaks.SelectMany(peak => new[] { 0, peak })), finalCrack: 40);

        Expect.Close(Paris.Life(Math.Cbrt(peaks.Average(peak => peak * peak * peak)), 5, 40), life.Cycles, 0.005);
        Assert.Empty(life.Doubts);
        Expect.Mentions(life.ToString(), "Retardation");
    }

    [Fact]
    public void Cycles_outside_the_data_are_bounded_on_the_safe_side_or_end_the_life()
    {
        var (exact, small) = (Paris.Life(50, 5, 20), Life.Of(Cracked, Three, Cycling.Spectrum([0, 50, 0, 10]), finalCrack: 20));
        Assert.True(small.IsLowerBound && small.Blocks < exact / (1 + Math.Pow(0.2, 3)));
        Expect.Mentions(Assert.Single(small.Warnings), "50.0 % of the cycles", "safe side");

        // A higher ratio is taken at the same maximum, and a lower one at the same range.
        Expect.Close(exact, Life.Of(Cracked, Points, Cycling.Force(50, 0.5), 20).Cycles, 1e-6);
        Expect.Close(exact, Life.Of(Cracked, Points, Cycling.Force(25, -1), 20).Cycles, 1e-6);
        Assert.True(Life.Of(Cracked, Points, Cycling.Force(50, 0.5), 20).IsLowerBound);

        var high = Life.Of(Cracked, Three, Cycling.Force(100, 0), finalCrack: 30);
        Assert.Equal((LifeEnd.AboveRates, 10, true), (high.End, Math.Round(high.Crack, 2), high.IsLowerBound));
        Expect.Mentions(Assert.Single(high.Warnings), "lower bound");
    }

    [Fact]
    public void Between_ratios_the_logarithm_of_the_range_is_linear_at_equal_rate()
    {
        var rates = RateData.Merge(Points, RateData.FromPoints(Drives.Select(drive => drive / 4), Paris.Rates, ratio: 0.6));

        Expect.Close(Points.Rate(200, 0), rates.Rate(100, 0.3), 1e-9);
        Assert.Equal(
            (true, false, false, false),
            (rates.Covers(5000, 0.3), rates.Covers(5001, 0.3), rates.Covers(100, 0.7), rates.Covers(0.9, 0))
        );
        Expect.Refusal<ArgumentOutOfRangeException>(() => rates.Rate(100, -0.1), "No rate is known", "R = 0, 0.6");
        Expect.Close(3, RateLaw.Walker(rates).Exponent, 1e-9);
        Expect.Close(rates.Rate(100, 0.6), RateLaw.Walker(rates).Rate(100, 0.6), 1e-9);
    }

    [Fact]
    public void Scatter_gives_an_interval_a_forecast_and_a_longest_crack()
    {
        var (life, exact) = (Life.Of(Cracked, Three, Cycling.Force(50, 0), finalCrack: 40), Paris.Life(50, 5, 40));

        Expect.Close(exact * Math.Pow(1.1, 2.919986 * Math.Sqrt(4.0 / 3)), life.Interval(0.9).Upper, 1e-4);
        Expect.Close(1.2 * Paris.Life(50, 10, 40), life.Left(crack: 10, cycles: 1.2 * Paris.Life(50, 5, 10)).Cycles, 1e-3);
        Expect.Close(20, life.LongestCrackSurviving(life.Cycles - life.ElapsedAt(20), confidence: null), 1e-9);
        Assert.True(life.LongestCrackSurviving(1000) < life.LongestCrackSurviving(1000, confidence: null));
        Expect.Refusal<InvalidOperationException>(
            () => Life.Of(Cracked, Points, Cycling.Force(50, 0), 40).Interval(),
            "at least 2 tests"
        );
    }

    [Fact]
    public void A_test_that_stopped_early_still_counts()
    {
        var rates = RateData.Merge(new PowerLaw(0.5e-11, 3).Test("slow", 50, 5, 12), Paris.Test("fast", 50, 5, 40));

        Expect.Close(1.5 * Paris.Life(50, 5, 40), Life.Of(Cracked, rates, Cycling.Force(50, 0), 40).Cycles, 5e-3);
    }

    [Fact]
    public void A_life_ends_where_the_greatest_load_breaks_the_part()
    {
        var life = Life.Of(Cracked, Points, Cycling.Force(100, 0), resistance: Samples.Flat(1000 * 1000 / 70_000.0, 20));

        Assert.Equal((LifeEnd.Fracture, false), (life.End, life.IsLowerBound));
        Expect.Close(100 / Math.PI, life.Crack, 1e-6);
    }

    [Fact]
    public void A_DCB_under_cycles_of_displacement_slows_down_and_leaves_the_data()
    {
        var setup = new Setup(Samples.Dcb, 50);
        var start = setup.EnergyReleaseRate(5, 50);
        var rates = RateData.FromPoints([start / 16, start], [1e-3 / 256, 1e-3], 0.1, RateAxis.MaxReleaseRate);

        var life = Life.Of(setup, rates, Cycling.Displacement(5, 0.1));

        // G goes as a⁻⁴, and so the rate as a⁻⁸.
        Assert.Equal((LifeEnd.BelowRates, 100), (life.End, Math.Round(life.Crack, 1)));
        Expect.Close(50e3 * (Math.Pow(1.6, 9) - 1) / 9, life.ElapsedAt(80), 1e-3);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(20)]
    public void A_power_law_per_second_gives_its_time_to_failure_and_its_strength(double exponent)
    {
        var law = new PowerLaw(Math.Pow(100, -exponent), exponent);
        var speeds = RateData.FromSpeeds(Drives, law.Rates);

        Expect.Close(law.Life(10, 5, 40), Life.UnderLoad(Cracked, speeds, load: 10, finalCrack: 40).Seconds, 1e-4);
        Expect.Close(
            Math.Pow((exponent + 1) * 3 * law.Life(1, 5, 950), 1 / (exponent + 1)),
            RampResponse.ToForce(Cracked, speeds, loadRate: 3).PeakLoad,
            1e-3
        );

        var (slow, fast) = (
            RampResponse.ToDisplacement(new(Samples.Dcb, 50), speeds, 1e-2),
            RampResponse.ToDisplacement(new(Samples.Dcb, 50), speeds, 1)
        );
        Expect.Close(Math.Pow(100, 1 / (exponent + 1)), fast.PeakLoad / slow.PeakLoad, 1e-4);
        Expect.Refusal<ArgumentException>(() => Life.Of(Cracked, speeds, Cycling.Force(10, 0)), "per second");
    }

    [Fact]
    public void A_gap_between_tests_is_warned_of()
    {
        Expect.Mentions(
            Assert.Single(RateData.Merge(Paris.Test("a", 50, 5, 10), Paris.Test("b", 50, 20, 40)).Warnings),
            "no test covers"
        );
    }
}
