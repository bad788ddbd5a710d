using ScottPlot;
using SkiaSharp;

namespace DDFracture.Plotting;

/// <summary>Lays plots out in a grid. Each legend gets a strip of its own below its plot, where it can hide nothing.</summary>
internal sealed class Sheet
{
    // Pixels per layout unit in a PNG: about 300 dpi for a panel 9 cm wide.
    private const int PngScale = 2;
    private const int LegendInset = 30;

    // Skia holds an image in one block of under 2 GiB, at 4 bytes a pixel.
    private const long MostPixels = int.MaxValue / 4;

    private readonly Plot[][] rows;
    private readonly int[] legendHeights;
    private readonly (int Width, int Height) panel;

    public Sheet(IReadOnlyList<Plot> plots, int columns, (int Width, int Height) panel)
    {
        (rows, this.panel) = ([.. plots.Chunk(columns)], panel);
        using var paint = Paint.NewDisposablePaint();
        legendHeights = Array.ConvertAll(rows, row =>
            row.Max(plot =>
                HasStrip(plot)
                    ? (int)plot.Legend.GetLayout(new(panel.Width - LegendInset, 1000), paint).LegendRect.Height + 10
                    : 4
            )
        );
    }

    private int Width => rows[0].Length * panel.Width;

    private int Height => rows.Length * panel.Height + legendHeights.Sum();

    public void WritePng(Stream stream)
    {
        var (width, height) = (PngScale * Width, PngScale * Height);
        using var surface = ((long)width * height <= MostPixels ? SKSurface.Create(new SKImageInfo(width, height)) : null)
            ?? throw new InvalidOperationException(
                Invariant($"A PNG of {width:N0} by {height:N0} pixels is too large to draw. ")
                    + "Use fewer or smaller panels, or save it as .svg."
            );
        surface.Canvas.Scale(PngScale);
        Draw(surface.Canvas);
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 6));
        png!.SaveTo(stream);
    }

    public void WriteSvg(Stream stream)
    {
        // Skia calls the stream from native code, where an exception from a full disk could not pass.
        using var buffer = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, Height), buffer))
        {
            Draw(canvas);
        }

        buffer.WriteTo(stream);
    }

    /// <summary>A legend that the user has switched on is drawn by its plot, where they put it.</summary>
    private static bool HasStrip(Plot plot) => !plot.Legend.IsVisible && plot.Legend.GetItems().Length > 0;

    private void Draw(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        canvas.Clear(SKColors.White);
        var top = 0;
        foreach (var (row, legendHeight) in rows.Zip(legendHeights))
        {
            foreach (var (column, plot) in row.Index())
            {
                var (left, right, bottom) = (column * panel.Width, (column + 1) * panel.Width, top + panel.Height);
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                var saved = canvas.Save();
                plot.Render(canvas, new PixelRect(left + 4, right - 8, bottom, top + 4));
                canvas.RestoreToCount(saved);
                if (HasStrip(plot))
                {
                    plot.Legend.Render(
                        canvas,
                        paint,
                        new PixelRect(left + LegendInset, right, bottom + legendHeight, bottom),
                        Alignment.UpperCenter
                    );
                }
            }

            top += panel.Height + legendHeight;
        }
    }
}
