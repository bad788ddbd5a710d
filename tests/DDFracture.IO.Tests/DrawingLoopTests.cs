using DDFracture.Parts;

namespace DDFracture.IO.Tests;

/// <summary>Drawings whose loops are untidy, or whose entities are not all read.</summary>
public class DrawingLoopTests : DrawingFixture
{
    private const double PlateArea = 7200;

    [Theory]
    [InlineData(80.1, 40)]
    [InlineData(79.95, 40)]
    [InlineData(80.01, 39.99)]
    public void A_hairline_gap_or_overlap_is_closed_and_the_arc_keeps_its_end(double x, double y)
    {
        var lug = Drawing(Line(0, 0, 80, 0), "0|ARC|10|80|20|20|40|20|50|270|51|90", Line(x, y, 0, 40), Line(0, 40, 0, 0));

        Expect.Close(3200 + 200 * Math.PI, AreaOf(lug.ToPart(Steel, 1)), 1e-9);
    }

    [Theory]
    [InlineData(5e5)]
    [InlineData(1e7)]
    public void A_far_stray_costs_no_small_hole(double distance) =>
        Assert.Equal(2, Drawing(Plate, Circle(20, 20, 1.5), Circle(60, 20, 10), Line(distance, 0, distance + 10, 0)).Holes.Count);

    [Fact]
    public void An_open_or_forked_outline_stops_no_other_part_and_its_holes_are_no_parts()
    {
        var open = Polyline(isClosed: false, (200, 0), (300, 0), (300, 90), (200, 90));
        var drawing = Drawing(Plate, open, Circle(250, 40, 5), Box(0, 100, 50, 150), Box(50, 100, 90, 150), Circle(20, 120, 3));

        Expect.Close(PlateArea, AreaOf(Assert.Single(drawing.Parts).ToPart(Steel, 1)), 1e-9);
        Expect.Refusal<TableException>(() => drawing.ToPart(Steel, 1), "(200, 0)", "3 lines meet");
    }

    [Fact]
    public void An_open_hole_or_crossing_loops_stop_only_their_own_part()
    {
        var openHole = Polyline(isClosed: false, (10, 10), (30, 10), (30, 30), (10, 30), (10, 12));
        var drawing = Drawing(Plate, openHole, Box(200, 0, 280, 40), Box(260, -10, 300, 50), Box(0, 100, 20, 120));

        Expect.Refusal<TableException>(() => drawing.Parts[0].ToPart(Steel, 1), "not closed");
        Expect.Refusal<TableException>(() => drawing.Parts[1].ToPart(Steel, 1), "crosses");
        Expect.Refusal<TableException>(() => drawing.Parts[2].ToPart(Steel, 1), "crosses");
        Expect.Close(400, AreaOf(drawing.Parts[3].ToPart(Steel, 1)), 1e-9);
    }

    [Fact]
    public void A_cut_that_is_not_closed_or_not_trimmed_does_not_vanish()
    {
        string[][] cuts =
        [
            [Line(39, 20, 81, 20), Line(80, 19, 80, 41), Line(81, 40, 39, 40), Line(40, 41, 40, 19)],
            [Polyline(false, (40, 20), (80, 20), (80, 39.5)), Polyline(false, (80, 40), (40, 40), (40, 20.5))],
            [Polyline(false, (50, 0), (50, 15), (70, 15), (70, 0))],
            ["0|ARC|10|60|20|0|40|10|50|0|51|180"],
        ];

        Assert.All(cuts, cut => Expect.Refusal<TableException>(() => Drawing([Plate, .. cut]).ToPart(Steel, 1), "layer"));
    }

    [Fact]
    public void Centre_and_construction_lines_change_nothing()
    {
        var across = Polyline(isClosed: false, (20, 60), (20, 0), (23, 0), (23, 60));
        var drawing = Drawing(Plate, across, Circle(80, 30, 5), Line(-5, 30, 125, 30), Line(80, 22, 80, 38));

        Expect.Close(PlateArea - 25 * Math.PI, AreaOf(drawing.ToPart(Steel, 1)), 1e-9);
        Assert.Equal(5, Pulled(drawing.ToPart(Steel, 1)).WithCrack((50, 0), (50, 5)).InitialCrack);
    }

    [Fact]
    public void A_line_that_looks_like_a_crack_has_to_be_the_given_one()
    {
        var part = Drawing(Plate, Line(60, 10, 60, 0)).ToPart(Steel, 1);

        Assert.Equal(12, Pulled(part).WithCrack((60, 0), (60, 12)).InitialCrack);
        Expect.Refusal<TableException>(() => _ = Pulled(part).WithCrack((30, 0), (30, 12)).InitialCrack, "(60, 0) to (60, 10)");
    }

