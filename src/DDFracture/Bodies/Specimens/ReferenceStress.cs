namespace DDFracture;

/// <summary>
/// J = A·G by the reference stress σ = P / (limit load per MPa), as in option 2 of R6 and BS 7910: A = r + Lr² / 2r, where
/// r = E·ε / σ on the true curve, and Lr is σ over the proof stress. A short crack adds to that.
/// </summary>
/// <param name="specimen">A specimen with a limit load.</param>
/// <param name="tensile">Its metal.</param>
/// <param name="isThin">Whether it is taken in plane strain, but yields in plane stress.</param>
internal class ReferenceStress(Specimen specimen, TensileData tensile, bool isThin = false) : YieldingBody(specimen, tensile)
{
    /// <summary>A, at a stress.</summary>
    public static double Factor(TensileData tensile, double stress, ShortCrack shortCrack = default)
    {
        var ratio = stress / tensile.Proof;
        var secantRatio = stress == 0 ? 1 : 1 + tensile.Modulus * tensile.Hardening.PlasticStrain(stress) / stress;
        return secantRatio + ratio * ratio / (2 * secantRatio) + shortCrack.At(tensile, stress);
    }

    public override YieldingBody StartingAt(double crack) => new ReferenceStress(Specimen, Tensile, IsThinAt(crack));

    public override double LimitLoad(double crack)
    {
        var stated = Specimen.Traits.LimitLoad!(Guard.Between(crack, Specimen.MinCrack, Specimen.PathEnd));
        return isThin ? stated * Specimen.Traits.PlaneStressShare!(crack) : stated;
    }

    public override double J(double crack, double load) =>
        Specimen.EnergyReleaseRate(load, crack) * Factor(Tensile, load / LimitLoad(crack), ShortCrackAt(crack));

    public override double Load(double crack, double j)
    {
        var (linear, limit, shortCrack) = (Specimen.CriticalLoad(crack, j), LimitLoad(crack), ShortCrackAt(crack));
        double LinearLoadOf(double load) => load * Math.Sqrt(Factor(Tensile, load / limit, shortCrack));

        return double.IsFinite(linear)
            ? Math.Min(linear, Rising.Inverse(LinearLoadOf, linear, guess: Math.Min(linear, limit * Tensile.Proof)))
            : linear;
    }

    /// <summary>With a user's limit load the section is not known. Any short crack is much like one in a wide panel.</summary>
    protected ShortCrack ShortCrackAt(double crack) =>
        ShortCrack.Of(
            Specimen.Traits.Section ?? Section.Middle,
            crack / Specimen.Length,
            Specimen.Traits.IsPlaneStrain && !isThin
        );
}
