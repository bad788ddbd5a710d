using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Something drawn in a panel. An empty label keeps it out of the legend.</summary>
internal abstract record Layer(string Label, Color Color, IEnumerable<(double X, double Y)> Points)
{
    // More points than this only blot each other out, take long to draw, and make an SVG of many megabytes.
    private const int MostDrawn = 10_000;

    /// <summary>Of how many points one is drawn.</summary>
    protected int Stride => Math.Max(1, (Points.Count() + MostDrawn - 1) / MostDrawn);

    /// <summary>Those of its places that are drawn.</summary>
    public virtual IEnumerable<Coordinates> Thinned(IEnumerable<Coordinates> places) => places;

    public abstract void Draw(Plot plot, Coordinates[] places);
}

internal sealed record Curve(string Label, Color Color, IEnumerable<(double X, double Y)> Points) : Layer(Label, Color, Points)
{
    public float Width { get; init; } = 1.8f;

    public LinePattern Pattern { get; init; } = LinePattern.Solid;

    /// <summary>Each run of a long curve keeps its ends and its extremes, so that no peak and no snap-back is lost.</summary>
    public override IEnumerable<Coordinates> Thinned(IEnumerable<Coordinates> places)
    {
        const int KeptOfRun = 6;
        static IEnumerable<Coordinates> Outline(Coordinates[] run)
        {
            var rows = Enumerable.Range(0, run.Length);
            int[] kept =
            [
                0,
                run.Length - 1,
                rows.MinBy(i => run[i].X),
                rows.MaxBy(i => run[i].X),
                rows.MinBy(i => run[i].Y),
                rows.MaxBy(i => run[i].Y),
            ];
            return kept.Distinct().Order().Select(i => run[i]);
        }

        return Stride is > 1 and var stride ? places.Chunk(KeptOfRun * stride).SelectMany(Outline) : places;
    }

    public override void Draw(Plot plot, Coordinates[] places)
    {
        var line = plot.Add.ScatterLine(places, Color);
        (line.LegendText, line.LineWidth, line.LinePattern) = (Label, Width, Pattern);
    }
}

internal sealed record Markers(string Label, Color Color, IEnumerable<(double X, double Y)> Points) : Layer(Label, Color, Points)
{
    public MarkerShape Shape { get; init; } = MarkerShape.FilledCircle;

    /// <summary>By default smaller, the more there are.</summary>
    public float? Size { get; init; }

    public override IEnumerable<Coordinates> Thinned(IEnumerable<Coordinates> places)
    {
        var stride = Stride;
        return places.Where((_, i) => i % stride == 0);
    }

    public override void Draw(Plot plot, Coordinates[] places)
    {
        var stride = Stride;
        var markers = plot.Add.ScatterPoints(places, Color);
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
