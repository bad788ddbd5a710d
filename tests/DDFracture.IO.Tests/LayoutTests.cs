using System.Text;

namespace DDFracture.IO.Tests;

/// <summary>One small test, saved in many ways.</summary>
public class LayoutTests : TableFixture
{
    private const string Plain = "Time,Opening,Load,Crack length\n1,0.5,1250.5,35\n2,1.25,980,36.5\n3,2,870.25,38\n";

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["plain"] = Plain,
        ["CRLF"] = Plain.Replace("\n", "\r\n", StringComparison.Ordinal),
        ["CR, no last line end"] = Plain.Replace('\n', '\r').TrimEnd(),
        ["tabs"] = Plain.Replace(',', '\t'),
        ["bars"] = Plain.Replace(',', '|'),
        ["upper case, padded"] = Plain.ToUpperInvariant().Replace(",", " , ", StringComparison.Ordinal),
        ["trailing separators"] = Plain.Replace("\n", ",,\n", StringComparison.Ordinal),
        ["semicolons and decimal commas"] = "sep=;\n" + Plain.Replace(',', ';').Replace('.', ','),
        ["title, empty rows and comments"] =
            "DCB, no. 5,,\n,,,\nWidth,24.65,mm\n\n"
            + Plain.Replace("\n2,", "\n\n# gauge 5\" moved, 2, 3\n2,", StringComparison.Ordinal),
        ["footer"] = Plain + "\nMean,1.25,1033.6,36.5\nEnd of test\n\u001A",
        ["results table above"] = "Specimen,Width,Thickness\n1,24.65,5.4\n\n" + Plain,
        ["quoted decimal commas"] =
            "Zeit,Weg,Kraft,Risslänge\n\"1\",\"0,5\",\"1250,5\",\"35\"\n\"2\",\"1,25\",\"980\",\"36,5\"\n\"3\",\"2\",\"870,25\",\"38\"\n",
        ["thousands"] = "Zeit;Weg;Kraft;Riss\n1;0,5;1.250,5;35\n2;1,25;980;36,5\n3;2;870,25;38\n",
        ["thousands by spaces"] = "Zeit\tWeg\tKraft\tRiss\n1\t0,5\t1 250,5\t35\n2\t1,25\t980\t36,5\n3\t2\t870,25\t38\n",
        ["unit row"] =
            "Time,Extension,Force,a\n(ms),(µm),(kN),(m)\n1000,500,1.2505,0.035\n2000,1250,0.98,0.0365\n3000,2000,0.87025,0.038\n",
        ["sparse unit row"] = "Time,Extension,Force,Crack\n,,kN,\n1,0.5,1.2505,35\n2,1.25,0.98,36.5\n3,2,0.87025,38\n",
        ["unit row above"] = "s,mm,kN,mm\nTime,Extension,Force,Crack\n1,0.5,1.2505,35\n2,1.25,0.98,36.5\n3,2,0.87025,38\n",
        ["units in many styles"] =
            "t/s;Weg in cm;Ch 1 Kraft [kN] ;crack_length_m\n1;0.05;1.2505;0.035\n2;0.125;0.98;0.0365\n3;0.2;0.87025;0.038\n",
        ["full-width brackets"] = "Time,Opening,Load（kN）,Crack\n1,0.5,1.2505,35\n2,1.25,0.98,36.5\n3,2,0.87025,38\n",
        ["heading on two lines"] = "Time,Opening,\"Load\n(kN)\",Crack\n1,0.5,1.2505,35\n2,1.25,0.98,36.5\n3,2,0.87025,38\n",
        ["repeated blocks"] =
            "Block\t\tat:\t3,5\nZeit\tWeg\tKraft\tRiss\ns\tmm\tN\tmm\n1\t0,5\t1250,5\t35\n\n"
            + "Block\t\tat:\t9,5\nZeit\tWeg\tKraft\tRiss\ns\tmm\tN\tmm\n2\t1,25\t980\t36,5\n3\t2\t870,25\t38\n",
        ["text columns"] =
            "Image,Time,Opening,Load,Crack,Note\na.png,1,0.5,1250.5,35,\"x, "
            + "\"\"y\"\"\"\nb.png,2,1.25,980,36.5,5\" clamp\nc.png,3,2,870.25,38\n",
        ["aligned, names with spaces"] =
            "Time (s)  Opening (mm)  Load (N)  Crack length (mm)\n  1   0.5   1250.5 "
            + " 35\n  2   1.25   980  36.5\n  3   2   870.25  38\n",
        ["single spaces, commented header"] =
            "# DCB test\n# time opening load [kN] crack length\n1 5.0D-01 1.2505 35\n2 1.25 0.98 36.5\n3 2 0.87025 38\n",
        ["R's row names"] =
            "\"Time\" \"Opening\" \"Load\" \"Crack\"\n\"1\" 1 0.5 1250.5 35\n\"2\" 2 1.25 980 36.5\n\"3\" 3 2 870.25 38\n",
        ["initiation points"] =
            "Point,Time,Opening,Load,Crack\nVIS,1,0.5,1250.5,35\nMAX,2,1.25,980,36.5\n1,3,2,870.25,38\nMean,2,1,1,1\n",
        ["initiation points, and MAX as a footer"] =
            "Point,Time,Opening,Load,Crack\nVIS,1,0.5,1250.5,35\n1,2,1.25,980,36.5\n2,3,2,870.25,38\nMAX,3,2,1250.5,38\n",
        ["spaces and decimal commas"] = "Zeit Weg Kraft Riss\n1,0 0,5 1250,5 35,0\n2,0 1,25 980,0 36,5\n3,0 2,0 870,25 38,0\n",
    };

    public static TheoryData<string> Names => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_layout_gives_the_same_test(string name) => AssertIsTheTest(Read(Layouts[name]));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    [InlineData("windows-1250", false)]
    public void Each_encoding_gives_the_same_test(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text =
            "Prüfzeit;Weg "
            + $"(µm);{(name == "windows-1250" ? "Obciążenie" : "Kraft")};Risslänge\n1;500;1250,5;35\n2;1250;980;36,5\n3;2000;870,25;38\n";
        var path = Folder.Write("test.txt", [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        AssertIsTheTest(InRun(() => Table.Read(path)));
    }

    [Fact]
    public void A_workbook_gives_the_same_test_from_its_one_table()
    {
        object[][] rows =
        [
            ["DCB 5"],
            [],
            ["Time", "Opening", "Load (kN)", "Crack"],
            [1, 0.5, 1.2505, 35],
            [2, "1,25", 0.98, 36.5],
            [3, 2, 0.87025, 38],
        ];
        var one = Folder.Write(
            "one.xlsx",
            Workbook.Of(
                (
                    "Cover",
                    [
                        ["Width", 24.65],
                    ]
                ),
                ("Data", rows)
            )
        );
        var two = Folder.Write("two.xlsx", Workbook.Of(("A", rows), ("B", rows)));

        AssertIsTheTest(InRun(() => Table.Read(one)));
        AssertIsTheTest(InRun(() => Table.Read(two, sheet: "b")));
        Expect.Refusal<TableException>(() => Table.Read(two), "two.xlsx", "2 of its sheets", "'A', 'B'", "--sheet");
    }

    [Fact]
    public void Without_a_header_columns_are_chosen_by_number() =>
        AssertIsTheTest(
            Read("1,0.5,-1.2505,35\n2,1.25,-0.98,36.5\n3,2,-0.87025,38\n")
                .WithColumnNumber(Quantity.Time, 1)
                .WithColumnNumber(Quantity.Opening, 2)
                .WithColumnNumber(Quantity.Load, 3, "-kN")
                .WithColumn(Quantity.Crack, "4")
        );

    [Theory]
    [InlineData("Opening,Crack,Load\n1,35,10\n2,,20\n3,37,30\n4,NaN,40\n")]
    [InlineData("Opening,Load,Crack\n1,10,35\n2,20\n3,30,37\n4,40,#N/A\n")]
    [InlineData("Opening  Crack  Load\n      1     35    10\n      2           20\n      3     37    30\n      4           40\n")]
    public void A_crack_column_may_be_sparser_than_the_others(string text)
    {
        var record = InRun(() => Read(text).ToTestRecord());

        Assert.Equal([10, 20, 30, 40], record.Readings.Select(row => row.Load));
        Assert.Equal([(10, 35), (30, 37)], record.CrackReadings.Select(row => (row.Load, row.Crack)));
    }

    [Fact]
    public void What_is_skipped_or_assumed_is_said()
    {
        InRun(() => Read("Opening (mm),Load\n1,10\n\n# paused\n2,n/a\nOpening (mm),Load\n3,30\nMax,30\n").ToTestRecord());

        Expect.Mentions(
            Told,
            "1 empty row, on line 3",
            "1 comment row, on line 4",
            "1 of 3 rows whose opening or load is empty or NaN, from line 5",
            "1 repeated header row, on line 6",
            "1 labelled row, on line 8",
            "assumed N for column 2 ('Load')."
        );
    }

    [Fact]
    public void A_table_longer_than_its_sample_is_read_to_the_end()
    {
        var table = Read("Opening,Load\n" + string.Concat(Enumerable.Range(1, 150_000).Select(row => $"{row},{row}.5\n")));

        Assert.Equal((150_000, 150_000.5), (table.RowCount, table.Numbers("load")[^1]));
    }

    private void AssertIsTheTest(Table table)
    {
        var rows = InRun(() => table.ToTestRecord()).CrackReadings;

        Assert.Equal(
            [1, 0.5, 1250.5, 35, 2, 1.25, 980, 36.5, 3, 2, 870.25, 38],
            rows.SelectMany(row => new[] { row.Time, row.Opening, row.Load, row.Crack }).Select(value => Math.Round(value, 9))
        );
        Assert.True(table.Has(Quantity.Time));
    }
}
