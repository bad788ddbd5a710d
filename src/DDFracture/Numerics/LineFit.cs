namespace DDFracture;

/// <summary>A least-squares line, y = intercept + slope·x. Equality is by value.</summary>
/// <param name="Intercept">The line's value at x = 0.</param>
/// <param name="Slope">dy/dx.</param>
/// <param name="RSquared">The share of the variance of y that the line explains.</param>
public sealed record LineFit(double Intercept, double Slope, double RSquared)
{
    /// <summary>The line's value at <paramref name="x"/>.</summary>
    public double At(double x) => Intercept + Slope * x;

    /// <summary>Two passes and no copy, since a record may have millions of rows.</summary>
    internal static LineFit Through(IEnumerable<(double X, double Y)> points)
    {
        var (count, meanX, meanY) = (0, 0.0, 0.0);
        foreach (var (x, y) in points)
        {
            (count, meanX, meanY) = (count + 1, meanX + x, meanY + y);
        }

        (meanX, meanY) = (meanX / count, meanY / count);
        var (xx, xy, yy) = (0.0, 0.0, 0.0);
        foreach (var (x, y) in points)
        {
            (xx, xy, yy) = (xx + (x - meanX) * (x - meanX), xy + (x - meanX) * (y - meanY), yy + (y - meanY) * (y - meanY));
        }

        return new(meanY - xy / xx * meanX, xy / xx, xy / xx * (xy / yy));
    }
}
