namespace DDFracture.Core.Tests;

/// <summary>Results on both sides of a threshold that decides them.</summary>
public class ThresholdTests
{
    private static readonly Setup Beam = new(Samples.Dcb, initialCrack: 40);

    [Fact]
    public void Without_a_path_a_peak_that_the_load_has_fallen_from_is_no_lower_bound()
    {
        var run = RunOutOfData(Samples.Flat(resistance: 1, growth: 20));

        Assert.Equal(Outcome.DataExhausted, run.Outcome);
        Assert.True(run.Final.Load < 0.8 * run.PeakLoad);
        Assert.False(run.IsPeakLowerBound);
        Assert.DoesNotContain(run.Doubts, doubt => doubt.Code == "lower-bound");
    }

    [Fact]
    public void Without_a_path_a_load_that_still_rises_when_the_data_end_is_a_lower_bound()
    {
        var growths = MathNet.Numerics.Generate.LinearSpaced(101, 0, 5);
        var run = RunOutOfData(ResistanceData.FromExtension(growths, growths.Select(growth => 1 + growth)));

        Assert.Equal(Outcome.DataExhausted, run.Outcome);
        Assert.Equal(run.PeakLoad, run.Final.Load);
        Assert.True(run.IsPeakLowerBound);
        Expect.Doubted(run, "lower-bound");
    }

    // At 100 N the opening is 4 mm, so a scatter of 0.02 mm widens the margin of 3 % by 2 · 3.5 · 0.02 / 4, to 6.5 %.
    [Theory]
    [InlineData(0, 0.02, false)]
    [InlineData(0, 0.04, true)]
    [InlineData(0.02, 0.02, false)]
    [InlineData(0.02, 0.06, false)]
    [InlineData(0.02, 0.07, true)]
    public void Noise_widens_the_margin_by_which_a_spike_must_stand_out(double scatter, double excess, bool isSpike)
    {
        const double Compliance = 0.04;
        Reading At(double load, double miss) => new(0, Compliance * load + miss, load);
        var elasticRows = Enumerable.Range(0, 400).Select(row => At(20 + 0.075 * row, row % 2 == 0 ? scatter : -scatter));
        var range = ElasticRange.Between([.. elasticRows], low: 20, high: 50)!;
        Reading[] aroundPeak = [At(90, 0), new(0, Compliance * 100 / (1 + excess), 100), At(99, 0)];

        Assert.Equal(isSpike, range.IsSpike(aroundPeak, row: 1));
    }

    [Fact]
    public void Growth_that_is_first_seen_within_four_percent_of_the_crack_gives_the_visual_point()
    {
        var visual = VisualPointIfFirstSeenAt(41.5);

        Expect.Close(Samples.Dcb.CriticalLoad(41.5, resistance: 1), visual.Load, 1e-9);
    }

    [Fact]
    public void Growth_that_is_first_seen_later_gives_no_visual_point() =>
        Assert.Equal(double.NaN, VisualPointIfFirstSeenAt(41.7).Load);

    /// <summary>A run of a solver that takes its steps from first arrest, but has no path of its own.</summary>
    private static History RunOutOfData(ResistanceData data)
    {
        var arrest = Solver.FirstArrest(data).Prepare(Beam);
        var stepsOnly = Solver.FromStep("Steps only", 1, (_, state, opening) => arrest.Step(state, opening));
        return stepsOnly.Run(Beam, Loading.Ramp(40, 0.05));
    }

    private static InitiationPoint VisualPointIfFirstSeenAt(double firstGrown)
    {
        var onset = Samples.Dcb.CriticalLoad(40, resistance: 1);
        var loading = Enumerable.Range(0, 20).Select(row => (Crack: 40.0, Load: onset * row / 20));
        var grown = Enumerable.Range(0, 15).Select(row => firstGrown + 2 * row);
        var rows = loading.Concat(grown.Select(crack => (Crack: crack, Load: Samples.Dcb.CriticalLoad(crack, 1)))).ToList();

        var openings = rows.Select(row => row.Load * Samples.Dcb.Compliance(row.Crack));
        var record = TestRecord.From("test", openings, rows.Select(row => row.Load), rows.Select(row => row.Crack));
        return StandardResults.OfDcb(record, armHeight: 2.7, width: 25).Visual;
    }

    [Fact]
    public void Points_whose_rates_fall_are_pooled_at_their_geometric_mean()
    {
        var curve = RateData.FromPoints([100, 200, 800, 1600], [1e-6, 4e-5, 1e-5, 1e-3], ratio: 0).Levels[0].Mean;

        var pooled = Assert.Single(curve.Nodes, node => Math.Abs(node.Drive - Math.Log(400)) < 1e-9);
        Expect.Close(2e-5, Math.Exp(pooled.Rate), 1e-12);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(50, false)]
    public void A_sliver_of_growth_below_the_rates_is_noted_and_not_doubted(double smallStress, bool isNoted)
    {
        var panel = Specimen.MiddleTension(72_000, 2, 200, 800);
        var rates = RateData.FromPoints([20, 2000], [1e-8, 1e-2], ratio: 0);

        var life = Life.Of(new(panel, 5), rates, Cycling.Spectrum([0, 100, 0, smallStress]).AsStress(), finalCrack: 40);

        Assert.Empty(life.Doubts);
        Assert.Equal(isNoted, $"{life}".Contains("below the rate data", StringComparison.Ordinal));
    }
}
