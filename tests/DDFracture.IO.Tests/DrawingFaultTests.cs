using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.IO.Tests;

/// <summary>Drawings as CAD programs write them. Each sample is a plate of 60 by 100 mm.</summary>
public class DrawingFaultTests : DrawingFixture
{
    private static readonly string[] Samples =
    [
        .. Directory.GetFiles(Repository.File("tests/DDFracture.IO.Tests/Faults/drawings")).Order(StringComparer.Ordinal),
    ];

    [Theory]
    [InlineData("10", 6000, "frozen")]
    [InlineData("11", 6000, "'OLD'")]
    [InlineData("12", 5685.84, "")] // Its circle lacks the flag that would make it invisible.
    [InlineData("13", 6000, "broken lines")]
    [InlineData("14", 6000, "")]
    [InlineData("15", 6000, "0.5 mm")]
    [InlineData("17", 6000, "x-y plane")]
    [InlineData("18", 6000, "frame")]
    [InlineData("19", 6000, "")]
    [InlineData("20", 5842.92, "")]
    [InlineData("21", 6000, "")]
    [InlineData("22", 5800.23, "")]
    [InlineData("25", 5944.58, "threads")]
    public void Each_sample_gives_its_plate(string number, double area, string note)
    {
        var drawing = InRun(() => DxfDrawing.Read(Sample(number)));

        Expect.Close(area, AreaOf(drawing), 1e-5);
        Assert.Empty(drawing.ToPart(Steel, 1).Doubts);
        Expect.Mentions(Told, note);
    }

    [Fact]
    public void An_invisible_circle_is_no_hole()
    {
        Assert.Empty(WithBlocks("0|CIRCLE|10|0|20|0|40|30|0|CIRCLE|60|1|10|0|20|0|40|10").Holes);
        Expect.Mentions(Told, "invisible");
    }

    [Fact]
    public void A_given_unit_settles_the_scale()
    {
        Assert.All([DxfDrawing.Read(Sample("15"), unit: "0.5mm"), DxfDrawing.Read(Sample("16"), unit: "mm")], drawing =>
            Expect.Close(6000, AreaOf(drawing), 1e-9)
        );
        Expect.Refusal<TableException>(() => DxfDrawing.Read(Sample("16")).ToPart(Steel, 1), "unit");
    }

    [Fact]
    public void Several_parts_are_listed_and_one_can_be_picked()
    {
        var drawing = DxfDrawing.Read(Sample("23"));

        Expect.Refusal<TableException>(() => drawing.ToPart(Steel, 1), "Parts[0] is 60 by 100 mm", "Parts[1] is 60 by 50 mm");
        Assert.Equal([6000, 3000], drawing.Parts.Select(AreaOf));
        Assert.Empty(drawing.Parts[1].ToPart(Steel, 1).Doubts);
        Assert.Equal([6000, 50_000], DxfDrawing.Read(Sample("18")).Parts.Select(AreaOf));
    }

    [Theory]
    [InlineData("0|ELLIPSE|10|3|20|4|11|30|21|40|40|0.05", Math.PI * 50 * 2.5)]
    [InlineData("0|ELLIPSE|10|0|20|0|11|50|21|0|40|0.5|41|0|42|3.141592653589793|0|LINE|10|-50|20|0|11|50|21|0", Math.PI * 625)]
    [InlineData("0|SPLINE|71|2|40|0|40|0|40|0|40|1|40|1|40|1|10|0|20|0|10|15|20|40|10|30|20|0|0|LINE|10|0|20|0|11|30|21|0", 400)]
    [InlineData(
        "0|SPLINE|71|2|40|0|40|0|40|0|40|1|40|1|40|1|41|1|41|0.7071067811865476|41|1|10|10|20|0|10|10|20|10|10|0|20|10|0|LWPOLYLINE|10|0|20|10|10|0|20|0|10|10|20|0",
        Math.PI * 25
    )]
    [InlineData("0|CIRCLE|10|0|20|0|30|7|40|10|210|0|220|-1|230|0", Math.PI * 100)]
    [InlineData("0|INSERT|2|DISC|10|5|20|5|41|3|42|-2|50|30", Math.PI * 6)]
    public void A_curved_outline_has_its_exact_area(string entities, double area) =>
        Expect.Close(area, AreaOf(WithBlocks(entities)), 5e-4);

