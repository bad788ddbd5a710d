namespace DDFracture;

/// <summary>
/// A linear elastic body with one crack on a known path, given by its compliance C(a) = Δ / P. Units are N, mm and MPa.
/// Derive from it, or use <see cref="FromCompliance"/>, for a geometry of your own; it must not change once built.
/// </summary>
public abstract partial class Specimen : IDoubted
{
    private readonly Lazy<SpecimenTraits> traits;

    /// <summary>Sets the dimensions that every specimen has.</summary>
    /// <param name="width">b, the length of the crack front, in mm; positive.</param>
    /// <param name="length">L, the crack length at which the specimen separates, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">A dimension is not positive and finite.</exception>
    protected Specimen(double width, double length)
    {
        Width = Guard.Positive(width);
        Length = Guard.Positive(length);
        traits = new(GatherTraits);
    }

    /// <summary>b, the length of the crack front, in mm.</summary>
    public double Width { get; }

    /// <summary>L, the crack length at which the specimen separates, in mm.</summary>
    public double Length { get; }

    /// <summary>The shortest crack for which the compliance is known, in mm.</summary>
    public virtual double MinCrack => 0;

    /// <summary>
    /// The longest crack for which the compliance is known, in mm: the length by default, less for a table or a fit with
    /// a limited range, and infinite for a formula that carries on past the specimen's end.
    /// </summary>
    public virtual double MaxCrack => Length;

    /// <summary>The crack lengths at which dC/da is not smooth. Searches sample them exactly.</summary>
    public virtual IReadOnlyList<double> Kinks => [];

    /// <summary>Young's modulus along the specimen, in MPa, as it was given; NaN if the specimen has none.</summary>
    public virtual double Modulus => Stated.Modulus ?? double.NaN;

    /// <summary>
    /// E′ in G = K² / E′, in MPa: E in plane stress, E / (1 − ν²) in plane strain; NaN if the specimen has none.
    /// </summary>
    public virtual double IntensityModulus => Stated.IntensityModulus ?? double.NaN;

    /// <summary>Whether the specimen knows the opening of a gauge, such as a clip gauge at the crack's mouth.</summary>
    public virtual bool HasGauge => Stated.Gauge is not null;

    /// <summary>Reasons to distrust the compliance. Every prediction on this specimen carries them.</summary>
    public IReadOnlyList<Doubt> Doubts => Traits.Doubts.And(ModulusDoubt);

    /// <summary>What the specimen can do: what it was made with, and whatever a derived class overrides.</summary>
    internal SpecimenTraits Traits => traits.Value;

    /// <summary>The traits that one of the library's specimens is made with.</summary>
    internal SpecimenTraits Stated { private get; init; } = SpecimenTraits.None;

    /// <summary>The length of one crack front, which sets the constraint at it.</summary>
    internal double Thickness => Traits.HasSection ? Width / Traits.CrackFronts : double.NaN;

    /// <summary>How far a crack can be followed: to the specimen's end, or to the end of its known compliance.</summary>
    internal double PathEnd => Math.Min(Length, MaxCrack);

    /// <summary>Override it to give a specimen doubts of your own. Their code is <c>own</c>.</summary>
    protected virtual IReadOnlyList<string> OwnWarnings => [];

    private Doubt? ModulusDoubt => Plausibility.OfModulus(Modulus, "It has");

    /// <summary>C(a), in mm/N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The crack is outside <see cref="MinCrack"/> to <see cref="MaxCrack"/>.
    /// </exception>
    public double Compliance(double crack) => ComplianceAt(Guard.Between(crack, MinCrack, MaxCrack));

    /// <summary>dC/da, in 1/N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The crack is outside <see cref="MinCrack"/> to <see cref="MaxCrack"/>.
    /// </exception>
    public double ComplianceSlope(double crack) => ComplianceSlopeAt(Guard.Between(crack, MinCrack, MaxCrack));

    /// <summary>
    /// G = P²·C′ / 2b, in N/mm, under a load in N, at a crack length in mm. A part's residual stress counts in it, and in K.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range.</exception>
    public double EnergyReleaseRate(double load, double crack) =>
        Stated.Constant?.Rate(this, Guard.Finite(load), crack) ?? LinearRate(load, crack);

    /// <summary>K = √(E′·G), in MPa·√mm, under a load in N, at a crack length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range.</exception>
    /// <exception cref="InvalidOperationException">The specimen has no <see cref="IntensityModulus"/>.</exception>
    public double StressIntensity(double load, double crack) =>
        double.IsNaN(IntensityModulus)
            ? throw new InvalidOperationException(
                "This specimen has no isotropic modulus, so it gives G but no K. Use EnergyReleaseRate."
            )
            : Math.Sqrt(IntensityModulus * EnergyReleaseRate(load, crack));

    /// <summary>G_II / G at a crack length in mm: 0 in pure opening, 1 in pure sliding, and NaN if it is not known.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range.</exception>
    public double ModeMix(double crack) => ModeMixAt(Guard.Between(crack, MinCrack, MaxCrack));

    /// <summary>The gauge's opening over the load, in mm/N, at a crack length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range.</exception>
    /// <exception cref="InvalidOperationException">The specimen has no gauge.</exception>
    public double GaugeCompliance(double crack) => GaugeComplianceAt(Guard.Between(crack, MinCrack, MaxCrack));

