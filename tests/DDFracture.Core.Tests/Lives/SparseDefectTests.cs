using MathNet.Numerics;

namespace DDFracture.Core.Tests;

/// <summary>Defects of a test that few readings, or a small size, could hide.</summary>
public class SparseDefectTests
{
    private static readonly Cycling Cycles = Cycling.Force(60, 0);

    [Theory]
    [InlineData(3, 4)]
    [InlineData(5, 4)]
    [InlineData(7, 4)]
    [InlineData(10, 1)]
    public void A_wait_among_few_readings_does_not_lengthen_a_life(int readings, double waitOverLife)
    {
        var exact = Paris.Law.Life(60, 10, 15);
        var wait = waitOverLife * exact;
        var rates = Test("waited", readings, 40, crack => Paris.Law.Life(60, 10, crack) + (crack > 10 ? wait : 0));

        Assert.InRange(Life.Of(Paris.Plate(10), rates, Cycles, finalCrack: 15).Cycles / exact, 0.2, 1.01);
    }

    [Theory]
    [InlineData(12, 0.7)]
    [InlineData(61, 0.8)]
    [InlineData(600, 0.85)]
    public void A_small_drop_of_the_load_shows_on_smooth_readings(int readings, double share)
    {
        double Elapsed(double crack) =>
            Paris.Law.Life(60, 10, Math.Min(crack, 19)) + Paris.Law.Life(share * 60, 19, Math.Max(crack, 19));

        Expect.Refusal<ArgumentException>(() => Test("shed", readings, 40, Elapsed), "fall");
    }

    [Theory]
    [InlineData(11)]
    [InlineData(11.6)]
    [InlineData(18)]
    public void A_stalled_test_does_not_set_the_mean(double stalledAt)
    {
        var stalled = Test("stalled", 9, stalledAt, crack => 20 * Paris.Law.Life(60, 10, crack));
        var rates = RateData.Merge(Paris.Law.Test("whole", 60, 10, 40), stalled);

        Expect.Close(Paris.Law.Life(60, 10, 40), Life.Of(Paris.Plate(10), rates, Cycles, finalCrack: 40).Cycles, 1e-3);
    }

    private static RateData Test(string name, int readings, double end, Func<double, double> elapsed)
    {
        var cracks = Generate.LinearSpaced(readings, 10, end);
        return RateData.FromTest(name, cracks.Select(elapsed), cracks, PowerLaw.Plate, Cycles);
    }
}
