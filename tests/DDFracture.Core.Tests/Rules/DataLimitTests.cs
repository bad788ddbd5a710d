namespace DDFracture.Core.Tests;

/// <summary>Each caution about resistance data, on both sides of its limit. The plate's load is √(E·G_R / πa).</summary>
public class DataLimitTests
{
    private const double Crack = 100;

    private static readonly Setup Plate = new(PowerLaw.Plate, Crack);

    [Theory]
    [InlineData(0.4, false)]
    [InlineData(0.6, true)]
    public void The_onset_is_unknown_if_the_data_start_late_by_a_twentieth_of_their_range(double lead, bool isLate)
    {
        var strength = Strength.Of(Plate, Points(from: lead, to: 10 + lead, count: 11, _ => 2));

        Assert.Equal(isLate ? double.NaN : Load(2, growth: 0), strength.OnsetLoad, 1e-9);
    }

    [Theory]
    [InlineData(1.5, 0, false)]
    [InlineData(2.5, 2.5, true)]
    [InlineData(40, 40, true)]
    public void A_peak_before_the_data_gives_way_to_the_load_at_their_first_point(double lead, double growth, bool isBound) =>
        ExpectOnBothAxes(Load(2, growth), isBound, Points(from: lead, to: 300, count: 11, _ => 2));

    [Theory]
    [InlineData(1.04, 3, false)]
    [InlineData(1.06, 3, true)]
    [InlineData(10, 3, true)]
    [InlineData(1.2, 0, true)]
    [InlineData(1.2, 1, true)]
    public void A_lone_point_raises_no_peak_from_five_percent_on(double height, int place, bool isLone)
    {
        var data = Points(0, 0.07, count: 8, growth => Math.Abs(growth - place / 100.0) < 1e-9 ? 2 * height : 2);
        var whole = ResistanceData.Merge(data, ResistanceData.FromExtension([50], [2]));

        ExpectOnBothAxes(isLone ? Load(2, 0) : Load(2 * height, place / 100.0), isLone, whole);
        Expect.Close(Load(2 * height, place / 100.0), Strength.Of(Plate, whole, window: 1).Load, 1e-9);
    }

    [Theory]
    [InlineData(4, 5, 5)]
    [InlineData(4, 9, 4)]
    [InlineData(8, 9, 9)]
    public void A_last_point_stands_alone_only_if_it_leaves_the_trend(double growth, double last, double used)
    {
        var data = ResistanceData.FromExtension([0, 1, 2, 3, growth], [1, 2, 3, 4, last]);

        ExpectOnBothAxes(Load(used, used == last ? growth : 3), isBound: true, data);
    }

    [Fact]
    public void The_onset_of_a_test_is_no_lone_point()
    {
        var test = Points(0, 7, count: 8, growth => growth == 0 ? 3 : 2);

        ExpectOnBothAxes(Load(3, 0), isBound: false, test.WithFacts(facts => facts with { StartsAtOnset = true }));
    }

    [Fact]
    public void A_lone_point_may_be_a_real_pop_in_so_lowering_it_never_raises_a_strength()
    {
        var zigzag = ResistanceData.FromExtension([0, 1, 2, 3, 4, 6, 30], [1, 2, 4, 3, 6, 9, 9]);
        var oneSpike = Points(0, 18, count: 19, growth => growth == 2 ? 4 : 1 + 0.5 * Math.Min(growth, 16));

        Assert.InRange(Strength.Of(Plate, zigzag).Load / Load(4, 2), 0.5, 1 + 1e-9);
        ExpectOnBothAxes(Load(4, 2), isBound: true, oneSpike);
    }

    [Theory]
    [InlineData(1.02, false)]
    [InlineData(1.13, true)]
    public void A_gap_has_the_lower_of_its_ends(double rise, bool isBound)
    {
        var data = Points(0, 6, count: 301, growth => growth < 3 ? 2 + 0.1 * Math.Min(growth, 1) : 2.1 * rise);

        ExpectOnBothAxes(Load(2.1, 1), isBound, data.Where(point => point.Crack is < 1.01 or > 4.99));
    }

    [Fact]
    public void A_gap_that_another_test_has_measured_is_none()
    {
        var whole = Points(0, 100, count: 201, growth => 2 + 0.2 * Math.Min(growth, 30));
        var jumped = whole.Where(point => point.Crack is <= 5 or >= 30);

        ExpectOnBothAxes(Load(8, 30), isBound: false, ResistanceData.Merge(whole.WithSource("a"), jumped.WithSource("b")));
    }

    [Theory]
    [InlineData(1.01, false)]
    [InlineData(1.4, true)]
    public void Tests_that_are_carried_on_rise_no_higher_than_was_measured(double tougher, bool isBound)
    {
        ResistanceData Test(string name, double to, double factor) =>
            Points(0, to, count: 9, growth => factor * (2 + Math.Min(growth, 10))).WithSource(name);

        var data = ResistanceData.Merge(Test("a", 2, tougher), Test("b", 2, tougher), Test("c", 40, 1));

        ExpectOnBothAxes(Load(12, 10), isBound, data);
        Expect.Close(12, data.Smoothed().Max(point => point.Resistance), 1e-9);
    }

