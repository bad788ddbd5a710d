namespace DDFracture.Parts.Tests;

/// <summary>What a model makes of its geometry, loads and supports, before anything is solved.</summary>
public class ModelRuleTests
{
    // A half plate above the line y = 50, with half a hole of radius 5 around (60, 50).
    private static readonly Outline Half = Outline
        .From((20, 50))
        .LineTo((55, 50))
        .ArcTo((65, 50), through: (60, 55))
        .LineTo((120, 50))
        .LineTo((120, 90))
        .LineTo((20, 90));

    [Fact]
    public void The_points_of_a_short_arc_lie_on_its_circle()
    {
        var quarter = Outline.From((10, 0)).ArcTo((0, 10), through: (6, 8)).Closed().Sides[0];

        Assert.Equal(0, quarter.At(1 / 3.0).DistanceTo(10 * PlanePoint.Polar(Math.PI / 6)), 9);
    }

    [Fact]
    public void A_contour_turns_at_each_corner_and_can_be_cut_at_one()
    {
        var triangle = Contour.Through([(0, 0), (4, 0), (4, 3), (0, 0)]);

        Expect.Close(Math.PI / 2, triangle.TurnAt(1), 1e-12);
        Expect.Close(Math.PI - Math.Atan(0.75), triangle.TurnAt(0), 1e-12);
        Assert.Equal([(0, 0), (4, 0), (4, 3)], triangle.UpTo(7).Vertices);
        Assert.Equal(2, triangle.UpTo(7 + 1e-7).Sides.Length);
        Assert.Equal(2, triangle.SideIndex(12.001));
    }

    [Theory]
    [InlineData(3.9, true)]
    [InlineData(4.1, false)]
    public void A_laminates_Poisson_ratio_is_bounded_by_the_root_of_its_moduli(double poisson, bool isPossible) =>
        Assert.Equal(isPossible, Record.Exception(() => Elasticity.Orthotropic(160_000, 10_000, 5000, poisson)) is null);

    [Fact]
    public void A_force_does_on_a_rigid_motion_the_work_of_its_displacement()
    {
        var motions = new RigidMotions(centre: (3, 4), size: 10);
        var motion = MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense([1, 2, 5]);

        Assert.Equal((-0.5, 4), motions.Displacement(motion, (7, 7)));
        Expect.Close(-0.5 * 2 + 4 * 3, motions.Work((7, 7), (2, 3)).DotProduct(motion), 1e-12);
    }

    [Theory]
    [InlineData(1000, 0, true)]
    [InlineData(1001.5, 0, true)]
    [InlineData(1002.5, 0, false)]
    [InlineData(1000, 0.05, true)]
    [InlineData(1000, 0.07, false)]
    public void Loads_balance_to_a_thousandth_and_moments_by_the_cracked_section(double pull, double offset, bool balance)
    {
        // The section is 10 mm, so a moment counts over a lever of 30 mm.
        var strip = Part.Polygon([(0, -200), (10, -200), (10, 200), (0, 200)], Plates.Metal, thickness: 4)
            .WithEdgeLoad((1 + offset, 200), (9 + offset, 200), (0, pull))
            .WithEdgeLoad((1, -200), (9, -200), (0, -1000))
            .WithCrack((0, 0), (3, 0));

        Assert.Equal(balance, LoadBalance.Rest(strip.ToModel()) is null);
    }

    [Theory]
    [InlineData(0.02, true)]
    [InlineData(0.1, false)]
    public void A_pressure_counts_among_the_loads_that_a_rest_is_measured_by(double force, bool balance)
    {
        // The pressure's loads sum to 2·4·2π N.
        var part = Plates.Blank().WithHole((50, 0), radius: 1).WithPressure((50, 0), pressure: 2);

        Assert.Equal(
            balance,
            LoadBalance.Rest(part.WithEdgeLoad((100, -1), (100, 1), (force, 0)).WithCrack((0, 0), (9, 0)).ToModel()) is null
        );
    }

    [Fact]
    public void Only_a_crack_from_the_pressed_hole_has_its_pressure()
    {
        var part = Plates.Blank().WithHole((50, 0), radius: 10).WithPressure((50, 0), pressure: 2);

        Assert.Equal(2, part.WithCrack((60, 0), (65, 0)).ToModel().CrackPressure);
        Assert.Equal(0, part.WithCrack((0, 0), (5, 0)).ToModel().CrackPressure);
        Assert.Equal(0, part.ToModel().Loaded().CrackPressure);
    }

    [Theory]
    [InlineData(60, 50, true)]
    [InlineData(63, 46, true)]
    [InlineData(60, 44, false)]
    [InlineData(70, 49, false)]
    [InlineData(50, 49, false)]
    public void A_half_hole_lies_around_the_points_between_its_ends(double x, double y, bool isAround)
    {
        var model = Part.Of(Half, Plates.Metal, 1).WithSymmetry((20, 50), (120, 50)).ToModel();

        Assert.Equal(isAround, model.Mirror!.HalfHoleAround((x, y), model.Region) is not null);
        Assert.Equal((x, 100 - y), model.Mirror.Image((x, y)));
    }

