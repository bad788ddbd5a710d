namespace DDFracture;

/// <summary>Another specimen's compliance, with another length and, optionally, in other units.</summary>
internal sealed class RescaledSpecimen : Specimen
{
    private readonly Specimen original;
    private readonly double lengthFactor;
    private readonly double forceFactor;

    /// <param name="original">The specimen.</param>
    /// <param name="length">The new length, in the new units.</param>
    /// <param name="lengthFactor">The new number for a length of 1.</param>
    /// <param name="forceFactor">The new number for a force of 1.</param>
    /// <param name="source">What the specimen came from, such as the test that calibrated it, for its doubts.</param>
    /// <param name="limitLoad">A limit load for each MPa, in place of any that it has.</param>
    public RescaledSpecimen(
        Specimen original,
        double length,
        double lengthFactor = 1,
        double forceFactor = 1,
        IDoubted? source = null,
        Func<double, double>? limitLoad = null
    )
        : base(original.Width * lengthFactor, length)
    {
        this.original = original;
        this.lengthFactor = lengthFactor;
        this.forceFactor = forceFactor;

        var traits = original.Traits.InUnits(lengthFactor, forceFactor, Original);
        Stated = traits with
        {
            Doubts = DoubtList.Of(traits.Doubts, source),
            LimitLoad = limitLoad ?? traits.LimitLoad,
            Section = limitLoad is null ? traits.Section : null,
            Yielding = limitLoad is null ? traits.Yielding : null,
        };
    }

    public override double MinCrack => original.MinCrack * lengthFactor;

    public override double MaxCrack => original.MaxCrack * lengthFactor;

    public override IReadOnlyList<double> Kinks => [.. original.Kinks.Select(kink => kink * lengthFactor)];

    protected override double ComplianceAt(double crack) => original.Compliance(Original(crack)) * lengthFactor / forceFactor;

    protected override double ComplianceSlopeAt(double crack) => original.ComplianceSlope(Original(crack)) / forceFactor;

    /// <summary>Scaling there and back may round a crack out of range.</summary>
    private double Original(double crack) => Math.Clamp(crack / lengthFactor, original.MinCrack, original.MaxCrack);
}
