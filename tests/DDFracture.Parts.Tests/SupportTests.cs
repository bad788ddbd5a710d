namespace DDFracture.Parts.Tests;

/// <summary>Each support and load against a closed form, or against an equivalent part that is described without it.</summary>
public class SupportTests
{
    private const double Tolerance = 0.003;

    private static readonly Elasticity Alloy = Elasticity.Isotropic(70_000, 0.3);

    private static readonly Part Beam = Part.Polygon([(-110, 0), (110, 0), (110, 5), (-110, 5)], Alloy, 1)
        .WithEdgeLoad((-1, 5), (1, 5), (0, -1))
        .WithCrack((0, 0), (0, 2));

    private static readonly Part Lug = Part.Polygon([(-20, -15), (80, -15), (80, 15), (-20, 15)], Alloy, 1)
        .WithHole((0, 0), 5)
        .WithEdgeLoad((80, -15), (80, 15), (1, 0))
        .WithCrack((2, 15), (2, 11));

    [Fact]
    public void A_hinge_and_a_roller_carry_a_beam_as_their_reactions_do()
    {
        var reactions = Solved(Beam.WithEdgeLoad((-101, 0), (-99, 0), (0, 0.5)).WithEdgeLoad((99, 0), (101, 0), (0, 0.5)));

        var supported = Solved(Beam.WithHinge((-101, 0), (-99, 0)).WithRoller((99, 0), (101, 0)));
        var onRollers = Solved(Beam.WithRoller((-101, 0), (-99, 0)).WithRoller((99, 0), (101, 0)));

        Assert.All([supported, onRollers], each => Expect.Close(reactions.Tip.Opening, each.Tip.Opening, 1e-6));
        Assert.All([supported, onRollers], each => Expect.Close(reactions.Compliance, each.Compliance, 1e-6));
    }

    [Fact]
    public void A_support_is_a_hinge_where_that_gives_the_greater_K_unless_it_is_called_a_clamp()
    {
        var supported = Beam.WithSupport((-101, 0), (-99, 0)).WithSupport((99, 0), (101, 0), x: false);
        var clamped = Beam.WithClamp((-101, 0), (-99, 0)).WithClamp((99, 0), (101, 0), x: false);
        var hinged = Beam.WithHinge((-101, 0), (-99, 0)).WithRoller((99, 0), (101, 0));

        Expect.Close(Solved(hinged).Tip.Opening, Solved(supported).Tip.Opening, 1e-6);
        Assert.True(Solved(clamped).Tip.Opening < 0.9 * Solved(hinged).Tip.Opening);
        Expect.Doubted(supported.ToSpecimen(tolerance: 0.05), "lower-bound");
        Assert.Empty(clamped.Model.Doubts);
    }

    [Fact]
    public void Two_halves_hold_a_hole_as_four_quarters_do()
    {
        PlanePoint north = (0, 5),
            south = (0, -5),
            east = (5, 0),
            west = (-5, 0);
        var quarters = Solved(Lug.WithClamp(north, east).WithClamp(east, south).WithClamp(south, west).WithClamp(west, north));
        var halves = Lug.WithClamp(north, south).WithClamp(south, north);

        Expect.Close(quarters.Tip.Opening, Solved(halves).Tip.Opening, Tolerance);
        Assert.Empty(halves.Model.Doubts);
    }

