namespace DDFracture.Core.Tests;

/// <summary>The terms of Newman and Raju's formulas that matter only for long flaws, or between the ends of a front.</summary>
public class FlawFormulaTests
{
    private static readonly ResistanceData Toughness = ResistanceData.FromToughness(900, modulus: 72_000);

    [Fact]
    public void A_long_surface_crack_has_the_published_K_at_thirty_degrees()
    {
        const double Aspect = 0.05;
        const double Share = 0.7;
        var m = 1.13 - 0.09 * Aspect + (0.89 / 0.25 - 0.54) * 0.49 + (0.5 - 1 / 0.7 + 14 * Math.Pow(0.95, 24)) * 0.2401;
        var g = 1 + (0.1 + 0.35 * Share * Share) * 0.25;

        Expect.Close(InSolid(7, Aspect) * m * g, AtThirtyDegrees(Flaw.Surface(7, 140, 10, width: 1e7)), 1e-6);
    }

    [Fact]
    public void A_long_corner_crack_has_the_published_K_at_thirty_degrees()
    {
        var m = 1.08 - 0.003 + (1.06 / 0.4 - 0.44) * 0.49 + (0.025 - 0.5 + 14.8 * Math.Pow(0.9, 15)) * 0.2401;
        var g = (1 + (0.08 + 0.4 * 0.49) / 8) * (1 + (0.08 + 0.15 * 0.49) * Math.Pow(1 - Math.Sqrt(0.75), 3));

        Expect.Close(InSolid(7, 0.1) * m * g, AtThirtyDegrees(Flaw.Corner(7, 70, 10, width: 1e9)), 1e-6);
    }

    [Theory]
    [InlineData(false, 8, 0.2 + 0.5 + 0.6 * 0.4)]
    [InlineData(false, 3, 0.2 + 0.75 + 0.6 * 0.4)]
    [InlineData(true, 8, 0.1 + 1.3 * 0.4 + 1.1 * 0.5 - 0.7 * 0.5 * 0.4)]
    [InlineData(true, 3, 0.2 + 0.75 + 0.6 * 0.4)]
    public void Bending_blends_its_two_ends_by_a_power_of_the_sine(bool isAtHole, double length, double power)
    {
        // So large a hole concentrates tension and bending alike.
        var flaw = isAtHole ? Flaw.AtHole(4, length, 10, width: 1e10, radius: 1e8) : Flaw.Surface(4, length, 10, width: 500);
        double Share(double angle) => flaw.WithStresses(0, bending: 1).StressIntensity(1, angle) / flaw.StressIntensity(1, angle);

        Expect.Close(Math.Pow(0.5, power), (Share(30) - Share(0)) / (Share(90) - Share(0)), 1e-5);
    }

    [Fact]
    public void The_least_proof_stress_goes_by_the_reference_stress_of_the_ligament()
    {
        var flaw = Flaw.Surface(4, 10, thickness: 10, width: 500).WithStresses(0.6, bending: 0.4).AsElastic();
        var strength = FlawStrength.Of(flaw, Toughness);

        // The flaw takes (a/t) / (1 + t/c) of the wall.
        const double Left = 0.8;
        var reference = strength.Stress * (0.4 + Math.Sqrt(0.16 + Math.Pow(3 * 0.6 * Left, 2))) / (3 * Left * Left);

        Expect.Close(reference / 0.4, strength.LeastProofStress, 1e-9);
    }

    [Fact]
    public void At_a_hole_the_reference_stress_is_that_of_the_net_section()
    {
        var strength = FlawStrength.Of(Flaw.AtHole(4, 10, thickness: 10, width: 100, radius: 10), Toughness);

        Expect.Close(strength.Stress * (100.0 / 80) / 0.8 / 0.4, strength.LeastProofStress, 1e-9);
    }

    [Fact]
    public void A_residual_stress_counts_as_the_load_that_gives_its_K()
    {
        var front = Flaw.Surface(2, 5, 10, 500).WithResidualStress([0, 10], [50, 50]).FrontAt(new(2, 5));

        Expect.Close(150, front.LoadAlone(new(10, 100)), 1e-9);
        Assert.True(front.Reaches(0.999 * front.Deepest.Under(100), new(10, 100)));
        Assert.False(front.Reaches(1.001 * front.Deepest.Under(100), new(10, 100)));
    }

