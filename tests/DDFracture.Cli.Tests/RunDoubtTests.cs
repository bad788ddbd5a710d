using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

/// <summary>What the tool does with the doubts of a run.</summary>
public class RunDoubtTests : SeriesFixture
{
    /// <summary>Script text for a strength whose one doubt is table-smoothed.</summary>
    internal const string Doubted = """
        Strength Scattered()
        {
            var cracks = Enumerable.Range(20, 40).Select(a => (double)a);
            var table = Specimen.FromTable(cracks, cracks.Select(a => 1e-6 * a * a * a * (1 + 0.005 * Math.Sin(a * a))), 25, 100);
            return Strength.Of(new Setup(table, 30), ResistanceData.FromExtension([0, 20], [1, 1]));
        }

        """;

    // A lower bound, which is cautious, and then a scattered table, which may err either way.
    private const string TwoDoubts =
        Doubted
        + """
            var rising = ResistanceData.FromExtension([0, 1], [5, 10]);
            var bound = Strength.Of(new Setup(Specimen.MiddleTension(72_000, 2, 600, 1200), 60), rising);
            Console.WriteLine(bound);
            Console.Write(Scattered());
            Console.WriteLine("; and more");
            Console.Error.WriteLine(bound);
            bound.SaveCsv("bound.csv");

            """;

    [Fact]
    public void A_doubt_counts_however_its_result_is_printed_or_kept()
    {
        string[] uses =
        [
            """Console.WriteLine(string.Join("; ", Scattered().Doubts));""",
            """Console.WriteLine($"- {Scattered().Doubts[0]}");""",
            """Console.Error.Write($"It is {Scattered()}");""",
            """Console.WriteLine("{0}", Scattered());""",
            "Console.WriteLine(Scattered().Doubts[0]);",
            "Console.WriteLine((1, Scattered()));",
            """var kept = Scattered(); Console.WriteLine($"{kept.Load:F0} N");""",
            "var kept = new[] { 1, 2 }.Select(i => new { i, Result = (i, Scattered()) }).ToList();",
            """var kept = new Dictionary<string, Strength[]> { ["a"] = [Scattered()] };""",
            "record Case(Strength Result); var kept = new Case(Scattered());",
            "var ranked = new Dictionary<int, Strength> { [1] = Scattered() }.OrderBy(pair => pair.Value.Load).ToList();",
            "var sorted = new[] { Scattered() }.OrderBy(each => each.Load);",
            "var later = System.Threading.Tasks.Task.Run(Scattered); later.Wait();",
            "class Base { readonly object kept; public Base(object o) => kept = o; } class Case(object o) : Base(o); "
                + "var kept = new Case(Scattered());",
            """Csv.Save("cell.csv", ["result"], [[Scattered()]]);""",
            """new Report("Cell").WithTable("Results", ["result"], [[Scattered()]]).Save("cell.xlsx");""",
            "static Strength Kept; Kept = Scattered();",
        ];
        var scripts = uses.Select((use, i) => Folder.Write($"{i}.csx", Doubted + use));

        Assert.Equal(ExitCode.Doubted, Tool(["run", "--strict", .. scripts]).Code);
        Assert.All(uses, (_, i) =>
        {
            var record = JsonNode.Parse(Output($"{i}.run.json"))!;
            Assert.Equal(ExitCode.Doubted, (int)record["exitCode"]!);
            var doubt = Assert.Single(record["doubts"]!.AsArray())!;
            Assert.Equal("table-smoothed either", $"{doubt["code"]} {doubt["risk"]}");
        });
    }

    [Fact]
    public void Text_passes_unchanged_even_if_its_doubt_is_accepted_and_is_not_printed_twice()
    {
        const string Script = """
            var kept = Scattered();
            var text = $"{kept}; {string.Join("; ", kept.Doubts)}\nwarning: mine\n";
            File.WriteAllText("expected.txt", text);
            Console.Write(text);
            """;

        Assert.All<string[]>([[], ["--accept", "table-smoothed", "--accept", "own"]], options =>
        {
            var exit = RunText(Doubted + Script, options);
            Assert.Equal((File.ReadAllText(Folder["expected.txt"]), ""), (exit.Succeeded().Split("wrote ")[0], exit.Error));
        });
    }

    [Fact]
    public void A_query_in_a_variable_is_not_run()
    {
        const string Endless = """
            IEnumerable<Strength> Forever() { while (true) yield return Scattered(); }
            var query = Enumerable.Range(0, 9).Select<int, Strength>(_ => throw new Exception());
            var endless = Forever();
            System.Collections.Immutable.ImmutableArray<Strength> unset = default;
            var vast = Enumerable.Repeat(new object(), int.MaxValue);
            """;

        RunText(Doubted + Endless, "--strict").Succeeded();
    }

    [Fact]
    public void A_kept_doubt_that_cannot_be_worked_out_is_an_error_of_the_script()
    {
        const string Script = """
            class Broken : IDoubted { public IReadOnlyList<Doubt> Doubts => throw new InvalidOperationException("mine"); }
            var kept = new Broken();
            """;

        Assert.Equal(new(ExitCode.RunTime, "", "script.csx(1): error: mine\n"), RunText(Script));
    }

    [Fact]
    public void Each_is_printed_once_at_the_end_with_the_cautious_ones_last()
    {
        var exit = RunText(TwoDoubts);

        Assert.Equal(["[table-smoothed, either]", "[lower-bound, cautious]"], Tags(exit));
        Expect.Mentions(
            exit.Succeeded(),
            " MPa\n  doubted: lower-bound\nStrength",
            "  doubted: table-smoothed; and more\nwarning: "
        );
    }

