using System.IO.Compression;
using DDFracture.IO;
using DDFracture.Reports;

namespace DDFracture.Cli.Tests;

public sealed class ReportTests : IDisposable
{
    private const string Markup = "</td><script>alert(1)</script><img src=x>\"&";
    private const string Formula = "=HYPERLINK(\"x\",\"y\")";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_workbook_takes_any_text_in_a_caption_a_heading_and_a_cell()
    {
        string[] texts = ["x\uFFFE", "x\uD800", new string('x', 32_766) + "😀"];
        var path = new Report("title").WithTable(texts[0], texts, [texts]).Save(folder["odd.xlsx"]);

        using var workbook = System.IO.Compression.ZipFile.OpenRead(path);
        var parts = workbook.Entries.Select(entry => System.Xml.Linq.XDocument.Load(entry.Open())).ToList();
        var cells = parts.SelectMany(part => part.Descendants()).Where(each => each.Name.LocalName == "t").ToList();
        Assert.Equal(4, cells.Count(cell => cell.Value == "x\uFFFD"));
        Assert.Equal(32_766, cells.Max(cell => cell.Value.Length));
    }

    [Fact]
    public void Text_stays_text_on_the_page()
    {
        var figure = Plotting.Figure.RCurves(Samples.Flat(1, growth: 10));
        var report = new Report(Markup)
            .WithHeading(Markup)
            .WithText(Markup)
            .WithTable(
                Markup,
                [Markup],
                [
                    [Markup],
                ]
            )
            .WithFigure(figure, Markup)
            .WithWarnings([Markup]);
        var page = File.ReadAllText(report.Save(folder["page.html"]));

        // The title and the figure's caption stand twice.
        Assert.Equal(10, page.Split(System.Net.WebUtility.HtmlEncode(Markup)).Length - 1);
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_workbook_keeps_every_digit_and_holds_no_formula()
    {
        double[] numbers = [Math.PI, 0.1 + 0.2, -1.2345678901234567e-300, 6.02214076e23];
        var path = new Report(Formula)
            .WithTable("Mine: [1/2]", ["name", "value"], numbers.Select(number => new object[] { Formula, number }))
            .WithTable(
                "Mine: [1/2]",
                ["name"],
                [
                    ["\u0001007"],
                ]
            )
            .Save(folder["book.xlsx"]);

        Assert.Equal(numbers, Table.Read(path, sheet: "Mine   1 2").Numbers("value"));
        using var book = ZipFile.OpenRead(path);
        var cells = book
            .Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal))
            .SelectMany(entry => System.Xml.Linq.XDocument.Load(entry.Open()).Descendants())
            .ToLookup(element => element.Name.LocalName, element => element.Value);
        Assert.Empty(cells["f"]);
        Assert.Equal(numbers.Length + 1, cells["t"].Count(text => text == Formula));
    }

    [Fact]
    public void A_result_brings_its_warnings_to_the_top_of_the_page()
    {
        var data = Samples.Flat(1, growth: 50).WithWarning("The load cell drifted.");
        var history = Solver.FirstArrest(data).Run(new Setup(Samples.Dcb, initialCrack: 40), Loading.Ramp(10, step: 0.1));
        var page = File.ReadAllText(
            new Report("Run").WithText("First.").WithHeading("Later").WithResult(history).Save(folder["run.html"])
        );

        Assert.InRange(page.IndexOf("drifted", StringComparison.Ordinal), 0, page.IndexOf("Later", StringComparison.Ordinal));
    }

    [Fact]
    public void A_ragged_table_and_an_unknown_ending_are_refused()
    {
        Expect.Refusal<ArgumentException>(
            () =>
                new Report("A").WithTable(
                    "B",
                    ["x", "y"],
                    [
                        [1],
                    ]
                ),
            "row"
        );
        Expect.Refusal<ArgumentException>(() => new Report("A").Save(folder["report.pdf"]), ".html or .xlsx");
    }
}
