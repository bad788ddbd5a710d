using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What MBT, CC and MCC share: a DCB test with crack readings, corrected, fitted and checked.</summary>
internal sealed class ReadCrackTest
{
    // Rules of thumb for a calibration that deserves a second look.
    private const double MinRSquared = 0.98;
    private const double MinGrowthShare = 0.1;
    private const double MaxOffsetShare = 0.5;
    private const double MinExponent = 2;
    private const double MaxExponent = 3.1;
    private const double MaxSlopeMismatch = 0.1;
    private const double MaxInitialMismatch = 0.01;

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

    public (Specimen Specimen, string? Doubt) Cubic(double coefficient, double offset) =>
        growth.InitialCrack + offset > 0
            ? (
                new CubicSpecimen(coefficient, offset, width, growth.LongestCrack),
                offset < -1e-6 * growth.InitialCrack || offset > MaxOffsetShare * growth.InitialCrack
                    ? Invariant($"The crack offset is {offset:G3} mm; root rotation makes it positive and well below the ")
                        + Invariant($"initial crack, {growth.InitialCrack:G4} mm. It scales G; ")
                        + "check that cracks are measured from the load line."
                    : null
            )
            : throw Unusable(Invariant($"its crack offset, {offset:G3} mm, cancels the whole initial crack"));

    public (Specimen Specimen, string? Doubt) PowerLaw(double coefficient, double exponent) =>
        (
            new FunctionSpecimen(
                crack => coefficient * Math.Pow(crack, exponent),
                width,
                growth.LongestCrack,
                0,
                double.PositiveInfinity
            )
            {
                Mix = 0,
            },
            exponent is < MinExponent or > MaxExponent
                ? Invariant($"The compliance exponent is {exponent:G3}; a DCB has 2 to 3. It scales G; check the crack readings.")
                : null
        );

    public ReducedTest Reduce(
        string method,
        Calibration calibration,
        (Specimen Specimen, string? Doubt) law,
        Func<Row, double> resistance,
        double armHeight = double.NaN
    )
    {
        var span = growth.LongestCrack - growth.Rows.Min(row => row.Crack);
        var cubic = law.Specimen as CubicSpecimen;
        string?[] doubts =
        [
            law.Doubt,
            calibration.Line.RSquared < MinRSquared
                ? Invariant($"The calibration is poor: R² is {calibration.Line.RSquared:F3}, below {MinRSquared}. ")
                    + "G rests on it; look at Figure.Calibration for misread cracks."
                : null,
            span < MinGrowthShare * growth.InitialCrack
                ? Invariant($"The calibration rests on only {span:G3} mm of growth, so its slope, and G, are unsure. ")
                    + "Grow the crack further, or use CBBM."
                : null,
            Math.Abs(standing - growth.InitialCrack) > Math.Max(MaxInitialMismatch * standing, noise)
                ? Invariant(
                    $"The initial crack is {growth.InitialCrack:G5} mm, but the readings under low load are {standing:G5} mm. "
                ) + "That shifts the R-curve and the initiation values; check that both are measured from the load line."
                : null,
            AgainstElasticSlope(law.Specimen),
        ];
        return new(
            method,
            growth,
            row => resistance(Corrected(row)),
            calibration,
            new(law.Specimen, cubic?.ModulusFor(armHeight) ?? double.NaN, cubic?.Offset ?? 0),
            doubts
        );
    }

    private string? AgainstElasticSlope(Specimen calibrated)
    {
        if (growth.Record.Elastic is not { } elastic || growth.Record.IsInitialCrackInDoubt)
        {
            return null;
        }

        var (top, fitted) = (elastic.Rows[^1], calibrated.Compliance(growth.InitialCrack));
        var measured = elastic.Line.Slope / (corrections?.LoadBlock(top.Opening, growth.InitialCrack) ?? 1);
        return Math.Abs(fitted / measured - 1) > MaxSlopeMismatch
            ? Invariant($"The calibration gives a compliance of {fitted:G4} mm/N at the initial crack, ")
                + Invariant($"{fitted / measured - 1:+0 %;-0 %} off the ")
                + Invariant(
                    $"elastic slope of {measured:G4} mm/N. A prediction's elastic branch and first peak will be off too. "
                )
                + "Check the initial crack, and whether the crack readings lag behind the load."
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
