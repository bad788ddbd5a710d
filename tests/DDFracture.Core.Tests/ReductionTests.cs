namespace DDFracture.Core.Tests;

public class ReductionTests
{
    private const double Width = 25,
        Arm = 2.7,
        InitialCrack = 40,
        Modulus = 40_000,
        Transverse = 6000,
        Shear = 2300;

    private static readonly Material Rising = Material.FromFunction(crack => Resistance(crack - InitialCrack));
    private static readonly Specimen Dcb = Specimen.Dcb(Modulus, Arm, Width, 150, crackOffset: 5);
    private static readonly TestRecord Test = Simulate(Dcb, [25]);

    [Fact]
    public void Each_method_gives_back_the_r_curve_that_went_in()
    {
        AssertRecovered(Reduction.ModifiedBeamTheory(Test, Width));
        AssertRecovered(Reduction.ModifiedComplianceCalibration(Test, Arm, Width));
        AssertRecovered(Reduction.ComplianceCalibration(Simulate(Specimen.Dcb(Modulus, Arm, Width, 150), [25]), Width));
        AssertRecovered(
            Reduction.CbbmEnf(Blind(Simulate(Specimen.Enf(Modulus, Shear, Arm, Width, 55), [3])), Shear, Arm, Width, halfSpan: 55)
        );

        var compact = Specimen.CompactTension(Modulus, Width, length: 100);
        AssertRecovered(Reduction.FromCompliance(Blind(Simulate(compact, [0.6])), compact));
    }

    [Fact]
    public void Cbbm_finds_the_flexural_modulus_and_counts_root_rotation_once()
    {
        var rotation = BeamTheory.RootRotation(Modulus, Transverse, Shear) * Arm;
        var beam = new ShearDcbSpecimen(Modulus, Shear, Arm, Width, 200);
        var record = Blind(Simulate(Specimen.FromCompliance(crack => beam.Compliance(crack + rotation), Width, 150), [25]));

        var reduced = Reduction.CbbmDcb(record, Transverse, Shear, Arm, Width);

        AssertRecovered(reduced);
        Expect.Close(InitialCrack + rotation, reduced.InitialCrack, 1e-9);
    }

    [Fact]
    public void A_calibrated_specimen_and_its_data_predict_their_own_test()
    {
        var reduced = Reduction.ModifiedBeamTheory(Test, Width, minGrowth: 0);
        var error = Comparison.LoadError(
            Solver.FirstArrest(reduced.Data).Run(reduced.ToSetup(150), Loading.Ramp(24, 0.05)),
            Test
        );

        Expect.Close(5, reduced.CrackOffset, 1e-9);
        Assert.InRange(error.Rms, 0, 2e-3);
        Assert.Equal(0.96, error.Reached, 0.005);
    }

    [Fact]
    public void Unloading_is_not_resistance()
    {
        var reduced = Reduction.ModifiedBeamTheory(Simulate(Dcb, [12, 0, 25, 0]), Width);

        Assert.All(reduced.Data, point => Expect.Close(Resistance(point.Crack), point.Resistance, 0.04));
        Expect.Mentions(reduced.ToString(), "rows of unloading or reloading");
    }

    [Fact]
    public void A_toe_is_flagged_and_corrected()
    {
        var slack = TestRecord.From(
            "slack",
            Test.Readings.Select(row => row.Opening + 0.4),
            Test.Readings.Select(row => row.Load)
        );

        Expect.Mentions(Assert.Single(Reduction.FromCompliance(slack, Dcb).Warnings), "0.4 mm", "WithToeCorrection");
        AssertRecovered(Reduction.FromCompliance(slack.WithToeCorrection(), Dcb));
    }

    [Fact]
    public void A_spike_and_the_rows_after_the_break_are_left_out()
    {
        var (openings, loads) = (Test.Readings.Select(row => row.Opening).ToList(), Test.Readings.Select(row => row.Load));
        openings[100] = 30;

        var reduced = Reduction.FromCompliance(
            TestRecord.From("untidy", [.. openings, 25.1, 25.2], [.. loads, 0.3, 0.3]),
            Specimen.Dcb(Modulus, Arm, Width, 5000, 5)
        );

        AssertRecovered(reduced);
        Expect.Close(Test.CrackReadings[^1].Crack - InitialCrack, reduced.Data.MaxCrack, 1e-9);
        Expect.Mentions(reduced.ToString(), "3 rows of");
    }

