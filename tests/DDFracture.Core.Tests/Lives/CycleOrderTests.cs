namespace DDFracture.Core.Tests;

public class CycleOrderTests
{
    [Theory]
    [InlineData(200, 20, 5000, 500_000)]
    [InlineData(20, 200, 50_000, 5000)]
    [InlineData(200, 60, 700, 9000)]
    [InlineData(60, 200, 9000, 170)]
    public void A_life_follows_the_stages_of_its_block(double first, double second, int firstCount, int secondCount)
    {
        double[] peaks = [.. Enumerable.Repeat(first, firstCount), .. Enumerable.Repeat(second, secondCount)];

        var life = Life.Of(Paris.Plate(5), Paris.Rates, Block(peaks), finalCrack: 20);

        Assert.Equal(OneByOne(peaks, Cubic, 5, 20), life.Cycles, 3.0);
        Assert.Equal(OneByOne(peaks, Cubic, 5, 8), life.ElapsedAt(8), 3.0);
        Assert.False(life.IsLowerBound);
    }

    [Fact]
    public void Measured_loads_that_all_differ_keep_their_order()
    {
        static double Peak(int cycle) => (cycle is > 20_000 and < 26_000 ? 200 : 40) * (1 + 0.1 * Math.Sin(cycle));
        double[] peaks = [.. Enumerable.Range(0, 60_000).Select(Peak)];

        var life = Life.Of(Paris.Plate(5), Paris.Rates, Block(peaks), finalCrack: 12);

        Expect.Close(OneByOne(peaks, Cubic, 5, 12), life.Cycles, 0.005);
    }

    [Fact]
    public void Each_stage_goes_by_the_rates_at_the_crack_that_it_meets()
    {
        // The small cycles lie near a threshold at first, and leave it as the crack grows.
        static double Rate(double range) => range < 300 ? Cubic(300) * Math.Pow(range / 300, 9) : Cubic(range);
        double[] ranges = [10, 300, 1e4];
        double[] peaks = [.. Enumerable.Repeat(200.0, 900), .. Enumerable.Repeat(50.0, 40_000)];
        var rates = RateData.FromPoints(ranges, ranges.Select(Rate), ratio: 0);

        var life = Life.Of(Paris.Plate(5), rates, Block(peaks), finalCrack: 20);

        Expect.Close(OneByOne(peaks, Rate, 5, 20), life.Cycles, 0.005);
    }

    [Fact]
    public void Levels_have_no_order_so_the_most_damaging_come_first()
    {
        var levels = Cycling.Levels([new(20, 0, 500_000), new(200, 0, 5000)]);

        var life = Life.Of(Paris.Plate(5), Paris.Rates, levels, finalCrack: 9);

        Expect.Close(Paris.Law.Life(200, 5, 9), life.Cycles, 1e-4);
        Assert.True(life.IsLowerBound);
    }

    [Fact]
    public void An_interval_follows_the_order_too()
    {
        double[] peaks = [.. Enumerable.Repeat(200.0, 50_000), .. Enumerable.Repeat(20.0, 500_000)];
        var rates = Paris.Tests(0.9, 1, 1.1);
        var (ordered, alone) = (Of(Block(peaks)), Of(Cycling.Force(200, 0)));
        Life Of(Cycling cycling) => Life.Of(Paris.Plate(5), rates, cycling, finalCrack: 20);

        Expect.Close(alone.Interval().Lower, ordered.Interval().Lower, 1e-3);
        Expect.Close(alone.Interval().Upper, ordered.Interval().Upper, 1e-3);
        Expect.Close(alone.TestLives.Min(), ordered.TestLives.Min(), 1e-3);
    }

    [Fact]
    public void An_inspection_may_fall_at_the_worst_point_of_a_block()
    {
        // The worst window holds all the great cycles, and the middling ones just before them.
        double[] peaks =
        [
            .. Enumerable.Repeat(20.0, 90_000),
            .. Enumerable.Repeat(100.0, 30_000),
            .. Enumerable.Repeat(200.0, 200),
        ];
        var life = Life.Of(Paris.Plate(5), Paris.Rates, Block(peaks), finalCrack: 20);

        var worst = 200 + 8 * (Paris.Law.Life(200, 10, 20) - 200);

        Expect.Close(worst, life.InspectionInterval(10, confidence: null, inspections: 1), 1e-3);
    }

    [Fact]
    public void A_flaw_follows_the_order_through_its_wall_and_beyond()
    {
        double[] peaks = [.. Enumerable.Repeat(150.0, 200_000), .. Enumerable.Repeat(15.0, 900_000)];
        double Cycles(Cycling cycling) =>
            FlawLife.Of(Flaw.Surface(1, 2, 5, 200), Paris.Rates, cycling, resistance: Paris.Toughness(1500)).Cycles;

        Expect.Close(Cycles(Cycling.Stress(150, 0)), Cycles(Block(peaks)), 0.002);
    }

    private static double Cubic(double range) => Paris.Law.Coefficient * Math.Pow(range, 3);

    private static Cycling Block(double[] peaks) => Cycling.Spectrum(peaks.SelectMany(peak => new[] { 0, peak }));

    private static double OneByOne(double[] peaks, Func<double, double> rate, double from, double to)
    {
        var (cycles, crack) = (0, from);
        while (crack < to)
        {
            var peak = peaks[cycles++ % peaks.Length];
            var middle = crack + rate(peak * Math.Sqrt(Math.PI * crack)) / 2;
            crack += rate(peak * Math.Sqrt(Math.PI * middle));
        }

        return cycles;
    }
}
