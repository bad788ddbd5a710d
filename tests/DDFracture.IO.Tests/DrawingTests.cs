namespace DDFracture.IO.Tests;

public class DrawingTests : DrawingFixture
{
    // A 4 by 2 plate with a round end, in no order, and with one side drawn twice.
    private const string Sides =
        "0|LINE|10|0|20|0|11|4|21|0|0|LINE|10|0|20|2|11|4|21|2|0|ARC|10|4|20|1|40|1|50|270|51|90|0|LINE|10|0|20|0|11|0|21|2|0|LINE|10|0|20|2|11|0|21|0";

    [Theory]
    [InlineData(Sides)]
    [InlineData("0|LWPOLYLINE|70|1|10|0|20|0|10|4|20|0|42|1|10|4|20|2|10|0|20|2")]
    [InlineData("0|LWPOLYLINE|70|0|10|0|20|0|10|-4|20|0|42|-1|10|-4|20|2|10|0|20|2|10|0|20|0|230|-1")]
    [InlineData("0|POLYLINE|70|1|0|VERTEX|10|0|20|0|0|VERTEX|10|4|20|0|42|1|0|VERTEX|10|4|20|2|0|VERTEX|10|0|20|2|0|SEQEND")]
    public void Each_way_of_drawing_gives_the_part_in_millimetres(string entities)
    {
        var drawing = WithWindowsLines($"0|CIRCLE|10|4|20|1|40|0.5|{entities}|0|TEXT|1|Prüfling");
        var region = drawing.ToPart(Steel, 1).Plan.Region;

        Expect.Close(
            (8 + Math.PI / 4) * 25.4 * 25.4,
            region.Loops.SelectMany(loop => loop.Sides).Sum(side => side.AreaFrom(default)),
            1e-12
        );
        Assert.True(region.Contains((120, 25)) && !region.Contains((101, 25)));
        Assert.Empty(drawing.Warnings);
        Expect.Mentions(Told, "Skipped 1 TEXT");
    }

    [Fact]
    public void A_faulty_drawing_is_refused_with_its_place()
    {
        Expect.Refusal<TableException>(
            () => WithWindowsLines(Sides.Replace("11|4|21|0", "11|3.9|21|0", StringComparison.Ordinal), unit: 4),
            "not closed",
            "(3.9, 0)"
        );
        Expect.Refusal<TableException>(
            () => WithWindowsLines($"{Sides}|0|CIRCLE|10|9|20|9|40|1", unit: 4).ToPart(Steel, 1),
            "(9, 9)",
            "several"
        );
        Expect.Refusal<TableException>(() => WithWindowsLines("0|CIRCLE|10|x|20|9|40|1"), "line 16", "'x'");
        Expect.Refusal<TableException>(() => WithWindowsLines("0|SPLINE"), "no closed outline");
        Expect.Refusal<TableException>(() => DxfDrawing.Read(Folder.Write("a.dwg", "AC1032\0\0\nbinary\n")), "no ASCII DXF");
    }

    private DxfDrawing WithWindowsLines(string entities, int unit = 1)
    {
        var text = $"0|SECTION|2|HEADER|9|$INSUNITS|70|{unit}|0|ENDSEC|0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF";
        return InRun(() => DxfDrawing.Read(Folder.Write("part.dxf", text.Replace("|", "\r\n ", StringComparison.Ordinal))));
    }
}