    [Theory]
    [InlineData(30, true)]
    [InlineData(120, true)]
    [InlineData(-30, false)]
    [InlineData(0, false)]
    public void Fibres_lie_along_or_across_a_mirror(double fibres, bool isSymmetric)
    {
        var end = 100 * PlanePoint.Polar(Math.PI / 6);
        var part = Part.Polygon([(0, 0), end, (0, 80)], Plates.Laminate(fibres), 1);

        Assert.Equal(isSymmetric, Record.Exception(() => part.WithSymmetry((0, 0), end).ToModel()) is null);
    }

    [Fact]
    public void A_pin_near_the_centre_of_a_hole_presses_on_the_half_ahead_of_it()
    {
        var model = Plates.Blank().WithHole((50, 20), radius: 10).WithPinLoad((50.9, 20), (0, 1)).ToModel();

        Assert.Equal(0, model.Region.At(model.Loads[0].Patch.At(0.5)).DistanceTo((50, 30)), 9);
        Expect.Close(10 * Math.PI, model.Loads[0].Patch.Width, 1e-9);
        Expect.Refusal<ArgumentException>(
            () => Plates.Blank().WithHole((50, 20), radius: 10).WithPinLoad((51.1, 20), (0, 1)).ToModel(),
            "not at the centre"
        );
    }

    [Fact]
    public void Places_that_nearly_meet_become_one()
    {
        var region = Plates.Blank().ToModel().Region;
        var pieces = new BoundaryPieces(region);
        var first = pieces.Place((50, 100), "One");

        Assert.Equal(first, pieces.Place((50 + region.Tolerance / 20, 100), "Another"));
        Assert.NotEqual(first, pieces.Place((50 + region.Tolerance / 5, 100), "A third"));
    }

    [Theory]
    [InlineData(0.05, false)]
    [InlineData(0.2, true)]
    public void A_tip_has_to_stay_clear_of_the_far_edge(double tolerances, bool isInside)
    {
        var tip = 100 - tolerances * Plates.Blank().ToModel().Region.Tolerance;

        Assert.Equal(isInside, Record.Exception(() => Plates.Cracked(tip).ToModel()) is null);
    }

    [Theory]
    [InlineData(0.5, 0.005, true)]
    [InlineData(0.5, 0.02, false)]
    [InlineData(3, 0.5, true)]
    public void The_mouth_of_a_very_short_crack_has_to_lie_close_to_the_edge(double length, double off, bool isTaken)
    {
        var tolerance = Plates.Blank().ToModel().Region.Tolerance;
        Part Cracked() => Plates.Pulled().WithCrack((off * tolerance, 0), ((off + length) * tolerance, 0));

        Assert.Equal(isTaken, Record.Exception(() => Cracked().ToModel()) is null);
    }

    [Fact]
    public void Two_supports_could_be_meant_as_hinges_rollers_or_a_mix()
    {
        var beam = Plates.Blank().WithEdgeLoad((45, 100), (55, 100), (0, -1)).WithSupport((0, -100), (5, -100));
        static string Kind(PatchSupport support) =>
            (support.CanTilt, support.Directions.Length) switch
            {
                (false, _) => "clamp",
                (true, 2) => "hinge",
                _ => "roller",
            };
        static IEnumerable<string> Ways(Part part) =>
            part.ToModel().WithLooserSupports().Select(way => string.Join(' ', way.Model.Supports.Select(Kind)));

        Assert.Equal(
            ["hinge hinge", "roller roller", "hinge roller", "clamp hinge", "clamp roller", "hinge clamp", "roller clamp"],
            Ways(beam.WithSupport((95, -100), (100, -100)))
        );
        Assert.Equal(
            ["hinge roller", "clamp roller", "hinge clamp"],
            Ways(beam.WithSupport((95, -100), (100, -100), x: false))
        );
    }

    [Fact]
    public void The_default_gauge_spans_a_deep_notch_in_a_recess()
    {
        // The outline starts beside the notch, and the recess is too shallow to count.
        var part = Part.Polygon(
            [(105, 48), (105, 10), (100, 0), (200, 0), (200, 100), (100, 100), (105, 90), (105, 52), (130, 50)],
            Plates.Metal,
            thickness: 1
        );

        Assert.Equal(((105, 52), (105, 48)), part.WithCrack((130, 50), (135, 50)).ToModel().Gauge);
    }

    [Fact]
    public void A_support_that_holds_one_way_stays_a_hinge_among_rollers()
    {
        var beam = Plates.Blank().WithEdgeLoad((45, 100), (55, 100), (0, -1)).WithSupport((0, -100), (5, -100));
        var part = beam.WithSupport((95, -100), (100, -100)).WithSupport((45, -100), (50, -100), y: false);

        var ways = part.ToModel().WithLooserSupports().ToDictionary(way => way.Name, way => way.Model.Supports);

        Assert.Equal([(1, 0)], ways["rollers"][2].Directions);
        Assert.Equal([(1, 0)], ways["a hinge and rollers"][2].Directions);
        Assert.Equal([2, 1, 1], ways["a hinge and rollers"].Select(support => support.Directions.Length));
    }
}
