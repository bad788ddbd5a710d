namespace DDFracture.Core.Tests;

/// <summary>A wide plate whose load is its stress, with da/dN = 10⁻¹¹·ΔK³, for lives that have a closed form.</summary>
internal static class Paris
{
    public const double Modulus = 70_000;

    public static PowerLaw Law { get; } = new(1e-11, 3);

    public static RateData Rates { get; } = RateData.FromPoints(PowerLaw.Drives, Law.Rates, ratio: 0);

    public static Setup Plate(double crack) => new(PowerLaw.Plate, crack);

    /// <summary>Tests whose rates are these multiples of the law's.</summary>
    public static RateData Tests(params double[] paces) =>
        RateData.Merge(
            paces.Select(pace =>
                RateData.FromPoints(PowerLaw.Drives, Law.Rates.Select(rate => pace * rate), ratio: 0).WithSource($"Pace {pace}")
            )
        );

    /// <summary>Tests of toughness, in MPa·√mm.</summary>
    public static ResistanceData Toughness(params double[] values) =>
        ResistanceData.Merge(values.Select(value => ResistanceData.FromToughness(value, Modulus).WithSource($"K {value}")));

    public static double CriticalCrack(double toughness, double stress) => Math.Pow(toughness / stress, 2) / Math.PI;
}
