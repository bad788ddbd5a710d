namespace DDFracture;

/// <summary>
/// The K at which a flaw's front starts to tear: that of the data's first point. Stable tearing of a curved front is not
/// credited. Data by crack length belong to places, so their least resistance stands for all.
/// </summary>
internal sealed class FlawToughness
{
    private readonly FirstArrestSolver solver;
    private readonly Flaw flaw;

    public FlawToughness(Flaw flaw, ResistanceData data)
    {
        this.flaw = flaw;
        solver = new(Guard.NotNull(data), window: null);
        Modulus = Guard.NotNull(flaw).Modulus
            ?? data.SharedFacts.IntensityModulus
            ?? throw new ArgumentException(
                "The resistance data are G, and the flaw has no modulus to make them K. Give it one with WithModulus.",
                nameof(data)
            );
        Value = Of(solver.Smoothed.Columns);
    }

    public double Modulus { get; }

    public double Value { get; }

    public Fact Fact => new("toughness_MPa_sqrt_m", "Toughness", Value / Units.MPaSqrtM, "MPa√m");

    public IEnumerable<Fact> Inputs => [Fact, solver.Data.Input];

    public IEnumerable<double> OfTests => solver.Curves.Select(Of);

    public DoubtList Doubts
    {
        get
        {
            var late = solver.Data.Axis == CrackAxis.Length ? null : DataCoverage.LateOnset(solver.Data, tip: 0);
            var transfer = new Transfer(solver.Data.Tests, CrackSite.Of(flaw, Modulus));
            var thinner = transfer.OtherThickness(DataDoubt.OtherThickness.Limit) is { Risk: Risk.Unsafe } doubt ? doubt : null;
            return DoubtList.Of(solver.Data).And(late, thinner, transfer.OtherModeMix(), transfer.OtherModulus());
        }
    }

    private double Of(PointColumns curve) =>
        Math.Sqrt(Modulus * (solver.Data.Axis == CrackAxis.Length ? curve.Resistances.Min() : curve.Resistances[0]));
}
