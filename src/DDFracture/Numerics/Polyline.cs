namespace DDFracture;

/// <summary>
/// Straight lines through points sorted by x, level beyond the first and the last. Unlike a spline it allows repeated x,
/// and it shares the arrays it is given.
/// </summary>
internal sealed class Polyline(double[] xs, double[] ys)
{
    /// <summary>The value at x of the straight line through two points.</summary>
    public static double Between(double x0, double y0, double x1, double y1, double x) => y0 + (y1 - y0) * ((x - x0) / (x1 - x0));

    /// <summary>The value just above x, or just below it. The two differ where points share an x, and so make a step.</summary>
    public static double Beside(double[] xs, double[] ys, double x, bool fromAbove)
    {
        var next = fromAbove ? Bisect.FirstAbove(xs, x) : Bisect.FirstAtOrAbove(xs, x);
        return Before(xs, ys, next, x);
    }

    public double At(double x) => Beside(xs, ys, x, fromAbove: false);

    /// <summary>For a sweep in increasing x: <paramref name="next"/> starts at 0 and keeps the place between calls.</summary>
    public double At(double x, ref int next)
    {
        while (next < xs.Length && xs[next] < x)
        {
            next++;
        }

        return Before(xs, ys, next, x);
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

    /// <summary>The value at an x that lies between a point and the one before it.</summary>
    private static double Before(double[] xs, double[] ys, int next, double x)
    {
        if (next == xs.Length)
        {
            return ys[^1];
        }

        return next == 0 || xs[next] == x ? ys[next] : Between(xs[next - 1], ys[next - 1], xs[next], ys[next], x);
    }
}
