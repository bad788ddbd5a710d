using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

public class InstalledToolTests : ToolFixture
{
    [Theory]
    [InlineData("part", "mine.html")]
    [InlineData("drawing", "mine.png")]
    [InlineData("strength", "mine.html")]
    [InlineData("fatigue", "mine.html")]
    [InlineData("slow-growth", "mine.png")]
    [InlineData("flaw", "mine.html")]
    [InlineData("paper", "taper-3.reference.csv")]
    public void Each_template_runs_at_once_in_an_empty_folder(string template, string output)
    {
        Expect.Mentions(Tool("new", "--list").Succeeded(), $"\n{template} ");
        Tool("new", "mine", "--template", template).Succeeded();
        var exit = Tool("run", "mine.csx");

        Expect.Mentions(exit.Succeeded(), $"wrote {Path.Combine("out", output)}");
        Assert.DoesNotContain("warning CS", exit.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("scripts/", File.ReadAllText(Folder["mine.csx"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_template_answers_help_and_takes_the_column_options_of_its_tables() => Assert.All(Template.All, template =>
        {
            var script = Folder.Write("mine.csx", template.Text("mine"));
            var help = Tool("run", script, "--", "--help").Succeeded();

            Expect.Mentions(help, "Usage: ddfracture run mine.csx");
            Assert.DoesNotContain("wrote", help, StringComparison.Ordinal);
            Assert.Equal(
                template.Name is not ("drawing" or "paper" or "convergence"),
                help.Contains("--decimal", StringComparison.Ordinal)
            );
        });

    [Fact]
    public void An_option_that_has_no_effect_is_named() =>
        Expect.Mentions(RunScript("quickstart.csx", "--resistance", "2").Error, "--resistance had no effect");

    [Fact]
    public void One_coupon_by_crack_length_gives_the_strength_of_its_extensions()
    {
        RunScript("strength/panel.csx", Folder.Write("a.csv", "Crack extension (mm),G (N/mm)\n0,17\n4,41\n12,59\n30,67\n90,68"))
            .Succeeded();
        var loads = Column("panel.csv", "load_N");
        var byLength = Folder.Write("b.csv", "Crack (mm),G (N/mm)\n25,17\n29,41\n37,59\n55,67\n115,68");

        RunScript("strength/panel.csx", byLength, "--initial-crack", "25").Succeeded();

        Assert.Equal(loads, Column("panel.csv", "load_N"));
        Expect.Mentions(RunScript("parts/bracket.csx", "a.csv").Succeeded(), "peak load", "bracket.html");
    }

    [Fact]
    public void A_file_that_a_template_cannot_use_is_refused() =>
        Expect.Mentions(RunScript("quickstart.csx", "a.csv", "b.csv").Error, "no use for 'b.csv'");

    [Fact]
    public void The_tool_prints_its_manual()
    {
        var pages = Directory.GetFiles(Repository.File("docs"), "*.md").Select(page => Path.GetFileNameWithoutExtension(page));

        Expect.Mentions(Tool("manual").Succeeded(), [.. pages]);
        Assert.Equal(File.ReadAllText(Repository.File("docs/fatigue.md")), Tool("manual", "fatigue").Succeeded());
        Expect.Mentions(Tool("manual", "zebra").Error, "no page 'zebra'", "tutorial");
    }

    [Fact]
    public void The_notices_name_every_package_in_the_tool()
    {
        var folder = typeof(ScriptHost).Assembly.Location.Contains("Debug", StringComparison.Ordinal) ? "Debug" : "Release";
        var packages = JsonNode.Parse(
            File.ReadAllText(Repository.File($"src/DDFracture.Cli/bin/{folder}/net10.0/DDFracture.Cli.deps.json"))
        )!["libraries"]!
            .AsObject()
            .Where(library => (string?)library.Value!["type"] == "package")
            .Select(library =>
                string.Join('.', library.Key.Split('/')[0].Split('.').TakeWhile(part => part != "NativeAssets").Take(2))
            );

        Expect.Mentions(Tool("manual", "notices").Succeeded(), [.. packages]);
    }
}
