namespace DDFracture;

/// <summary>The through crack of a setup, whether its K comes from a handbook, a table or a mesh.</summary>
/// <param name="setup">The setup.</param>
/// <param name="control">What its load is.</param>
/// <param name="scale">The force, or the displacement, for one unit of that load.</param>
/// <param name="isIntensity">Whether its drive is K, as against √G.</param>
internal sealed class ThroughModel(Setup setup, Control control, double scale, bool isIntensity) : CrackModel
{
    public override bool HasConstantLoad => setup.Drive.Constant is not null;

    public CrackSize SizeOf(double crack) => new(setup.Specimen.Thickness, crack);

    public override CrackSite SiteUpTo(CrackSize reached) => CrackSite.Of(setup, reached.Length);

    public override TipDrive[] Tips(CrackSize size) => [Tip(size.Length)];

    public override double? SectionProof(CrackSize size, ValueRange loads) =>
        setup.Drive.Plasticity is null && setup.Specimen.Traits.SectionLoad is { } limitLoad
            ? loads.Max * UnitForce(size.Length) / limitLoad(size.Length)
            : null;

    /// <summary>What a constant K has across the cycling one is added to it, which is on the safe side.</summary>
    public TipDrive Tip(double crack)
    {
        var specimen = setup.Specimen;
        var force = UnitForce(crack);
        if (setup.Drive.Constant is not { } stays)
        {
            var drive = isIntensity ? specimen.StressIntensity(force, crack) : Math.Sqrt(specimen.LinearRate(force, crack));
            return new(drive, Constant: 0);
        }

        var (unit, own) = (ConstantLoad.Unit(specimen, crack), stays.At(crack));
        var held = control == Control.Displacement ? setup.Drive.Unyielded.Load(displacement: 0, crack) : 0;
        var constant = (unit.Dot(own) + Math.Abs(unit.Cross(own))) / unit.Size + held * unit.Size;
        var toDrive = isIntensity ? 1 : 1 / Math.Sqrt(specimen.IntensityModulus);
        return new(toDrive * force * unit.Size, toDrive * constant);
    }

    private double UnitForce(double crack) => control == Control.Displacement ? setup.Elastic.Load(scale, crack) : scale;
}
