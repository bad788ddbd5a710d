namespace DDFracture.Core.Tests;

/// <summary>The rules by which a fatigue test becomes rates, on both sides of their limits.</summary>
public class GrowthRuleTests
{
    private static readonly PowerLaw Cubic = new(1e-9, 3);

    [Theory]
    [InlineData(0.045, false)]
    [InlineData(0.065, true)]
    public void A_slow_start_is_incubation_from_a_twentieth_of_the_cycles_on(double share, bool isDoubted)
    {
        var wait = share * Cubic.Life(10, 10, 30);

        Expect.DoubtedIf(isDoubted, Test(10, 30, crack => Cubic.Life(10, 10, crack) + (crack > 10 ? wait : 0)), "incubation");
    }

    [Theory]
    [InlineData(20)]
    [InlineData(40)]
    public void A_slow_start_on_a_steep_curve_is_no_incubation(double exponent)
    {
        var steep = new PowerLaw(1e-7 / Math.Pow(56, exponent), exponent);

        Expect.DoubtedIf(false, Test(10, 30, crack => steep.Life(10, 10, crack)), "incubation");
    }

    [Theory]
    [InlineData(30, 0.2, true)]
    [InlineData(30, 0.4, false)]
    [InlineData(12, 0.2, false)]
    [InlineData(12, -4, false)]
    [InlineData(12, -7, true)]
    [InlineData(10.2, -100, false)]
    public void Rates_have_to_rise_over_a_wide_range_of_drives_and_must_not_fall_over_a_narrow_one(
        double to,
        double exponent,
        bool isDoubted
    )
    {
        var law = new PowerLaw(1e-4 / Math.Pow(56, exponent), exponent);

        Expect.DoubtedIf(isDoubted, Test(10, to, crack => law.Life(10, 10, crack)), "falling-rates");
    }

    [Theory]
    [InlineData(105, false)]
    [InlineData(120, true)]
    public void Points_fall_only_over_a_notable_range_of_drives(double last, bool isDoubted) =>
        Expect.DoubtedIf(isDoubted, RateData.FromPoints([100, last], [2e-5, 1e-5], ratio: 0), "falling-rates");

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
    public void A_load_that_changes_between_few_readings_is_doubted_from_five_percent_on(double factor, bool isDoubted)
    {
        double[] cracks = [10, 12, 14, 16, 18];
        double LoadAt(double crack) => 10 * Math.Pow(factor, crack / 2);

        var (pairs, doubt) = Resolved(cracks, cracks.Column(LoadAt), LoadAt);

        Assert.Equal(isDoubted ? Risk.Either : null, doubt?.Risk);
        Assert.All(pairs, pair => Assert.NotEqual(pair.FirstLoad, pair.LastLoad));
    }

    [Fact]
    public void Steps_that_the_rates_cannot_place_are_taken_at_the_lower_load()
    {
        var (pairs, doubt) = Resolved([10, 12, 14, 16, 18], [10, 9.99, 8, 8, 9], _ => 10);

        Assert.Equal([(2, 2), (3, 3)], new[] { pairs[1], pairs[3] }.Select(pair => (pair.FirstLoad, pair.LastLoad)));
        Assert.Equal(Risk.Cautious, doubt?.Risk);
    }

    [Theory]
    [InlineData(0.1, false, 0.096)]
    [InlineData(0.096, true, 0.096)]
    [InlineData(0.1, true, 0.096, 0.097)]
    [InlineData(0.33, false, 0.327, 0.333)]
    [InlineData(0.1, false, 0.099, 0.108, 0.117)]
    [InlineData(0.11, false, 0.092, 0.102, 0.112, 0.122, 0.132)]
    [InlineData(0.998, false, 0.998)]
    public void Measured_ratios_become_the_roundest_one_that_they_allow(
        double nominal,
        bool keepsExact,
        params double[] measured
    ) => Assert.All(NominalRatios.Of(measured, keepsExact).Values, ratio => Assert.Equal(nominal, ratio, 12));

