namespace DDFracture.Cli.Tests;

internal static class SpecimenScenarios
{
    public static Scenarios ByCode { get; } =
        new()
        {
            ["table-smoothed"] = TableWithScatter,
        };

    private static Specimen TableWithScatter()
    {
        var random = new Random(1);
        double[] cracks = [.. Enumerable.Range(0, 56).Select(row => 40.0 + 2 * row)];
        double[] compliances = cracks.Column(crack => Samples.Dcb.Compliance(crack) * (1 + 0.01 * (random.NextDouble() - 0.5)));
        return Specimen.FromTable(cracks, compliances, width: 25, length: 150);
    }
}
