using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Even bands of colour from zero up, and their bar. The first and last band take in all that lies beyond.</summary>
/// <param name="Label">What is coloured, with its unit.</param>
/// <param name="Step">The width of a band.</param>
/// <param name="Bands">How many there are.</param>
internal sealed record ColourScale(string Label, double Step, int Bands)
{
    private const int MostBands = 12;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    /// <summary>Bands of a round width that reach a value.</summary>
    public static ColourScale UpTo(double top, string label)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(top / MostBands)));
        var step = decade * RoundSteps.First(round => round * decade * MostBands >= top * (1 - 1e-12));
        return new(label, step, (int)Math.Ceiling(top / step));
    }

    public double Floor(int band) => band == 0 ? double.NegativeInfinity : band * Step;

    public Color ColourOf(int band) => new ScottPlot.Colormaps.Viridis().GetColor(band / (Bands - 1.0));

    public void AddTo(Plot plot)
    {
        var bar = plot.Add.ColorBar(new Source(this));
        bar.Label = Label;
        bar.LabelStyle.FontSize = 14;
        bar.LabelStyle.Bold = false;
        bar.LabelStyle.FontName = plot.Axes.Left.Label.FontName;
        bar.Axis.TickLabelStyle.FontName = plot.Axes.Left.Label.FontName;
        bar.Axis.TickLabelStyle.FontSize = 12;
        bar.Width = 14;

        double[] ticks = [.. Enumerable.Range(0, Bands / 2 + 1).Select(tick => 2 * tick * Step)];
        bar.Axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(
            ticks,
            [.. ticks.Select(tick => Invariant($"{tick:G6}"))]
        );
    }

    private sealed class Source(ColourScale scale) : IHasColorAxis, IColormap
    {
        public string Name => scale.Label;

        public IColormap Colormap
        {
            get => field ?? this;
            set;
        }

        public ScottPlot.Range GetRange() => new(0, scale.Bands * scale.Step);

        public Color GetColor(double position) => scale.ColourOf(Math.Clamp((int)(position * scale.Bands), 0, scale.Bands - 1));
    }
}
