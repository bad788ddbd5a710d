namespace DDFracture;

/// <summary>
/// Straight lines through points sorted by x, level beyond the first and the last. Unlike a spline it allows repeated x,
/// and it shares the arrays it is given.
/// </summary>
internal sealed class Polyline(double[] xs, double[] ys)
{
    public double At(double x)
    {
        var next = Bisect.FirstAtOrAbove(xs, x);
        return At(x, ref next);
    }

    /// <summary>For a sweep in increasing x: <paramref name="next"/> starts at 0 and keeps the place between calls.</summary>
    public double At(double x, ref int next)
    {
        while (next < xs.Length && xs[next] < x)
        {
            next++;
        }

        if (next == xs.Length)
        {
            return ys[^1];
        }

        return next == 0 || xs[next] == x
            ? ys[next]
            : ys[next - 1] + (ys[next] - ys[next - 1]) * ((x - xs[next - 1]) / (xs[next] - xs[next - 1]));
    }

    public double Integral(double from, double to)
    {
        var (x, y, area) = (from, At(from), 0.0);
        for (var i = Bisect.FirstAtOrAbove(xs, from); i < xs.Length && xs[i] < to; i++)
        {
            area += 0.5 * (y + ys[i]) * (xs[i] - x);
            (x, y) = (xs[i], ys[i]);
        }

        return area + 0.5 * (y + At(to)) * (to - x);
    }
}
