namespace DDFracture.Parts.Tests;

/// <summary>What a part's description or its mesh leaves open is settled on the safe side.</summary>
public class SafeHoldTests
{
    private static readonly Elasticity Steel = Elasticity.Isotropic(207_000, 0.3);

    private static readonly Part Plate = Part.Polygon([(0, -40), (40, -40), (40, 40), (0, 40)], Steel, thickness: 2)
        .WithEdgeLoad((0, 40), (40, 40), (0, 1))
        .WithCrack((0, 0), (10, 0));

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    public void A_bar_on_two_supports_is_the_bend_bar_of_the_standard(double size)
    {
        PlanePoint At(double x, double y) => (size * x, size * y);
        var bar = Part.Polygon([At(-10, 0), At(170, 0), At(170, 40), At(-10, 40)], Steel, thickness: 10)
            .WithEdgeLoad(At(79, 40), At(81, 40), (0, -1))
            .WithSupport(At(-1, 0), At(1, 0))
            .WithSupport(At(159, 0), At(161, 0));

        var specimen = bar.WithCrack(At(80, 0), At(80, 20)).ToSpecimen();

        // ASTM E399 at a/W = 0.5, and the beam's 6·M / (B·W²) less the 5 % that a load on so deep a beam takes off.
        Expect.Close(160 * 2.6625 / (10 * Math.Pow(40, 1.5) * Math.Sqrt(size)), specimen.OpeningIntensity(1, 20 * size), 0.01);
        Expect.Close(0.95 * 6 * 40 / (10 * 1600 * size), bar.SolveUncracked().PeakStress(1), 0.02);
        Expect.Doubted(specimen, "lower-bound");
    }

    [Fact]
    public void A_support_stays_a_clamp_where_a_hinge_would_change_nothing()
    {
        var supported = Plate.WithSupport((0, -40), (40, -40)).ToSpecimen();

        var clamped = Plate.WithClamp((0, -40), (40, -40)).ToSpecimen();
        Assert.Equal(clamped.OpeningIntensity(1, 10), supported.OpeningIntensity(1, 10));
        Assert.Empty(supported.Doubts);
    }

    [Fact]
    public void No_way_to_hold_the_part_has_a_greater_K_anywhere_on_the_line()
    {
        // At first the clamp is as bad as the hinge, but it holds a deep crack back.
        var low = Part.Polygon([(0, -25), (40, -25), (40, 40), (0, 40)], Steel, thickness: 2)
            .WithEdgeLoad((0, 40), (40, 40), (0, 1))
            .WithCrack((0, 0), (1, 0));

        var supported = low.WithSupport((0, -25), (40, -25)).ToSpecimenAlong([(2, 0)]);
        PartSpecimen[] ways =
        [
            low.WithClamp((0, -25), (40, -25)).ToSpecimenAlong([(2, 0)]),
            low.WithHinge((0, -25), (40, -25)).ToSpecimenAlong([(2, 0)]),
        ];

        Assert.All([1.0, 3, 7, 12, 20, 30], crack =>
            Expect.Close(ways.Max(way => way.StressIntensity(1, crack)), supported.StressIntensity(1, crack), 0.012)
        );
        Expect.Doubted(supported, "lower-bound");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_clamp_across_the_mouth_holds_the_lip_that_gives_the_greater_K(double way)
    {
        var plate = Part.Polygon([(0, -40), (40, -40), (40, 40), (0, 40)], Steel, thickness: 2)
            .WithEdgeLoad((0, 40 * way), (10, 40 * way), (0, way))
            .WithCrack((0, 0), (10, 0));

        var expected = Opening(plate.WithClamp((0, -10 * way), (0, 0)));

        Expect.Close(expected, Opening(plate.WithClamp((0, -10), (0, 10))), 0.002);
        Expect.Close(expected, Opening(plate.WithClamp((0, -10), (0, 0)).WithClamp((0, 0), (0, 10))), 0.002);
        Assert.True(expected > 2 * Opening(plate.WithClamp((0, 10 * way), (0, 0))));
    }

    [Fact]
    public void So_does_a_grip_but_two_grips_hold_a_lip_each()
    {
        var plate = Part.Polygon([(0, -40), (40, -40), (40, 40), (0, 40)], Steel, thickness: 2).WithCrack((0, 0), (10, 0));
        var held = plate.WithClamp((0, -40), (40, -40));

        Expect.Close(Opening(held.WithGrip((0, 0), (0, 10), (0, 1))), Opening(held.WithGrip((0, -10), (0, 10), (0, 1))), 0.002);
        Assert.Equal(2, plate.WithGrip((0, 0), (0, 10), (0, 1)).WithGrip((0, -10), (0, 0), (0, -1)).Model.Loads.Count);
    }

    [Theory]
    [InlineData(0.008, 0.002, 1)]
    [InlineData(0.03, 0.02, 1)]
    [InlineData(0.03, 0.002, 1.03)]
    public void G_is_raised_by_an_error_of_over_two_tolerances_and_a_hundredth(double error, double tolerance, double factor)
    {
        static CrackCurve Curve(Func<double, double> margin) =>
            new(
                [
                    .. Enumerable
                        .Range(10, 8)
                        .Select(crack => new CrackSample(crack, crack, crack, new(0.5, 1, 0, 0)) { Margin = margin(crack) }),
                ],
                start: 10,
                startCompliance: null,
                length: 40,
                width: 1
            );

        var margins = SweepMargins.OfError(Plate.WithClamp((0, -40), (40, -40)).Model, [Curve(_ => 1)], error, tolerance);

        Expect.Close(factor, Curve(margins.At).Slope(12.3), 1e-6);
        Assert.Equal(factor > 1, margins.Bound is not null);
    }

    [Fact]
    public void Only_the_G_beside_a_pore_that_the_crack_grazes_is_raised()
    {
        var part = Plate.WithEdgeLoad((0, -40), (40, -40), (0, -1))
            .WithHole((32, 0.0505), radius: 0.05)
            .WithCrack((0, 0), (30, 0));

        var specimen = part.ToSpecimenAlong([], tolerance: 0.02);

        Expect.Doubted(specimen, "lower-bound");
        Expect.Close(Opening(part), specimen.OpeningIntensity(1, 30), 0.005);
    }

    private static double Opening(Part part) => new CrackSolution(part.Model, part.Model.Crack, Resolution.Ladder[1]).Tip.Opening;
}
