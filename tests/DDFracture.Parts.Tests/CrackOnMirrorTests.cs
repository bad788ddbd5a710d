namespace DDFracture.Parts.Tests;

/// <summary>A crack on a mirror's line, against the whole part or the handbook.</summary>
public class CrackOnMirrorTests
{
    private const double Tolerance = 0.003;

    private static readonly Elasticity Alloy = Elasticity.Isotropic(70_000, 0.3);

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void A_quarter_of_a_panel_is_the_middle_crack_panel(double angle)
    {
        PlanePoint At(double x, double y) => new PlanePoint(x, y).Turned(angle);
        var handbook = Specimen.MiddleTension(70_000, thickness: 2, panelWidth: 100, height: 300);

        var quarter = Part.Polygon([At(0, 0), At(50, 0), At(50, 150), At(0, 150)], Alloy, 2)
            .WithCrack(At(0, 0), At(15, 0))
            .WithSymmetry(At(0, 0), At(0, 150))
            .WithSymmetry(At(0, 0), At(50, 0))
            .WithEdgeLoad(At(0, 150), At(50, 150), At(0, 0.5))
            .ToSpecimen();

        Expect.Close(handbook.StressIntensity(1, 15), quarter.OpeningIntensity(1, 15), Tolerance);
        Expect.Close(handbook.Compliance(30), quarter.Compliance(30), Tolerance);
        Assert.Empty(quarter.Doubts);
    }

    [Fact]
    public void Half_a_compact_specimen_has_both_pins_and_a_straight_path()
    {
        var whole = Part.Polygon([(-12.5, -30), (50, -30), (50, 30), (-12.5, 30)], Alloy, 12)
            .WithHole((0, 13.75), 6.25)
            .WithHole((0, -13.75), 6.25)
            .WithPinLoad((0, 13.75), (0, 1))
            .WithPinLoad((0, -13.75), (0, -1));
        var half = Part.Polygon([(-12.5, 0), (50, 0), (50, 30), (-12.5, 30)], Alloy, 12)
            .WithHole((0, 13.75), 6.25)
            .WithPinLoad((0, 13.75), (0, 1))
            .WithSymmetry((25, 0), (50, 0));

        AssertSame(whole, half, (-12.5, 0), (25, 0));
        Assert.InRange(half.WithCrack((-12.5, 0), (25, 0)).FindPath().Points[^1].DistanceTo((50, 0)), 0, 0.05);
    }

    [Fact]
    public void Half_a_hole_on_the_line_takes_its_pin_bolt_or_pressure_once_and_a_grip_stays_one()
    {
        var whole = Part.Polygon([(-20, -20), (50, -20), (50, 20), (-20, 20)], Alloy, 1).WithHole((0, 0), 5);
        var outline = Outline.From((5, 0)).LineTo((50, 0)).LineTo((50, 20)).LineTo((-20, 20)).LineTo((-20, 0)).LineTo((-5, 0));
        var half = Part.Of(outline.ArcTo((5, 0), through: (0, 5)), Alloy, 1).WithSymmetry((5, 0), (50, 0));
        var (gripped, halfGripped) = (whole.WithGrip((50, -20), (50, 20), (1, 0)), half.WithGrip((50, 0), (50, 20), (0.5, 0)));

        AssertSame(whole.WithPressure((0, 1)), half.WithPressure((0, 1)), (-5, 0), (-9, 0));
        AssertSame(gripped.WithBolt((0, 0)), halfGripped.WithBolt((0, 0)), (-5, 0), (-9, 0));
        AssertSame(gripped.WithPinLoad((0, 0), (-1, 0)), halfGripped.WithPinLoad((0, 0), (-0.5, 0)), (-5, 0), (-9, 0));
    }

    private static void AssertSame(Part whole, Part half, PlanePoint mouth, PlanePoint tip)
    {
        CrackSolution Solved(Part part) =>
            new(part.WithCrack(mouth, tip).Model, Contour.Through([mouth, tip]), Resolution.Ladder[1]);

        Expect.Close(Solved(whole).Tip.Opening, Solved(half).Tip.Opening, Tolerance);
        Expect.Close(Solved(whole).Compliance, Solved(half).Compliance, Tolerance);
    }
}
