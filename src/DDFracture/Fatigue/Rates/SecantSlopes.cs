namespace DDFracture;

/// <summary>d ln(rate) / d ln(drive) between a test's secants, in the order of their drives.</summary>
internal sealed class SecantSlopes
{
    // A secant is a neighbour from this share of an interval's drives away. Where K falls and rises again, nearer ones say
    // nothing.
    private const double LeastDistance = 0.45;

    // The slope between wide steps is found by substitution.
    private const int Refinements = 12;
    private const double Steepest = 50;

    private readonly List<GrowthInterval> sorted;
    private readonly double[] drives;

    public SecantSlopes(IEnumerable<GrowthInterval> intervals)
    {
        sorted = [.. intervals.OrderBy(interval => interval.Secant.Drive)];
        drives = sorted.Column(interval => Math.Log(interval.Secant.Drive));
    }

    /// <summary>
    /// The lesser of the two nearest slopes, and never negative, so that it makes no peak or dip that was not measured (the
    /// minmod limiter). A wide last step carries on the slope that leads to it. Null if there are no two slopes.
    /// </summary>
    public double? At(GrowthInterval interval)
    {
        var chain = Chain(interval);
        var first = chain[1] < 0 ? 2 : 1;
        first = chain[3] >= drives.Length ? 0 : first;
        if (chain[first] < 0 || chain[first + 2] >= drives.Length)
        {
            return null;
        }

        var (lower, upper) = (Between(chain[first], chain[first + 1]), Between(chain[first + 1], chain[first + 2]));
        return first == 0 && interval.IsWide ? upper : Math.Min(lower, upper);
    }

    /// <summary>The slopes from an interval to its neighbours, of which it may have none.</summary>
    public IEnumerable<double> Beside(GrowthInterval interval)
    {
        var chain = Chain(interval);
        if (chain[1] >= 0)
        {
            yield return Between(chain[1], chain[2]);
        }

        if (chain[3] < drives.Length)
        {
            yield return Between(chain[2], chain[3]);
        }
    }

    /// <summary>The place of an interval, with two neighbours on each side. One that is missing lies outside the list.</summary>
    private int[] Chain(GrowthInterval interval)
    {
        var distance = LeastDistance * interval.Range.Width;
        int Above(int i) => i < drives.Length ? Bisect.FirstAbove(drives, drives[i] + distance) : i;
        int Below(int i) => i >= 0 ? Bisect.FirstAtOrAbove(drives, drives[i] - distance) - 1 : i;

        var own = Bisect.FirstAtOrAbove(drives, Math.Log(interval.Secant.Drive));
        return [Below(Below(own)), Below(own), own, Above(own), Above(Above(own))];
    }

    /// <summary>The exponent of the power law that gives back the cycles of two steps; zero if the rate does not rise.</summary>
    private double Between(int low, int high)
    {
        var (one, other) = (sorted[low], sorted[high]);
        var rise = Math.Log(other.Secant.Rate) - Math.Log(one.Secant.Rate);
        var slope = rise / (drives[high] - drives[low]);
        for (var i = 0; i < Refinements && slope > 0 && (one.IsWide || other.IsWide); i++)
        {
            slope = Math.Min(slope, Steepest);
            var gain = other.DriveOfSecant(slope) - one.DriveOfSecant(slope);
            slope = gain > 0 ? Math.Min(rise / gain, Steepest) : slope;
        }

        return slope > 0 && double.IsFinite(slope) ? slope : 0;
    }
}
