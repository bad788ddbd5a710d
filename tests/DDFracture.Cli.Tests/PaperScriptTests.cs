namespace DDFracture.Cli.Tests;

public class PaperScriptTests : ToolFixture
{
    [Fact]
    public void One_command_draws_the_fourteen_figures_and_each_script_gives_its_number()
    {
        Tool(["run", .. Directory.GetFiles(Repository.File("scripts/paper"), "*.csx")]).Succeeded();

        Assert.Equal(14, Directory.GetFiles(Folder["out"], "*.png").Length);
        Assert.Equal(0.3734, Column("griffith-closest-point.reference.csv", "crack_mm")[46] / 30, 5e-5);
        Assert.Equal(0.2700, Column("griffith-noisy-global.reference.csv", "crack_mm")[34] / 30, 5e-5);
        Assert.Equal(200 + 338, Column("r-curve-closest-point.reference.csv", "step")[^1]);
        Assert.Equal(0.7859, Column("bimaterial-unstable.reference.csv", "crack_mm")[158] / 30, 5e-5);
        Assert.Equal(0.5547, Column("taper-3.reference.csv", "crack_mm")[60] / 30, 5e-5);
        Assert.All(Column("convergence-points.csv", "slope"), slope => Assert.Equal(-1, slope, 0.1));
        Expect.Close(0.43, Column("convergence-noise.csv", "mean_error")[0], 0.1);

        // Closest point starts the crack within a step and the noise of the exact 32.40 N.
        Assert.All(
            [
                "griffith-closest-point",
                "griffith-noisy-closest-point",
                "r-curve-closest-point",
                "bimaterial-stable",
                "taper-1",
                "taper-2",
            ],
            name => Expect.Close(32.4037, Column($"{name}.csv", "load_N").Take(60).Max(), 0.04)
        );
    }

    [Fact]
    public void The_quickstart_predicts_the_peak_and_says_why_it_ended()
    {
        Expect.Mentions(
            RunScript("quickstart.csx").Succeeded(),
            "First arrest",
            "peak load",
            "The specimen separated",
            "quickstart.png"
        );
        Expect.Close(32.4037, Column("quickstart.csv", "load_N").Max(), 0.04);
    }

    [Fact]
    public void The_comparison_finds_first_arrest_best_in_every_row()
    {
        RunScript("compare-solvers.csx").Succeeded();
        var (arrest, closest) = (Column("compare-solvers.csv", "First arrest"), Column("compare-solvers.csv", "Closest point"));

        Assert.All(arrest.Zip(closest).Take(6), pair => Assert.True(2 * pair.First < pair.Second));
        Assert.Equal([true, true, true], arrest.Skip(6).Select(runs => runs >= 95));
    }

    [Fact]
    public void The_convergence_example_converges()
    {
        Assert.Equal("", RunScript("convergence.csx").Error);
        Assert.InRange(Column("convergence.csv", "slope")[^1], -0.8, -0.4);
    }

    [Fact]
    public void Verify_passes_a_right_solver_and_prints_the_shrunk_case_of_a_wrong_one()
    {
        var wrong = File.ReadAllText(Repository.File("scripts/verify.csx"))
            .Replace(
                "Solver.FirstArrest(points)",
                "Solver.FromStep(\"Stuck\", 0.06, (at, state, to) => at.Hold(state, to))",
                StringComparison.Ordinal
            );

        Expect.Mentions(RunScript("verify.csx", "--cases", "20").Succeeded(), "the Kuhn-Tucker conditions", "ok");
        Assert.InRange(Column("verify.csv", "load_N").Max(), 31, 33);

        var exit = RunText(wrong, "--", "--seed", "5");
        Assert.Equal(1, exit.Code);
        Expect.Mentions(exit.Output, "FAILED: the Kuhn-Tucker conditions (replay seed 5)", "displacements: [");
    }
}
