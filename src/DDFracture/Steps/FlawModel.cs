namespace DDFracture;

/// <summary>A flaw in its wall, whose depth and length grow each by itself.</summary>
/// <param name="flaw">The flaw.</param>
/// <param name="modulus">The E′ of its wall.</param>
internal sealed class FlawModel(Flaw flaw, double modulus) : CrackModel
{
    public Flaw Flaw => flaw;

    public override bool HasConstantLoad => flaw.Residual is not null;

    public override CrackSite SiteUpTo(CrackSize reached) => CrackSite.Of(flaw, modulus);

    public override TipDrive[] Tips(CrackSize size)
    {
        var front = flaw.FrontAt(size);
        return [front.Deepest, front.Surface];
    }

    public override double? SectionProof(CrackSize size, ValueRange loads) =>
        flaw.Tensile is null ? flaw.SectionProof(size, loads.Max) : null;

    public override Setup? Next(CrackSize end)
    {
        if (flaw.Shares.Bending != 0 || flaw.Formula.Through(modulus) is not { } panel || end.Length >= panel.PathEnd)
        {
            return null;
        }

        // A straight front meets every stress in the wall, so the greatest stands for all. Compression is not credited.
        var setup = new Setup(panel, end.Length);
        if (flaw.Residual?.Points.Max(point => point.Stress) is > 0 and var greatest)
        {
            var force = greatest * panel.Traits.GrossArea!.Value;
            setup = setup.WithConstantIntensity(crack => panel.StressIntensity(force, crack));
        }

        return flaw.Tensile is { } tensile ? setup.WithTensile(tensile)
            : flaw.IsElastic ? setup.AsElastic()
            : setup;
    }
}
