using DDFracture.IO;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Cli.Tests;

internal static class RateScenarios
{
    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly Cycling Cycle = Cycling.Force(50, 0);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["implausible-rates"] = RatesInMetresPerCycle,
            ["incubation"] = () => RateData.FromTest("a", [0, 9000, 9500, 9900], [5, 6, 7, 8], Plate, Cycle),
            ["stray-reading"] = OneReadingTooLong,
            ["loads-contradicted"] = () => Rates("N,a (mm),Pmax (N)\n0,5,100\n100,6,100\n150,7,100\n"),
            ["never-grew"] = () => Rates("Specimen,a (mm),Cycles\nA,5,0\nA,6,100\nB,5,0\nB,5,900\n"),
            ["secants-without-steps"] = SavedRatesWithoutTheirSteps,
            ["rate-gap"] = () => RateData.Merge(Paris.Test("a", 50, 5, 10), Paris.Test("b", 50, 20, 40)),
            ["short-slow-test"] = TestThatWasStopped,
        };

    private static RateData Rates(string text) => FileScenarios.Read(text).ToRateData(Plate, Cycle);

    private static Life RatesInMetresPerCycle()
    {
        var rates = RateData.FromPoints([5 * Units.MPaSqrtM, 30 * Units.MPaSqrtM], [1e-8, 2e-6], ratio: 0);
        return Life.Of(new(Plate, 5), rates, Cycle, finalCrack: 20);
    }

    private static RateData OneReadingTooLong()
    {
        var cracks = MathNet.Numerics.Generate.LinearRange(10, 50);
        var cycles = cracks.Select(crack => Paris.Life(50, 10, crack));
        var readings = cracks.Select(crack => crack == 20 ? 29 : crack);
        return RateData.FromTest("a", cycles, readings, Plate, Cycle);
    }

    /// <summary>The rates of a rough test, saved, and then cut down to their first columns.</summary>
    private static RateData SavedRatesWithoutTheirSteps()
    {
        var cracks = MathNet.Numerics.Generate.LinearRange(10, 50);
        var cycles = cracks.Select(crack => Paris.Life(50, 10, crack));
        var readings = cracks.Select(crack => crack + 0.4 * (crack % 2));
        var saved = File.ReadAllLines(RateData.FromTest("a", cycles, readings, Plate, Cycle).SaveCsv("rates.csv"));

        var firstOfSteps = Array.IndexOf(saved[0].Split(','), OwnColumns.Growth);
        var cut = saved.Select(line => string.Join(',', line.Split(',').Take(firstOfSteps)));
        return FileScenarios.Read(string.Join('\n', cut)).ToRatePoints();
    }

    private static RateData TestThatWasStopped()
    {
        var stopped = RateData.FromTest("stopped", [0, 50_000], [10, 10.02], Plate, Cycle);
        return RateData.Merge(Paris.Test("a", 50, 10, 50), Paris.Test("b", 50, 10, 50), stopped);
    }
}
