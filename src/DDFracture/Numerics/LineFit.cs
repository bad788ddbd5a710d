using MathNet.Numerics;

namespace DDFracture;

/// <summary>A least-squares line, y = intercept + slope·x. Equality is by value.</summary>
/// <param name="Intercept">The line's value at x = 0.</param>
/// <param name="Slope">dy/dx.</param>
/// <param name="RSquared">The share of the variance of y that the line explains.</param>
public sealed record LineFit(double Intercept, double Slope, double RSquared)
{
    /// <summary>The line's value at <paramref name="x"/>.</summary>
    public double At(double x) => Intercept + Slope * x;

    internal static LineFit Through(IEnumerable<(double X, double Y)> points)
    {
        var (xs, ys) = (points.Select(point => point.X).ToArray(), points.Select(point => point.Y).ToArray());
        var (intercept, slope) = Fit.Line(xs, ys);
        return new(intercept, slope, GoodnessOfFit.RSquared(xs.Select(x => intercept + slope * x), ys));
    }
}
