namespace DDFracture.Core.Tests;

/// <summary>Each doubt about resistance data, on both sides of its limit. The plate's load goes as √(G_R / a).</summary>
public class DataLimitTests
{
    private static readonly Setup Plate = new(PowerLaw.Plate, initialCrack: 100);

    [Theory]
    [InlineData(0.4, false)]
    [InlineData(0.6, true)]
    public void Data_start_late_from_a_twentieth_of_their_range_on(double gap, bool isLate) =>
        ExpectOnBothAxes(isLate, "late-onset", Points(from: gap, to: 10 + gap, count: 11, _ => 2));

    [Theory]
    [InlineData(5, false)]
    [InlineData(7, true)]
    public void A_peak_before_the_data_counts_from_three_percent_on(double gap, bool isDoubted) =>
        ExpectOnBothAxes(isDoubted, "peak-before-data", Points(from: gap, to: 300, count: 11, _ => 2));

    [Theory]
    [InlineData(1.1, 3, false)]
    [InlineData(1.2, 3, true)]
    [InlineData(1.2, 0, true)]
    [InlineData(1.2, 7, true)]
    public void A_lone_point_that_carries_the_peak_counts_from_fifteen_percent_on(double height, int place, bool isDoubted) =>
        ExpectOnBothAxes(isDoubted, "lone-peak", Points(0, 0.875, count: 8, growth => growth == place / 8.0 ? 2 * height : 2));

    [Fact]
    public void A_lone_point_may_be_the_only_one_ahead_of_the_crack()
    {
        var data = ResistanceData.From([40, 50, 60, 110], [1, 2, 1, 4]);

        Expect.Mentions(Expect.Doubted(Strength.Of(Plate, data), "lone-peak").Message, "No other lies ahead");
    }

    [Fact]
    public void The_onset_of_a_test_is_no_lone_point()
    {
        var test = Points(0, 0.875, count: 8, growth => growth == 0 ? 3 : 2);

        ExpectOnBothAxes(false, "lone-peak", test.WithFacts(facts => facts with { StartsAtOnset = true }));
    }

    [Theory]
    [InlineData(1.08, false)]
    [InlineData(1.13, true)]
    public void A_peak_in_a_gap_counts_from_three_percent_on(double rise, bool isDoubted)
    {
        var data = Points(0, 6, count: 301, growth => growth < 3 ? 2 : 2 * rise).Where(point => point.Crack is < 1.01 or > 4.99);

        ExpectOnBothAxes(isDoubted, "peak-in-gap", data);
    }

