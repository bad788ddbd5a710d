namespace DDFracture.IO.Tests;

/// <summary>Files whose first line names their format. A bar stands for a tab.</summary>
public class NamedFormatTests : TableFixture
{
    [Fact]
    public void LabView_channels_take_their_units_and_their_clock_from_the_header()
    {
        var table = LabView(
            "Decimal_Separator|,\nX_Columns|No",
            "Channels|2\nY_Unit_Label|in|Pounds\nX0|0,0E+0|0,0E+0\nDelta_X|0,5|0,5\nX_Value|Opening|Load|Comment",
            "|0,250|1,000|start\n|0,500|2,000\n|1,000|3,000"
        );

        Assert.Equal([0, 0.5, 1], table.Values(Quantity.Time));
        Assert.Equal([6.35, 12.7, 25.4], table.Values(Quantity.Opening));
        Expect.Close(3 * Units.PoundForce, table.Values(Quantity.Load)[^1], 1e-12);
    }

    [Theory]
    [InlineData("10:15:02", 0, 2)]
    [InlineData("10:15:12", 0, 10)]
    [InlineData("10:15:12", 7, 7)]
    public void LabView_segments_follow_each_other_in_time(string stamp, int start, double expected)
    {
        static string Segment(string stamp, int start, string rows) =>
            $"Channels|2\nDate|2024/05/06\nTime|{stamp}\nY_Unit_Label|mm|kN\nDelta_X|1|1\nX0|{start}|{start}\n"
            + $"***End_of_Header***\nX_Value|Opening|Load|Comment\n{rows}\n";

        var table = LabView("X_Columns|No", Segment("10:15:02", 0, "|1|1\n|2|2"), Segment(stamp, start, "|3|3\n|4|4"));

        Assert.Equal([0, 1, expected, expected + 1], table.Values(Quantity.Time));
        Assert.Equal([1000, 2000, 3000, 4000], table.Values(Quantity.Load));
    }

    [Fact]
    public void LabView_channels_with_clocks_of_their_own_are_paired_by_time()
    {
        var table = LabView(
            "X_Columns|Multi",
            "Channels|2\nY_Unit_Label|N||mm\nX_Value|Load|X_Value|Crack length|Comment",
            "0|0|0|40\n1|10|2.5|45\n2|20||\n3|30||"
        );

        Assert.Equal([0, 1, 2, 2.5, 3], table.Values(Quantity.Time));
        Assert.Equal([0, 10, 20, 25, 30], table.Values(Quantity.Load));
        Assert.Equal([40, double.NaN, double.NaN, 45, double.NaN], table.Values(Quantity.Crack));
    }

    [Fact]
    public void A_LabView_segment_in_other_units_or_with_a_bad_cell_is_refused()
    {
        static string Segment(string unit, string load) =>
            $"Channels|2\nY_Unit_Label|mm|{unit}\nX_Value|Opening|Load\n0|1|1\n1|2|{load}";

        Expect.Refusal<TableException>(() => LabView("X_Columns|One", Segment("N", "2"), Segment("kN", "2")), "line 11");
        Expect.Refusal<TableException>(() => LabView("X_Columns|One", Segment("N", "2x")), "line 8", "'2x'");
    }

    [Fact]
    public void A_later_MTS_block_may_have_numbers_among_its_names()
    {
        const string Start = "Datenerfassung|||Zeit:|20,5|s";
        var text =
            $"MTS793\n\n{Start}\nLaufzeit|Ch 1 Kraft|Ch 1 Weg\ns|kN|mm\n1|0,5|0,25\n2|1|0,5\n3|1,5|0,75\n4|2|1\n\n"
            + $"{Start}\nCh 1 Kraft|Ch 1 Mittel|4711 A|880012\nkN|mm|mm|mm\n0,125|0,002|0,003|0,001\n";

        Assert.Equal([500, 1000, 1500, 2000], Read(text.Replace('|', '\t')).Values(Quantity.Load));
    }

    private Table LabView(string settings, params string[] segments) =>
        Read($"LabVIEW Measurement|\n{settings}\n***End_of_Header***\n{string.Join('\n', segments)}\n".Replace('|', '\t'));
}
