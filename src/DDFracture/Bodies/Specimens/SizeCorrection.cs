using MathNet.Numerics.Interpolation;

namespace DDFracture;

/// <summary>
/// A factor on a handbook's formula for a specimen that is too short for it, against x = a / L and the specimen's size: its
/// height over its width, or its span over its depth.
/// </summary>
/// <param name="sizes">Rising. From the last one on the formula holds, so that one has no row.</param>
/// <param name="rows">The factors at each size, at the <see cref="Shares"/>.</param>
/// <param name="hasKinks">Whether they have kinks, at which a spline would overshoot.</param>
internal sealed class SizeCorrection(IReadOnlyList<double> sizes, double[][] rows, bool hasKinks = false)
{
    private const SplineBoundaryCondition Parabolic = SplineBoundaryCondition.ParabolicallyTerminated;

    public static IReadOnlyList<double> Shares { get; } =
    [0, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.925, 0.95];

    /// <summary>The factor against x, for one size.</summary>
    public Func<double, double> At(double size)
    {
        if (size >= sizes[^1])
        {
            return _ => 1;
        }

        double[] logSizes = [.. sizes.Select(each => Math.Log(each))];
        double LogFactor(int column) =>
            Through(logSizes, [.. rows.Select(row => Math.Log(row[column])), 0]).Interpolate(Math.Log(size));

        var curve = Through([.. Shares], [.. Enumerable.Range(0, Shares.Count).Select(LogFactor)]);
        return x => Math.Exp(curve.Interpolate(x));
    }

    private CubicSpline Through(double[] places, double[] values) =>
        hasKinks
            ? CubicSpline.InterpolatePchipSorted(places, values)
            : CubicSpline.InterpolateBoundariesSorted(places, values, Parabolic, 0, Parabolic, 0);
}

/// <summary>What a small height changes of a panel.</summary>
/// <param name="Intensity">The factor on K.</param>
/// <param name="PlaneStress">That on the limit load, in plane stress.</param>
/// <param name="PlaneStrain">The same in plane strain.</param>
internal sealed record PanelCorrections(SizeCorrection Intensity, SizeCorrection PlaneStress, SizeCorrection PlaneStrain);
