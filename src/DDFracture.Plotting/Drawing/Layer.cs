using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Something drawn in a panel. An empty label keeps it out of the legend.</summary>
internal abstract record Layer(string Label, Color Color, IEnumerable<(double X, double Y)> Points)
{
    public abstract void Draw(Plot plot, Coordinates[] places);
}

internal sealed record Curve(string Label, Color Color, IEnumerable<(double X, double Y)> Points) : Layer(Label, Color, Points)
{
    public float Width { get; init; } = 1.8f;

    public LinePattern Pattern { get; init; } = LinePattern.Solid;

    public override void Draw(Plot plot, Coordinates[] places)
    {
        var line = plot.Add.ScatterLine(places, Color);
        (line.LegendText, line.LineWidth, line.LinePattern) = (Label, Width, Pattern);
    }
}

internal sealed record Markers(string Label, Color Color, IEnumerable<(double X, double Y)> Points) : Layer(Label, Color, Points)
{
    // More than this only blot each other out, and make an SVG of many megabytes.
    private const int MostDrawn = 10_000;

    public MarkerShape Shape { get; init; } = MarkerShape.FilledCircle;

    /// <summary>By default smaller, the more there are.</summary>
    public float? Size { get; init; }

    public override void Draw(Plot plot, Coordinates[] places)
    {
        var stride = (places.Length + MostDrawn - 1) / MostDrawn;
        var markers = plot.Add.ScatterPoints(places.Where((_, i) => i % stride == 0).ToArray(), Color);
        markers.LegendText = stride == 1 || Label == "" ? Label : Invariant($"{Label} (1 in {stride} drawn)");
        (markers.MarkerShape, markers.MarkerSize) = (Shape, Size ?? (places.Length > 150 ? 3.5f : 5.5f));
        markers.MarkerLineWidth = Shape.ToString().StartsWith("Filled", StringComparison.Ordinal) ? 0 : 1.6f;
    }
}

/// <summary>A filled polygon.</summary>
internal sealed record Area(string Label, Color Color, IEnumerable<(double X, double Y)> Points) : Layer(Label, Color, Points)
{
    public bool IsOutlined { get; init; }

    public override void Draw(Plot plot, Coordinates[] places)
    {
        var polygon = plot.Add.Polygon(places);
        (polygon.LegendText, polygon.FillColor) = (Label, Color.WithAlpha(0.25));
        (polygon.LineColor, polygon.LineWidth) = (Color, IsOutlined ? 1.2f : 0);
    }
}
