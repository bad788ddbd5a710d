namespace DDFracture;

/// <summary>
/// J = A·G by the reference stress σ = P / (limit load per MPa), as in option 2 of R6 and BS 7910: A = r + Lr² / 2r, where
/// r = E·ε / σ on the true curve, and Lr is σ over the proof stress.
/// </summary>
internal class ReferenceStress(Specimen specimen, TensileData tensile, Func<double, double> limitLoad)
    : YieldingBody(specimen, tensile)
{
    // Below this share of the yield load, plasticity changes too little for the method's own error to matter.
    private const double NotableRatio = 0.5;

    /// <summary>A, at a stress.</summary>
    public static double Factor(TensileData tensile, double stress)
    {
        var ratio = stress / tensile.Proof;
        var secantRatio = stress == 0 ? 1 : 1 + tensile.Modulus * tensile.Hardening.PlasticStrain(stress) / stress;
        return secantRatio + ratio * ratio / (2 * secantRatio);
    }

    public override double LimitLoad(double crack) => limitLoad(Guard.Between(crack, Specimen.MinCrack, Specimen.PathEnd));

    public override double J(double crack, double load) =>
        Specimen.EnergyReleaseRate(load, crack) * Factor(Tensile, load / LimitLoad(crack));

    public override double Load(double crack, double j)
    {
        var (linear, limit) = (Specimen.CriticalLoad(crack, j), LimitLoad(crack));
        double LinearLoadOf(double load) => load * Math.Sqrt(Factor(Tensile, load / limit));

        return double.IsFinite(linear)
            ? Math.Min(linear, Rising.Inverse(LinearLoadOf, linear, guess: Math.Min(linear, limit * Tensile.Proof)))
            : linear;
    }

    public override IEnumerable<Doubt?> DoubtsAbout(double initialCrack, double crack, double yieldRatio, bool collapses)
    {
        var share = initialCrack / Specimen.Length;
        var hasOneEdgeCrack = Specimen.Traits is { GrossArea: not null, CrackFronts: 1 };
        if (share < (hasOneEdgeCrack ? 0.5 : MetalDoubt.ShortCrack.Limit) && yieldRatio > NotableRatio)
        {
            yield return MetalDoubt.ShortCrack.Raise(
                Invariant($"The crack is only {share:P0} of the section, and the load is {yieldRatio:F2} of the yield load. ")
                    + "For so short a crack the reference stress can give a load that is 5 to 18 % too high."
            );
        }
    }
}
