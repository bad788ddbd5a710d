using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace DDFracture;

/// <summary>A geometry that is known by its K.</summary>
/// <param name="Intensity">K / P against the crack length.</param>
/// <param name="Width">b, the length of all crack fronts.</param>
/// <param name="Length">L.</param>
/// <param name="MinCrack">The shortest crack for which K holds.</param>
/// <param name="MaxCrack">The longest.</param>
/// <param name="Anchor">E′·C at one crack length.</param>
internal sealed record IntensityShape(
    Func<double, double> Intensity,
    double Width,
    double Length,
    double MinCrack,
    double MaxCrack,
    (double Crack, double Compliance) Anchor
)
{
    /// <summary>E′ times the gauge's opening over the load, against the crack length.</summary>
    public Func<double, double>? Gauge { get; init; }

    /// <summary>The limit load for each MPa, against the crack length and whether the strain is plane.</summary>
    public Func<double, bool, double>? LimitLoad { get; init; }

    public IReadOnlyList<double> Kinks { get; init; } = [];

    /// <summary>Whether K is a user's, and so may have peaks as narrow as those that a search has to find.</summary>
    public bool MayHavePeaks { get; init; }

    /// <summary>What does not depend on the material.</summary>
    public SpecimenTraits Traits { get; init; } = SpecimenTraits.Opening;
}

/// <summary>
/// Integrates G = K² / E′ to the compliance: dC/da = 2b(K / P)² / E′. Published compliance fits disagree with the published K
/// for short cracks, and a solver needs C and G from one energy.
/// </summary>
internal sealed class IntensitySpecimen : Specimen
{
    // Exact to round-off for handbook formulas, whose pole is at least 5 % of the length away.
    private const int Cells = 128;
    private const int QuadratureOrder = 8;

    // Where K may have peaks, a cell is at most this share of its crack, from a crack of this share of the longest on.
    private const double PeakCell = 0.02;
    private const double ShortestShare = 1e-5;

    private readonly IntensityShape shape;
    private readonly double intensityModulus;
    private readonly double[] nodes;
    private readonly double[] compliances;

    public IntensitySpecimen(IntensityShape shape, double modulus, double planeStrainPoisson = 0)
        : base(shape.Width, shape.Length)
    {
        this.shape = shape;
        intensityModulus = Guard.Positive(modulus) / (1 - Guard.Between(planeStrainPoisson, 0, 0.5) * planeStrainPoisson);
        Stated = shape.Traits with
        {
            Modulus = modulus,
            IntensityModulus = intensityModulus,
            Gauge = shape.Gauge is { } gauge ? crack => gauge(crack) / intensityModulus : null,
            HasBackFace = shape.Traits.HasSection,
            IsPlaneStrain = planeStrainPoisson > 0,
            LimitLoad = shape.LimitLoad is { } limit ? crack => limit(crack, planeStrainPoisson > 0) : null,
            PlaneStressShare = shape.LimitLoad is { } each ? crack => each(crack, false) / each(crack, true) : null,
        };
        nodes =
        [
            .. Generate
                .LinearSpaced(Cells + 1, shape.MinCrack, shape.MaxCrack)
                .Concat(shape.Kinks)
                .Concat(shape.MayHavePeaks ? GradedNodes() : [])
                .Append(shape.Anchor.Crack)
                .Distinct()
                .Order(),
        ];
        compliances = new double[nodes.Length];

        // Outwards from the anchor, which keeps the digits of a short crack's compliance.
        var anchor = Array.IndexOf(nodes, shape.Anchor.Crack);
        compliances[anchor] = shape.Anchor.Compliance / intensityModulus;
        foreach (var node in Enumerable.Range(0, nodes.Length).OrderBy(node => Math.Abs(node - anchor)).Skip(1))
        {
            compliances[node] = From(node - Math.Sign(node - anchor), nodes[node]);
        }
    }

    public override double MinCrack => shape.MinCrack;

    public override double MaxCrack => shape.MaxCrack;

    public override IReadOnlyList<double> Kinks => shape.Kinks;

    protected override double ComplianceAt(double crack) =>
        shape.Traits.HasCompliance
            ? From(Bisect.FirstAbove(nodes, crack) - 1, crack)
            : throw new InvalidOperationException(
                "K alone gives strengths and lives under a force, but no displacements. For those, give it an initialCompliance."
            );

    protected override double ComplianceSlopeAt(double crack)
    {
        var intensity = shape.Intensity(crack);
        return double.IsFinite(intensity) && intensity >= 0
            ? 2 * Width * intensity * intensity / intensityModulus
            : throw new ArgumentException(
                Invariant($"K must be finite and not negative, but is {intensity} at a crack of {crack:G6} mm. ")
                    + "A crack that the load closes cannot grow; "
                    + "set minCrack and maxCrack to the range where K holds."
            );
    }

    private IEnumerable<double> GradedNodes()
    {
        var evenCell = (shape.MaxCrack - shape.MinCrack) / Cells;
        var first = Math.Max(shape.MinCrack, ShortestShare * shape.MaxCrack);
        for (var crack = first; PeakCell * crack < evenCell; crack *= 1 + PeakCell)
        {
            yield return crack;
        }
    }

    private double From(int node, double crack) =>
        compliances[node]
        + (crack == nodes[node] ? 0 : GaussLegendreRule.Integrate(ComplianceSlopeAt, nodes[node], crack, QuadratureOrder));
}
