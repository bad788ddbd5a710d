using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What MBT, CC and MCC share: a DCB test with crack readings, corrected, fitted and checked.</summary>
internal sealed class ReadCrackTest
{
    private const double MinExponent = 2;

    // A reading shows growth once it is this many median deviations from those taken under low load: three standard ones.
    private const double MedianDeviations = 4.5;

    private readonly GrowthRows growth;
    private readonly DcbCorrections? corrections;
    private readonly double width;
    private readonly double standing;
    private readonly double noise;

    public ReadCrackTest(TestRecord record, double width, double minGrowth, DcbCorrections? corrections)
    {
        if (Guard.NotNull(record).CrackReadings.Count == 0)
        {
            throw new ArgumentException(
                $"{record.Name} has no crack readings. Add them with WithCrackReadings, or reduce it by CBBM.",
                nameof(record)
            );
        }

        (this.width, this.corrections) = (Guard.Positive(width), corrections);

        // Growth and scatter count from where the readings stood, which a given initial crack need not be.
        var unloaded = record.UnloadedCrackReadings().Select(row => row.Crack).DefaultIfEmpty(record.InitialCrack).ToList();
        standing = unloaded.Median();
        noise = MedianDeviations * unloaded.Select(crack => Math.Abs(crack - standing)).Median();
        growth = GrowthRows.Of(record, record.CrackReadings, record.InitialCrack, minGrowth, row => row.Crack > standing + noise);
    }

    public Calibration Calibrate(string xLabel, string yLabel, Func<Row, (double X, double Y)> point)
    {
        var calibration = new Calibration(xLabel, yLabel, growth.Rows.View(row => point(Corrected(row))));
        return calibration.Line.Slope > 0 ? calibration : throw Unusable("its compliance does not grow with the crack");
    }

    public (Specimen Specimen, Doubt? Doubt) Cubic(double coefficient, double offset)
    {
        var crack = growth.InitialCrack;
        if (!(crack + offset > 0))
        {
            throw Unusable(Invariant($"its crack offset, {offset:G3} mm, cancels the whole initial crack"));
        }

        var specimen = new CubicSpecimen(coefficient, offset, width, growth.LongestCrack) { Stated = SpecimenTraits.Opening };
        var isOdd = offset < -1e-6 * crack || offset > ReductionDoubt.OddCrackOffset.Limit * crack;
        var finding =
            Invariant($"The crack offset is {offset:G3} mm; root rotation makes it positive and well below the ")
            + Invariant($"initial crack, {crack:G4} mm. It scales G.");
        return (specimen, isOdd ? ReductionDoubt.OddCrackOffset.Raise(finding) : null);
    }

    public (Specimen Specimen, Doubt? Doubt) PowerLaw(double coefficient, double exponent)
    {
        double Compliance(double crack) => coefficient * Math.Pow(crack, exponent);

        var specimen = new FunctionSpecimen(Compliance, width, growth.LongestCrack, 0, double.PositiveInfinity)
        {
            Stated = SpecimenTraits.Opening,
        };
        var isOdd = exponent < MinExponent || exponent > ReductionDoubt.OddExponent.Limit;
        var finding = Invariant($"The compliance exponent is {exponent:G3}; a DCB has 2 to 3. It scales G.");
        return (specimen, isOdd ? ReductionDoubt.OddExponent.Raise(finding) : null);
    }

    public ReducedTest Reduce(
        string method,
        Calibration calibration,
        (Specimen Specimen, Doubt? Doubt) law,
        Func<Row, double> resistance,
        double armHeight = double.NaN
    )
    {
        var cubic = law.Specimen as CubicSpecimen;
        return new(
            method,
            growth,
            row => resistance(Corrected(row)),
            calibration,
            new(law.Specimen, cubic?.ModulusFor(armHeight) ?? double.NaN, cubic?.Offset ?? 0) { CrackKind = CrackKind.Physical },
            [law.Doubt, PoorFit(calibration.Line), ShortGrowth(), AgainstReadings(), AgainstElasticSlope(law.Specimen)]
        );
    }

    private static Doubt? PoorFit(LineFit line) =>
        line.RSquared < ReductionDoubt.PoorCalibration.Limit
            ? ReductionDoubt.PoorCalibration.Raise(
                Invariant($"The calibration is poor: R² is {line.RSquared:F3}, below {ReductionDoubt.PoorCalibration.Limit}. ")
                    + "G rests on it."
            )
            : null;

    private Doubt? ShortGrowth()
    {
        var span = growth.LongestCrack - growth.Rows.Min(row => row.Crack);
        return span < ReductionDoubt.ShortCalibration.Limit * growth.InitialCrack
            ? ReductionDoubt.ShortCalibration.Raise(
                Invariant($"The calibration rests on only {span:G3} mm of growth, so its slope, and G, are unsure.")
            )
            : null;
    }

    private Doubt? AgainstReadings() =>
        Math.Abs(standing - growth.InitialCrack) > Math.Max(ReductionDoubt.InitialCrackOffReadings.Limit * standing, noise)
            ? ReductionDoubt.InitialCrackOffReadings.Raise(
                Invariant($"The initial crack is {growth.InitialCrack:G5} mm, but the readings under low load are ")
                    + Invariant($"{standing:G5} mm. That shifts the R-curve and the initiation values.")
            )
            : null;

    private Doubt? AgainstElasticSlope(Specimen calibrated)
    {
        if (growth.Record.Elastic is not { } elastic || growth.Record.IsInitialCrackInDoubt)
        {
            return null;
        }

        var (top, fitted) = (elastic.Rows[^1], calibrated.Compliance(growth.InitialCrack));
        var measured = elastic.Line.Slope / (corrections?.LoadBlock(top.Opening, growth.InitialCrack) ?? 1);
        return Math.Abs(fitted / measured - 1) > ReductionDoubt.CalibrationOffSlope.Limit
            ? ReductionDoubt.CalibrationOffSlope.Raise(
                Invariant($"The calibration gives a compliance of {fitted:G4} mm/N at the initial crack, ")
                    + Invariant($"{fitted / measured - 1:+0 %;-0 %} off the elastic slope of {measured:G4} mm/N. ")
                    + "The initiation values are biased too, and so is a prediction's first peak."
            )
            : null;
    }

    private Row Corrected(CrackReading row)
    {
        var large = corrections?.LargeDisplacement(row.Opening, row.Crack) ?? 1;
        var block = corrections?.LoadBlock(row.Opening, row.Crack) ?? 1;
        return large > 0 && block > 0
            ? new Row(row.Crack, row.Opening / row.Load / block, row.Load * row.Opening * large / block)
            : throw Unusable(
                Invariant(
                    $"at a crack of {row.Crack:G4} mm the corrections are F = {large:G3} and N = {block:G3}, but must be positive"
                )
            );
    }

    private ArgumentException Unusable(string cause) =>
        new($"{growth.Record.Name} cannot be calibrated: {cause}. Check that opening, load and crack are the right columns.");

    /// <param name="Crack">a.</param>
    /// <param name="Compliance">C / N.</param>
    /// <param name="Work">P·δ·F / N.</param>
    public readonly record struct Row(double Crack, double Compliance, double Work);
}