    [Fact]
    public void A_ratio_that_was_changed_on_purpose_is_kept_in_narrow_groups()
    {
        var nominal = NominalRatios.Of(Enumerable.Range(0, 9).Select(i => 0.501 + 0.009 * i), keepsExact: false);

        Assert.Equal([0.51, 0.537, 0.564], nominal.Values.Distinct().Select(ratio => Math.Round(ratio, 9)));
    }

    [Fact]
    public void The_slower_of_two_curves_changes_over_where_they_cross()
    {
        var slower = RateCurve.Slower(new([0, 4], [-10, -2]), new([0, 3, 3, 4], [-9, -6, -5, -1]));

        Assert.Equal([(0, -10), (1, -8), (3, -6), (3, -5), (3.5, -3), (4, -2)], slower.Nodes);
    }

    [Fact]
    public void A_curve_is_moved_and_stretched_level()
    {
        var curve = new RateCurve([1, 2], [-9, -6]);

        Assert.Equal([(1.5, -7), (2.5, -4)], curve.Shifted(0.5, 2).Nodes);
        Assert.Equal([(0, -9), (1, -9), (2, -6), (3, -6)], curve.Reaching([3, 1.5, 0]).Nodes);
        Assert.Equal([(1, -6), (2, -6)], RateCurve.Through([(1, -6), (2, -6.001)]).Nodes);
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
    public void No_crack_is_faster_than_sound(double speed, bool isDoubted)
    {
        var life = Life.UnderLoad(new(PowerLaw.Plate, 10), RateData.FromSpeeds([10, 100], [1, speed]), load: 5);

        Expect.DoubtedIf(isDoubted, life, "implausible-rates");
    }

    [Theory]
    [InlineData(0.05, 1.6, true)]
    [InlineData(0.05, 1.4, false)]
    [InlineData(0.2, 1.6, false)]
    public void A_short_test_is_doubted_if_it_is_far_slower_than_the_others(double share, double slower, bool isDoubted)
    {
        RateData Points(string name, double width, double factor) =>
            RateData
                .FromPoints([10, 10 * Math.Exp(width)], [1e-6 / factor, 1e-6 * Math.Exp(3 * width) / factor], 0)
                .WithSource(name);

        var merged = RateData.Merge(Points("a", 4, 1), Points("b", 4, 1), Points("short", 4 * share, slower));

        Expect.DoubtedIf(isDoubted, merged, "short-slow-test");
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
        Assert.Equal(Risk.Either, Resolved([10, 12, 14, 16, 18], [10, 10, 9.85, 9.7, 7], _ => 10).Doubt?.Risk);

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

    [Fact]
    public void A_stretch_that_one_curve_does_not_explain_is_named()
    {
        static double Cycles(double crack) => Cubic.Life(10, 10, crack) - 0.8 * Cubic.Life(10, 15, Math.Clamp(crack, 15, 20));

        Expect.Mentions(Expect.Doubted(Test(10, 30, Cycles), "shape-missed").Message, "From 15 to 20 mm");
    }

    [Fact]
    public void Tests_of_different_shapes_are_compared_by_their_lives_under_a_constant_stress()
    {
        // From 1 to 4, ∫ x⁻²·d(x²) = 2·ln 4 and ∫ x⁻³·d(x²) = 1.5.
        var top = Math.Log(4);

        var shape = new CommonShape([new([0, top], [0, 2 * top]), new([0, top], [0, 3 * top])], new(0, top));

        Expect.Close(2 * top / 1.5, shape.Factors[0] / shape.Factors[1], 1e-4);
    }

    [Theory]
    [InlineData(0.25, true)]
    [InlineData(0.4, false)]
    public void A_test_whose_drive_stays_under_a_tenth_of_a_unit_is_doubted(double load, bool isDoubted) =>
        Expect.DoubtedIf(isDoubted, FatigueResults.Of(new PowerLaw(1e-5, 3).Test("faint", load, 10, 30))[0], "implausible-rates");

    private static RateData Test(double from, double to, Func<double, double> cycles, int count = 81)
    {
        var cracks = MathNet.Numerics.Generate.LinearSpaced(count, from, to);
        return RateData.FromTest("test", cracks.Select(cycles), cracks, PowerLaw.Plate, Cycling.Force(10, ratio: 0));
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
