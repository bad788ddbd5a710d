namespace DDFracture;

/// <summary>The doubts about how a test or a series was reduced. Their subject is the test.</summary>
internal static class ReductionDoubt
{
    public static DoubtKind ReplayMisses { get; } =
        new("replay-misses", Risk.Either, "Test")
        {
            Limit = 0.05,
            Remedy = new(
                "Check the readings near the peak, and that the data start at the onset of growth.",
                InScript: "Look at Figure.AgainstTest, and leave out minGrowth."
            ),
        };

    public static DoubtKind PoorCalibration { get; } =
        new("poor-calibration", Risk.Either, "Test")
        {
            Limit = 0.98,
            Remedy = new("Look at the calibration for misread cracks.", InScript: "Figure.Calibration shows it."),
        };

    public static DoubtKind PoorEnfCalibration { get; } =
        new("poor-enf-calibration", Risk.Either, "Calibration")
        {
            Limit = 0.99,
            Remedy = new("Check the crack lengths."),
        };

    public static DoubtKind ShortCalibration { get; } =
        new("short-calibration", Risk.Either, "Test")
        {
            Limit = 0.1,
            Remedy = new("Grow the crack further, or use the compliance-based beam method (CBBM)."),
        };

    public static DoubtKind InitialCrackOffReadings { get; } =
        new("initial-crack-off-readings", Risk.Either, "Test")
        {
            Limit = 0.01,
            Remedy = new("Check that both are measured from the load line."),
        };

    public static DoubtKind InitialCrackOffSlope { get; } =
        new("initial-crack-off-slope", Risk.Either, "Test")
        {
            Limit = 0.02,
            Remedy = new("Check the modulus, the sizes and the machine's compliance."),
        };

    public static DoubtKind CalibrationOffSlope { get; } =
        new("calibration-off-slope", Risk.Either, "Test")
        {
            Limit = 0.1,
            Remedy = new("Check the initial crack, and whether the crack readings lag behind the load."),
        };

    public static DoubtKind OddCrackOffset { get; } =
        new("odd-crack-offset", Risk.Either, "Test")
        {
            Limit = 0.5,
            Remedy = new("Check that cracks are measured from the load line."),
        };

    public static DoubtKind OddExponent { get; } =
        new("odd-exponent", Risk.Either, "Test")
        {
            Limit = 3.1,
            Remedy = new("Check the crack readings."),
        };

    public static DoubtKind PoorElasticLine { get; } =
        new("poor-elastic-line", Risk.Either, "Test")
        {
            Limit = 0.995,
            Remedy = new("Choose a straight part of the record.", InScript: "Use WithElasticRange."),
        };

    public static DoubtKind RowsOutsideSpecimen { get; } =
        new("rows-outside-specimen", Risk.Either, "Test")
        {
            Remedy = new("Check its modulus and sizes."),
        };

    public static DoubtKind ModulusNotCalibrated { get; } =
        new("modulus-not-calibrated", Risk.Either, "Test")
        {
            Remedy = new("Give the initial crack.", InScript: "Use WithInitialCrack."),
        };

    public static DoubtKind ModulusOffNominal { get; } =
        new("modulus-off-nominal", Risk.Either, "Test")
        {
            Limit = 1.3,
            Remedy = new("Check the initial crack, the sizes and the gauge's place."),
        };

    public static DoubtKind ShearLeftOut { get; } =
        new("shear-left-out", Risk.Unsafe, "Test")
        {
            Remedy = new("State the shear modulus.", InTool: "Give --shear-modulus."),
        };

    public static DoubtKind CorrectionsSkipped { get; } =
        new("corrections-skipped", Risk.Unsafe, "Test")
        {
            Remedy = new("Add its crack readings."),
        };

    public static DoubtKind NotInSheet { get; } =
        new("not-in-sheet", Risk.Either, "Test")
        {
            Remedy = new("Add its row."),
        };

    public static DoubtKind TestLeftOut { get; } =
        new("test-left-out", Risk.Either, "Test")
        {
            Remedy = Remedy.None,
        };

    public static DoubtKind NotReplicates { get; } =
        new("not-replicates", Risk.Either, "Series")
        {
            Remedy = new("Report each kind of test on its own."),
        };

    public static DoubtKind FarFromSeries { get; } =
        new("far-from-series", Risk.Either, "Test")
        {
            Limit = 1.5,
            Remedy = new("Check its sizes, units and material."),
        };

    public static DoubtKind SameRecord { get; } =
        new("same-record", Risk.Unsafe, "Test")
        {
            Limit = 0.001,
            Remedy = new("Leave one out."),
        };

    public static DoubtKind ThresholdNotReached { get; } =
        new("threshold-not-reached", Risk.Cautious, "Rates")
        {
            Limit = 1e-7,
            Remedy = new("Carry the test on to lower rates."),
        };

    public static DoubtKind LigamentYields { get; } =
        new("ligament-yields", Risk.Either, "Test")
        {
            Remedy = new("Leave out the readings from that crack length on."),
        };
}