    [Fact]
    public void A_crack_that_runs_at_once_gives_its_onset_and_one_that_never_grew_is_refused()
    {
        var compact = Specimen.CompactTension(Modulus, Width, length: 100);
        double[] loads = [.. Enumerable.Range(1, 100).Select(step => 10.0 * step)];
        double[] openings = [.. loads.Select(load => load * compact.Compliance(40))];
        var broken = TestRecord.From("brittle", [.. openings, 1.01 * openings[^1], 1.02 * openings[^1]], [.. loads, 30, 29]);

        var reduced = Reduction.FromCompliance(broken, compact);

        Expect.Close(compact.EnergyReleaseRate(1000, 40), Assert.Single(reduced.Rows).Resistance, 1e-6);
        Expect.Mentions(reduced.ToString(), "no stable growth");
        Assert.Throws<ArgumentException>(() => Reduction.FromCompliance(TestRecord.From("elastic", openings, loads), compact));
    }

    [Fact]
    public void Steady_growth_that_looks_straight_is_not_taken_for_the_elastic_range()
    {
        double[] loads = [.. Enumerable.Range(1, 1000).Select(load => (double)load)];
        var openings = loads.Select(load => 0.002 * load + 0.001 * Math.Max(0, load - 170));

        Expect.Close(0.002, TestRecord.From("early", openings, loads).ElasticLine().Slope, 1e-9);
    }

    [Fact]
    public void Slight_early_growth_that_hides_in_the_noise_does_not_lengthen_the_initial_crack()
    {
        var setup = new Setup(Dcb, InitialCrack);
        var truth = Solver
            .LocalReference(Samples.Rising(InitialCrack, 0.01, 1, riseLength: 1.5))
            .Run(setup, Loading.Ramp(25, 0.01));

        Assert.All(Enumerable.Range(0, 10), seed =>
        {
            var random = new Random(seed);
            var loads = truth.States.Select(state => state.Load * (1 + 0.02 * (random.NextDouble() - 0.5)));
            var record = TestRecord.From("early", truth.States.Select(state => state.Opening), loads);
            Expect.Close(InitialCrack, Reduction.FromCompliance(record.WithInitialCrack(InitialCrack), Dcb).InitialCrack, 0.003);
        });
    }

    [Fact]
    public void Stick_slip_is_flagged_and_its_onsets_give_the_resistance()
    {
        // The crack starts at G = 1 and arrests at 0.6.
        var arrest = Solver.LocalReference(Material.Griffith(0.6)).Prepare(new Setup(Dcb, InitialCrack));
        var stickSlip = Solver.FromStep("Stick-slip", 1, (setup, state, opening) =>
            setup.EnergyReleaseRate(opening, state.Crack) < 1 ? setup.Hold(state, opening) : arrest.Step(state, opening)
        );

        var reduced = Reduction.ModifiedBeamTheory(
            TestRecord.Simulated("joint", stickSlip.Run(arrest.Setup, Loading.Ramp(35, 0.02))),
            Width
        );

        Expect.Mentions(Assert.Single(reduced.Warnings), "stick-slip");
        Expect.Close(1, reduced.DataAtOnsets.MedianResistance(), 0.01);
    }

    [Fact]
    public void Two_specimens_in_one_record_are_refused_and_a_late_first_reading_is_flagged()
    {
        static TestRecord Of(IEnumerable<CrackReading> rows) =>
            TestRecord.From("rows", rows.Select(row => row.Opening), rows.Select(row => row.Load), rows.Select(row => row.Crack));
        var (twice, late) = (
            Of([.. Test.CrackReadings, .. Test.CrackReadings]),
            Of(Test.CrackReadings.Where(row => row.Crack > 45))
        );

        Expect.Refusal<ArgumentException>(() => Reduction.ModifiedBeamTheory(twice, Width), "goes back", "several specimens");
        Expect.Refusal<ArgumentException>(() => Reduction.FromCompliance(twice, Dcb), "goes back");
        Expect.Mentions(Assert.Single(Reduction.ModifiedBeamTheory(late, Width).Warnings), "taken for the initial crack");
        AssertRecovered(Reduction.ModifiedBeamTheory(late.WithInitialCrack(InitialCrack), Width));
    }

    [Fact]
    public void The_elastic_range_and_the_name_can_be_set()
    {
        var record = TestRecord.From("kinked", openings: [1, 2, 3, 6, 9, 30], loads: [10, 20, 30, 40, 50, 100]);

        Expect.Close(0.1, record.WithElasticRange(0.05, 0.35).ElasticLine().Slope, 1e-12);
        Assert.Equal(["renamed"], Reduction.ModifiedBeamTheory(Test.WithName("renamed"), Width).Data.Sources);
    }

    [Fact]
    public void A_late_first_reading_from_a_second_source_is_flagged_too()
    {
        var late = Test.CrackReadings.Where(row => row.Crack > 45).ToList();
        var record = Test.WithCrackReadings(late.Select(row => row.Time), late.Select(row => row.Crack));

        Expect.Mentions(Assert.Single(Reduction.ModifiedBeamTheory(record, Width).Warnings), "taken for the initial crack");
    }

