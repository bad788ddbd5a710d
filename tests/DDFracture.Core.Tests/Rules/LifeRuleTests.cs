namespace DDFracture.Core.Tests;

/// <summary>Lives and ramps on a strip whose K is twice its load at every crack, so that each has a closed form.</summary>
public class LifeRuleTests
{
    private const double Modulus = 70_000;

    private static readonly Setup Strip = new(
        Specimen.FromStressIntensity(_ => 2, Modulus, width: 1, length: 100, initialCompliance: 1e-3, maxCrack: 100),
        initialCrack: 10
    );

    private static readonly RateData Rates = RatesAt(RateAxis.IntensityRange);

    [Theory]
    [InlineData(RateAxis.IntensityRange, 100, 30)]
    [InlineData(RateAxis.IntensityRange, -40, 30)]
    [InlineData(RateAxis.IntensityRange, 2000, 30)]
    [InlineData(RateAxis.MaxReleaseRate, 100, 30)]
    [InlineData(RateAxis.IntensityRange, 60, 3000)]
    public void A_constant_K_is_the_same_as_a_higher_mean_load(RateAxis axis, double constant, int levels)
    {
        var cycles = Levels(levels);
        var raised = cycles.Select(cycle => cycle with { Max = cycle.Max + constant / 2, Min = cycle.Min + constant / 2 });
        var rates = RatesAt(axis);

        var expected = Life.Of(Strip, rates, Cycling.Levels(raised), finalCrack: 10.1);
        var life = Life.Of(Strip.WithConstantIntensity(_ => constant), rates, Cycling.Levels(cycles), finalCrack: 10.1);

        Expect.Close(expected.Cycles, life.Cycles, 0.005);
        Assert.Equal(expected.BoundedShare, life.BoundedShare, 0.02);
        Expect.Close(expected.Interval().Lower, life.Interval().Lower, 0.02);
    }

    [Fact]
    public void Binning_a_long_spectrum_keeps_its_life_and_its_mean_stresses()
    {
        var cycles = Levels(2000).ConvertAll(cycle => cycle with { Min = Math.Max(0.1 * cycle.Max, cycle.Min) });
        var growth = cycles.Sum(cycle => cycle.Count * Rates.Rate(2 * (cycle.Max - cycle.Min), cycle.Ratio));

        // In a whole number of blocks the order of the levels does not matter.
        Expect.Close(30, Life.Of(Strip, Rates, Cycling.Levels(cycles), finalCrack: 10 + 30.001 * growth).Blocks, 0.001);
    }

    [Fact]
    public void A_summary_counts_the_blocks_and_the_cycles_that_stay_shut()
    {
        var spectrum = Life.Of(Strip, Rates, Cycling.Levels([new(100, 0, 3), new(-10, -20, 1)]), finalCrack: 20);
        var plain = Life.Of(Strip, Rates, Cycling.Force(100, 0), finalCrack: 10.001);

        Expect.Mentions(spectrum.ToString(), " blocks)", "25.0 % of the cycles never open", "one more specimen");
        Assert.DoesNotMatch("block|never open|no failure", plain.ToString());
    }

    [Theory]
    [InlineData(double.NaN, 0, 1)]
    [InlineData(1, 1, 1)]
    [InlineData(1, 0, -1)]
    [InlineData(1, 0, double.PositiveInfinity)]
    public void A_level_needs_a_range_and_a_count(double max, double min, double count) =>
        Expect.Refusal<ArgumentException>(() => Cycling.Levels([new(max, min, count)]), "Level 1 has");

    [Fact]
    public void A_step_stops_at_the_end_of_the_life()
    {
        var life = Life.Of(Strip, Rates, Cycling.Force(100, 0), finalCrack: 20);

        Expect.Close(life.Cycles / 2, life.Step(new(0, 15), 10 * life.Cycles).Elapsed, 1e-9);
    }

    [Fact]
    public void A_test_under_a_cycling_displacement_has_the_force_that_its_compliance_gives() =>
        Expect.Close(0.5 / Strip.Specimen.Compliance(30), Cycling.Displacement(0.5, 0).MaxForceOfTest(Strip.Specimen, 30), 1e-12);

