namespace DDFracture;

/// <summary>A compact or a bend specimen as the standards for metals take it, with any side grooves.</summary>
internal sealed class MetalSpecimen
{
    // The methods take this, where the specimen was given no Poisson's ratio of its own.
    private const double UsualPoisson = 0.3;

    private readonly Specimen specimen;

    public MetalSpecimen(Specimen specimen, double? netThickness)
    {
        this.specimen = Guard.NotNull(specimen);
        Shape = specimen.Traits.Standard
            ?? throw new ArgumentException(
                "The methods for metals need Specimen.CompactTension, or a bend specimen with a span of four times its depth.",
                nameof(specimen)
            );
        NetThickness = Guard.Between(netThickness ?? Thickness, Thickness / 2, Thickness, nameof(netThickness));
    }

    public Specimen Specimen => specimen;

    public StandardShape Shape { get; }

    public double Thickness => specimen.Thickness;

    public double NetThickness { get; }

    /// <summary>W.</summary>
    public double Width => specimen.Length;

    /// <summary>What a result lists of it.</summary>
    public IReadOnlyList<Fact> Inputs =>
        [
            new("width_mm", "Width W", Width, "mm"),
            new("thickness_mm", "Thickness B", Thickness, "mm"),
            new("net_thickness_mm", "Net thickness Bn", NetThickness, "mm"),
            new("modulus_MPa", "Modulus", specimen.Modulus, "MPa"),
        ];

    /// <summary>E / (1 − ν²).</summary>
    public double PlaneStrainModulus =>
        specimen.Traits.IsPlaneStrain ? specimen.IntensityModulus : specimen.Modulus / (1 - UsualPoisson * UsualPoisson);

    /// <summary>
    /// Whether a modulus is within a share of the specimen's. A thick specimen is nearly in plane strain, so up to half that
    /// share above the modulus of plane strain passes too.
    /// </summary>
    public bool Allows(double modulus, double share)
    {
        var greatest = Math.Max((1 + share) * specimen.Modulus, (1 + share / 2) * PlaneStrainModulus);
        return modulus >= (1 - share) * specimen.Modulus && modulus <= greatest;
    }

    /// <summary>Where a test's file says something else of its specimen.</summary>
    public IEnumerable<Doubt?> Contradictions(TestRecord record) =>
        record.Stated.Against(this).Select(doubt => doubt?.About(record.Name));

    /// <summary>K, for which the thickness is √(B·B_N).</summary>
    public double Intensity(double load, double crack) =>
        specimen.StressIntensity(load, crack) * Math.Sqrt(Thickness / NetThickness);

    /// <summary>K² / E′ in plane strain.</summary>
    public double ElasticJ(double load, double crack) => Math.Pow(Intensity(load, crack), 2) / PlaneStrainModulus;

    /// <summary>The compliance of the load line or of the gauge, for which it is B − (B − B_N)² / B.</summary>
    public double Compliance(double crack, bool ofGauge)
    {
        var effective = Thickness - Math.Pow(Thickness - NetThickness, 2) / Thickness;
        return (ofGauge ? specimen.GaugeCompliance(crack) : specimen.Compliance(crack)) * Thickness / effective;
    }

    /// <summary>η turns plastic work into J, and γ corrects that for growth.</summary>
    public (double Eta, double Gamma) Factors(double crack, bool ofGauge)
    {
        var x = crack / Width;
        return (Shape, ofGauge) switch
        {
            (StandardShape.Compact, _) => (2 + 0.522 * (1 - x), 1 + 0.76 * (1 - x)),
            (_, true) => (3.667 - 2.199 * x + 0.437 * x * x, 0.131 + 2.131 * x - 1.465 * x * x),
            _ => (1.9, 0.9),
        };
    }

    /// <summary>A record's initial crack, once it is sure to be inside the specimen.</summary>
    public double InitialCrackOf(TestRecord record) =>
        record.InitialCrack > specimen.MinCrack && record.InitialCrack < specimen.PathEnd
            ? record.InitialCrack
            : throw new ArgumentException(
                Invariant($"{record.Name} has an initial crack of {record.InitialCrack:G5} mm, but the specimen's formulas hold ")
                    + Invariant($"from {specimen.MinCrack:G4} to {specimen.PathEnd:G4} mm."),
                nameof(record)
            );
}
