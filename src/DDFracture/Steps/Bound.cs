namespace DDFracture;

/// <summary>
/// The one rule for when a load has passed its peak. If what is known ends before it has, the peak is only a lower bound.
/// </summary>
internal static class Bound
{
    private const double RiseTolerance = 0.02;

    /// <summary>Whether a load, or a displacement, is further below a peak than scatter explains.</summary>
    public static bool HasFallen(double value, double peak, double scatter) => value < (1 - scatter) * peak;

    /// <summary>
    /// Whether the end of some data is a peak all the same: their test's crack ran from there, under a G that rose no faster than
    /// this specimen's does.
    /// </summary>
    public static bool RunsAtEnd(double? riseAtRun, Specimen specimen, double end) =>
        riseAtRun is { } rise && end < specimen.PathEnd && Rise(specimen, end) >= rise - RiseTolerance * Math.Abs(rise);

    /// <summary>d ln G / da under a constant force, just behind a crack.</summary>
    public static double Rise(Specimen specimen, double crack)
    {
        const double StepShare = 1e-4;
        var behind = Math.Max(specimen.MinCrack, (1 - StepShare) * crack);
        return Math.Log(specimen.LinearRate(1, crack) / specimen.LinearRate(1, behind)) / (crack - behind);
    }

    public static Doubt Doubt(double peakLoad, bool dataEnded) =>
        ResultDoubt.LowerBound.Raise(
            $"The load had not begun to fall when the {(dataEnded ? "data" : "known compliance")} ended, "
                + Invariant($"so {peakLoad:G6} N is a lower bound and no failure load.")
        );
}
