using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Whether two groups of points (x, y) lie on one curve of any shape, or one lies above the other.</summary>
internal static class GroupShift
{
    private const double StandardErrors = 4;

    // The median miss of a chord between neighbours, over the points' standard deviation.
    private const double MedianMiss = 0.83;

    // Groups that only meet are compared by lines through this share of their points, or these few.
    private const double NearShare = 0.25;
    private const int FewestNear = 3;

    /// <summary>
    /// How far the first lies above the second; zero if their scatter explains it, or they are too far apart to tell.
    /// </summary>
    public static double Between(IEnumerable<(double X, double Y)> first, IEnumerable<(double X, double Y)> second)
    {
        List<(double X, double Y)> one = [.. first.Order()];
        List<(double X, double Y)> other = [.. second.Order()];
        var scatter = Misses(one).Concat(Misses(other)).DefaultIfEmpty(0).Median() / MedianMiss;

        var (above, below) = (Heights(one, other), Heights(other, one));
        var (shift, count) =
            above.Count + below.Count > 0
                ? (above.Concat(below.Select(height => -height)).Average(), Math.Max(1, Math.Min(above.Count, below.Count)))
            : one[0].X < other[0].X ? Step(one, other, sign: -1)
            : Step(other, one, sign: 1);
        return Math.Abs(shift) > StandardErrors * scatter * Math.Sqrt(2.0 / count) ? shift : 0;
    }

    /// <summary>How far each point lies above the line through some others, as far as those reach.</summary>
    private static List<double> Heights(List<(double X, double Y)> points, List<(double X, double Y)> others)
    {
        var means = others.GroupBy(point => point.X, point => point.Y).ToList();
        var line = new Polyline(means.Column(same => same.Key), means.Column(same => same.Average()));
        var reach = new ValueRange(others[0].X, others[^1].X);
        return [.. points.Where(point => reach.Contains(point.X)).Select(point => point.Y - line.At(point.X))];
    }

    /// <summary>
    /// The step up from one group's end to the next one's start, times a sign, and how many points it is worth.
    /// </summary>
    private static (double Shift, int Count) Step(List<(double X, double Y)> low, List<(double X, double Y)> high, int sign)
    {
        static int Near(int count) => Math.Min(count, Math.Max(FewestNear, (int)(NearShare * count)));

        var (before, after) = (low[^Near(low.Count)..], high[..Near(high.Count)]);
        var gap = new ValueRange(before[^1].X, after[0].X);
        var isNear = gap.Width <= before[^1].X - before[0].X + after[^1].X - after[0].X;
        var step = LineFit.Through(after).At(gap.Middle) - LineFit.Through(before).At(gap.Middle);

        // The end of a line is a quarter as sure as its middle.
        return (isNear && double.IsFinite(step) ? sign * step : 0, Math.Max(1, Math.Min(before.Count, after.Count) / 4));
    }

    private static IEnumerable<double> Misses(List<(double X, double Y)> sorted)
    {
        for (var i = 1; i + 1 < sorted.Count; i++)
        {
            var (low, point, high) = (sorted[i - 1], sorted[i], sorted[i + 1]);
            var chord = high.X > low.X ? Polyline.Between(low.X, low.Y, high.X, high.Y, point.X) : low.Y;
            yield return Math.Abs(point.Y - chord);
        }
    }
}
