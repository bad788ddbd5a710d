namespace DDFracture;

/// <summary>
/// Resistance data as a flaw's front meets them. It starts to tear at the K of their first point, unless that is no onset. Data
/// by crack length belong to places, so their least resistance stands for all.
/// </summary>
internal sealed class FlawToughness
{
    // That of metals. The front of a flaw is in plane strain, so its J is K²(1 − ν²) / E.
    private const double Poisson = 0.3;

    // A metal's tip blunts before it tears. J_Ic lies at this growth in mm beyond the blunting, so the J here is below it.
    private const double BluntedGrowth = 0.2;

    // A blunting line rises by twice the flow stress. Half of that, for the softest structural metal, is this share of E′.
    private const double LeastBluntingSlope = 5e-4;

    // Growth by this share of its depth changes a flaw's K by about 1 %.
    private const double SlightGrowth = 0.02;

    private readonly Flaw flaw;
    private readonly double? statedModulus;
    private readonly double onsetGrowth;

    /// <exception cref="ArgumentException">There is no modulus, or the data do not hold for the flaw.</exception>
    public FlawToughness(Flaw flaw, ResistanceData data)
        : this(flaw, data, ResistanceCurve.ForAnySize(data, CrackSite.Of(flaw, ModulusOf(flaw, data)))) { }

    private FlawToughness(Flaw flaw, ResistanceData data, ResistanceCurve curve)
    {
        (this.flaw, Data, Curve) = (flaw, data, curve);
        statedModulus = flaw.Modulus ?? data.SharedFacts.IntensityModulus;
        Modulus = ModulusOf(flaw, data);
        flaw.Tensile?.RequireModulus(Modulus);
        (Onset, onsetGrowth) = data.Axis == CrackAxis.Length ? (curve.Points.Resistances.Min(), 0) : OnsetOf(curve.Ahead(0)[0]);
    }

    /// <summary>The data as they were given.</summary>
    public ResistanceData Data { get; }

    /// <summary>E′ on the flaw's front.</summary>
    public double Modulus { get; }

    /// <summary>E′ for the through crack that it becomes, which is in plane stress unless a modulus says otherwise.</summary>
    public double ThroughModulus => statedModulus ?? flaw.Tensile!.Modulus;

    /// <summary>The resistance at which the front starts to tear.</summary>
    public double Onset { get; }

    /// <summary>The same as K.</summary>
    public double Value => Math.Sqrt(Modulus * Onset);

    public Fact Fact => new("toughness_MPa_sqrt_m", "Toughness", Value / Units.MPaSqrtM, "MPa√m");

    public IEnumerable<Fact> Inputs => [Fact, Data.Input];

    public int TestCount => Curve.Data.Sources.Count;

    /// <summary>That of each test. Where the front may tear, one that ends early is carried on beside the others.</summary>
    public IEnumerable<FlawToughness> OfTests =>
        (flaw.Tensile is not null && CanTear && Curve.HasScatter ? Curve.OfTests : Curve.OfTestsAlone).Select(On);

    /// <summary>The resistance against the growth of a front that yields, in each way that the data can be read.</summary>
    public IReadOnlyList<CurveAhead> Ahead =>
        CanTear ? Curve.Ahead(crack: 0) : [new(new([0], [Onset], Energies: null, Sources: null), origin: 0, noise: null)];

    /// <summary>What was assumed for a flaw that yields.</summary>
    public IEnumerable<string> Notes =>
        new[]
        {
            statedModulus is null ? Invariant($"J became K in plane strain, with a Poisson's ratio of {Poisson}.") : null,
            flaw.Tensile is not null && !CanTear
                ? "No tearing of the flaw is credited, since the data are by crack length or have equivalent cracks."
                : null,
        }.OfType<string>();

    /// <summary>Those of the data, whatever they decide.</summary>
    public DoubtList Doubts => DoubtList.Of(Curve.Data);

    /// <summary>The marks of a result that goes by <see cref="Value"/>, if that is only a bound.</summary>
    public IEnumerable<Doubt> OnsetBounds =>
        onsetGrowth > 0
            ?
            [
                ResultDoubt.Bound(
                    "Data",
                    "The data start late, from zero or on the blunting line, so their first point is no toughness. "
                        + Invariant($"{Onset:G3} N/mm stands in, which they bear out by {onsetGrowth:G2} mm of growth."),
                    new("Give the toughness at the onset of tearing.", InScript: "Use ResistanceData.FromToughness.")
                ),
            ]
            : Bounds(Value, other => other.Value);

    public ResistanceCurve Curve { get; }

    /// <summary>The growth of an equivalent crack is mostly its plastic zone, which a flaw's front does not share.</summary>
    private bool CanTear => Data.Axis == CrackAxis.Extension && !Curve.HasEquivalentCracks;

    /// <summary>The marks of a load that the front bears after any tearing, if that is only a bound.</summary>
    /// <param name="load">The load.</param>
    /// <param name="loadBy">Works it out again for another toughness.</param>
    public IEnumerable<Doubt> TearingBounds(double load, Func<FlawToughness, double> loadBy) =>
        CanTear ? Bounds(load, loadBy) : OnsetBounds;

    public FlawToughness On(ResistanceCurve other) => new(flaw, Data, other);

    private static double ModulusOf(Flaw flaw, ResistanceData data) =>
        Guard.NotNull(flaw).Modulus
        ?? Guard.NotNull(data).SharedFacts.IntensityModulus
        ?? flaw.Tensile?.Modulus / (1 - Poisson * Poisson)
        ?? throw new ArgumentException(
            "The resistance data are G, and the flaw has no modulus to make them K. Give it one with WithModulus.",
            nameof(data)
        );

    private IEnumerable<Doubt> Bounds(double value, Func<FlawToughness, double> resultBy) =>
        Curve.Bounds(crack: 0, value, other => resultBy(On(other)));

    /// <summary>
    /// The first point, unless the resistance at least doubles during the blunting of a metal, or over a growth too slight to
    /// matter. Then it is the resistance there. Late data do not show whether it doubled, so they get half of that.
    /// </summary>
    private (double Resistance, double Growth) OnsetOf(CurveAhead ahead)
    {
        var share = ahead.FirstMeasured is null ? 1 : 0.5;
        var (first, blunted) = (ahead.Points.Resistances[0], ahead.At(BluntedGrowth));
        if (first <= blunted / 2 && share * (blunted - first) / BluntedGrowth >= LeastBluntingSlope * Modulus)
        {
            return (share * blunted, BluntedGrowth);
        }

        var slight = Math.Min(BluntedGrowth, SlightGrowth * flaw.Depth);
        return first <= ahead.At(slight) / 2 ? (share * ahead.At(slight), slight) : (first, 0);
    }
}
