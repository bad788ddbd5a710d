using static DDFracture.Parts.Tests.ReferenceParts;

namespace DDFracture.Parts.Tests;

/// <summary>Free cracks, which turn, fork, stall or start shorter than they were drawn.</summary>
public class TurningTests
{
    private const double Coarse = 0.01;

    private static readonly RateData Rates = RateData.FromPoints([1e-3, 1e5], [1e-20, 1e4], ratio: 0);

    [Theory]
    [InlineData(1, 60)]
    [InlineData(1, 15)]
    [InlineData(10, 35)]
    public void A_slanted_crack_lives_as_long_as_its_projection(double size, double degrees)
    {
        var (width, end, projected) = (100 * size, 200 * size, 5 * size);
        var tip = new PlanePoint(projected, projected * Math.Tan(double.DegreesToRadians(degrees)));
        var strip = Part.Polygon([(0, -end), (width, -end), (width, end), (0, end)], Plates.Metal, thickness: 2)
            .WithEdgeLoad((0, end), (width, end), (0, 1))
            .WithEdgeLoad((0, -end), (width, -end), (0, -1))
            .WithCrack((0, 0), tip);
        var square = Cycles(new(Specimen.SingleEdgeTension(70_000, 2, width, 2 * end), projected), growth: 50 * size);

        var free = strip.ToSpecimen(Coarse);

        // Just past a sharp kink K is up to 6 % below that of the projection, which gains the life a few percent.
        Assert.InRange(Cycles(free.ToSetup(), growth: 50 * size) / square, 0.99, 1.05);
        Assert.All(free.Line.Corners[2..8], crack =>
        {
            var direct = new CrackSolution(strip.Model, free.Line.UpTo(crack), Resolution.Ladder[1]);
            Expect.Close(direct.Tip.ReleaseRate, free.EnergyReleaseRate(1, crack), Coarse);
        });
        Assert.Empty(free.Doubts);
        Assert.True(Cycles(strip.ToSpecimenAlong([], Coarse).ToSetup(), growth: 50 * size) > 1.07 * square);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(6, true)]
    public void A_crack_is_kept_straight_only_where_that_changes_its_life_by_under_a_percent(double degrees, bool turns)
    {
        var part = Plates.Pulled().WithCrack((0, 0), 10 * PlanePoint.Polar(double.DegreesToRadians(degrees)));

        var free = part.ToSpecimen();

        Assert.Equal(turns, free.Line.Sides.Length > 1);
        Expect.Close(Cycles(part.FindPath().ToSpecimen().ToSetup(), 40), Cycles(free.ToSetup(), 40), 0.01);
    }

    [Fact]
    public void A_crack_that_starts_square_is_drawn_into_a_hole()
    {
        var part = PlateWithHoles(1.6);

        Assert.Equal(part.FindPath().Length, part.ToSpecimen(Coarse).Length);
    }

    [Fact]
    public void A_laminate_keeps_its_line_and_a_residual_stress_asks_for_one()
    {
        var laminate = Plates.Pulled(Plates.Laminate(30)).WithCrack((0, 0), (16, 12));
        var welded = Plates.Pulled().WithCrack((0, 0), (16, 12)).WithResidualStress([0, 60], [50, 50]);

        Assert.Single(laminate.ToSpecimen(Coarse).Line.Sides);
        Expect.Refusal<InvalidOperationException>(() => welded.ToSpecimen(Coarse), "ToSpecimenAlong");
        Assert.Single(welded.ToSpecimenAlong([], Coarse).Line.Sides);
    }

    [Fact]
    public void Paths_that_fork_give_no_more_than_the_worst_of_them()
    {
        var route = PlateWithHoles(0.8).FindPath(notchTolerance: 0.3);
        var each = route.Neighbours.Select(other => other.ToSpecimen(Coarse).ToSetup()).ToList();

        var worst = route.ToSpecimen(Coarse);

        Expect.Doubted(worst, "lower-bound");
        Assert.InRange(Cycles(worst.ToSetup(), 14) / each.Min(setup => Cycles(setup, 14)), 0.97, 1 + 1e-6);
        Assert.True(each.Max(setup => Cycles(setup, 14)) > 1.03 * Cycles(worst.ToSetup(), 14));
        Expect.Close(route.Neighbours.Min(other => other.Length), worst.Length, 1e-9);
        Expect.Close(worst.ComplianceSlope(28), (worst.Compliance(28.01) - worst.Compliance(27.99)) / 0.02, 1e-3);
    }

