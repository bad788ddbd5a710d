namespace DDFracture.Core.Tests;

public class ReductionRuleTests
{
    private static readonly TestRecord Beam = Simulated(new(Samples.Dcb, 40), Material.Griffith(1), reach: 15);

    [Fact]
    public void The_propagation_value_is_the_median_over_the_length_grown()
    {
        // The rows stand for 0.5, 1.5, 4 and 3 mm. Half of that lies 0.5 mm past the third's middle, and 3 mm before the
        // fourth's.
        Expect.Close(3 + 0.5 / 3.5, Propagation((10, 1), (11, 2), (13, 3), (19, 4)), 1e-12);

        // Two rows at one crack share its 4 mm, so the middle lies a quarter of the way from 3.5 back to 3.
        Expect.Close(3.375, Propagation((10, 1), (11, 2), (13, 3), (13, 3.5), (19, 4)), 1e-12);
    }

    [Fact]
    public void A_jump_weighs_only_as_the_widest_step()
    {
        var rows = Enumerable.Range(0, 110).Select(i => (Crack: i < 100 ? 50.0 + i : 950 + i, Resistance: (double)i));
        var widest = 1009 * 10.0 / 110;
        var half = (99 + widest + 9) / 2;

        Expect.Close(98 + (half - 98) / (0.5 + (1 + widest) / 4), Propagation([.. rows]), 1e-12);
    }

    [Theory]
    [InlineData(40.6, false)]
    [InlineData(41.2, true)]
    [InlineData(38.8, true)]
    public void An_initial_crack_clashes_with_the_slope_from_two_percent_on(double given, bool clashes)
    {
        var test = Reduction.FromCompliance(Beam.WithInitialCrack(given), Samples.Dcb);

        Expect.DoubtedIf(clashes, test, "initial-crack-off-slope");
        Expect.Close(40, test.InitialCrack, 1e-6);
    }

