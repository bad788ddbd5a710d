namespace DDFracture;

/// <summary>The growth between two readings that each set a new longest crack. A test's curve is made from these alone.</summary>
/// <param name="Secant">Its rate, at the drive and the crack in its middle.</param>
/// <param name="Growth">Δa.</param>
/// <param name="Drives">ln(drive) at its two ends, and at equal parts between them.</param>
/// <param name="AtKinks">ln(drive) at the specimen's kinks inside it, where the drive may turn sharply.</param>
internal sealed record GrowthInterval(RatePoint Secant, double Growth, double[] Drives, double[] AtKinks)
{
    // No part is made slower or faster than the middle by more than this, in ln(rate).
    private const double MostTilt = 3;

    public double Cycles => Growth / Secant.Rate;

    /// <summary>The cycles that a curve gives for it.</summary>
    public double CyclesOn(RateCurve curve) =>
        Growth * Drives.Zip(Drives.Skip(1), (from, to) => curve.Mean(from, to, power: -1)).Average();

    /// <summary>
    /// The parts, which share the cycles as a rate of some slope would. Equal shares would make the end too slow.
    /// </summary>
    /// <param name="slope">d ln(rate) / d ln(drive).</param>
    public IEnumerable<GrowthStep> Steps(double slope)
    {
        var middle = Drives.Average();
        var parts = Drives.Zip(Drives.Skip(1), ValueRange.Between).ToList();
        var slowness = parts.Column(part => Math.Exp(Math.Clamp(slope * (middle - part.Middle), -MostTilt, MostTilt)));
        var total = slowness.Sum();
        return parts.Zip(slowness, (part, own) => new GrowthStep(part, Growth / parts.Count, Cycles * own / total));
    }
}
