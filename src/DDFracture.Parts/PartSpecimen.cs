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
    private readonly CrackLine line;
    private readonly Func<Part, PartSpecimen> solveAgain;
    private readonly PathFork? fork;

    /// <param name="part">The part.</param>
    /// <param name="line">The crack's line.</param>
    /// <param name="swept">The solutions along that line.</param>
    /// <param name="source">The part or its route, for their doubts.</param>
    /// <param name="solveAgain">Makes a specimen in the same way, from the part with a shorter crack.</param>
    internal PartSpecimen(Part part, CrackLine line, SweptLine swept, IDoubted source, Func<Part, PartSpecimen> solveAgain)
        : base(part.Model.Halves * part.Plan.Thickness, swept.Line.Length)
    {
        Part = part;
        Error = swept.Error;
        curves = swept.Curves;
        resolution = swept.Resolution;
        this.line = line;
        this.solveAgain = solveAgain;
        var throughHoles = new Lazy<double>(() => NetSection.ThroughHoles(part.Model));
        double LeastSection(double crack) => Math.Min(throughHoles.Value, NetSection.LimitLoad(part.Model, Line.UpTo(crack)));

        Stated = new()
        {
            HasBackFace = true,
            CrackFronts = part.Model.Halves,
            IsPlaneStrain = part.Plan.Material.IsPlaneStrain,
            Constant = part.Plan.Residual is null ? null : Residual,
            Reversed = crack => swept.Reversed[Array.IndexOf(curves, CurveAt(crack))].Value.At(crack),
            UnitIntensities = UnitAt,
            Yielding = part.Plan.Material.IsIsotropic ? Yielding : null,
            NetSection = part.Plan.Material.IsIsotropic ? LeastSection : null,
            DrawnCrack = DrawnCrack,
            LoadMeaning = part.Model.OnlyPressure is { } pressure
                ? Invariant($"the load is a pressure: each N stands for {pressure:G6} MPa")
                : null,
            Doubts = DoubtList.Of(source, part.Model.Doubts, swept.Doubts),
        };
    }

    /// <summary>The worst of a specimen and of those on other paths that its crack may take.</summary>
    internal PartSpecimen(PartSpecimen own, PartSpecimen[] others)
        : this(own, new PathFork([own, .. others])) => Error = others.Append(own).Max(each => each.Error);

    private PartSpecimen(PartSpecimen own, PathFork fork)
        : base(own.Width, fork.Length)
    {
        (Part, curves, resolution, line, solveAgain) = (own.Part, own.curves, own.resolution, own.line, own.solveAgain);
        this.fork = fork;
        Stated = own.Traits with
        {
            UnitIntensities = UnitAt,
            Reversed = crack => fork.AtWorst(crack, (path, along) => path.Traits.Reversed!(along)),
            NetSection = fork.NetSection,
            Yielding = (tensile, progress) => fork.Yielding(this, tensile, progress),
        };
    }

    /// <summary>The part.</summary>
    public Part Part { get; }

    /// <summary>The estimated relative error of C and G, from a finer solution and from how well the two agree.</summary>
    public double Error { get; }

    /// <inheritdoc/>
    public override double MinCrack => curves[0].Start;

    /// <inheritdoc/>
    public override double MaxCrack => fork?.MaxCrack ?? curves[^1].End;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Kinks =>
        [.. curves.Skip(1).Select(curve => curve.Start).Where(kink => kink < MaxCrack)];

    /// <inheritdoc/>
    public override double Modulus => Part.Plan.Material.Modulus;

    /// <inheritdoc/>
    public override double IntensityModulus => Part.Plan.Material.IntensityModulus;

    /// <inheritdoc/>
    public override bool HasGauge => true;

    internal Contour Line => line.Whole;

    private string Ending =>
        Invariant($"At {line.Known.Length:G4} mm the crack reaches {line.Ending}.")
        + (line is { Loop: > 0, Stop: null } ? " That counts as failure: no new crack from there is modelled." : "");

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
            fork is null ? Ending : Invariant($"At {Length:G4} mm the shortest of its paths ends.")
        );

    internal override Specimen StartingFrom(double crack)
    {
        // Round-off must not leave the new tip ahead of the crack that is asked for.
        const double JustShort = 1 - 1e-10;
        return crack > 0 && crack < MinCrack && crack < Part.InitialCrack
            ? solveAgain(Part.WithOnlyCrack(Line.At(0), Line.At(JustShort * crack)))
            : this;
    }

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
    protected override double ComplianceAt(double crack) => fork?.Compliance(crack) ?? CurveAt(crack).Compliance(crack);

    /// <inheritdoc/>
    protected override double ComplianceSlopeAt(double crack) =>
        fork?.AtWorst(crack, (path, own) => path.ComplianceSlope(own)) ?? CurveAt(crack).Slope(crack);

    /// <inheritdoc/>
    protected override double ModeMixAt(double crack) =>
        fork?.AtWorst(crack, (path, own) => path.ModeMix(own)) ?? CurveAt(crack).ModeMix(crack);

    /// <inheritdoc/>
    protected override double GaugeComplianceAt(double crack) =>
        CurveAt(crack).Gauge(crack) * (fork is null ? 1 : fork.Compliance(crack) / CurveAt(crack).Compliance(crack));

    private Intensities UnitAt(double crack)
    {
        var (opening, sliding) = CurveAt(crack).Intensity(crack);
        return fork?.AtWorst(crack, (path, own) => path.UnitAt(own)) ?? new(opening, sliding);
    }

    private Intensities ConstantAt(double load, double crack) => Traits.Constant?.Beside(load, crack) ?? default;

    private YieldingPart Yielding(TensileData tensile, IProgress<double>? progress)
    {
        double[] solved = [.. curves.SelectMany(curve => curve.Samples).Select(sample => sample.Crack)];
        return new(this, Part.Model, Line, solved, tensile, progress);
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