    [Fact]
    public void Two_stretches_of_a_life_share_their_bounds_by_their_cycles()
    {
        var first = new LifeSum([0, 300], [], Mixed: null) { BoundGrowth = 0.2 };

        Expect.Close(0.3, first.Then(new([0, 100], [], Mixed: null) { BoundGrowth = 0.6 }).BoundGrowth, 1e-12);
        Assert.Equal(
            new BlockGrowth(4, 6, 8, Coverage.Above),
            new BlockGrowth(1, 2, 3, Coverage.Above).And(new(3, 4, 5, Coverage.Inside))
        );
    }

    [Theory]
    [InlineData(0.01, 0.05, false)]
    [InlineData(0.01, 0.1, true)]
    [InlineData(0.01, -0.1, true)]
    [InlineData(0.05, 0.15, false)]
    [InlineData(0.05, 0.3, true)]
    [InlineData(0.3, -0.9, false)]
    [InlineData(0.3, -1.1, true)]
    public void A_watched_crack_is_outside_the_tests_by_their_scatter_or_by_a_factor_of_two(
        double spread,
        double offset,
        bool isOutside
    )
    {
        double[] seen = [10 - spread, 10 - spread / 2, 10, 10 + spread / 2, 10 + spread];

        Assert.Equal(isOutside, Forecast.Of(seen, seen, 10 + offset, 0.9).Bound is not null);
    }

    [Theory]
    [InlineData(0.1, 0.1)]
    [InlineData(10, 1)]
    public void A_crack_outside_the_tests_goes_on_at_the_faster_pace(double cyclesOverTests, double leftOverTests)
    {
        // The tests' early pace says nothing of their later one.
        double[] seen = [9.9, 10, 10.1];
        double[] left = [12, 12, 12];

        var forecast = Forecast.Of(seen, left, 10 + Math.Log(cyclesOverTests), 0.9);

        Expect.Close(leftOverTests * Math.Exp(12), forecast.Cycles, 1e-9);
    }

    [Theory]
    [InlineData(RateAxis.Intensity)]
    [InlineData(RateAxis.ReleaseRate)]
    public void A_ramp_of_force_follows_the_integral_of_a_power_law(RateAxis axis)
    {
        // With v = 10⁻¹²·K⁴ and K = 6·t, the crack grows by 10⁻¹²·6⁴·t⁵ / 5.
        double Drive(double intensity) => axis == RateAxis.Intensity ? intensity : intensity * intensity / Modulus;
        var speeds = RateData.FromSpeeds([Drive(1), Drive(1e4)], [1e-12, 1e4], axis);

        var ramp = RampResponse.ToForce(Strip, speeds, loadRate: 3);

        Expect.Close(3 * Math.Pow(90 * 5e12 / 1296, 0.2), ramp.PeakLoad, 1e-6);
        Assert.Equal((LifeEnd.SpecimenSeparated, false), (ramp.End, ramp.IsPeakLowerBound));
    }

    [Theory]
    [InlineData(0.009, false)]
    [InlineData(0.011, true)]
    public void Growth_below_the_speed_data_is_doubted_from_a_hundredth_of_the_crack_on(double share, bool isDoubted)
    {
        // K reaches the data after 100 s, and until then the crack has their lowest speed.
        var speeds = RateData.FromSpeeds([600, 1200], [share * 10 / 100, 1e4]);

        Expect.DoubtedIf(isDoubted, RampResponse.ToForce(Strip, speeds, loadRate: 3), "rates-bounded");
    }

    [Theory]
    [InlineData(40, true)]
    [InlineData(50, false)]
    public void A_ramp_that_leaves_the_speed_data_is_a_bound_if_it_may_gain_a_hundredth(double topSpeed, bool isBound)
    {
        // At 600 N under 90 mm are left, and 6 N take 2 s.
        var speeds = RateData.FromSpeeds([1190, 1200], [1e-9, topSpeed]);

        var ramp = RampResponse.ToForce(Strip, speeds, loadRate: 3);

        Assert.Equal((LifeEnd.AboveRates, isBound), (ramp.End, ramp.IsPeakLowerBound));
    }

