using static DDFracture.Parts.Tests.ReferenceParts;

namespace DDFracture.Parts.Tests;

public class PathTests
{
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

    [Fact]
    public void Paths_that_end_in_different_places_are_warned_of_in_the_prediction_too()
    {
        var route = PlateWithHoles(0.8).FindPath(notchTolerance: 0.3);
        var history = Solver.FirstArrest(Samples.Flat(10, 50)).Run(route.ToSpecimen().ToSetup(), Loading.Ramp(0.3, 0.1));

        Assert.Equal(4, route.Neighbours.Count);
        Expect.Mentions(Assert.Single(history.Warnings), "different places", "the outline", "hole 3");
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
        Assert.True(curved.ComplianceSlope(12) > part.ToSpecimen().ComplianceSlope(12));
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
