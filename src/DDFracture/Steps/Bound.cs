namespace DDFracture;

/// <summary>
/// The one rule for when a load has passed its peak. If what is known ends before it has, the peak is only a lower bound.
/// </summary>
internal static class Bound
{
    /// <summary>The fall that is asked of exact data.</summary>
    public const double LeastScatter = 0.001;

    /// <summary>The fall that is asked of the noisiest data.</summary>
    public const double MostScatter = 0.01;

    /// <summary>The fall that is asked of data which scatter by some share.</summary>
    public static double Scatter(double roughness) => Math.Clamp(roughness, LeastScatter, MostScatter);

    /// <summary>Whether a load, or a displacement, is further below a peak than scatter explains.</summary>
    public static bool HasFallen(double value, double peak, double scatter) => value < (1 - scatter) * peak;

    public static Doubt Doubt(double peakLoad, bool dataEnded) =>
        ResultDoubt.LowerBound.Raise(
            $"The load had not begun to fall when the {(dataEnded ? "data" : "known compliance")} ended, "
                + Invariant($"so {peakLoad:G5} N is a lower bound and no failure load.")
        );
}
