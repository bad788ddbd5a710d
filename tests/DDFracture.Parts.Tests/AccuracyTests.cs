using static DDFracture.Parts.Tests.ReferenceParts;

namespace DDFracture.Parts.Tests;

public class AccuracyTests
{
    [Theory]
    [InlineData("bend")]
    [InlineData("bend-holes")]
    [InlineData("compact")]
    [InlineData("orthotropic-dcb")]
    [InlineData("shear")]
    [InlineData("slanted")]
    [InlineData("lshape")]
    [InlineData("ortho30")]
    public void The_defaults_meet_their_tolerance(string name) => AssertMatches(name, 0.002);

    [Fact]
    public void So_does_a_tighter_one() => AssertMatches("slanted", 2e-4);

    [Fact]
    public void Narrow_supports_converge_to_the_finest_tolerance()
    {
        var beam = Part.Polygon([(-90, 0), (90, 0), (90, 40), (-90, 40)], Elasticity.PlaneStrain(3000, 0.45), thickness: 10)
            .WithEdgeLoad((-0.2, 40), (0.2, 40), (0, -1))
            .WithClamp((-81, 0), (-79, 0))
            .WithClamp((79, 0), (81, 0), x: false)
            .WithCrack((-20, 0), (-12, 24));

        Expect.Close(
            new CrackSolution(beam.Model, beam.Model.Crack, Resolution.Ladder[^1]).Compliance,
            beam.ToSpecimen().Compliance(beam.InitialCrack),
            0.002
        );
    }

    [Fact]
    public void Shear_gives_both_intensities()
    {
        var specimen = FromJson("shear", 3.5).ToSpecimenAlong([]);

        Assert.Equal(34.04, specimen.OpeningIntensity(7, 3.5), 0.002 * 34.04);
        Assert.Equal(4.537, specimen.SlidingIntensity(7, 3.5), 0.002 * 34.04);
        Expect.Close(4.537 * 4.537 / (34.04 * 34.04 + 4.537 * 4.537), specimen.ModeMix(3.5), 0.01);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 35)]
    [InlineData(4, -70)]
    public void Tension_along_a_crack_is_uniform_to_round_off(int order, double fibres)
    {
        var material = Elasticity.Orthotropic(140_000, 9000, 4500, 0.3, fibres);
        var strip = Part.Polygon([(0, 0), (50, 0), (50, 20), (0, 20)], material, thickness: 2)
            .WithEdgeLoad((0, 0), (0, 20), (-1, 0))
            .WithEdgeLoad((50, 0), (50, 20), (1, 0))
            .WithCrack((0, 7), (21, 7));

        var solution = new CrackSolution(strip.Model, strip.Model.Crack, new(new(order), 0.8, 1e-3));

        Expect.Close(material.Compliance(0)[0, 0] * 50 / 40, solution.Compliance, 1e-8);
        Assert.All(Enumerable.Range(0, solution.Space.Mesh.TriangleCount), element =>
        {
            var stress = material
                .Stiffness(0)
                .Of(solution.Space.GradientOf(solution.Displacements, element, solution.Space.Shape.Quadrature[3]));
            Assert.Equal(0, Math.Abs(40 * stress.Xx - 1) + Math.Abs(40 * stress.Yy) + Math.Abs(40 * stress.Xy), 1e-5);
        });
    }

    [Fact]
    public void Quadratic_elements_converge_as_the_fourth_power_of_their_size()
    {
        var model = FromJson("slanted", 20).Model;
        double Compliance(int order, double grade) =>
            new CrackSolution(model, model.Crack, new(new(order), grade, 1e-3)).Compliance;
        var (exact, grades) = (Compliance(5, 0.25), new[] { 0.8, 0.56, 0.4, 0.28, 0.2 });

        var slope = LineFit.Through([.. grades.Select(grade => (Math.Log(grade), Math.Log(exact - Compliance(2, grade))))]).Slope;

        Assert.InRange(slope, 3, 5);
    }

    [Fact]
    public void A_short_crack_from_a_hole_has_three_times_the_stress_of_an_edge_crack()
    {
        var plate = Part.Polygon(
                [(-500, -500), (500, -500), (500, 500), (-500, 500)],
                Elasticity.Isotropic(70_000, 0.3),
                thickness: 1
            )
            .WithCrack((10, 0), (10.2, 0))
            .WithHole((0, 0), 10)
            .WithEdgeLoad((-500, 500), (500, 500), (0, 1))
            .WithEdgeLoad((-500, -500), (500, -500), (0, -1));

        // The handbook fit to Bowie's solution, good to 1 %, with s = a / (r + a).
        const double S = 0.2 / 10.2;
        Expect.Close(
            0.5 * (3 - S) * (1 + 1.243 * Math.Pow(1 - S, 3)) * Math.Sqrt(Math.PI * 0.2),
            plate.ToSpecimen().OpeningIntensity(1000, 0.2),
            0.01
        );
    }

    [Fact]
    public void A_gauge_can_be_anywhere()
    {
        var compact = FromJson("compact", 37.5);
        double Scaled(Part part) => part.ToSpecimen().GaugeCompliance(37.5) * 72_000 / (1 - 0.33 * 0.33) * 12;

        // E·b·v/P at a/W = 0.5, at the mouth and on the load line.
        Expect.Close(54.7, Scaled(compact), 0.003);
        Expect.Close(37.7, Scaled(compact.WithGauge((0, -0.01), (0, 0.01))), 0.003);
    }

    private static void AssertMatches(string name, double tolerance)
    {
        var columns = Samples.Columns(PathOf($"{name}.csv"));
        var specimen = FromJson(name, columns[0][1]).ToSpecimenAlong([], tolerance);

        Assert.Empty(specimen.Warnings);
        Assert.InRange(specimen.Error, 1e-6, tolerance);
        Assert.All(columns[0].Index(), row =>
        {
            Expect.Close(columns[1][row.Index], specimen.Compliance(row.Item), tolerance);
            Expect.Close(columns[2][row.Index], specimen.EnergyReleaseRate(1, row.Item), tolerance);
            Expect.Close(columns[3][row.Index], specimen.GaugeCompliance(row.Item), tolerance);
        });
    }
}
