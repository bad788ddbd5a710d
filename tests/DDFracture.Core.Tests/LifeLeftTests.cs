using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Core.Tests;

public class LifeLeftTests
{
    private static readonly PowerLaw Early = new(1e-11, 3);

    // Twice as fast, so that no test slows down at 10 mm: rates that fall would be levelled.
    private static readonly PowerLaw Later = new(2e-11, 3);

    /// <summary>
    /// Four tests take e^x times the early law's cycles up to 10 mm, and e^y times the later law's from there.
    /// With x = (−0.3, −0.1, 0.1, 0.3) and y = x/2 + (0.1, −0.1, −0.1, 0.1), the line is y = x/2, Sxx is 0.2, and s² is 0.02.
    /// So the interval of y is x/2 ± t·√(0.02·(1 + 1/4 + x²/0.2)), with Student's t for two degrees of freedom.
    /// </summary>
    [Theory]
    [InlineData(0, 0.9, 2.920 * 0.15811)]
    [InlineData(0, 0.95, 4.303 * 0.15811)]
    [InlineData(0.4, 0.9, 2.920 * 0.20248)]
    public void The_life_left_has_the_prediction_interval_of_a_regression(double watched, double confidence, double halfWidth)
    {
        var rates = RateData.Merge(Test("a", -0.3, -0.05), Test("b", -0.1, -0.15), Test("c", 0.1, -0.05), Test("d", 0.3, 0.25));
        var life = Life.Of(new(Plate, 5), rates, Cycling.Force(50, 0), finalCrack: 30);

        var left = life.Left(crack: 10, cycles: Math.Exp(watched) * Early.Life(50, 5, 10), confidence);

        Expect.Close(Math.Exp(watched / 2) * Later.Life(50, 10, 30), left.Cycles, 0.005);
        Expect.Close(halfWidth, Math.Log(left.Interval.Upper / left.Cycles), 0.005);
        Expect.Close(halfWidth, Math.Log(left.Cycles / left.Interval.Lower), 0.005);
    }

    private static RateData Test(string name, double early, double late)
    {
        double CyclesTo(double crack) =>
            Math.Exp(early) * Early.Life(50, 5, Math.Min(crack, 10)) + Math.Exp(late) * Later.Life(50, 10, Math.Max(crack, 10));

        var cracks = MathNet.Numerics.Generate.LinearSpaced(251, 5, 30);
        return RateData.FromTest(name, cracks.Select(CyclesTo), cracks, Plate, Cycling.Force(50, 0));
    }

    [Fact]
    public void Between_two_ratios_the_interval_is_Students_for_their_pooled_scatter()
    {
        const double Deviation = 0.1;
        const double StudentForFour = 2.131847;
        double[] ratios = [0.1, 0.5];
        var tests =
            from ratio in ratios
            from test in Enumerable.Range(-1, 3)
            let pace = Math.Exp(Deviation * test)
            select RateData.FromPoints([1, 1e4], [pace * 1e-12, pace], ratio).WithSource($"{ratio} {test}");
        var setup = new Setup(Specimen.MiddleTension(72_000, 2, 200, 800), 5);

        var interval = Life.Of(setup, RateData.Merge(tests), Cycling.Stress(100, 0.3), finalCrack: 20).Interval();

        // Each of the two means has half the weight, and rests on three tests.
        var half = StudentForFour * Deviation * Math.Sqrt(1 + 2 * 0.25 / 3);
        Expect.Close(2 * half, Math.Log(interval.Upper / interval.Lower), 1e-5);
    }
}
