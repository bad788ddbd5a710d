using ScottPlot;
using SkiaSharp;

namespace DDFracture.Plotting;

/// <summary>DejaVu Sans from this assembly. Without system fonts ScottPlot would draw no text, and raise no error.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    private const string Family = "DejaVu Sans";

    private static readonly EmbeddedFont Instance = new();

    private readonly SKTypeface regular = Load("DejaVuSans.ttf");
    private readonly SKTypeface heavy = Load("DejaVuSans-Bold.ttf");

    static EmbeddedFont()
    {
        Fonts.FontResolvers.Insert(0, Instance);
        Fonts.Default = Family;
    }

    private EmbeddedFont() { }

    public static Plot NewPlot() => new();

    /// <summary>A note if a plot's text has characters that would be drawn as boxes.</summary>
    public static string? MissingGlyphs(Plot plot)
    {
        IEnumerable<(string Text, string Font)> labels =
        [
            (plot.Axes.Title.Label.Text, plot.Axes.Title.Label.FontName),
            .. plot.Axes.GetAxes().Select(axis => (axis.Label.Text, axis.Label.FontName)),
            .. plot.Legend.GetItems().Select(item => (item.LabelText, plot.Legend.FontName ?? Family)),
            .. plot.GetPlottables<ScottPlot.Plottables.Text>().Select(text => (text.LabelText, text.LabelFontName)),
        ];
        using var font = new SKFont(Instance.regular);
        var missing = string.Concat(
            labels
                .Where(label => label.Font == Family)
                .SelectMany(label => label.Text.EnumerateRunes())
                .Where(letter => !System.Text.Rune.IsControl(letter) && !font.ContainsGlyph(letter.Value))
                .Distinct()
        );
        return missing == "" ? null : $"The figure's font lacks '{missing}'. Rename it, or use figure.Plot.Font.Set(name).";
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName != Family ? null
        : bold ? heavy
        : regular;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, bold: weight >= FontWeight.SemiBold, italic: false);

    private static SKTypeface Load(string resource) =>
        SKTypeface.FromStream(typeof(EmbeddedFont).Assembly.GetManifestResourceStream(resource));
}
