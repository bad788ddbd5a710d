using System.Text;

namespace DDFracture.Cli.Tests;

public class UserFileTests : ToolFixture
{
    private const string Raw = "u (mm),P (N)\n1,2\n3,4\n";

    [UnixFact]
    public void An_input_is_not_overwritten_under_any_name()
    {
        var raw = Folder.Write("data/test.csv", Raw);
        Directory.CreateSymbolicLink(Folder["link"], "data");
        Directory.CreateDirectory(Folder["hard"]);
        Finish(StartProcess("ln", "data/test.csv", "hard/test.csv")).Succeeded();
        const string Script = """
            if (Script.Args.Count == 0) Table.Read("data/test.csv");
            File.WriteAllText(Script.Output("test.csv"), "lost");
            """;

        Assert.All<string[]>(
            [
                ["--out", "link"],
                ["--out", "hard"],
                ["--out", "data", "--", "data/*.csv"],
                ["--out", "link", "--", "--in=data/test.csv"],
                ["--out", "data", "--", "data"],
            ],
            arguments =>
            {
                Expect.Mentions(RunText(Script, arguments).Error, "is an input of this run");
                Assert.Equal(Raw, File.ReadAllText(raw));
            }
        );
    }

    [Fact]
    public void Nor_by_a_later_script_of_the_same_run()
    {
        var raw = Folder.Write("test.csv", Raw);
        Folder.Write("read.csx", """Table.Read("test.csv");""");
        Folder.Write("write.csx", """Csv.Save("test.csv", ["x"], [[1]]);""");

        Assert.Equal((ExitCode.RunTime, Raw), (Tool("run", "--out", ".", "read.csx", "write.csx").Code, File.ReadAllText(raw)));
    }

    [Fact]
    public void An_output_that_is_named_as_an_argument_can_be_written_again()
    {
        const string Script = """Csv.Save(Script.Args[0], ["x"], [[1]]);""";

        RunText(Script, "--", Folder["mine.csv"]).Succeeded();
        RunText(Script, "--", Folder["mine.csv"]).Succeeded();
        Folder.Write("mine.csv", Raw);
        Assert.Equal(ExitCode.RunTime, RunText(Script, "--", Folder["mine.csv"]).Code);
    }

    [Fact]
    public void The_exit_code_is_the_one_that_was_set_and_an_accidental_one_is_explained()
    {
        Assert.Equal(1, RunText("Environment.ExitCode = 1;").Code);

        var accident = RunText("new[] { 1, 2 }.Length");
        Assert.Equal(2, accident.Code);
        Expect.Mentions(accident.Error, "becomes the exit code");
    }

    [UnixFact]
    public void A_linked_script_in_any_Unicode_encoding_finds_its_parts()
    {
        Folder.Write("shared/part.csx", Encoding.Unicode.GetBytes("\uFEFFvar unit = \"µm\";"));
        Folder.Write(
            "shared/main.csx",
            Encoding.UTF8.GetBytes("#load \"part.csx\"\nConsole.WriteLine($\"5 {unit} at 20 °C\");")
        );
        File.CreateSymbolicLink(Folder["linked.csx"], "shared/main.csx");

        Expect.Mentions(Tool("run", "linked.csx").Succeeded(), "5 µm at 20 °C");
    }

    [Fact]
    public void A_missing_part_is_among_the_files_to_watch() =>
        Assert.Contains(
            Folder["later.csx"],
            ScriptCompiler.Compile(Folder.Write("a.csx", "#load \"later.csx\"")).Files.Select(file => file.Path)
        );

    [Fact]
    public void Options_after_two_dashes_are_not_dropped()
    {
        var exit = Tool("inspect", Folder.Write("test.csv", Raw), "--", "--load", ":kN");

        Assert.Equal(ExitCode.Usage, exit.Code);
        Expect.Mentions(exit.Error, "leave out the '--'");
    }
}
