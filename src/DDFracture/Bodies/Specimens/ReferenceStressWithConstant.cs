namespace DDFracture;

/// <summary>The reference stress beside a constant K, which adds to J as a residual stress does, and not to collapse.</summary>
/// <param name="specimen">A specimen with a limit load.</param>
/// <param name="tensile">Its metal.</param>
/// <param name="constant">The K that stays.</param>
/// <param name="start">Where the crack started; null if each crack counts as a fresh one.</param>
/// <param name="isThin">Whether it is taken in plane strain, but yields in plane stress.</param>
internal sealed class ReferenceStressWithConstant(
    Specimen specimen,
    TensileData tensile,
    ConstantLoad constant,
    double? start = null,
    bool isThin = false
) : ReferenceStress(specimen, tensile, isThin)
{
    public override YieldingBody StartingAt(double crack) =>
        new ReferenceStressWithConstant(Specimen, Tensile, constant, crack, IsThinAt(crack));

    public override double J(double crack, double load) =>
        Math.Pow(Tip(crack).At(load / YieldLoad(crack)), 2) / Specimen.IntensityModulus;

    public override double Load(double crack, double j) =>
        YieldLoad(crack) * Tip(crack).CriticalRatio(Math.Sqrt(Specimen.IntensityModulus * j));

    /// <summary>
    /// By the formulas, plasticity adds less to a constant K the longer the crack is. A crack would then gain load by growing
    /// through a level toughness, so its plastic zone, its χ and its shortness count no less than they did at its start.
    /// </summary>
    private YieldingTip Tip(double crack)
    {
        var first = Math.Min(crack, start ?? crack);
        var zoneLength = 2 * Math.PI * first;
        YieldingTip At(double length) =>
            new(Tensile, Specimen.StressIntensity(YieldLoad(length), length), constant.At(length).Opening, zoneLength);

        var tip = At(crack);
        return tip with { Chi = Math.Max(tip.Chi, At(first).Chi), ShortCrack = ShortCrackAt(crack).AtLeast(ShortCrackAt(first)) };
    }
}
