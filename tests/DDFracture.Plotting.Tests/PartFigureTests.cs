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

        var (step, bands) = Bands(figure);
        var overFifty = bands[(int)Math.Round(50 / step)];
        var overHundred = bands[(int)Math.Round(100 / step)];

        Assert.InRange(overFifty.VerticalSpan, 120, 135);
        Assert.InRange(overHundred.VerticalSpan, 2, 40);
        Assert.InRange(10, overHundred.Left, overHundred.Right);
    }

    [Fact]
    public void The_peak_away_from_the_tip_is_that_of_a_hole_and_a_mirrored_part_is_shown_whole()
    {
        var half = Part.Polygon([(0, -200), (200, -200), (200, 200), (0, 200)], Elasticity.Isotropic(200_000, 0.3), thickness: 1)
            .WithSymmetry((0, -200), (0, 200))
            .WithHole((100, 100), radius: 3)
            .WithEdgeLoad((0, 200), (200, 200), (0, 1))
            .WithEdgeLoad((0, -200), (200, -200), (0, -1));
        var specimen = half.WithCrack((0, 0), (5, 0)).ToSpecimen(tolerance: 0.01);

        Assert.All(
            [Figure.Stress(specimen, load: 20_000, crack: 5), Figure.Stress(half.SolveUncracked(), load: 20_000)],
            figure =>
            {
                Expect.Close(
                    300,
                    double.Parse(figure.LabelWith("Peak").Split(": ")[1].Split(' ')[0], CultureInfo.InvariantCulture),
                    0.03
                );
                Assert.InRange(Bands(figure).Boxes[0].Left, -200, -190);
            }
        );
        var mesh = Figure.Mesh(specimen, crack: 5);
        AssertSpans((-200, -200), (200, 200), mesh.Box(mesh.LabelWith("triangles")));
    }

    [Fact]
    public void The_zoom_is_on_the_tip_and_has_the_stress_of_its_K()
    {
        const double Load = 70 * Section;
        var figure = Figure.Tip(Solved.Value, Load, crack: 10, radius: 0.2);
        var intensity = Solved.Value.OpeningIntensity(Load, 10);

        var (step, bands) = Bands(figure);

        // Straight ahead the stress is K / √(2πr), and the lobes beside that reach 1.3 times as far, before they are stretched.
        var reach = Math.Pow(intensity / ((bands.Count - 1) * step), 2) / (2 * Math.PI);
        Assert.InRange(bands[^1].Right - 10, 1.3 * reach, 2.2 * reach);
        AssertSpans((9.8, -0.2), (10.2, 0.2), figure.Plot.Axes.GetLimits());
    }

    [Fact]
    public void Stress_stretches_the_part_by_the_factor_in_its_title()
    {
        const double Load = 70 * Section;
        var figure = Figure.Stress(Solved.Value, Load, crack: 10);
        var factor = double.Parse(figure.Plot.Axes.Title.Label.Text.Split('×')[1], CultureInfo.InvariantCulture);

        var stretch = Bands(figure).Boxes[0].VerticalSpan - 120;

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

    /// <summary>
    /// The stress from one band to the next, by the colour bar, and the box around all that is in each band or above.
    /// </summary>
    private static (double Step, List<ScottPlot.AxisLimits> Boxes) Bands(Figure figure)
    {
        var bar = figure.Plot.Axes.GetPanels().OfType<ScottPlot.Panels.ColorBar>().Single().Source;
        var count = Enumerable.Range(0, 100).Select(i => bar.Colormap.GetColor(i / 100.0)).Distinct().Count();
        return (bar.GetRange().Max / count, [.. figure.Plot.GetPlottables().Take(count).Select(band => band.GetAxisLimits())]);
    }
}
