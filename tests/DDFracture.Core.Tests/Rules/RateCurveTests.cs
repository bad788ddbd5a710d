namespace DDFracture.Core.Tests;

/// <summary>How rates are grouped by their ratio, and how curves of them are combined.</summary>
public class RateCurveTests
{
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

    [Theory]
    [InlineData(0.05, 1.1, true)]
    [InlineData(0.05, 1.02, false)]
    [InlineData(0.05, 0.5, false)]
    [InlineData(0.2, 1.6, false)]
    public void A_short_test_is_left_out_if_it_is_slower_than_all_the_others(double share, double slower, bool isLeftOut)
    {
        RateData Points(string name, double width, double factor) =>
            RateData
                .FromPoints([10, 10 * Math.Exp(width)], [1e-6 / factor, 1e-6 * Math.Exp(3 * width) / factor], 0)
                .WithSource(name);

        var merged = RateData.Merge(Points("a", 4, 1), Points("b", 4, 1), Points("short", 4 * share, slower));

        Expect.Close(1e-6 * 27 / (isLeftOut ? 1 : (2 + slower) / 3), merged.Rate(30), 1e-3);
        Assert.Equal(isLeftOut, merged.Doubts.Notes().Count == 1);
    }

    [Fact]
    public void Tests_of_different_shapes_are_compared_by_their_lives_under_a_constant_stress()
    {
        // From 1 to 4, ∫ x⁻²·d(x²) = 2·ln 4 and ∫ x⁻³·d(x²) = 1.5.
        var top = Math.Log(4);

        var shape = new CommonShape([new([0, top], [0, 2 * top]), new([0, top], [0, 3 * top])], new(0, top));

        Expect.Close(2 * top / 1.5, shape.Factors[0] / shape.Factors[1], 1e-4);
    }
}
