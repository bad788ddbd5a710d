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

    private int Parts => Drives.Length - 1;

    /// <summary>The cycles that a curve gives for it.</summary>
    public double CyclesOn(RateCurve curve)
    {
        var slowness = 0.0;
        for (var part = 0; part < Parts; part++)
        {
            slowness += curve.Mean(Drives[part], Drives[part + 1], power: -1);
        }

        return Growth * slowness / Parts;
    }

    /// <summary>
    /// The parts, which share the cycles as a rate of some slope would. Equal shares would make the end too slow.
    /// </summary>
    /// <param name="slope">d ln(rate) / d ln(drive).</param>
    public GrowthStep[] Steps(double slope)
    {
        var middle = Drives.Average();
        var steps = new GrowthStep[Parts];
        var total = 0.0;
        for (var part = 0; part < Parts; part++)
        {
            var drives = ValueRange.Between(Drives[part], Drives[part + 1]);
            var slowness = Math.Exp(Math.Clamp(slope * (middle - drives.Middle), -MostTilt, MostTilt));
            steps[part] = new(drives, Growth / Parts, slowness);
            total += slowness;
        }

        foreach (ref var step in steps.AsSpan())
        {
            step = step with { Cycles = Cycles * step.Cycles / total };
        }

        return steps;
    }
}
