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
            ["implausible"] = () => FatigueResults.Of(new PowerLaw(1e-5, 3).Test("faint", 0.25, 10, 30))[0],
            ["rate-gap"] = () => RateData.Merge(Paris.Test("a", 50, 5, 10), Paris.Test("b", 50, 20, 40)),
            ["shape-missed"] = () => Rates("N,a (mm)\n0,5\n2000,10\n2300,15\n2950,20\n3050,25\n"),
            ["tips-disagree"] = () => Rates("N,a front (mm),a back (mm)\n0,4,6\n100,5,7\n"),
            ["groups-pooled"] = () => Rates("N,a (mm),Validity\n0,5,ok\n100,5.1,ok\n200,5.2,no\n300,5.3,no\n"),
            ["threshold-not-reached"] = () => FatigueResults.Of(Rates("N,a (mm)\n0,5\n200000,5.1\n400000,5.2\n"))[0],
        };

    private static RateData Rates(string text) => FileScenarios.Read(text).ToRateData(Plate, Cycle);
}
