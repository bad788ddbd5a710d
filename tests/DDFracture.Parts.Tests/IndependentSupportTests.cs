namespace DDFracture.Parts.Tests;

/// <summary>Each support and load against a closed form, or against the other code's solution of an equivalent problem.</summary>
public class IndependentSupportTests
{
    private const double Tolerance = 0.003;
    private const double Modulus = 70_000;
    private const double Poisson = 0.3;

    private static readonly Elasticity Alloy = Elasticity.Isotropic(Modulus, Poisson);

    [Fact]
    public void A_bar_on_a_hinge_and_a_roller_is_the_reference_bar_with_its_reactions_as_loads()
    {
        var bar = Part.Polygon([(-90, 0), (90, 0), (90, 40), (-90, 40)], Elasticity.Isotropic(200_000, 0.3), thickness: 10)
            .WithEdgeLoad((-1, 40), (1, 40), (0, -1))
            .WithHinge((-81, 0), (-79, 0))
            .WithRoller((79, 0), (81, 0))
            .WithCrack((0, 0), (0, 4));

        AssertMatches("bend", bar);
    }

    [Fact]
    public void Pins_in_a_faceted_hole_and_in_a_short_slot_load_the_reference_compact_specimen()
    {
        var facets = Enumerable.Range(0, 96).Select(i => (0, 13.75) + 6.25 * PlanePoint.Polar(Math.Tau * i / 96));
        var slot = Outline
            .From((-6.25, -13.75))
            .ArcTo((6.25, -13.75), through: (0, -20))
            .LineTo((6.25, -13.7))
            .ArcTo((-6.25, -13.7), through: (0, -7.45));
        var compact = Part.Polygon([(-12.5, -30), (50, -30), (50, 30), (-12.5, 30)], Elasticity.PlaneStrain(72_000, 0.33), 12)
            .WithHole(facets)
            .WithHole(slot)
            .WithPinLoad((0, 13.75), (0, 1))
            .WithPinLoad((0, -13.75), (0, -1))
            .WithCrack((-12.5, 0), (10, 0));

        AssertMatches("compact", compact);
    }

    [Fact]
    public void A_long_strip_between_grips_releases_the_energy_that_lies_far_ahead()
    {
        const double Height = 10;
        var strip = Part.Polygon([(0, -5), (200, -5), (200, 5), (0, 5)], Alloy, thickness: 2)
            .WithGrip((0, 5), (200, 5), (0, 1))
            .WithGrip((0, -5), (200, -5), (0, -1))
            .WithCrack((0, 0), (100, 0));

        var solved = Solved(strip);

        // Rice (1968): G = E·δ² / (2(1 − ν²)·H).
        var exact = Modulus * Math.Pow(solved.Compliance, 2) / (2 * (1 - Poisson * Poisson) * Height);
        Expect.Close(exact, solved.Tip.ReleaseRate, Tolerance);
    }

    [Fact]
    public void A_clamped_hole_in_a_wide_plate_is_a_rigid_inclusion()
    {
        var plate = Part.Polygon([(-500, -500), (500, -500), (500, 500), (-500, 500)], Alloy, 1)
            .WithHole((0, 0), 5)
            .WithClamp((0, 5), (5, 0))
            .WithClamp((5, 0), (0, -5))
            .WithClamp((0, -5), (-5, 0))
            .WithClamp((-5, 0), (0, 5))
            .WithEdgeLoad((500, -500), (500, 500), (1000, 0))
            .WithEdgeLoad((-500, -500), (-500, 500), (-1000, 0));

        // Goodier (1933), with Kolosov's κ. The rim cannot stretch, so its hoop stress is ν times the radial one.
        const double Kappa = (3 - Poisson) / (1 + Poisson);
        static double Principal(double angle)
        {
            var radial = (Kappa + 1) * (0.25 + 0.5 / Kappa * Math.Cos(2 * angle));
            var shear = (Kappa + 1) * 0.5 / Kappa * Math.Sin(2 * angle);
            return new Stress(radial, Poisson * radial, shear).Principal;
        }

        Expect.Close(Enumerable.Range(0, 100).Max(i => Principal(0.01 * i)), plate.SolveUncracked().PeakStress(1), Tolerance);
    }

    [Fact]
    public void A_pressed_crack_through_a_small_hole_is_Sneddons()
    {
        var outline = Outline
            .From((0, -1000))
            .LineTo((1000, -1000))
            .LineTo((1000, 1000))
            .LineTo((0, 1000))
            .LineTo((0, 1))
            .ArcTo((0, -1), through: (1, 0));
        var half = Part.Of(outline, Alloy, 3).WithSymmetry((0, 1), (0, 1000)).WithPressure((0, 0), 2).WithCrack((1, 0), (20, 0));

        Expect.Close(2 * Math.Sqrt(Math.PI * 20), Solved(half).Tip.Opening, Tolerance);
    }

    [Fact]
    public void A_Brazilian_disc_has_the_K_of_its_tensile_stress_while_its_crack_is_short()
    {
        const double Radius = 50;
        static PlanePoint Rim(double degrees) => Radius * PlanePoint.Polar(double.DegreesToRadians(degrees));
        var half = Part.Of(Outline.From((Radius, 0)).ArcTo((-Radius, 0), through: (0, Radius)), Alloy, 2)
            .WithSymmetry((-Radius, 0), (Radius, 0))
            .WithEdgeLoad(Rim(89.8), Rim(90.2), (0, -1))
            .WithCrack((0, 0), (0, 1));

        Expect.Close(Math.Sqrt(Math.PI * 1) / (Math.PI * Radius * 2), Solved(half).Tip.Opening, Tolerance);
    }

    private static CrackSolution Solved(Part part) => new(part.Model, part.Model.Crack, Resolution.Ladder[1]);

    private static void AssertMatches(string reference, Part part)
    {
        var columns = Samples.Columns(ReferenceParts.PathOf($"{reference}.csv"));
        var line = part.Model.ToBoundary(part.Model.Crack).Line;
        Assert.All([1, 3, 5], row =>
        {
            var solved = new CrackSolution(part.Model, line.UpTo(columns[0][row]), Resolution.Ladder[1]);
            Expect.Close(columns[1][row], solved.Compliance, Tolerance);
            Expect.Close(columns[2][row], solved.Tip.ReleaseRate, Tolerance);
        });
    }
}
