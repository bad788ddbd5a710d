namespace DDFracture.Core.Tests;

/// <summary>The simulated compact test, whose J is 80·√Δa, with a pop-in or without its first unloadings.</summary>
public class FlawedUnloadingTests
{
    private const double TrueToughness = 41.4;

    private static readonly TensileData Alloy = TensileData.FromStrengths(282.4, 329.6, 69_000);
    private static readonly Specimen Compact = Specimen.CompactTension(69_000, 25, 50, planeStrainPoisson: 0.33);
    private static readonly UnloadingTest Whole = Reduce(Samples.CompactTest());

    [Theory]
    [InlineData(76)] // before J_Q
    [InlineData(126)]
    [InlineData(128)] // as an unloading starts
    [InlineData(206)]
    public void The_points_end_at_the_J_of_a_pop_in_and_any_part_fails_there(int row)
    {
        var test = Reduce(Samples.CompactTest((at, opening, load) => (opening, at > row ? 0.9 * load : load)));
        var openings = Whole.Points.Column(point => point.Opening);
        var reached = Samples.CompactTest().Readings.Take(row + 1).Max(reading => reading.Opening);
        var jump = new Polyline(openings, Whole.Points.Column(point => point.J)).At(reached);
        var last = test.Data[test.Data.Count - 1];
        var panel = new Setup(Specimen.MiddleTension(69_000, 25, 1000, 3000), 100).WithTensile(Alloy);

        var strength = Strength.Of(panel, test.Data);
        var ofFlaw = FlawStrength.Of(Flaw.Surface(10, 30, thickness: 40, width: 400).WithTensile(Alloy), test.Data);

        Expect.Close(jump, last.Resistance, 0.02);
        Expect.Close(Math.Min(jump, Whole.InitiationToughness), test.InitiationToughness, 0.02);
        Expect.Close(panel.CriticalLoad(100 + last.Crack, last.Resistance), strength.Load, 1e-6);
        Assert.Equal((false, false), (test.IsValid, strength.IsLowerBound));

        // Past yield, it is the two strengths that make a bound.
        Assert.Equal(ofFlaw.YieldRatio >= 1, ofFlaw.IsLowerBound);
    }

    [Theory]
    [InlineData(70)]
    [InlineData(90)]
    [InlineData(110)]
    public void Growth_before_a_late_first_unloading_is_found_from_the_elastic_loading(int row)
    {
        var test = Reduce(UnloadedFrom(row));

        Expect.Close(TrueToughness, test.InitiationToughness, 0.05);
        Assert.Equal(Whole.Points[^1].Extension, test.Points[^1].Extension, tolerance: 0.02);
        Assert.True(test.Data[0].Resistance < 0.4 * TrueToughness);
        Assert.False(test.IsValid);
    }

    [Fact]
    public void A_late_first_unloading_with_no_elastic_loading_is_refused() =>
        Expect.Refusal<ArgumentException>(
            () => Reduce(Samples.CompactTest((at, opening, load) => at is 0 or > 160 ? (opening, load) : null)),
            "WithElasticRange"
        );

    [Fact]
    public void The_implied_modulus_shows_a_wrong_thickness()
    {
        var record = Samples.CompactTest().WithInitialCrack(26);

        var right = Reduction.FromSecant(record, Compact, Alloy);
        var thin = Reduction.FromSecant(record, Specimen.CompactTension(69_000, 24, 50, 0.33), Alloy);

        Expect.Close(69_000 / (1 - 0.33 * 0.33), right.Modulus, 0.02);
        Expect.Close(right.Modulus * 25 / 24, thin.Modulus, 1e-9);
        Expect.Mentions(thin.ToString(), $"{thin.Modulus:F0}");
        Expect.Mentions(Whole.ToString(), $"{Whole.Modulus:F0}", "precrack");
    }

    private static UnloadingTest Reduce(TestRecord record) =>
        Reduction.FromUnloadings(record.WithInitialCrack(26), Compact, Alloy);

    private static TestRecord UnloadedFrom(int row)
    {
        var furthest = -1.0;
        return Samples.CompactTest((at, opening, load) => opening > furthest || at > row ? (furthest = opening, load) : null);
    }
}