    [Theory]
    [InlineData(24, false)]
    [InlineData(26, true)]
    public void A_flaw_is_outside_its_formula_past_half_the_way_to_the_edge(double length, bool isOutside) =>
        Expect.DoubtedIf(isOutside, Flaw.Surface(depth: 5, length, thickness: 10, width: 100), "lower-bound");

    [Theory]
    [InlineData(4, 4, false, 1)]
    [InlineData(10, 14, false, 0)]
    [InlineData(10, 16, true, 0)]
    [InlineData(21, 3, false, 1)]
    public void A_hole_has_limits_of_its_own(double radius, double length, bool isOutside, int notes)
    {
        var flaw = Flaw.AtHole(depth: 4, length, thickness: 10, width: 100, radius);

        Expect.DoubtedIf(isOutside, flaw, "lower-bound");
        Assert.Equal(notes, flaw.Doubts.Notes().Count);
    }

    [Fact]
    public void A_flaw_becomes_a_through_crack_in_its_own_plate()
    {
        (Flaw Flaw, Specimen Plate)[] cases =
        [
            (Flaw.Surface(1, 2, 10, 100), Specimen.MiddleTension(72_000, 10, 100, height: 400)),
            (Flaw.Embedded(1, 2, 10, 100), Specimen.MiddleTension(72_000, 10, 100, height: 400)),
            (Flaw.Corner(1, 2, 10, 100), Specimen.SingleEdgeTension(72_000, 10, 100, height: 800)),
        ];

        Assert.All(cases, each => Assert.Equal(each.Plate.Compliance(20), each.Flaw.Formula.Through(72_000)!.Compliance(20)));
        Assert.All(cases, each =>
            Assert.Equal(
                [("thickness_mm", 10), ("width_mm", 100)],
                each.Flaw.Formula.Body.Select(size => (size.Key, (double)size.Value))
            )
        );
    }

    [Fact]
    public void A_profile_from_its_far_end_keeps_its_step()
    {
        var profile = new StressProfile([9, 4, 4, 0], [1, 1, 7, 7]);

        Assert.Equal([7, 1], [profile.At(3), profile.At(5)]);
    }

    [Fact]
    public void A_flaw_breaks_at_the_first_resistance_by_growth_and_at_the_least_by_place()
    {
        var flaw = Flaw.Surface(2, 5, 10, 500).WithModulus(10_000);
        var byGrowth = ResistanceData.FromExtension([0, 1, 2], [4, 1, 9]);

        Assert.Equal(200, new FlawToughness(flaw, byGrowth).Value);
        Assert.Equal(100, new FlawToughness(flaw, byGrowth.ToLength(2)).Value);
        Expect.DoubtedIf(true, FlawStrength.Of(flaw, byGrowth.Where(point => point.Crack > 0)), "lower-bound");
        Expect.DoubtedIf(false, FlawStrength.Of(flaw, byGrowth), "lower-bound");
    }

    [Fact]
    public void The_largest_surviving_flaw_has_just_that_life()
    {
        var rates = RateData.FromPoints([1, 3000], [1e-11, 0.27], ratio: 0);
        var life = FlawLife.Of(Flaw.Surface(3, 6, 10, 100), rates, Cycling.Stress(100, 0), finalDepth: 3.3);

        var largest = life.LargestFlawSurviving(life.Cycles / 3);

        Expect.Close(life.Cycles / 3, largest.Cycles, 1e-4);
        Expect.Close(2, largest.Flaw.SurfaceLength / largest.Flaw.Depth, 1e-12);
        Assert.StartsWith("The largest flaw that survives", largest.ToString());
    }

    /// <summary>K of an ellipse in a solid, at 30°.</summary>
    private static double AtThirtyDegrees(Flaw flaw) => flaw.Formula.Fitted(flaw.Size, FrontPlace.At(Math.PI / 6)).Tension;

    private static double InSolid(double depth, double aspect) =>
        Math.Sqrt(Math.PI * depth / (1 + 1.464 * Math.Pow(aspect, 1.65))) * Math.Pow(0.75 * aspect * aspect + 0.25, 0.25);
}
