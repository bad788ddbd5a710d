using System.Text.RegularExpressions;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

public partial class CatalogueTests
{
    public static TheoryData<string> Codes => [.. Scenarios.All.Keys];

    private static IEnumerable<string> CatalogueCodes => Catalogue.All.Select(kind => kind.Code);

    [Fact]
    public void Every_code_has_a_scenario_and_every_scenario_a_code()
    {
        Assert.Empty(CatalogueCodes.Except(Scenarios.All.Keys));
        Assert.Empty(Scenarios.All.Keys.Except(CatalogueCodes));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_scenario_raises_its_code_in_words_that_suit_every_reader(string code)
    {
        var doubts = DoubtsOf(Scenarios.All[code]);

        Assert.True(doubts.Any(doubt => doubt.Code == code), $"No doubt is '{code}':\n{string.Join('\n', doubts)}");
        Assert.All(doubts, AssertHasSubject);
        Assert.All(doubts, AssertSuitsCustomer);
        Assert.All(doubts, AssertCountsAsText);
    }

    [Fact]
    public void Codes_are_unique() => Assert.Distinct(CatalogueCodes);

    [Fact]
    public void Codes_are_in_kebab_case() => Assert.All(CatalogueCodes, code => Assert.Matches("^[a-z]+(-[a-z]+)*$", code));

    [Fact]
    public void No_code_is_the_name_of_a_page_of_the_manual()
    {
        var pages = Directory.GetFiles(Repository.File("docs"), "*.md").Select(Path.GetFileNameWithoutExtension).ToList();

        Assert.Contains("warnings", pages);
        Assert.Empty(pages.Intersect(CatalogueCodes, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>Runs a scenario in a run of its own, so that its notes and doubts reach no other test.</summary>
    private static IReadOnlyList<Doubt> DoubtsOf(Func<IDoubted> scenario)
    {
        using var folder = new ScratchFolder();
        return new RunContext(folder.Root, [], TextWriter.Null).Run(() => scenario().Doubts);
    }

    private static void AssertHasSubject(Doubt doubt)
    {
        if (doubt.Code != Catalogue.Own.Code)
        {
            Assert.NotEmpty(doubt.Subject);
        }
    }

    private static void AssertSuitsCustomer(Doubt doubt)
    {
        // A scratch folder has a random name, which may look like a method's.
        var text = ScratchName().Replace(doubt.WordedFor(Audience.Customer), "folder");

        Assert.DoesNotContain("--", text, StringComparison.Ordinal);
        Assert.DoesNotMatch(NameInCode(), text);
    }

    private static void AssertCountsAsText(Doubt doubt)
    {
        var ledger = new DoubtLedger(Audience.Script);
        var printed = new PrintedWarnings(ledger);

        printed.Watch($"- {doubt}, and more");
        printed.Settle();

        Assert.Equal([(doubt.Code, doubt.Risk)], ledger.All.Select(counted => (counted.Code, counted.Risk)));
    }

    /// <summary>Names such as WithUnit, minGrowth and Table.Read. Units such as MPa and kN do not match.</summary>
    [GeneratedRegex(@"\b[A-Za-z][a-z]+[A-Z][a-z]+|\b[A-Z][a-z]+\.[A-Z]")]
    private static partial Regex NameInCode();

    [GeneratedRegex(@"ddfracture-test-[\w.]+")]
    private static partial Regex ScratchName();
}
