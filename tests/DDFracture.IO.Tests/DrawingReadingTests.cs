namespace DDFracture.IO.Tests;

/// <summary>What a drawing leaves open: its unit, its frame and its stepped holes.</summary>
public class DrawingReadingTests : DrawingFixture
{
    private const string InInches = "9|$INSUNITS|70|1";

    [Theory]
    [InlineData(InMillimetres, 0.5, 60)]
    [InlineData(InMillimetres, 5, 600)]
    [InlineData(InMillimetres, 1 / 25.4, 120)]
    [InlineData(InInches, 25.4, 3048)]
    [InlineData("9|$MEASUREMENT|70|1", 1, 120)]
    public void The_dimensions_give_the_scale_of_a_view(string header, double factor, double width)
    {
        const string Angle = "0|DIMENSION|70|34";

        var part = Drawing([Plate, Dimension(factor), Dimension(factor), Angle], header).ToPart(Steel, 1);

        Expect.Close(width * width / 2, AreaOf(part), 1e-9);
    }

    [Theory]
    [InlineData("<> mm", 120)]
    [InlineData("<>\"", 3048)]
    public void A_dimension_may_name_the_unit(string text, double width) =>
        Expect.Close(width * width / 2, AreaOf(Drawing([Plate, $"0|DIMENSION|1|{text}"], header: "").ToPart(Steel, 1)), 1e-9);

    [Theory]
    [InlineData("", 1, 1)]
    [InlineData("9|$MEASUREMENT|70|0", 1, 1)]
    [InlineData(InMillimetres, 0.5, 1)]
    [InlineData(InMillimetres, 0.1, 0.1)] // A view at 10:1, or dimensions in cm.
    [InlineData("9|$INSUNITS|70|6", 1, 1)]
    [InlineData("9|$INSUNITS|70|13", 1, 1)]
    public void An_unsure_unit_is_shown_but_has_to_be_given_for_a_part(string header, double one, double other)
    {
        var drawing = Drawing([Plate, Dimension(one), Dimension(other)], header);

        Expect.Refusal<TableException>(() => drawing.ToPart(Steel, 1), "unit");
        Expect.Close(7200, AreaOf(DxfDrawing.Read(Folder["part.dxf"], unit: "mm").ToPart(Steel, 1)), 1e-9);
    }

    [Theory]
    [InlineData(187, 287)]
    [InlineData(150, 250)]
    public void A_frame_is_passed_over_with_its_title_block_and_any_stray(int left, int right)
    {
        var drawing = Drawing(Box(10, 10, 287, 200), Box(left, 10, right, 40), Box(50, 80, 150, 140), Circle(-50, 150, 3));

        Expect.Close(6000, AreaOf(drawing.ToPart(Steel, 1)), 1e-9);
    }

    [Theory]
    [InlineData(277, 190)]
    [InlineData(180, 160)]
    public void The_loads_and_the_crack_tell_a_frame_from_a_plate(double width, double height)
    {
        var part = Drawing(Box(0, 0, width, height), Box(50, 80, 150, 140)).ToPart(Steel, 1);
        var plate = width * height - 6000;

        Expect.Close(plate, AreaOf(part.WithEdgeLoad((0, 0), (width, 0), (0, -1))), 1e-9);
        Expect.Close(plate, AreaOf(part.WithCrack((50, 100), (40, 100))), 1e-9);
        Expect.Close(6000, AreaOf(part.WithCrack((50, 100), (60, 100))), 1e-9);
    }

    [Fact]
    public void Pins_alone_do_not_tell_a_plate_with_a_pocket_from_a_frame()
    {
        var drawing = Drawing(Box(-40, -20, 160, 80), Plate, Circle(30, 30, 5), Circle(90, 30, 5));
        static double CrackOf(DxfDrawing picked) =>
            picked
                .ToPart(Steel, 1)
                .WithCrack((30, 35), (30, 38))
                .WithPinLoad((30, 30), (-1, 0))
                .WithPinLoad((90, 30), (1, 0))
                .InitialCrack;

        Expect.Refusal<TableException>(() => CrackOf(drawing), "Parts[^1]");
        Assert.All(drawing.Parts, picked => Expect.Close(3, CrackOf(picked), 1e-9));
    }

    [Fact]
    public void Only_the_models_dimensions_count_and_one_that_was_typed_over_has_to_agree()
    {
        static string Typed(int length) => $"0|DIMENSION|70|32|1|{length}|13|0|23|0|14|120|24|9";
        var view = $"0|BLOCK|2|VIEW|{Plate}|{Dimension(0.5)}|0|ENDBLK";

        Expect.Close(1800, AreaOf(Drawing(["0|INSERT|2|VIEW|10|0|20|0"], blocks: view).ToPart(Steel, 1)), 1e-9);
        Expect.Close(7200, AreaOf(Drawing(Plate, $"{Dimension(2)}|67|1", Typed(120)).ToPart(Steel, 1)), 1e-9);
        Expect.Refusal<TableException>(() => Drawing(Plate, Typed(60)).ToPart(Steel, 1), "60", "unit");
        Expect.Refusal<TableException>(() => Drawing(Plate, Circle(300, 0, 9), Dimension(0.5)).Parts[0].ToPart(Steel, 1), "unit");
    }

    [Fact]
    public void A_hole_from_the_script_stays_when_the_reading_changes()
    {
        var part = Drawing(Plate, Circle(30, 30, 4), Circle(30, 30, 7)).ToPart(Steel, 1).WithHole((90, 30), 2);

        Expect.Close(7200 - (16 + 4) * Math.PI, AreaOf(part.WithPinLoad((30, 30), (1, 0))), 1e-9);
    }

    [Fact]
    public void A_step_goes_through_as_a_bound_unless_its_hole_is_used()
    {
        var disc = Drawing(Circle(0, 0, 40), Box(-25, -15, 25, 15), Circle(-12, 0, 4), Circle(12, 0, 4));
        var part = disc.ToPart(Steel, 1);
        var (wide, narrow) = (1600 * Math.PI - 1500, 1568 * Math.PI);

        Expect.Close(narrow, AreaOf(disc), 1e-9);
        Expect.Close(wide, AreaOf(part.WithCrack((0, 15), (0, 20))), 1e-9);
        Expect.Doubted(part.WithCrack((0, 15), (0, 20)), "lower-bound");
        Expect.Close(narrow, AreaOf(part.WithCrack((12, 4), (12, 6))), 1e-9);
        Expect.Doubted(part.WithCrack((12, 4), (12, 6)), "stepped-hole");
        Expect.Doubted(part.WithPinLoad((12, 0), (1, 0)), "stepped-hole");
    }

    private static string Dimension(double factor) => Text($"0|DIMENSION|70|32|1070|144|1040|{factor}");
}
