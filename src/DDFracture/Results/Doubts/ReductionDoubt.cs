namespace DDFracture;

/// <summary>The doubts about how a test or a series was reduced. Their subject is the test.</summary>
internal static class ReductionDoubt
{
    public static DoubtKind ReplayMisses { get; } =
        new("replay-misses", Risk.Either, "Test")
        {
            Limit = 0.05,
            When = "Predicted from its own data and calibration, a test misses its measured peak or its loads by over {0:P0}.",
            Why = "Data that do not give back their own test will be off as much for any other specimen.",
            Remedy = new(
                "Check the readings near the peak, and that the data start at the onset of growth.",
                InScript: "Look at Figure.AgainstTest, and leave out minGrowth."
            ),
        };

    public static DoubtKind ImplausibleWidth { get; } =
        new("implausible-width", Risk.Unsafe, "Test")
        {
            Limit = 500,
            When = "The initial crack is over {0} times the width.",
            Why = "No specimen is that narrow, so the width is probably in metres or inches. G is inversely proportional to it.",
            Remedy = new("Check that the width is in mm."),
        };

    public static DoubtKind PoorCalibration { get; } =
        new("poor-calibration", Risk.Either, "Test")
        {
            Limit = 0.98,
            When = "The line of a double cantilever beam's calibration has an R² below {0}.",
            Why = "G rests on the line's slope. Sound tests reach 0.99 or more.",
            Remedy = new("Look at the calibration for misread cracks.", InScript: "Figure.Calibration shows it."),
        };

    public static DoubtKind PoorEnfCalibration { get; } =
        new("poor-enf-calibration", Risk.Either, "Calibration")
        {
            Limit = 0.99,
            When = "The line of an end-notched flexure specimen's calibration has an R² below {0}.",
            Why = "G is proportional to the line's slope, which rests on very few points.",
            Remedy = new("Check the crack lengths."),
        };

    public static DoubtKind ShortCalibration { get; } =
        new("short-calibration", Risk.Either, "Test")
        {
            Limit = 0.1,
            When = "The calibration rests on growth of under {0:P0} of the initial crack.",
            Why = "Over so short a stretch, the scatter of the crack readings sets the slope, and so G.",
            Remedy = new("Grow the crack further, or use the compliance-based beam method (CBBM)."),
        };

    public static DoubtKind InitialCrackOffReadings { get; } =
        new("initial-crack-off-readings", Risk.Either, "Test")
        {
            Limit = 0.01,
            When = "The given initial crack is over {0:P0} off the crack readings under low load, and outside their scatter.",
            Why = "The two are then measured from different origins, which shifts the R-curve and the initiation values.",
            Remedy = new("Check that both are measured from the load line."),
        };

    public static DoubtKind InitialCrackOffSlope { get; } =
        new("initial-crack-off-slope", Risk.Either, "Test")
        {
            Limit = 0.02,
            When = "The crack that has the measured compliance is over {0:P0} off the given initial crack.",
            Why = "Each crack length comes from the compliance, so the specimen's modulus or sizes are off, and G with them.",
            Remedy = new("Check the modulus, the sizes and the machine's compliance."),
        };

    public static DoubtKind CalibrationOffSlope { get; } =
        new("calibration-off-slope", Risk.Either, "Test")
        {
            Limit = 0.1,
            When = "At the initial crack, the calibrated compliance is over {0:P0} off the measured elastic slope.",
            Why =
                "The calibration then does not describe the start of the test. The initiation values and a prediction's first "
                + "peak are off too.",
            Remedy = new("Check the initial crack, and whether the crack readings lag behind the load."),
        };

    public static DoubtKind OddCrackOffset { get; } =
        new("odd-crack-offset", Risk.Either, "Test")
        {
            Limit = 0.5,
            When = "The fitted crack offset is negative, or over {0:P0} of the initial crack.",
            Why = "Root rotation makes it positive, and a few arm heights long. It scales G.",
            Remedy = new("Check that cracks are measured from the load line."),
        };

    public static DoubtKind OddExponent { get; } =
        new("odd-exponent", Risk.Either, "Test")
        {
            Limit = 3.1,
            When = "The fitted exponent of the compliance is below 2 or above {0}.",
            Why = "Beam theory gives 3, and root rotation lowers that. G is proportional to it.",
            Remedy = new("Check the crack readings."),
        };

    public static DoubtKind PoorElasticLine { get; } =
        new("poor-elastic-line", Risk.Either, "Test")
        {
            Limit = 0.995,
            When = "The elastic line has an R² below {0}, and the crack lengths come from the compliance.",
            Why = "Every crack length rests on that line's slope.",
            Remedy = new("Choose a straight part of the record.", InScript: "Use WithElasticRange."),
        };

    public static DoubtKind RowsOutsideSpecimen { get; } =
        new("rows-outside-specimen", Risk.Either, "Test")
        {
            When = "Some growth points have a compliance that no crack gives the specimen.",
            Why = "They are left out. The specimen is probably not the one that was tested.",
            Remedy = new("Check its modulus and sizes."),
        };

