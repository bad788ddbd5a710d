namespace DDFracture;

/// <summary>J in a body that yields, with the collapse load as a cap on what any resistance can give.</summary>
/// <param name="Elastic">The same body without plasticity, in its machine.</param>
/// <param name="Body">Its plasticity.</param>
internal sealed record YieldingDrive(LinearDrive Elastic, YieldingBody Body) : DrivingForce
{
    // A state has yielded once its J is this far above the G of its load.
    private const double NotableYield = 0.02;

    /// <summary>Equivalent cracks hold the plastic zone already, so their data go with G, and get only the cap.</summary>
    public bool IsCapOnly { get; init; }

    /// <summary>The same body with its constant load, and without plasticity; null if it has no such load.</summary>
    public OffsetDrive? Offset { get; private init; }

    /// <summary>Where the crack starts, which decides whether the body is thin, and how far J holds.</summary>
    private double Start { get; init; }

    private JValidity? Validity { get; init; }

    private ValidRange? Range { get; init; }

    public override ValidRange? ValidRange => Range;

    public TensileData Tensile => Body.Tensile;

    public override bool HasDisplacements => IsCapOnly ? Elastic.HasDisplacements : Body.HasOpenings;

    public override YieldingBody Plasticity => Body;

    public override bool IsJ => !IsCapOnly;

    public override ConstantLoad? Constant => Offset?.Constant;

    public override DrivingForce Unyielded => (DrivingForce?)Offset ?? Elastic;

    public override DoubtList Doubts => Tensile.InputDoubts.Noting(Body.ThicknessNote(Start));

    public static YieldingDrive Of(LinearDrive elastic, OffsetDrive? offset, TensileData tensile, IProgress<double>? progress)
    {
        var (specimen, traits) = (elastic.Specimen, elastic.Specimen.Traits);
        if (offset is not null && (traits.Yielding is not null || traits.UnitIntensities is not null || MaySlide(specimen)))
        {
            throw new ArgumentException(
                "In a drawn part, or a crack that slides, a constant load cannot be combined with plasticity. Add it to the "
                    + "growing load instead, as a stress of its own."
            );
        }

        if (traits is { Yielding: null, LimitLoad: null })
        {
            throw new ArgumentException(
                "This specimen has no limit load, so it cannot take tensile data. Handbook specimens and drawn isotropic parts "
                    + "have one. Give your own with WithLimitLoad.",
                nameof(tensile)
            );
        }

        var metal = tensile.InBodyOf(specimen.Modulus);
        if (traits.Yielding is { } solve)
        {
            return new(elastic, solve(metal, progress));
        }

        return offset is null
            ? new(elastic, new ReferenceStress(specimen, metal))
            : new(elastic, new ReferenceStressWithConstant(specimen, metal, offset.Constant)) { Offset = offset };
    }

    public override double At(Control control, double level, double crack)
    {
        if (IsCapOnly)
        {
            return Unyielded.At(control, level, crack);
        }

        return control == Control.Force
            ? Body.J(crack, level)
            : Rising.Inverse(
                j => Displacement(crack, j),
                level,
                guess: Math.Min(Elastic.At(control, level, crack), AtYield(crack))
            );
    }

    public override double Critical(Control control, double crack, double resistance)
    {
        if (IsCapOnly)
        {
            return Unyielded.Critical(control, crack, resistance);
        }

        return control == Control.Force ? Body.Load(crack, resistance) : Displacement(crack, resistance);
    }

    public override double Load(double displacement, double crack) =>
        IsCapOnly ? Unyielded.Load(displacement, crack) : Body.Load(crack, At(Control.Displacement, displacement, crack));

    public override double Opening(double displacement, double load, double crack) =>
        displacement - Elastic.MachineCompliance * load;

    public override double GaugeOpening(double load, double crack) =>
        IsCapOnly ? Unyielded.GaugeOpening(load, crack) : Body.Openings(crack, Body.J(crack, load)).Gauge;

    public override DrivingForce On(LinearDrive elastic, double initialCrack)
    {
        var moved =
            elastic.Specimen == Elastic.Specimen
                ? this with
                {
                    Elastic = elastic,
                    Offset = Offset is null ? null : new(elastic, initialCrack, Offset.Given),
                }
                : Unyielded.On(elastic, initialCrack).With(Tensile, progress: null);
        return moved.StartingAt(initialCrack);
    }

    public override DrivingForce With(TensileData tensile, IProgress<double>? progress) => Unyielded.With(tensile, progress);

    public override DrivingForce With(ConstantLoad added, double initialCrack) =>
        Unyielded.With(added, initialCrack).With(Tensile, progress: null).StartingAt(initialCrack);

    public override DrivingForce StartingAt(double crack) =>
        this with
        {
            Start = crack,
            Body = Body.StartingAt(crack),
            Range = Validity?.For(Tensile, crack, ligament: Elastic.Specimen.Length - crack),
        };

    public override DrivingForce ForCracks(bool areEquivalent, JValidity? validity) =>
        (this with { IsCapOnly = areEquivalent, Validity = validity }).StartingAt(Start);

    public override double Usable(double crack, double resistance) =>
        IsCapOnly
            ? Math.Min(resistance, Unyielded.At(Control.Force, CollapseLoad(crack), crack))
            : Body.JUpTo(crack, CollapseLoad(crack), Valid(resistance));

    /// <summary>Beside a constant load J can dip as the load rises, so its value at collapse is no cap. The load is.</summary>
    public override double Carried(Control control, double crack, double resistance) =>
        Offset is not null && control == Control.Force
            ? Math.Min(Critical(control, crack, Valid(resistance)), CollapseLoad(crack))
            : base.Carried(control, crack, resistance);

    public override void Prepare(ValueRange cracks, double resistance) => Body.Prepare(cracks, IsCapOnly ? 0 : resistance);

    public override void RequireReversible(State state)
    {
        if (state.EnergyReleaseRate > (1 + NotableYield) * Elastic.At(Control.Force, state.Load, state.Crack))
        {
            throw new InvalidOperationException(
                Invariant(
                    $"The loading goes back from {state.MachineDisplacement:G5} mm, where the part has yielded. Plasticity "
                ) + "is worked out only for a load that rises, so give a loading that never unloads."
            );
        }
    }

    private static bool MaySlide(Specimen specimen) =>
        specimen.Traits.Constant is not null || specimen.ModeMix(0.5 * (specimen.MinCrack + specimen.PathEnd)) > 0;

    private double Valid(double resistance) => Math.Min(resistance, Range?.MostJ ?? resistance);

    private double AtYield(double crack) => Elastic.At(Control.Force, Body.YieldLoad(crack), crack);

    private double Displacement(double crack, double j) =>
        Body.Openings(crack, j).LoadLine + Elastic.MachineCompliance * Body.Load(crack, j);
}
