using MathNet.Numerics.Interpolation;
using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// A growing curve through positive values, with a continuous slope that is as good at the ends as inside: a Hermite cubic on
/// the power scale that makes the values smoothest, with slopes from five neighbours and Hyman's limit on them.
/// </summary>
internal sealed class GrowingCurve
{
    private const int Stencil = 5;
    private const int MostProbes = 2000;

    private readonly PowerScale scale;
    private readonly CubicSpline spline;

    public GrowingCurve(double[] xs, double[] values)
    {
        scale = PowerScale.Candidates(values[0]).MinBy(each => Misses(xs, values, each).Sum());
        var ys = Array.ConvertAll(values, scale.Of);
        double Secant(int i) => (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);

        var slopes = new double[xs.Length];
        for (var i = 0; i < xs.Length; i++)
        {
            var count = Math.Min(Stencil, xs.Length);
            var first = Math.Clamp(i - Stencil / 2, 0, xs.Length - count);
            var slope = new NevillePolynomialInterpolation(xs[first..(first + count)], ys[first..(first + count)]).Differentiate(
                xs[i]
            );
            var gentler = Math.Min(Secant(Math.Max(0, i - 1)), Secant(Math.Min(i, xs.Length - 2)));
            slopes[i] = Math.Clamp(slope, 0, 3 * gentler);
        }

        spline = CubicSpline.InterpolateHermiteSorted(xs, ys, slopes);
    }

    /// <summary>The scatter of the values about any smooth curve, as a standard deviation of their logarithm.</summary>
    public static double Scatter(double[] xs, double[] values) =>
        // A cubic through four even neighbours misses by 1.39 deviations, and 0.674 of that is the median miss.
        PowerScale.Candidates(values[0]).Min(each => Misses(xs, values, each).Median()) / (1.39 * 0.674);

    public double At(double x) => scale.Value(spline.Interpolate(x));

    public double SlopeAt(double x)
    {
        var value = At(x);
        return value / scale.Stretch(value) * Math.Max(0, spline.Differentiate(x));
    }

    /// <summary>By what share each inner value misses the polynomial through its nearest neighbours.</summary>
    private static IEnumerable<double> Misses(double[] xs, double[] values, PowerScale scale)
    {
        var count = Math.Min(Stencil, xs.Length);
        for (var first = 0; first + count <= xs.Length; first += 1 + xs.Length / MostProbes)
        {
            var middle = first + count / 2;
            int[] others = [.. Enumerable.Range(first, count).Where(row => row != middle)];
            var guess = new NevillePolynomialInterpolation(
                others.Column(row => xs[row]),
                others.Column(row => scale.Of(values[row]))
            );
            yield return Math.Abs(guess.Interpolate(xs[middle]) - scale.Of(values[middle])) / scale.Stretch(values[middle]);
        }
    }
}