    public static DoubtKind ModulusNotCalibrated { get; } =
        new("modulus-not-calibrated", Risk.Either, "Test")
        {
            When = "A record from a gauge has no initial crack.",
            Why = "The modulus cannot be calibrated, so every crack length and G rest on the nominal one.",
            Remedy = new("Give the initial crack.", InScript: "Use WithInitialCrack."),
        };

    public static DoubtKind ModulusOffNominal { get; } =
        new("modulus-off-nominal", Risk.Either, "Test")
        {
            Limit = 1.3,
            When = "The modulus from the elastic slope is over a factor of {0} off the specimen's nominal one.",
            Why = "Batches of one material differ by less. G is inversely proportional to the modulus.",
            Remedy = new("Check the initial crack, the sizes and the gauge's place."),
        };

    public static DoubtKind OddModuli { get; } =
        new("odd-moduli", Risk.Either, "Test")
        {
            Limit = 60,
            When = "The flexural modulus is over {0} times the shear modulus, or the transverse modulus is under a tenth of it.",
            Why =
                "Carbon laminates have 25 to 45 times, and about twice. A whole span given for the half, or GPa for MPa, "
                + "gives such numbers.",
            Remedy = new(
                "Check that sizes are in mm and moduli in MPa, and that a span or height is the half that is asked for."
            ),
        };

    public static DoubtKind ShearLeftOut { get; } =
        new("shear-left-out", Risk.Unsafe, "Test")
        {
            When = "An end-notched flexure test is reported without a shear modulus.",
            Why =
                "Shear deflection then counts as bending, which makes the modulus too low and G too high, often by some "
                + "percent.",
            Remedy = new("State the shear modulus.", InTool: "Give --shear-modulus."),
        };

    public static DoubtKind CorrectionsSkipped { get; } =
        new("corrections-skipped", Risk.Unsafe, "Test")
        {
            When = "Corrections for large displacement were asked for, but a test has no crack readings.",
            Why = "The corrections need the crack length that was read, so this test goes without them.",
            Remedy = new("Add its crack readings."),
        };

    public static DoubtKind NotInSheet { get; } =
        new("not-in-sheet", Risk.Either, "Test")
        {
            When = "A specimen sheet was given, but has no row for a test, or no net thickness for it while an option gives one.",
            Why = "The dimensions on the command line are used, and G depends on them.",
            Remedy = new("Add its row."),
        };

    public static DoubtKind TestLeftOut { get; } =
        new("test-left-out", Risk.Either, "Test")
        {
            When = "A file of a series cannot be reduced.",
            Why = "The series' mean and scatter lack it. If such tests are the weak ones, the mean is too high.",
            Remedy = Remedy.None,
        };

    public static DoubtKind NotReplicates { get; } =
        new("not-replicates", Risk.Either, "Series")
        {
            When = "The tests of a series cannot be predicted from each other.",
            Why = "They may be of different kinds or sizes, and then their mean describes none of them.",
            Remedy = new("Report each kind of test on its own."),
        };

    public static DoubtKind FarFromSeries { get; } =
        new("far-from-series", Risk.Either, "Test")
        {
            Limit = 1.5,
            When =
                "A test's modulus, toughness or width is off the median of its series by a factor of over {0}, or its growth "
                + "rate by 2.",
            Why =
                "Replicates seldom differ so much. A mistyped size, a wrong unit or another material does, and it moves the "
                + "mean and the deviation.",
            Remedy = new("Check its sizes, units and material."),
        };

    public static DoubtKind SameRecord { get; } =
        new("same-record", Risk.Unsafe, "Test")
        {
            Limit = 0.001,
            When = "Two tests of a series have the same readings, to within {0:P1}.",
            Why =
                "One specimen then counts twice, so the scatter is too small, and a prediction of one from the other is no "
                + "check.",
            Remedy = new("Leave one out."),
        };

    public static DoubtKind ThresholdNotReached { get; } =
        new("threshold-not-reached", Risk.Cautious, "Rates")
        {
            Limit = 1e-7,
            When =
                "A fatigue test's rates come within a decade of {0:0e0} mm per cycle, but not down to it, or have too few "
                + "points in that decade.",
            Why = "A threshold is read from a line through the decade above that rate, and nothing is extrapolated.",
            Remedy = new("Carry the test on to lower rates."),
        };

    public static DoubtKind LigamentYields { get; } =
        new("ligament-yields", Risk.Either, "Test")
        {
            When =
                "With a yield strength given, a fatigue specimen's ligament gets below the size that ASTM E647 asks: "
                + "(4/π)(K_max/σ_y)² for a compact specimen, and 1.25·P_max/(B·σ_y) for a middle crack.",
            Why = "K no longer describes the crack tip there, so those rates do not carry over to other parts.",
            Remedy = new("Leave out the readings from that crack length on."),
        };
}