    [Fact]
    public void The_box_of_a_note_is_no_hole_but_a_labelled_cut_out_is()
    {
        const string Note = "0|TEXT|10|2|20|2|40|6|1|THIS SIDE UP";
        var blocks = $"0|BLOCK|2|NOTE|{Box(0, 0, 60, 10)}|{Note}|0|ENDBLK";

        Assert.Empty(Drawing([Plate, "0|INSERT|2|NOTE|10|30|20|20"], blocks: blocks).Holes);
        Assert.Single(Drawing(Box(-9, -9, 99, 99), Box(0, 0, 60, 10), Note).Holes);
    }

    [Fact]
    public void What_is_not_read_stops_the_part_that_it_may_overlap()
    {
        const string Reference = "0|BLOCK|2|BOLTS|70|4|1|bolts.dwg|0|ENDBLK";
        static string Unclosed(int x) =>
            $"0|SPLINE|70|11|71|1|40|0|40|0|40|1|40|2|40|2|10|{x}|20|15|10|{x + 9}|20|15|10|{x + 9}|20|35";

        var referring = Drawing([Plate, "0|INSERT|2|BOLTS|10|30|20|30"], blocks: Reference);

        Expect.Refusal<TableException>(() => referring.ToPart(Steel, 1), "bolts.dwg");
        Expect.Refusal<TableException>(() => Drawing(Plate, "0|REGION").ToPart(Steel, 1), "REGION", "layer");
        Expect.Refusal<TableException>(() => Drawing(Plate, Unclosed(30)).ToPart(Steel, 1), "SPLINE");
        Expect.Close(PlateArea, AreaOf(Drawing(Plate, Unclosed(300)).ToPart(Steel, 1)), 1e-9);
    }

    [Theory]
    [InlineData(20, 1, 1)]
    [InlineData(50, 1, 2)]
    [InlineData(20, 0, 3)]
    [InlineData(40, 1, null)]
    public void A_clipped_block_shows_what_is_in_its_window(int right, int isOn, int? holes)
    {
        // The window is drawn 10 to the right of where it lies in the block.
        const string Matrices = "40|1|40|0|40|0|40|-10|40|0|40|1|40|0|40|0|40|0|40|0|40|1|40|0";
        var objects =
            "0|DICTIONARY|5|A1|3|ACAD_FILTER|360|A2|0|DICTIONARY|5|A2|3|SPATIAL|360|A3|"
            + $"0|SPATIAL_FILTER|5|A3|70|2|10|0|20|-10|10|{right}|20|10|71|{isOn}|{Matrices}|{Matrices}";
        var drawing = Drawing(
            [Plate, "0|INSERT|102|{ACAD_XDICTIONARY|360|A1|102|}|2|ROW|10|30|20|30"],
            blocks: $"0|BLOCK|2|ROW|{Circle(0, 0, 5)}|{Circle(30, 0, 5)}|{Circle(60, 0, 5)}|0|ENDBLK",
            objects: objects
        );

        if (holes is { } count)
        {
            Expect.Close(PlateArea - count * 25 * Math.PI, AreaOf(drawing.ToPart(Steel, 1)), 1e-9);
        }
        else
        {
            Expect.Refusal<TableException>(() => drawing.ToPart(Steel, 1), "clipping");
        }
    }

    [Fact]
    public void A_periodic_spline_may_be_written_with_one_period()
    {
        const string Start = "10|30|20|15|10|54|20|15|10|54|20|35";
        static string Spline(int knots, string points) =>
            $"0|SPLINE|70|11|71|3|{string.Concat(Enumerable.Range(0, knots).Select(knot => $"40|{knot}|"))}{points}";

        var whole = Drawing(Plate, Spline(11, $"{Start}|10|30|20|35|{Start}"));

        Assert.Single(whole.Holes);
        Expect.Close(AreaOf(whole), AreaOf(Drawing(Plate, Spline(5, $"{Start}|10|30|20|35"))), 1e-9);
    }

    [Fact]
    public void An_ellipse_with_equal_parameters_is_whole() =>
        Expect.Close(200 * Math.PI, AreaOf(Drawing("0|ELLIPSE|10|75|20|40|11|20|21|0|40|0.5|41|0|42|0")), 5e-4);

    [Theory]
    [InlineData(0x2028)]
    [InlineData(0x85)]
    [InlineData(0x0C)]
    public void Only_a_line_break_ends_a_text(int mark) =>
        Assert.Single(Drawing(Plate, $"0|TEXT|1|Break edges{(char)mark}all round", Circle(75, 40, 10)).Holes);

    [Fact]
    public void The_vertices_of_one_polyline_count_towards_the_limit()
    {
        var vertices = string.Concat(Enumerable.Repeat("|10|1|20|1", DxfFile.MostCurves + 1));

        Expect.Refusal<TableException>(() => Drawing($"0|LWPOLYLINE{vertices}"), "200,000");
    }

    private static Part Pulled(Part plate) =>
        plate.WithEdgeLoad((0, 0), (0, 60), (-1, 0)).WithEdgeLoad((120, 0), (120, 60), (1, 0));
}
