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

    /// <summary>All NaN for fewer than two points.</summary>
    internal static LineFit Through(IEnumerable<(double X, double Y)> points)
    {
        var all = points.ToArray();
        if (all.Length < 2)
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        var (xs, ys) = (all.Column(point => point.X), all.Column(point => point.Y));
        var (intercept, slope) = Fit.Line(xs, ys);
        return new(intercept, slope, GoodnessOfFit.RSquared(xs, ys));
    }
}
