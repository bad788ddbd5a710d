using MathNet.Numerics.Interpolation;

namespace DDFracture;

/// <summary>K between the rows of a table. Both of its curves pass through the rows, so each gap can take either.</summary>
internal static class IntensityTable
{
    // Rows whose cracks differ by a greater factor leave the shape of K between them open.
    private const double WideGap = 2;

    // A K / √a that falls faster than this power of the crack belongs to a notch, or to a load on the crack's faces.
    private const double NotchPower = -0.1;

    // Below this share of the length, the K / √a of a plain section changes in step with the crack, and not with its logarithm.
    private const double PlainShare = 0.2;

    /// <param name="cracks">Rising.</param>
    /// <param name="intensities">K at each.</param>
    /// <param name="length">Beyond the last crack.</param>
    public static Func<double, double> Through(double[] cracks, double[] intensities, double length)
    {
        var powers = AsPowers(cracks, intensities, length);
        var firstPower = Math.Log(intensities[1] / intensities[0]) / Math.Log(cracks[1] / cracks[0]) - 0.5;
        if (firstPower <= NotchPower)
        {
            return crack => Math.Max(powers(crack), AtNotch(cracks, intensities, crack));
        }

        var plain = OfPlainSection(cracks, intensities, length);
        return crack =>
        {
            var next = Math.Clamp(Bisect.FirstAbove(cracks, crack), 1, cracks.Length - 1);
            return cracks[next] > WideGap * cracks[next - 1] ? plain(crack) : powers(crack);
        };
    }

    /// <summary>
    /// Beside a notch a / K² grows nearly in step with the crack, which a power misses over a wide gap. It is zero elsewhere.
    /// </summary>
    private static double AtNotch(double[] cracks, double[] intensities, double crack)
    {
        var next = Math.Clamp(Bisect.FirstAbove(cracks, crack), 1, cracks.Length - 1);
        double Softness(int row) => cracks[row] / (intensities[row] * intensities[row]);

        return cracks[next] > WideGap * cracks[next - 1] && Softness(next) > Softness(next - 1)
            ? Math.Sqrt(crack / Polyline.Between(cracks[next - 1], Softness(next - 1), cracks[next], Softness(next), crack))
            : 0;
    }

    /// <summary>K goes as a power of the crack at first, and as one of the ligament in the end.</summary>
    private static Func<double, double> AsPowers(double[] cracks, double[] intensities, double length)
    {
        var scale = new CrackScale(length);
        var curve = CubicSpline.InterpolatePchipSorted(cracks.Column(scale.PlaceOf), intensities.Column(Math.Log));
        return crack => Math.Exp(curve.Interpolate(scale.PlaceOf(crack)));
    }

    /// <summary>K / √a starts from a finite value, and hardly changes while the crack is short.</summary>
    private static Func<double, double> OfPlainSection(double[] cracks, double[] intensities, double length)
    {
        double PlaceOf(double crack) => Math.Log((crack + PlainShare * length) / (length - crack));

        double[] logFactors = [.. cracks.Zip(intensities, (crack, intensity) => Math.Log(intensity / Math.Sqrt(crack)))];
        var curve = CubicSpline.InterpolatePchipSorted(cracks.Column(PlaceOf), logFactors);
        return crack => Math.Sqrt(crack) * Math.Exp(curve.Interpolate(PlaceOf(crack)));
    }
}
