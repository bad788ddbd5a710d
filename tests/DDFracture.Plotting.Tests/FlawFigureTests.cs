using static DDFracture.Plotting.Tests.Drawn;

namespace DDFracture.Plotting.Tests;

public class FlawFigureTests
{
    private static readonly RateData Rates = RateData.Merge(
        new[] { 1, 1.2 }.Select(pace => RateData.FromPoints([1, 1e4], [pace * 1e-12, pace], 0).WithSource($"{pace}"))
    );

    [Fact]
    public void The_fronts_run_from_the_first_ellipse_to_the_last()
    {
        var embedded = FlawLife.Of(Flaw.Embedded(1, 2, 10, 100), Rates, Cycling.Stress(100, 0), finalDepth: 4);
        var corner = FlawLife.Of(Flaw.Corner(1, 2, 10, 100), Rates, Cycling.Stress(100, 0), finalDepth: 8);

        AssertSpans((-2, -1), (2, 1), Figure.Fronts(embedded).Box("Start"));
        AssertSpans((0, 0), (corner.SurfaceLength, 8), Figure.Fronts(corner).Box("End"));
        Expect.Close(corner.Cycles / 2, corner.ElapsedAt(Figure.Fronts(corner, shares: 2).Box("Each 1/2 of the life").Top), 1e-9);
    }

    [Fact]
    public void Growth_ends_at_the_life_inside_its_band_and_K_runs_from_tip_to_tip()
    {
        var flaw = Flaw.Surface(2, 5, 10, 100);
        var life = FlawLife.Of(flaw, Rates, Cycling.Stress(100, 0), finalDepth: 8);

        var (growth, front) = (Figure.FlawGrowth(life), Figure.AlongFront(flaw, 100).Points("Under 100 MPa"));

        AssertAt(life.Cycles, 8, growth.Points("Depth a")[^1]);
        Expect.Close(life.Interval().Upper, growth.Box("90 % band").Right, 1e-9);
        AssertAt(0, 173.884 / MegapascalRootMetre, front[0], 1e-5);
        AssertAt(90, 246.8 / MegapascalRootMetre, front[^1], 1e-5);
    }
}
