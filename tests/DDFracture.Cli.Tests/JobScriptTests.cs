namespace DDFracture.Cli.Tests;

public class JobScriptTests : ToolFixture
{
    [Fact]
    public void The_part_scripts_go_from_a_shape_to_numbers_and_figures()
    {
        var output = Tool("run", Repository.File("scripts/parts/*.csx")).Succeeded();

        Expect.Mentions(output, "to hole 3", "90 % band", "bracket.png", "from-drawing.png");
        Assert.DoesNotContain("warning", output, StringComparison.Ordinal);
        Assert.Equal(8, Column("bracket.csv", "crack_mm")[0], 1e-9);

        // A lug raises its bearing stress two to three times at the hole.
        Assert.InRange(
            Column("from-drawing.csv", "opening_intensity_MPa_sqrt_mm")[0] / (20_000 / 120.0 * Math.Sqrt(Math.PI * 2)),
            1.5,
            3
        );
    }

    [Fact]
    public void The_panel_script_gives_the_failure_load()
    {
        Expect.Mentions(RunScript("strength/panel.csx").Succeeded(), "one more part", "150 kN is carried");
        Expect.Close(237_600, Column("panel.csv", "load_N").Max(), 0.005);
    }

    [MeasuredFact]
    public void Each_concrete_beam_is_predicted_from_the_other()
    {
        RunScript("lab/size-effect.csx", Repository.Measured("concrete")).Succeeded();
        var (peaks, errors) = (Column("size-effect.csv", "peak"), Column("size-effect.csv", "rms"));

        Assert.All([0, 2], row =>
        {
            Assert.InRange(Math.Abs(peaks[row]), 0, 0.1);
            Assert.InRange(errors[row], 0, Math.Min(0.1, errors[row + 1]));
            Assert.Equal(1, Column("size-effect.csv", "reached")[row]);
        });
    }

    [MeasuredFact]
    public void A_mixed_mode_test_is_predicted_from_the_pure_modes()
    {
        RunScript("lab/mixed-mode.csx", Repository.Measured("as4-peek")).Succeeded();
        Expect.Close(275.3, Column("mixed-mode.csv", "load_N").Max(), 0.12);
    }

    [Fact]
    public void The_fatigue_scripts_give_lives()
    {
        var output = Tool("run", Repository.File("scripts/fatigue/life.csx"), Repository.File("scripts/fatigue/slow-growth.csx"))
            .Succeeded();
        var simulated = IO
            .Table.Read(Folder["out/simulated-growth.csv"])
            .SplitBy("specimen")
            .Average(test => test.Numbers("N")[^1]);

        Assert.DoesNotContain("warning", output, StringComparison.Ordinal);
        Expect.Close(simulated, Column("life.csv", "cycles")[^1], 0.002);
        Assert.Equal(6, Column("slow-growth.csv", "crack_mm")[^1]);

        var points =
            from ratio in Enumerable.Range(0, 3)
            from range in Enumerable.Range(5, 20)
            select FormattableString.Invariant($"{ratio / 4.0},{range},{1e-8 * Math.Pow(range, 3) * (1 + ratio)}");
        Folder.Write("points.csv", string.Join('\n', points.Prepend("R,dK (MPa√m),da/dN (mm/cycle)")));
        RunScript("fatigue/ratios.csx", "points.csv").Succeeded();
        Expect.Close(2 / Math.Sqrt(3) - 1, Assert.Single(Column("ratios.csv", "life_error")), 1e-9);
    }
}
