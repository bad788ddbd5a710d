using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

public class HostTests : ToolFixture
{
    [Fact]
    public void Arguments_reach_the_script_and_outputs_land_in_the_folder()
    {
        var output = RunText(
                """
                Console.WriteLine(string.Join("|", Script.Args));
                Csv.Save("a.csv", ["x"], [[1]]);
                File.WriteAllText(Script.Output("notes/b.txt"), new List<int> { 1, 2 }.Sum().ToString());
                """,
                "--out",
                "results",
                "--",
                "--out",
                "--help",
                "a b",
                "--",
                "@x"
            )
            .Succeeded();

        Assert.Equal(
            "--out|--help|a b|--|@x\nwrote results/a.csv\nwrote results/notes/b.txt\nwrote results/script.run.json\n",
            output.Replace('\\', '/')
        );
        Assert.Equal("3", File.ReadAllText(Folder["results/notes/b.txt"]));
    }

    [Fact]
    public void Loads_references_and_files_are_relative_to_the_script_that_names_them()
    {
        File.Copy(typeof(Assert).Assembly.Location, Folder.Write("case/lib/renamed.dll", ""), overwrite: true);
        Folder.Write("case/parts/text.txt", "beside");
        Folder.Write(
            "case/parts/part.csx",
            "#r \"../lib/renamed.dll\"\nvar text = File.ReadAllText(Script.Beside(\"text.txt\"));"
        );
        Folder.Write("case/main.csx", "#load \"parts/part.csx\"\nConsole.WriteLine(Xunit.Assert.Single(new[] { text }));");

        Assert.StartsWith("beside\n", Tool("run", "case/main.csx").Succeeded(), StringComparison.Ordinal);
    }