    [Fact]
    public void The_machines_compliance_can_be_taken_off()
    {
        var crosshead = TestRecord.From(
            "soft",
            Test.Readings.Select(row => row.Opening + 0.01 * row.Load),
            Test.Readings.Select(row => row.Load)
        );

        AssertRecovered(Reduction.FromCompliance(crosshead.WithoutMachineCompliance(0.01), Dcb));
    }

    [Fact]
    public void Crack_readings_are_matched_by_time()
    {
        var record = TestRecord
            .From("frame", openings: [0, 2, 4], loads: [0, 20, 10], times: [10, 20, 30])
            .WithCrackReadings([5, 15, 30], [39, 40, 45]);

        Assert.Equal([new(15, 1, 10, 40), new CrackReading(30, 4, 10, 45)], record.CrackReadings);
        Assert.Equal(39, record.InitialCrack);
        Expect.Mentions(Assert.Single(record.Notes), "1 crack readings", "10 to 30 s");
        Expect.Refusal<ArgumentException>(() => record.WithCrackReadings([100, 200], [40, 41]), "clocks");
        Expect.Refusal<InvalidOperationException>(() => Blind(Test).WithCrackReadings([1], [40]), "time column");
    }

    [Fact]
    public void Corrections_follow_their_formulas()
    {
        var corrections = new DcbCorrections(pinHeight: 8, blockLength: 10);
        Expect.Close(1 - 0.3 * 0.16 - 1.5 * 0.064, corrections.LargeDisplacement(opening: 20, crack: 50), 1e-14);
        Expect.Close(1 - 0.008 - 9.0 / 8 * 0.96 * 0.064 - 9.0 / 35 * 0.16, corrections.LoadBlock(opening: 20, crack: 50), 1e-14);

        var mbt = Reduction.ModifiedBeamTheory(Test, Width, corrections: corrections);
        var mcc = Reduction.ModifiedComplianceCalibration(Test, Arm, Width, corrections: corrections);
        var (opening, load, crack, _) = mbt.Rows[^1];
        var (f, n) = (corrections.LargeDisplacement(opening, crack), corrections.LoadBlock(opening, crack));

        Expect.Close(Math.Cbrt(opening / load / n), mbt.Calibration.Points[^1].Y, 1e-14);
        Expect.Close(3 * load * opening / (2 * Width * (crack + mbt.CrackOffset)) * f / n, mbt.Rows[^1].Resistance, 1e-13);
        Expect.Close(
            3 * load * load * Math.Pow(opening / load / n, 2.0 / 3) / (2 * mcc.Calibration.Line.Slope * Width * 2 * Arm) * f,
            mcc.Rows[^1].Resistance,
            1e-13
        );
    }

    [Fact]
    public void Too_few_points_are_refused_and_a_poor_calibration_is_flagged()
    {
        var scattered = TestRecord.From(
            "scattered",
            Test.Readings.Select(row => row.Opening),
            Test.Readings.Select(row => row.Load),
            Test.CrackReadings.Select((row, i) => row.Crack + (row.Crack > InitialCrack ? i % 2 * 12 : 0))
        );

        Expect.Refusal<ArgumentException>(
            () => Reduction.ModifiedBeamTheory(Test, Width, minGrowth: 500),
            "simulated",
            "0 different",
            "at least 5"
        );
        Expect.Refusal<ArgumentException>(() => Reduction.ModifiedBeamTheory(Blind(Test), Width), "no crack readings", "CBBM");
        Assert.Contains(Reduction.ModifiedBeamTheory(scattered, Width).Warnings, warning =>
            warning.Contains("R²", StringComparison.Ordinal)
        );
    }

    private static double Resistance(double extension) => 1 - 0.5 * Math.Exp(-Math.Max(0, extension) / 8);

    private static TestRecord Simulate(Specimen specimen, double[] targets) =>
        TestRecord.Simulated(
            "simulated",
            Solver.LocalReference(Rising).Run(new Setup(specimen, InitialCrack), Loading.Through(targets, targets.Max() / 500))
        );

    private static TestRecord Blind(TestRecord record) =>
        TestRecord
            .From(record.Name, record.Readings.Select(row => row.Opening), record.Readings.Select(row => row.Load))
            .WithInitialCrack(InitialCrack);

    private static void AssertRecovered(ReducedTest reduced)
    {
        Assert.Empty(reduced.Warnings);
        Assert.True(reduced.Data.MaxCrack > 10, $"Only {reduced.Data}.");
        Assert.All(reduced.Data, point => Expect.Close(Resistance(point.Crack), point.Resistance, 1e-7));
    }
}