    [Fact]
    public void The_record_holds_them_all_however_many_there_are()
    {
        var exit = RunText(
            """
            var data = ResistanceData.FromExtension([0, 60], [10, 10]);
            Console.Write(Enumerable.Range(1, 25).Aggregate(data, (doubted, i) => doubted.WithWarning($"doubt {i}")));
            """
        );

        Assert.Equal(Enumerable.Range(1, 25).Select(i => $"doubt {i}"), Record()["warnings"]!.AsArray().GetValues<string>());
        Assert.Equal(25, Tags(exit).Length);
    }

    [Fact]
    public void The_same_doubt_for_many_files_is_printed_as_one()
    {
        Folder.Write("a.csv", "a,G\n0,1\n9,1\n");
        Folder.Write("b.csv", "a,G\n0,1\n5,\n9,1\n");
        Folder.Write("c.csv", "a,G\n0,1\n3,1\n5,\n9,1\n");

        var exit = RunText(
            "foreach (var file in Script.Args) Console.WriteLine(Table.Read(file).ToResistanceData());",
            "--",
            "?.csv"
        );

        Assert.Equal(["[unit-assumed, either]", "[rows-missing, either]"], Tags(exit));
        Expect.Mentions(
            exit.Output,
            "warning: a.csv, b.csv and c.csv: No unit",
            "warning: b.csv: Skipped 1 of 3",
            "holds for c.csv."
        );
        Assert.Equal(["a.csv", "b.csv", "b.csv", "c.csv", "c.csv"], Doubts().Select(doubt => (string?)doubt["subject"]));
    }

    [Fact]
    public void Strict_exits_with_5_until_every_doubt_is_accepted()
    {
        var one = RunText(TwoDoubts, "--strict", "--accept", "lower-bound");
        Assert.Equal((ExitCode.Doubted, 5), (one.Code, (int)Record()["exitCode"]!));
        Assert.Equal(["[table-smoothed, either]"], Tags(one));
        Assert.Equal(
            [("lower-bound", true), ("table-smoothed", false)],
            Doubts().Select(doubt => ((string)doubt["code"]!, (bool)doubt["accepted"]!))
        );

        var both = Tool("run", "--accept", "LOWER-BOUND", "--accept", "table-smoothed", "--strict", "script.csx");
        Assert.DoesNotContain("table-smoothed", both.Succeeded() + both.Error, StringComparison.Ordinal);
        Assert.Equal(["lower-bound", "table-smoothed"], Record()["accepted"]!.AsArray().GetValues<string>());
        Assert.Equal(2, Record()["warnings"]!.AsArray().Count);
    }

    [Fact]
    public void A_script_can_accept_codes_and_make_a_quoted_result_count()
    {
        const string Quoted = """
            Script.Warn(Scattered());
            Script.Warn(ResistanceData.FromExtension([0, 60], [10, 10]).WithWarning("mine"));
            Script.Accept("table-smoothed");
            """;

        var exit = RunText(Doubted + Quoted, "--strict");

        Assert.Equal(ExitCode.Doubted, exit.Code);
        Assert.Equal(["[own, either]"], Tags(exit));
    }

    [Theory]
    [InlineData("throw new Exception();", ExitCode.RunTime)]
    [InlineData("return 1;", 1)]
    [InlineData("Environment.Exit(0);", ExitCode.Doubted)]
    public void They_are_printed_however_the_script_ends(string end, int code)
    {
        var exit = RunText(TwoDoubts + end, "--strict");

        Assert.Equal((code, 2), (exit.Code, Tags(exit).Length));
        Assert.Equal(code, (int)Record()["exitCode"]!);
    }

    [Fact]
    public void A_doubt_does_not_stop_later_scripts_and_a_scripts_own_warning_stays_in_place()
    {
        Folder.Write("a.csx", "Console.Write(\"warn\"); Console.WriteLine(\"ing: mine\"); Console.Write(\"war\");");
        Folder.Write("b.csx", "Console.WriteLine(\"second\");");

        var exit = Tool("run", "--strict", "a.csx", "b.csx");

        Assert.Equal(ExitCode.Doubted, exit.Code);
        Expect.Mentions(exit.Output, "warning: mine\nwar", "second");
    }

    [Fact]
    public void A_code_that_no_check_raises_any_more_is_still_accepted()
    {
        RunText("""Script.Accept("few-blocks");""", "--accept", "short-panel", "--strict").Succeeded();

        Assert.Equal(["short-panel", "few-blocks"], Record()["accepted"]!.AsArray().GetValues<string>());
    }

    [Fact]
    public void A_report_words_a_remedy_for_the_terminal_and_for_its_reader()
    {
        string[] report = ["report", .. Sizes, "--strict", Simulate("tough.csv", 9, reach: 60)];

        var exit = Tool(report);
        Assert.Equal(ExitCode.Doubted, exit.Code);
        Expect.Mentions(exit.Error, "--pin-height", "[large-displacement, unsafe]");
        Expect.Mentions(Output("report.html"), "Correct for large displacement.");
        Assert.DoesNotContain("--pin-height", Output("report.html"), StringComparison.Ordinal);

        Tool([.. report, "--accept", "large-displacement"]).Succeeded();
        Expect.Mentions(Output("report.html"), "accepted the doubts with these codes: large-displacement.");
        Assert.DoesNotContain("Correct for large", Output("report.html"), StringComparison.Ordinal);
    }

    private static string[] Tags(Exit exit) =>
        [
            .. (exit.Output + exit.Error)
                .Split('\n')
                .Where(line => line.StartsWith("warning: ", StringComparison.Ordinal))
                .Select(line => line[line.LastIndexOf('[')..]),
        ];

    private JsonNode Record() => JsonNode.Parse(Output("script.run.json"))!;

    private IEnumerable<JsonNode> Doubts() => Record()["doubts"]!.AsArray().OfType<JsonNode>();
}
