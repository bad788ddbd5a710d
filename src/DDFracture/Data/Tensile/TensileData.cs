namespace DDFracture;

/// <summary>
/// How a metal yields, from a tensile test. No law is fitted: predictions go straight between its points. Give it to
/// <see cref="Setup.WithTensile"/>. Immutable, and compared by reference.
/// </summary>
public sealed class TensileData : IDoubted
{
    /// <summary>The note of a body that has none by its user's word.</summary>
    internal const string NoneNeeded = "The material was declared not to yield.";

    // Only steels have a plateau, and only those up to about this proof stress.
    private const double SteelModulus = 180_000;
    private const double PlateauProof = 1000;

    // Up to this ratio of the two strengths, real curves lie above the one that stands in for them past yield.
    private const double MostCautiousRatio = 1.5;

    // The moduli of one alloy differ by less than the first share, and beyond the factor they are of two metals.
    private const double SameModulus = 0.15;
    private const double MostModulusFactor = 1.3;

    private readonly Content content;

    private TensileData(Content content) => this.content = content;

    /// <summary>E, in MPa.</summary>
    public double Modulus => content.Modulus;

    /// <summary>The 0.2 % proof stress, in MPa.</summary>
    public double Proof => content.Curve.Proof;

    /// <summary>The ultimate strength, in MPa: the highest engineering stress.</summary>
    public double Ultimate => content.Curve.Ultimate;

    /// <summary>The flow stress, in MPa: the mean of the two strengths, at which a section is taken to collapse.</summary>
    public double Flow => 0.5 * (Proof + Ultimate);

    /// <summary>Whether there is a measured curve, as against two strengths.</summary>
    public bool HasCurve => Points.Count > 0;

    /// <summary>Reasons to distrust the data, and the mark of an ultimate strength that is only a lower bound.</summary>
    public IReadOnlyList<Doubt> Doubts => Gap is { LowersCollapse: true } ? OwnDoubts.And(Gap.Bound) : InputDoubts;

    /// <summary>What every result from them carries. One that goes past yield adds the mark of a bound itself.</summary>
    internal DoubtList InputDoubts => OwnDoubts.Noting(HasCurve ? Gap?.Finding : null);

    /// <summary>What they leave open, if a lower curve stands in for it.</summary>
    internal TensileGap? Gap => content.Gap;

    private DoubtList OwnDoubts => content.Doubts.And(Plausibility.OfModulus(Modulus, "The tensile data have"));

    internal IReadOnlyList<Fact> Inputs =>
        [new("proof_stress_MPa", "Proof stress", Proof, "MPa"), new("ultimate_MPa", "Ultimate strength", Ultimate, "MPa")];

    internal Hardening Hardening => content.Curve.Hardening;

    /// <summary>The engineering curve as it was understood; empty for two strengths.</summary>
    internal IReadOnlyList<(double Strain, double Stress)> Points => content.Curve.Points;

    /// <summary>
    /// A tensile curve as it was recorded. Slack at its start, unloadings and all after the highest stress are left out. A curve
    /// that still rises at its end is read as true stress, which is the lower reading; see <see cref="AsEngineering"/>.
    /// </summary>
    /// <param name="strains">Engineering strains, as fractions, in the order measured.</param>
    /// <param name="stresses">Engineering stresses, in MPa.</param>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <exception cref="ArgumentException">
    /// The columns do not pair up, the curve has no 0.2 % proof stress, or its slope or its strengths do not fit the modulus.
    /// </exception>
    public static TensileData FromPoints(IEnumerable<double> strains, IEnumerable<double> stresses, double modulus)
    {
        var given = Guard.AllFinite(strains);
        var count = Guard.AtLeast(given.Length, 2, "The number of strains");
        var measured = Guard.SameLength(Guard.AllFinite(stresses), nameof(stresses), count, nameof(strains));
        var strays = TensileStrays.In(given, measured, Guard.Positive(modulus));
        var kept = Enumerable.Range(0, count).Except(strays).ToList();
        var record = new TensileRecord(kept.Column(row => given[row]), kept.Column(row => measured[row]), modulus);
        var leftOut = strays is [var first, ..]
            ? Invariant($"Left out {strays.Count} stray row(s), the first with {measured[first]:G4} MPa at {given[first]:P2}.")
            : null;
        var stillRises = TensileCurve.StillRises(record);
        var curve = stillRises ? TensileCurve.OfTrue(record, modulus) : TensileCurve.OfEngineering(record);
        TensileUnits.RequirePossible(curve.Proof, curve.Ultimate, modulus, nameof(stresses));

        var soft = record.IsSoft ? TensileGap.SoftSlope(record.Slope, modulus) : null;
        return new(
            new(modulus, curve)
            {
                Ambiguous = stillRises ? record : null,
                Gap = stillRises ? TensileGap.MayBeTrue(record.Stresses[^1], curve.Ultimate) : soft,
                Doubts = DoubtList.None.Noting(leftOut, stillRises ? soft?.Finding : null),
            }
        );
    }

