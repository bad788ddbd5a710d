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
            Column("from-drawing.csv", "opening_intensity_MPa_sqrt_mm")[0] / (10_000 / 120.0 * Math.Sqrt(Math.PI * 2)),
            1.5,
            3
        );
    }

    [Fact]
    public void The_panel_script_gives_the_failure_load()
    {
        Expect.Mentions(RunScript("strength/panel.csx").Succeeded(), "one more part", "100 kN is carried");
        Assert.InRange(Column("panel.csv", "load_N").Max(), 140_000, 165_000);
    }

    [Fact]
    public void The_metal_script_gives_a_failure_load_beside_the_linear_one()
    {
        var output = RunScript("strength/metal.csx").Succeeded();

        Expect.Mentions(output, "J_Ic 42", "74622", "collapse across the ligament governs", "would give 1437", "metal.html");
        Assert.DoesNotContain("warning", output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_flaw_script_gives_a_life_and_an_inspection_interval_also_with_a_profile_from_a_file()
    {
        var output = RunScript("fatigue/surface-crack.csx").Succeeded();
        var cycles = Column("surface-crack.csv", "cycles")[^1];
        RunScript(
                "fatigue/surface-crack.csx",
                "--residual",
                Folder.Write("weld.csv", "Depth (µm);Stress (MPa);Hoop\n0;1;80\n10000;1;50\n20000;1;20"),
                "--stress-column",
                "3:MPa",
                "--survive",
                "50000"
            )
            .Succeeded();

        Expect.Mentions(output, "99624", "Inspect every 10660 cycles", "surface-crack.html");
        Expect.Mentions(File.ReadAllText(Folder["out/surface-crack.html"]), "Width (mm)", "as bending", "Residual stress");
        Expect.Mentions(File.ReadAllText(Folder["out/surface-crack.html"]), "The largest flaw that survives 50000 cycles");
        Assert.DoesNotContain("warning", output, StringComparison.Ordinal);
        Expect.Close(cycles, Column("surface-crack.csv", "cycles")[^1], 1e-9);
    }

    [Fact]
    public void A_series_of_compact_tests_gives_its_toughness_and_its_checks_with_no_script()
    {
        string[] sizes = ["--width", "50", "--thickness", "25", "--initial-crack", "26", "--modulus", "69000"];
        string[] report =
        [
            "report",
            .. sizes,
            "--yield-strength",
            "282",
            "--ultimate-strength",
            "330",
            Repository.File("scripts/strength/simulated-compact.csv"),
        ];

        Tool([.. report, "--test", "compact"]).Succeeded();

        Expect.Close(41.4, Column("results.csv", "J_Q_N_per_mm")[0], 0.04);
        Expect.Mentions(
            File.ReadAllText(Folder["out/report.html"]),
            "Validity checks",
            "exponent of the power law",
            "greatest load over P_Q"
        );
        Expect.Mentions(
            Tool([.. report, "--test", "bend", "--pin-distance", "35"]).Error,
            "--pin-distance does not go with --test bend"
        );
        Expect.Mentions(Tool([.. report, "--test", "bend"]).Error, "compliance-off-modulus");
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
