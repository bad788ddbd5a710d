namespace DDFracture;

/// <summary>C = k·(a + offset)³: the DCB, with k from beam theory or from a calibration.</summary>
internal sealed class CubicSpecimen(double coefficient, double offset, double width, double length) : Specimen(width, length)
{
    public double Offset => offset;

    public override double MinCrack => offset < 0 ? -offset : 0;

    public override double MaxCrack => double.PositiveInfinity;

    /// <summary>The modulus that gives arms of this height the coefficient: E = 8 / (k·b·h³).</summary>
    public double ModulusFor(double armHeight) => 8 / (coefficient * Width * BeamTheory.Cube(armHeight));

    protected override double ComplianceAt(double crack) => coefficient * BeamTheory.Cube(crack + offset);

    protected override double ComplianceSlopeAt(double crack) => 3 * coefficient * (crack + offset) * (crack + offset);
}
