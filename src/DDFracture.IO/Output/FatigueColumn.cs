namespace DDFracture.IO;

/// <summary>One of the standard results of a fatigue test, in the units that labs report.</summary>
/// <param name="Name">Its name in files.</param>
/// <param name="Title">Its heading on a page.</param>
/// <param name="Of">Its value for a test.</param>
internal sealed record FatigueColumn(string Name, string Title, Func<FatigueResults, double> Of)
{
    public static IReadOnlyList<FatigueColumn> OfTest { get; } =
    [
        new("ratio_min", "Least R", test => test.Rates.Ratios[0]),
        new("ratio_max", "Greatest R", test => test.Rates.Ratios[^1]),
        new("initial_crack_mm", "First crack (mm)", test => test.InitialCrack),
        new("final_crack_mm", "Last crack (mm)", test => test.FinalCrack),
        new("cycles", "Cycles", test => Math.Round(test.Cycles)),
        new("least_range_MPa_sqrt_m", "Least ΔK (MPa√m)", test => test.Rates.Points.Min(point => point.Drive) / Units.MPaSqrtM),
        new("greatest_range_MPa_sqrt_m", "Greatest ΔK (MPa√m)", test =>
            test.Rates.Points.Max(point => point.Drive) / Units.MPaSqrtM
        ),
    ];

    public static IReadOnlyList<FatigueColumn> OfFit { get; } =
    [
        new("paris_coefficient_mm_per_cycle", "C (mm/cycle)", test => test.Coefficient * Math.Pow(Units.MPaSqrtM, test.Exponent)),
        new("paris_exponent", "m", test => test.Exponent),
        new("paris_r_squared", "R²", test => test.RSquared),
        new("paris_points", "Points", test => test.FittedPoints.Count),
        new("paris_from_MPa_sqrt_m", "From ΔK (MPa√m)", test => Fitted(test).Min() / Units.MPaSqrtM),
        new("paris_to_MPa_sqrt_m", "To ΔK (MPa√m)", test => Fitted(test).Max() / Units.MPaSqrtM),
        new("threshold_MPa_sqrt_m", "Threshold (MPa√m)", test => test.Threshold / Units.MPaSqrtM),
    ];

    public static IReadOnlyList<FatigueColumn> All { get; } = [.. OfTest, .. OfFit];

    private static IEnumerable<double> Fitted(FatigueResults test) =>
        test.FittedPoints.Select(point => point.Drive).DefaultIfEmpty(double.NaN);
}
