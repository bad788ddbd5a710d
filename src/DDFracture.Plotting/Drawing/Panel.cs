using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>One pair of axes and what is drawn on it, in N and mm.</summary>
internal sealed record Panel(Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    private const double Margin = 0.04;

    public string Title { get; init; } = "";

    /// <summary>The inputs and results that are drawn, whose doubts the figure carries. Null is one that was left out.</summary>
    public required IReadOnlyList<IDoubted?> Shows { get; init; }

    public Scales? Scales { get; init; }

    /// <summary>The top of the view, for curves that leave it; by default, above all that is drawn.</summary>
    public double? Top { get; init; }

    /// <summary>Whether a millimetre is as long on both axes.</summary>
    public bool HasEqualAxes { get; init; }

    /// <summary>What is seen, where that is only a part of what is drawn.</summary>
    public AxisLimits? View { get; init; }

    public ColourScale? Colours { get; init; }

    public bool StartsAtZero { get; init; } = true;

    /// <summary>Points that are ringed and named.</summary>
    public IReadOnlyList<(string Text, double X, double Y)> Named { get; init; } = [];

    public Plot ToPlot()
    {
        var plot = EmbeddedFont.NewPlot();
        var drawn = new List<(Coordinates[] Places, bool AreJoined)>();
        foreach (var layer in Layers)
        {
            var all = layer.Points.Select(point => Place(point.X, point.Y));
            Coordinates[] places = [.. layer.Thinned(all.Where(place => double.IsFinite(place.X) && double.IsFinite(place.Y)))];
            if (places.Length > 0)
            {
                layer.Draw(plot, places);
                drawn.Add((places, layer is not Markers));
            }
        }

        var (left, right) = Limits(drawn.SelectMany(layer => layer.Places).Select(place => place.X), X, top: null);
        var (bottom, top) = Limits(drawn.SelectMany(layer => layer.Places).Select(place => place.Y), Y, Top);
        plot.Axes.SetLimits(View ?? new(left, right, bottom, top));
        if (HasEqualAxes)
        {
            plot.Axes.Rules.Add(new ScottPlot.AxisRules.SquareZoomOut(plot.Axes.Bottom, plot.Axes.Left));
        }

        Marks.Draw(plot, [.. Named.Select(mark => (mark.Text, Place(mark.X, mark.Y)))], drawn);
        Style(plot.Axes.Bottom, X);
        Style(plot.Axes.Left, Y);
        Colours?.AddTo(plot);
        plot.Title(Title, size: 14);
        plot.Grid.MajorLineColor = new("#EBEBEB");

        var legend = plot.Legend;
        (legend.IsVisible, legend.Orientation, legend.TightHorizontalWrapping) = (false, Orientation.Horizontal, true);
        (legend.FontSize, legend.OutlineWidth, legend.ShadowColor, legend.InterItemPadding) = (
            12,
            0,
            Colors.Transparent,
            new(12, 3)
        );
        return plot;
    }

    private (double Low, double High) Limits(IEnumerable<double> places, Axis axis, double? top)
    {
        var (low, high) = (
            places.DefaultIfEmpty(0).Min(),
            top is { } limit ? axis.Place(limit, Scales) : places.DefaultIfEmpty(1).Max()
        );
        var fromZero = StartsAtZero && !axis.IsLogarithmic && low >= 0;
        var span = (fromZero ? high : high - low) is > 0 and var extent ? extent : 1;
        return (fromZero ? 0 : low - Margin * span, high + (Named.Count > 0 ? 2.5 : 1.5) * Margin * span);
    }

    private Coordinates Place(double x, double y) => new(X.Place(x, Scales), Y.Place(y, Scales));

    private void Style(IAxis drawn, Axis axis)
    {
        (drawn.Label.Text, drawn.Label.FontSize, drawn.Label.Bold) = (axis.LabelIn(Scales), 14, false);
        (drawn.TickLabelStyle.FontSize, drawn.TickLabelStyle.OffsetY) = (12, 2);
        drawn.TickGenerator = Ticks.For(axis, drawn.Min, drawn.Max);
    }
}
