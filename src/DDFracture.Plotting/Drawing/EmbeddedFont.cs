using ScottPlot;
using SkiaSharp;

namespace DDFracture.Plotting;

/// <summary>DejaVu Sans from this assembly. Without system fonts ScottPlot would draw no text, and raise no error.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    private const string Family = "DejaVu Sans";

    private readonly SKTypeface regular = Load("DejaVuSans.ttf");
    private readonly SKTypeface heavy = Load("DejaVuSans-Bold.ttf");

    static EmbeddedFont()
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        Fonts.Default = Family;
    }

    private EmbeddedFont() { }

    public static Plot NewPlot() => new();

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName != Family ? null
        : bold ? heavy
        : regular;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, bold: weight >= FontWeight.SemiBold, italic: false);

    private static SKTypeface Load(string resource) =>
        SKTypeface.FromStream(typeof(EmbeddedFont).Assembly.GetManifestResourceStream(resource));
}
