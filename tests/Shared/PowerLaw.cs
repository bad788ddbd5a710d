namespace DDFracture.Testing;

/// <summary>A crack in a wide plate, K = P·√(πa), whose rate is C·Kⁿ.</summary>
internal sealed record PowerLaw(double Coefficient, double Exponent)
{
    public static Specimen Plate { get; } =
        Specimen.FromStressIntensity(crack => Math.Sqrt(Math.PI * crack), 70_000, 1, length: 1000, initialCompliance: 1e-4);

    public static double[] Drives { get; } = [1, 30, 200, 1e4];

    public IEnumerable<double> Rates => Drives.Select(drive => Coefficient * Math.Pow(drive, Exponent));

    public double Life(double range, double from, double to) =>
        (Math.Pow(from, 1 - Exponent / 2) - Math.Pow(to, 1 - Exponent / 2))
        / (Coefficient * Math.Pow(range * Math.Sqrt(Math.PI), Exponent) * (Exponent / 2 - 1));

    /// <summary>An exact test at R = 0, with a reading every half millimetre.</summary>
    public RateData Test(string name, double load, double from, double to)
    {
        double[] cracks = [.. Enumerable.Range(0, (int)(2 * (to - from)) + 1).Select(i => from + 0.5 * i)];
        return RateData.FromTest(name, cracks.Select(crack => Life(load, from, crack)), cracks, Plate, Cycling.Force(load, 0));
    }
}
