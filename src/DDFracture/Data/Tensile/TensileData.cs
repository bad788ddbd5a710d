namespace DDFracture;

/// <summary>
/// How a metal yields, from a tensile test. No law is fitted: predictions go straight between its points. Give it to
/// <see cref="Setup.WithTensile"/>. Immutable, and compared by reference.
/// </summary>
public sealed class TensileData : IDoubted
{
    // A curve has a plateau if it rises by under this share from the proof strain to this one, and hardens notably later.
    private const double PlateauRise = 0.015;
    private const double PlateauStrain = 0.008;
    private const double LaterRise = 0.1;

    // Only steels have a plateau, and only those up to about this proof stress.
    private const double SteelModulus = 180_000;
    private const double PlateauProof = 1000;

    private readonly Content content;

    private TensileData(Content content) => this.content = content;

    /// <summary>E, in MPa.</summary>
    public double Modulus => content.Modulus;

    /// <summary>The 0.2 % proof stress, in MPa.</summary>
    public double Proof => content.Proof;

    /// <summary>The ultimate strength, in MPa: the highest engineering stress.</summary>
    public double Ultimate => content.Ultimate;

    /// <summary>The flow stress, in MPa: the mean of the two strengths, at which a section is taken to collapse.</summary>
    public double Flow => 0.5 * (Proof + Ultimate);

    /// <summary>Whether there is a measured curve, as against two strengths.</summary>
    public bool HasCurve => content.Points.Count > 0;

    /// <summary>Reasons to distrust the data. Every prediction from them carries these.</summary>
    public IReadOnlyList<Doubt> Doubts => content.Doubts.And(Plausibility.OfModulus(Modulus, "The tensile data have"));

    internal IReadOnlyList<Fact> Inputs =>
        [new("proof_stress_MPa", "Proof stress", Proof, "MPa"), new("ultimate_MPa", "Ultimate strength", Ultimate, "MPa")];

    internal Hardening Hardening => content.Hardening;

    /// <summary>The engineering curve as it was understood; empty for two strengths.</summary>
    internal IReadOnlyList<(double Strain, double Stress)> Points => content.Points;

    /// <summary>Whether the curve has a yield plateau or, without a curve, whether the metal could have one.</summary>
    internal bool MayHavePlateau => content.MayHavePlateau;

    /// <summary>
    /// A tensile curve as it was recorded. Slack at its start, unloadings and all after the highest stress are left out.
    /// </summary>
    /// <param name="strains">Engineering strains, as fractions, in the order measured.</param>
    /// <param name="stresses">Engineering stresses, in MPa.</param>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or the curve has no 0.2 % proof stress.</exception>
    public static TensileData FromPoints(IEnumerable<double> strains, IEnumerable<double> stresses, double modulus)
    {
        var given = Guard.AllFinite(strains);
        var count = Guard.AtLeast(given.Length, 2, "The number of strains");
        var record = new TensileRecord(
            given,
            Guard.SameLength(Guard.AllFinite(stresses), nameof(stresses), count, nameof(strains)),
            Guard.Positive(modulus)
        );
        return new(
            new(modulus, record.Proof, record.Stresses[^1], record.ToHardening())
            {
                Points = [.. record.Strains.Zip(record.Stresses)],
                MayHavePlateau = HasPlateau(record),
                Doubts = DoubtList.None.And(OtherSlope(record, modulus), CutShort(record)),
            }
        );
    }

    /// <summary>Two strengths, as on a certificate. Between them the cautious curve of option 1 of BS 7910 stands in.</summary>
    /// <param name="proof">The 0.2 % proof stress, in MPa; positive.</param>
    /// <param name="ultimate">The ultimate strength, in MPa; at least the proof stress.</param>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static TensileData FromStrengths(double proof, double ultimate, double modulus)
    {
        if (Guard.Positive(proof) > Guard.Positive(ultimate))
        {
            throw Guard.OutOfRange(nameof(ultimate), ultimate, Invariant($"at least the proof stress, {proof} MPa"));
        }

        return new(
            new(Guard.Positive(modulus), proof, ultimate, Hardening.OfStrengths(proof, ultimate, modulus))
            {
                MayHavePlateau = modulus >= SteelModulus && proof <= PlateauProof,
            }
        );
    }

    /// <summary>The two strengths, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            Invariant($"Tensile data: proof stress {Proof:G4} MPa, ultimate strength {Ultimate:G4} MPa, ")
                + (HasCurve ? Invariant($"from {Points.Count} points") : "with no curve")
        );

    internal TensileData WithDoubts(IEnumerable<Doubt?> more) => new(content with { Doubts = content.Doubts.And(more) });

    /// <summary>Whether a specimen's modulus is that of another metal.</summary>
    internal Doubt? OtherModulus(double modulus) =>
        Math.Abs(Modulus / modulus - 1) > MetalDoubt.TensileModulus.Limit
            ? MetalDoubt.TensileModulus.Raise(
                Invariant($"The data have a modulus of {Modulus:G6} MPa, but the specimen has {modulus:G6} MPa.")
            )
            : null;

    private static bool HasPlateau(TensileRecord record) =>
        record.StressAt(PlateauStrain) < (1 + PlateauRise) * record.Proof
        && record.Stresses[^1] > (1 + LaterRise) * record.Proof
        && record.Strains.Any(strain => strain > PlateauStrain && strain < record.UniformStrain / 2);

    private static Doubt? OtherSlope(TensileRecord record, double modulus) =>
        record.HasOtherSlope
            ? MetalDoubt.TensileSlope.Raise(
                Invariant($"The curve starts at a slope of {record.Slope:G4} MPa, but the modulus is {modulus:G6} MPa. ")
                    + "Its own slope was taken out, but the proof stress and the hardening may be wrong."
            )
            : null;

    private static Doubt? CutShort(TensileRecord record)
    {
        var (end, top) = (record.UniformStrain, record.Stresses[^1]);
        var slope = (top - record.StressAt(0.9 * end)) / (0.1 * end);
        return !record.HasFallen && slope > (record.IsDense ? 1 : 10) * MetalDoubt.TensileCutShort.Limit * top
            ? MetalDoubt.TensileCutShort.Raise(
                Invariant(
                    $"The curve still rises at its end, at {end:P1} of plastic strain, so {top:G4} MPa is no ultimate strength. "
                ) + "It is too low if the test was cut short, and too high if these are true stresses."
            )
            : null;
    }

    private sealed record Content(double Modulus, double Proof, double Ultimate, Hardening Hardening)
    {
        public IReadOnlyList<(double Strain, double Stress)> Points { get; init; } = [];

        public bool MayHavePlateau { get; init; }

        public DoubtList Doubts { get; init; } = DoubtList.None;
    }
}
