using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace DDFracture;

/// <summary>
/// The inverse of a growing function, for many look-ups: a table brackets each one, and Brent's method ends it.
/// </summary>
internal sealed class MonotoneInverse
{
    private const int Nodes = 257;

    private readonly Func<double, double> function;
    private readonly double[] xs;
    private readonly double[] ys;

    public MonotoneInverse(Func<double, double> function, double from, double to)
    {
        (this.function, xs) = (function, Generate.LinearSpaced(Nodes, from, to));
        ys = Array.ConvertAll(xs, x => function(x));
    }

    public bool Grows => ys.Zip(ys.Skip(1)).All(pair => pair.Second >= pair.First);

    public double Least => ys[0];

    public double Greatest => ys[^1];

    /// <summary>Where the function has a positive value; the nearer end if it never does.</summary>
    public double At(double value)
    {
        var next = Bisect.FirstAtOrAbove(ys, value);
        if (next is 0 or Nodes)
        {
            return xs[Math.Min(next, Nodes - 1)];
        }

        var (from, to) = (xs[next - 1], xs[next]);
        double Place(double share) => Math.Clamp(double.Lerp(from, to, share), from, to);
        return Brent.TryFindRoot(share => function(Place(share)) / value - 1, 0, 1, 1e-14, 100, out var root)
            ? Place(root)
            : Bisect.Threshold(x => function(x) >= value, from, to);
    }
}
