namespace DDFracture.Cli.Tests;

internal static class FlawScenarios
{
    private static readonly Setup Compact = new(Specimen.CompactTension(72_000, 25, 50), 20);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["held-shut"] = () =>
                Life.Of(
                    Compact.WithConstantIntensity(_ => -1000),
                    RateData.FromPoints([10, 1e4], [1e-9, 1], 0),
                    Cycling.Force(5000, 0)
                ),
        };
}
