namespace DDFracture.Cli.Tests;

internal static class FlawScenarios
{
    private static readonly Setup Compact = new(Specimen.CompactTension(72_000, 25, 50), 20);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["implausible-wall"] = () => Flaw.Surface(depth: 0.002, halfLength: 0.005, thickness: 0.01, width: 0.1),
            ["held-shut"] = () =>
                Life.Of(
                    Compact.WithConstantIntensity(_ => -1000),
                    RateData.FromPoints([10, 1e4], [1e-9, 1], 0),
                    Cycling.Force(5000, 0)
                ),
        };
}
