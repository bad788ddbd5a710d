namespace DDFracture;

/// <summary>The growth between two readings that each set a new longest crack. A test's curve is made from these alone.</summary>
/// <param name="Secant">Its rate, at the drive and the crack in its middle.</param>
/// <param name="Growth">Δa.</param>
/// <param name="Drives">ln(drive) at its two ends, and at equal parts between them.</param>
/// <param name="AtKinks">ln(drive) at the specimen's kinks inside it, where the drive may turn sharply.</param>
internal sealed record GrowthInterval(RatePoint Secant, double Growth, double[] Drives, double[] AtKinks)
{
    // Over more than this range of ln(drive), how the cycles are spread over a step changes a life by over 1 %.
    private const double Wide = 0.05;

    // Noise makes no part of a narrow step slower or faster than its middle by more than this, in ln(rate).
    private const double MostNarrowTilt = 3;
    private const double MostWideTilt = 50;

    public double Cycles => Growth / Secant.Rate;

    /// <summary>The crack at its start.</summary>
    public double Start => Secant.Crack - Growth / 2;

    /// <summary>The ln(drive) that it covers.</summary>
    public ValueRange Range => ValueRange.Of(Drives);

    public bool IsWide => Range.Width > Wide;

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

    /// <summary>The ln(drive) at which a rate of some slope equals the secant's.</summary>
    public double DriveOfSecant(double slope)
    {
        var middle = Math.Log(Secant.Drive);
        if (!IsWide || slope < 1e-6)
        {
            return middle;
        }

        var slowness = Drives.Zip(Drives.Skip(1), (from, to) => Math.Exp(slope * (middle - (from + to) / 2))).Average();
        return middle - Math.Log(slowness) / slope;
    }

    /// <summary>The parts, each as fast as the fastest of some slopes makes it. Only one slope gives the cycles back.</summary>
    public GrowthStep[] FastestSteps(IEnumerable<double> slopes) =>
        slopes
            .Select(Steps)
            .Aggregate((one, other) => [.. one.Zip(other, (step, rival) => step.Cycles <= rival.Cycles ? step : rival)]);

    /// <summary>
    /// The parts, which share the cycles as a rate of some slope would. Equal shares would make the end too slow.
    /// </summary>
    /// <param name="slope">d ln(rate) / d ln(drive).</param>
    public GrowthStep[] Steps(double slope)
    {
        var middle = Drives.Average();
        var mostTilt = IsWide ? MostWideTilt : MostNarrowTilt;
        var steps = new GrowthStep[Parts];
        var total = 0.0;
        for (var part = 0; part < Parts; part++)
        {
            var drives = ValueRange.Between(Drives[part], Drives[part + 1]);
            var slowness = Math.Exp(Math.Clamp(slope * (middle - drives.Middle), -mostTilt, mostTilt));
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
