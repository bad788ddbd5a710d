using MathNet.Numerics;

namespace DDFracture;

/// <summary>How a handbook specimen's crack lies in its section, and how that is loaded.</summary>
internal enum Section
{
    Middle,
    BothEdges,
    OneEdge,
    Bend,
    Compact,
}

/// <summary>
/// Von Mises limit loads over σ·B·W, against x = a / W, where W is a crack with its ligament. Finite-element upper bounds lie 1
/// to 9 % above them.
/// </summary>
internal static class LimitLoads
{
    private const double PlaneStrainCompact = 1.702;

    private static double Mises => 2 / Math.Sqrt(3);

    public static double Of(Section section, double x, bool isPlaneStrain) =>
        section switch
        {
            Section.Middle => Middle(x, isPlaneStrain),
            Section.BothEdges => BothEdges(x, isPlaneStrain),
            Section.OneEdge => OneEdge(x, isPlaneStrain),
            Section.Bend => Bend(x, isPlaneStrain),
            _ => Compact(x, isPlaneStrain),
        };

    public static double Middle(double x, bool isPlaneStrain) => 2 * (1 - x) * (isPlaneStrain ? Mises : 1);

    public static double BothEdges(double x, bool isPlaneStrain)
    {
        var constraint = isPlaneStrain
            ? Mises * Math.Min(1 + Math.Log((2 - x) / (2 - 2 * x)), 1 + Math.PI / 2)
            : Math.Min(Mises, 1 + 0.54 * x);
        return 2 * (1 - x) * constraint;
    }

    /// <summary>For a span of W; the load falls as the span grows.</summary>
    public static double Bend(double x, bool isPlaneStrain)
    {
        var notch = x < 0.18 ? Polynomial.Evaluate(x, 1.125, 0.892, -2.238, 2.006) : 1.199 + 0.096 * x;

        return (isPlaneStrain ? Mises * notch : 1.072) * (1 - x) * (1 - x);
    }

    public static double Compact(double x, bool isPlaneStrain)
    {
        var g = isPlaneStrain ? PlaneStrainCompact : Mises;
        return (isPlaneStrain ? Mises : 1) * (Math.Sqrt((1 + g) * (1 + g * x * x)) - 1 - g * x);
    }

    public static double OneEdge(double x, bool isPlaneStrain)
    {
        var g = isPlaneStrain ? PlaneStrainCompact : Mises;
        var c = g * x - (g - 1) / 2;
        var deep = Math.Sqrt(c * c + g * (1 - x) * (1 - x)) - c;
        if (isPlaneStrain)
        {
            return Mises * (x < 0.545 ? Polynomial.Evaluate(x, 1, -1, -1.232, 1) : deep);
        }

        return x < 0.146 ? 1 - x - x * x : deep;
    }
}
