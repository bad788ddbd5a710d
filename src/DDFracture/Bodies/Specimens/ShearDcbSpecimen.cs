namespace DDFracture;

/// <summary>A DCB of Timoshenko beams, as CBBM takes it: C = 8a³ / (E·b·h³) + 12a / (5·b·h·G₁₃).</summary>
internal sealed class ShearDcbSpecimen(double modulus, double shearModulus, double armHeight, double width, double length)
    : Specimen(width, length)
{
    private readonly double bending = BeamTheory.DcbCoefficient(modulus, armHeight, width);
    private readonly double shear = ShearCoefficient(shearModulus, armHeight, width);

    public override double MaxCrack => double.PositiveInfinity;

    public static double ShearCoefficient(double shearModulus, double armHeight, double width) =>
        12 / (5 * Guard.Positive(width) * Guard.Positive(armHeight) * Guard.Positive(shearModulus));

    protected override double ComplianceAt(double crack) => bending * BeamTheory.Cube(crack) + shear * crack;

    protected override double ComplianceSlopeAt(double crack) => 3 * bending * crack * crack + shear;
}