    [Fact]
    public void A_grip_is_a_clamp_that_moves()
    {
        var strip = Part.Polygon([(0, -40), (20, -40), (20, 40), (0, 40)], Alloy, 2)
            .WithCrack((0, 0), (10, 0))
            .WithGrip((0, 40), (20, 40), (0, 1));

        var gripped = Solved(strip.WithGrip((0, -40), (20, -40), (0, -1)));
        var clamped = Solved(strip.WithClamp((0, -40), (20, -40)));
        var free = Solved(
            Part.Polygon([(0, -40), (20, -40), (20, 40), (0, 40)], Alloy, 2)
                .WithCrack((0, 0), (10, 0))
                .WithEdgeLoad((0, 40), (20, 40), (0, 1))
                .WithEdgeLoad((0, -40), (20, -40), (0, -1))
        );

        Expect.Close(clamped.Tip.Opening, gripped.Tip.Opening, 1e-6);
        Expect.Close(clamped.Compliance, gripped.Compliance, 1e-6);
        Assert.True(gripped.Tip.Opening < 0.75 * free.Tip.Opening);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    public void Half_a_panel_with_a_mirror_is_the_middle_crack_panel(double angle)
    {
        PlanePoint At(double x, double y) => new PlanePoint(x, y).Turned(angle);

        var half = Part.Polygon([At(0, -150), At(50, -150), At(50, 150), At(0, 150)], Alloy, 2)
            .WithSymmetry(At(0, -150), At(0, 150))
            .WithEdgeLoad(At(0, 150), At(50, 150), At(0, 0.5))
            .WithEdgeLoad(At(0, -150), At(50, -150), At(0, -0.5))
            .WithCrack(At(0, 0), At(15, 0))
            .ToSpecimen();
        var handbook = Specimen.MiddleTension(70_000, thickness: 2, panelWidth: 100, height: 300);

        Expect.Close(handbook.StressIntensity(1, 15), half.OpeningIntensity(1, 15), Tolerance);
        Expect.Close(handbook.EnergyReleaseRate(1, 30), half.EnergyReleaseRate(1, 30), 2 * Tolerance);
        Expect.Close(handbook.Compliance(30), half.Compliance(30), Tolerance);
        Assert.Equal(2, half.Thickness);
        Assert.Empty(half.Doubts);
    }

    [Fact]
    public void A_pressure_in_a_hole_and_its_crack_is_a_tension_on_the_rim()
    {
        var plate = Part.Polygon([(-30, -20), (30, -20), (30, 20), (-30, 20)], Alloy, 2)
            .WithHole((0, 0), 5)
            .WithCrack((5, 0), (12, 1));
        var pulled = plate
            .WithEdgeLoad((-30, 20), (30, 20), (0, 360))
            .WithEdgeLoad((-30, -20), (30, -20), (0, -360))
            .WithEdgeLoad((30, -20), (30, 20), (240, 0))
            .WithEdgeLoad((-30, -20), (-30, 20), (-240, 0));

        var pressed = plate.WithPressure((0, 0), pressure: 3).ToSpecimen();

        Expect.Close(Solved(pulled).Tip.Opening, pressed.OpeningIntensity(1, plate.WithPressure((0, 0)).InitialCrack), Tolerance);
        Assert.InRange(pressed.Error, 0, Tolerance);
    }

    [Fact]
    public void Half_a_pressed_ring_has_the_K_of_its_rim_in_tension()
    {
        var ring = Outline.From((0, -20)).ArcTo((0, 20), through: (20, 0)).LineTo((0, 10)).ArcTo((0, -10), through: (10, 0));
        var half = Part.Of(ring, Alloy, 1).WithSymmetry((0, 10), (0, 20)).WithPressure((0, 0)).WithCrack((10, 0), (10.05, 0));

        // A short crack sees the hoop stress, 5/3 of the pressure, and the pressure itself.
        Expect.Close(1.1215 * (5.0 / 3 + 1) * Math.Sqrt(Math.PI * 0.05), Solved(half).Tip.Opening, 0.01);
    }

    [Fact]
    public void A_pin_presses_on_a_faceted_hole_and_on_the_end_of_a_slot()
    {
        var plate = Part.Polygon([(-30, -20), (60, -20), (60, 20), (-30, 20)], Alloy, 1).WithClamp((-30, -20), (-30, 20));
        var facets = Enumerable.Range(0, 64).Select(i => 5 * PlanePoint.Polar(Math.Tau * i / 64));
        var slot = Outline
            .From((-1, -5))
            .LineTo((0, -5))
            .ArcTo((0, 5), through: (5, 0))
            .LineTo((-1, 5))
            .ArcTo((-1, -5), through: (-6, 0));
        double Opening(Part holed) => Solved(holed.WithPinLoad((0, 0), (1, 0)).WithCrack((0, 5), (0, 7))).Tip.Opening;

        var round = Opening(plate.WithHole((0, 0), 5));

        Expect.Close(round, Opening(plate.WithHole(facets)), Tolerance);
        Expect.Close(round, Opening(plate.WithHole(slot)), 0.05);
        Expect.Refusal<ArgumentException>(
            () => plate.WithHole(slot).WithPinLoad((0, 0), (-1, 0)).WithCrack((0, 5), (0, 7)).InitialCrack,
            "slot"
        );
    }

    [Fact]
    public void A_hole_near_the_end_of_a_wide_clamp_keeps_its_peak()
    {
        var plate = Part.Polygon([(0, 0), (200, 0), (200, 100), (0, 100)], Alloy, 1)
            .WithHole((7, 12), 3)
            .WithEdgeLoad((0, 100), (200, 100), (0, 200));

        var stress = plate.WithClamp((0, 0), (200, 0)).SolveUncracked();

        Expect.Close(3, stress.PeakPlace.DistanceTo((7, 12)), 1e-6);
        Assert.InRange(stress.PeakStress(1), 3, 4.5);
    }

    [Fact]
    public void The_gauge_of_a_stepped_notch_is_on_the_outer_face()
    {
        PlanePoint[] notch = [(-2, 0), (-2, 3), (-0.3, 5), (-0.3, 7), (0, 8), (0.3, 7), (0.3, 5), (2, 3), (2, 0)];
        var bar = Part.Polygon([(-45, 0), .. notch, (45, 0), (45, 20), (-45, 20)], Alloy, 1).WithCrack((0, 8), (0, 10));

        Assert.Equal(((-2, 0), (2, 0)), new PartModel(bar.Plan).Gauge!.Value);
    }

    private static CrackSolution Solved(Part part) => new(part.Model, part.Model.Crack, Resolution.Ladder[1]);
}
