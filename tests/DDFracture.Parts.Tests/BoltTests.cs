namespace DDFracture.Parts.Tests;

/// <summary>Bolts against pins that carry the reactions of statics, or of least work.</summary>
public class BoltTests
{
    private const double Tolerance = 0.002;

    private static readonly Elasticity Steel = Elasticity.Isotropic(207_000, 0.3);

    private static readonly Part Strap = Part.Polygon([(-30, -15), (120, -15), (120, 15), (-30, 15)], Steel, thickness: 5)
        .WithHole((0, 0), 6)
        .WithEdgeLoad((120, -15), (120, 15), (1, 0));

    [Fact]
    public void A_bolt_presses_beyond_the_cracked_section()
    {
        // From another finite element code, with a cosine pressure.
        Expect.Close(339.2e-4, Solved(Strap.WithBolt((0, 0)).WithCrack((0, 15), (0, 11))).Tip.Opening, Tolerance);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(4)]
    public void A_crack_from_a_bolted_hole_opens_as_it_does_beside_a_pin(double length)
    {
        var cracked = Strap.WithCrack((0, 6), (0, 6 + length));

        var (bolted, pinned) = (Solved(cracked.WithBolt((1, 1))), Solved(cracked.WithPinLoad((0, 0), (-1, 0))));

        Expect.Close(pinned.Tip.Opening, bolted.Tip.Opening, Tolerance);
        Expect.Close(pinned.Compliance, bolted.Compliance, Tolerance);
    }

    [Fact]
    public void One_bolt_is_a_pivot()
    {
        var beam = Part.Polygon([(-20, -20), (200, -20), (200, 20), (-20, 20)], Steel, thickness: 10)
            .WithHole((0, 0), 8)
            .WithBolt((0, 0))
            .WithEdgeLoad((98, 20), (102, 20), (0, -1))
            .WithCrack((100, -20), (100, -10));

        // Statics gives 177.6 MPa for 10 kN, and a bend bar with a/W = 0.25 and this span has a factor of 1.01.
        var rested = beam.WithRoller((188, -20), (192, -20));
        Expect.Close(1.01 * 177.6e-4 * Math.Sqrt(10 * Math.PI), Solved(rested).Tip.Opening, 0.01);
        Expect.Refusal<ArgumentException>(() => beam.InitialCrack, "pivot");
    }

    [Fact]
    public void Two_bolts_share_a_slanted_load_as_the_pins_of_least_work_do()
    {
        var bracket = Strap.WithHole((40, 0), 6).WithEdgeLoad((120, -15), (120, 15), (0, -0.1)).WithCrack((40, 6), (40, 9));
        CrackSolution Pinned(double share) =>
            Solved(bracket.WithPinLoad((0, 0), (-share, -0.2)).WithPinLoad((40, 0), (share - 1, 0.3)));

        var least = MathNet.Numerics.FindMinimum.OfScalarFunctionConstrained(share => Pinned(share).Compliance, 0, 1, 1e-3);
        var bolted = Solved(bracket.WithBolt((0, 0)).WithBolt((40, 0)));

        Assert.InRange(least, 0.1, 0.5);
        Expect.Close(Pinned(least).Compliance, bolted.Compliance, Tolerance);
        Expect.Close(Pinned(least).Tip.Opening, bolted.Tip.Opening, Tolerance);
    }

    [Fact]
    public void A_bolt_that_carries_nothing_leaves_its_hole_open()
    {
        var pulled = Strap.WithEdgeLoad((-30, -15), (-30, 15), (-1, 0));

        Expect.Close(pulled.SolveUncracked().PeakStress(1), pulled.WithBolt((0, 0)).SolveUncracked().PeakStress(1), 0.005);
    }

    [Fact]
    public void So_it_is_without_a_crack_on_a_path_and_in_collapse()
    {
        var (bolted, pinned) = (Strap.WithBolt((0, 0)), Strap.WithPinLoad((0, 0), (-1, 0)));
        static PlanePoint End(Part part) => part.WithCrack((0, 6), (0, 8)).FindPath().Points[^1];
        static double LimitLoad(Part part) =>
            part.WithCrack((0, 6), (0, 14)).Model is var model
                ? Collapse.Of(new(PartProblem.Cracked(model, model.Crack, new(new(3, 3), 0.8, 3e-2)))).LimitLoad
                : 0;

        Expect.Close(pinned.SolveUncracked().PeakStress(1), bolted.SolveUncracked().PeakStress(1), 0.01);
        Assert.InRange(End(pinned).DistanceTo(End(bolted)), 0, 0.05);
        Expect.Close(LimitLoad(pinned), LimitLoad(bolted), 0.01);
    }

    [Fact]
    public void Under_a_reversed_load_it_presses_on_the_other_side()
    {
        var cracked = Strap.WithCrack((0, 6), (0, 8));
        var pushed = Part.Polygon([(-30, -15), (120, -15), (120, 15), (-30, 15)], Steel, thickness: 5)
            .WithHole((0, 0), 6)
            .WithEdgeLoad((120, -15), (120, 15), (-1, 0))
            .WithPinLoad((0, 0), (1, 0))
            .WithCrack((0, 6), (0, 8));

        var reversed = cracked.WithBolt((0, 0)).ToSpecimen().Traits.Reversed!(2);

        Expect.Close(Solved(pushed).Tip.Opening, reversed.Under(1).Opening, 0.01);
        Expect.Close(Solved(pushed).Compliance, reversed.Compliance, Tolerance);
    }

    [Fact]
    public void A_hole_that_is_not_round_takes_no_bolt() =>
        Expect.Refusal<ArgumentException>(
            () => Strap.WithHole([(40, -3), (50, -3), (50, 3), (40, 3)]).WithBolt((45, 0)).SolveUncracked(),
            "round",
            "WithClamp"
        );

    private static CrackSolution Solved(Part part) => new(part.Model, part.Model.Crack, Resolution.Ladder[1]);
}
