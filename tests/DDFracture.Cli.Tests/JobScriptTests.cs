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
        Assert.InRange(Column("from-drawing.csv", "opening_intensity_MPa_sqrt_mm")[0] / (20_000 / 120.0 * Math.Sqrt(Math.PI * 2)), 1.5, 3);
    }
}
