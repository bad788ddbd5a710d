namespace DDFracture.Core.Tests;

public class StandardResultsTests
{
    private static readonly Setup Dcb = new(Samples.Dcb, initialCrack: 40);

    [Fact]
    public void A_flat_resistance_starts_at_the_peak_by_every_rule()
    {
        var results = StandardResults.OfDcb(Record("flat", Material.Griffith(0.5)), armHeight: 2.7, width: 25);

        Assert.All([results.NonLinear, results.Visual, results.FivePercentOrMax], point =>
            Expect.Close(0.5, point.Resistance, 0.01)
        );
        Assert.All(["MBT", "CC", "MCC"], method => Expect.Close(0.5, results.Propagation(method), 1e-6));
        Expect.Close(40_000, results.Modulus, 1e-6);
        Assert.Empty(results.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void On_a_rising_curve_each_point_lies_where_the_compliance_has_grown_by_its_share(double toe)
    {
        var material = Samples.Rising(40, start: 0.4, plateau: 1, riseLength: 5);
        var exact = Record("rising", material);
        var slack = TestRecord.From(
            "slack",
            exact.Readings.Select(row => row.Opening + toe),
            exact.Readings.Select(row => row.Load),
            exact.CrackReadings.Select(row => row.Crack)
        );
        var results = StandardResults.OfDcb(slack.WithToeCorrection(), armHeight: 2.7, width: 25);

        // C goes with a³, and G = P²·C′ / 2b.
        double LoadAt(double share)
        {
            var crack = 40 * Math.Cbrt(1 + share);
            return Math.Sqrt(2 * 25 * material.Resistance(crack) / Samples.Dcb.ComplianceSlope(crack));
        }

        Expect.Close(LoadAt(0.01), results.NonLinear.Load, 1e-3);
        Expect.Close(LoadAt(0.05), results.FivePercentOrMax.Load, 1e-3);
        Expect.Close(LoadAt(0), results.Visual.Load, 0.01);
    }

    [Fact]
    public void A_record_without_its_elastic_part_has_no_initiation_values_and_says_so()
    {
        var late = Record("whole", Material.Griffith(0.5)).CrackReadings.Where(row => row.Crack > 42).ToList();
        var results = Of(late);

        Assert.All([results.NonLinear, results.Visual, results.FivePercentOrMax], point => Assert.Equal(double.NaN, point.Load));
        Expect.Mentions(results.ToString(), "no elastic part");
    }

    [Theory]
    [InlineData(200, 0.9, false)]
    [InlineData(290, 1.2, true)]
    public void One_stray_load_is_no_initiation(int stray, double factor, bool isPeak)
    {
        var rows = Record("exact", Material.Griffith(0.5)).CrackReadings;
        var results = Of(rows.Select((row, i) => i == stray ? row with { Load = factor * row.Load } : row));

        Assert.All([results.NonLinear, results.FivePercentOrMax], point => Expect.Close(0.5, point.Resistance, 0.01));
        Assert.Equal(isPeak, results.ToString().Contains("single row", StringComparison.Ordinal));
    }

    [Fact]
    public void A_late_first_reading_is_no_visual_onset() =>
        Assert.Equal(
            double.NaN,
            Of(Record("exact", Material.Griffith(0.5)).CrackReadings.Where(row => row.Crack is 40 or > 45)).Visual.Load
        );

    [Fact]
    public void An_initial_crack_that_differs_from_the_readings_is_not_taken_for_their_scatter()
    {
        var record = Record("rising", Samples.Rising(40, start: 0.4, plateau: 1, riseLength: 5));
        var (read, given) = (StandardResults.OfDcb(record, 2.7, 25), StandardResults.OfDcb(record.WithInitialCrack(39), 2.7, 25));

        Assert.Equal((read.Visual.Load, read.MedianResistance), (given.Visual.Load, given.MedianResistance));
        Expect.Mentions(given.ToString(), "The initial crack is 39 mm");
    }

    [Fact]
    public void A_large_opening_asks_for_its_correction()
    {
        var record = TestRecord.Simulated("tough", Solver.LocalReference(Material.Griffith(8)).Run(Dcb, Loading.Ramp(50, 0.1)));

        Expect.Mentions(Assert.Single(StandardResults.OfDcb(record, 2.7, 25).Warnings), "DcbCorrections");
        Assert.DoesNotContain(
            "DcbCorrections",
            StandardResults.OfDcb(record, 2.7, 25, new(0)).ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_ENF_whose_crack_runs_at_once_gives_its_initiation_alone()
    {
        var beam = new Setup(Specimen.Enf(40_000, 2_300, armHeight: 2.7, width: 25, halfSpan: 50), initialCrack: 20);
        var openings = MathNet.Numerics.Generate.LinearSpaced(100, 0, beam.CriticalDisplacement(20, resistance: 2));
        var record = TestRecord
            .From("brittle", openings, openings.Select(opening => beam.Load(opening, 20)))
            .WithInitialCrack(20);
        var results = StandardResults.OfEnf(record, shearModulus: 2_300, armHeight: 2.7, width: 25, halfSpan: 50);

        Expect.Close(2, results.FivePercentOrMax.Resistance, 1e-6);
        Assert.Equal(double.NaN, results.MedianResistance);
        Expect.Mentions(Assert.Single(results.Warnings), "No stable growth");
    }

    [Fact]
    public void The_spread_is_that_of_a_sample_and_skips_missing_values()
    {
        var spread = SeriesSpread.Of([2, 4, double.NaN, 6]);

        Assert.Equal((3, 4, 2, 0.5), (spread.Count, spread.Mean, spread.Deviation, spread.Variation));
        Assert.Equal(double.NaN, SeriesSpread.Of([1]).Deviation);
    }

    [Fact]
    public void A_left_out_test_has_no_say_in_its_own_prediction()
    {
        double[] toughness = [1, 1, 1, 1.21];
        var tests = toughness
            .Select((value, i) => Reduction.ModifiedBeamTheory(Record($"test {i}", Material.Griffith(value)), width: 25))
            .ToList();

        // The load goes with √G.
        Assert.Equal(1 / 1.1 - 1, LeaveOneOut.Of(tests).Tests[3].Error.Peak, 2e-3);
        Assert.Equal(1 / 1.1 - 1, LeaveOneOut.Of([tests[0], tests[3]]).Tests[1].Error.Peak, 2e-3);
        Assert.Equal(0, LeaveOneOut.Of(tests, blind: true).Tests[0].Error.Rms, 2e-3);
        Expect.Refusal<ArgumentException>(() => LeaveOneOut.Of([tests[0], tests[0]]), "different names");
    }

    private static StandardResults Of(IEnumerable<CrackReading> rows) =>
        StandardResults.OfDcb(
            TestRecord.From("test", rows.Select(row => row.Opening), rows.Select(row => row.Load), rows.Select(row => row.Crack)),
            armHeight: 2.7,
            width: 25
        );

    private static TestRecord Record(string name, Material material) =>
        TestRecord.Simulated(name, Solver.LocalReference(material).Run(Dcb, Loading.Ramp(15, step: 0.01)));
}
