namespace DDFracture.Core.Tests;

public class SmoothingTests
{
    [Theory]
    [InlineData(9, 1)]
    [InlineData(200, 21)]
    [InlineData(8000, 401)]
    public void The_default_window_is_the_odd_number_near_its_rule(int count, int window) =>
        Assert.Equal(window, MedianSmoothing.DefaultWindow(count));

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.05)]
    [InlineData(0.005)]
    public void Smoothing_does_not_depend_on_the_units_or_the_origins(double noise)
    {
        var data = Material.FromFunction(crack => 0.1 + Math.Pow(crack, 0.2)).Sample(200, 0, 1, noise, seed: 1);
        var moved = ResistanceData.From(data.Select(p => 64 + 1024 * p.Crack), data.Select(p => 4096 + 256 * p.Resistance));

        Assert.All(data.Smoothed().Zip(moved.Smoothed()), pair =>
            Expect.Close(pair.First.Resistance, (pair.Second.Resistance - 4096) / 256, 1e-9)
        );
    }

    [Fact]
    public void Points_at_one_crack_become_their_median()
    {
        var smooth = ResistanceData.From([1, 2, 2, 2, 3], [1, 4, 2, 9, 5]).Smoothed(window: 1);

        Assert.Equal([(1, 1), (2, 4), (3, 5)], smooth.Select(point => (point.Crack, point.Resistance)));
    }

    [Fact]
    public void Points_at_one_crack_are_sorted_by_their_resistance() =>
        Assert.Equal([1, 2, 3, 9], ResistanceData.From([1, 2, 2, 3], [1, 3, 2, 9]).Select(point => point.Resistance));

    [Fact]
    public void The_energy_before_the_first_point_goes_by_its_resistance() =>
        Assert.Equal([6, 14], ResistanceData.From([2, 4], [3, 5]).Columns.IntegratedEnergies());

    [Fact]
    public void The_noise_of_a_zigzag_does_not_count_its_trend()
    {
        double[] cracks = [1, 2, 3, 4, 5, 6];
        var zigzag = ResistanceData.From(cracks, cracks.Select(crack => crack * (crack % 2 == 0 ? 1.001 : 0.999)));

        Expect.Close(0.002 / Math.Sqrt(1.09), zigzag.Columns.Noise(), 1e-3);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 5)]
    [InlineData(50, 11)]
    [InlineData(96, 7)]
    public void The_noise_of_a_median_goes_by_the_points_in_its_window(int place, int points)
    {
        var test = Zigzag("one", from: 0);
        var ofMedian = points == 1 ? 1 : 1.253 / Math.Sqrt(points);

        Expect.Close(ofMedian * test.Columns.Noise(), new CurveNoise(test, test.Columns, window: null).At(place), 1e-12);
    }

    [Fact]
    public void The_noise_of_replicates_goes_by_those_that_cover_a_place()
    {
        var tests = ResistanceData.Merge(Zigzag("a", 0), Zigzag("b", 0), Zigzag("c", 0), Zigzag("d", 60), Zigzag("e", -60));
        var alone = Zigzag("a", 0).Columns.Noise() * 1.253 / Math.Sqrt(11);

        Expect.Close(alone * 1.253 / Math.Sqrt(3), new CurveNoise(tests, tests.Columns, window: null).At(50), 1e-9);
    }

    [Fact]
    public void A_test_that_starts_late_is_carried_back_at_its_ratio_to_the_others()
    {
        var early = ResistanceData.From([100, 110, 120, 130], [1, 2, 4, 8]).Columns;
        var late = ResistanceData.From([120, 130], [12, 24]).Columns;

        Assert.Equal([3, 6, 12, 24], Replicates.Overlapping([early, late]).Votes[1]);
    }

    [Theory]
    [InlineData(3, 3000, 9000)]
    [InlineData(10, 2000, 6667)]
    [InlineData(10, 400, 4000)]
    public void Many_tests_share_four_places_for_each_point_of_one(int tests, int points, int places)
    {
        PointColumns Test(int number) =>
            ResistanceData
                .From(Enumerable.Range(0, points).Select(i => i + 0.01 * number), Enumerable.Repeat(1.0, points))
                .Columns;

        var aligned = Replicates.Overlapping([.. Enumerable.Range(0, tests).Select(Test)]);

        Assert.InRange(aligned.Cracks.Length, places, places + 2 * tests);
    }

    [Fact]
    public void What_data_remember_is_scaled_and_filtered_with_them()
    {
        var data = Samples
            .Flat(1, growth: 10)
            .WithFacts(facts => facts with { Ligament = 30, RiseAtRun = 0.5, StartsAtOnset = true });

        Assert.Equal((120, 0.125), (data.Scale(4).SharedFacts.Ligament, data.Scale(4).SharedFacts.RiseAtRun));
        Assert.True(data.Where(point => point.Crack < 5).SharedFacts.StartsAtOnset);
        Assert.False(data.Where(point => point.Crack > 5).SharedFacts.StartsAtOnset);
    }

    [Fact]
    public void What_two_tests_share_is_what_holds_for_both()
    {
        var one = new SourceFacts
        {
            StartsAtOnset = true,
            RiseAtRun = 1,
            ModeMix = new(0.5, 0.5),
        };

        var both = SourceFacts.Common(one, new() { RiseAtRun = 2, ModeMix = new(0.52, 0.52) });

        Assert.Equal(new SourceFacts { RiseAtRun = 2, ModeMix = new(0.5, 0.52) }, both);
    }

    [Fact]
    public void The_measured_onset_is_never_smoothed_away()
    {
        var data = ResistanceData.FromExtension(
            Enumerable.Range(0, 100).Select(i => 0.1 * i),
            Enumerable.Range(0, 100).Select(i => i == 0 ? 0.2 : 1)
        );

        Assert.Equal(1, data.Smoothed()[0].Resistance);
        Assert.Equal(0.2, data.WithFacts(facts => facts with { StartsAtOnset = true }).Smoothed()[0].Resistance);
    }

    private static ResistanceData Zigzag(string name, int from)
    {
        var places = Enumerable.Range(from, 100).ToList();
        return ResistanceData
            .FromExtension(places.Select(place => (double)place), places.Select(place => place % 2 == 0 ? 1.01 : 0.99))
            .WithSource(name);
    }
}
