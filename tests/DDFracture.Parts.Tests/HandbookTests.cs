namespace DDFracture.Parts.Tests;

/// <summary>The handbook specimens against the same geometry, drawn; half of it where there are two tips.</summary>
public class HandbookTests
{
    private static readonly Elasticity Alloy = Elasticity.Isotropic(70_000, 0.3);

    private static readonly Part Strip = Part.Polygon([(0, -150), (50, -150), (50, 150), (0, 150)], Alloy, thickness: 2)
        .WithEdgeLoad((0, 150), (50, 150), (0, 1))
        .WithEdgeLoad((0, -150), (50, -150), (0, -1));

    [Fact]
    public void One_edge_crack() =>
        AssertAgree(Specimen.SingleEdgeTension(70_000, 2, 50, 300), Strip.WithCrack((0, 0), (5, 0)), share: 1);

    [Fact]
    public void Two_edge_cracks() =>
        AssertAgree(
            Specimen.DoubleEdgeTension(70_000, 2, 100, 300),
            Strip.WithClamp((50, -150), (50, 150), y: false).WithCrack((0, 0), (5, 0)),
            share: 0.5
        );

    [Fact]
    public void A_middle_crack()
    {
        // The plane of symmetry is held on either side of the mouth.
        var half = Strip
            .WithClamp((0, -150), (0, 0), y: false)
            .WithClamp((0, 0), (0, 150), y: false)
            .WithCrack((0, 0), (5, 0));
        AssertAgree(Specimen.MiddleTension(70_000, 2, 100, 300), half, share: 0.5);
    }

    [Theory]
    [InlineData(125)]
    [InlineData(400)]
    public void A_notched_beam(double span)
    {
        var (end, support) = (span / 2 + 15, span / 2);
        var beam = Part.Polygon([(-end, 0), (end, 0), (end, 50), (-end, 50)], Alloy, thickness: 2)
            .WithEdgeLoad((-0.5, 50), (0.5, 50), (0, -1))
            .WithEdgeLoad((-support - 1, 0), (-support + 1, 0), (0, 0.5))
            .WithEdgeLoad((support - 1, 0), (support + 1, 0), (0, 0.5))
            .WithCrack((0, 0), (0, 5));
        AssertAgree(Specimen.NotchedBeam(70_000, 2, 50, span), beam, share: 1);
    }

    private static void AssertAgree(Specimen handbook, Part part, double share)
    {
        var drawn = part.ToSpecimen();
        Assert.All([5, 15, 25, 35, 40], crack =>
            Expect.Close(drawn.StressIntensity(share, crack), handbook.StressIntensity(1, crack), 0.02)
        );
    }
}