    [Fact]
    public void A_closed_spline_through_points_of_a_circle_is_that_circle()
    {
        var points = Enumerable
            .Range(0, 24)
            .Select(i =>
                FormattableString.Invariant($"|11|{10 * Math.Cos(Math.Tau * i / 24)}|21|{10 * Math.Sin(Math.Tau * i / 24)}")
            );

        Expect.Close(Math.PI * 100, AreaOf(WithBlocks($"0|SPLINE|70|1|71|3{string.Concat(points)}")), 5e-4);
    }

    [Fact]
    public void A_block_is_scaled_turned_and_repeated_into_six_hundred_holes()
    {
        var drawing = WithBlocks("0|CIRCLE|10|0|20|0|40|500|0|INSERT|2|DISC|10|10|20|0|41|2|42|2|50|90|70|30|71|20|44|5|45|6");
        var region = drawing.ToPart(Steel, 1).Plan.Region;

        Assert.Equal(600, drawing.Holes.Count);
        Assert.NotNull(region.HoleAt((10 - 19 * 6, 29 * 5 + 1.9)));
        Assert.Null(region.HoleAt((10 - 19 * 6, 29 * 5 + 2.1)));
    }

    [Fact]
    public void What_cannot_be_a_part_is_refused()
    {
        Expect.Refusal<TableException>(() => WithBlocks("0|INSERT|2|SELF|10|0|20|0"), "over 16 blocks");
        Expect.Refusal<TableException>(() => WithBlocks("0|INSERT|2|DISC|10|0|20|0|70|9000|71|9000|44|3|45|3"), "200,000");
        Expect.Refusal<TableException>(
            () => WithBlocks("0|LWPOLYLINE|10|-9|20|9|10|-9|20|-9|10|9|20|-9|10|9|20|9|0|CIRCLE|10|0|20|0|40|1"),
            "not closed"
        );
        Expect.Refusal<TableException>(
            () => WithBlocks("0|CIRCLE|10|0|20|0|40|9|0|CIRCLE|10|0|20|0|40|5|210|1|220|0|230|1"),
            "one plane"
        );
    }

    [Property(MaxTest = 600)]
    public Property A_damaged_drawing_is_read_or_refused()
    {
        string[] values =
        [
            "0",
            "-1",
            "1",
            "7",
            "0.5",
            "1e9",
            "1e-9",
            "1e300",
            "x",
            "",
            "LINE",
            "INSERT",
            "SPLINE",
            "ARC",
            "ENDSEC",
            "BLOCK",
            "P",
        ];
        var edits = Gen.Zip(Gen.Choose(0, 10_000), Gen.Elements(values));
        return Prop.ForAll(
            Gen.Elements(Samples).ToArbitrary(),
            Gen.Choose(1, 4).SelectMany(count => edits.ArrayOf(count)).ToArbitrary(),
            (sample, changes) =>
            {
                var lines = File.ReadAllLines(sample);
                var entities = Array.IndexOf(lines, "BLOCKS") + 1;
                Array.ForEach(changes, change =>
                    lines[entities + 1 + 2 * (change.Item1 % ((lines.Length - entities) / 2))] = change.Item2
                );
                try
                {
                    var drawing = InRun(() => DxfDrawing.Read(Folder.Write("damaged.dxf", string.Join('\n', lines))));
                    return InRun(() => drawing.ToPart(Steel, 1)).Plan.Region.Size > 0 && double.IsFinite(AreaOf(drawing));
                }
                catch (TableException refusal)
                {
                    return refusal.Message.Contains("damaged.dxf", StringComparison.Ordinal);
                }
            }
        );
    }

    private static string Sample(string number) =>
        Samples.Single(file => Path.GetFileName(file).StartsWith(number, StringComparison.Ordinal));

    private DxfDrawing WithBlocks(string entities)
    {
        const string Blocks =
            "0|BLOCK|2|DISC|10|4|20|0|0|CIRCLE|10|4|20|0|40|1|0|ENDBLK|0|BLOCK|2|SELF|0|INSERT|2|SELF|10|1|20|0|0|ENDBLK";
        return Drawing([entities], blocks: Blocks);
    }
}
