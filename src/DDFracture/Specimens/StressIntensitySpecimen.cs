using MathNet.Numerics.Integration;

namespace DDFracture;

/// <summary>A geometry known by K = P·f(x) / (b·√W), with x = a / W.</summary>
/// <param name="Factor">f(x).</param>
/// <param name="HalfwayCompliance">E·b·C at x = 0.5.</param>
/// <param name="MinRatio">The least x for which f holds.</param>
internal sealed record StressIntensityShape(Func<double, double> Factor, double HalfwayCompliance, double MinRatio)
{
    public static StressIntensityShape CompactTension { get; } =
        new(
            x => (2 + x) * (0.886 + x * (4.64 + x * (-13.32 + x * (14.72 - 5.6 * x)))) / ((1 - x) * Math.Sqrt(1 - x)),
            HalfwayCompliance: 36.989,
            MinRatio: 0.2
        );

    /// <summary>The usual shape function times S / W = 4.</summary>
    public static StressIntensityShape ThreePointBend { get; } =
        new(
            x =>
                4
                * 3
                * Math.Sqrt(x)
                * (1.99 - x * (1 - x) * (2.15 + x * (-3.93 + 2.7 * x)))
                / (2 * (1 + 2 * x) * (1 - x) * Math.Sqrt(1 - x)),
            HalfwayCompliance: 55.84,
            MinRatio: 0
        );
}

/// <summary>
/// Integrates G = K² / E to the compliance: E·b·dC/dx = 2f². The published compliance fits disagree with the published K
/// for short cracks, and a solver needs C and G from one energy.
/// </summary>
internal sealed class StressIntensitySpecimen(
    StressIntensityShape shape,
    double modulus,
    double planeStrainPoisson,
    double width,
    double length
) : Specimen(width, length)
{
    // f has a pole at x = 1. Up to this ratio the quadrature is exact to round-off.
    private const double MaxRatio = 0.95;
    private const int QuadratureOrder = 32;

    private readonly double stiffness =
        Guard.Positive(modulus) * width / (1 - Guard.Between(planeStrainPoisson, 0, 0.5) * planeStrainPoisson);

    public override double MinCrack => shape.MinRatio * Length;

    public override double Modulus { get; } = modulus;

    public override double MaxCrack => MaxRatio * Length;

    protected override double ComplianceAt(double crack) =>
        (shape.HalfwayCompliance + GaussLegendreRule.Integrate(Rate, 0.5, crack / Length, QuadratureOrder)) / stiffness;

    protected override double ComplianceSlopeAt(double crack) => Rate(crack / Length) / (stiffness * Length);

    private double Rate(double ratio)
    {
        var factor = shape.Factor(ratio);
        return 2 * factor * factor;
    }
}
