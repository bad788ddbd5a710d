namespace DDFracture.Parts.Tests;

/// <summary>Parts with several supports or bolts, which share the load by a stiffness that is not known.</summary>
public class OpenHoldTests
{
    private const double Coarse = 0.02;

    private static readonly Elasticity Alloy = Elasticity.Isotropic(72_000, 0.3);

    private static readonly Part Strap = Part.Polygon([(-30, -20), (200, -20), (200, 20), (-30, 20)], Alloy, thickness: 5)
        .WithHole((0, 0), 5)
        .WithHole((40, 0), 5)
        .WithHole((80, 0), 5)
        .WithEdgeLoad((200, -20), (200, 20), (1, 0));

    private static readonly PlanePoint[] Holes = [(0, 0), (40, 0), (80, 0)];

    private static Part Bolted => Holes.Aggregate(Strap, (part, hole) => part.WithBolt(hole));

    private static Part Pinned => Holes.Aggregate(Strap, (part, hole) => part.WithPinLoad(hole, (-1 / 3.0, 0)));

    [Fact]
    public void One_support_may_clamp_while_the_other_slides()
    {
        var beam = Part.Polygon([(0, 0), (400, 0), (400, 30), (0, 30)], Alloy, thickness: 10)
            .WithEdgeLoad((298, 30), (302, 30), (0, -1))
            .WithCrack((40, 30), (40, 21));

        var open = beam.WithSupport((0, 0), (0, 30)).WithSupport((394, 0), (398, 0));

        Expect.Close(Opening(beam.WithClamp((0, 0), (0, 30)).WithRoller((394, 0), (398, 0))), Opening(open), 1e-6);
    }

    [Fact]
    public void The_last_bolt_of_a_row_takes_its_even_share()
    {
        var bolted = Bolted.WithCrack((0, 5), (0, 7));

        Expect.Close(Opening(Pinned.WithCrack((0, 5), (0, 7))), Opening(bolted), 1e-6);
        Assert.True(bolted.Model.Doubts.HasBound);
    }

    [Fact]
    public void The_first_takes_more_than_an_even_share_and_less_than_all()
    {
        static double AtFirst(Part part) => Opening(part.WithCrack((80, 5), (80, 7)));

        Assert.InRange(AtFirst(Bolted), 1.02 * AtFirst(Pinned), AtFirst(Strap.WithPinLoad((80, 0), (-1, 0))));
    }

    [Fact]
    public void The_section_that_yields_first_may_be_at_another_hole()
    {
        var specimen = Pinned.WithCrack((0, 5), (0, 7)).ToSpecimenAlong([], Coarse);

        Expect.Close(30 * 5, specimen.Traits.SectionLoad!(2), 0.08);
    }

    private static double Opening(Part part) => new CrackSolution(part.Model, part.Model.Crack, Resolution.Ladder[0]).Tip.Opening;
}
