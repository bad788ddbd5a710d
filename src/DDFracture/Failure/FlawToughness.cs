namespace DDFracture;

/// <summary>
/// Resistance data as a flaw's front meets them. It starts to tear at the K of their first point. Data by crack length belong to
/// places, so their least resistance stands for all.
/// </summary>
internal sealed class FlawToughness
{
    // That of metals. The front of a flaw is in plane strain, so its J is K²(1 − ν²) / E.
    private const double Poisson = 0.3;

    private readonly FirstArrestSolver solver;
    private readonly Flaw flaw;
    private readonly double? statedModulus;

    public FlawToughness(Flaw flaw, ResistanceData data)
    {
        this.flaw = flaw;
        solver = new(Guard.NotNull(data), window: null);
        statedModulus = Guard.NotNull(flaw).Modulus ?? data.SharedFacts.IntensityModulus;
        Modulus = statedModulus
            ?? flaw.Tensile?.Modulus / (1 - Poisson * Poisson)
            ?? throw new ArgumentException(
                "The resistance data are G, and the flaw has no modulus to make them K. Give it one with WithModulus.",
                nameof(data)
            );
        flaw.Tensile?.RequireModulus(Modulus);
        Value = Of(solver.Smoothed.Columns);
    }

    public ResistanceData Data => solver.Data;

    /// <summary>E′ on the flaw's front.</summary>
    public double Modulus { get; }

    /// <summary>E′ for the through crack that it becomes, which is in plane stress unless a modulus says otherwise.</summary>
    public double ThroughModulus => statedModulus ?? flaw.Tensile!.Modulus;

    public double Value { get; }

    public Fact Fact => new("toughness_MPa_sqrt_m", "Toughness", Value / Units.MPaSqrtM, "MPa√m");

    public IEnumerable<Fact> Inputs => [Fact, Data.Input];

    public IEnumerable<double> OfTests => solver.Curves.Select(Of);

    /// <summary>The resistance against the growth of a front that yields.</summary>
    public ResistanceCurve Curve => CanTear ? new(solver) : CurveOf(solver.Smoothed.Columns);

    /// <summary>The same for each test. One that ends early is carried on beside the others, as for a through crack.</summary>
    public IEnumerable<ResistanceCurve> CurvesOfTests =>
        CanTear && Replicates.Align(solver.Curves) is [var tests]
            ? tests.Votes.Select(votes => CurveOf(new(tests.Cracks, votes, Energies: null, Sources: null)))
            : solver.Curves.Select(CurveOf);

    /// <summary>What was assumed for a flaw that yields.</summary>
    public IEnumerable<string> Notes =>
        new[]
        {
            statedModulus is null ? Invariant($"J became K in plane strain, with a Poisson's ratio of {Poisson}.") : null,
            flaw.Tensile is not null && !CanTear
                ? "No tearing of the flaw is credited, since the data are by crack length or have equivalent cracks."
                : null,
        }.OfType<string>();

    public DoubtList Doubts
    {
        get
        {
            var late = Data.Axis == CrackAxis.Length ? null : DataCoverage.LateOnset(Data, tip: 0);
            var transfer = new Transfer(Data.Tests, CrackSite.Of(flaw, Modulus));
            var thinner = transfer.OtherThickness(DataDoubt.OtherThickness.Limit) is { Risk: Risk.Unsafe } doubt ? doubt : null;
            return DoubtList.Of(Data).And(late, thinner, transfer.OtherModeMix(), transfer.OtherModulus());
        }
    }

    /// <summary>The growth of an equivalent crack is mostly its plastic zone, which a flaw's front does not share.</summary>
    private bool CanTear => Data.Axis == CrackAxis.Extension && !solver.HasEquivalentCracks;

    private double AtOnset(PointColumns curve) => Data.Axis == CrackAxis.Length ? curve.Resistances.Min() : curve.Resistances[0];

    private double Of(PointColumns curve) => Math.Sqrt(Modulus * AtOnset(curve));

    private ResistanceCurve CurveOf(PointColumns curve) =>
        new(solver.On(CanTear ? curve : new([0], [AtOnset(curve)], Energies: null, Sources: null)));
}