    [Theory]
    [InlineData(0.01, false)]
    [InlineData(0.025, true)]
    public void Few_noisy_points_are_lowered_where_the_load_scatters_by_over_one_and_a_half_percent(double noise, bool isBound)
    {
        var data = Points(0, 16, count: 17, growth => 2 + (growth % 2 == 0 ? 2 : -2) * noise);

        var strength = Strength.Of(Plate, data);

        Assert.Equal((isBound, isBound), (strength.IsLowerBound, strength.Load < Load(2, 0)));
        Assert.InRange(strength.Load / Load(2, 0), 0.9, 1.005);
    }

    [Theory]
    [InlineData(0.9, 4, false)]
    [InlineData(0.7, 4, true)]
    [InlineData(0.7, 1, true)]
    public void A_weak_patch_is_kept_from_fifteen_percent_and_from_one_point_on(double height, int points, bool isKept)
    {
        static double Law(double growth) => 2 + 2 * Math.Min(growth, 1);
        bool IsPatch(double growth) => growth > 0.405 && growth < 0.405 + points / 100.0;
        var data = Points(0, 2, count: 201, growth => Law(growth) * (IsPatch(growth) ? height : 1));

        var strength = Strength.Of(Plate, data);

        Expect.Close(isKept ? Load(Law(0.4), 0.4) : Load(4, 1), strength.Load, 0.02);
        Assert.Equal(isKept, strength.IsLowerBound);
        Assert.Equal(isKept && points >= 3, Strength.Of(Plate, data, window: 21).IsLowerBound);
        Assert.Equal(isKept && points >= 3, Strength.Of(Plate, data.Smoothed()).IsLowerBound);
    }

    [Theory]
    [InlineData(50, 0.015, false)]
    [InlineData(50, 0.066, true)]
    [InlineData(99, 0.5, false)]
    [InlineData(97, 0.5, true)]
    public void A_curve_by_crack_length_is_also_read_from_its_start_if_the_crack_starts_well_into_its_rise(
        double start,
        double rise,
        bool isBound
    )
    {
        var data = ResistanceData.From([start, 100, start + 100], [5, 5 * (1 + rise), 5 * (1 + rise)]);
        var fromItsStart = Math.Max(Load(5, 0), Load(5 * (1 + rise), 100 - start));

        var (strength, placed) = (Strength.Of(Plate, data), Strength.Of(Plate, data.ToLength(0)));

        Expect.Close(isBound ? fromItsStart : Load(5 * (1 + rise), 0), strength.Load, 1e-9);
        Expect.Close(Load(5 * (1 + rise), 0), placed.Load, 1e-9);
        Assert.Equal((isBound, false), (strength.IsLowerBound, placed.IsLowerBound));
    }

    [Theory]
    [InlineData(30, 15, true)]
    [InlineData(100, 40, false)]
    [InlineData(850, 40, false)]
    public void Another_ligament_gets_no_rise_from_the_far_half_of_the_tests(double ligament, double growth, bool isBound)
    {
        var data = Points(0, 80, count: 9, each => 2 + Math.Min(each, 40)).WithLigament(ligament);

        var strength = Strength.Of(Plate, data);

        Expect.Close(Load(2 + growth, growth), strength.Load, 1e-9);
        Assert.Equal(isBound, strength.IsLowerBound);
        Expect.Close(Load(42, 40), Strength.Of(Plate, data.WithCrackKind(CrackKind.Physical)).Load, 1e-9);
    }

    [Theory]
    [InlineData(850, 40)]
    [InlineData(800, 10)]
    public void Nor_from_beyond_the_tests_own_peak_unless_it_is_within_a_tenth_of_its_size(double ligament, double growth)
    {
        var data = Points(0, 80, count: 9, each => 2 + Math.Min(each, 40))
            .WithFacts(facts => facts with { Ligament = ligament, GrowthAtPeak = 10 });

        Expect.Close(Load(2 + growth, growth), Strength.Of(Plate, data).Load, 1e-9);
    }

    [Theory]
    [InlineData(9000, false)]
    [InlineData(11_000, true)]
    public void A_resistance_above_that_of_any_material_is_doubted(double resistance, bool isDoubted)
    {
        // A few points at the start do not decide it.
        var data = Points(0, 1, count: 200, growth => growth < 0.05 ? 1 : resistance).WithSource("coupon");

        Assert.Equal(isDoubted ? ["coupon"] : [], data.Doubts.Select(doubt => doubt.Subject));
    }

    private static double Load(double resistance, double growth) => Math.Sqrt(70_000 * resistance / (Math.PI * (Crack + growth)));

    private static ResistanceData Points(double from, double to, int count, Func<double, double> resistance)
    {
        var growths = MathNet.Numerics.Generate.LinearSpaced(count, from, to);
        return ResistanceData.FromExtension(growths, growths.Select(resistance));
    }

    /// <summary>By extension and by length, and at loads far above and below 1 N.</summary>
    private static void ExpectOnBothAxes(double load, bool isBound, ResistanceData data)
    {
        var byGrowth = Strength.Of(Plate, data);
        var byLength = Strength.Of(Plate, data.Scale(resistanceFactor: 1e-4).ToLength(Crack));

        Expect.Close(load, byGrowth.Load, 1e-6);
        Expect.Close(load / 100, byLength.Load, 1e-6);
        Assert.Equal((isBound, isBound), (byGrowth.IsLowerBound, byLength.IsLowerBound));
    }
}
