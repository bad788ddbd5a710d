namespace DDFracture.IO.Tests;

/// <summary>A workbook gives what its user sees.</summary>
public class WorkbookLookTests : TableFixture
{
    [Fact]
    public void Hidden_rows_are_left_out()
    {
        var table = Sheet(new() { HiddenLines = [3] }, ["Opening (mm)", "Load (N)"], [1, 10], [2, 99], [3, 30]);

        Assert.Equal([10, 30], table.Values(Quantity.Load));
        Expect.Mentions(Told, "line 3");
    }

    [Fact]
    public void A_merged_cell_holds_for_each_of_its_rows_but_a_heading_is_no_unit()
    {
        var table = Sheet(
            new() { Merges = ["A1:A2", "B3:B5"] },
            ["Opening (mm)", "Load"],
            ["", "kN"],
            [1, 20],
            [2, ""],
            [3, ""],
            [4, 25]
        );

        Assert.Equal([20_000, 20_000, 20_000, 25_000], table.Values(Quantity.Load));
        Assert.Equal([1, 2, 3, 4], table.Values(Quantity.Opening));
    }

    [Theory]
    [InlineData("Engineering strain (%)")]
    [InlineData("Engineering strain")]
    public void A_cell_in_percent_format_is_a_fraction_already(string heading)
    {
        var rows = Enumerable
            .Range(0, 241)
            .Select(i => 2.0 * i)
            .Select(stress => new[] { Workbook.Percent(stress / 200_000 + 0.002 * Math.Pow(stress / 350, 13)), stress });

        Expect.Close(350, Sheet(new(), [[heading, "Engineering stress (MPa)"], .. rows]).ToTensileData(200_000).Proof, 1e-3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_time_runs_on_past_a_day_in_either_calendar(bool startsIn1904)
    {
        double[] hours = [0, 1, 24, 32, 2000];

        var table = Sheet(
            new() { StartsIn1904 = startsIn1904 },
            [["Time", "Opening (mm)", "Load (N)"], .. hours.Select(each => new[] { Workbook.Hours(each), each, each })]
        );

        Assert.Equal(hours.Select(each => 3600 * each), table.Values(Quantity.Time));
    }

    [Fact]
    public void A_bare_sheet_of_Excel_2_is_read()
    {
        static byte[] Record(byte kind, params byte[] body) => [kind, 0, (byte)body.Length, 0, .. body];
        static byte[] Name(byte column, ReadOnlySpan<byte> text) =>
            Record(4, [0, 0, column, 0, 0, 0, 0, (byte)text.Length, .. text]);
        static byte[] Number(byte row, byte column, double value) =>
            Record(3, [row, 0, column, 0, 0, 0, 0, .. BitConverter.GetBytes(value)]);
        byte[] start = [.. Record(9, 2, 0, 16, 0), .. Name(0, "Opening (mm)"u8), .. Name(1, "Load (N)"u8)];
        byte[] rows = [.. Number(1, 0, 1), .. Number(1, 1, 10), .. Number(2, 0, 2), .. Number(2, 1, 15)];

        var table = InRun(() => Table.Read(Folder.Write("old.xls", [.. start, .. rows, .. Record(10)])));

        Assert.Equal([10, 15], table.Values(Quantity.Load));
    }

    private Table Sheet(Workbook.Looks looks, params object[][] rows) =>
        InRun(() => Table.Read(Folder.Write("test.xlsx", Workbook.Of(looks, ("Data", rows)))));
}
