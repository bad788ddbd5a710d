namespace DDFracture.Parts.Tests;

/// <summary>Descriptions that may not be what was meant are refused, and one argument settles each.</summary>
public class AmbiguityTests
{
    [Fact]
    public void A_second_crack_needs_the_first_taken_away()
    {
        var cracked = Plates.Cracked(40);

        Expect.Refusal<ArgumentException>(() => cracked.WithCrack((100, 0), (98, 0)), "WithoutCrack", "WithSymmetry");
        Expect.Close(Opening(Plates.Cracked(2)), Opening(cracked.WithoutCrack().WithCrack((100, 0), (98, 0))), 0.002);
        Assert.Equal(10, cracked.WithCrack((0, 0), (10, 0)).InitialCrack);
    }

    [Fact]
    public void A_grip_takes_a_moment_only_if_it_is_said_to()
    {
        var hinged = Plates.Blank().WithHinge((10, -100), (30, -100)).WithCrack((0, 0), (20, 0));
        var centred = Plates.Blank().WithHinge((40, -100), (60, -100)).WithCrack((0, 0), (20, 0));

        Expect.Refusal<ArgumentException>(() => hinged.WithGrip((0, 100), (100, 100), (0, 1)).ToSpecimen(), "takesMoment");
        Expect.Refusal<ArgumentException>(() => hinged.WithGrip((0, 100), (100, 100), (0, 1)).SolveUncracked(), "takesMoment");
        Assert.True(
            Opening(hinged.WithGrip((0, 100), (100, 100), (0, 1), takesMoment: true))
                > 2 * Opening(centred.WithGrip((0, 100), (100, 100), (0, 1)))
        );
    }

    [Fact]
    public void Half_a_hole_needs_a_point_on_it()
    {
        PlanePoint north = (50, 10),
            south = (50, -10);
        var plate = Plates.Blank().WithHole((50, 0), 10).WithEdgeLoad((100, -100), (100, 100), (1, 0));
        var cracked = plate.WithCrack((80, 100), (80, 70));

        Expect.Refusal<ArgumentException>(() => cracked.WithClamp(north, south).InitialCrack, "through");
        Assert.All<PlanePoint>([(40, 0), (60, 0)], side =>
        {
            var model = cracked.WithClamp(north, south, through: side).Model;
            Assert.Equal(0, model.Region.At(model.Supports[0].Patch.At(0.5)).DistanceTo(side), 9);
        });
        Expect.Refusal<ArgumentException>(() => cracked.WithClamp(north, south, through: (0, 0)).InitialCrack, "through");
    }

    [Fact]
    public void So_does_a_load_whose_shorter_way_runs_round_corners()
    {
        var ring = Outline.From((50, 0)).ArcTo((-50, 0), through: (0, 50)).LineTo((-40, 0)).ArcTo((40, 0), through: (0, 40));
        var arch = Part.Of(ring, Plates.Metal, 1)
            .WithCrack((0, 40), (0, 43))
            .WithEdgeLoad((40, 0), (50, 0), (0, 0.5))
            .WithEdgeLoad((-40, 0), (-50, 0), (0, 0.5));
        var inHalves = arch.WithEdgeLoad((50, 0), (0, 50), (0, -0.5)).WithEdgeLoad((-50, 0), (0, 50), (0, -0.5));

        Expect.Refusal<ArgumentException>(() => arch.WithEdgeLoad((50, 0), (-50, 0), (0, -1)).InitialCrack, "through");
        Expect.Close(Opening(inHalves), Opening(arch.WithEdgeLoad((50, 0), (-50, 0), (0, -1), through: (0, 50))), 0.002);
    }

    [Theory]
    [InlineData(0.018, false)]
    [InlineData(0.022, true)]
    [InlineData(-0.7, true)]
    public void A_crack_has_to_leave_a_mirror_squarely(double slant, bool isRefused)
    {
        var half = Plates.Pulled().WithSymmetry((0, -100), (0, 100)).WithCrack((0, 0), 10 * PlanePoint.Polar(slant));

        Assert.Equal(isRefused, Record.Exception(() => half.InitialCrack) is ArgumentException);
    }

    private static double Opening(Part part) => new CrackSolution(part.Model, part.Model.Crack, Resolution.Ladder[1]).Tip.Opening;
}
