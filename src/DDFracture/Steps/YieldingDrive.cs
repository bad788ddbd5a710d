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

    public TensileData Tensile => Body.Tensile;

    public override bool HasDisplacements => IsCapOnly || Body.HasOpenings;

    public override YieldingBody Plasticity => Body;

    public override bool IsJ => !IsCapOnly;

    public override DrivingForce Unyielded => Elastic;

    public override DoubtList Doubts => DoubtList.Of(Tensile).And(Tensile.OtherModulus(Elastic.Specimen.Modulus));

    public static YieldingDrive Of(LinearDrive elastic, TensileData tensile, IProgress<double>? progress)
    {
        var traits = elastic.Specimen.Traits;
        if (traits.Yielding is { } solve)
        {
            return new(elastic, solve(tensile, progress));
        }

        return traits.LimitLoad is { } limitLoad
            ? new(elastic, new ReferenceStress(elastic.Specimen, tensile, limitLoad))
            : throw new ArgumentException(
                "This specimen has no limit load, so it cannot take tensile data. Handbook specimens and drawn isotropic parts "
                    + "have one. Give your own with WithLimitLoad.",
                nameof(tensile)
            );
    }

    public override double At(Control control, double level, double crack)
    {
        if (IsCapOnly)
        {
            return Elastic.At(control, level, crack);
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
            return Elastic.Critical(control, crack, resistance);
        }

        return control == Control.Force ? Body.Load(crack, resistance) : Displacement(crack, resistance);
    }

    public override double Load(double displacement, double crack) =>
        IsCapOnly ? Elastic.Load(displacement, crack) : Body.Load(crack, At(Control.Displacement, displacement, crack));

    public override double Opening(double displacement, double load, double crack) =>
        displacement - Elastic.MachineCompliance * load;

    public override double GaugeOpening(double load, double crack) =>
        IsCapOnly ? Elastic.GaugeOpening(load, crack) : Body.Openings(crack, Body.J(crack, load)).Gauge;

    public override DrivingForce On(LinearDrive elastic, double initialCrack) =>
        elastic.Specimen == Elastic.Specimen
            ? this with
            {
                Elastic = elastic,
            }
            : elastic.WithOwnLoads(initialCrack).With(Tensile, progress: null);

    public override DrivingForce With(TensileData tensile, IProgress<double>? progress) => Of(Elastic, tensile, progress);

    public override DrivingForce With(ConstantLoad added, double initialCrack) => throw NotTogether();

    public override DrivingForce ForCracks(bool areEquivalent) => this with { IsCapOnly = areEquivalent };

    public override double Usable(double crack, double resistance) =>
        IsCapOnly
            ? Math.Min(resistance, Elastic.At(Control.Force, CollapseLoad(crack), crack))
            : Body.JUpTo(crack, CollapseLoad(crack), resistance);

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

    private double AtYield(double crack) => Elastic.At(Control.Force, Body.YieldLoad(crack), crack);

    private double Displacement(double crack, double j) =>
        Body.Openings(crack, j).LoadLine + Elastic.MachineCompliance * Body.Load(crack, j);
}