    [Fact]
    public void A_straight_path_that_is_unstable_is_bounded_by_the_one_that_breaks_off_an_arm()
    {
        var beam = Part.Polygon([(-10, -10), (150, -10), (150, 10), (-10, 10)], Plates.Metal, 1)
            .WithHole((0, 5), 2)
            .WithHole((0, -5), 2)
            .WithPinLoad((0, 5), (0, 1))
            .WithPinLoad((0, -5), (0, -1))
            .WithCrack((-10, 0), (30, 0));
        var steel = TensileData.FromStrengths(355, 510, 70_000);

        var route = beam.FindPath();
        var (worst, turned) = (route.ToSpecimen(Coarse), Assert.Single(route.Neighbours));

        Expect.Doubted(worst, "lower-bound");
        Assert.Equal(10, Math.Abs(turned.Points[^1].Y), 1e-6);
        Expect.Close(turned.Length, worst.Length, 1e-6);
        Expect.Close(
            beam.ToSpecimen(Coarse).ToSetup().WithTensile(steel).CollapseLoad(40),
            worst.ToSetup().WithTensile(steel).CollapseLoad(40),
            0.03
        );
    }

    [Fact]
    public void A_notch_that_is_pressed_a_little_kinks_and_its_specimen_ends_where_the_crack_stalls()
    {
        var route = PathTests.PressedPlate.FindPath();
        var specimen = route.ToSpecimen(Coarse);
        var end = route.Points[^1];

        Assert.True(specimen.OpeningIntensity(1, specimen.MinCrack) > 0);
        Assert.InRange(end.X, 1, 10);
        Assert.InRange(route.DistanceTo((0, end.Y)), 0.99 * end.X, end.X + 1e-9);
        Assert.InRange(specimen.MaxCrack, 0.9 * route.Length, route.Length + 1e-9);
        Assert.True(specimen.Length > route.Length + 1);
    }

    [Fact]
    public void A_straight_path_ends_where_the_load_closes_it()
    {
        var bent = Part.Polygon([(0, -60), (40, -60), (40, 60), (0, 60)], Plates.Metal, thickness: 2)
            .WithEdgeLoad((0, 60), (4, 60), (0, 1))
            .WithEdgeLoad((0, -60), (4, -60), (0, -1))
            .WithEdgeLoad((18, 60), (22, 60), (0, -2.2))
            .WithEdgeLoad((18, -60), (22, -60), (0, 2.2))
            .WithCrack((0, 0), (4, 0));

        Expect.Close(bent.ToSpecimen(Coarse).MaxCrack, bent.FindPath().Length, 0.05);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.05)]
    public void A_setup_may_start_from_a_shorter_crack_than_was_drawn(double crack)
    {
        var handbook = new Setup(Specimen.SingleEdgeTension(70_000, 4, 100, 200), crack);

        var setup = Plates.Cracked(1.27).ToSpecimen().ToSetup().WithInitialCrack(crack);

        Expect.Close(Cycles(handbook, 20), Cycles(setup, 20), 0.015);
    }

    [Fact]
    public void A_shorter_slanted_crack_turns_from_its_own_tip()
    {
        var drawn = Plates.Pulled().WithCrack((0, 0), (16, 12)).ToSpecimen(Coarse);
        var shorter = Plates.Pulled().WithCrack((0, 0), (4, 3)).ToSpecimen(Coarse);

        Expect.Close(Cycles(shorter.ToSetup(), 30), Cycles(new(drawn, 5), 30), 0.002);
    }

    private static double Cycles(Setup setup, double growth) =>
        Life.Of(setup, Rates, Cycling.Force(1000, 0), finalCrack: setup.InitialCrack + growth).Cycles;
}
