using MathNet.Numerics.Integration;

namespace DDFracture;

/// <summary>
/// A linear specimen with a constant load beside the growing one. As the crack grows, that load opens the specimen by itself: by
/// reciprocity, Δ₀ = (2b / E′)·∫ k·K₀ da, where k is the K of a unit load. Faces that touch add an opening of their own,
/// which depends on the load. Displacements count from the initial crack without load.
/// </summary>
internal sealed record OffsetDrive : DrivingForce
{
    private const int Cells = 256;
    private const int QuadratureOrder = 3;

    private readonly LinearDrive elastic;
    private readonly Lazy<(double[] Cracks, double[] Openings)> drift;
    private readonly Lazy<double> firstLift;

    /// <param name="elastic">The specimen in its machine.</param>
    /// <param name="initialCrack">The crack at which the machine is zeroed.</param>
    /// <param name="given">The setup's own constant load, beside any that is in the specimen.</param>
    public OffsetDrive(LinearDrive elastic, double initialCrack, ConstantLoad? given)
    {
        this.elastic = elastic;
        Given = given;
        Constant = given?.And(Specimen.Traits.Constant) ?? Specimen.Traits.Constant!;
        drift = new(() => Tabulate(initialCrack));
        firstLift = new(() => Constant.LiftAt(initialCrack)?.Invoke(0).Opening ?? 0);
        if (Specimen.Traits.IntensityModulus is null)
        {
            throw new ArgumentException("This specimen has no isotropic modulus, so a constant K cannot be added to its G.");
        }
    }

    public ConstantLoad? Given { get; }

    public override ConstantLoad Constant { get; }

    public override bool HasDisplacements => elastic.HasDisplacements;

    private Specimen Specimen => elastic.Specimen;

    public bool Equals(OffsetDrive? other) => other is not null && (elastic, Given) == (other.elastic, other.Given);

    public override int GetHashCode() => elastic.GetHashCode();

    public override double At(Control control, double level, double crack) =>
        Constant.Rate(Specimen, control == Control.Force ? level : Load(level, crack), crack);

    public override double Critical(Control control, double crack, double resistance)
    {
        var load = Constant.CriticalLoad(Specimen, crack, resistance);
        if (control == Control.Force)
        {
            return Math.Max(0, load);
        }

        var lifted = Constant.LiftAt(crack)?.Invoke(load).Opening ?? 0;
        return Math.Max(0, Drift(crack) + lifted + load / elastic.Load(displacement: 1, crack));
    }

    public override double Load(double displacement, double crack) => LoadAt(crack)(displacement);

    public override Func<double, double> LoadAt(double crack)
    {
        var (drifted, stiffness) = (Drift(crack), elastic.Load(displacement: 1, crack));
        if (Constant.LiftAt(crack) is not { } lift)
        {
            return displacement => stiffness * (displacement - drifted);
        }

        // Below zero the lift stays as it is there.
        var atRest = lift(0).Opening;
        double Moved(double load) => load / stiffness + lift(load).Opening - atRest;
        return displacement =>
        {
            var beyond = displacement - drifted - atRest;
            return beyond > 0 ? Rising.Inverse(Moved, beyond, guess: stiffness * beyond) : stiffness * beyond;
        };
    }

    public override double Opening(double displacement, double load, double crack) =>
        displacement - elastic.MachineCompliance * load;

    public override double GaugeOpening(double load, double crack) =>
        throw new InvalidOperationException("A constant load moves the gauge by an amount that is not known. Use the opening.");

    public override DrivingForce On(LinearDrive other, double initialCrack) =>
        Given is null ? other.WithOwnLoads(initialCrack) : new OffsetDrive(other, initialCrack, Given);

    public override DrivingForce With(TensileData tensile, IProgress<double>? progress) =>
        YieldingDrive.Of(elastic, this, tensile, progress);

    public override DrivingForce With(ConstantLoad added, double initialCrack) =>
        new OffsetDrive(elastic, initialCrack, added.And(Given));

    public override double OpeningLoad(double crack) =>
        Constant.Beside(load: 0, crack).Opening is < 0 and var shut ? -shut / ConstantLoad.Unit(Specimen, crack).Opening : 0;

    private double Drift(double crack)
    {
        var (cracks, openings) = drift.Value;
        var cell = Math.Max(0, Bisect.FirstAbove(cracks, crack) - 1);
        return openings[cell] + Gained(cracks[cell], crack) - firstLift.Value;
    }

    private (double[] Cracks, double[] Openings) Tabulate(double initialCrack)
    {
        var cracks = CrackGrid.Graded(Specimen, initialCrack, Specimen.PathEnd, Cells);
        var openings = new double[cracks.Length];
        for (var i = 1; i < cracks.Length; i++)
        {
            openings[i] = openings[i - 1] + Gained(cracks[i - 1], cracks[i]);
        }

        return (cracks, openings);
    }

    private double Gained(double from, double to)
    {
        double Slope(double crack) =>
            2 * Specimen.Width * ConstantLoad.Unit(Specimen, crack).Dot(Constant.At(crack)) / Specimen.IntensityModulus;

        return from == to ? 0 : GaussLegendreRule.Integrate(Slope, from, to, QuadratureOrder);
    }
}
