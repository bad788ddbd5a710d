namespace DDFracture;

internal sealed class EnfSpecimen(double modulus, double shearModulus, double armHeight, double width, double halfSpan)
    : Specimen(width, 2 * halfSpan)
{
    private readonly double stiffness = 8 * Guard.Positive(modulus) * width * BeamTheory.Cube(Guard.Positive(armHeight));
    private readonly double shear = ShearCompliance(shearModulus, armHeight, width, halfSpan);

    public override double MaxCrack => halfSpan;

    public static double ShearCompliance(double shearModulus, double armHeight, double width, double halfSpan) =>
        3 * halfSpan / (10 * Guard.Positive(shearModulus) * width * armHeight);

    protected override double ComplianceAt(double crack) =>
        (3 * BeamTheory.Cube(crack) + 2 * BeamTheory.Cube(halfSpan)) / stiffness + shear;

    protected override double ComplianceSlopeAt(double crack) => 9 * crack * crack / stiffness;
}
