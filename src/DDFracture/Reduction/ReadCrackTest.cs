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

    private readonly GrowthRows growth;
    private readonly Row[] rows;
    private readonly double width;

    public ReadCrackTest(TestRecord record, double width, double minGrowth, DcbCorrections? corrections)
    {
        if (Guard.NotNull(record).CrackReadings.Count == 0)
        {
            throw new ArgumentException(
                $"{record.Name} has no crack readings. Add them with WithCrackReadings, or reduce it by CBBM.",
                nameof(record)
            );
        }

        this.width = Guard.Positive(width);
        growth = GrowthRows.Of(record, record.CrackReadings, record.InitialCrack, minGrowth);
        rows = Array.ConvertAll(growth.Rows, row =>
        {
            var large = corrections?.LargeDisplacement(row.Opening, row.Crack) ?? 1;
            var block = corrections?.LoadBlock(row.Opening, row.Crack) ?? 1;
            return large > 0 && block > 0
                ? new Row(row.Crack, row.Opening / row.Load / block, row.Load * row.Opening * large / block)
                : throw new ArgumentException(
                    Invariant(
                        $"At a crack of {row.Crack:G4} mm the corrections are F = {large:G3} and N = {block:G3}, but must be positive."
                    ),
                    nameof(corrections)
                );
        });
    }

    public Calibration Calibrate(string xLabel, string yLabel, Func<Row, (double X, double Y)> point)
    {
        var calibration = new Calibration(xLabel, yLabel, rows.Select(point));
        return calibration.Line.Slope > 0 ? calibration : throw Unusable("its compliance does not grow with the crack");
    }

    public (Specimen Specimen, string? Doubt) Cubic(double coefficient, double offset) =>
        growth.InitialCrack + offset > 0
            ? (
                new CubicSpecimen(coefficient, offset, width, growth.LongestCrack),
                offset < -1e-6 * growth.InitialCrack || offset > MaxOffsetShare * growth.InitialCrack
                    ? Invariant(
                        $"The crack offset is {offset:G3} mm; root rotation makes it positive and well below the initial crack, {growth.InitialCrack:G4} mm."
                    )
                    : null
            )
            : throw Unusable(Invariant($"its crack offset, {offset:G3} mm, cancels the whole initial crack"));

    public (Specimen Specimen, string? Doubt) PowerLaw(double coefficient, double exponent) =>
        (
            Specimen.FromCompliance(
                crack => coefficient * Math.Pow(crack, exponent),
                width,
                growth.LongestCrack,
                maxCrack: double.PositiveInfinity
            ),
            exponent is < MinExponent or > MaxExponent
                ? Invariant($"The compliance exponent is {exponent:G3}; a DCB has 2 to 3.")
                : null
        );

    public ReducedTest Reduce(
        string method,
        Calibration calibration,
        (Specimen Specimen, string? Doubt) law,
        Func<Row, double> resistance
    )
    {
        var span = growth.LongestCrack - rows.Min(row => row.Crack);
        string?[] doubts =
        [
            law.Doubt,
            calibration.Line.RSquared < MinRSquared
                ? Invariant($"The calibration is poor: R² is {calibration.Line.RSquared:F3}, below {MinRSquared}.")
                : null,
            span < MinGrowthShare * growth.InitialCrack
                ? Invariant($"The calibration rests on only {span:G3} mm of growth.")
                : null,
        ];
        return new(method, growth, rows.Select(resistance), calibration, law.Specimen, doubts.OfType<string>());
    }

    private ArgumentException Unusable(string cause) =>
        new($"{growth.Record.Name} cannot be calibrated: {cause}. Check that opening, load and crack are the right columns.");

    /// <param name="Crack">a.</param>
    /// <param name="Compliance">C / N.</param>
    /// <param name="Work">P·δ·F / N.</param>
    public readonly record struct Row(double Crack, double Compliance, double Work);
}
