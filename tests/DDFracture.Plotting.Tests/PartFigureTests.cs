using System.Globalization;
using DDFracture.Parts;
using static DDFracture.Plotting.Tests.Drawn;

namespace DDFracture.Plotting.Tests;

/// <summary>Figures of a strip, 40 by 120 by 2 mm, with an edge crack and an even pull at its ends.</summary>
public class PartFigureTests
{
    private const double Section = 40 * 2;

    private static readonly Part Strip = Part.Polygon(
            [(0, -60), (40, -60), (40, 60), (0, 60)],
            Elasticity.Isotropic(200_000, 0.3),
            thickness: 2
        )
        .WithEdgeLoad((0, 60), (40, 60), (0, 1))
        .WithEdgeLoad((0, -60), (40, -60), (0, -1))
        .WithCrack((0, 0), (10, 0));

    private static readonly Lazy<PartSpecimen> Solved = new(() => Strip.ToSpecimen(tolerance: 0.01));

    [Fact]
    public void A_drawing_has_the_outline_the_crack_the_gauge_and_the_loads_in_their_places()
    {
        var figure = Figure.Drawing(Strip.WithGauge((0, -5), (0, 5)));
        var arrows = figure.Box("Load");

        AssertSpans((0, -60), (40, 60), figure.Plot.GetPlottables().First().GetAxisLimits());
        AssertSpans((0, 0), (10, 0), figure.Box("Crack"));
        AssertSpans((0, -5), (0, 5), figure.Box("Gauge"));
        Assert.Equal(20, arrows.HorizontalCenter, 1e-6);
        Assert.True(arrows.Bottom < -60 && arrows.Top > 60, "The arrows do not point away from the ends.");
    }

    [Fact]
    public void A_route_runs_straight_across_a_symmetric_part_over_the_measured_points()
    {
        var figure = Figure.Route(Strip.FindPath(), measured: [(15, 0.5), (30, -1)]);

        AssertSpans((0, 0), (10, 0), figure.Box("Notch"));
        AssertSpans((10, 0), (40, 0), figure.Box("Path"), within: 0.05);
        AssertSpans((15, -1), (30, 0.5), figure.Box("Measured"));
    }

    [Fact]
    public void A_mesh_fills_the_part_and_has_the_crack_that_was_asked_for()
    {
        var figure = Figure.Mesh(Solved.Value, crack: 25);

        AssertSpans((0, -60), (40, 60), figure.Box(figure.LabelWith("triangles")));
        AssertSpans((0, 0), (25, 0), figure.Box("Crack"));
    }

    [Fact]
    public void Stress_is_the_load_over_the_section_far_from_the_crack_and_higher_only_near_it()
    {
        var figure = Figure.Stress(Solved.Value, load: 70 * Section, crack: 10);

        var overFifty = figure.Box("over 50");
        var overHundred = figure.Box("over 100");

        Assert.InRange(overFifty.VerticalSpan, 120, 135);
        Assert.InRange(overHundred.VerticalSpan, 2, 40);
        Assert.InRange(10, overHundred.Left, overHundred.Right);
    }

    [Fact]
    public void Stress_stretches_the_part_by_the_factor_in_its_title()
    {
        const double Load = 70 * Section;
        var figure = Figure.Stress(Solved.Value, Load, crack: 10);
        var factor = double.Parse(figure.Plot.Axes.Title.Label.Text.Split('×')[1], CultureInfo.InvariantCulture);

        var stretch = figure.Box(figure.LabelWith("Principal stress")).VerticalSpan - 120;

        // The compliance is the mean over the ends, and the cracked side stretches more.
        Assert.InRange(stretch / (factor * Load * Solved.Value.Compliance(10)), 1, 1.5);
    }

    [Fact]
    public void Stress_intensity_is_the_handbook_s_in_megapascal_root_metres()
    {
        const double Stress = 100;
        static double Shape(double x) => 1.12 - 0.231 * x + 10.55 * x * x - 21.72 * Math.Pow(x, 3) + 30.39 * Math.Pow(x, 4);
        static double Handbook(double crack) => Shape(crack / 40) * Stress * Math.Sqrt(Math.PI * crack / 1000);

        var figure = Figure.StressIntensity(Solved.Value, load: Stress * Section);
        var opening = figure.Points("K_I");

        Assert.Equal(10, opening[0].X, 1e-9);
        Assert.Equal(10 + 0.85 * 30, opening[^1].X, 1e-9);
        Assert.All(opening.Where(point => point.X <= 24), point => Expect.Close(Handbook(point.X), point.Y, 0.015));
        Assert.All(figure.Points("K_II"), point => Assert.Equal(0, point.Y, 0.01 * Handbook(point.X)));
    }
}
