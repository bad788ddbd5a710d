using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>
/// Reduces a test to resistance data. Rows count from the onset of growth, which is found from the record, or else once
/// the crack is more than <c>minGrowth</c> past the initial crack; and only on first loading. Every method throws
/// <see cref="ArgumentException"/> for a size that is not positive or for fewer than five such crack lengths. It checks
/// itself against what it was told and against the record, and lists its doubts in <see cref="ReducedTest.Warnings"/>.
/// </summary>
public static class Reduction
{
    /// <summary>The default of <c>minGrowth</c>: no length, but the onset of growth that the record shows.</summary>
    public const double FromOnset = double.NegativeInfinity;

    /// <summary>MBT: G = 3Pδ / (2b(a + Δ)), where the line of C^⅓ on a meets zero at a = −Δ.</summary>
    /// <param name="record">A DCB test with crack readings.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    /// <param name="corrections">F and N; none by default.</param>
    public static ReducedTest ModifiedBeamTheory(
        TestRecord record,
        double width,
        double minGrowth = FromOnset,
        DcbCorrections? corrections = null
    )
    {
        var test = new ReadCrackTest(record, width, minGrowth, corrections);
        var calibration = test.Calibrate("Crack length (mm)", "Cube root of compliance (∛(mm/N))", row =>
            (row.Crack, Math.Cbrt(row.Compliance))
        );
        var (slope, offset) = (calibration.Line.Slope, calibration.Line.Intercept / calibration.Line.Slope);
        return test.Reduce("MBT", calibration, test.Cubic(Cube(slope), offset), row =>
            3 * row.Work / (2 * width * (row.Crack + offset))
        );
    }

    /// <summary>CC: G = nPδ / (2ba), with n the slope of log C on log a.</summary>
    /// <param name="record">A DCB test with crack readings.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    /// <param name="corrections">F and N; none by default.</param>
    public static ReducedTest ComplianceCalibration(
        TestRecord record,
        double width,
        double minGrowth = FromOnset,
        DcbCorrections? corrections = null
    )
    {
        var test = new ReadCrackTest(record, width, minGrowth, corrections);
        var calibration = test.Calibrate("log₁₀ of crack length (mm)", "log₁₀ of compliance (mm/N)", row =>
            (Math.Log10(row.Crack), Math.Log10(row.Compliance))
        );
        var (coefficient, exponent) = (Math.Pow(10, calibration.Line.Intercept), calibration.Line.Slope);
        return test.Reduce("CC", calibration, test.PowerLaw(coefficient, exponent), row =>
            exponent * row.Work / (2 * width * row.Crack)
        );
    }

    /// <summary>MCC: G = 3P²C^⅔ / (2·A1·b·2h), with A1 the slope of a / 2h on C^⅓.</summary>
    /// <param name="record">A DCB test with crack readings.</param>
    /// <param name="armHeight">h, the height of one arm, in mm.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    /// <param name="corrections">F and N; none by default.</param>
    public static ReducedTest ModifiedComplianceCalibration(
        TestRecord record,
        double armHeight,
        double width,
        double minGrowth = FromOnset,
        DcbCorrections? corrections = null
    )
    {
        var height = 2 * Guard.Positive(armHeight);
        var test = new ReadCrackTest(record, width, minGrowth, corrections);
        var calibration = test.Calibrate("Cube root of compliance (∛(mm/N))", "Crack length / 2h (–)", row =>
            (Math.Cbrt(row.Compliance), row.Crack / height)
        );
        var slope = calibration.Line.Slope * height;

        // P²·(C/N)^⅔·F is the corrected work over (C/N)^⅓.
        return test.Reduce(
            "MCC",
            calibration,
            test.Cubic(1 / Cube(slope), -calibration.Line.Intercept * height),
            row => 3 * row.Work / (2 * slope * width * Math.Cbrt(row.Compliance)),
            armHeight
        );
    }

    /// <summary>
    /// CBBM for a DCB (de Moura et al. 2008), which needs no crack readings: the crack is the one at which a shear-flexible
    /// beam has the measured compliance, and the flexural modulus follows from the elastic slope and the initial crack.
    /// </summary>
    /// <param name="record">A DCB test with its initial crack, and its toe corrected if it has one.</param>
    /// <param name="transverseModulus">E₂, across the arms, in MPa.</param>
    /// <param name="shearModulus">G₁₃, in MPa.</param>
    /// <param name="armHeight">h, the height of one arm, in mm.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    /// <param name="flexuralModulus">E_f, in MPa, if it is known and should not be calibrated.</param>
    public static ReducedTest CbbmDcb(
        TestRecord record,
        double transverseModulus,
        double shearModulus,
        double armHeight,
        double width,
        double minGrowth = FromOnset,
        double? flexuralModulus = null
    )
    {
        var modulus = flexuralModulus is { } known
            ? Guard.Positive(known, nameof(flexuralModulus))
            : FlexuralModulus.OfDcb(Guard.NotNull(record), transverseModulus, shearModulus, armHeight, width);

        // The formula holds at any crack length, so the length only has to exceed every equivalent crack.
        return EquivalentCrack.Reduce(
            "CBBM",
            record,
            new ShearDcbSpecimen(modulus, shearModulus, armHeight, width, 1e4 * armHeight),
            minGrowth,
            RootRotation(modulus, transverseModulus, shearModulus) * armHeight,
            FlexuralModulus.TransverseDoubt(transverseModulus, shearModulus) ?? FlexuralModulus.ShearDoubt(modulus, shearModulus)
        );
    }

    /// <summary>
    /// CBBM for an ENF test (mode II). Rows in which the equivalent crack is past the loading roller are left out.
    /// </summary>
    /// <param name="record">An ENF test with its initial crack, and its toe corrected if it has one.</param>
    /// <param name="shearModulus">G₁₃, in MPa.</param>
    /// <param name="armHeight">h, half the beam's height, in mm.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="halfSpan">From a support to the loading roller, in mm; above the initial crack.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    public static ReducedTest CbbmEnf(
        TestRecord record,
        double shearModulus,
        double armHeight,
        double width,
        double halfSpan,
        double minGrowth = FromOnset
    )
    {
        var modulus = FlexuralModulus.OfEnf(Guard.NotNull(record), shearModulus, armHeight, width, halfSpan);
        var beam = Specimen.Enf(modulus, shearModulus, armHeight, width, halfSpan);
        return EquivalentCrack.Reduce("CBBM", record, beam, minGrowth, doubt: FlexuralModulus.ShearDoubt(modulus, shearModulus));
    }

    /// <summary>Any specimen of known compliance: the crack is the one with the measured δ / P, and G = P²·C′ / 2b.</summary>
    /// <param name="record">The test, with its toe corrected if it has one.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    public static ReducedTest FromCompliance(TestRecord record, Specimen specimen, double minGrowth = FromOnset) =>
        EquivalentCrack.Reduce("compliance", record, Guard.NotNull(specimen), minGrowth);
}
