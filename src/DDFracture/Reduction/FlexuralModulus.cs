using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>The modulus that gives a beam a test's elastic compliance C₀ at its initial crack.</summary>
internal static class FlexuralModulus
{
    // Carbon laminates have an E₂ of about twice G₁₃.
    // Carbon laminates have 25 to 45 times their shear modulus along the fibres, and about twice it across them.
    private const double MaxFlexuralOverShear = 60;
    private const double MinTransverseOverShear = 0.1;

    public static Doubt NotCalibrated() =>
        ReductionDoubt.ModulusNotCalibrated.Raise(
            "The record has no initial crack, so the modulus could not be calibrated, and the crack and G rest on the specimen's."
        );

    public static Doubt? FarFromNominal(double nominal, double factor) =>
        Math.Max(factor, 1 / factor) > ReductionDoubt.ModulusOffNominal.Limit
            ? ReductionDoubt.ModulusOffNominal.Raise(
                Invariant($"The elastic slope gives a modulus of {factor * nominal:G5} MPa, ")
                    + Invariant($"against the specimen's {nominal:G5} MPa. G is inversely proportional to it.")
            )
            : null;

    public static Doubt? ShearDoubt(double modulus, double shearModulus) =>
        modulus > MaxFlexuralOverShear * shearModulus
            ? Odd(
                Invariant($"The flexural modulus, {modulus:G5} MPa, is {modulus / shearModulus:F0} times the shear modulus, ")
                    + "which few laminates reach. G rests on both."
            )
            : null;

    public static Doubt? TransverseDoubt(double transverseModulus, double shearModulus) =>
        transverseModulus < MinTransverseOverShear * shearModulus
            ? Odd(
                Invariant($"The transverse modulus, {transverseModulus:G4} MPa, is far below the shear modulus, ")
                    + Invariant($"{shearModulus:G4} MPa. It sets the crack offset.")
            )
            : null;

    /// <summary>E_f = 8(a₀ + χh)³ / (b·h³) ÷ [C₀ − 12(a₀ + χh) / (5·b·h·G₁₃)], iterated because χ depends on E_f.</summary>
    public static double OfDcb(TestRecord record, double transverseModulus, double shearModulus, double armHeight, double width)
    {
        var (compliance, shear) = (ElasticCompliance(record), ShearDcbSpecimen.ShearCoefficient(shearModulus, armHeight, width));
        var (modulus, crack) = (0.0, record.InitialCrack);
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var next =
                DcbCoefficient(modulus: 1, armHeight, width) * Cube(crack) / BendingPart(record, compliance, shear * crack);
            if (Math.Abs(next - modulus) <= 1e-13 * next)
            {
                return next;
            }

            modulus = next;
            crack = record.InitialCrack + RootRotation(modulus, transverseModulus, shearModulus) * armHeight;
        }

        throw new ArgumentException(
            $"No flexural modulus fits {record.Name}. Check the moduli (MPa) and sizes (mm).",
            nameof(record)
        );
    }

    /// <summary>E_f = (3a₀³ + 2L³) / (8·b·h³) ÷ [C₀ − 3L / (10·G₁₃·b·h)].</summary>
    public static double OfEnf(TestRecord record, double shearModulus, double armHeight, double width, double halfSpan)
    {
        if (Guard.Positive(halfSpan) <= record.InitialCrack)
        {
            throw Guard.OutOfRange(nameof(halfSpan), halfSpan, Invariant($"above the initial crack, {record.InitialCrack}"));
        }

        var shear = EnfSpecimen.ShearCompliance(shearModulus, Guard.Positive(armHeight), Guard.Positive(width), halfSpan);
        return (3 * Cube(record.InitialCrack) + 2 * Cube(halfSpan))
            / (8 * width * Cube(armHeight))
            / BendingPart(record, ElasticCompliance(record), shear);
    }

    public static double ElasticCompliance(TestRecord record) => record.Elastic?.Compliance ?? record.ElasticLine().Slope;

    private static double BendingPart(TestRecord record, double compliance, double shear) =>
        compliance > shear
            ? compliance - shear
            : throw new ArgumentException(
                Invariant(
                    $"Shear alone gives a compliance of {shear:G3} mm/N, more than the {compliance:G3} mm/N of {record.Name}. "
                ) + "Is the shear modulus in MPa?",
                nameof(record)
            );

    private static Doubt Odd(string finding) =>
        Plausibility.Of(
            "Test",
            finding,
            new("Check that sizes are in mm and moduli in MPa, and that a span or height is the half that is asked for.")
        );
}
