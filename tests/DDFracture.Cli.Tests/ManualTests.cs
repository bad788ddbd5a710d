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
    public void The_samples_of_each_page_compile_and_run()
    {
        string[] scripts =
        [
            .. Pages
                .Select(page =>
                    (page, Code: string.Concat(Samples().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value)))
                )
                .Where(sample => sample.Code != "")
                .Select(sample => Folder.Write($"{Path.GetFileNameWithoutExtension(sample.page)}.csx", sample.Code)),
        ];

        var exit = Tool([
            "run",
            Repository.File("scripts/lab/new-geometry.csx"),
            Repository.File("scripts/fatigue/life.csx"),
            .. scripts,
        ]);

        Expect.Mentions(exit.Succeeded(), "prediction.png", "response.svg", "band.png", "lower-bound.png");
        Assert.DoesNotContain("warning:", exit.Error + exit.Output, StringComparison.Ordinal);
        Expect.Mentions(
            exit.Output.ReplaceLineEndings("\n"),
            [.. Pages.SelectMany(page => Outputs().Matches(File.ReadAllText(page))).Select(match => match.Groups[1].Value)]
        );
    }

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
    public void The_page_of_codes_is_the_catalogue()
    {
        static string Unwrapped(string text) => string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

        var page = File.ReadAllText(Repository.File("docs/codes.md"));
        var topics = Catalogue.Topics.Select(topic =>
            $"## {topic.Topic} {string.Join(' ', topic.Kinds.Select(kind => kind.Entry))}"
        );

        Assert.Equal(Unwrapped(string.Join(' ', topics)), Unwrapped(page[page.IndexOf("\n## ", StringComparison.Ordinal)..]));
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

    [GeneratedRegex("(?s)```csharp\n(.*?)```")]
    private static partial Regex Samples();

    [GeneratedRegex("(?s)```output\n(.*?)```")]
    private static partial Regex Outputs();

    [GeneratedRegex(@"\]\((?!https:)(?<file>[^)#]*)#?(?<heading>[^)]*)\)")]
    private static partial Regex Links();
}
