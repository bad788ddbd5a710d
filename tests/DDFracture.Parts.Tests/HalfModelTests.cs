namespace DDFracture.Parts.Tests;

/// <summary>Parts with a mirror against their whole selves, and what a mirror cannot stand for.</summary>
public class HalfModelTests
{
    private static readonly Elasticity Alloy = Elasticity.Isotropic(70_000, 0.3);

    private static readonly Part HalfLug = Part.Of(
            Outline
                .From((0, -50))
                .LineTo((20, -50))
                .LineTo((20, 20))
                .LineTo((0, 20))
                .LineTo((0, 5))
                .ArcTo((0, -5), through: (5, 0)),
            Alloy,
            1
        )
        .WithSymmetry((0, -50), (0, 20));

    private static readonly Part Lug = Part.Polygon([(-20, -50), (20, -50), (20, 20), (-20, 20)], Alloy, 1).WithHole((0, 0), 5);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_pin_in_half_a_hole_is_the_pin_in_the_whole_one(double way)
    {
        static double Compliance(Part part) =>
            part.SolveUncracked().Solution is var solved ? solved.Problem.Opening(solved.Displacements) : 0;

        var whole = Lug.WithPinLoad((0, 0), (0, way)).WithHinge((-20, -50), (20, -50));
        var half = HalfLug.WithPinLoad((0, 0), (0, way / 2)).WithRoller((0, -50), (20, -50));

        Expect.Close(Compliance(whole), Compliance(half), 0.001);
    }

    [Fact]
    public void So_is_a_bolt() =>
        Expect.Close(
            Lug.WithBolt((0, 0)).WithEdgeLoad((-20, -50), (20, -50), (0, -1)).SolveUncracked().PeakStress(1),
            HalfLug.WithBolt((0, 0)).WithEdgeLoad((0, -50), (20, -50), (0, -0.5)).SolveUncracked().PeakStress(1),
            0.005
        );

    [Fact]
    public void A_pressure_fills_half_a_hole_of_any_shape()
    {
        var half = Part.Polygon([(0, -60), (60, -60), (60, 60), (0, 60), (0, 5), (10, 5), (14, 0), (10, -5), (0, -5)], Alloy, 1)
            .WithSymmetry((0, -60), (0, 60))
            .WithCrack((14, 0), (17, 0));
        var pulled = half.WithEdgeLoad((0, 60), (60, 60), (0, 60))
            .WithEdgeLoad((0, -60), (60, -60), (0, -60))
            .WithEdgeLoad((60, -60), (60, 60), (120, 0));

        Expect.Close(
            pulled.ToSpecimen().OpeningIntensity(1, 3),
            half.WithPressure((3, 0)).ToSpecimen().OpeningIntensity(1, 3),
            0.003
        );
    }

    [Fact]
    public void What_is_not_symmetric_is_refused_or_doubted()
    {
        static Part Half(Elasticity material) =>
            Part.Polygon([(0, 0), (45, 0), (45, 20), (0, 20)], material, 1)
                .WithSymmetry((0, 0), (0, 20))
                .WithEdgeLoad((0, 20), (3, 20), (0, -0.5))
                .WithRoller((38, 0), (42, 0));

        Expect.Refusal<InvalidOperationException>(() => Half(Alloy).SolveUncracked().WithCrackAtPeak(2), "on the mirror");
        Expect.Refusal<ArgumentException>(
            () => Half(Elasticity.Orthotropic(1e5, 1e4, 5e3, 0.3, angle: 30)).SolveUncracked(),
            "fibres"
        );
        Expect.Refusal<ArgumentException>(() => HalfLug.WithPinLoad((0, 0), (1, 1)).SolveUncracked(), "pull along");
        Assert.Empty(Half(Alloy).WithCrack((0, 5), (3, 5)).Model.Doubts);
    }
}
