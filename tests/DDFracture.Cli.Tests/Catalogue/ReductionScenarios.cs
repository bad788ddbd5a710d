using static DDFracture.Cli.Tests.DcbRecords;

namespace DDFracture.Cli.Tests;

internal static class ReductionScenarios
{
    public static Scenarios ByCode { get; } =
        new()
        {
            ["replay-misses"] = OnsetCutOff,
            ["poor-calibration"] = () => ByBeamTheory(Changed(EveryOtherCrackMisread)),
            ["poor-enf-calibration"] = () => new EnfCalibration([20, 30, 40], [1.7e-3, 2.6e-3, 2.8e-3], Width),
            ["short-calibration"] = () => ByBeamTheory(RecordOf(Rows.Where(row => row.Crack < 43))),
            ["initial-crack-off-readings"] = () => ByBeamTheory(Exact.WithInitialCrack(38)),
            ["initial-crack-off-slope"] = () => Reduction.FromCompliance(Exact, Specimen.Dcb(20_000, Arm, Width, 150, 5)),
            ["calibration-off-slope"] = () => ByBeamTheory(FileScenarios.Fault("23-readings-lag.csv").ToTestRecord()),
            ["odd-crack-offset"] = () => ByBeamTheory(MeasuredFromTheEnd()),
            ["odd-exponent"] = () => Reduction.ComplianceCalibration(MeasuredFromTheEnd(), Width),
            ["poor-elastic-line"] = () => Reduction.FromCompliance(Changed(WithNoisyOpening), Beam),
            ["rows-outside-specimen"] = GrowthPastTheSpecimen,
            ["modulus-not-calibrated"] = () => Reduction.FromGauge(GaugeRecord(), BendBar(70_000)),
            ["modulus-off-nominal"] = () => Reduction.FromGauge(GaugeRecord().WithInitialCrack(25), BendBar(210_000)),
        };

    private static ReducedTest OnsetCutOff()
    {
        var record = Simulate(Samples.Rising(InitialCrack, start: 0.3, plateau: 0.9, riseLength: 10), opening: 20);
        return Reduction.FromCompliance(record, Beam, minGrowth: 25);
    }

    private static CrackReading EveryOtherCrackMisread(CrackReading row, int index) =>
        row.Crack > InitialCrack && index % 2 == 1 ? row with { Crack = row.Crack + 12 } : row;

    private static CrackReading WithNoisyOpening(CrackReading row, int index) =>
        row with
        {
            Opening = row.Opening + 0.15 * (index % 2),
        };

    /// <summary>The cracks count from the beam's end, which is 20 mm behind the load line.</summary>
    private static TestRecord MeasuredFromTheEnd() => Changed(row => row with { Crack = row.Crack + 20 });

    private static ResistanceData GrowthPastTheSpecimen()
    {
        var growth = RecordOf(Rows.Where(row => row.Crack > InitialCrack)).WithInitialCrack(InitialCrack);
        return Reduction.FromGrowthPoints(growth, Specimen.Dcb(40_000, Arm, Width, length: 60, crackOffset: 5));
    }

    private static TestRecord GaugeRecord()
    {
        var columns = Samples.Fault("senb_cmod.csv");
        return TestRecord.From("bar", columns[0], columns[1]);
    }

    private static Specimen BendBar(double modulus) => Specimen.ThreePointBend(modulus, thickness: 25, depth: 50);
}
