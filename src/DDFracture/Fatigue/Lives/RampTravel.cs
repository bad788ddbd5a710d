namespace DDFracture;

/// <summary>
/// T(x) = ∫₀ˣ v dx, where v is the crack speed, and x is K or √G and so proportional to the load. While x rises at a steady pace,
/// the crack travels the rise of T over that pace. Below the data, v is their lowest.
/// </summary>
internal sealed class RampTravel
{
    // ln(v·x) against ln x, since v dx = v·x d ln x.
    private readonly RateCurve integrand;

    // T at its nodes.
    private readonly double[] sums;

    /// <param name="speeds">ln v against ln(drive).</param>
    /// <param name="power">The power of x that the drive is: 1 for K, and 2 for G.</param>
    public RampTravel(RateCurve speeds, int power)
    {
        var logs = speeds.Drives.Column(drive => drive / power);
        integrand = new(logs, [.. speeds.Rates.Zip(logs, (speed, log) => speed + log)]);
        sums = new double[logs.Length];
        sums[0] = Math.Exp(integrand.Rates[0]);
        for (var node = 1; node < sums.Length; node++)
        {
            sums[node] = From(node - 1, logs[node]);
        }
    }

    /// <summary>T where the data start.</summary>
    public double Bottom => sums[0];

    /// <summary>T where they end.</summary>
    public double Top => sums[^1];

    private double LowestSpeed => Bottom / Math.Exp(integrand.First);

    public double At(double x)
    {
        var next = Bisect.FirstAbove(integrand.Drives, Math.Log(x));
        return next == 0 ? LowestSpeed * x : From(next - 1, Math.Log(x));
    }

    /// <summary>The x at which T has a value, up to its top.</summary>
    public double Inverse(double sum)
    {
        var next = Bisect.FirstAtOrAbove(sums, Math.Min(sum, Top));
        if (next == 0)
        {
            return sum / LowestSpeed;
        }

        bool IsReached(double log) => From(next - 1, log) >= sum;

        return Math.Exp(Bisect.Threshold(IsReached, failsAt: integrand.Drives[next - 1], holdsAt: integrand.Drives[next]));
    }

    /// <summary>T at some ln x, from the node before it.</summary>
    private double From(int node, double log) =>
        sums[node] + (log - integrand.Drives[node]) * integrand.Mean(integrand.Drives[node], log, power: 1);
}
