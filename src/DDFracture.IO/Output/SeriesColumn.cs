namespace DDFracture.IO;

/// <summary>One of the standard results of a series.</summary>
/// <param name="Name">Its name in files.</param>
/// <param name="Title">Its heading on a page.</param>
/// <param name="Of">Its value for a test.</param>
internal sealed record SeriesColumn(string Name, string Title, Func<StandardResults, double> Of)
{
    public bool IsResistance => Name.EndsWith("_N_per_mm", StringComparison.Ordinal);

    public static SeriesColumn[] For(IEnumerable<StandardResults> tests) =>
        [
            new("initial_crack_mm", "a₀ (mm)", test =>
                test.Test.Record.HasInitialCrack ? test.Test.Record.InitialCrack : test.Test.InitialCrack
            ),
            new("load_nl_N", "NL (N)", test => test.NonLinear.Load),
            new("load_vis_N", "VIS (N)", test => test.Visual.Load),
            new("load_5_percent_max_N", "5 %/max (N)", test => test.FivePercentOrMax.Load),
            new("peak_load_N", "Peak (N)", test => test.Test.Record.PeakLoad),
            new("modulus_MPa", "Modulus (MPa)", test => test.Modulus),
            new("crack_offset_mm", "Offset (mm)", test =>
                test.Test.Method is "MBT" or "MCC" ? test.Test.CrackOffset : double.NaN
            ),
            new("resistance_nl_N_per_mm", "NL", test => test.NonLinear.Resistance),
            new("resistance_vis_N_per_mm", "VIS", test => test.Visual.Resistance),
            new("resistance_5_percent_max_N_per_mm", "5 %/max", test => test.FivePercentOrMax.Resistance),
            new("median_resistance_N_per_mm", "Propagation", test => test.MedianResistance),
            .. tests
                .SelectMany(test => test.Reductions.Skip(1), (_, other) => other.Method)
                .Distinct()
                .Select(method => new SeriesColumn(
                    $"median_resistance_{method.ToLowerInvariant()}_N_per_mm",
                    $"The same by {method}",
                    test => test.Propagation(method)
                )),
        ];
}
