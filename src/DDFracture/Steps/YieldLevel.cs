namespace DDFracture;

/// <summary>How far a metal has yielded as its crack fails, and what follows from that for any kind of crack.</summary>
/// <param name="Tensile">The metal.</param>
/// <param name="Ratio">Lr, the load over the one at which the part yields through.</param>
internal sealed record YieldLevel(TensileData Tensile, double Ratio)
{
    // J holds up to this share of a size times the flow stress.
    private const double ValidShare = 0.1;
    private const double RoundOff = 1e-6;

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

    public Doubt? Plateau()
    {
        var cause = Tensile.HasCurve
            ? "The curve has a yield plateau"
            : "Two strengths do not tell whether this steel has a yield plateau";
        return Tensile.MayHavePlateau && Ratio > MetalDoubt.YieldPlateau.Limit
            ? MetalDoubt.YieldPlateau.Raise(
                Invariant($"{cause}, and the load is {Ratio:F2} of the yield load. ")
                    + "With a plateau, the part may fail near that load."
            )
            : null;
    }

    /// <param name="test">What the resistance was measured on.</param>
    /// <param name="ownLigament">That of the part.</param>
    /// <param name="growth">How far the crack has torn.</param>
    /// <param name="j">Its J there.</param>
    public Doubt? BeyondValidity(SourceFacts test, double ownLigament, double growth, double j)
    {
        var ligament = Math.Min(ownLigament, test.Ligament ?? double.PositiveInfinity);
        var mostGrowth = MetalDoubt.BeyondJValidity.Limit * ligament;
        var mostJ = ValidShare * Math.Min(ligament, test.Thickness ?? double.PositiveInfinity) * Tensile.Flow;
        return growth > mostGrowth || j > mostJ
            ? MetalDoubt.BeyondJValidity.Raise(
                Invariant($"The greatest load rests on a J of {j:G4} N/mm after {growth:G3} mm of growth, but at these sizes J ")
                    + Invariant($"holds only to {mostJ:G4} N/mm and {mostGrowth:G3} mm.")
            )
            : null;
    }
}
