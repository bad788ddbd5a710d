namespace DDFracture.Parts.Tests;

/// <summary>Any body with a crack, by its public calls alone, so that a rule is written once for all kinds.</summary>
internal abstract record Cracked
{
    public abstract double Thickness { get; }

    public abstract double CollapseLoad { get; }

    /// <summary>That of the rates which it can use.</summary>
    public virtual RateAxis Axis => RateAxis.IntensityRange;

    public abstract (double Load, IResult Result) StrengthBy(ResistanceData data);

    /// <summary>Under cycles from zero to a load. Without resistance data it ends after a tenth more of crack.</summary>
    public abstract CrackLife LifeBy(RateData rates, double load, ResistanceData? resistance = null);

    public abstract Cracked AtEndOf(CrackLife life);

    public abstract Cracked With(TensileData tensile);

    /// <summary>With a load that stays, and drives the crack as much as this load does.</summary>
    public abstract Cracked WithConstant(double load);
}

internal sealed record CrackedSetup(Setup Setup) : Cracked
{
    public CrackedSetup(Specimen specimen, double crack = 20)
        : this(new Setup(specimen, crack)) { }

    public override double Thickness => Setup.Specimen.Thickness;

    public override double CollapseLoad => Setup.CollapseLoad(Setup.InitialCrack);

    public override RateAxis Axis => double.IsNaN(Setup.Specimen.IntensityModulus) ? RateAxis.MaxReleaseRate : base.Axis;

    public override (double Load, IResult Result) StrengthBy(ResistanceData data)
    {
        var strength = Strength.Of(Setup.AsElastic(), data);
        return (strength.FirstInstabilityLoad, strength);
    }

    public override CrackLife LifeBy(RateData rates, double load, ResistanceData? resistance = null) =>
        Life.Of(
            Setup.AsElastic(),
            rates,
            Cycling.Force(load, ratio: 0),
            resistance is null ? 1.1 * Setup.InitialCrack : null,
            resistance
        );

    public override Cracked AtEndOf(CrackLife life) => new CrackedSetup(Setup.WithInitialCrack(((Life)life).Crack));

    public override Cracked With(TensileData tensile) => new CrackedSetup(Setup.WithTensile(tensile));

    public override Cracked WithConstant(double load) =>
        new CrackedSetup(Setup.WithConstantIntensity(crack => Setup.Specimen.StressIntensity(load, crack)));
}

internal sealed record CrackedFlaw(Flaw Flaw) : Cracked
{
    public override double Thickness => Flaw.Formula.Thickness;

    public override double CollapseLoad => Flaw.CollapseLoad();

    public override (double Load, IResult Result) StrengthBy(ResistanceData data)
    {
        var strength = FlawStrength.Of(Flaw.AsElastic(), data);
        return (strength.Stress, strength);
    }

    public override CrackLife LifeBy(RateData rates, double load, ResistanceData? resistance = null) =>
        FlawLife.Of(Flaw.AsElastic(), rates, Cycling.Stress(load, 0), resistance is null ? 1.1 * Flaw.Depth : null, resistance);

    public override Cracked AtEndOf(CrackLife life) =>
        new CrackedFlaw(Flaw.WithSize(((FlawLife)life).Depth, ((FlawLife)life).SurfaceLength));

    public override Cracked With(TensileData tensile) => new CrackedFlaw(Flaw.WithTensile(tensile));

    public override Cracked WithConstant(double load) => new CrackedFlaw(Flaw.WithResidualStress([0, Thickness], [load, load]));
}
