namespace DDFracture;

/// <summary>
/// Finds slips of units in rates. A crack in a metal grows by 3 to 30 times (ΔK/E)² a cycle, which is called its pace here. Rates
/// in metres have a thousandth of that pace, and a ΔK in MPa√m gives a thousand times as much.
/// </summary>
internal static class RatePaces
{
    // The rule holds for materials that are at least this stiff, in MPa.
    private const double LeastStiffModulus = 40_000;

    private const double LeastUsualPace = 3;
    private const double LeastPace = 0.1;
    private const double GreatestPace = 1000;

    // Thresholds lie at a K_max / E between the first of these, in √mm, and half the second.
    // Near them a rate may be as low as any.
    private const double AtThresholds = 5e-4;
    private const double AboveThresholds = 2.5e-3;

    // Whatever the threshold is, rates have left it at this many times their least drive.
    private const double WidestThreshold = 2;

    // So close to a threshold, only a pace this far under the least is impossible.
    private const double Margin = 3;

    // In mm/s. Sound is this fast in steel, and no crack is faster than sound.
    private const double GreatestSpeed = 6e6;

    private static readonly Remedy InMetres = new(
        "Check that the rates are in mm per cycle, and not in m.",
        InScript: "Multiply by Units.Metre, or give a file's unit with WithUnit(Quantity.GrowthRate, \"m/cycle\")."
    );

    private static readonly Remedy InRootMetres = new(
        "Check that ΔK is in MPa√mm, and not in MPa√m, and that a test's loads are in N.",
        InScript: "Multiply by Units.MPaSqrtM."
    );

    /// <param name="data">The rates.</param>
    /// <param name="modulus">E′ of the part; null if it has none.</param>
    public static IEnumerable<Oddity> Oddities(RateData data, double? modulus)
    {
        if (data.Axis.IsPerSecond())
        {
            return data.Levels.Select(TooSwift).OfType<Oddity>();
        }

        return data.Axis == RateAxis.IntensityRange && modulus is >= LeastStiffModulus and var stiff
            ? data.Levels.Select(level => OfPace(level, stiff)).OfType<Oddity>()
            : [];
    }

    /// <summary>A law that was typed far beyond its use may pass the speed of sound at its top, where no time is spent.</summary>
    private static Oddity? TooSwift(RateLevel level) =>
        Math.Exp(level.Mean.Rates[^1]) is > GreatestSpeed and var fastest
            ? new(
                Invariant($"Speeds reach {fastest:G3} mm/s, where sound has {GreatestSpeed:G3}."),
                new("Check that they are in mm/s, and not in µm/s or nm/s."),
                IsImpossible: Math.Exp(level.Mean.At(level.Range.Middle)) > GreatestSpeed
            )
            : null;

    private static Oddity? OfPace(RateLevel level, double modulus)
    {
        // Only the part of a cycle that opens the crack drives it.
        var unitDrive = Math.Max(1, 1 - level.Ratio) * modulus;
        double Strain(double logRange) => Math.Exp(logRange) / unitDrive;
        double Pace(double logRange, double logRate) => Math.Exp(logRate) / Math.Pow(Strain(logRange), 2);
        string Finding(string amount, double pace) =>
            Invariant($"At R = {level.Ratio:G3} the rates are {amount} {pace:G2} times (ΔK/E)², where metals have 3 to 30.");

        var paces = ValueRange.Of([.. level.Mean.Nodes.Select(node => Pace(node.Drive, node.Rate))]);
        if (paces.Min > GreatestPace)
        {
            // A corrosive medium can be that fast, but not below every threshold.
            return new(Finding("at least", paces.Min), InRootMetres, IsImpossible: Strain(level.Range.Min) < AtThresholds);
        }

        var isAboveThresholds = Strain(level.Range.Max) > AboveThresholds;
        if (paces.Max < LeastPace && (isAboveThresholds || level.Range.Width > Math.Log(WidestThreshold)))
        {
            return new(Finding("at most", paces.Max), InMetres, isAboveThresholds || paces.Max < LeastPace / Margin);
        }

        // Rates in metres that rise steeply towards fracture pass the least pace at their top.
        var wellAbove = Math.Max(level.Range.Min, Math.Log(2 * AboveThresholds * unitDrive));
        var there = Pace(wellAbove, level.Mean.At(wellAbove));
        return wellAbove <= level.Range.Max && there < LeastPace / Margin && paces.Max < LeastUsualPace
            ? new(Finding("as low as", there), InMetres, IsImpossible: true)
            : null;
    }

    /// <param name="Finding">What is odd.</param>
    /// <param name="Remedy">The unit that would explain it.</param>
    /// <param name="IsImpossible">Whether no solid has it. Otherwise it is only unusual.</param>
    public sealed record Oddity(string Finding, Remedy Remedy, bool IsImpossible);
}
