using MathNet.Numerics.Statistics;

namespace DDFracture.Cli.Tests;

public class LabScriptTests : ToolFixture
{
    private static string[] Replicates => [.. Directory.GetFiles(Repository.Measured("dcb-replicates"), "*.csv").Order()];

    [Fact]
    public void Simulated_tests_run_through_all_three_lab_scripts()
    {
        Expect.Mentions(RunScript("lab/new-geometry.csx").Succeeded(), "simulated-test-1 by MBT", "The loading is complete");
        var (resistance, loads) = (Column("new-geometry.csv", "resistance_N_per_mm")[^1], Column("new-geometry.csv", "load_N"));

        // The simulated plateaus are 0.94 to 1.06 N/mm.
        Expect.Close(1, resistance, 0.02);
        Assert.InRange(
            loads[^1],
            Column("new-geometry-band.csv", "lower_load_N")[^1],
            Column("new-geometry-band.csv", "upper_load_N")[^1]
        );

        RunScript("lab/leave-one-out.csx", ["--width", "25", .. Directory.GetFiles(Folder["out"], "simulated-*")]).Succeeded();
        Assert.InRange(Median("rms"), 0.005, 0.04);
        Assert.Equal(40, Column("simulated-test-2.predicted.csv", "crack_mm")[0]);

        // A flat 1 N/mm gives P = √(G·E·b²·h³ / 12) / a.
        Folder.Write("flat.csv", "x;y\n0,0;1000\n0,1;1000\n");
        RunScript(
                "lab/predict.csx",
                Words(
                    "flat.csv --crack x:m --resistance y:J/m² --modulus 12000 --arm-height "
                        + "4 --width 10 --length 90 --initial-crack 40 --to 8"
                )
            )
            .Succeeded();
        Expect.Close(Math.Sqrt(12_000 * 100 * 64 / 12.0) / 40, Column("predict-first-arrest.csv", "load_N").Max(), 2e-3);
    }

    [Fact]
    public void Two_files_of_one_name_are_refused_and_help_is_no_error()
    {
        var exit = RunScript("lab/leave-one-out.csx", Words("--width 25 a/test.csv b/test.csv"));

        Assert.Equal(ExitCode.Usage, exit.Code);
        Expect.Mentions(exit.Error, "different names");
        Expect.Mentions(RunScript("lab/leave-one-out.csx", "--help").Succeeded(), "--blind", "--load COLUMN[:UNIT]");
    }

    [MeasuredFact]
    public void Every_solver_predicts_a_measured_test_from_its_resistance()
    {
        const string Options =
            "--crack CrackExt --resistance G_I --past 38.64 --modulus 42700 --arm-height 2.7 --width 24.65 --length 123 "
            + "--offset 7.09 --initial-crack 37.64 --step 0.05 --to 29 --solver all";
        RunScript("lab/predict.csx", [Replicates[0], .. Words(Options)]).Succeeded();
        var measured = IO.Table.Read(Replicates[0]);

        Assert.All(["global-minimum", "closest-point", "consistency", "first-arrest"], solver =>
        {
            var loads = Column($"predict-{solver}.csv", "load_N");
            var curve = MathNet.Numerics.Interpolate.Linear(Column($"predict-{solver}.csv", "opening_mm"), loads);
            var errors = measured
                .Numbers("Disp")
                .Zip(measured.Numbers("Force"))
                .Where(row => row.First <= 29)
                .Select(row => curve.Interpolate(row.First) - row.Second);

            Assert.Equal(581, loads.Count);
            Expect.Close(99.8, loads.Max(), 0.02);
            Assert.InRange(Math.Sqrt(errors.Average(error => error * error)) / 99.8, 0, 0.025);
        });
    }

    [MeasuredFact]
    public void Each_replicate_is_predicted_from_the_others()
    {
        var output = RunScript("lab/leave-one-out.csx", ["--width", "24.65", .. Replicates]).Succeeded();

        Assert.InRange(Median("rms"), 0, 0.065);
        Assert.InRange(Median("peak"), 0, 0.05);
        Assert.Equal(0.13, Median("plateau_rms"), 0.01);
        Assert.Equal(0.37, Median("initiation_rms"), 0.01);
        Assert.InRange(Median("half_width"), 0, 0.15);
        Assert.Matches(@"The band holds 0\.[89]\d\d of all", output);
    }

    [MeasuredFact]
    public void So_it_is_blind()
    {
        RunScript("lab/leave-one-out.csx", ["--blind", "--width", "24.65", .. Replicates]).Succeeded();

        Assert.InRange(Median("rms"), 0, 0.075);
    }

    [MeasuredFact]
    public void The_adhesive_joints_beat_a_constant_toughness()
    {
        var files = Directory.GetFiles(Repository.Measured("dcb-adhesive"), "measure_*.csv").Order();
        RunScript("lab/leave-one-out.csx", [.. Words("--width 40.0033:39.9567:40.18 --initial-crack 50:51:50.5"), .. files])
            .Succeeded();

        Assert.True(Median("rms") < Median("plateau_rms"));
    }

    private static string[] Words(string line) => line.Split(' ');

    private double Median(string column) => Column("leave-one-out.csv", column).Median();
}
