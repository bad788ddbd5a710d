namespace DDFracture.Cli.Tests;

/// <summary>An exact test of a double cantilever beam, and ways to spoil it.</summary>
internal static class DcbRecords
{
    public const double Width = 25;
    public const double Arm = 2.7;
    public const double InitialCrack = 40;

    public static Specimen Beam { get; } = Specimen.Dcb(40_000, Arm, Width, length: 150, crackOffset: 5);

    public static TestRecord Exact { get; } = Simulate(Material.Griffith(1), opening: 15);

    public static IReadOnlyList<CrackReading> Rows => Exact.CrackReadings;

    public static TestRecord Simulate(Material material, double opening)
    {
        var run = Solver.LocalReference(material).Run(new Setup(Beam, InitialCrack), Loading.Ramp(opening, opening / 300));
        return TestRecord.Simulated("test", run);
    }

    public static TestRecord RecordOf(IEnumerable<CrackReading> rows) =>
        TestRecord.From("test", rows.Select(row => row.Opening), rows.Select(row => row.Load), rows.Select(row => row.Crack));

    public static TestRecord Changed(Func<CrackReading, CrackReading> change) => RecordOf(Rows.Select(change));

    public static TestRecord Changed(Func<CrackReading, int, CrackReading> change) => RecordOf(Rows.Select(change));

    public static ReducedTest ByBeamTheory(TestRecord record) => Reduction.ModifiedBeamTheory(record, Width);
}
