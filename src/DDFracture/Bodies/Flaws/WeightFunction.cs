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

    /// <summary>The profile's K at both tips, with the second reference from finite elements.</summary>
    public static (double Deepest, double Surface) AtTips(StressProfile profile, FlawFormula formula, CrackSize size)
    {
        var rising = RisingStress.Shares(size, formula.Thickness);
        var deepest = formula.At(size, FrontPlace.Deepest).Tension;
        var surface = formula.At(size, FrontPlace.Surface).Tension;
        return (
            AtDeepest(profile, size.Depth, (deepest, rising.Deepest * deepest)),
            AtSurface(profile, size.Depth, (surface, rising.Surface * surface))
        );
    }

    /// <summary>
    /// The tension and bending that give the profile's K at both tips, and so stand for it along the front. The second reference
    /// is taken from the flaw's own bending, so that comes back exactly.
    /// </summary>
    public static (double Tension, double Bending) Equivalent(
        StressProfile profile,
        double depth,
        double thickness,
        UnitIntensity deepest,
        UnitIntensity surface
    )
    {
        var atDeepest = AtDeepest(profile, depth, References(deepest, depth, thickness));
        var atSurface = AtSurface(profile, depth, References(surface, depth, thickness));
        var determinant = deepest.Tension * surface.Bending - deepest.Bending * surface.Tension;
        return (
            (atDeepest * surface.Bending - atSurface * deepest.Bending) / determinant,
            (atSurface * deepest.Tension - atDeepest * surface.Tension) / determinant
        );
    }

    /// <summary>How far a profile is from its least-squares line over a depth, as a share of its greatest value there.</summary>
    public static double Curvature(StressProfile profile, double depth)
    {
        var points = Generate.LinearSpaced(17, 1e-9 * depth, depth).Select(place => (X: place, Y: profile.At(place))).ToList();
        var line = LineFit.Through(points);
        var greatest = points.Max(point => Math.Abs(point.Y));
        return greatest == 0 ? 0 : points.Max(point => Math.Abs(point.Y - line.At(point.X))) / greatest;
    }

    /// <summary>K under the stresses 1 and x / a.</summary>
    private static (double Even, double Rising) References(UnitIntensity unit, double depth, double thickness) =>
        (unit.Tension, (unit.Tension - unit.Bending) * thickness / (2 * depth));

    private static double AtDeepest(StressProfile profile, double depth, (double Even, double Rising) reference)
    {
        var scale = Math.Sqrt(2 * Math.PI * depth) / Math.PI;
        var (even, rising) = (reference.Even / scale, reference.Rising / scale);
        double[] weight = [1, 2 * (3 * rising - even) - 4.8, 3, 6 * (even - 2 * rising) + 1.6];
        var corners = profile.Corners(0, depth).Column(place => Math.Sqrt(1 - place / depth));
        return -2 * scale * Integral(corners, weight, w => profile.At(depth * (1 - w * w)));
    }

    private static double AtSurface(StressProfile profile, double depth, (double Even, double Rising) reference)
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
}
