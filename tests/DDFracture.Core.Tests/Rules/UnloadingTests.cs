namespace DDFracture.Core.Tests;

public class UnloadingTests
{
    private const double Compliance = 1e-5;

    private static readonly Specimen Compact = Specimen.CompactTension(70_000, thickness: 25, length: 50);
    private static readonly TensileData Alloy = TensileData.FromStrengths(300, 340, 70_000);

    [Theory]
    [InlineData(9000, 0.06, true)]
    [InlineData(9000, 0.04, false)]
    [InlineData(600, 0.3, true)]
    [InlineData(400, 0.3, false)]
    public void An_unloading_takes_off_a_twentieth_of_a_load_above_a_twentieth_of_the_peak(double load, double drop, bool counts)
    {
        var found = Find([(0, 0), .. Loop(0.1, load, drop), (0.2, 10_000)]);

        Assert.Equal(counts ? 1 : 0, found.Count);
    }

    [Fact]
    public void The_error_of_an_unloading_is_the_standard_error_of_its_slope()
    {
        var unloading = Assert.Single(Find([(0, 0), .. Loop(0.2, 8000, drop: 0.5, noise: 1e-4), (0.3, 9000)]));

        Expect.Close(Compliance, unloading.Compliance, 1e-9);
        Expect.Close(1e-4 * Math.Sqrt(8.0 / 6) / (500 * Math.Sqrt(42)) / Compliance, unloading.Error, 1e-6);
    }

    [Theory]
    [InlineData(1.9, 4)]
    [InlineData(2.1, 3)]
    public void A_slope_that_is_twice_as_unsure_as_most_is_left_out(double factor, int count)
    {
        double[] noises = [2e-4, 2e-4, 2e-4, 2e-4 * factor];

        Assert.Equal(count, Find([(0, 0), .. noises.SelectMany((noise, i) => Loop(0.2 + 0.1 * i, 8000, 0.5, noise))]).Count);
    }

    [Fact]
    public void The_bottom_of_a_full_unloading_is_not_fitted()
    {
        var slack = Loop(0.2, 8000, drop: 0.95).Select(row => row.Load < 800 ? (row.Opening - 0.01, row.Load) : row);

        Expect.Close(Compliance, Assert.Single(Find([(0, 0), .. slack])).Compliance, 1e-9);
    }

    [Theory]
    [InlineData(0.002, 1.005, false)]
    [InlineData(0.002, 1.02, true)]
    [InlineData(0.0005, 1.06, false)]
    [InlineData(0.0005, 1.1, true)]
    [InlineData(0.02, 1.1, false)]
    public void A_sudden_drop_is_a_pop_in_if_the_compliance_rises_with_it(double opened, double rise, bool isPopIn)
    {
        // The load falls by 400 N. Under 0.0008 mm of opening it may be relaxing, and over 0.008 mm it is tearing.
        var found = Find([(0, 0), .. Loop(0.2, 8000, 0.3), (0.3, 8000), .. Loop(0.3 + opened, 7600, 0.3, softer: rise)]);

        Assert.Equal([isPopIn, false], found.Select(each => each.PopIn is not null));
    }

    [Fact]
    public void The_plastic_factors_are_those_of_the_standard()
    {
        var bar = new MetalSpecimen(Specimen.ThreePointBend(70_000, thickness: 25, depth: 50), netThickness: null);
        var compact = new MetalSpecimen(Compact, netThickness: null);

        Expect.Close(2.50492, bar.Factors(30, ofGauge: true).Eta, 1e-9);
        Expect.Close(0.8822, bar.Factors(30, ofGauge: true).Gamma, 1e-9);
        Expect.Close(1.304, compact.Factors(30, ofGauge: false).Gamma, 1e-9);
        Expect.Close(70_000 / 0.91, compact.PlaneStrainModulus, 1e-12);
    }

    [Theory]
    [InlineData(0.89, 0.1, false)]
    [InlineData(0.91, 0.1, true)]
    [InlineData(1.15, 0.1, true)]
    [InlineData(1.16, 0.1, false)]
    [InlineData(1.2, 0.2, true)]
    [InlineData(1.22, 0.2, false)]
    public void A_modulus_may_be_off_by_a_share_or_be_that_of_plane_strain(double factor, double share, bool isAllowed) =>
        Assert.Equal(isAllowed, new MetalSpecimen(Compact, netThickness: null).Allows(factor * 70_000, share));

    [Fact]
    public void The_validity_checks_hold_the_tests_own_numbers()
    {
        var test = Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy);
        ValidityCheck Check(string name) => test.Checks.Single(check => check.Name.StartsWith(name, StringComparison.Ordinal));

        var offsets = test.Points.Select(point => point.Extension - point.J / (2 * Alloy.Flow)).ToList();
        var peak = test.Points.Max(point => point.Load);

        Expect.Close(10 * test.InitiationToughness / Alloy.Flow, Check("thickness").Least, 1e-12);
        Expect.Close(50 - test.InitialCrack, Check("ligament").Value, 1e-12);
        Assert.Equal(1 + test.Points.TakeWhile(point => point.Load < peak).Count(), Check("points up to the greatest").Value);
        Assert.Equal(
            Math.Min(offsets.Count(offset => offset is >= 0.15 and <= 0.5), offsets.Count(offset => offset is > 0.5 and <= 1.5)),
            Check("points on the less filled side").Value
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(49.9)]
    public void An_initial_crack_outside_the_formulas_is_refused(double crack) =>
        Expect.Refusal<ArgumentException>(
            () => Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(crack), Compact, Alloy),
            "the specimen's formulas hold"
        );

    /// <summary>A top and eight rows below it, whose residuals neither lift nor tilt their line.</summary>
    private static IEnumerable<(double Opening, double Load)> Loop(
        double opening,
        double load,
        double drop,
        double noise = 0,
        double softer = 1
    )
    {
        (double, double) Row(int i)
        {
            var lost = drop * load * i / 8;
            return (opening - softer * Compliance * lost + (i % 4 is 0 or 1 ? noise : -noise), load - lost);
        }

        return Enumerable.Range(1, 8).Select(Row).Prepend((opening, load));
    }

    private static List<Unloading> Find(List<(double Opening, double Load)> rows) =>
        Unloadings.Of(TestRecord.From("loops", rows.Select(row => row.Opening), rows.Select(row => row.Load)));
}
