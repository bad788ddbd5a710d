namespace DDFracture.IO;

/// <summary>One of the standard results of a compact or a bend test, in the units that labs report.</summary>
/// <param name="Name">Its name in files.</param>
/// <param name="Title">Its heading on a page.</param>
/// <param name="Of">Its value for a test.</param>
internal sealed record ToughnessColumn(string Name, string Title, Func<ToughnessResults, double> Of)
{
    public static IReadOnlyList<ToughnessColumn> All { get; } =
    [
        new("initial_crack_mm", "a₀ (mm)", test => test.InitialCrack),
        new("peak_load_N", "Greatest load (N)", test => test.Record.PeakLoad),
        new("secant_load_N", "P_Q (N)", test => test.Secant?.Load ?? double.NaN),
        new("K_Q_MPa_sqrt_m", "K_Q (MPa√m)", test => test.SecantToughness / Units.MPaSqrtM),
        new("J_Q_N_per_mm", "J_Q (N/mm)", test => test.InitiationToughness),
        new("growth_mm", "Growth (mm)", test => test.Unloading?.Points[^1].Extension ?? double.NaN),
        new("modulus_MPa", "Modulus by the unloadings (MPa)", test => test.Unloading?.Modulus ?? double.NaN),
    ];

    /// <summary>Whether a value counts as the material's; empty if the test has no such value.</summary>
    public static string Verdict(bool? isValid) =>
        isValid switch
        {
            null => "",
            true => "yes",
            false => "no",
        };
}
