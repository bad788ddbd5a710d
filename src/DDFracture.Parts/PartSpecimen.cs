namespace DDFracture.Parts;

/// <summary>
/// A part with its crack on a known line, as a specimen for any solver. Its opening is the displacement that the loads work on,
/// its length that of the line up to the boundary, and its width that of all its crack fronts. Immutable, and compared by
/// reference.
/// </summary>
public sealed class PartSpecimen : Specimen
{
    private readonly CrackCurve[] curves;
    private readonly Resolution resolution;
    private readonly int endLoop;

    /// <param name="part">The part.</param>
    /// <param name="endLoop">The boundary at which the crack's line ends.</param>
    /// <param name="swept">The solutions along that line.</param>
    /// <param name="source">The part or its route, for their doubts.</param>
    internal PartSpecimen(Part part, int endLoop, SweptLine swept, IDoubted source)
        : base(part.Model.Halves * part.Plan.Thickness, swept.Line.Length)
    {
        Part = part;
        Line = swept.Line;
        Error = swept.Error;
        curves = swept.Curves;
        resolution = swept.Resolution;
        this.endLoop = endLoop;
        Stated = new()
        {
            HasBackFace = true,
            CrackFronts = part.Model.Halves,
            IsPlaneStrain = part.Plan.Material.IsPlaneStrain,
            Constant = part.Plan.Residual is null ? null : Residual,
            Reversed = crack => swept.Reversed[Array.IndexOf(curves, CurveAt(crack))].Value.At(crack),
            UnitIntensities = UnitAt,
            Yielding = part.Plan.Material.IsIsotropic ? Yielding : null,
            DrawnCrack = DrawnCrack,
            LoadMeaning = part.Model.OnlyPressure is { } pressure
                ? Invariant($"the load is a pressure: each N stands for {pressure:G6} MPa")
                : null,
            Doubts = DoubtList
                .Of(source, part.Model.Doubts, swept.Doubts)
                .And(part.Plan.Residual?.Uncovered(part.InitialCrack, reached: part.InitialCrack)),
            PathDoubts = DoubtList.None.And(WouldTurn()),
        };
    }

    /// <summary>The part.</summary>
    public Part Part { get; }

    /// <summary>The estimated relative error of C and G, from a finer solution and from how well the two agree.</summary>
    public double Error { get; }

    /// <inheritdoc/>
    public override double MinCrack => curves[0].Start;

    /// <inheritdoc/>
    public override double MaxCrack => curves[^1].End;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Kinks => [.. curves.Skip(1).Select(curve => curve.Start)];

    /// <inheritdoc/>
    public override double Modulus => Part.Plan.Material.Modulus;

    /// <inheritdoc/>
    public override double IntensityModulus => Part.Plan.Material.IntensityModulus;

    /// <inheritdoc/>
    public override bool HasGauge => true;

    internal Contour Line { get; }

    private ConstantLoad Residual =>
        new(crack => CurveAt(crack).Constant(crack)) { LiftAt = crack => CurveAt(crack).Lift(crack) };

    private double DrawnCrack => Math.Max(Part.InitialCrack, MinCrack);

    /// <summary>K_I, in MPa·√mm, under a load in N, at a crack length in mm. Any residual stress counts in it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range, or the load is negative.</exception>
    public double OpeningIntensity(double load, double crack) =>
        Guard.NotNegative(load) * UnitAt(crack).Opening + ConstantAt(load, crack).Opening;

    /// <summary>K_II, in MPa·√mm; positive if the face on the left, seen from the mouth, slides towards the tip.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range, or the load is negative.</exception>
    public double SlidingIntensity(double load, double crack) =>
        Guard.NotNegative(load) * UnitAt(crack).Sliding + ConstantAt(load, crack).Sliding;

    /// <summary>The specimen with the part's own crack, in a machine of a compliance in mm/N.</summary>
    public Setup ToSetup(double machineCompliance = 0) => new(this, DrawnCrack, machineCompliance);

    /// <summary>The range, the error that was reached, where the line ends, and any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            Invariant($"Part: cracks of {MinCrack:G4} to {MaxCrack:G4} mm, ")
                + Invariant($"solved at {curves.Sum(curve => curve.Samples.Length)} lengths; C and G within {Error:P2}"),
            Invariant($"At {Length:G4} mm the crack reaches {CrackRoute.Describe(Line, endLoop)}.")
                + (endLoop > 0 ? " That counts as failure: no new crack from there is modelled." : "")
        );

    /// <summary>For a picture of the stress, which a profile along one line does not give.</summary>
    internal PartSolution FieldAt(double crack) =>
        Part.Plan.Residual is null
            ? SolveAt(crack).Solution
            : throw new InvalidOperationException(
                "A residual stress is known only along the crack's line, so the part's stress cannot be drawn. Draw it without."
            );

    internal CrackSolution SolveAt(double crack) =>
        new(Part.Model, Line.UpTo(Guard.Between(crack, MinCrack, MaxCrack)), resolution);

    /// <inheritdoc/>
    protected override double ComplianceAt(double crack) => CurveAt(crack).Compliance(crack);

    /// <inheritdoc/>
    protected override double ComplianceSlopeAt(double crack) => CurveAt(crack).Slope(crack);

    /// <inheritdoc/>
    protected override double ModeMixAt(double crack) => CurveAt(crack).ModeMix(crack);

    /// <inheritdoc/>
    protected override double GaugeComplianceAt(double crack) => CurveAt(crack).Gauge(crack);

    private Intensities UnitAt(double crack) =>
        CurveAt(crack).Intensity(crack) is var (opening, sliding) ? new(opening, sliding) : default;

    private Intensities ConstantAt(double load, double crack) => Traits.Constant?.Beside(load, crack) ?? default;

    private YieldingPart Yielding(TensileData tensile, IProgress<double>? progress)
    {
        double[] solved = [.. curves.SelectMany(curve => curve.Samples).Select(sample => sample.Crack)];
        return new(this, Part.Model, Line, solved, tensile, progress);
    }

    private Doubt? WouldTurn()
    {
        var isTakenStraight = Line.Sides.Length == Part.Model.Crack.Sides.Length;
        var mix = ModeMix(Math.Min(DrawnCrack, MaxCrack));
        return isTakenStraight && Part.Plan.Material.IsIsotropic && mix > SpecimenDoubt.CrackWouldTurn.Limit
            ? SpecimenDoubt.CrackWouldTurn.Raise(
                Invariant($"The crack is taken straight on, but at a mode mix of {mix:F2} it would turn, ")
                    + "and then grow sooner and faster."
            )
            : null;
    }

    private CrackCurve CurveAt(double crack)
    {
        var index = curves.Length - 1;
        Guard.Between(crack, MinCrack, MaxCrack);
        while (curves[index].Start > crack)
        {
            index--;
        }

        return curves[index];
    }
}
