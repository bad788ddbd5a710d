using static DDFracture.Parts.Tests.ReferenceParts;

namespace DDFracture.Parts.Tests;

public class PathTests
{
    internal static Part PressedPlate { get; } =
        Part.Polygon([(0, 0), (140, 0), (140, 70), (0, 70)], Elasticity.Isotropic(3200, 0.38), thickness: 10)
            .WithHole((95, 35), radius: 15)
            .WithCrack(mouth: (81.743, 27.982), tip: (64.608, 18.911))
            .WithClamp((0, 15), (0, 55))
            .WithGrip((140, 15), (140, 55), (-1, 0));

    [Theory]
    [InlineData("three-hole-beam")]
    [InlineData("ct-holes-1.6")]
    public void A_reference_path_is_followed(string name)
    {
        var part = name == "three-hole-beam" ? ThreeHoleBeam : PlateWithHoles(1.6);
        var route = part.FindPath();

        Assert.Equal(Points(PathOf($"{name}.path.csv"))[0], route.Points[0]);
        Assert.InRange(Points(PathOf($"{name}.path.csv")).Max(route.DistanceTo), 0, 0.005 * (route.Length - part.InitialCrack));
        Assert.Empty(route.Warnings);
    }

    [MeasuredFact]
    public void So_is_a_measured_one() =>
        Assert.InRange(
            Points(Repository.Measured("ct-holes/notch-1.6.csv")).Average(PlateWithHoles(1.6).FindPath().DistanceTo),
            0,
            0.8
        );

    /// <summary>Réthoré's plate lies between grips that shut its notch a little, yet its crack kinks and grows.</summary>
    [MeasuredFact]
    public void So_is_one_that_grows_under_compression()
    {
        var measured = Points(Repository.Measured("pmma-rethore/path.csv"));

        var route = PressedPlate.FindPath();

        Assert.InRange(measured.Average(route.DistanceTo), 0, 0.03 * Contour.Through(measured).Length);
    }

    [Fact]
    public void A_symmetric_part_keeps_a_straight_crack()
    {
        var part = FromJson("compact", 30);
        var route = part.FindPath();

        Assert.All(route.Points, point => Assert.Equal(0, point.Y, 1e-9));
        Expect.Close(part.ToSpecimen().ComplianceSlope(45), route.ToSpecimen().ComplianceSlope(45), 0.002);
    }

    [Fact]
    public void A_slanted_crack_turns_across_the_load_and_is_then_in_mode_one()
    {
        var part = FromJson("slanted", 12);
        var route = part.FindPath();
        var (curved, given) = (route.ToSpecimen(), part.ToSpecimenAlong(route.Points));

        Assert.Equal(route.Points[^2].Y, route.Points[^1].Y, 0.02);
        Assert.InRange(curved.ModeMix(20), 0, 1e-3);
        Assert.True(curved.ComplianceSlope(12) > part.ToSpecimenAlong([]).ComplianceSlope(12));
        Expect.Close(curved.Compliance(25), given.Compliance(25), 0.002);
        Expect.Close(curved.ComplianceSlope(25), given.ComplianceSlope(25), 0.004);
    }

    [Fact]
    public void A_curved_path_has_a_life()
    {
        var specimen = PlateWithHoles(1.6).FindPath().ToSpecimen();
        var law = new PowerLaw(1e-11, 3);

        var life = Life.Of(
            specimen.ToSetup(),
            RateData.FromPoints(PowerLaw.Drives, law.Rates, 0),
            Cycling.Force(1000, 0),
            finalCrack: 28
        );

        Expect.Close(
            MathNet.Numerics.Integrate.GaussLegendre(crack => 1e11 / Math.Pow(specimen.OpeningIntensity(1000, crack), 3), 18, 28),
            life.Cycles,
            0.005
        );
    }

    [Fact]
    public void A_given_path_may_have_a_sharp_kink()
    {
        var part = FromJson("bend", 8);
        var specimen = part.ToSpecimenAlong([(0, 16), (10, 30)]);
        var direct = new CrackSolution(part.Model, specimen.Line.UpTo(25), Resolution.Ladder[2]);

        Assert.Equal([16], specimen.Kinks);
        Expect.Close(part.ToSpecimen().ComplianceSlope(14), specimen.ComplianceSlope(14), 0.002);
        Expect.Close(direct.Compliance, specimen.Compliance(25), 0.002);
        Expect.Close(direct.Tip.ReleaseRate, specimen.EnergyReleaseRate(1, 25), 0.002);
    }

    private static List<PlanePoint> Points(string file) =>
        Samples.Columns(file) is [var x, var y] ? [.. x.Zip(y, (a, b) => new PlanePoint(a, b))] : [];
}
