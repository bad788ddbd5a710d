namespace DDFracture;

/// <summary>The reference stress beside a constant K, which adds to J as a residual stress does, and not to collapse.</summary>
internal sealed class ReferenceStressWithConstant(
    Specimen specimen,
    TensileData tensile,
    Func<double, double> limitLoad,
    ConstantLoad constant
) : ReferenceStress(specimen, tensile, limitLoad)
{
    public override double J(double crack, double load) =>
        Math.Pow(Tip(crack).At(load / YieldLoad(crack)), 2) / Specimen.IntensityModulus;

    public override double Load(double crack, double j) =>
        YieldLoad(crack) * Tip(crack).CriticalRatio(Math.Sqrt(Specimen.IntensityModulus * j));

    private YieldingTip Tip(double crack) =>
        new(Tensile, Specimen.StressIntensity(YieldLoad(crack), crack), constant.At(crack).Opening, 2 * Math.PI * crack);
}
