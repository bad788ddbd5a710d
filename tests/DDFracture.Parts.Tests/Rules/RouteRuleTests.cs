namespace DDFracture.Parts.Tests;

public class RouteRuleTests
{
    [Fact]
    public void A_path_starts_in_short_steps_and_reports_how_far_it_has_come()
    {
        var shares = new Shares();

        var route = Plates.Pulled().WithCrack((0, 0), (16, 12)).FindPath(progress: shares);
        var steps = route.Points.Zip(route.Points.Skip(1), (from, to) => from.DistanceTo(to)).ToList();

        Assert.Equal((16, 12), route.Points[0]);
        Assert.InRange(steps[0], 0.01, 0.04 * 16 + 1e-9);
        Assert.All(steps.Zip(steps.Skip(1)).SkipLast(1), pair => Assert.InRange(pair.Second / pair.First, 0.1, 1.6 + 1e-9));
        Assert.InRange(steps[^1] / steps.Sum(), 0.005, 0.02);
        Assert.All(shares, share => Assert.InRange(share, 0, 1));
        Assert.InRange(shares.SkipLast(1).Last(), 0.98, 1);
    }

    [Fact]
    public void Parallel_paths_from_shifted_notches_are_no_fork()
    {
        var route = Plates.Cracked(40).FindPath(notchTolerance: 8);

        Assert.Equal([-8, -4, 4, 8], route.Neighbours.Select(each => Math.Round(each.Points[0].Y, 9)));
        Assert.Empty(route.Doubts);
    }

    [Fact]
    public void A_notch_may_not_be_shifted_onto_another_boundary() =>
        Expect.Refusal<ArgumentException>(
            () => Plates.Cracked(40).WithHole((20, 8), radius: 3).FindPath(notchTolerance: 8),
            "no longer starts from its boundary"
        );

    [Fact]
    public void A_given_path_has_a_curve_on_each_side_of_its_kink_and_may_end_in_a_hole()
    {
        var part = Plates.Cracked(20).WithHole((70, 15), radius: 5);

        var specimen = part.ToSpecimenAlong([new PlanePoint(40, 0), (50, 5)], tolerance: 0.05);

        Assert.Equal([40], specimen.Kinks);
        Expect.Close(specimen.Compliance(40 - 1e-9), specimen.Compliance(40 + 1e-9), 1e-6);
        Assert.InRange(specimen.ModeMix(39.9), 0, 0.01);
        Assert.InRange(specimen.ModeMix(40.1), 0.03, 0.1);
        Expect.Mentions(specimen.ToString(), "no new crack from there");
    }
}
