namespace DDFracture.Cli.Tests;

public class CommandTests : ToolFixture
{
    [Theory]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("run", "run")]
    [InlineData("no script 'absent.csx'", "run", "absent.csx")]
    [InlineData("no option --width", "run", "a.csx", "--width", "3")]
    [InlineData("--title needs a value", "report", "--width", "25", "--arm-height", "3", "--title", "--strict", "a.csv")]
    [InlineData("--title needs a value", "report", "a.csv", "--title", "--widht")]
    [InlineData("--out needs a value", "run", "--out", "--strict", "a.csx")]
    [InlineData("--accept needs a value", "run", "a.csx", "--accept", "toe", "--accept", "--strict")]
    [InlineData("--sheet needs a value", "inspect", "a.csv", "--sheet", "--csv")]
    [InlineData("--out is given twice", "prompt", "--out", "a", "--out", "b")]
    [InlineData("'fancy'", "new", "a", "--template", "fancy")]
    [InlineData("letters", "new", "a\"b")]
    [InlineData("point, comma", "inspect", "a.csv", "--decimal", "dot")]
    [InlineData("--layer does not go with a table", "inspect", "a.csv", "--layer", "0")]
    [InlineData("--csv does not go with a drawing", "inspect", "a.dxf", "--csv")]
    public void A_wrong_command_line_gets_one_message(string part, params string[] arguments)
    {
        var exit = Tool(arguments);

        Assert.Equal((ExitCode.Usage, ""), (exit.Code, exit.Output));
        Expect.Mentions(exit.Error, part);
        Assert.Single(exit.Error.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData]
    [InlineData("run")]
    [InlineData("prompt")]
    [InlineData("new")]
    [InlineData("inspect")]
    public void Help_and_version_work_everywhere(params string[] command)
    {
        Expect.Mentions(Tool([.. command, "--help"]).Succeeded(), "Usage:", string.Join(' ', ["ddfracture", .. command]));
        Assert.Matches(@"^\d+\.\d+\.\d+", Tool([.. command, "--version"]).Succeeded());
    }

    [Theory]
    [InlineData("basic")]
    [InlineData("lab")]
    [InlineData("convergence")]
    [InlineData("verification")]
    public void A_new_script_runs_at_once_and_leaves_a_figure_and_a_csv(string template)
    {
        Tool("new", "my-case", "--template", template).Succeeded();

        Expect.Mentions(File.ReadAllText(Folder["my-case.csx"]), "ddfracture run my-case.csx");
        Expect.Mentions(Tool("run", "my-case.csx").Succeeded(), "my-case.png", "my-case.csv");
    }

    [Fact]
    public void New_never_overwrites()
    {
        string[] kept = [Folder.Write("old.csx", "mine"), Folder.Write("omnisharp.json", "mine")];

        Assert.Equal(ExitCode.Usage, Tool("new", "old").Code);
        Tool("new", "other.csx").Succeeded();

        Assert.All(kept, path => Assert.Equal("mine", File.ReadAllText(path)));
        Assert.All(File.ReadLines(Folder["ddfracture.rsp"]).Where(line => line[1] == 'r'), line =>
            Assert.True(File.Exists(line[4..^1]), line)
        );
    }

    [Fact]
    public void Inspect_describes_and_pictures_a_drawing()
    {
        var drawing = Repository.File("tests/DDFracture.IO.Tests/Faults/drawings/23-two-parts.dxf");

        Expect.Mentions(Tool("inspect", drawing, "--out", "seen").Succeeded(), "60 by 100 mm", "60 by 50 mm");
        Assert.Equal([Folder["seen/23-two-parts.dxf.png"]], Directory.GetFiles(Folder["seen"]));
    }

    [Fact]
    public void Inspect_shows_how_a_file_was_understood()
    {
        Folder.Write("test.txt", "Probe 5\nZeit;Kraft (kN);Weg\n1;0,5;2\n\n2;0,75;3\n");

        Expect.Mentions(
            Tool("inspect", "test.txt").Succeeded(),
            "semicolons",
            "decimal comma",
            "line 2",
            "2 rows",
            "load (kN)",
            "opening (mm assumed)",
            "1 empty row"
        );
        Assert.Equal(
            "time_s,opening_mm,load_N\n1,20,500\n2,30,750\n",
            Tool("inspect", "--csv", "test.txt", "--opening", "Weg:cm").Succeeded()
        );
        Assert.Equal(ExitCode.RunTime, Tool("inspect", "absent.txt").Code);
    }

    [Theory]
    [InlineData("using var file = File.OpenRead(\"x\");", "using (var x")]
    [InlineData("namespace Mine { }", "no namespace")]
    [InlineData("static class E { public static int Twice(this int x) => 2 * x; }", "no class around it")]
    [InlineData("var x = 1;\n#load \"other.csx\"", "Move #load")]
    [InlineData("var x = 1;\nusing System.Text;", "Move 'using'")]
    [InlineData("#r \"nuget: Sep, 0.18.0\"", "NuGet")]
    [InlineData("#load \"absent.csx\"", "relative to the script")]
    [InlineData("# a comment", "starts with //")]
    [InlineData("% a comment", "starts with //")]
    [InlineData("var x = 1\nvar y = 2;", "semicolon")]
    [InlineData("Console.WriteLine(1)\nvar y = 2;", "semicolon")]
    [InlineData("x = 1;", "with var")]
    [InlineData("var m = Material.Griffith(toughness=1);", "with a colon")]
    [InlineData("var x = 2.0 ^ 3;", "Math.Pow")]
    [InlineData("var x = 2.0 ** 3;", "Math.Pow")]
    [InlineData("var x = [1, 2];", "double[]")]
    [InlineData("var x = 'text';", "double quotes")]
    [InlineData("var x = \"C:\\data\";", "forward slashes")]
    [InlineData("print(1);", "Console.WriteLine")]
    [InlineData("var x = Args[0];", "Script.Args")]
    public void A_usual_slip_gets_a_hint(string script, string hint) =>
        Expect.Mentions(ScriptCompiler.Compile(Folder.Write("slip.csx", script)).Messages[0].Text, "hint: ", hint);
}
