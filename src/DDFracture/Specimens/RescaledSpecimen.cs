namespace DDFracture;

/// <summary>Another specimen's compliance, with another length and, optionally, in other units.</summary>
/// <param name="original">The specimen.</param>
/// <param name="length">The new length, in the new units.</param>
/// <param name="lengthFactor">The new number for a length of 1.</param>
/// <param name="forceFactor">The new number for a force of 1.</param>
internal sealed class RescaledSpecimen(Specimen original, double length, double lengthFactor = 1, double forceFactor = 1)
    : Specimen(original.Width * lengthFactor, length)
{
    /// <summary>Doubts beyond the original's, such as those of the test that calibrated it.</summary>
    public IReadOnlyList<string> MoreWarnings { get; init; } = [];

    public override IReadOnlyList<string> Warnings => Doubts.Join(original.Warnings, MoreWarnings);

    public override double Modulus => original.Modulus * forceFactor / (lengthFactor * lengthFactor);

    public override double IntensityModulus => original.IntensityModulus * forceFactor / (lengthFactor * lengthFactor);

    public override bool HasGauge => original.HasGauge;

    internal override bool HasBackFace => original.HasBackFace;

    public override double MinCrack => original.MinCrack * lengthFactor;

    public override double MaxCrack => original.MaxCrack * lengthFactor;

    public override IReadOnlyList<double> Kinks => [.. original.Kinks.Select(kink => kink * lengthFactor)];

    protected override double ComplianceAt(double crack) => original.Compliance(Original(crack)) * lengthFactor / forceFactor;

    protected override double ComplianceSlopeAt(double crack) => original.ComplianceSlope(Original(crack)) / forceFactor;

    protected override double ModeMixAt(double crack) => original.ModeMix(Original(crack));

    protected override double GaugeComplianceAt(double crack) =>
        original.GaugeCompliance(Original(crack)) * lengthFactor / forceFactor;

    /// <summary>Scaling there and back may round a crack out of range.</summary>
    private double Original(double crack) => Math.Clamp(crack / lengthFactor, original.MinCrack, original.MaxCrack);
}
