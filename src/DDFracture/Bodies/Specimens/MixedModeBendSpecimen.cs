using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>A DCB and an ENF in one, with the cracks a + χh and a + 0.42χh, by the method of ASTM D6671.</summary>
internal sealed class MixedModeBendSpecimen(
    double modulus,
    double rootRotation,
    double armHeight,
    double width,
    double halfSpan,
    double lever
) : Specimen(width, 2 * halfSpan)
{
    private const double SlidingShare = 0.42;

    private readonly double opening =
        Math.Pow(3 * lever - halfSpan, 2) / (2 * halfSpan * halfSpan * width * Cube(armHeight) * modulus);
    private readonly double sliding =
        3 * Math.Pow(lever + halfSpan, 2) / (8 * halfSpan * halfSpan * width * Cube(armHeight) * modulus);
    private readonly double offset = rootRotation * armHeight;

    public override double MaxCrack => halfSpan;

    protected override double ComplianceAt(double crack) =>
        opening * Cube(crack + offset) + sliding * (Cube(crack + SlidingShare * offset) + 2 * Cube(halfSpan) / 3);

    protected override double ComplianceSlopeAt(double crack) => 3 * opening * Math.Pow(crack + offset, 2) + SlidingSlope(crack);

    protected override double ModeMixAt(double crack) => SlidingSlope(crack) / ComplianceSlopeAt(crack);

    private double SlidingSlope(double crack) => 3 * sliding * Math.Pow(crack + SlidingShare * offset, 2);
}
