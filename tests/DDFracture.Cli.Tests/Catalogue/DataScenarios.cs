using static DDFracture.Testing.Samples;

namespace DDFracture.Cli.Tests;

internal static class DataScenarios
{
    public static Scenarios ByCode { get; } = new() { ["implausible-toughness"] = () => Flat(resistance: 50_000, growth: 30) };
}
