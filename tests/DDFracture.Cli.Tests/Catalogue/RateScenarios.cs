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
            ["falling-rates"] = () => Rates("N,a (mm)\n0,5\n100,7\n300,9\n700,11\n1500,13\n"),
            ["shape-missed"] = () => Rates("N,a (mm)\n0,5\n2000,10\n2400,15\n3600,20\n3700,25\n"),
            ["few-readings"] = () => Rates("N,a (mm)\n0,5\n1000,10\n1500,20\n"),
            ["load-between-readings"] = () => RateData.FromMeasuredLoads("a", [0, 100, 300], [5, 6, 7], [50, 40, 30], Plate, 0),
            ["column-unchecked"] = () => Rates("N,a (mm),Load\n0,5,50 N\n100,5.5,50 N\n"),
            ["crack-halved"] = () => Rates("N,2a (mm)\n0,10\n100,12\n"),
            ["tips-disagree"] = () => Rates("N,a front (mm),a back (mm)\n0,4,6\n100,5,7\n"),
            ["tips-or-specimens"] = () => Rates("N,a1 (mm),a2 (mm)\n0,5,5\n100,6,6.01\n"),
            ["counts-ignored"] = () => FileScenarios.Read("Load (kN),Wdh\n20,1\n10,1000\n15,30\n").ToSpectrum(),
            ["groups-pooled"] = () => Rates("N,a (mm),Validity\n0,5,ok\n100,5.1,ok\n200,5.2,no\n300,5.3,no\n"),
            ["outside-tests"] = CrackFarFasterThanTheTests,
            ["threshold-not-reached"] = () => FatigueResults.Of(Rates("N,a (mm)\n0,5\n200000,5.1\n400000,5.2\n"))[0],
        };

    private static RateData Rates(string text) => FileScenarios.Read(text).ToRateData(Plate, Cycle);

    private static LifeLeft CrackFarFasterThanTheTests()
    {
        var tests = Enumerable.Range(10, 3).Select(pace => new PowerLaw(pace * 1e-12, 3).Test($"{pace}", 50, 5, 20));
        var life = Life.Of(new(Plate, 5), RateData.Merge(tests), Cycle, finalCrack: 20);
        return life.Left(8, life.ElapsedAt(8) / 5);
    }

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
