using MathNet.Numerics.Distributions;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Core.Tests;

/// <summary>Lives from readings that are noisy, sparse or partly wrong, and from loads that a linear sum does not fit.</summary>
public class RoughGrowthTests
{
    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly Cycling Cycle = Cycling.Force(50, 0);

    [Fact]
    public void Noise_in_the_first_readings_does_not_make_the_bound_below_them_unsafe() =>
        Assert.All(Enumerable.Range(1, 30), seed =>
        {
            var random = new Random(seed);
            var life = Life.Of(new(Plate, 7), Read(100, (_, crack) => crack + Normal.Sample(random, 0, 0.05)), Cycle, 40);
            Assert.InRange(life.Cycles / Paris.Life(50, 7, 40), 0.8, 1);
        });

    [Fact]
    public void The_end_of_a_wide_step_is_faster_than_its_start() =>
        Expect.Close(Paris.Life(50, 40, 49), Life.Of(new(Plate, 40), Read(8, (_, crack) => crack), Cycle, 49).Cycles, 0.002);

    [Fact]
    public void One_high_reading_hides_none_of_those_after_it()
    {
        var life = Life.Of(new(Plate, 20), Read(100, (row, crack) => crack + (row == 20 ? 20 : 0)), Cycle, 45);

        Expect.Close(Paris.Life(50, 20, 45), life.Cycles, 1e-3);
        Expect.Mentions(Assert.Single(life.Warnings), "1 reading(s) stand above");
    }

    [Fact]
    public void A_test_covers_the_dip_of_its_drive_at_a_kink_between_readings()
    {
        var taper = Specimen.TaperedDcb(
            70_000,
            startHeight: 3,
            endHeight: 6,
            taperStart: 20,
            taperLength: 10.137,
            width: 1,
            length: 60
        );
        var rates = RateData.FromTest("taper", [0, 1000], [25, 40], taper, Cycle);
        var life = Life.Of(new(taper, 25), rates, Cycle, 40);

        Assert.Equal(LifeEnd.FinalCrack, life.End);
        Assert.InRange(life.Cycles, 900, 1000);
    }

    [Fact]
    public void Rates_of_opening_bound_the_life_of_a_sliding_crack()
    {
        var enf = Specimen.Enf(40_000, 2_300, armHeight: 2.7, width: 25, halfSpan: 50);
        var rates = RateData.FromTest(
            "dcb",
            [0, 1e3, 1.5e3, 1.7e3],
            [30, 50, 70, 90],
            Samples.Dcb,
            Cycle,
            RateAxis.MaxReleaseRate
        );

        Assert.Empty(Life.Of(new(Samples.Dcb, 40), rates, Cycling.Force(50, 0), 60).Warnings);
        Expect.Doubted(Life.Of(new(enf, 30), rates, Cycling.Force(300, 0), 32), "lower-bound");
    }

    /// <summary>A test from 10 to 50 mm that is read at equal numbers of cycles.</summary>
    private static RateData Read(int steps, Func<int, double, double> reading)
    {
        var shares = Enumerable.Range(0, steps + 1).Select(i => (double)i / steps).ToList();
        var cracks = shares.Select(
            (share, row) => reading(row, Math.Pow(double.Lerp(1 / Math.Sqrt(10), 1 / Math.Sqrt(50), share), -2))
        );
        return RateData.FromTest("test", shares.Select(share => share * Paris.Life(50, 10, 50)), cracks, Plate, Cycle);
    }
}