    [Fact]
    public void A_crack_that_hardly_changes_the_compliance_does_not_clash()
    {
        var stiff = Specimen.FromCompliance(crack => 1e-3 * (1 + Math.Pow(crack / 80, 3)), width: 10, length: 200);
        var record = Simulated(new(stiff, 20), Samples.Rising(20, 0.1, 5, riseLength: 60), reach: 2.2);

        Expect.DoubtedIf(false, Reduction.FromCompliance(record.WithInitialCrack(22), stiff), "initial-crack-off-slope");
        Expect.DoubtedIf(true, Reduction.FromCompliance(record.WithInitialCrack(30), stiff), "initial-crack-off-slope");
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e3)]
    public void A_compliance_that_no_crack_gives_is_refused(double modulus)
    {
        var other = Specimen.FromCompliance(crack => (1 + crack / 150) / modulus, width: 25, length: 150);

        Expect.Refusal<ArgumentException>(() => Reduction.FromCompliance(Beam, other), "no crack gives the specimen that");
    }

    [Theory]
    [InlineData(50.5, false)]
    [InlineData(52, true)]
    public void Growth_points_give_their_cracks_and_doubt_one_behind_the_initial_crack(double given, bool isDoubted)
    {
        double[] cracks = [50, 60, 70];
        var loads = cracks.Column(crack => Samples.Dcb.CriticalLoad(crack, 0.8));
        var record = TestRecord.From("points", cracks.Zip(loads, (crack, load) => load * Samples.Dcb.Compliance(crack)), loads);

        var data = Reduction.FromGrowthPoints(record.WithInitialCrack(given), Samples.Dcb);

        Assert.All(data.Zip(cracks), pair => Expect.Close(pair.Second - given, pair.First.Crack, 1e-9));
        Assert.All(data, point => Expect.Close(0.8, point.Resistance, 1e-9));
        Expect.DoubtedIf(isDoubted, data, "initial-crack-off-slope");
    }

    [Theory]
    [InlineData(40.3, false)]
    [InlineData(40.5, true)]
    public void An_initial_crack_clashes_with_the_readings_from_one_percent_on(double given, bool clashes) =>
        Expect.DoubtedIf(clashes, Reduction.ModifiedBeamTheory(Beam.WithInitialCrack(given), 25), "initial-crack-off-readings");

    [Theory]
    [InlineData(-2, true)]
    [InlineData(15, false)]
    [InlineData(25, true)]
    public void A_crack_offset_is_odd_below_zero_and_above_half_the_crack(double offset, bool isOdd)
    {
        var beam = Specimen.FromCompliance(crack => 1e-6 * Math.Pow(crack + offset, 3), width: 25, length: 150, minCrack: 10);

        var test = Reduction.ModifiedBeamTheory(Simulated(new(beam, 40), Material.Griffith(1), reach: 60), width: 25);

        Expect.DoubtedIf(isOdd, test, "odd-crack-offset");
    }

    [Fact]
    public void Load_blocks_correct_the_elastic_slope_as_they_do_the_rows()
    {
        // Such blocks stiffen the arms by an eighth at the initial crack.
        var blocks = new DcbCorrections(pinHeight: 0, blockLength: 20);
        var rows = Beam.CrackReadings;
        var openings = rows.Select(row => row.Opening * blocks.LoadBlock(row.Opening, row.Crack));
        var record = TestRecord.From("blocks", openings, rows.Select(row => row.Load), rows.Select(row => row.Crack));

        Expect.DoubtedIf(false, Reduction.ModifiedBeamTheory(record, 25, corrections: blocks), "calibration-off-slope");
    }

    [Fact]
    public void Rows_that_a_reduction_leaves_out_are_counted()
    {
        var history = Solver.LocalReference(Material.Griffith(1)).Run(new(Samples.Dcb, 40), Loading.Through([10, 9, 15], 0.125));
        var record = TestRecord.Simulated("unloaded", history);
        var broken = TestRecord.From(
            "broken",
            [.. Beam.Readings.Select(row => row.Opening), 16, 17],
            [.. Beam.Readings.Select(row => row.Load), 0, 1e-3]
        );

        var test = Reduction.ModifiedBeamTheory(record, 25);
        var leftOut = record.CrackReadings.Count(row => row.Crack > 40) - test.Rows.Count;

        Assert.StartsWith($"{leftOut} rows of unloading", Assert.Single(test.Notes));
        Assert.StartsWith("2 rows without load", Assert.Single(Reduction.FromCompliance(broken, Samples.Dcb).Notes));
        Assert.Empty(Reduction.FromCompliance(Beam, Samples.Dcb).Notes);
    }

    [Fact]
    public void A_record_is_cut_where_its_load_has_fallen_to_a_share_of_the_peak()
    {
        var record = TestRecord.From("cut", [1, 2, 3, 4, 5, 6], [2, 10, 8, 5, 3, 6], cracks: [40, 40, 41, 42, 43, 44]);

        var cut = record.UntilLoadFallsTo(0.4);

        Assert.Equal([2, 10, 8, 5], cut.Readings.Select(row => row.Load));
        Assert.Equal([40, 40, 41, 42], cut.CrackReadings.Select(row => row.Crack));
    }

    [Fact]
    public void An_elastic_range_of_ones_own_is_in_shares_of_the_peak()
    {
        var loads = Enumerable.Range(0, 101).Select(load => (double)load).ToList();
        var record = TestRecord.From("bowed", loads.Select(load => load * load), loads).WithElasticRange(0.295, 0.405);

        Expect.Close(2 * 35, record.ElasticLine().Slope, 1e-12);
        Assert.Equal(record.Elastic!.Line, record.NominalElastic!.Line);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(1, -1)]
    public void A_column_that_is_mostly_negative_is_refused(int opening, int load) =>
        Expect.Refusal<ArgumentException>(
            () => TestRecord.From("flipped", [-0.1 * opening, opening, 2 * opening], [-0.1 * load, load, 2 * load]),
            "both must be positive"
        );

    [Fact]
    public void A_toe_does_not_move_the_initiation_loads()
    {
        var rising = Simulated(new(Samples.Dcb, 40), Samples.Rising(40, 0.5, 1, riseLength: 3), reach: 15);
        var rows = rising.CrackReadings;
        var withToe = TestRecord.From(
            "toe",
            rows.Select(row => row.Opening + 0.05),
            rows.Select(row => row.Load),
            rows.Select(row => row.Crack)
        );

        var (plain, moved) = (StandardResults.OfDcb(rising, 2.7, 25), StandardResults.OfDcb(withToe, 2.7, 25));

        Expect.Close(plain.NonLinear.Load, moved.NonLinear.Load, 1e-9);
        Expect.Close(plain.FivePercentOrMax.Load, moved.FivePercentOrMax.Load, 1e-9);
    }

    [Theory]
    [InlineData(200, 45, 0.05)]
    [InlineData(200, 80, 0.06)]
    [InlineData(50, 10, 0.03)]
    [InlineData(50, 20, 0.035 * 0.06 / 0.05)]
    public void In_another_size_a_curve_is_held_from_half_the_smaller_ligament_and_rises_in_the_far_half(
        double width,
        double growth,
        double resistance
    )
    {
        var test = CompactTest(each => 0.02 + 0.001 * each, reach: 0.7);

        Expect.Close(resistance, test.DataFor(Compact(width)).Columns.ResistanceLine().At(growth), 1e-3);
    }

    [Theory]
    [InlineData(105, false)]
    [InlineData(115, true)]
    public void A_peak_at_the_cut_gives_a_bound_unless_the_sizes_are_those_of_replicates(double width, bool isDoubted)
    {
        var test = CompactTest(growth => 0.01 * (1 + growth + Math.Pow(growth / 6, 5)), reach: 30);

        Expect.DoubtedIf(isDoubted, test.DataFor(Compact(width)), "lower-bound");
    }

    [Fact]
    public void Of_two_tests_each_is_measured_against_the_other()
    {
        Expect.Mentions(SeriesDoubts.Far("G", "N/mm", own: 8, [8, 5], factor: 1.5)!.Message, "1.6 times that of the other test");
        Assert.Null(SeriesDoubts.Far("G", "N/mm", own: 7, [7, 5], factor: 1.5));
        Assert.Null(SeriesDoubts.Far("G", "N/mm", own: 0, [0, 5, 6], factor: 1.5));
    }

    [Theory]
    [InlineData(0.005, 0.5, false)]
    [InlineData(0.02, 0.5, true)]
    [InlineData(0.02, 0.05, false)]
    public void A_load_is_not_zeroed_if_it_reads_over_a_hundredth_throughout_a_slack(double offset, double slack, bool isDoubted)
    {
        var zero = offset * Beam.PeakLoad;
        var rows = Beam.Readings.Select(row => (Opening: row.Opening + slack, Load: row.Load + zero));
        var all = Enumerable.Range(0, 5).Select(i => (Opening: slack * i / 5, Load: zero)).Concat(rows).ToList();
        var record = TestRecord.From("slack", all.Select(row => row.Opening), all.Select(row => row.Load));

        Expect.DoubtedIf(isDoubted, DoubtList.None.And(RecordDoubts.Of(record, [new(1, 1, 40, 1)])), "load-not-zeroed");
    }

    [Theory]
    [InlineData(4, 0.5, false)]
    [InlineData(8, 0.5, true)]
    [InlineData(8, 0.9, false)]
    public void Stick_slip_needs_a_quarter_of_the_rows_to_rebuild_a_G_that_falls_again(int standing, double next, bool isDoubted)
    {
        var stand = Enumerable.Range(0, standing).Select(i => new ReducedRow(1, 1, 40, 0.5 + 0.5 * i / (standing - 1)));
        var after = Enumerable.Range(1, 16).Select(i => new ReducedRow(1, 1, 40 + i, next));

        Expect.DoubtedIf(isDoubted, DoubtList.None.And(RecordDoubts.Of(Beam, [.. stand, .. after])), "stick-slip");
    }

    [Theory]
    [InlineData(3, 0.6, false)]
    [InlineData(2, 0.6, true)]
    [InlineData(3, 0.4, true)]
    public void The_data_end_at_a_gap_after_which_the_crack_did_not_go_on(int rowsAfter, double resistance, bool isBreak)
    {
        var after = Enumerable.Range(0, rowsAfter).Select(i => new ReducedRow(6, 1, 60 + i, resistance));
        ReducedRow[] rows = [new(4.9, 1, 40, 1), new(5, 1, 41, 1), .. after];

        Assert.Equal(isBreak ? 41 : null, RecordDoubts.CrackAtBreak(rows));
    }

    [Theory]
    [InlineData(40.7, 0, false)]
    [InlineData(40.9, 0, true)]
    [InlineData(40.9, 0.4, false)]
    public void A_first_reading_strays_beyond_two_percent_and_the_next_ones_scatter(double first, double scatter, bool strays)
    {
        var rows = Beam.CrackReadings;
        var cracks = rows.Select((row, i) => i == 0 ? first : row.Crack + (i == 2 ? scatter : 0));

        Expect.DoubtedIf(
            strays,
            TestRecord.From("first", rows.Select(row => row.Opening), rows.Select(row => row.Load), cracks),
            "first-crack-stray"
        );
    }

    [Fact]
    public void The_data_have_the_onset_only_where_the_first_row_does_not_explain_it()
    {
        var rising = Simulated(new(Samples.Dcb, 40), Samples.Rising(40, 0.3, 1, riseLength: 1), reach: 15);

        var (level, late) = (Reduction.ModifiedBeamTheory(Beam, 25), Reduction.ModifiedBeamTheory(SeenLate(rising), 25));

        Assert.Equal(level.Rows.Count, level.Data.Count);
        Assert.Equal((late.Rows.Count + 1, 0), (late.Data.Count, late.Data.MinCrack));
    }

    /// <summary>The record with its crack read only from 42 mm on, and before it grew.</summary>
    private static TestRecord SeenLate(TestRecord record) =>
        record.WithPairedCracks(record.CrackReadings.Where(row => row.Crack is 40 or > 42));

    private static Setup Compact(double width) => new(Specimen.CompactTension(30_000, thickness: 20, width), 0.4 * width);

    private static ReducedTest CompactTest(Func<double, double> resistance, double reach)
    {
        var material = Material.FromFunction(crack => resistance(Math.Max(0, crack - 40)));
        var history = Solver
            .LocalReference(material)
            .Run(Compact(100), Loading.From(Enumerable.Range(1, 400).Select(i => reach * Math.Pow(i / 400.0, 3))));
        return Reduction.FromCompliance(TestRecord.Simulated("compact", history), Compact(100).Specimen);
    }

    private static TestRecord Simulated(Setup setup, Material material, double reach) =>
        TestRecord.Simulated("test", Solver.LocalReference(material).Run(setup, Loading.Ramp(reach, reach / 150)));

    private static double Propagation(params (double Crack, double Resistance)[] rows) =>
        PropagationValue.Of([.. rows.Select(row => new ReducedRow(Opening: 1, Load: 1, row.Crack, row.Resistance))]);
}
