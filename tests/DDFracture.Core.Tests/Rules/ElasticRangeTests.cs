namespace DDFracture.Core.Tests;

public class ElasticRangeTests
{
    private const double Compliance = 0.01;
    private const double Noise = 1e-3;

    // Those of sixteen loads from 20 to 50 N, with residuals of one size.
    private static readonly double Scatter = Noise * Math.Sqrt(16.0 / 14);
    private static readonly double Spread = Math.Sqrt(1360);

    public static TheoryData<double, double> Units =>
        new()
        {
            { 1, 1 },
            { 1e-4, 1e3 },
            { 1e4, 1e-3 },
            { 1e-4, 1e-4 },
        };

    [Theory]
    [InlineData(0.95, true)]
    [InlineData(1.05, false)]
    public void A_line_goes_through_the_origin_if_it_misses_it_by_under_three_and_a_half_errors(double share, bool goesThrough)
    {
        var toe = share * ErrorAt(load: 0);

        Expect.Close(Compliance + (goesThrough ? toe / 35 : 0), Noisy(toe).Compliance, 1e-9);
    }

    [Fact]
    public void The_uncertainty_is_that_of_the_mean_or_with_a_toe_that_of_the_slope()
    {
        Expect.Close(ErrorAt(load: 35) / (35 * Compliance), Noisy(toe: 0).Uncertainty, 1e-9);
        Expect.Close(3.5 * Scatter / Spread / Compliance, Noisy(toe: 0.1).Uncertainty, 1e-9);
    }

    [Theory]
    [InlineData(0.97, false)]
    [InlineData(1.03, true)]
    public void A_row_has_left_the_line_beyond_its_own_scatter_and_the_lines_error(double share, bool hasLeft)
    {
        // At twice the mean load, a row's scatter counts twice.
        var own = 2 * 3.5 * Scatter;

        Assert.Equal(hasLeft, Noisy(toe: 0).IsLeftBy(70 * Compliance + share * (own + 2 * ErrorAt(35)), load: 70));
        Assert.Equal(hasLeft, Noisy(toe: 0.1).IsLeftBy(0.1 + 70 * Compliance + share * (own + ErrorAt(70)), load: 70));
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void A_straight_record_keeps_the_usual_range_whatever_its_noise(double newton, double millimetre)
    {
        var ranges = Enumerable.Range(0, 20).Select(seed => Found(load => load, noise: 0.1, newton, millimetre, seed));

        Assert.All(ranges, range => Assert.Equal([20, 50], Ends(range, newton)));
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void A_record_that_softens_in_the_usual_range_gets_the_highest_straight_one(double newton, double millimetre)
    {
        static double Softening(double load) => load + 0.3 * Math.Max(0, load - 38);

        Assert.Equal([14.5, 36], Ends(Found(Softening, noise: 0, newton, millimetre), newton));
        Assert.Equal([14.5, 36], Ends(Found(Softening, noise: 0.02, newton, millimetre), newton));
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void Steady_growth_does_not_pass_for_the_elastic_range(double newton, double millimetre)
    {
        var range = Found(load => load + 0.3 * Math.Max(0, load - 15), noise: 0.005, newton, millimetre);

        Expect.Close(millimetre / newton, range.Compliance, 0.002);
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void A_bow_that_hardly_changes_the_slope_counts_only_in_exact_data(double newton, double millimetre)
    {
        static double Bowed(double load) => load + 0.003 * Math.Max(0, load - 38);

        Assert.Equal([14.5, 36], Ends(Found(Bowed, noise: 0, newton, millimetre), newton));
        Assert.Equal([20, 50], Ends(Found(Bowed, noise: 5e-4, newton, millimetre), newton));
    }

    [Theory]
    [InlineData(0, 1e-3, true)]
    [InlineData(1, 1e3, true)]
    [InlineData(3, 1e-3, false)]
    public void Three_rows_will_do_if_they_point_at_the_origin(double toe, double millimetre, bool areEnough)
    {
        double[] loads = [30, 60, 90, 100];

        var range = ElasticRange.Find([.. loads.Select(load => new Reading(0, millimetre * (toe + load), load))], peak: 100);

        Assert.Equal(areEnough, range is not null);
    }

    [Theory]
    [InlineData(0.2, true)]
    [InlineData(2, false)]
    public void Three_rows_are_refused_if_they_bend(double bend, bool areStraight)
    {
        Reading[] rows = [new(0, 30, 30), new(0, 60 - bend, 60), new(0, 90, 90), new(0, 120, 100)];

        Assert.Equal(areStraight, ElasticRange.Find(rows, peak: 100) is not null);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0.9, false)]
    public void A_known_compliance_finds_the_lower_range_that_has_it(double expected, bool isFound)
    {
        var rows = Rows(load => load + 0.3 * Math.Max(0, load - 15), noise: 0.01, newton: 1, millimetre: 1, seed: 0);

        var lower = ElasticRange.Between(rows, 20, 50)!.BelowWith(expected, rows, peak: 100);

        Assert.Equal(isFound, lower is not null);
        Assert.Null(ElasticRange.Between(rows, 5, 15)!.BelowWith(expected, rows, peak: 100));
    }

    private static double ErrorAt(double load) => 3.5 * Scatter * Math.Sqrt(1.0 / 16 + Math.Pow((load - 35) / Spread, 2));

    /// <summary>Residuals of +, −, −, + neither lift nor tilt the line.</summary>
    private static ElasticRange Noisy(double toe)
    {
        var rows = Enumerable
            .Range(0, 16)
            .Select(i => new Reading(i, toe + Compliance * (20 + 2 * i) + (i % 4 is 0 or 3 ? Noise : -Noise), 20 + 2 * i));
        return ElasticRange.Between([.. rows], 20, 50)!;
    }

    private static ElasticRange Found(
        Func<double, double> opening,
        double noise,
        double newton,
        double millimetre,
        int seed = 0
    ) => ElasticRange.Find(Rows(opening, noise, newton, millimetre, seed), peak: 100.003 * newton)!;

    private static Reading[] Rows(Func<double, double> opening, double noise, double newton, double millimetre, int seed)
    {
        var random = new Random(seed);
        var loads = Enumerable.Range(0, 200).Select(i => 0.5 * i + 0.001);
        return
        [
            .. loads.Select(load => new Reading(
                0,
                millimetre * (opening(load) + noise * (2 * random.NextDouble() - 1)),
                newton * load
            )),
        ];
    }

    private static double[] Ends(ElasticRange range, double newton) =>
        [Math.Round(range.Rows[0].Load / newton, 1), Math.Round(range.Rows[^1].Load / newton, 1)];
}
