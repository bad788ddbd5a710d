namespace DDFracture;

internal sealed class FunctionSpecimen : Specimen
{
    private readonly Func<double, double> compliance;

    public FunctionSpecimen(Func<double, double> compliance, double width, double length, double minCrack, double maxCrack)
        : base(width, length)
    {
        this.compliance = Guard.NotNull(compliance);
        MinCrack = Guard.Between(minCrack, 0, length);
        MaxCrack =
            maxCrack > minCrack
                ? maxCrack
                : throw Guard.OutOfRange(nameof(maxCrack), maxCrack, Invariant($"above minCrack, {minCrack}"));

        // Not from the very start: a beam has no compliance at a = 0.
        RequireGrowingCompliance(double.Lerp(MinCrack, PathEnd, 1e-3), nameof(compliance));
    }

    public override double MinCrack { get; }

    public override double MaxCrack { get; }

    protected override double ComplianceAt(double crack)
    {
        var value = compliance(crack);
        return double.IsFinite(value)
            ? value
            : throw new ArgumentException(
                Invariant($"The compliance must be finite, but C({crack:G6} mm) is {value}. ")
                    + "Set minCrack and maxCrack to the range where the function holds."
            );
    }
}
