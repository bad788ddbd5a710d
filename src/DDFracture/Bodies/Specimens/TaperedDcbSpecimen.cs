using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>Two Euler-Bernoulli arms of height h(x): C = 24 / (E·b) · ∫ x² / h³ dx, from 0 to a + offset.</summary>
internal sealed class TaperedDcbSpecimen : Specimen
{
    private readonly double factor;
    private readonly double startHeight;
    private readonly double endHeight;
    private readonly double taperStart;
    private readonly double taperEnd;
    private readonly double slope;
    private readonly double offset;

    public TaperedDcbSpecimen(
        double modulus,
        double startHeight,
        double endHeight,
        double taperStart,
        double taperLength,
        double width,
        double length,
        double crackOffset
    )
        : base(width, length)
    {
        factor = 24 / (Guard.Positive(modulus) * width);
        offset = Guard.NotNegative(crackOffset);
        Stated = SpecimenTraits.Opening with
        {
            Modulus = modulus,
            IntensityModulus = modulus,
            ArmHeight = Math.Min(startHeight, endHeight),
        };
        this.startHeight = Guard.Positive(startHeight);
        this.endHeight = Guard.Positive(endHeight);
        this.taperStart = Guard.Between(taperStart, 0, length);
        taperEnd = taperStart + Guard.Positive(taperLength);
        slope = (endHeight - startHeight) / taperLength;
        if (taperEnd > length * (1 + 1e-12))
        {
            throw Guard.OutOfRange(
                nameof(taperLength),
                taperLength,
                Invariant($"at most {length - taperStart}, to end inside the specimen")
            );
        }
    }

    public override double MaxCrack => double.PositiveInfinity;

    public override IReadOnlyList<double> Kinks => [.. new[] { taperStart - offset, taperEnd - offset }.Where(kink => kink >= 0)];

    protected override double ComplianceAt(double crack)
    {
        var arm = crack + offset;
        var before = Cube(Math.Min(arm, taperStart) / startHeight) / 3;
        var along = arm > taperStart ? AlongTaper(Math.Min(arm, taperEnd) - taperStart) : 0;
        var after = arm > taperEnd ? (Cube(arm) - Cube(taperEnd)) / (3 * Cube(endHeight)) : 0;
        return factor * (before + along + after);
    }

    protected override double ComplianceSlopeAt(double crack)
    {
        var arm = crack + offset;
        return factor * arm * arm / Cube(startHeight + slope * (Math.Clamp(arm, taperStart, taperEnd) - taperStart));
    }

    /// <summary>∫₀¹ τ² / (1 + uτ)³ dτ. The closed form cancels as u → 0, where the binomial series converges fast.</summary>
    private static double SecondMoment(double u)
    {
        if (Math.Abs(u) > 0.2)
        {
            return (Math.Log(1 + u) - u * (2 + 3 * u) / (2 * (1 + u) * (1 + u))) / Cube(u);
        }

        var sum = 0.0;
        for (var n = 26; n >= 0; n--)
        {
            sum = (n + 1.0) * (n + 2) / (2 * (n + 3)) - u * sum;
        }

        return sum;
    }

    /// <summary>∫ x² / h³ dx over the first t of the taper, in terms of the relative change of height u.</summary>
    private double AlongTaper(double t)
    {
        var u = slope * t / startHeight;
        var firstMoment = 1 / (2 * (1 + u) * (1 + u));
        var zerothMoment = (2 + u) * firstMoment;
        return t
            * (taperStart * taperStart * zerothMoment + 2 * taperStart * t * firstMoment + t * t * SecondMoment(u))
            / Cube(startHeight);
    }
}