    [Theory]
    [InlineData(RateAxis.IntensityRange)]
    [InlineData(RateAxis.MaxReleaseRate)]
    public void Under_a_displacement_a_constant_K_relaxes_as_the_crack_grows(RateAxis axis)
    {
        var setup = Strip.WithConstantIntensity(_ => 80);
        var rate = setup.EnergyReleaseRate(displacement: 0.5, crack: 40);

        var drive = Cycling.Displacement(0.5, 0).On(setup, axis.IsIntensity()).Tip(crack: 40);

        Expect.Close(Math.Sqrt(axis == RateAxis.IntensityRange ? Modulus * rate : rate), drive.Under(0.5), 1e-9);
    }

    [Fact]
    public void Under_a_constant_K_each_ratio_has_its_share_of_the_growth()
    {
        // With 100 more in K, the two levels have ratios of 0.1 and 0.6.
        var rates = new BlockRates(Rates, Cycling.Levels([new(450, 0, 1), new(200, 100, 5), new(200, 100.01, 5)]));
        var (low, high) = (Rates.Rate(900, 0.1), 10 * Rates.Rate(200, 0.6));

        var shares = rates.Shares(new(Unit: 2, Constant: 100));

        Expect.Close(high / (low + high), shares[Rates.Levels[^1]], 1e-3);
    }

    [Theory]
    [InlineData(-1, 0.15, 400, false)]
    [InlineData(-1, 0.08, 400, true)]
    [InlineData(0.5, 0.15, 200, false)]
    [InlineData(0.5, 0.08, 200, true)]
    [InlineData(0.5, 0.08, 150, false)]
    public void Rates_are_too_slow_by_the_part_of_the_cycle_that_opens_the_crack(
        double ratio,
        double pace,
        double top,
        bool isDoubted
    )
    {
        double[] ranges = [0.6 * top, top];
        var rates = RateData.FromPoints(
            ranges,
            ranges.Select(range => pace * Math.Pow(range / Math.Max(1, 1 - ratio) / Modulus, 2)),
            ratio
        );

        Assert.Equal(isDoubted, Record.Exception(() => RateDoubts.RequireFit(rates, Modulus)) is ArgumentException);
    }

    [Fact]
    public void A_flaw_that_grows_to_the_edge_stops_exactly_there()
    {
        var life = FlawLife.Of(Flaw.Surface(depth: 8, halfLength: 9, thickness: 100, width: 20), Rates, Cycling.Stress(50, 0.1));

        Assert.Equal(LifeEnd.ComplianceExhausted, life.End);
        Expect.Close(9.5, life.SurfaceLength, 1e-12);
    }

    [Fact]
    public void A_front_breaks_where_K_is_highest_between_its_samples()
    {
        var front = Flaw.Surface(4, 8, 10, 500).WithStresses(1, bending: 0.55).FrontAt(new(4, 8));
        var greatest = MathNet.Numerics.Generate.LinearSpacedMap(2001, 0, Math.PI / 2, angle => front.At(angle).Under(100)).Max();

        Assert.True(front.Reaches((1 - 1e-7) * greatest, new(0, 100)));
        Assert.False(front.Reaches((1 + 1e-5) * greatest, new(0, 100)));
    }

    private static List<CycleCount> Levels(int count)
    {
        var random = new Random(1);
        CycleCount Level(int index)
        {
            var max = 50 + 100 * random.NextDouble();
            return new(max, max * (0.7 * random.NextDouble() - 0.2), 1 + index % 3);
        }

        return [.. Enumerable.Range(0, count).Select(Level)];
    }

    /// <summary>Two tests at each of three ratios. The higher ratios are faster, and scatter more.</summary>
    private static RateData RatesAt(RateAxis axis)
    {
        double[] ratios = [0.1, 0.3, 0.6];
        double[] paces = [-1, 1];
        double[] drives = axis == RateAxis.IntensityRange ? [1, 1e4] : [1 / Modulus, 1e8 / Modulus];
        return RateData.Merge(
            from ratio in ratios
            from pace in paces
            let slowest = 1e-11 * (1 + 3 * ratio) * (1 + pace * (0.02 + 0.1 * ratio))
            select RateData.FromPoints(drives, [slowest, 1e12 * slowest], ratio, axis).WithSource($"{ratio} {pace}")
        );
    }
}
