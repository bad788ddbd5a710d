using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Core.Tests;

public class FatigueResultsTests
{
    private static readonly PowerLaw Paris = new(1e-11, 3);

    [Fact]
    public void An_exact_test_gives_its_law_and_no_threshold()
    {
        var results = FatigueResults.Of(Paris.Test("a", 50, 10, 40))[0];

        Assert.True(results.IsBySevenPoints);
        Expect.Close(3, results.Exponent, 0.003);
        Expect.Close(1e-11 * Math.Pow(400, 3), results.Coefficient * Math.Pow(400, results.Exponent), 0.005);
        Expect.Close(Paris.Life(50, 10, 40), results.Cycles, 1e-9);
        Assert.Equal(double.NaN, results.Threshold);
        Assert.Empty(results.Doubts);
    }

    [Theory]
    [InlineData(1e-8, true)]
    [InlineData(3e-7, false)]
    public void The_threshold_is_given_only_where_the_rates_reach_it(double lastRate, bool isReached)
    {
        // The rate is 1e-7 at a range of 100, and goes as its eighth power.
        static double Range(double crack) => 200 * Math.Exp(-0.08 * (crack - 10));
        static double Rate(double crack) => 1e-7 * Math.Pow(Range(crack) / 100, 8);

        double[] cracks = [.. Enumerable.Range(0, 100).Select(i => 10 + 0.25 * i).TakeWhile(crack => Rate(crack) > lastRate)];
        var cycles = cracks.Select(crack => (1 / Rate(crack) - 1 / Rate(10)) / 0.64);
        var loads = cracks.Select(crack => Range(crack) / Plate.StressIntensity(1, crack));

        var results = FatigueResults.Of(RateData.FromMeasuredLoads("shed", cycles, cracks, loads, Plate, ratio: 0))[0];

        Assert.False(results.IsBySevenPoints);
        Assert.Equal(isReached ? 100 : double.NaN, results.Threshold, tolerance: 0.1);
        Assert.Equal(isReached ? [] : ["threshold-not-reached"], results.Doubts.Select(doubt => doubt.Code));
    }

    [Fact]
    public void A_series_names_the_test_that_is_far_off_and_the_one_that_is_there_twice()
    {
        RateData[] tests =
        [
            Paris.Test("a", 50, 10, 40),
            new PowerLaw(1.2e-11, 3).Test("b", 50, 10, 40),
            Paris.Test("c", 50, 10, 40),
            new PowerLaw(5e-11, 3).Test("d", 50, 10, 40),
        ];

        var series = FatigueResults.Compared(FatigueResults.Of(RateData.Merge(tests)));

        Assert.Equal(
            ["", "", "same-record", "far-from-series"],
            series.Select(test => string.Concat(test.Doubts.Select(doubt => doubt.Code)))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void Incubation_is_left_out_however_many_readings_it_has(int readings)
    {
        double[] cracks = [.. Enumerable.Range(10, 31).Select(crack => (double)crack)];
        var wait = 0.2 * Paris.Life(50, 10, 40);
        var waiting = Enumerable.Range(0, readings).Select(i => wait * i / readings);

        var rates = RateData.FromTest(
            "a",
            [.. waiting, .. cracks.Skip(1).Select(crack => wait + Paris.Life(50, 10, crack))],
            [.. waiting.Select(_ => 10.0), .. cracks.Skip(1)],
            Plate,
            Cycling.Force(50, 0)
        );

        var results = FatigueResults.Of(rates)[0];
        Expect.Close(Paris.Life(50, 11, 40), results.Cycles, 1e-9);
        Expect.Close(3, results.Exponent, 0.01);
        Expect.Mentions(results.ToString(), "incubation");
    }

    [Fact]
    public void Three_readings_are_too_few_and_four_are_not()
    {
        RateData Test(params double[] cracks) =>
            RateData.FromTest("a", cracks.Select(crack => Paris.Life(50, 9, crack)), cracks, Plate, Cycling.Force(50, 0));

        Expect.Doubted(Test(9, 15, 35), "lower-bound");
        Assert.Empty(Test(9, 13, 20, 35).Doubts);
    }

    [Fact]
    public void A_constant_stress_is_the_force_on_the_gross_section()
    {
        var panel = new Setup(Specimen.SingleEdgeTension(70_000, thickness: 3, panelWidth: 100, height: 400), initialCrack: 5);
        var rates = RateData.FromPoints(Drives, Paris.Rates, ratio: 0);

        Expect.Close(
            Life.Of(panel, rates, Cycling.Force(15_000, 0), 30).Cycles,
            Life.Of(panel, rates, Cycling.Stress(50, 0), 30).Cycles,
            1e-12
        );
    }
}
