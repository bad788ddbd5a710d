using System.Numerics;
using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Ringed points, each with its name on the side where it covers least.</summary>
internal static class Marks
{
    // Distances are in layout units on a panel of the default size.
    private const float Reach = 15;
    private const int Directions = 12;
    private static readonly Vector2 Area = new(430, 300);

    /// <param name="plot">The plot, with its limits set.</param>
    /// <param name="marks">The names and their places.</param>
    /// <param name="drawn">The corners of each curve, and the points of each set, to keep clear of.</param>
    public static void Draw(
        Plot plot,
        (string Text, Coordinates Place)[] marks,
        IEnumerable<(Coordinates[] Places, bool AreJoined)> drawn
    )
    {
        var view = plot.Axes.GetLimits();
        Vector2 OnPanel(Coordinates place) =>
            Area
            * new Vector2(
                (float)((place.X - view.Left) / view.HorizontalSpan),
                (float)((view.Top - place.Y) / view.VerticalSpan)
            );

        var segments = drawn.SelectMany(layer =>
            layer.Places.Zip(layer.Places.Skip(layer.AreJoined ? 1 : 0), (from, to) => (OnPanel(from), OnPanel(to)))
        );
        var taken = marks.Select(mark => OnPanel(mark.Place)).ToList();
        foreach (var (text, place) in marks)
        {
            var (centre, stretch) = (OnPanel(place), new Vector2(1 + 0.25f * (text.Length - 1), 1));
            float Clearance(Vector2 spot) =>
                Math.Min(
                    Math.Min(Math.Min(spot.X, Area.X - spot.X), Math.Min(spot.Y, Area.Y - spot.Y)),
                    Math.Min(
                        segments.Min(segment => Distance(spot, segment)),
                        taken.Where(other => other != centre).Min(other => (float?)Vector2.Distance(spot, other) - 8) ?? Area.X
                    )
                );

            var offset = Enumerable
                .Range(0, Directions)
                .Select(i => Reach * stretch * new Vector2(float.CosPi(2f * i / Directions), -float.SinPi(2f * i / Directions)))
                .MaxBy(candidate => Clearance(centre + candidate));
            taken.Add(centre + offset);

            plot.Add.Marker(place, MarkerShape.OpenCircle, size: 9, Palette.Black);
            var label = plot.Add.Text(text, place);
            (label.LabelFontColor, label.LabelFontSize, label.LabelBold) = (Palette.Black, 13, true);
            (label.LabelAlignment, label.OffsetX, label.OffsetY) = (Alignment.MiddleCenter, offset.X, offset.Y + 2);
        }
    }

    private static float Distance(Vector2 point, (Vector2 From, Vector2 To) segment)
    {
        var along = segment.To - segment.From;
        var share =
            along == Vector2.Zero ? 0 : Math.Clamp(Vector2.Dot(point - segment.From, along) / along.LengthSquared(), 0, 1);
        return Vector2.Distance(point, segment.From + share * along);
    }
}
