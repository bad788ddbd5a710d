using DDFracture.IO;
using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>
/// One or more panels, drawn without a display. The <c>With…</c> methods give a new figure; call them first, then restyle
/// <see cref="Plots"/> if you wish, then <see cref="Save"/>.
/// </summary>
public sealed partial class Figure : IDoubted
{
    private readonly Panel[] panels;
    private readonly int columns;
    private readonly (int Width, int Height) panelSize;
    private readonly Lazy<IReadOnlyList<Plot>> plots;

    private Figure(params Panel[] panels)
        : this(panels, panels.Length, (520, 390)) { }

    private Figure(Panel[] panels, int columns, (int Width, int Height) panelSize)
    {
        (this.panels, this.columns, this.panelSize) = (panels, columns, panelSize);

        // An invisible title keeps a panel level with its titled neighbours.
        var blank = panels.Any(panel => panel.Title != "") ? "\u200B" : "";
        plots = new(() => [.. panels.Select(panel => (panel.Title == "" ? panel with { Title = blank } : panel).ToPlot())]);
    }

    /// <summary>The ScottPlot plot of each panel, row by row. Changes to them show in the saved file.</summary>
    public IReadOnlyList<Plot> Plots => plots.Value;

    /// <summary>The doubts of everything drawn. Saving makes them count for the run.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of(panels.SelectMany(panel => panel.Shows));

    /// <summary>The first panel's plot.</summary>
    public Plot Plot => Plots[0];

    /// <summary>The panels of several figures in one, row by row.</summary>
    /// <param name="columns">Panels per row; at least 1.</param>
    /// <param name="figures">At least one. The first one's panel size applies.</param>
    /// <exception cref="ArgumentException">There is no figure or no column.</exception>
    public static Figure Grid(int columns, params IEnumerable<Figure> figures)
    {
        var all = Guard.NotEmpty(figures);
        return new([.. all.SelectMany(figure => figure.panels)], Guard.AtLeast(columns, 1), all[0].panelSize);
    }

    /// <summary>The figure with a title on each of its panels.</summary>
    public Figure WithTitle(string title) => WithPanels(panel => panel with { Title = Guard.NotNull(title) });

    /// <summary>The figure in the paper's dimensionless quantities.</summary>
    public Figure WithScales(Scales scales) => WithPanels(panel => panel with { Scales = Guard.NotNull(scales) });

    /// <summary>
    /// The figure with panels of another size, 200 to 4,000 units each way; 520 by 390 by default. A PNG has 2 pixels a unit.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A size is outside its range.</exception>
    public Figure WithPanelSize(int width, int height) =>
        new(panels, columns, ((int)Guard.Between(width, 200, 4000), (int)Guard.Between(height, 200, 4000)));

    /// <summary>The figure with K = √(E′·G), in MPa√m, in place of G.</summary>
    /// <param name="modulus">E′, in MPa, such as a specimen's <see cref="Specimen.IntensityModulus"/>; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is not positive and finite.</exception>
    public Figure WithStressIntensity(double modulus)
    {
        Guard.Positive(modulus);
        var axis = Axis.Intensity with { Of = Axis.Rate.Of, Shown = rate => Math.Sqrt(modulus * rate) / Units.MPaSqrtM };
        static Layer Renamed(Layer layer) =>
            layer.Label is ['G'] or ['G', ' ', ..] ? layer with { Label = $"K{layer.Label[1..]}" } : layer;
        return WithPanels(panel =>
            panel.Y == Axis.Rate ? panel with { Y = axis, Layers = [.. panel.Layers.Select(Renamed)] } : panel
        );
    }

    /// <summary>The figure with a scatter band behind its load curves.</summary>
    /// <exception cref="InvalidOperationException">It has no panel of load against displacement.</exception>
    public Figure WithBand(ScatterBand band)
    {
        Guard.NotNull(band);
        return panels.Any(panel => panel.Y == Axis.Load)
            ? WithPanels(panel =>
                panel.Y == Axis.Load
                    ? panel with
                    {
                        Layers = [ResponsePanels.Band(band, panel.X), .. panel.Layers],
                        Shows = [.. panel.Shows, band],
                    }
                    : panel
            )
            : throw new InvalidOperationException("A band needs a load panel, as Figure.Response, Load and AgainstTest have.");
    }

    /// <summary>The figure with a state of a run ringed and named, in each panel that shows such states.</summary>
    /// <param name="text">A letter or a word.</param>
    /// <param name="history">The run.</param>
    /// <param name="step">One of its steps.</param>
    /// <exception cref="ArgumentOutOfRangeException">The run has no such step.</exception>
    public Figure WithMark(string text, History history, int step)
    {
        var state = StateAt(history, step, first: 0);
        return WithPanels(panel =>
            panel is { X.Of: { } x, Y.Of: { } y }
                ? panel with
                {
                    Named = [.. panel.Named, (Guard.NotNull(text), x(state, history.Setup), y(state, history.Setup))],
                }
                : panel
        );
    }

    /// <summary>Saves the figure, whole or not at all, and returns the file's full path.</summary>
    /// <param name="path">Ends in .png or .svg. A relative path lands in the output folder.</param>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public string Save(string path)
    {
        RunContext.Current.Warn(Doubts);
        foreach (var note in Plots.Select(EmbeddedFont.MissingGlyphs).OfType<string>())
        {
            RunContext.Current.Tell(note);
        }

        var sheet = new Sheet(Plots, columns, panelSize);
        return RunContext.Current.Files.Write(
            path,
            Path.GetExtension(Guard.NotNull(path)).ToUpperInvariant() switch
            {
                ".PNG" => sheet.WritePng,
                ".SVG" => sheet.WriteSvg,
                _ => throw new ArgumentException($"path must end in .png or .svg, but is '{path}'.", nameof(path)),
            }
        );
    }

    /// <summary>In layout units.</summary>
    internal int Width => Math.Min(columns, panels.Length) * panelSize.Width;

    internal byte[] ToPng()
    {
        using var bytes = new MemoryStream();
        new Sheet(Plots, columns, panelSize).WritePng(bytes);
        return bytes.ToArray();
    }

    private static State StateAt(History history, int step, int first)
    {
        var start = Guard.NotNull(history).States[0].Step;
        return history.States[(int)Guard.Between(step, start + first, history.Final.Step) - start];
    }

    private Figure WithPanels(Func<Panel, Panel> change) => new([.. panels.Select(change)], columns, panelSize);
}
