using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Cli.Tests;

internal static class ResultScenarios
{
    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly RateData Rates = Paris.Test("a", load: 50, from: 5, to: 40);
    private static readonly Setup Cracked = new(Plate, initialCrack: 5);
    private static readonly Setup Panel = new(Specimen.MiddleTension(72_000, 2, panelWidth: 600, height: 1200), 60);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["partly-compared"] = () => LeaveOneOut.Of([Beam(reach: 6), Beam(reach: 20)]),
            ["lower-bound"] = () => Strength.Of(Panel, ResistanceData.FromExtension([0, 2, 4], [17, 30, 41])),
            ["rates-bounded"] = () => Life.Of(Cracked, Rates, Cycling.Spectrum([0, 50, 0, 10]), finalCrack: 20),
            ["own"] = () => Strength.Of(Panel, Samples.Flat(30, 60).WithWarning("The grip slipped: see the log.")),
        };

    private static ReducedTest Beam(double reach)
    {
        var history = Solver.LocalReference(Material.Griffith(1)).Run(new(Samples.Dcb, 40), Loading.Ramp(reach, step: 0.05));
        return Reduction.ModifiedBeamTheory(TestRecord.Simulated($"to {reach} mm", history), width: 25);
    }
}