    [Fact]
    public void Several_scripts_share_a_process_and_stop_at_a_failure()
    {
        Folder.Write("_shared.csx", "throw new Exception();");
        Folder.Write("a.csx", "var id = Environment.ProcessId; Console.WriteLine($\"id {id}\");");
        Folder.Write("b.csx", "var id = Environment.ProcessId; Console.WriteLine($\"id {id}\"); return 7;");
        Folder.Write("c.csx", "");

        var exit = Tool("run", "*.csx");

        Assert.Equal((7, "Not run: c.csx\n"), (exit.Code, exit.Error));
        Assert.Matches(@"(?s)id (\d+)\n.*id \1\n", exit.Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("// to do")]
    [InlineData("using System.Text;")]
    public void A_script_with_no_statement_succeeds(string script) =>
        Assert.Equal([ExitCode.Success, ExitCode.Success], [RunText(script).Code, RunText(script).Code]);

    [Fact]
    public void A_compile_error_has_its_file_line_and_column()
    {
        Folder.Write("part.csx", "\nvar y = unknown;");
        var exit = RunText("#load \"part.csx\"");

        Assert.Equal(
            (ExitCode.Compile, "part.csx(2,9): error CS0103: The name 'unknown' does not exist in the current context\n"),
            (exit.Code, exit.Error)
        );
    }

    [Fact]
    public void An_exception_has_its_message_and_the_scripts_lines_only()
    {
        const string Script = "Specimen Make() =>\n    Specimen.Dcb(70_000, -3, 1, 30);\n\nMake();";
        var exit = RunText(Script);

        Assert.Equal(ExitCode.RunTime, exit.Code);
        Assert.Equal(
            "script.csx(2): error: armHeight must be positive and finite, but is -3.\n  called from script.csx(4)\n",
            exit.Error
        );
        Expect.Mentions(RunText(Script, "--stack-trace").Error, "DDFracture.Guard");
    }

    [Fact]
    public void An_exception_on_another_thread_is_unwrapped() =>
        Assert.StartsWith(
            "script.csx(2): error: mine",
            RunText("System.Threading.Tasks.Parallel.For(0, 9, i =>\n    throw new Exception(\"mine\"));").Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_run_leaves_a_record_of_what_went_in_and_came_out()
    {
        Folder.Write("in.csv", "a (mm),G (N/mm)\n1,2\n");
        Folder.Write("part.csx", "var data = Table.Read(\"in.csv\").ToResistanceData();");
        RunText("#load \"part.csx\"\ndata.SaveCsv(\"data.csv\");", "--", "x").Succeeded();
        var record = JsonNode.Parse(File.ReadAllText(Folder["out/script.run.json"]))!;

        void AssertFiles(string list, string folder, params string[] names) =>
            Assert.Equal(
                names.Select(name =>
                    $"{name} {Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Folder[folder + name])))}"
                ),
                record[list]!.AsArray().Select(file => $"{file!["path"]} {file["sha256"]}")
            );

        Assert.Equal((3, "x"), ((int)record["formatVersion"]!, (string?)record["arguments"]![0]));
        Assert.Equal(Tool("--version").Succeeded().Trim(), (string?)record["toolVersion"]);
        AssertFiles("scripts", "", "script.csx", "part.csx");
        AssertFiles("inputs", "", "in.csv");
        AssertFiles("outputs", "out/", "data.csv");
    }

    [Fact]
    public void An_output_folder_that_cannot_be_made_fails_only_a_script_that_writes()
    {
        var folder = Path.Combine(Folder.Write("file", ""), "out");

        Assert.Equal("1\n", RunText("Console.WriteLine(1);", "--out", folder).Succeeded());
        Expect.Mentions(
            RunText("Csv.Save(\"a.csv\", [\"x\"], []);", "--out", folder).Error,
            "error: Cannot write",
            "folder cannot be made"
        );
    }

    [Fact]
    public void Outputs_are_byte_identical_in_another_locale_and_without_system_fonts()
    {
        RunScript("quickstart.csx").Succeeded();
        Directory.Move(Folder["out"], Folder["first"]);
        (Variables["LC_ALL"], Variables["LANG"]) = ("de_DE.UTF-8", "de_DE.UTF-8");
        Variables["FONTCONFIG_FILE"] = Folder.Write("no-fonts.conf", "<fontconfig></fontconfig>");

        RunScript("quickstart.csx").Succeeded();

        Assert.All(["quickstart.csv", "quickstart.png", "quickstart.run.json"], file =>
            Assert.Equal(File.ReadAllBytes(Folder[$"first/{file}"]), File.ReadAllBytes(Folder[$"out/{file}"]))
        );
        Assert.StartsWith("0.06\n", RunText("Console.WriteLine(double.Parse(\"0.06\"));").Succeeded(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Watch_runs_again_on_save_and_survives_an_error()
    {
        Folder.Write("part.csx", "var x = 1;");
        Folder.Write("main.csx", "#load \"part.csx\"\nConsole.Error.WriteLine($\"x is {x}\");");
        using var tool = Start("run", "--watch", "main.csx");
        async Task<string> NextRun()
        {
            var text = "";
            while (!text.Contains("Watching", StringComparison.Ordinal))
            {
                text += await tool.StandardError.ReadLineAsync().WaitAsync(Patience) ?? throw new EndOfStreamException(text);
            }

            return text;
        }

        try
        {
            Expect.Mentions(await NextRun(), "x is 1");
            Folder.Write("part.csx", "var x = ;");
            Expect.Mentions(await NextRun(), "error CS");
            Folder.Write("part.csx", "var x = 2;");
            Expect.Mentions(await NextRun(), "x is 2");
        }
        finally
        {
            tool.Kill();
            await tool.WaitForExitAsync();
        }
    }

    [UnixFact(needs: "/usr/bin/perl")]
    public async Task Ctrl_C_stops_a_script_that_never_ends()
    {
        Folder.Write("endless.csx", "Console.WriteLine(\"started\");\nwhile (true) { }");

        // A test run in the background inherits an ignored SIGINT, which a terminal's foreground job never has.
        var tool = StartProcess(
            "perl",
            "-e",
            "$SIG{INT} = 'DEFAULT'; exec @ARGV",
            "dotnet",
            typeof(ScriptHost).Assembly.Location,
            "run",
            "endless.csx"
        );
        await tool.StandardOutput.ReadLineAsync().WaitAsync(Patience);
        Finish(StartProcess("sh", "-c", $"kill -INT {tool.Id}")).Succeeded();

        Assert.Equal(130, Finish(tool).Code);
    }

    [Fact]
    public void Doubts_reach_the_run_record_whether_read_printed_or_only_saved()
    {
        Folder.Write("curve.csv", "a,G\n0,1\n99,1\n");
        var exit = RunText(
            """
            var data = Table.Read("curve.csv").ToResistanceData();
            History Run(string doubt) =>
                Solver.FirstArrest(data.WithWarning(doubt)).Run(new Setup(Specimen.Dcb(4e4, 3, 25, 90), 40), Loading.Ramp(6, 1));
            Console.WriteLine(Run("Printed."));
            Run("Saved.").SaveCsv("run.csv");
            Figure.Load(Run("Drawn.")).Save("run.png");
            """
        );
        using var record = System.Text.Json.JsonDocument.Parse(File.ReadAllText(Folder["out/script.run.json"]));
        var warnings = record.RootElement.GetProperty("warnings").EnumerateArray().Select(item => item.GetString()!).ToList();

        Expect.Mentions(exit.Succeeded(), "\nwarning: curve.csv: No unit", "\nwarning: Printed.");
        Expect.Mentions(exit.Error, "warning: Saved.", "warning: Drawn.");
        Expect.Mentions(warnings[0], "No unit");
        Assert.Equal(["Printed.", "Saved.", "Drawn."], warnings.Skip(1));
    }
}
