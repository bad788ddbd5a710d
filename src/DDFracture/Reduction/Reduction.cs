using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>
/// Reduces a test to resistance data. Rows count from the onset of growth, which is found from the record, or else once
/// the crack is more than <c>minGrowth</c> past the initial crack; and only on first loading. Every method throws
/// <see cref="ArgumentException"/> for a size that is not positive or for fewer than five such crack lengths. It checks
/// itself against what it was told and against the record, and lists its doubts in <see cref="ReducedTest.Doubts"/>.
/// </summary>
public static partial class Reduction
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
            new ShearDcbSpecimen(modulus, shearModulus, armHeight, width, 1e4 * armHeight)
            {
                Stated = SpecimenTraits.Opening with { Modulus = modulus },
            },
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

    /// <summary>
    /// Any specimen of known compliance: the crack is the one with the measured δ / P, and G = P²·C′ / 2b. A record from a gauge
    /// is matched to the specimen's gauge.
    /// </summary>
    /// <param name="record">The test, with its toe corrected if it has one.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    public static ReducedTest FromCompliance(TestRecord record, Specimen specimen, double minGrowth = FromOnset) =>
        EquivalentCrack.Reduce(
            Guard.NotNull(specimen).HasGauge && Guard.NotNull(record).IsGauge ? "gauge" : "compliance",
            record,
            specimen,
            minGrowth
        );

    /// <summary>
    /// A record of load against a gauge's opening, such as a CMOD. The modulus is calibrated on the elastic slope at the initial
    /// crack; each row's crack is then the one with its opening over its load, and G comes from the specimen's own C′.
    /// </summary>
    /// <param name="record">The test. Without an initial crack, of its own or a part's, the specimen's modulus is kept.</param>
    /// <param name="specimen">The specimen that was tested, with a gauge and a nominal modulus.</param>
    /// <param name="minGrowth">In mm; zero or positive. By default rows count from the onset of growth.</param>
    /// <exception cref="InvalidOperationException">The specimen has no gauge, or the record no elastic part.</exception>
    public static ReducedTest FromGauge(TestRecord record, Specimen specimen, double minGrowth = FromOnset)
    {
        var known = Guard.NotNull(record).HasInitialCrack ? record.InitialCrack : Guard.NotNull(specimen).Traits.DrawnCrack;
        if (known is not { } crack)
        {
            _ = specimen.GaugeCompliance(specimen.PathEnd);
            return EquivalentCrack.Reduce("gauge", record.AsGauge(), specimen, minGrowth, doubt: FlexuralModulus.NotCalibrated());
        }

        var gauged = record.AsGauge().WithInitialCrack(crack);
        var factor = Guard.NotNull(specimen).GaugeCompliance(crack) / FlexuralModulus.ElasticCompliance(gauged);
        var calibrated = new RescaledSpecimen(
            specimen,
            specimen.Length,
            forceFactor: Guard.Positive(factor, "The gauge's opening")
        );
        return EquivalentCrack.Reduce(
            "gauge",
            gauged,
            calibrated,
            minGrowth,
            doubt: FlexuralModulus.FarFromNominal(specimen.Modulus, factor)
        );
    }

    /// <summary>
    /// Rows that are all taken during growth, as from a published figure; any number will do. With no elastic slope to check it,
    /// the specimen's compliance is taken on trust.
    /// </summary>
    /// <param name="record">The test, with its initial crack.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    public static ResistanceData FromGrowthPoints(TestRecord record, Specimen specimen) =>
        EquivalentCrack.Points(Guard.NotNull(record), Guard.NotNull(specimen));
}