    /// <summary>
    /// Two strengths, as on a certificate. The cautious curve of option 1 of BS 7910 stands in between them, with a yield
    /// plateau for a steel; see <see cref="WithoutPlateau"/>.
    /// </summary>
    /// <param name="proof">The 0.2 % proof stress, in MPa; positive.</param>
    /// <param name="ultimate">The ultimate strength, in MPa; at least the proof stress.</param>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    /// <exception cref="ArgumentException">No solid of that modulus has such a strength.</exception>
    public static TensileData FromStrengths(double proof, double ultimate, double modulus)
    {
        if (Guard.Positive(proof) > Guard.Positive(ultimate))
        {
            throw Guard.OutOfRange(nameof(ultimate), ultimate, Invariant($"at least the proof stress, {proof} MPa"));
        }

        TensileUnits.RequirePossible(proof, ultimate, Guard.Positive(modulus), nameof(proof));

        // The estimate of BS 7910 for the length of a plateau.
        var plateau = modulus >= SteelModulus ? 0.0375 * Math.Max(0, 1 - proof / PlateauProof) : 0;
        return new(OfStrengths(proof, ultimate, modulus, plateau));
    }

    /// <summary>The data of a curve that still rises at its end, with its stresses taken for engineering ones.</summary>
    public TensileData AsEngineering() =>
        content.Ambiguous is { } record
            ? new(
                content with
                {
                    Curve = TensileCurve.OfEngineering(record),
                    Gap = TensileGap.CutShort(record.Stresses[^1]),
                    Ambiguous = null,
                }
            )
            : this;

    /// <summary>Two strengths of a steel that yields smoothly, as austenitic ones do. A curve stays as it is.</summary>
    public TensileData WithoutPlateau() =>
        HasCurve ? this : new(OfStrengths(Proof, Ultimate, Modulus, plateau: 0) with { Doubts = content.Doubts });

    /// <summary>The two strengths, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            Invariant($"Tensile data: proof stress {Proof:G4} MPa, ultimate strength {Ultimate:G4} MPa, ")
                + (HasCurve ? Invariant($"from {Points.Count} points") : "with no curve")
        );

    internal TensileData WithDoubts(IEnumerable<Doubt?> more) => new(content with { Doubts = content.Doubts.And(more) });

    /// <summary>Refuses the modulus of another metal. NaN passes.</summary>
    internal void RequireModulus(double modulus)
    {
        if (Math.Max(Modulus / modulus, modulus / Modulus) > MostModulusFactor)
        {
            throw new ArgumentException(
                Invariant($"The tensile data have a modulus of {Modulus:G6} MPa, but the cracked body has {modulus:G6} MPa. ")
                    + Invariant($"That is a factor of over {MostModulusFactor}. Give both the modulus of one metal, in MPa.")
            );
        }
    }

    /// <summary>The data in a body of some modulus. J goes by the body's, so a notably different one gives way.</summary>
    internal TensileData InBodyOf(double modulus)
    {
        RequireModulus(modulus);
        var note = Invariant($"The tensile data's modulus of {Modulus:G6} MPa gave way to the specimen's {modulus:G6} MPa.");
        return Math.Abs(Modulus / modulus - 1) > SameModulus
            ? new(content with { Modulus = modulus, Doubts = content.Doubts.Noting(note) })
            : this;
    }

    private static Content OfStrengths(double proof, double ultimate, double modulus, double plateau)
    {
        var smoothGap = ultimate <= MostCautiousRatio * proof ? TensileGap.NoCurve : null;
        return new(modulus, new(proof, ultimate, Hardening.OfStrengths(proof, ultimate, modulus, plateau), Points: []))
        {
            Gap = plateau > 0 ? TensileGap.Plateau : smoothGap,
        };
    }

    private sealed record Content(double Modulus, TensileCurve Curve)
    {
        public TensileGap? Gap { get; init; }

        /// <summary>The record, if it was read as true stresses and may hold engineering ones.</summary>
        public TensileRecord? Ambiguous { get; init; }

        public DoubtList Doubts { get; init; } = DoubtList.None;
    }
}
