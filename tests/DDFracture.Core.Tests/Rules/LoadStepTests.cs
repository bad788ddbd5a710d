namespace DDFracture.Core.Tests;

/// <summary>What is made of a load that changes between the readings of a fatigue test.</summary>
public class LoadStepTests
{
    private static readonly PowerLaw Cubic = new(1e-9, 3);

    [Fact]
    public void Each_leap_of_the_load_is_placed_where_the_rates_show_it()
    {
        // One leap comes right after the reading at 22 mm, and the other right before that at 31 mm.
        double[] cracks = [.. Enumerable.Range(10, 31).Select(crack => (double)crack)];
        static double Acting(double from) =>
            from < 22 ? 10
            : from < 31 ? 9
            : 8;
        var logged = cracks.Column(crack => crack <= 22 ? 10 : Acting(crack));

        var (pairs, doubt) = Resolved(cracks, logged, Acting);

        Assert.Null(doubt);
        Assert.Equal([(13, 13), (20, 20)], new[] { pairs[12], pairs[20] }.Select(pair => (pair.FirstLoad, pair.LastLoad)));
    }

    [Theory]
    [InlineData(0.96, false)]
    [InlineData(0.94, true)]
    public void A_load_that_changes_between_few_readings_is_bounded_from_five_percent_on(double factor, bool isBounded)
    {
        double[] cracks = [10, 12, 14, 16, 18];
        double LoadAt(double crack) => 10 * Math.Pow(factor, crack / 2);

        var (pairs, doubt) = Resolved(cracks, cracks.Column(LoadAt), LoadAt);

        Assert.Equal(isBounded ? "lower-bound" : null, doubt?.Code);
        Assert.All(pairs, pair => Assert.Equal((isBounded ? pair.To : pair.From, pair.To), (pair.FirstLoad, pair.LastLoad)));
    }

    [Fact]
    public void Steps_that_the_rates_cannot_place_are_taken_at_the_lower_load()
    {
        var (pairs, doubt) = Resolved([10, 12, 14, 16, 18], [10, 9.99, 8, 8, 9], _ => 10);

        Assert.Equal([(2, 2), (3, 3)], new[] { pairs[1], pairs[3] }.Select(pair => (pair.FirstLoad, pair.LastLoad)));
        Assert.Equal("lower-bound", doubt?.Code);
    }

    [Fact]
    public void A_seven_point_rate_at_a_step_of_the_load_has_the_mean_of_both_drives()
    {
        double[] cracks = [.. Enumerable.Range(20, 9).Select(crack => (double)crack)];
        var loads = cracks.Column(crack => 10 * Math.Pow(0.9, crack - 20));
        var cycles = cracks.Column(crack => 1e4 * crack);

        var rates = RateData.FromLoadHistory(
            "shed",
            cycles,
            cracks,
            loads,
            cracks.Column(_ => 0),
            PowerLaw.Plate,
            LoadSteps.UpToReading
        );

        Assert.Equal(3, rates.SevenPointRates.Count);
        Assert.All(rates.SevenPointRates, point =>
            Expect.Close(10 * Math.Pow(0.9, point.Crack - 19.5) * Math.Sqrt(Math.PI * point.Crack), point.Drive, 1e-9)
        );
    }

    [Fact]
    public void A_load_that_mostly_drifts_is_not_taken_for_one_in_steps() =>
        Assert.All(Resolved([10, 12, 14, 16, 18], [10, 10, 9.85, 9.7, 9], _ => 10).Pairs, pair =>
            Assert.NotEqual(pair.FirstLoad, pair.LastLoad)
        );

    [Fact]
    public void Four_steps_are_too_few_for_the_rates_to_decide_and_six_are_enough()
    {
        static Doubt? DoubtOf(int steps)
        {
            double[] cracks = [.. Enumerable.Range(0, steps + 1).Select(i => 10.0 + 2 * i)];
            static double LoadAt(double crack) => 10 * Math.Pow(0.9, crack * crack / 40) * (crack % 4 == 0 ? 1.05 : 1);

            return Resolved(cracks, cracks.Column(LoadAt), LoadAt).Doubt;
        }

        Assert.NotNull(DoubtOf(4));
        Assert.Null(DoubtOf(6));
    }

    private static (List<ReadingPair> Pairs, Doubt? Doubt) Resolved(double[] cracks, double[] logged, Func<double, double> acting)
    {
        var cycles = new double[cracks.Length];
        for (var i = 1; i < cracks.Length; i++)
        {
            cycles[i] = cycles[i - 1] + Cubic.Life(acting(cracks[i - 1]), cracks[i - 1], cracks[i]);
        }

        var readings = new GrowthReadings(cycles, cracks);
        var loads = new TestCycles(PowerLaw.Plate, RateAxis.IntensityRange, (row, _) => logged[row], _ => 0);
        return new LoadBetweenReadings(readings, loads with { Steps = LoadSteps.Unknown }).Resolve(readings.Advancing());
    }
}
