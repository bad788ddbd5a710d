namespace DDFracture;

/// <summary>How far a metal has yielded as its crack fails, and what follows from that for any kind of crack.</summary>
/// <param name="Tensile">The metal.</param>
/// <param name="Ratio">Lr, the load over the one at which the part yields through.</param>
internal sealed record YieldLevel(TensileData Tensile, double Ratio)
{
    private const double RoundOff = 1e-6;

    // A load that stops at a plateau is the yield load to within this share.
    private const double AtYield = 1e-3;

    // No curve raises a load notably that is within this share of collapse.
    private const double NearCollapse = 0.01;

    public bool Collapses => Ratio * Tensile.Proof >= (1 - RoundOff) * Tensile.Flow;

    /// <summary>What governs.</summary>
    /// <param name="place">Finds where it collapses, to follow "collapse".</param>
    public Sentence Summary(Func<string> place)
    {
        var governs = Collapses ? $"collapse {place()}" : "tearing";
        var collapse = new Sentence(governs, new Fact("is_collapse", "Collapse governs", Collapses));
        var ratio = new Fact("yield_ratio", "Load over the one that yields the part through", Ratio);
        return $"{collapse} governs, at {ratio:F2} times the load that yields the part through";
    }

    /// <summary>
    /// The mark of a load that rests on a curve that stands in for the metal's. Below the yield load there is none: a round knee
    /// can lie under that curve, so "at least" would not be true.
    /// </summary>
    public Doubt? Bound()
    {
        var isNearCollapse = Ratio * Tensile.Proof > (1 - NearCollapse) * Tensile.Flow;
        return Tensile.Gap is { } gap && Ratio >= 1 - AtYield && (gap.LowersCollapse || !isNearCollapse) ? gap.Bound : null;
    }
}
