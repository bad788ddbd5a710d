namespace DDFracture;

/// <summary>Whether rates fit the site that they are used at.</summary>
internal static class RateDoubts
{
    // Rates depend less on the thickness than a toughness does.
    private const double MostThicknessFactor = 5;

    // The rule that a crack grows by some (ΔK / E)² a cycle holds for materials that are at least this stiff, in MPa.
    private const double LeastStiffModulus = 40_000;

    // Thresholds lie at a K_max / E of up to half of this, in √mm. Near them a rate may be as low as any.
    private const double AboveThresholds = 2.5e-3;
    private const double GreatestPace = 1000;

    // Whatever the threshold is, rates have left it at this many times their least drive.
    private const double WidestThreshold = 2;

    // In mm/s. Sound is this fast in steel, and no crack is faster than sound.
    private const double GreatestSpeed = 6e6;

    /// <exception cref="ArgumentException">The rates are from more sliding than the crack has.</exception>
    public static void RequireUse(RateData data, CrackSite site) => Transfer.RequireModeMix(TestsOf(data), site);

    public static DoubtList OfUse(RateData data, CrackSite site)
    {
        var implausible = data.Levels.Select(level => Implausible(data.Axis, level, site)).OfType<Doubt>();
        return DoubtList
            .None.And(Transfer.ModeMixBound(TestsOf(data), site), implausible.FirstOrDefault())
            .Noting(Transfer.ThicknessNote(TestsOf(data), site, MostThicknessFactor));
    }

    private static (string Name, SourceFacts Facts)[] TestsOf(RateData data) =>
        [.. data.Tests.Select(test => (test.Name, test.Facts))];

    private static Doubt? Implausible(RateAxis axis, RateLevel level, CrackSite site)
    {
        if (axis.IsPerSecond())
        {
            var fastest = Math.Exp(level.Mean.Rates[^1]);
            return fastest > GreatestSpeed
                ? RateDoubt
                    .ImplausibleRates.Raise(Invariant($"Speeds reach {fastest:G3} mm/s, faster than sound."))
                    .WithRisk(Risk.Either)
                : null;
        }

        return axis == RateAxis.IntensityRange && site.Modulus is >= LeastStiffModulus and var modulus
            ? ImplausiblePace(level, modulus)
            : null;
    }

    private static Doubt? ImplausiblePace(RateLevel level, double modulus)
    {
        // Only the part of a cycle that opens the crack drives it.
        double Strain(double logRange) => Math.Exp(logRange) / Math.Max(1, 1 - level.Ratio) / modulus;

        var paces = ValueRange.Of([.. level.Mean.Nodes.Select(node => Math.Exp(node.Rate) / Math.Pow(Strain(node.Drive), 2))]);
        var kind = RateDoubt.ImplausibleRates;
        var leavesThreshold = Strain(level.Range.Max) > AboveThresholds || level.Range.Width > Math.Log(WidestThreshold);
        if (paces.Max < kind.Limit && leavesThreshold)
        {
            return kind.Raise(
                Invariant(
                    $"At R = {level.Ratio:G3} the rates are at most {paces.Max:G2} times (ΔK/E)², where metals have 3 to 30. "
                ) + "If they are in m per cycle, the life is 1,000 times too long."
            );
        }

        if (paces.Min <= GreatestPace)
        {
            return null;
        }

        var finding = Invariant($"At R = {level.Ratio:G3} the rates are at least {paces.Min:G2} times (ΔK/E)²");
        return kind.Raise($"{finding}, where metals have 3 to 30. If ΔK is in MPa√m, the life is far too short.")
            .WithRisk(Risk.Either);
    }
}
