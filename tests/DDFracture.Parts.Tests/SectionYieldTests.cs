namespace DDFracture.Parts.Tests;

/// <summary>Short cracks and thin sections, against the independent solutions and against drawn parts.</summary>
public class SectionYieldTests
{
    private const double Modulus = 200_000;

    [Fact]
    public void Short_middle_cracks_are_not_above_the_independent_loads_at_equal_J() =>
        Assert.All(PlasticReference.Of("curves").Where(each => each.Kind == "MT" && each["a"] < 15), reference =>
        {
            var setup = new Setup(reference.Handbook(50), reference["a"]).WithTensile(reference.Tensile);
            var points = reference.Column("J").Zip(reference.Column("load"));
            Assert.All(points.Where(point => point.Second < setup.CollapseLoad(reference["a"])), point =>
                Assert.InRange(setup.CriticalLoad(reference["a"], point.First) / point.Second, 0.87, 1.03)
            );
        });

    // Neither these metals nor these cracks are among those that the table was fitted to.
    [Theory]
    [InlineData(1, 1, false, 300, 600)]
    [InlineData(1, 12, false, 900, 1000)]
    [InlineData(1, 4, true, 500, 620)]
    [InlineData(2, 2, false, 500, 620)]
    [InlineData(2, 36, true, 900, 1000)]
    public void Edge_cracks_are_not_above_drawn_ones(int edges, double crack, bool isPlaneStrain, double proof, double ultimate)
    {
        var (tensile, poisson) = (Samples.Tensile(Modulus, proof, ultimate), isPlaneStrain ? 0.3 : 0);
        var strip = Strip(isPlaneStrain, thickness: 50, force: 1.0 / edges);
        var drawn = SetupOf(edges == 1 ? strip : strip.WithSymmetry((50, -50), (50, 50)), crack).WithTensile(tensile);
        var specimen =
            edges == 1
                ? Specimen.SingleEdgeTension(Modulus, 50, 50, 300, poisson)
                : Specimen.DoubleEdgeTension(Modulus, 50, 100, 300, poisson);
        var handbook = new Setup(specimen, crack).WithTensile(tensile);
        var atCollapse = specimen.EnergyReleaseRate(handbook.CollapseLoad(crack), crack);

        Assert.All([0.2, 0.5, 1, 2, 4], share =>
        {
            var j = share * atCollapse;
            Assert.InRange(handbook.CriticalLoad(crack, j) / drawn.CriticalLoad(crack, j), 0.87, 1.03);
        });
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(13, false)]
    [InlineData(1, false)] // a slice
    public void A_drawn_part_under_half_its_ligament_collapses_in_plane_stress(double thickness, bool isThin)
    {
        var tensile = Samples.Tensile(Modulus, 400, 600);

        var setup = SetupOf(Strip(isPlaneStrain: true, thickness, force: 1), crack: 25).WithTensile(tensile);

        // The independent upper bounds for this section.
        Assert.InRange(setup.CollapseLoad(25) / (tensile.Flow * thickness * 50) / (isThin ? 0.23916 : 0.37678), 0.95, 1);
    }

    [Fact]
    public void A_drawn_steel_of_two_strengths_is_a_bound_below_one_that_hardens_smoothly()
    {
        var setup = SetupOf(Strip(isPlaneStrain: false, thickness: 5, force: 1), crack: 25);
        var toughness = ResistanceData.FromToughness(6000, Modulus);

        var bound = Strength.Of(setup.WithTensile(TensileData.FromStrengths(350, 600, Modulus)), toughness);
        var full = Strength.Of(setup.WithTensile(Samples.Tensile(Modulus, 350, 600)), toughness);

        Expect.Doubted(bound, "lower-bound");
        Assert.Empty(full.Doubts);
        Assert.InRange(bound.Load / full.Load, 0.7, 0.99);
    }

    private static Setup SetupOf(Part part, double crack) => part.WithCrack((0, 0), (crack, 0)).ToSpecimen(0.02).ToSetup();

    private static Part Strip(bool isPlaneStrain, double thickness, double force) =>
        Part.Polygon(
                [(0, -150), (50, -150), (50, 150), (0, 150)],
                isPlaneStrain ? Elasticity.PlaneStrain(Modulus, 0.3) : Elasticity.Isotropic(Modulus, 0.3),
                thickness
            )
            .WithEdgeLoad((0, 150), (50, 150), (0, force))
            .WithEdgeLoad((0, -150), (50, -150), (0, -force));
}
