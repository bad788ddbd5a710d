using static DDFracture.Cli.Tests.DcbRecords;

namespace DDFracture.Cli.Tests;

internal static class RecordScenarios
{
    public static Scenarios ByCode { get; } =
        new()
        {
            ["first-crack-stray"] = () => ByBeamTheory(Changed((row, i) => i == 0 ? row with { Crack = 34 } : row)),
            ["first-crack-loaded"] = () => ByBeamTheory(StartedLate()),
            ["toe"] = () => ByBeamTheory(Changed(row => row with { Opening = row.Opening + 0.5 })),
            ["load-not-zeroed"] = SlackUnderLoad,
            ["same-record"] = () => InSeries(Exact, Exact.WithName("again")),
            ["far-from-series"] = () => InSeries(Exact, Changed(row => row with { Load = 2 * row.Load }).WithName("strong")),
            ["load-spike"] = SpikeAtThePeak,
            ["stick-slip"] = CrackThatRunsAndArrests,
            ["gauge-as-load-line"] = () => Reduction.FromCompliance(Exact.AsGauge(), Beam),
            ["ambiguous-gauge"] = OpeningNamedCod,
            ["no-elastic-part"] = () => StandardResults.OfDcb(StartedLate().WithInitialCrack(InitialCrack), Arm, Width),
            ["bowed-record"] = ArmsThatYield,
            ["no-stable-growth"] = EnfThatBreaksAtOnce,
            ["large-displacement"] = () => StandardResults.OfDcb(Simulate(Material.Griffith(8), opening: 50), Arm, Width),
        };

    private static StandardResults InSeries(params TestRecord[] records) =>
        StandardResults.Compared(records.Select(record => StandardResults.OfDcb(record, Arm, Width)))[^1];

    private static ReducedTest SlackUnderLoad()
    {
        var slack = Enumerable.Range(0, 10).Select(row => new CrackReading(row, 0.05 * row, 5, InitialCrack));
        var loaded = Rows.Select(row => row with { Opening = row.Opening + 0.5, Load = row.Load + 5 });
        return ByBeamTheory(RecordOf([.. slack, .. loaded]).WithToeCorrection());
    }

    private static TestRecord StartedLate() => RecordOf(Rows.Where(row => row.Crack > 45));

    private static ReducedTest SpikeAtThePeak() =>
        ByBeamTheory(Changed(row => row.Load == Exact.PeakLoad ? row with { Load = 1.08 * row.Load } : row));

    private static ReducedTest CrackThatRunsAndArrests()
    {
        // The crack starts at G = 1 and arrests at 0.6.
        var arrest = Solver.LocalReference(Material.Griffith(0.6)).Prepare(new Setup(Beam, InitialCrack));
        var stickSlip = Solver.FromStep("Stick-slip", 1, (setup, state, opening) =>
            setup.EnergyReleaseRate(opening, state.Crack) < 1 ? setup.Hold(state, opening) : arrest.Step(state, opening)
        );
        return ByBeamTheory(TestRecord.Simulated("joint", stickSlip.Run(arrest.Setup, Loading.Ramp(35, 0.05))));
    }

    private static ReducedTest OpeningNamedCod()
    {
        var compact = Specimen.CompactTension(70_000, thickness: 25, length: 50);
        var run = Solver.LocalReference(Material.Griffith(10)).Run(new Setup(compact, 25), Loading.Ramp(0.6, 0.01));
        var rows = run.States.Select(state => FormattableString.Invariant($"{state.Opening},{state.Load}\n"));
        var record = FileScenarios.Read($"COD (mm),Load (N)\n{string.Concat(rows)}").ToTestRecord();
        return Reduction.FromCompliance(record, compact);
    }

    private static StandardResults ArmsThatYield()
    {
        static double Bow(double load) => 1 + 0.3 * Math.Max(0, load / Exact.PeakLoad - 0.25);

        return StandardResults.OfDcb(Changed(row => row with { Opening = row.Opening * Bow(row.Load) }), Arm, Width);
    }

    private static StandardResults EnfThatBreaksAtOnce()
    {
        var beam = new Setup(Specimen.Enf(40_000, 2_300, Arm, Width, halfSpan: 50), initialCrack: 20);
        var openings = MathNet.Numerics.Generate.LinearSpaced(100, 0, beam.CriticalDisplacement(20, resistance: 2));
        var record = TestRecord.From("brittle", openings, openings.Select(opening => beam.Load(opening, 20)));
        return StandardResults.OfEnf(record.WithInitialCrack(20), shearModulus: 2_300, Arm, Width, halfSpan: 50);
    }
}
