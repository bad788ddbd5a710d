namespace DDFracture;

/// <summary>The through crack of a setup, whether its K comes from a handbook, a table or a mesh.</summary>
/// <param name="setup">The setup.</param>
/// <param name="control">What its load is.</param>
/// <param name="scale">The force, or the displacement, for one unit of that load.</param>
/// <param name="isIntensity">Whether its drive is K, as against √G.</param>
/// <param name="leastLoad">The least of its loads, in that unit.</param>
internal sealed class ThroughModel(Setup setup, Control control, double scale, bool isIntensity, double leastLoad) : CrackModel
{
    // A reversed load opens a tip once K_I passes this share of the K that it gives forwards.
    private const double OpenShare = 0.005;

    // Backward sliding under this share of K adds nothing, and may be a mesh's noise.
    private const double SlidingShare = 0.03;

    public Setup Setup => setup;

    public override bool HasConstantLoad => setup.Drive.Constant is not null;

    public CrackSize SizeOf(double crack) => new(setup.Specimen.Thickness, crack);

    public override CrackSite SiteUpTo(CrackSize reached) => CrackSite.Of(setup, reached.Length);

    public override TipDrive[] Tips(CrackSize size) => [Tip(size.Length)];

    public override double? SectionProof(CrackSize size, ValueRange loads) =>
        setup.Drive.Plasticity is null && setup.Specimen.Traits.SectionLoad is { } limitLoad
            ? loads.Max * UnitForce(size.Length) / limitLoad(size.Length)
            : null;

    public TipDrive Tip(double crack) => Linear(crack) with { Touching = Touching(crack), Backwards = Backwards(crack) };

    /// <summary>What a constant K has across the cycling one is added to it, which is on the safe side.</summary>
    private static double Along(Intensities unit, Intensities own) => (unit.Dot(own) + Math.Abs(unit.Cross(own))) / unit.Size;

    private TipDrive Linear(double crack)
    {
        var specimen = setup.Specimen;
        var force = UnitForce(crack);
        if (setup.Drive.Constant is not { } stays)
        {
            return new(Math.Sqrt((isIntensity ? specimen.IntensityModulus : 1) * specimen.LinearRate(force, crack)), Constant: 0);
        }

        var unit = ConstantLoad.Unit(specimen, crack);
        var held = control == Control.Displacement ? setup.Drive.Unyielded.Load(displacement: 0, crack) : 0;
        var constant = Along(unit, stays.At(crack)) + held * unit.Size;
        var toDrive = isIntensity ? 1 : 1 / Math.Sqrt(specimen.IntensityModulus);
        return new(toDrive * force * unit.Size, toDrive * constant);
    }

    /// <summary>The drive against the load, where the contact of the faces bends it; null where it is straight.</summary>
    private Func<double, double>? Touching(double crack)
    {
        var (specimen, stays) = (setup.Specimen, setup.Drive.Constant);
        var lift = stays?.LiftAt(crack);
        if (lift is null && specimen.Traits.Reversed is null)
        {
            return null;
        }

        var forceOf = Forces(crack);
        var reopened = forceOf(leastLoad) < 0 ? Reopened(crack) : null;
        if (lift is null && reopened?.Invoke(forceOf(leastLoad)) is null)
        {
            return null;
        }

        var (unit, own) = (ConstantLoad.Unit(specimen, crack), stays?.At(crack) ?? default);
        var toDrive = isIntensity ? 1 : Math.Sqrt(specimen.LinearRate(1, crack)) / unit.Size;
        return load =>
        {
            var force = forceOf(load);
            var forwards = force * unit.Size + Along(unit, own + (lift?.Invoke(force).Tip ?? default));
            return toDrive * ((force < 0 ? reopened?.Invoke(force) : null) ?? forwards);
        };
    }

    /// <summary>A shut crack still slides, and friction is not credited.</summary>
    private Func<double, double>? Backwards(double crack)
    {
        var (specimen, stays) = (setup.Specimen, setup.Drive.Constant);
        var mayReverse = leastLoad < 0 || stays is not null;
        var mix = mayReverse ? specimen.Traits.ModeMix?.Invoke(crack) ?? 0 : 0;
        if (Math.Sqrt(mix) <= SlidingShare)
        {
            return null;
        }

        // The constant load counts as the force that slides the crack as much.
        var held = stays is null ? 0 : stays.At(crack).Sliding / ConstantLoad.Unit(specimen, crack).Sliding;
        var ofUnitForce = Math.Sqrt(mix * (isIntensity ? specimen.IntensityModulus : 1) * specimen.LinearRate(1, crack));
        var forceOf = Forces(crack);
        return forceOf(leastLoad) + held < 0 ? load => -(forceOf(load) + held) * ofUnitForce : null;
    }

    /// <summary>K under a negative force, if the tip is open under it, as when the mouth shuts and props it.</summary>
    private Func<double, double?>? Reopened(double crack)
    {
        var specimen = setup.Specimen;
        if (specimen.Traits.Reversed?.Invoke(crack) is not { } reversed)
        {
            return null;
        }

        // A shut crack is stiffer, so the same displacement takes more force.
        var machine = setup.MachineCompliance;
        var gain = control == Control.Force ? 1 : (specimen.Compliance(crack) + machine) / (reversed.Compliance + machine);
        var given = (setup.Drive.Constant?.At(crack) ?? default) + -1 * (specimen.Traits.Constant?.At(crack) ?? default);
        var least = OpenShare * ConstantLoad.Unit(specimen, crack).Size;
        return force => reversed.Under(-gain * force) is var tip && tip.Opening > -force * least ? (tip + given).Size : null;
    }

    /// <summary>The force against the load.</summary>
    private Func<double, double> Forces(double crack)
    {
        var ofDisplacement = control == Control.Displacement ? setup.Drive.Unyielded.LoadAt(crack) : null;
        return load => ofDisplacement?.Invoke(scale * load) ?? scale * load;
    }

    private double UnitForce(double crack) => control == Control.Displacement ? setup.Elastic.Load(scale, crack) : scale;
}
