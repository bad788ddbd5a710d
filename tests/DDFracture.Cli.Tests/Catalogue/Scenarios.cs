namespace DDFracture.Cli.Tests;

/// <summary>
/// For each code of a doubt, an input on which the product raises it. A new code needs one more entry in its topic's table.
/// </summary>
internal sealed class Scenarios : Dictionary<string, Func<IDoubted>>
{
    /// <summary>The tables of all topics. A code that is in two of them is refused.</summary>
    public static IReadOnlyDictionary<string, Func<IDoubted>> All { get; } =
        new[]
        {
            FileScenarios.ByCode,
            RecordScenarios.ByCode,
            ReductionScenarios.ByCode,
            ReportScenarios.ByCode,
            SpecimenScenarios.ByCode,
            MetalScenarios.ByCode,
            RateScenarios.ByCode,
            FlawScenarios.ByCode,
            ResultScenarios.ByCode,
        }
            .SelectMany(topic => topic)
            .ToDictionary();
}