    [Theory]
    [InlineData(1.04, false)]
    [InlineData(1.09, true)]
    public void Tests_that_are_carried_on_count_where_they_raise_the_load_by_three_percent(double tougher, bool isDoubted)
    {
        ResistanceData Test(string name, double to, double factor) =>
            Points(0, to, count: 9, growth => factor * (2 + growth)).WithSource(name);

        var data = ResistanceData.Merge(Test("a", 2, tougher), Test("b", 2, tougher), Test("c", 10, 1));

        ExpectOnBothAxes(isDoubted, "tests-carried-on", data);
        Expect.DoubtedIf(isDoubted, data.Smoothed(), "tests-carried-on");
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(41, false)]
    public void Tests_that_are_carried_on_above_every_point_count_after_the_peak_too(int count, bool isDoubted)
    {
        static double Law(double growth) => 1 + Math.Min(growth / 20, 0.25);
        var (sparse, dense) = (Points(0, 40, count, Law).WithSource("long"), Points(0, 5, count: 6, Law));
        var data = ResistanceData.Merge(sparse, dense.WithSource("a"), dense.WithSource("b"));

        var run = Solver.FirstArrest(data).Run(new(Samples.Dcb, 10), Loading.Ramp(7, 0.1));

        Assert.InRange(run.Final.Crack, 35, 50);
        Assert.Equal(isDoubted, run.Warnings.Any(warning => warning.Contains("No test measured more", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0.01, false)]
    [InlineData(0.025, true)]
    public void Few_noisy_points_count_where_the_load_scatters_by_over_one_and_a_half_percent(double noise, bool isDoubted) =>
        ExpectOnBothAxes(isDoubted, "noisy-points", Points(0, 8, count: 9, growth => 2 + (growth % 2 == 0 ? -2 : 2) * noise));

    [Theory]
    [InlineData(0.9, 0, null)]
    [InlineData(0.7, 0, Risk.Either)]
    [InlineData(1.3, 0, Risk.Either)]
    [InlineData(0.7, 50, null)]
    public void An_erased_patch_counts_from_fifteen_percent_on_where_the_crack_passes(double height, double beyond, Risk? risk)
    {
        var data = Points(0, 100, count: 201, growth => growth - beyond is >= 5 and <= 6.5 ? height : 1);

        var run = Solver.FirstArrest(data).Run(new(Samples.Dcb, 40), Loading.Ramp(8, 0.1));

        Assert.InRange(run.Final.Crack, 50, 80);
        Assert.Equal(risk, run.Doubts.SingleOrDefault(doubt => doubt.Code == "smoothing-erased")?.Risk);
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(0.8, true)]
    [InlineData(1.3, false)]
    public void A_smoothed_curve_tells_of_a_weak_patch_that_it_lost(double height, bool isDoubted)
    {
        var data = Points(0, 100, count: 201, growth => growth is >= 45 and <= 46.5 ? height : 1);

        Expect.DoubtedIf(isDoubted, data.Smoothed(), "smoothing-erased");
        Assert.DoesNotContain("more such", string.Concat(data.Smoothed().Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(50, 0.05, false)]
    [InlineData(50, 0.066, true)]
    [InlineData(99, 0.5, false)]
    [InlineData(97, 0.5, true)]
    public void A_curve_by_crack_length_is_misplaced_if_the_crack_starts_well_into_its_rise(
        double start,
        double rise,
        bool isDoubted
    )
    {
        var data = ResistanceData.From([start, 100, start + 100], [5, 5 * (1 + rise), 5 * (1 + rise)]);

        Expect.DoubtedIf(isDoubted, Strength.Of(Plate, data), "misplaced-curve");
    }

    [Theory]
    [InlineData(0.3, Risk.Unsafe, "A thicker part")]
    [InlineData(3, Risk.Either, "A thinner part")]
    public void Data_from_a_thinner_test_are_unsafe(double thickness, Risk risk, string effect)
    {
        var doubt = Expect.Doubted(Strength.Of(Plate, Samples.Flat(2, 10).WithThickness(thickness)), "other-thickness");

        Assert.Equal(risk, doubt.Risk);
        Expect.Mentions(doubt.Message, effect);
    }

    [Fact]
    public void Data_from_more_sliding_are_unsafe()
    {
        var strength = Strength.Of(new(Samples.Dcb, 40), Samples.Flat(2, 10).WithModeMix(0.5));

        Assert.Equal(Risk.Unsafe, Expect.Doubted(strength, "other-mode-mix").Risk);
    }

    [Theory]
    [InlineData(104, 106, "The loads after the peak rest")]
    [InlineData(106, 106, "The peak load rests")]
    [InlineData(104, 104, null)]
    public void Growth_in_the_far_half_of_a_tests_ligament_is_doubted(double peakCrack, double reached, string? words)
    {
        var transfer = new Transfer(Samples.Flat(2, 9).WithLigament(10).Tests, CrackSite.Of(Plate, reached));

        var doubt = transfer.BackFace(Plate.Ligament, reached - Plate.InitialCrack, peakCrack - Plate.InitialCrack);

        Assert.Equal(words is not null, doubt is not null);
        Expect.Mentions(doubt?.Message ?? "", words ?? "");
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

    private static ResistanceData Points(double from, double to, int count, Func<double, double> resistance)
    {
        var growths = MathNet.Numerics.Generate.LinearSpaced(count, from, to);
        return ResistanceData.FromExtension(growths, growths.Select(resistance));
    }

    /// <summary>By extension and by length, and at loads far above and below 1 N.</summary>
    private static void ExpectOnBothAxes(bool isDoubted, string code, ResistanceData data)
    {
        Expect.DoubtedIf(isDoubted, Strength.Of(Plate, data.Scale(resistanceFactor: 100)), code);
        Expect.DoubtedIf(isDoubted, Strength.Of(Plate, data.Scale(resistanceFactor: 1e-5).ToLength(100)), code);
    }
}
