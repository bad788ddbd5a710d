namespace DDFracture.Parts.Tests;

/// <summary>Ordinary work, as engineers describe it.</summary>
public class MeaningTests
{
    private static readonly Elasticity Alloy = Elasticity.Isotropic(70_000, 0.3);

    private static readonly Part Panel = Part.Polygon([(-500, -500), (500, -500), (500, 500), (-500, 500)], Alloy, 1)
        .WithEdgeLoad((-500, 500), (500, 500), (0, 1))
        .WithEdgeLoad((-500, -500), (500, -500), (0, -1));

    [Fact]
    public void An_uncracked_part_has_Kirschs_stress_and_puts_its_crack_across_it()
    {
        var stress = Panel.WithHole((0, 0), 5).SolveUncracked();
        var crack = stress.WithCrackAtPeak(2).Model.Crack.Sides[0];

        Expect.Close(3, stress.PeakStress(1000), 0.003);
        Assert.Equal((5, 0), (Math.Round(Math.Abs(stress.PeakPlace.X), 2), Math.Round(stress.PeakPlace.Y, 1) + 0));
        Assert.Equal(7, Math.Abs(crack.End.X), 0.01);
        Assert.Empty(stress.Doubts);
    }

    [Fact]
    public void A_sharp_corner_is_found_and_its_stress_is_infinite()
    {
        var stress = Panel.WithHole([(-10, 0), (0, 10), (20, 0), (0, -10)]).SolveUncracked();

        Assert.Equal((double.PositiveInfinity, 0), (stress.PeakStress(1), stress.PeakStress(0)));
        Assert.Empty(stress.Doubts);
        Assert.Equal(0, stress.WithCrackAtPeak(3).Model.Crack.Sides[0].End.DistanceTo((23, 0)), 1e-6);
    }

    [Fact]
    public void So_is_the_stress_at_the_end_of_a_clamp()
    {
        var plate = Plates.Blank().WithClamp((0, -2), (0, 2)).WithEdgeLoad((100, -100), (100, 100), force: (1, 0));

        Assert.Equal(double.PositiveInfinity, plate.SolveUncracked().PeakStress(1));
    }

    [Fact]
    public void A_flaw_of_a_tenth_of_a_millimetre_in_a_metre_of_panel_has_Bowies_K() =>
        Expect.Close(
            1.81,
            Panel.WithHole((0, 0), 5).WithCrack((5, 0), (5.1, 0)).ToSpecimen(tolerance: 0.02).OpeningIntensity(1000, 0.1),
            0.01
        );

    [Fact]
    public void The_gauge_of_a_notched_bar_sits_on_its_face()
    {
        var bar = Part.Polygon(
                [(-45, 0), (-0.5, 0), (-0.5, 7), (0, 8), (0.5, 7), (0.5, 0), (45, 0), (45, 20), (-45, 20)],
                Alloy,
                1
            )
            .WithCrack((0, 8), (0, 10))
            .WithEdgeLoad((-1, 20), (1, 20), (0, -1))
            .WithRoller((-41, 0), (-39, 0))
            .WithRoller((39, 0), (41, 0));

        // Tada's formula, for a span of four depths and a crack of half the depth.
        Expect.Close(5.10e-4, new CrackSolution(bar.Model, bar.Model.Crack, Resolution.Ladder[0]).GaugeOpening(), 0.01);
    }

    [Fact]
    public void A_crack_that_is_open_at_its_tip_has_its_K_though_it_shuts_soon_after()
    {
        var disc = SemicircularBend(degrees: 45);

        var specimen = disc.ToSpecimenAlong([], tolerance: 0.02);

        Assert.InRange(
            specimen.OpeningIntensity(1, disc.InitialCrack) / Math.Abs(specimen.SlidingIntensity(1, disc.InitialCrack)),
            0,
            0.5
        );
    }

    [Fact]
    public void A_crack_in_pure_sliding_has_both_intensities_and_kinks_sharply()
    {
        var disc = SemicircularBend(degrees: 50);

        var specimen = disc.ToSpecimenAlong([], tolerance: 0.02);
        var route = disc.FindPath();

        var (opening, sliding) = (
            specimen.OpeningIntensity(1, disc.InitialCrack),
            specimen.SlidingIntensity(1, disc.InitialCrack)
        );
        Assert.InRange(Math.Abs(opening / sliding), 0, 0.03);

        // The hoop stress starts it at 70.5°, and it at once settles near 77°, where the kinked tip no longer slides.
        Assert.InRange(double.RadiansToDegrees(route.Line.TurnAt(1)), 70, 79);
    }

    [Fact]
    public void A_large_plate_with_twenty_square_holes_solves()
    {
        var plain = Part.Polygon([(0, -500), (1000, -500), (1000, 500), (0, 500)], Alloy, 1)
            .WithEdgeLoad((0, 500), (1000, 500), (0, 1))
            .WithEdgeLoad((0, -500), (1000, -500), (0, -1))
            .WithCrack((0, 0), (50, 0));
        var corners = Enumerable.Range(0, 20).Select(i => new PlanePoint(200 + 150 * (i % 5), -350 + 220 * (i / 5)));
        var holed = corners.Aggregate(plain, (part, at) => part.WithHole([at, at + (10, 0), at + (10, 10), at + (0, 10)]));

        var specimen = holed.ToSpecimen(tolerance: 0.01);

        // The holes take a five-hundredth of the area, and none is near the tip.
        Expect.Close(plain.ToSpecimen().OpeningIntensity(1, 50), specimen.OpeningIntensity(1, 50), 0.01);
        Assert.Empty(specimen.Doubts);
    }

    private static Part SemicircularBend(double degrees)
    {
        static PlanePoint Polar(double radius, double angle) => radius * PlanePoint.Polar(double.DegreesToRadians(angle));

        return Part.Of(Outline.From((-50, 0)).LineTo((50, 0)).ArcTo((-50, 0), through: (0, 50)), Alloy, 1)
            .WithEdgeLoad(Polar(50, 90.6), Polar(50, 89.4), (0, -1))
            .WithRoller((-22, 0), (-21, 0))
            .WithRoller((21, 0), (22, 0))
            .WithCrack((0, 0), Polar(15, 90 - degrees));
    }

    [Fact]
    public void What_is_passed_over_beside_a_clamp_is_small_against_the_clamp()
    {
        var plate = Part.Polygon([(0, -100), (100, -100), (100, 100), (0, 100)], Elasticity.Isotropic(72_000, 0.3), thickness: 2)
            .WithClamp((0, -2), (0, 2))
            .WithEdgeLoad((100, -100), (100, 100), force: (1, 0));

        Assert.InRange(Math.Abs(plate.SolveUncracked().PeakPlace.Y), 1, 3);
    }
}