    /// <summary>The load, in N, at which G = P²·C′ / 2b reaches a resistance in N/mm, at a crack length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside its range, or the resistance is negative.</exception>
    public double CriticalLoad(double crack, double resistance) =>
        Stated.Constant is { } constant
            ? Math.Max(0, constant.CriticalLoad(this, crack, Guard.NotNegative(resistance)))
            : LinearLoad(crack, resistance);

    /// <summary>The specimen for a setup with an initial crack. A drawn part is solved again for one below its range.</summary>
    internal virtual Specimen StartingFrom(double crack) => this;

    /// <summary>G of the growing load alone.</summary>
    internal double LinearRate(double load, double crack) => Guard.Finite(load) * load * ComplianceSlope(crack) / (2 * Width);

    /// <summary>Its inverse.</summary>
    internal double LinearLoad(double crack, double resistance) =>
        Math.Sqrt(2 * Width * Guard.NotNegative(resistance) / ComplianceSlope(crack));

    /// <summary>The specimen with a limit load of your own, so that it can take tensile data by the reference stress.</summary>
    /// <param name="limitLoad">
    /// The load at which it yields through, in N for each MPa, against the crack length in mm: pure, and positive.
    /// </param>
    public Specimen WithLimitLoad(Func<double, double> limitLoad)
    {
        GivenSection.RequirePerMegapascal(this, Guard.NotNull(limitLoad));
        return new RescaledSpecimen(this, Length, limitLoad: crack => Guard.Positive(limitLoad(crack), "The limit load"));
    }

    /// <summary>
    /// C(a), in mm/N, for a crack between <see cref="MinCrack"/> and <see cref="MaxCrack"/>. It must grow with a.
    /// </summary>
    protected abstract double ComplianceAt(double crack);

    /// <summary>G_II / G. By default NaN, for not known.</summary>
    protected virtual double ModeMixAt(double crack) => Stated.ModeMix?.Invoke(crack) ?? double.NaN;

    /// <summary>The gauge's opening over the load, in mm/N. Override it together with <see cref="HasGauge"/>.</summary>
    protected virtual double GaugeComplianceAt(double crack) =>
        Stated.Gauge?.Invoke(crack)
        ?? throw new InvalidOperationException(
            "This specimen has no gauge. Compact tension, bend, notched beams and parts have one."
        );

    /// <summary>dC/da, in 1/N. By default a second-order difference that stays inside the known range.</summary>
    protected virtual double ComplianceSlopeAt(double crack)
    {
        var h = Math.Min(1e-5 * Math.Max(crack, 1e-3 * Length), (PathEnd - MinCrack) / 4);
        if (crack - h >= MinCrack && crack + h <= MaxCrack)
        {
            return (ComplianceAt(crack + h) - ComplianceAt(crack - h)) / (2 * h);
        }

        var inward = crack - h < MinCrack ? h : -h;
        return (4 * ComplianceAt(crack + inward) - 3 * ComplianceAt(crack) - ComplianceAt(crack + 2 * inward)) / (2 * inward);
    }

    /// <summary>What the data of a test remember of this specimen, if its crack grew between two lengths.</summary>
    internal SourceFacts FactsOfTest(double initialCrack, double longestCrack)
    {
        double Inside(double crack) => Math.Clamp(crack, MinCrack, MaxCrack);

        return new()
        {
            Thickness = Thickness,
            Ligament = Traits.HasBackFace ? Length - initialCrack : null,
            ModeMix = Traits.ModeMix is { } mix ? ValueRange.Between(mix(Inside(initialCrack)), mix(Inside(longestCrack))) : null,
        };
    }

    private SpecimenTraits GatherTraits()
    {
        static double? Known(double value) => double.IsNaN(value) ? null : value;

        var knowsModeMix = !double.IsNaN(ModeMixAt(0.5 * (MinCrack + PathEnd)));
        return Stated with
        {
            Modulus = Known(Modulus),
            IntensityModulus = Known(IntensityModulus),
            Gauge = HasGauge ? GaugeCompliance : null,
            ModeMix = knowsModeMix ? ModeMix : null,
            Doubts = Stated.Doubts.AndOwn(OwnWarnings),
        };
    }

    /// <summary>Samples the compliance along the path, and throws unless it is finite, positive and never falls.</summary>
    internal void RequireGrowingCompliance(double from, string parameter)
    {
        const int Samples = 512;
        var (previousCrack, previous) = (from, 0.0);
        for (var i = 0; i <= Samples; i++)
        {
            var crack = Math.Min(PathEnd, double.Lerp(from, PathEnd, (double)i / Samples));
            var compliance = Compliance(crack);
            if (!double.IsFinite(compliance) || compliance <= 0)
            {
                throw new ArgumentException(
                    Invariant($"The compliance must be positive and finite, but C({crack:G6} mm) is {compliance:G6} mm/N."),
                    parameter
                );
            }

            if (compliance < previous)
            {
                throw new ArgumentException(
                    Invariant($"The compliance must grow with the crack, but falls from C({previousCrack:G6} mm) = ")
                        + Invariant($"{previous:G6} to C({crack:G6} mm) = {compliance:G6} mm/N. Is it a stiffness, P/Δ?"),
                    parameter
                );
            }

            (previousCrack, previous) = (crack, compliance);
        }

        if (previous == Compliance(from))
        {
            throw new ArgumentException(
                Invariant($"The compliance must grow with the crack, but stays at {previous:G6} mm/N."),
                parameter
            );
        }
    }
}
