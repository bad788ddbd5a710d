using MathNet.Numerics.Statistics;

namespace DDFracture.Core.Tests;

public class ResistanceDataTests
{
    private static readonly double[] Places = [.. Enumerable.Range(0, 200).Select(i => 0.5 * i)];

    [Fact]
    public void Points_are_copied_sorted_and_integrated()
    {
        double[] cracks = [4, 2, 4];
        var data = ResistanceData.From(cracks, [5, 1, 3]);
        cracks[0] = 9;

        Assert.Equal([new(2, 1, 2, ""), new(4, 3, 6, ""), new ResistancePoint(4, 5, 6, "")], data);
        Assert.False(data.HasEnergies);
    }

    [Fact]
    public void Filtering_scaling_and_merging_keep_energies_and_sources()
    {
        var first = ResistanceData.FromExtension([1, 3], [1, 2], [10, 20]).WithSource("a");
        var merged = ResistanceData
            .Merge(first, first.Scale(crackFactor: 2, resistanceFactor: 10).WithSource("b"))
            .Where(point => point.Crack > 1);

        Assert.Equal([new(2, 10, 200, "b"), new(3, 2, 20, "a"), new ResistancePoint(6, 20, 400, "b")], merged);
        Assert.Equal(CrackAxis.Extension, merged.Axis);
        Assert.Equal([1, 2], merged.BySource().Select(test => test.Count));
    }

    [Fact]
    public void Extensions_move_with_the_initial_crack()
    {
        var data = ResistanceData.From([1, 10, 12, 40], [1, 1, 1, 1]).ToExtension(10);
        var history = Solver.Consistency(data).Run(PaperCase.Dcb.WithInitialCrack(5), PaperCase.Steps(2));

        Assert.Equal(5, history.Final.Crack);
        Expect.Refusal<InvalidOperationException>(() => data.ToExtension(10), "crack extension already");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(21)]
    [InlineData(61)]
    public void Away_from_the_ends_smoothing_is_a_running_median(int window)
    {
        var random = new Random(window);
        var values = Array.ConvertAll(Places, _ => (double)random.Next(30));
        var smoothed = ResistanceData.From(Places, values).Smoothed(window);

        Assert.All(Enumerable.Range(window / 2, values.Length - window + 1), i =>
            Assert.Equal(values.Skip(i - window / 2).Take(window).Median(), smoothed[i].Resistance)
        );
    }

    [Fact]
    public void Smoothing_leaves_an_exact_steep_curve_and_an_interface_as_they_are()
    {
        var data = ResistanceData.From(Places, Places.Select(crack => crack / (crack + 10) + (crack < 50 ? 0 : 4)));

        Assert.Equal(data, data.Smoothed());
    }

    [Theory]
    [InlineData(-0.7, 0)]
    [InlineData(0.8, 0)]
    [InlineData(-0.7, 0.025)]
    [InlineData(0.8, 0.025)]
    public void Smoothing_keeps_a_start_that_is_much_shorter_than_its_window(double change, double noise)
    {
        var material = Material.FromFunction(crack => 1 + change * Math.Exp(-crack));
        var firsts = Enumerable.Range(0, 21).Select(seed => material.Sample(1000, 0, 60, noise, seed).Smoothed()[0]);

        Assert.InRange(
            firsts.Select(first => Math.Abs(first.Resistance / material.Resistance(first.Crack) - 1)).Median(),
            0,
            noise + 1e-12
        );
    }

    [Fact]
    public void Parts_of_a_test_merge_but_namesakes_do_not()
    {
        var test = ResistanceData.From(Places, Places).WithSource("data");

        Assert.Equal(test, ResistanceData.Merge(test.Where(point => point.Crack > 9), test.Where(point => point.Crack <= 9)));
        Expect.Refusal<ArgumentException>(
            () => ResistanceData.Merge(test, test.Scale(resistanceFactor: 2)),
            "Two tests are named 'data'"
        );
    }

    [Fact]
    public void Smoothing_removes_outliers_even_at_the_ends()
    {
        var data = ResistanceData.From(Places, Places.Select(crack => crack is 0 or 40 or 99.5 ? 3.0 : 1));

        Assert.All(data.Smoothed(), point => Assert.Equal(1, point.Resistance));
    }

    [Fact]
    public void Each_test_weighs_the_same_however_fast_it_was_sampled()
    {
        static ResistanceData Test(double toughness, int count) =>
            ResistanceData
                .From(MathNet.Numerics.Generate.LinearSpaced(count, 0, 30), Enumerable.Repeat(toughness, count))
                .WithSource($"{count}");

        Assert.All(ResistanceData.Merge(Test(1, 20), Test(2, 30), Test(9, 5000)).Smoothed(), point =>
            Assert.Equal(2, point.Resistance)
        );
    }
}
