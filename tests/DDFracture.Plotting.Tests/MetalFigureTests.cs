using DDFracture.Parts;
using static DDFracture.Plotting.Tests.Drawn;

namespace DDFracture.Plotting.Tests;

public class MetalFigureTests
{
    private static readonly TensileData Alloy = Samples.Tensile(69_000, proof: 282, ultimate: 330);
    private static readonly Specimen Compact = Specimen.CompactTension(69_000, 25, 50, 0.33);
    private static readonly UnloadingTest Test = Reduction.FromUnloadings(
        Samples.CompactTest().WithInitialCrack(26),
        Compact,
        Alloy
    );

    [Fact]
    public void The_tearing_path_touches_the_assessment_line_where_it_fails()
    {
        var strength = Strength.Of(new Setup(Compact, 26).WithTensile(Alloy), Test.Data);

        var figure = Figure.Assessment(strength);

        var (line, fails) = (figure.Points("Assessment line"), figure.Points("Fails")[0]);
        AssertAt(Alloy.Flow / Alloy.Proof, 0, line[^1]);
        Expect.Close(1, line[0].Y, 1e-4);
        Expect.Close(strength.YieldRatio, fails.X, 1e-9);
        Expect.Close(line.MinBy(point => Math.Abs(point.X - fails.X)).Y, fails.Y, 0.01);
        Expect.Refusal<ArgumentException>(() => Figure.Assessment(Strength.Of(new Setup(Compact, 26), Test.Data)), "WithTensile");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(150)]
    public void So_does_that_of_a_flaw_with_or_without_a_residual_stress(double residual)
    {
        var flaw = Flaw.Surface(10, 30, thickness: 40, width: 400).WithResidualStress([0, 40], [residual, residual]);
        var strength = FlawStrength.Of(flaw.WithTensile(Alloy), Test.Data);

        var figure = Figure.Assessment(strength);

        var line = figure.Points("Assessment line");
        var fails = figure.Points(strength.IsLowerBound ? "Lower bound" : "Fails")[0];
        Expect.Close(strength.YieldRatio, fails.X, 1e-9);
        Expect.Close(line.MinBy(point => Math.Abs(point.X - fails.X)).Y, fails.Y, 0.02);
        Assert.True(figure.Points(figure.LabelWith("Tearing"))[0].Y > fails.Y);
        Expect.Refusal<ArgumentException>(
            () => Figure.Assessment(FlawStrength.Of(flaw.WithModulus(7e4), Samples.Flat(1, 1))),
            "WithTensile"
        );
    }

    [Fact]
    public void J_Q_lies_on_its_line_and_the_tensile_curve_ends_at_its_strength()
    {
        var figure = Figure.JResistance(Test);

        AssertAt(
            0.2 + Test.InitiationToughness / (2 * Alloy.Flow),
            Test.InitiationToughness,
            figure.Points(figure.LabelWith("J_Q,"))[0]
        );
        Assert.Equal(Test.Points.Count, figure.Points("Unloadings").Count);
        AssertAt(12 + 100 * 330 / 69_000.0, 330, Figure.Tensile(Alloy).Points("Curve")[^1], 1e-3);
    }

    [Fact]
    public void A_part_yields_at_its_tip_first_and_then_across_its_ligament()
    {
        var setup = Part.Polygon([(0, -60), (20, -60), (20, 60), (0, 60)], Elasticity.Isotropic(69_000, 0.33), thickness: 1)
            .WithSymmetry((0, -60), (0, 60))
            .WithEdgeLoad((0, 60), (20, 60), (0, 0.5))
            .WithEdgeLoad((0, -60), (20, -60), (0, -0.5))
            .WithCrack((0, 0), (8, 0))
            .ToSpecimen(0.02)
            .ToSetup()
            .WithTensile(Alloy);

        Assert.InRange(Figure.Yielding(setup, 0.4 * setup.CollapseLoad(8), crack: 8).Box("over 0.2 %").Right, 8.1, 10);
        Expect.Close(20, Figure.Yielding(setup, setup.CollapseLoad(8), crack: 8).Box("over 0.2 %").Right, 1e-6);
    }
}
