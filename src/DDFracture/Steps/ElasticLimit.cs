namespace DDFracture;

/// <summary>
/// The one rule for when a result needs tensile data. A linear answer for a metal that yields can be several times too high, and
/// nothing else tells a mild steel from a hard one.
/// </summary>
/// <param name="Modulus">That of the body; null if it has no isotropic one, or none is known.</param>
/// <param name="HasTensile">Whether the body has tensile data.</param>
/// <param name="IsElastic">Whether it was declared not to yield.</param>
/// <param name="Owner">What takes either, as a script would name it.</param>
internal sealed record ElasticLimit(double? Modulus, bool HasTensile, bool IsElastic, string Owner)
{
    private const double MetalModulus = 40_000;

    // Common metals yield from the first of these stresses on, in MPa, and their ligament collapses from the second. Growth goes
    // by the linear K until then, so a life has the higher limit.
    private const double CommonProof = 200;
    private const double CommonFlow = 240;

    // No structural metal has a proof stress above this share of its modulus.
    private const double StrongestShare = 0.0125;

    public static ElasticLimit Of(Setup setup) =>
        new(
            setup.Specimen.Traits is { HasBackFace: true, IntensityModulus: not null } traits ? traits.Modulus : null,
            setup.Drive.Plasticity is not null,
            setup.IsElastic,
            "setup"
        );

    public static ElasticLimit Of(Flaw flaw, double? modulus) => new(modulus, flaw.Tensile is not null, flaw.IsElastic, "flaw");

    /// <summary>The share of a linear failure load that is carried before a common metal yields; at most 1.</summary>
    public double SafeShare(Func<double?> sectionStress) => Applies ? Math.Min(1, CommonProof / sectionStress() ?? 1) : 1;

    /// <param name="load">The failure load, in words.</param>
    /// <param name="sectionStress">The proof stress at which it yields the section through; null if that is not known.</param>
    /// <param name="leastProof">The one that a linear answer needs.</param>
    public void RequireOfStrength(string load, Func<double?> sectionStress, Func<double> leastProof)
    {
        if (!Applies)
        {
            return;
        }

        var section = sectionStress();
        if (section > CommonProof)
        {
            throw Refusal(Invariant($"A linear failure {load} puts {section:F0} MPa on the net section, ")
                + Invariant($"and common metals yield from {CommonProof} MPa on."));
        }

        if (section is null && leastProof() is var needed && needed > StrongestShare * Modulus)
        {
            throw Refusal(Invariant($"A linear failure {load} needs a proof stress of {needed:F0} MPa, which no metal has."));
        }
    }

    /// <param name="sectionStress">The greatest in all but the last 5 % of a life; null if that is not known.</param>
    public void RequireOfLife(Func<double?> sectionStress)
    {
        if (Applies && sectionStress() is > CommonFlow and var section)
        {
            throw Refusal(Invariant($"The net section reaches {section:F0} MPa with over 5 % of the life still to come, ")
                + Invariant($"and common metals collapse from {CommonFlow} MPa on."));
        }
    }

    private bool Applies => !HasTensile && !IsElastic && Modulus > MetalModulus;

    private ArgumentException Refusal(string finding) =>
        new(
            $"{finding} Give the metal's strengths, "
                + $"as in {Owner}.WithTensile(TensileData.FromStrengths(proof, ultimate, modulus)), "
                + $"or use {Owner}.AsElastic() if it does not yield.",
            Owner
        );
}
