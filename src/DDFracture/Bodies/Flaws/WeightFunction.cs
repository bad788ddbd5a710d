using MathNet.Numerics;

namespace DDFracture;

/// <summary>
/// K of a surface crack under any stress through the thickness, by the weight function of Shen and Glinka (1991). It needs
/// two references: the flaw's own K in tension, and that of a stress that rises with the depth.
/// </summary>
internal static class WeightFunction
{
    // Gauss's three points on 0 to 1. They are exact for a stress that is straight in x, which is a quintic in w.
    private static readonly (double Place, double Weight)[] Gauss =
    [
        (0.5 - Math.Sqrt(0.15), 5 / 18.0),
        (0.5, 8 / 18.0),
        (0.5 + Math.Sqrt(0.15), 5 / 18.0),
    ];

    /// <summary>What Newman and Raju claim for their equations.</summary>
    public const double FormulaAccuracy = 0.05;

    // The outer 10° of a front lie within this share of its depth.
    private const double SkinShare = 0.17;

    // The function's form fails in a flaw that is deeper than it is long. By this a / c, a bound has taken over from it.
    private const double BoundedAspect = 1.2;

    /// <summary>The profile's K at both tips.</summary>
    /// <param name="profile">The stress.</param>
    /// <param name="formula">The kind of flaw.</param>
    /// <param name="size">Its size.</param>
    /// <param name="slack">
    /// The second reference is from finite elements. One from the flaw's own bending gives that back exactly, but it is a small
    /// difference of two fits. It counts where its K is within this share of the other's.
    /// </param>
    public static (double Deepest, double Surface) AtTips(
        StressProfile profile,
        FlawFormula formula,
        CrackSize size,
        double slack = 0
    )
    {
        var own = Integrated(profile, formula, size, slack);
        if (size.IsShallow)
        {
            return own;
        }

        // A straight profile acts as an even one of its stress at the depth where the weight is centred.
        double Bound(References unit) => unit.Even * profile.StraightAbove(size.Depth, unit.Rising / unit.Even * size.Depth);

        var bound = FromReferences(formula, size, slack, Bound, Bound);
        var share = Math.Min(1, (size.Depth / size.Length - 1) / (BoundedAspect - 1));
        return (double.Lerp(own.Deepest, bound.Deepest, share), double.Lerp(own.Surface, bound.Surface, share));
    }

    /// <summary>
    /// The same for a stress that stays. A front tunnels beneath a thin skin of compression, so at the surface that skin counts
    /// no more than the trend below it does.
    /// </summary>
    public static (double Deepest, double Surface) OfResidual(
        StressProfile profile,
        FlawFormula formula,
        CrackSize size,
        double slack = 0
    )
    {
        var own = AtTips(profile, formula, size, slack);
        return profile.WithoutSkin(SkinShare * size.Depth, size.Depth) is { } beneath
            ? own with { Surface = Math.Max(own.Surface, AtTips(beneath, formula, size, slack).Surface) }
            : own;
    }

    /// <summary>By how much the bound for a deep flaw raises K, at the tip where that is more.</summary>
    public static double Excess(StressProfile profile, FlawFormula formula, CrackSize size)
    {
        var (used, own) = (AtTips(profile, formula, size), Integrated(profile, formula, size, slack: 0));
        return Math.Max(used.Deepest - own.Deepest, used.Surface - own.Surface);
    }

    private static (double Deepest, double Surface) Integrated(
        StressProfile profile,
        FlawFormula formula,
        CrackSize size,
        double slack
    ) =>
        FromReferences(
            formula,
            size,
            slack,
            unit => AtDeepest(profile, size.Depth, unit),
            unit => AtSurface(profile, size.Depth, unit)
        );

    private static (double Deepest, double Surface) FromReferences(
        FlawFormula formula,
        CrackSize size,
        double slack,
        Func<References, double> atDeepest,
        Func<References, double> atSurface
    )
    {
        double At(FrontPlace place, double risingShare, Func<References, double> intensity)
        {
            var unit = formula.At(size, place);
            var rising = (unit.Tension - unit.Bending) * formula.Thickness / (2 * size.Depth);
            var byBending = intensity(new(unit.Tension, rising));
            var byElements = intensity(new(unit.Tension, risingShare * unit.Tension));
            return Math.Clamp(byBending, byElements - slack * Math.Abs(byElements), byElements + slack * Math.Abs(byElements));
        }

        var shares = RisingStress.Shares(size, formula.Thickness);
        return (At(FrontPlace.Deepest, shares.Deepest, atDeepest), At(FrontPlace.Surface, shares.Surface, atSurface));
    }

    private static double AtDeepest(StressProfile profile, double depth, References reference)
    {
        var scale = Math.Sqrt(2 * Math.PI * depth) / Math.PI;
        var (even, rising) = (reference.Even / scale, reference.Rising / scale);
        double[] weight = [1, 2 * (3 * rising - even) - 4.8, 3, 6 * (even - 2 * rising) + 1.6];
        var corners = profile.Corners(0, depth).Column(place => Math.Sqrt(1 - place / depth));
        return -2 * scale * Integral(corners, weight, w => profile.At(depth * (1 - w * w)));
    }

    private static double AtSurface(StressProfile profile, double depth, References reference)
    {
        var scale = Math.Sqrt(Math.PI * depth) / Math.PI;
        var (even, rising) = (reference.Even / scale, reference.Rising / scale);
        double[] weight = [1, 3 * (2 * even - 5 * rising) - 8, 15 * (3 * rising - even) + 15, 3 * (3 * even - 10 * rising) - 8];
        var corners = profile.Corners(0, depth).Column(place => Math.Sqrt(place / depth));
        return 4 * scale * Integral(corners, weight, w => profile.At(depth * w * w));
    }

    /// <summary>∫ σ(w)·weight(w) dw, from the first corner to the last.</summary>
    private static double Integral(double[] corners, double[] weight, Func<double, double> stress)
    {
        var sum = 0.0;
        for (var i = 0; i + 1 < corners.Length; i++)
        {
            foreach (var (place, share) in Gauss)
            {
                var w = double.Lerp(corners[i], corners[i + 1], place);
                sum += share * (corners[i + 1] - corners[i]) * stress(w) * Polynomial.Evaluate(w, weight);
            }
        }

        return sum;
    }

    /// <summary>K at one tip under a stress of 1, and under x / a.</summary>
    private readonly record struct References(double Even, double Rising);
}
