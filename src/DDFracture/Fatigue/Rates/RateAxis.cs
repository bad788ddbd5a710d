namespace DDFracture;

/// <summary>What a growth rate is measured against.</summary>
public enum RateAxis
{
    /// <summary>mm per cycle against ΔK, in MPa·√mm: the full range, also for a negative ratio.</summary>
    IntensityRange,

    /// <summary>mm per cycle against G_max, in N/mm.</summary>
    MaxReleaseRate,

    /// <summary>mm per second against K, in MPa·√mm.</summary>
    Intensity,

    /// <summary>mm per second against G, in N/mm.</summary>
    ReleaseRate,
}

/// <summary>One measured rate. Equality is by value.</summary>
/// <param name="Source">The test; empty if it was not named.</param>
/// <param name="Ratio">R; zero for growth per second.</param>
/// <param name="Drive">ΔK, G_max, K or G, as the data's axis says.</param>
/// <param name="Rate">In mm per cycle, or per second.</param>
/// <param name="Crack">The crack length that it belongs to, in mm; NaN for a bare point.</param>
public readonly record struct RatePoint(string Source, double Ratio, double Drive, double Rate, double Crack);

/// <summary>How each axis follows from a specimen and a load.</summary>
internal static class RateAxes
{
    public static bool IsIntensity(this RateAxis axis) => axis is RateAxis.IntensityRange or RateAxis.Intensity;

    public static bool IsPerSecond(this RateAxis axis) => axis is RateAxis.Intensity or RateAxis.ReleaseRate;

    public static string Symbol(this RateAxis axis) =>
        axis switch
        {
            RateAxis.IntensityRange => "ΔK",
            RateAxis.MaxReleaseRate => "G_max",
            RateAxis.Intensity => "K",
            _ => "G",
        };

    public static string ShownUnit(this RateAxis axis) => axis.IsIntensity() ? "MPa√m" : "N/mm";

    public static double Shown(this RateAxis axis, double drive) => axis.IsIntensity() ? drive / Units.MPaSqrtM : drive;

    public static string Describe(this RateAxis axis, double logFrom, double logTo) =>
        Invariant(
            $"{axis.Symbol()} of {axis.Shown(Math.Exp(logFrom)):G4} to {axis.Shown(Math.Exp(logTo)):G4} {axis.ShownUnit()}"
        );

    /// <summary>The logarithm of K or G under a force. A cycle's drive is that plus its <see cref="LogFactor"/>.</summary>
    public static double LogDrive(this RateAxis axis, Specimen specimen, double force, double crack) =>
        Math.Log(axis.IsIntensity() ? specimen.StressIntensity(force, crack) : specimen.EnergyReleaseRate(force, crack));

    public static double LogFactor(this RateAxis axis, double max, double ratio) =>
        axis.IsIntensity() ? Math.Log(max * (1 - ratio)) : 2 * Math.Log(max);
}
