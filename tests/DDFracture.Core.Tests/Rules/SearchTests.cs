using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

/// <summary>
/// The grids and bounds under the solvers. A loose bound gives no wrong result, so only these tests would see it.
/// </summary>
public class SearchTests
{
    [Theory]
    [InlineData(0.5, 28)]
    [InlineData(16, 20)]
    public void A_grid_steps_by_its_cell_or_by_a_share_of_the_crack(double from, double to)
    {
        var grid = CrackGrid.Between(Dcb.Specimen, from, to);
        double StepAt(double crack) => Math.Min((to - from) / 1024, CrackGrid.LongestStep * crack);

        Assert.Equal([from, from + 1e-3 * StepAt(from)], grid[..2]);
        Assert.Equal([to - 1e-3 * StepAt(to), to], grid[^2..]);
        Assert.All(grid[2..^3].Zip(grid[3..]), step => Expect.Close(StepAt(step.First), step.Second - step.First, 1e-9));
        Assert.InRange((to - grid[^3]) / StepAt(to), 0.5, 1.5);
    }

    [Fact]
    public void A_graded_grid_has_its_least_cells_and_no_long_step()
    {
        var wide = CrackGrid.Graded(Dcb.Specimen, 0.01, 20, leastCells: 8);

        Assert.Equal(101, CrackGrid.Graded(Dcb.Specimen, 10, 10.1, leastCells: 100).Length);
        Assert.All(wide.Zip(wide.Skip(1)), step => Assert.InRange(step.Second / step.First, 1, 1.0041));
    }

    [Fact]
    public void The_turns_of_a_function_are_found_between_its_samples()
    {
        double[] grid = [0, 1, 2, 3, 4, 5, 6];

        var turns = CrackGrid.Turns(Math.Sin, grid, grid.Column(Math.Sin));

        Assert.Equal([0.5, 1.5], turns.Select(turn => Math.Round(turn / Math.PI, 6)));
        Assert.Empty(CrackGrid.Turns(_ => 1, grid, grid.Column(_ => 1)));
    }

    [Fact]
    public void Each_block_knows_exactly_its_least_and_greatest_value()
    {
        double[] values = [.. Enumerable.Range(0, 256).Select(i => (i - 100) * Math.Sin(i))];
        var blocked = new BlockedValues(values, values.Length);

        foreach (var level in new[] { 1, 2, 4, 8 })
        {
            var blocks = values.Chunk(values.Length / level).ToList();
            Assert.Equal(blocks.Select(block => block.Min()), blocked.Min[level..(2 * level)]);
            Assert.Equal(blocks.Select(block => block.Max()), blocked.Max[level..(2 * level)]);
        }
    }

    [Theory]
    [InlineData(40)]
    [InlineData(700)]
    [InlineData(1000)]
    public void With_exact_bounds_a_search_scans_one_leaf(int least)
    {
        var costs = new BlockedValues([.. Enumerable.Range(0, 1024).Select(i => Math.Max(2.0, Math.Abs(i - least - 2)))], 1024);
        var scanned = new List<int>();

        var best = BlockSearch.Minimize(new ExactCost(costs, scanned), first: 5, end: 1024);

        Assert.Equal(least, best.Point);
        Assert.Equal(1 + BlockedValues.LeafSize, scanned.Count);
    }

    [Theory]
    [InlineData(6, 0.3)]
    [InlineData(14, 0.02)]
    [InlineData(16, 0.2)]
    [InlineData(25, 0.06)]
    [InlineData(45, 0.5)]
    public void The_distance_to_the_curve_of_G_is_the_least_over_all_cracks(double crack, double resistance)
    {
        var curve = new ReleaseRateCurve(Taper(3));
        var distance = new CurveDistance(curve, new(Length, Toughness), displacement: 0.2, tip: 3);
        double To(double place) => double.Hypot((place - crack) / Length, (0.04 * curve.At(place) - resistance) / Toughness);

        var places = MathNet.Numerics.Generate.LinearSpaced(6001, 3, Math.Min(63, curve.End));
        var nearest = Extremum.Near(place => -To(place), places, places.Index().MinBy(each => To(each.Item)).Index);

        Expect.Close(To(nearest), distance.To(crack, resistance), 1e-6);
    }

    [Fact]
    public void A_band_holds_the_curve_within_its_radius_and_no_more()
    {
        var curve = new ReleaseRateCurve(Dcb);

        var band = new CurveDistance(curve, new(Length, Toughness), displacement: 0.2, tip: 3).Band(10, 12, radius: 0.1);

        Assert.InRange(band.Min / Dcb.EnergyReleaseRate(0.2, 15), 1 - 1e-7, 1 - 1e-8);
        Assert.InRange(band.Max / Dcb.EnergyReleaseRate(0.2, 7), 1 + 1e-8, 1 + 1e-7);
    }

    [Fact]
    public void Closest_point_with_settings_gives_the_same_run_in_other_units()
    {
        var data = Griffith.Sample(60, noise: 0.05, seed: 3);
        var solver = new ClosestPointSolver(data, toughnessScale: 0.1, lengthScale: 20, tolerance: null, initialResistance: 0.08);

        var converted = solver.InUnits(lengthFactor: 4, resistanceFactor: 8);

        Assert.Equal(new Scales(80, 0.8), converted.ScalesFor(Dcb));
        Assert.Equal(0.64, converted.Prepare(Dcb).Start.Resistance);
    }

    [Theory]
    [InlineData(1e-4, Outcome.UnstablePropagation)]
    [InlineData(10, Outcome.LoadingComplete)]
    public void Closest_point_gives_up_beyond_its_tolerance(double tolerance, Outcome outcome)
    {
        var solver = Solver.ClosestPoint(Griffith.Sample(60, noise: 0.05, seed: 3), tolerance: tolerance);

        Assert.Equal(outcome, solver.Run(Dcb, Steps(120)).Outcome);
    }

    private readonly struct ExactCost(BlockedValues costs, List<int> scanned) : IPointCost
    {
        public double LowerBound(int block, int from, int to, double best) => costs.Min[block];

        public void Scan(int from, int to, ref Best best)
        {
            for (var i = from; i < to; i++)
            {
                scanned.Add(i);
                best.Offer(i, costs.Values[i]);
            }
        }
    }
}
