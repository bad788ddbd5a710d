namespace DDFracture;

/// <summary>A flaw in its wall, whose depth and length grow each by itself.</summary>
/// <param name="flaw">The flaw.</param>
/// <param name="modulus">Its E′.</param>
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

    public override double? SectionProof(CrackSize size, ValueRange loads) => flaw.ReferenceStress(size, loads);

    public override Setup? Next(CrackSize end) =>
        flaw is { Shares.Bending: 0, Residual: null } && flaw.Formula.Through(modulus) is { } panel && end.Length < panel.PathEnd
            ? new(panel, end.Length)
            : null;
}
