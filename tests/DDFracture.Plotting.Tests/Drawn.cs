using ScottPlot;
using ScottPlot.Plottables;

namespace DDFracture.Plotting.Tests;

/// <summary>Reads back the numbers that a figure draws, by their label in the legend.</summary>
internal static class Drawn
{
    /// <summary>1 MPa√m in MPa√mm, written out so that no test relies on the library's own factor.</summary>
    public const double MegapascalRootMetre = 31.6227766;

    /// <summary>The points of a curve or of a set of markers.</summary>
    public static IReadOnlyList<Coordinates> Points(this Figure figure, string label)
    {
        var series = figure.Plot.GetPlottables<Scatter>().Single(each => each.LegendText == label);
        var points = series.Data.GetScatterPoints();
        Assert.NotEmpty(points);
        return points;
    }

    /// <summary>The box around a layer of any kind.</summary>
    public static AxisLimits Box(this Figure figure, string label) =>
        figure.Plot.GetPlottables().Single(layer => layer.LegendItems.Any(item => item.LabelText == label)).GetAxisLimits();

    /// <summary>The one label that holds some text.</summary>
    public static string LabelWith(this Figure figure, string text) =>
        figure.Plot.Legend.GetItems().Single(item => item.LabelText.Contains(text, StringComparison.Ordinal)).LabelText;

    public static void AssertAt(double x, double y, Coordinates point, double relative = 1e-6)
    {
        Expect.Close(x, point.X, relative);
        Expect.Close(y, point.Y, relative);
    }

    public static void AssertSpans((double X, double Y) low, (double X, double Y) high, AxisLimits box, double within = 1e-6)
    {
        Assert.Equal(low.X, box.Left, within);
        Assert.Equal(low.Y, box.Bottom, within);
        Assert.Equal(high.X, box.Right, within);
        Assert.Equal(high.Y, box.Top, within);
    }
}
