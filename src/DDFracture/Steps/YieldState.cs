namespace DDFracture;

/// <summary>How near to yield a part is under its greatest load, and what that means for the prediction.</summary>
/// <param name="Setup">The setup.</param>
/// <param name="InitialCrack">Where the crack started.</param>
/// <param name="Crack">Where it is under that load.</param>
/// <param name="Load">That load.</param>
internal sealed record YieldState(Setup Setup, double InitialCrack, double Crack, double Load)
{
    /// <summary>Up to this share of the yield load, a linear failure load is within about 5 % of one with plasticity.</summary>
    public const double LinearShare = 0.4;

    /// <summary>The method of ASTM E399 asks for sizes of this many times (K / proof stress)².</summary>
    public const double SizeFactor = 2.5;

    /// <summary>Whether the crack is an equivalent one, which holds its plastic zone already.</summary>
    public bool IsEquivalent { get; init; }

    /// <summary>Lr, the load over the one at which the part yields through; NaN without tensile data.</summary>
    public double Ratio => Load / Yielding?.YieldLoad(Crack) ?? double.NaN;

    public bool Collapses => Yielding is { } yielding && LevelIn(yielding).Collapses;

    /// <summary>The least proof stress for which a linear answer holds; NaN if the specimen does not tell.</summary>
    public double LeastProof
    {
        get
        {
            if (SectionStress is not { } section)
            {
                return ByPlasticZone;
            }

            var isEnough = Setup.Drive.Constant is null && Setup.Specimen.Traits.LimitLoad is not null;
            return IsEquivalent ? section : Math.Max(section / LinearShare, isEnough ? 0 : ByPlasticZone);
        }
    }

    /// <summary>The proof stress at which the load yields the part through; null if the specimen does not tell.</summary>
    private double? SectionStress => Load / Setup.Specimen.Traits.SectionLoad?.Invoke(Crack);

    private double ByPlasticZone
    {
        get
        {
            var (specimen, traits) = (Setup.Specimen, Setup.Specimen.Traits);

            // An arm of a DCB bends with σ² = 3·E·G / h, and one of an ENF with 4·E·G / h.
            var modulus = traits.IntensityModulus ?? traits.Modulus ?? double.NaN;
            var squared = modulus * Setup.Drive.Unyielded.At(Control.Force, Load, Crack);
            return traits.ArmHeight is { } height
                ? Math.Sqrt(4 * squared / height)
                : Math.Sqrt(SizeFactor * squared / Math.Min(Crack, specimen.Length - Crack));
        }
    }

    /// <summary>A line for a summary.</summary>
    public Sentence Summary
    {
        get
        {
            if (Yielding is not { } yielding)
            {
                return LinearSummary(LeastProof);
            }

            var governs = LevelIn(yielding).Summary(() => yielding.PlaceOfCollapse(Crack));
            var cap = Setup.Drive.IsJ ? "" : "; equivalent cracks hold their plastic zone, so only the cap was applied";
            return $"{governs}{cap}";
        }
    }

    private DrivingForce Drive => Setup.Drive.StartingAt(InitialCrack);

    private YieldingBody? Yielding => Drive.Plasticity;

    public static Sentence LinearSummary(double leastProof)
    {
        if (!double.IsFinite(leastProof))
        {
            return new("linear elastic: this presumes that nothing yields, which cannot be checked without a modulus");
        }

        var proof = new Fact("least_proof_stress_MPa", "Least proof stress for which that holds", leastProof, "MPa");
        return new($"linear elastic: for a metal, this needs a proof stress of at least {Rounded(leastProof)} MPa", proof);
    }

    /// <summary>The doubts of a prediction with plasticity; none for a linear one.</summary>
    public IEnumerable<Doubt?> Doubts =>
        Yielding is { } yielding && Load > 0
            ? [yielding.DoubtAbout(Crack, Ratio, Collapses), LevelIn(yielding).Bound(), BeyondValidity()]
            : [];

    /// <summary>See <see cref="ElasticLimit.SafeShare"/>.</summary>
    public double SafeShare => ElasticLimit.Of(Setup).SafeShare(() => SectionStress);

    /// <summary>Refuses a linear failure load at which a metal may have yielded.</summary>
    public void RequireElastic() =>
        ElasticLimit.Of(Setup).RequireOfStrength(Invariant($"load of {Load:G6} N"), () => SectionStress, () => LeastProof);

    /// <summary>For a life with tensile data alone.</summary>
    public static Sentence CollapseOnlySummary =>
        new("without resistance data, only collapse was looked for; tearing may come first");

    /// <summary>For a life that does not end in fracture.</summary>
    public static Sentence SectionSummary(double leastProof) =>
        new(
            $"yield is not checked: in a metal, the ligament yields first if the proof stress is under {Rounded(leastProof)} MPa",
            new Fact("ligament_yield_stress_MPa", "Proof stress under which the ligament yields first", leastProof, "MPa")
        );

    private static string Rounded(double stress) =>
        stress is >= 1000 and < 1e7 ? Invariant($"{stress:F0}") : Invariant($"{stress:G3}");

    private YieldLevel LevelIn(YieldingBody yielding) => new(yielding.Tensile, Ratio);

    private Doubt? BeyondValidity()
    {
        var drive = Drive;
        var unheld = drive.ForCracks(areEquivalent: false, validity: null);
        var end = Setup.Specimen.PathEnd;
        return drive.ValidRange?.Bound(
            Load,
            drive.At(Control.Force, Load, Crack),
            new(Crack - InitialCrack, end - InitialCrack),
            (growth, resistance) => unheld.Carried(Control.Force, Math.Min(InitialCrack + growth, end), resistance)
        );
    }
}
