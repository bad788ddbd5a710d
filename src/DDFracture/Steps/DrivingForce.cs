namespace DDFracture;

/// <summary>What is prescribed, while the other follows from the crack.</summary>
internal enum Control
{
    /// <summary>The load, in N.</summary>
    Force,

    /// <summary>The machine's displacement, in mm.</summary>
    Displacement,
}

/// <summary>
/// How hard a load or a displacement drives a crack, and which one makes that reach a resistance. Strength, first arrest and the
/// end of a life ask only this, and know no formula. They rely on the drive rising with the level, but not on its being zero
/// without load, nor on its going as the square.
/// </summary>
internal abstract record DrivingForce
{
    /// <summary>G, in N/mm, under a load or a displacement.</summary>
    public abstract double At(Control control, double level, double crack);

    /// <summary>The load or the displacement at which G reaches a resistance in N/mm.</summary>
    public abstract double Critical(Control control, double crack, double resistance);

    /// <summary>The load under a machine displacement.</summary>
    public abstract double Load(double displacement, double crack);

    /// <summary>The same for any number of displacements at one crack.</summary>
    public virtual Func<double, double> LoadAt(double crack) => displacement => Load(displacement, crack);

    /// <summary>The specimen's share of a machine displacement, under its load.</summary>
    public abstract double Opening(double displacement, double load, double crack);

    public abstract double GaugeOpening(double load, double crack);

    /// <summary>The same kind of drive, for another specimen or machine.</summary>
    public abstract DrivingForce On(LinearDrive elastic, double initialCrack);

    /// <summary>The same drive in a metal that yields.</summary>
    public abstract DrivingForce With(TensileData tensile, IProgress<double>? progress);

    /// <summary>The same drive with one more load that stays.</summary>
    public abstract DrivingForce With(ConstantLoad added, double initialCrack);

    /// <summary>The drive as it goes with data whose cracks are, or are not, equivalent ones, and whose J holds so far.</summary>
    public virtual DrivingForce ForCracks(bool areEquivalent, JValidity? validity) => this;

    /// <summary>The drive of a crack that starts at some length.</summary>
    public virtual DrivingForce StartingAt(double crack) => this;

    /// <summary>How much of its data holds; null if there is no limit.</summary>
    public virtual ValidRange? ValidRange => null;

    /// <summary>All that stays beside the growing load; null if nothing does.</summary>
    public virtual ConstantLoad? Constant => null;

    /// <summary>How the body yields; null without tensile data.</summary>
    public virtual YieldingBody? Plasticity => null;

    /// <summary>Whether the drive is J, as against G.</summary>
    public virtual bool IsJ => false;

    /// <summary>Whether the drive goes as the square of the level.</summary>
    public bool IsLinear => Constant is null && Plasticity is null;

    /// <summary>The load that no resistance can raise; infinite if nothing yields.</summary>
    public double CollapseLoad(double crack) => Plasticity?.CollapseLoad(crack) ?? double.PositiveInfinity;

    /// <summary>The load that it takes to open the crack; zero if it is open.</summary>
    public virtual double OpeningLoad(double crack) => 0;

    /// <summary>Whether it knows displacements, or only loads.</summary>
    public virtual bool HasDisplacements => true;

    /// <summary>The drive if nothing yielded. It is cheap along the whole path, and dips wherever this one does.</summary>
    public virtual DrivingForce Unyielded => this;

    /// <summary>Reasons to distrust any prediction by it.</summary>
    public virtual DoubtList Doubts => DoubtList.None;

    /// <summary>
    /// As much of a resistance as counts. A crack in a ligament that collapses meets no more than the drive there.
    /// </summary>
    public virtual double Usable(double crack, double resistance) => resistance;

    /// <summary>The level that a crack with some resistance bears, whether it then tears or the ligament collapses.</summary>
    public virtual double Carried(Control control, double crack, double resistance) =>
        Critical(control, crack, Usable(crack, resistance));

    /// <summary>A chance to work ahead for some cracks, up to a resistance. It changes no result.</summary>
    public virtual void Prepare(ValueRange cracks, double resistance) { }

    /// <summary>Throws if the way back from a state is not the way that led to it.</summary>
    public virtual void RequireReversible(State state) { }
}

/// <summary>
/// A linear elastic specimen in series with its machine. The paper's solvers search its unit functions directly.
/// </summary>
internal sealed record LinearDrive(Specimen Specimen, double MachineCompliance) : DrivingForce
{
    public override bool HasDisplacements => Specimen.Traits.HasCompliance;

    public override double At(Control control, double level, double crack) =>
        control == Control.Force ? Specimen.LinearRate(level, crack) : level * level * UnitReleaseRate(crack);

    public override double Critical(Control control, double crack, double resistance) =>
        control == Control.Force ? Specimen.LinearLoad(crack, resistance) : Math.Sqrt(resistance / UnitReleaseRate(crack));

    public override double Load(double displacement, double crack) => displacement / TotalCompliance(crack);

    public override double Opening(double displacement, double load, double crack) => Specimen.Compliance(crack) * load;

    public override double GaugeOpening(double load, double crack) => load * Specimen.GaugeCompliance(crack);

    public override DrivingForce On(LinearDrive elastic, double initialCrack) => elastic.WithOwnLoads(initialCrack);

    public override DrivingForce With(TensileData tensile, IProgress<double>? progress) =>
        YieldingDrive.Of(this, offset: null, tensile, progress);

    public override DrivingForce With(ConstantLoad added, double initialCrack) => new OffsetDrive(this, initialCrack, added);

    /// <summary>The drive with any constant load that is in the specimen itself.</summary>
    public DrivingForce WithOwnLoads(double initialCrack) =>
        Specimen.Traits.Constant is null ? this : new OffsetDrive(this, initialCrack, given: null);

    /// <summary>e(a), in E = Δ_T²·e(a).</summary>
    public double UnitEnergy(double crack) => 0.5 / TotalCompliance(crack);

    /// <summary>g(a), in G = Δ_T²·g(a).</summary>
    public double UnitReleaseRate(double crack)
    {
        var compliance = TotalCompliance(crack);
        return Specimen.ComplianceSlope(crack) / (2 * Specimen.Width * compliance * compliance);
    }

    private double TotalCompliance(double crack) => Specimen.Compliance(crack) + MachineCompliance;
}
