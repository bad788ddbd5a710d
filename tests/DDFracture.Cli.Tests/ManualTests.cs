using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.Cli.Tests;

public partial class ManualTests : ToolFixture
{
    private static readonly string[] Pages =
    [
        Repository.File("README.md"),
        .. Directory.GetFiles(Repository.File("docs"), "*.md"),
    ];

    [Fact]
    public void The_commands_and_samples_of_each_page_run_and_print_what_it_shows()
    {
        var commands = Pages.SelectMany(CommandsOf).Distinct().Where(line => !NeedsClone(line));
        var printed = string.Concat(
            commands.Select(line => Tool([.. CommandLineParser.SplitCommandLine(line).Skip(1)]).Succeeded())
        );
        string[] scripts =
        [
            .. Pages
                .Select(page =>
                    (page, Code: string.Concat(Samples().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value)))
                )
                .Where(sample => sample.Code != "")
                .Select(sample => Folder.Write($"{Path.GetFileNameWithoutExtension(sample.page)}.csx", sample.Code)),
        ];

        var exit = Tool(["run", .. scripts]);

        Expect.Mentions(exit.Succeeded(), "prediction.png", "response.svg", "band.png", "lower-bound.png");
        Assert.DoesNotContain("warning:", exit.Error + exit.Output, StringComparison.Ordinal);
        Expect.Mentions(
            WithoutFiles().Replace(printed + exit.Output, ""),
            [.. Pages.SelectMany(page => Outputs().Matches(File.ReadAllText(page))).Select(match => match.Groups[1].Value)]
        );
    }

    [Fact]
    public void A_page_that_runs_the_repositorys_scripts_says_that_they_need_a_clone() =>
        Assert.All(Pages.Select(File.ReadAllText).Where(text => text.Contains("run scripts/", StringComparison.Ordinal)), text =>
            Expect.Mentions(text, "clone")
        );

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.Empty(
            from page in Pages
            from link in Links().Matches(File.ReadAllText(page))
            let target = link.Groups["file"].Value is ""
                ? page
                : Path.GetFullPath(link.Groups["file"].Value, Path.GetDirectoryName(page)!)
            let heading = link.Groups["heading"].Value.Replace('-', ' ')
            where
                !File.Exists(target)
                || (heading != "" && !File.ReadAllText(target).Contains($"# {heading}\n", StringComparison.OrdinalIgnoreCase))
            select $"{page}: {link}"
        );

    [Fact]
    public void The_page_of_codes_has_the_side_the_limit_and_the_remedy_of_each_and_no_other()
    {
        var entries = File.ReadAllText(Repository.File("docs/codes.md"))
            .Split("\n### ")
            .Skip(1)
            .Select(entry => entry.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(words => words[0], words => string.Join(' ', words));

        Assert.Equal(Catalogue.All.Select(kind => kind.Code).Order(), entries.Keys.Order());
        Assert.All(Catalogue.All, kind =>
        {
            var (entry, remedy) = (entries[kind.Code], kind.Remedy);
            Expect.Mentions(entry, $"**Side:** {kind.Risk.ToString().ToLowerInvariant()}.");
            Expect.Mentions(entry, remedy.Advice, remedy.InScript, remedy.InTool);
            Assert.True(double.IsNaN(kind.Limit) || Spellings(kind.Limit).Any(entry.Split("**Why")[0].Contains), entry);
        });
    }

    [Fact]
    public void The_tool_prints_the_entry_of_a_code() =>
        Expect.Mentions(
            Tool("manual", "Toe").Succeeded(),
            "### toe",
            "over 5 % of the elastic opening",
            "WithToeCorrection",
            "--toe"
        );

    private static IEnumerable<string> Spellings(double limit) =>
        "G N0 P0 P1 0e0".Split(' ').Select(format => $" {limit.ToString(format, CultureInfo.InvariantCulture)}");

    private static IEnumerable<string> CommandsOf(string page) =>
        Commands().Matches(File.ReadAllText(page)).SelectMany(block => block.Groups[1].Value.Split('\n'));

    // The tests of the scripts and .ci/run cover those.
    private static bool NeedsClone(string line) =>
        !line.StartsWith("ddfracture ", StringComparison.Ordinal) || line.Contains("scripts/", StringComparison.Ordinal);

    [GeneratedRegex("(?s)```sh\n(.*?)```")]
    private static partial Regex Commands();

    [GeneratedRegex("(?m)^wrote .*\n")]
    private static partial Regex WithoutFiles();

    [GeneratedRegex("(?s)```csharp\n(.*?)```")]
    private static partial Regex Samples();

    [GeneratedRegex("(?s)```output\n(.*?)```")]
    private static partial Regex Outputs();

    [GeneratedRegex(@"\]\((?!https:)(?<file>[^)#]*)#?(?<heading>[^)]*)\)")]
    private static partial Regex Links();
}
