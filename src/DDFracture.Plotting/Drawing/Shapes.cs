using ScottPlot;
using SkiaSharp;

namespace DDFracture.Plotting;

/// <summary>Many polygons or polylines as one layer, and one path in an SVG. A ring that runs backwards is a hole.</summary>
internal sealed record Shapes(string Label, Color Color, IReadOnlyList<(double X, double Y)[]> Rings)
    : Layer(Label, Color, Rings.SelectMany(ring => ring))
{
    /// <summary>The width of the lines; zero fills the rings instead.</summary>
    public float Width { get; init; }

    public override void Draw(Plot plot, Coordinates[] places) => plot.Add.Plottable(new Drawn(this, places));

    private sealed class Drawn(Shapes shapes, Coordinates[] places) : IPlottable
    {
        public bool IsVisible { get; set; } = true;

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems =>
            shapes.Label == "" ? []
            : shapes.Width == 0 ? [new() { LabelText = shapes.Label, FillColor = shapes.Color }]
            :
            [
                new()
                {
                    LabelText = shapes.Label,
                    LineColor = shapes.Color,
                    LineWidth = shapes.Width,
                },
            ];

        public AxisLimits GetAxisLimits() => new(places);

        public void Render(RenderPack rp)
        {
            using var path = new SKPath();
            var next = 0;
            foreach (var ring in shapes.Rings)
            {
                path.AddPoly(
                    [.. places.Skip(next).Take(ring.Length).Select(place => Axes.GetPixel(place).ToSKPoint())],
                    close: shapes.Width == 0
                );
                next += ring.Length;
            }

            using var paint = new SKPaint
            {
                Color = shapes.Color.ToSKColor(),
                IsAntialias = true,
                IsStroke = shapes.Width > 0,
                StrokeWidth = shapes.Width,
                StrokeJoin = SKStrokeJoin.Round,
            };
            rp.Canvas.DrawPath(path, paint);
        }
    }
}
