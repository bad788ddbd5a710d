namespace DDFracture.Core.Tests;

public class MetalRuleTests
{
    private static readonly TensileData Alloy = TensileData.FromStrengths(300, 340, 70_000);
    private static readonly Specimen Compact = Specimen.CompactTension(70_000, thickness: 25, length: 50);

    [Fact]
    public void Past_its_last_point_a_curve_rises_at_its_last_slope() =>
        Expect.Close(0.1 + 100.0 / 400, new Hardening([0, 0.1], [300, 400]).PlasticStrain(500), 1e-12);

    [Fact]
    public void Equal_strengths_still_give_a_rising_curve()
    {
        var stresses = Hardening.OfStrengths(300, 300, 70_000).Stresses;

        Assert.All(stresses.Zip(stresses.Skip(1)), pair => Assert.True(pair.Second > pair.First));
    }

    [Fact]
    public void The_limit_loads_of_shallow_and_of_deep_edge_cracks_are_the_published_ones()
    {
        Expect.Close(0.89, LimitLoads.OneEdge(0.1, isPlaneStrain: false), 1e-12);
        Expect.Close(0.05 * (2 + Math.PI) * 2 / Math.Sqrt(3), LimitLoads.BothEdges(0.95, isPlaneStrain: true), 1e-12);
    }

    [Theory]
    [InlineData(450, 0.015, true)]
    [InlineData(305, 0.015, false)]
    [InlineData(450, 0.15, true)]
    [InlineData(450, 0.007, false)]
    public void A_plateau_needs_a_point_on_it_and_a_later_rise(double ultimate, double levelTo, bool hasPlateau)
    {
        double[] stresses = [0, 150, 300, 300, 300.1, ultimate];
        double[] plastic = [0, 0, 0, 0.003, levelTo, 0.2];

        var record = new TensileRecord([.. plastic.Zip(stresses, (strain, stress) => strain + stress / 2e5)], stresses, 2e5);

        Assert.Equal(hasPlateau ? levelTo : 0, TensileCurve.PlateauOf(record), tolerance: 1e-9);
    }

    [Theory]
    [InlineData(0.0019, true)]
    [InlineData(0.0017, false)]
    public void A_curve_that_ends_within_a_tenth_of_the_proof_strain_has_a_proof_stress(double last, bool has)
    {
        double[] stresses = [0, 250, 300];
        double[] strains = [0, 250 / 7e4, 300 / 7e4 + last];

        Assert.Equal(has, Record.Exception(() => TensileData.FromPoints(strains, stresses, 7e4)) is null);
    }

    [Fact]
    public void The_secant_load_lies_between_the_rows_around_its_crossing()
    {
        // From 10 kN on the record is twice as soft, so that it meets the secant at 10 kN / (2 − 1 / 0.95).
        var compliance = Compact.Compliance(25);
        double[] loads = [.. Enumerable.Range(0, 31).Select(i => 400.0 * i)];
        var record = TestRecord.From("bilinear", loads.Select(load => compliance * (load + Math.Max(0, load - 1e4))), loads);

        var test = Reduction.FromSecant(record.WithInitialCrack(25), Compact, Alloy);

        Expect.Close(1e4 / (2 - 1 / 0.95), test.Load, 1e-9);
        Assert.Equal(2, test.Checks.Single(check => check.Name == "width over thickness").Least);
        Expect.DoubtedIf(false, test, "compliance-off-modulus");
    }

    [Fact]
    public void A_gauge_that_was_not_named_still_fits_its_specimen()
    {
        double[] loads = [.. Enumerable.Range(0, 31).Select(i => 400.0 * i)];
        var record = TestRecord.From("gauge", loads.Select(load => Compact.GaugeCompliance(25) * load), loads);

        Expect.DoubtedIf(false, Reduction.FromSecant(record.WithInitialCrack(25), Compact, Alloy), "compliance-off-modulus");
    }

    [Fact]
    public void The_scatter_of_the_cracks_is_that_of_their_second_differences()
    {
        var test = Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy);
        var cracks = test.Points.Column(point => point.Crack);
        var bends = cracks[2..].Select((next, i) => Math.Abs(cracks[i] - 2 * cracks[i + 1] + next));

        var scatter = test.Checks.Single(check => check.Name.StartsWith("scatter", StringComparison.Ordinal)).Value;

        Expect.Close(1.483 / Math.Sqrt(6) * MathNet.Numerics.Statistics.Statistics.Median(bends), scatter, 1e-12);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(6, true)]
    public void Pins_are_at_least_a_tenth_of_the_width_from_the_crack(double pin, bool isTaken)
    {
        var record = Samples.CompactTest().WithInitialCrack(26);

        Assert.Equal(
            isTaken,
            Record.Exception(() => Reduction.FromUnloadings(record, Compact, Alloy, fixture: new(pin, 1))) is null
        );
    }

    [Fact]
    public void Only_in_its_own_units_does_a_specimen_keep_what_is_given_in_MPa()
    {
        var traits = new SpecimenTraits
        {
            UnitIntensities = _ => new(1, 0),
            Yielding = (_, _) => throw new NotSupportedException(),
        };
        (bool, bool) Kept(double length, double force) =>
            traits.InUnits(length, force, crack => crack) is var kept
                ? (kept.UnitIntensities is not null, kept.Yielding is not null)
                : default;

        Assert.Equal([(true, true), (false, false), (false, false)], [Kept(1, 1), Kept(2, 1), Kept(1, 2)]);
    }
}
