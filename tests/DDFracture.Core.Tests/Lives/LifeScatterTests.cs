using MathNet.Numerics.Distributions;

namespace DDFracture.Core.Tests;

public class LifeScatterTests
{
    private static readonly RateData Rates = Paris.Tests(0.9, 0.95, 1, 1.05, 1.1);
    private static readonly Cycling Cycles = Cycling.Force(100, 0);

    [Fact]
    public void With_one_rate_curve_the_interval_is_that_of_the_toughness()
    {
        double[] values = [900, 1000, 1100, 1200];
        var ends = PredictionInterval.OfLogarithms(values, 0.9);

        var interval = Life.Of(Paris.Plate(10), Paris.Rates, Cycles, resistance: Paris.Toughness(values)).Interval();

        Expect.Close(Paris.Law.Life(100, 10, Paris.CriticalCrack(ends.Lower, 100)), interval.Lower, 1e-4);
        Expect.Close(Paris.Law.Life(100, 10, Paris.CriticalCrack(ends.Upper, 100)), interval.Upper, 1e-4);
    }

    [Fact]
    public void A_toughness_that_may_break_the_part_at_once_leaves_no_inspection_interval()
    {
        var life = Life.Of(Paris.Plate(10), Rates, Cycles, resistance: Paris.Toughness(550, 760, 1100, 1500, 2050));

        Assert.True(life.Cycles > 0);
        Assert.Equal([0, 0], [life.Interval().Lower, life.InspectionInterval(12)]);
    }

    [Fact]
    public void At_most_one_part_in_twenty_falls_below_the_interval()
    {
        const int Trials = 300;
        var random = new Random(1);
        double Drawn(double median, double scatter) => LogNormal.Sample(random, Math.Log(median), scatter);
        double[] Five(double median, double scatter) => [.. Enumerable.Range(0, 5).Select(_ => Drawn(median, scatter))];

        var below = Enumerable
            .Range(0, Trials)
            .Average(_ =>
            {
                var (rates, toughness) = (Paris.Tests(Five(1, 0.1)), Paris.Toughness(Five(1100, 0.15)));
                var life = Life.Of(Paris.Plate(10), rates, Cycles, resistance: toughness);
                var lower = life.Interval().Lower;
                double More() => Paris.Law.Life(100, 10, Paris.CriticalCrack(Drawn(1100, 0.15), 100)) / Drawn(1, 0.1);
                return Enumerable.Range(0, 100).Count(_ => More() < lower) / 100.0;
            });

        Assert.InRange(below, 0.02, 0.06);
    }

    [Fact]
    public void A_toughness_that_is_never_reached_adds_nothing()
    {
        PredictionInterval With(ResistanceData? data) => Life.Of(Paris.Plate(10), Rates, Cycles, 12, data).Interval();

        Assert.Equal(With(null), With(Paris.Toughness(1900, 2000, 2100)));
    }

    [Fact]
    public void A_surviving_crack_goes_by_the_lower_end_unless_the_mean_is_asked_for()
    {
        Life From(double crack) => Life.Of(Paris.Plate(crack), Rates, Cycles, resistance: Paris.Toughness(1400, 1500, 1600));
        var life = From(2);

        Expect.Close(8000, From(life.LongestCrackSurviving(8000)).Interval().Lower, 1e-3);
        Expect.Close(8000, From(life.LongestCrackSurviving(8000, confidence: null)).Cycles, 1e-3);
    }

    [Fact]
    public void So_does_a_surviving_flaw()
    {
        var flaw = Flaw.Surface(1, 2, 30, 600);
        var life = FlawLife.Of(flaw, Rates, Cycling.Stress(200, 0), resistance: Paris.Toughness(700, 750, 800));

        Expect.Close(5000, life.LargestFlawSurviving(5000).Interval().Lower, 1e-4);
        Expect.Close(5000, life.LargestFlawSurviving(5000, confidence: null).Cycles, 1e-4);
    }

    [Fact]
    public void A_flaw_leaks_only_if_it_does_with_the_lower_end_of_its_toughness()
    {
        var flaw = Flaw.Surface(4, 12, 25, 600).AsElastic();
        LeakBeforeBreak Verdict(params double[] values) =>
            FlawLife.Of(flaw, Rates, Cycling.Stress(250, 0), resistance: Paris.Toughness(values)).LeakBeforeBreak;

        Assert.Equal(LeakBeforeBreak.Leaks, Verdict(3000));
        Assert.Equal(LeakBeforeBreak.Leaks, Verdict(2950, 3000, 3050, 3100));
        Assert.Equal(LeakBeforeBreak.Breaks, Verdict(1400, 1900, 3000, 3500, 4100));
    }

    [Fact]
    public void An_inspection_starts_from_the_worst_shape_unless_a_length_is_given()
    {
        FlawLife From(double depth, double length) =>
            FlawLife.Of(Flaw.Surface(depth, length, 20, 400), Rates, Cycling.Stress(150, 0), finalDepth: 12);
        var life = From(0.5, 0.5);

        Expect.Close(From(2, 10).Interval().Lower / 2, life.InspectionInterval(2), 1e-9);
        Expect.Close(From(2, 3).Interval().Lower / 2, life.InspectionInterval(2, surfaceLength: 3), 1e-9);
    }
}
