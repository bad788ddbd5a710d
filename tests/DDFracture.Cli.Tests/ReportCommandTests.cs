using DDFracture.IO;

namespace DDFracture.Cli.Tests;

public class ReportCommandTests : SeriesFixture
{
    private const string Median = "median_resistance_N_per_mm";

    [Fact]
    public void A_series_gives_one_row_per_test_in_the_order_given_and_a_workbook_with_the_same_numbers()
    {
        Tool(["report", .. Sizes, .. SimulateSeries()]).Succeeded();

        ExpectColumn(Median, [1.1, 0.9, 1], 1e-6);
        ExpectColumn("modulus_MPa", [40_000, 40_000, 40_000], 1e-6);
        Assert.Equal(["test", "c", "a", "b"], File.ReadLines(Folder["out/results.csv"]).Select(line => line.Split(',')[0]));
        Assert.Equal(
            Column("results.csv", Median),
            Table.Read(Folder["out/report.xlsx"], sheet: "Toughness").Numbers("Propagation").Take(3)
        );

        var page = Output("report.html");
        string[] order =
        [
            "Results",
            "no warnings",
            "Records",
            "Calibrations",
            "from the others",
            "Method",
            FileHash.Of(Folder["a.csv"]).Sha256,
        ];
        Expect.Mentions(page, [.. order, "follows the method of"]);
        Assert.Equal(order, order.OrderBy(part => page.IndexOf(part, StringComparison.Ordinal)));
        Assert.DoesNotContain("conforms", page, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_file_is_reported_with_its_cause_and_the_others_still_count()
    {
        Folder.Write("bad.csv", "opening (mm),load (N),crack (mm)\n1,2,40\n");
        var exit = Tool(["report", .. Sizes, Simulate("a.csv", 0.9), "bad.csv", "absent.csv", Simulate("b.csv", 1)]);

        Assert.Equal(ExitCode.RunTime, exit.Code);
        Expect.Mentions(exit.Error, "bad.csv", "absent.csv");
        Expect.Mentions(Output("report.html"), "Left out of all results: bad.csv", "absent.csv");
        ExpectColumn(Median, [0.9, 1], 1e-6);
    }

    [Fact]
    public void A_specimen_sheet_gives_each_file_its_own_dimensions()
    {
        SimulateSeries();
        Folder.Write("sheet.csv", "Specimen;Width (cm);Total thickness (mm)\na;5,0;5,4\nb.csv;;10,8\n");
        var exit = Tool("report", "--specimens", "sheet.csv", "--width", "25", "--arm-height", "2.7", "a.csv", "b.csv", "c.csv");

        exit.Succeeded();
        ExpectColumn(Median, [0.45, 1, 1.1], 1e-6);
        ExpectColumn("modulus_MPa", [20_000, 5_000, 40_000], 1e-6);
        Expect.Mentions(exit.Error, "c: The specimen sheet has no row");
    }

    [Fact]
    public void A_sheet_loses_no_row_and_takes_no_name_for_a_number()
    {
        string[] files = [Simulate("007.csv", 1), Simulate("1.10.csv", 1), Simulate("x/007.csv", 1)];
        Folder.Write("sheet.csv", "Batch 12\nfile,width\n,mm\n./007.csv,\n1.10,50\nx/007.csv,12.5\n");
        Tool(["report", .. Sizes, "--specimens", "sheet.csv"]).Succeeded();
        ExpectColumn(Median, [1, 0.5, 2], 1e-6);

        Folder.Write("sheet.csv", "file,width (mm)\n007,25\n");
        Expect.Mentions(
            Tool(["report", .. Sizes, "--specimens", "sheet.csv", .. files]).Error,
            "line 2",
            "007.csv and x/007.csv"
        );
        Folder.Write("sheet.csv", "file,width (mm)\n007.csv,2O.0\n");
        Expect.Mentions(Tool(["report", .. Sizes, "--specimens", "sheet.csv"]).Error, "line 2", "'2O.0'");
    }

    [Fact]
    public void A_sheet_may_be_a_workbook()
    {
        Simulate("a.csv", 1);
        new Reports.Report("Specimens")
            .WithTable(
                "Sizes",
                ["File", "Width (mm)"],
                [
                    ["a.csv", 12.5],
                ]
            )
            .Save(Folder["sheet.xlsx"]);

        Tool("report", "--arm-height", "2.7", "--specimens", "sheet.xlsx").Succeeded();
        ExpectColumn(Median, [2], 1e-6);
    }

    [Theory]
    [InlineData("a.csv", "--width and --arm-height")]
    [InlineData("--width 0 --arm-height 2 a.csv", "must be positive")]
    [InlineData("--test enf --width 25 --arm-height 2 a.csv", "--half-span")]
    [InlineData("--width 25 --arm-height 2 a.csv ./a.csv", "twice")]
    public void A_wrong_command_line_gets_one_message(string arguments, string cause)
    {
        Simulate("a.csv", 1);
        var exit = Tool(["report", .. arguments.Split(' ')]);

        Assert.Equal(ExitCode.Usage, exit.Code);
        Expect.Mentions(Assert.Single(exit.Error.Trim().Split('\n')), cause);
    }

    [Fact]
    public void An_input_is_never_overwritten_by_the_results()
    {
        var before = File.ReadAllText(Folder[Simulate("results.csv", 1)]);
        var exit = Tool(["report", .. Sizes, "--out", ".", "results.csv"]);

        Assert.Equal((ExitCode.RunTime, before), (exit.Code, File.ReadAllText(Folder["results.csv"])));
        Assert.False(File.Exists(Folder["report.html"]));
    }

    [MeasuredFact]
    public void The_measured_series_gives_the_published_loads_and_moduli()
    {
        var files = Directory.GetFiles(Repository.Measured("dcb-replicates"), "*.csv").Order();
        var exit = Tool(["report", "--width", "24.65", "--arm-height", "2.7", .. files]);

        exit.Succeeded();
        ExpectColumn("load_5_percent_max_N", [79.5, 81.1, 80.3, 76.6, 64.9], 0.03);
        ExpectColumn("modulus_MPa", [42_767, 31_733, 51_059, 31_017, 42_013], 0.03);
        Expect.Mentions(Output("report.html"), "DCB-08: The record bows");
    }

    [MeasuredFact]
    public void A_measured_ENF_series_runs()
    {
        Folder.Write("sheet.csv", "file,a0 (mm),G13 (GPa)\nENF-03,34.7,2.288\nENF-04,35.8,2.288\n");
        var files = Directory.GetFiles(Repository.Measured("enf"), "*.csv").Order();
        Tool(["report", "--test", "enf", "--half-span", "50", "--specimens", "sheet.csv", .. Sizes, .. files]).Succeeded();

        ExpectColumn("initial_crack_mm", [34.7, 35.8], 0);
        Assert.All(Column("results.csv", Median), resistance => Assert.InRange(resistance, 2.5, 4));
    }

    private void ExpectColumn(string name, double[] expected, double tolerance)
    {
        var found = Column("results.csv", name);
        Assert.Equal(expected.Length, found.Count);
        Assert.All(expected.Zip(found), pair => Expect.Close(pair.First, pair.Second, tolerance));
    }
}
