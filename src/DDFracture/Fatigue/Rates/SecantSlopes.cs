namespace DDFracture;

/// <summary>d ln(rate) / d ln(drive) between a test's secants, in the order of their drives.</summary>
internal sealed class SecantSlopes
{
    // A secant is a neighbour from this share of an interval's drives away. Where K falls and rises again, nearer ones say
    // nothing.
    private const double LeastDistance = 0.45;

    private readonly double[] drives;
    private readonly double[] rates;

    public SecantSlopes(IEnumerable<RatePoint> secants)
    {
        var sorted = secants.OrderBy(secant => secant.Drive).ToList();
        drives = sorted.Column(secant => Math.Log(secant.Drive));
        rates = sorted.Column(secant => Math.Log(secant.Rate));
    }

    /// <summary>
    /// The lesser of the two nearest slopes, and never negative, so that it makes no peak or dip that was not measured (the
    /// minmod limiter).
    /// </summary>
    public double At(GrowthInterval interval)
    {
        var distance = LeastDistance * ValueRange.Of(interval.Drives).Width;
        int Above(int i) => i < drives.Length ? Bisect.FirstAbove(drives, drives[i] + distance) : i;
        int Below(int i) => i >= 0 ? Bisect.FirstAtOrAbove(drives, drives[i] - distance) - 1 : i;

        var own = Bisect.FirstAtOrAbove(drives, Math.Log(interval.Secant.Drive));
        int[] chain = [Below(Below(own)), Below(own), own, Above(own), Above(Above(own))];
        var first = chain[1] < 0 ? 2 : 1;
        first = chain[3] >= drives.Length ? 0 : first;
        if (chain[first] < 0 || chain[first + 2] >= drives.Length)
        {
            return 0;
        }

        var slope = Math.Min(Between(chain[first], chain[first + 1]), Between(chain[first + 1], chain[first + 2]));
        return slope > 0 && double.IsFinite(slope) ? slope : 0;
    }

    private double Between(int low, int high) => (rates[high] - rates[low]) / (drives[high] - drives[low]);
}
