namespace DDFracture;

/// <summary>Another specimen's compliance, with another length and, optionally, in other units.</summary>
/// <param name="original">The specimen.</param>
/// <param name="length">The new length, in the new units.</param>
/// <param name="lengthFactor">The new number for a length of 1.</param>
/// <param name="forceFactor">The new number for a force of 1.</param>
internal sealed class RescaledSpecimen(Specimen original, double length, double lengthFactor = 1, double forceFactor = 1)
    : Specimen(original.Width * lengthFactor, length)
{
    public override double MinCrack => original.MinCrack * lengthFactor;

    public override double MaxCrack => original.MaxCrack * lengthFactor;

    public override IReadOnlyList<double> Kinks => [.. original.Kinks.Select(kink => kink * lengthFactor)];

    protected override double ComplianceAt(double crack) =>
        original.Compliance(crack / lengthFactor) * lengthFactor / forceFactor;

    protected override double ComplianceSlopeAt(double crack) => original.ComplianceSlope(crack / lengthFactor) / forceFactor;
}
