using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Ringed points with a name beside each, placed so that close neighbours stay readable.</summary>
internal static class Marks
{
    // Marks nearer than this share of both axes would overprint each other.
    private const double Crowded = 0.07;
    private const float Gap = 6;

    /// <param name="plot">The plot, with its limits set.</param>
    /// <param name="marks">The names and their places.</param>
    /// <param name="curvesFall">Whether the free side of the panel's curves is to their upper right, not their upper left.</param>
    public static void Draw(Plot plot, (string Text, Coordinates Place)[] marks, bool curvesFall)
    {
        var view = plot.Axes.GetLimits();
        foreach (var (index, (text, place)) in marks.Index())
        {
            var neighbours = marks[..index].Count(other =>
                Math.Abs(other.Place.X - place.X) < Crowded * view.HorizontalSpan && Math.Abs(other.Place.Y - place.Y) < Crowded * view.VerticalSpan);
            var above = neighbours % 3 != 1;
            var right = place.X == view.Left || curvesFall == (neighbours % 3 == 0);

            plot.Add.Marker(place, MarkerShape.OpenCircle, size: 9, Palette.Black);
            var label = plot.Add.Text(text, place);
            (label.LabelFontColor, label.LabelFontSize, label.LabelBold) = (Palette.Black, 13, true);
            (label.OffsetX, label.OffsetY) = (right ? Gap : -Gap, above ? -Gap / 2 : Gap);
            label.LabelAlignment = (above, right) switch
            {
                (true, true) => Alignment.LowerLeft,
                (true, false) => Alignment.LowerRight,
                (false, true) => Alignment.UpperLeft,
                (false, false) => Alignment.UpperRight,
            };
        }
    }
}
