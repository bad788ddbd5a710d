namespace DDFracture.Core.Tests;

public class NumericsTests
{
    [Fact]
    public void A_polyline_is_integrated_between_any_two_places() =>
        Expect.Close(1.75 + 5 + 1, new Polyline([0, 1, 3, 4], [2, 4, 1, 5]).Integral(0.5, 3.5), 1e-14);

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(10, 2.154434690031884)]
    [InlineData(30, 3)]
    public void An_inverse_stays_inside_its_range(double cube, double root) =>
        Expect.Close(root, new MonotoneInverse(x => x * x * x, from: 1, to: 3).At(cube), 1e-12);

    [Theory]
    [InlineData(0, 5, 0)]
    [InlineData(8, 0.001, 2)]
    [InlineData(8, 1000, 2)]
    [InlineData(8, double.PositiveInfinity, double.PositiveInfinity)]
    public void A_rising_function_is_inverted_from_any_guess(double cube, double guess, double root) =>
        Assert.Equal(root, Rising.Inverse(x => x * x * x, cube, guess), 10);

    [Fact]
    public void A_resistance_with_steps_is_integrated_piece_by_piece()
    {
        // The thin layer would fall between the points of any rule that did not know of it.
        var layered = Material.FromFunction(crack => crack is > 3.3 and < 3.301 ? 1001 : 1, interfaces: [3.3, 3.301, 20]);

        Expect.Close(10 + 1, layered.Energy(10), 1e-8);
        Expect.Close(2, layered.EnergyBetween(4, 6), 1e-12);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void A_square_root_is_integrated_to_round_off_in_any_unit(double unit) =>
        Expect.Close(18 * unit * unit, Material.FromFunction(crack => Math.Sqrt(unit * crack)).Energy(9 * unit), 1e-10);

    [Fact]
    public void A_smooth_fit_does_not_depend_on_the_origin_or_the_unit_of_its_places()
    {
        double[] xs = [.. Enumerable.Range(0, 40).Select(i => i / 39.0)];
        double[] values = [.. xs.Select((x, i) => (2 + x + Math.Sin(2 * x)) * (1 + (i % 2 == 0 ? 1e-3 : -1e-3)))];

        var fit = SmoothFit.Of(xs, values);
        var moved = SmoothFit.Of(xs.Column(x => 1e45 + 1e40 * x), values);

        Expect.Close(1e-3, fit.Scatter, 0.15);
        Expect.Close(fit.Scatter, moved.Scatter, 1e-6);
    }

    [Fact]
    public void A_curve_through_a_steep_step_never_falls()
    {
        double[] xs = [1, 2, 3, 4, 4.1, 5, 6, 7];
        var curve = new GrowingCurve(xs, [1, 1.001, 1.002, 1.003, 5, 5.001, 5.002, 5.003]);

        var values = MathNet.Numerics.Generate.LinearSpacedMap(601, 1, 7, curve.At);

        Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-12));
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(1.1, true)]
    public void Overlapping_groups_differ_from_four_standard_errors_on(double share, bool differ)
    {
        double[] places = [0.5, 4.5, 9.5, 14.5, 18.5];
        var shift = share * 4 * ScatterOfZigzag * Math.Sqrt(2.0 / places.Length);

        var found = GroupShift.Between(Zigzag(from: 0, count: 20, shift), places.Select(x => (x, 0.3 * x)));

        Assert.Equal(differ ? shift : 0, found, 10);
    }

    [Theory]
    [InlineData(17, 0.7, false)]
    [InlineData(17, 1.4, true)]
    [InlineData(40, 10, false)]
    public void Groups_that_only_meet_are_compared_across_a_short_gap(int gap, double share, bool differ)
    {
        // The nearest quarters span 9 and 19, and the shorter one counts as two points.
        var shift = share * 4 * ScatterOfZigzag;
        var low = Zigzag(from: 100, count: 40, shift).Select(point => point.X < 125 ? (point.X, point.Y - 5) : point).ToList();
        var high = Zigzag(from: 139 + gap, count: 80, 0);

        Assert.Equal(differ ? shift : 0, GroupShift.Between(low, high), 0.2 * shift);
        Assert.Equal(differ ? -shift : 0, GroupShift.Between(high, low), 0.2 * shift);
    }

    /// <summary>Each point misses the chord of its neighbours by twice its own 0.01.</summary>
    private static double ScatterOfZigzag => 0.02 / 0.83;

    private static List<(double X, double Y)> Zigzag(int from, int count, double height) =>
        [.. Enumerable.Range(from, count).Select(x => ((double)x, 0.3 * x + height + (x % 2 == 0 ? 0.01 : -0.01)))];
}
