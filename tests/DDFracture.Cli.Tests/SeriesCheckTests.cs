using DDFracture.IO;

namespace DDFracture.Cli.Tests;

/// <summary>A series checks itself, and its report is one that a lab would sign.</summary>
public class SeriesCheckTests : SeriesFixture
{
    [Fact]
    public void A_propagation_value_weighs_by_crack_length()
    {
        string[] enf = ["--test", "enf", "--half-span", "50", "--shear-modulus", "2288", "--initial-crack", "35"];

        Tool(["report", Fault("01-enf-propagation-low.csv"), .. Sizes, .. enf]).Succeeded();

        Expect.Close(3.5, Column("results.csv", "median_resistance_N_per_mm")[0], 0.005);
    }

    [Theory]
    [InlineData("Width (mm),20", true)]
    [InlineData("Width (in),0.984", false)]
    public void A_size_that_a_file_states_is_checked(string line, bool isDoubted)
    {
        var file = Folder.Write("stated.csv", $"{line}\n{File.ReadAllText(Fault("02-width-typo-a.csv"))}");

        var exit = Tool("report", file, "--width", "25", "--arm-height", "2.7");

        Assert.Equal(isDoubted, (exit.Succeeded() + exit.Error).Contains("constant-contradicted", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(true, "--thickness", "12.5")]
    [InlineData(false, "--thickness", "11.18")]
    [InlineData(false, "--thickness", "12.5", "--net-thickness", "10")]
    public void Side_grooves_in_a_fatigue_file_ask_for_the_effective_thickness(bool isDoubted, params string[] thickness)
    {
        var rows = Enumerable
            .Range(0, 20)
            .Select(row => FormattableString.Invariant($"{Math.Round(2e5 * Math.Sqrt(row + 9) - 6e5)},{15 + 0.5 * row}"));
        var file = Folder.Write("grooved.csv", $"B (mm),12.5\nBn (mm),10\nN,a (mm)\n{string.Join('\n', rows)}");
        string[] loads = ["--max-load", "4500", "--ratio", "0.1"];

        var exit = Tool(["report", file, "--test", "fatigue", "--geometry", "compact", "--width", "50", .. thickness, .. loads]);

        Assert.Equal(isDoubted, (exit.Succeeded() + exit.Error).Contains("constant-contradicted", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("compact", "13", "from half its thickness to all of it")]
    [InlineData("middle", "10", "only a compact specimen")]
    public void Side_grooves_that_cannot_be_are_refused(string geometry, string net, string message)
    {
        var file = Folder.Write("grooved.csv", "N,a (mm)\n0,15\n1000,16\n1800,17\n");
        string[] sizes = ["--width", "50", "--thickness", "12.5", "--net-thickness", net];

        Expect.Mentions(Tool(["report", file, "--test", "fatigue", "--geometry", geometry, .. sizes]).Error, message);
    }

    [Theory]
    [InlineData("Pmax (kN),geometry", "5,C(T)", "", null)]
    [InlineData("Pmax (kN),geometry", "5,M(T)", "", "the specimen is M(T), but it was reduced as C(T)")]
    [InlineData("Pmax (kN),Side grooves", "5,20%", "", "tells of side grooves")]
    [InlineData("Pmax (kN),Bn (mm)", "5,-", "", null)]
    [InlineData("Pmax (kN),Bn (mm)", "5,", "--net-thickness=10", "Its net thickness is empty in the sheet")]
    [InlineData("Pmax", "5000", "", "assumed N for 'Pmax'")]
    [InlineData("Pmax (N)", "5", "", "If the loads are in kN")]
    public void What_a_sheet_says_or_leaves_open_is_on_the_page(string names, string cells, string option, string? finding)
    {
        var rows = Enumerable
            .Range(0, 20)
            .Select(row => FormattableString.Invariant($"{Math.Round(2e5 * Math.Sqrt(row + 9) - 6e5)},{15 + 0.5 * row}"));
        Folder.Write("a.csv", $"N,a (mm)\n{string.Join('\n', rows)}");
        var sheet = Folder.Write("sheet.csv", $"file,W (mm),B (mm),R,{names}\na.csv,50,12.5,0.1,{cells}\n");
        string[] arguments = ["report", "--test", "fatigue", "--geometry", "compact", "--specimens", sheet, option];

        Tool([.. arguments.Where(argument => argument != "")]).Succeeded();

        Expect.Mentions(System.Net.WebUtility.HtmlDecode(Output("report.html")), finding ?? "There are no warnings");
    }

    [Fact]
    public void An_option_that_the_sheet_overrules_is_named()
    {
        var sheet = Folder.Write("sheet.csv", $"file,width (mm)\n{Simulate("a.csv", 1)},25\n");

        var exit = Tool("report", "--specimens", sheet, "--width", "20", "--arm-height", "2.7");

        Expect.Mentions(exit.Error, "--width is not used where");
        Assert.DoesNotContain("--arm-height is not used", exit.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_doubt_of_a_series_stands_with_its_specimen()
    {
        File.Copy(Fault("02-width-typo-a.csv"), Folder["again.csv"]);
        string[] files =
        [
            .. "abc".Select(name => Fault($"02-width-typo-{name}.csv")),
            "again.csv",
            Fault("03-load-not-zeroed.csv"),
            Fault("09-lagging-readings.csv"),
        ];
        string[] forBeamMethod = ["--initial-crack", "40", "--shear-modulus", "2288", "--transverse-modulus", "6000"];

        Tool(["report", .. files, "--specimens", Fault("02-width-typo-sheet.csv"), "--no-prediction", .. Sizes, .. forBeamMethod])
            .Succeeded();

        var rows = Output("results.csv").TrimEnd().Split('\n')[1..];
        Assert.All([rows[0], rows[2]], row => Assert.EndsWith("MBT,", row.TrimEnd(), StringComparison.Ordinal));
        Expect.Mentions(rows[1], "0.1 times that of the series");
        Expect.Mentions(rows[3], "readings are those of 02-width-typo-a");
        Expect.Mentions(rows[4], "5 N throughout the slack");
        Expect.Mentions(rows[5], "initiation values are biased");
        Assert.DoesNotContain("from the others", Output("report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_report_says_who_tested_what_and_how_the_files_were_read()
    {
        Simulate("A/specimen.dat", 1);
        Simulate("B/specimen.dat", 1.1);
        Folder.Write(
            "sheet.csv",
            "Material: <AS4/PEEK>\nLab,Sheet lab\n\nfile,width (mm),operator,Temperature "
                + "(°C)\nA/specimen.dat,25.02,JS,23\nB/specimen.dat,24.98,JS,80\nTotal,50,,\n"
        );

        Tool(
                "report",
                "--specimens",
                "sheet.csv",
                "--arm-height",
                "2.7",
                "--load",
                "2:2N+0.01",
                "--lab",
                "Our lab",
                "--date",
                "3 May"
            )
            .Succeeded();

        var page = System.Net.WebUtility.HtmlDecode(Output("report.html"));
        Expect.Mentions(
            page,
            "<dd><AS4/PEEK></dd>",
            "<dd>Our lab</dd>",
            "<dd>JS</dd>",
            "<dd>3 May</dd>",
            "Approved by",
            "Signature"
        );
        Expect.Mentions(
            page,
            "<td>A/specimen.dat</td>",
            "2N+0.01",
            "MBT: modified beam theory",
            "25.02",
            "divides the tests into '23', '80'"
        );
        Assert.DoesNotContain("--", page[page.IndexOf("<body>", StringComparison.Ordinal)..], StringComparison.Ordinal);

        Table Sheet(string name) => Table.Read(Folder["out/report.xlsx"], sheet: name);
        Assert.Contains("Propagation (N/mm)", Sheet("Toughness").ColumnNames);
        Assert.Equal([25.02, 24.98], Sheet("Dimensions given").Numbers("width"));
        Assert.Equal([1, 2, 1], Sheet("Columns").Numbers("Scale"));
    }

    [Fact]
    public void A_fatigue_report_gives_each_specimens_law_with_its_own_sizes()
    {
        IEnumerable<string> Rows(string name, double width, double thickness, double load)
        {
            var specimen = Specimen.CompactTension(70_000, thickness, width);
            var law = RateData.FromPoints([Units.MPaSqrtM, 100 * Units.MPaSqrtM], [1e-7, 0.1], ratio: 0.1);
            var life = Life.Of(new(specimen, 0.25 * width), law, Cycling.Force(load, 0.1), finalCrack: 0.6 * width);
            return life
                .States.Where((_, i) => i % 8 == 0)
                .Select(state => FormattableString.Invariant($"{name},{state.Elapsed},{state.Crack}\n"));
        }

        Folder.Write(
            "curves.csv",
            $"specimen,N,a (mm)\n{string.Concat([.. Rows("S", 40, 5, 2000), .. Rows("L", 100, 20, 15_000)])}"
        );
        Folder.Write("sheet.csv", "specimen,W (mm),B (mm),Pmax (kN)\nS,40,5,2\nL,100,20,15\n");

        Tool(
                "report",
                "curves.csv",
                "--test",
                "fatigue",
                "--geometry",
                "compact",
                "--ratio",
                "0.1",
                "--specimens",
                "sheet.csv",
                "--strict"
            )
            .Succeeded();

        Assert.Equal(2, Column("results.csv", "paris_exponent").Count);
        Assert.All(Column("results.csv", "paris_exponent"), exponent => Expect.Close(3, exponent, 0.005));
        Assert.All(Column("results.csv", "paris_coefficient_mm_per_cycle"), coefficient => Expect.Close(1e-7, coefficient, 0.02));
        Expect.Mentions(Output("report.html"), "ASTM E647", "<img");
        Assert.Equal(128, Table.Read(Folder["out/report.xlsx"], sheet: "Secant rates").RowCount);
    }

    [Theory]
    [InlineData("--test fatigue --geometry compact --width 50 --thickness 5 --arm-height 2", "--arm-height does not go with")]
    [InlineData("--test fatigue --width 50 --thickness 5", "--geometry")]
    [InlineData("--width 25 --arm-height 2.7 --ratio 0.1", "--ratio does not go with")]
    public void An_option_of_another_kind_of_test_is_refused(string options, string part)
    {
        var exit = Tool(["report", "a.csv", .. options.Split(' ')]);

        Assert.Equal(ExitCode.Usage, exit.Code);
        Expect.Mentions(exit.Error, part);
    }

    [Fact]
    public void The_strength_template_takes_column_options_and_offers_both_kinds_of_crack()
    {
        var file = Fault("08-strength-template-option.csv");

        Expect.Mentions(RunScript("strength/panel.csx", file).Error, "--crack COLUMN", "--extension COLUMN");
        Expect.Mentions(RunScript("strength/panel.csx", file, "--extension", "1", "--elastic").Succeeded(), "a crack of 60 mm");
    }

    [Fact]
    public void A_wrong_argument_name_gets_the_right_ones_listed() =>
        Expect.Mentions(
            RunText("Specimen.CompactTension(72_000, thickness: 12.5, width: 50);").Error,
            "(modulus, thickness, length, [planeStrainPoisson])"
        );

    private static string Fault(string name) => Repository.File($"tests/DDFracture.Cli.Tests/Faults/{name}");
}
