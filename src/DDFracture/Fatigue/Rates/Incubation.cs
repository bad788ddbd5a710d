namespace DDFracture;

/// <summary>
/// Finds the cycles that a crack needed to start from its notch. Counted as growth, they would make the life of a sharp crack too
/// long. It does not matter whether the wait is one long step, or many readings that only scatter.
/// </summary>
internal sealed class Incubation(List<GrowthInterval> intervals, double scatter)
{
    // It is sought in the first step, and in up to this share of the growth.
    private const double MostShare = 0.1;

    // A start is judged by the stretches after it. Each has this many times its growth, and this many scatters of a reading.
    private const double NextOverFirst = 2;
    private const double ScattersInNext = 20;

    // A start is slow if it takes more cycles than they lead one to expect, by so many deviations of their noise.
    private const double Deviations = 5;
    private const int MostForNoise = 40;
    private const double UsualWideNoise = 0.1;

    // Real cracks change their pace by up to the greater of these factors. The smoother a test, the nearer the lesser one holds.
    private const double LeastSlowness = 1.3;
    private const double NaturalSlowness = 2;
    private const double NaturalOverNoise = 20;

    // A wait of less than this share of the cycles is left in. Under a falling drive the start has the only rates at the top of
    // the curve, so it takes more to give them up.
    private const double LeastShare = 0.003;
    private const double LeastShareAtTop = 0.05;

    // The exponents of rates against their drive, and by what factor they may grow from one stretch to the next below.
    private const double FlattestUsual = 2;
    private const double SteepestUsual = 4;
    private const double MostSteepening = 2;

    private readonly Stretch whole = new(intervals);

    /// <summary>The fewest first intervals that hold the wait; null if there is none.</summary>
    public Stretch? Find()
    {
        var starts = Counts().Select(count => new Stretch(intervals[..count])).Select(Judged).ToList();
        if (!starts.Exists(start => start.IsSlow))
        {
            return null;
        }

        var wait = starts.Where(start => start.IsSlow).Max(start => start.Wait);
        return starts.First(start => start.Wait > 0 && start.Wait >= wait - LeastShare * (whole.Cycles - wait)).First;
    }

    /// <summary>
    /// The steepest that the rates may fall below some stretches. Towards a threshold they fall ever faster, and a slow start is
    /// real.
    /// </summary>
    private static double SlopeBelow(List<Stretch> next)
    {
        double Slope(int i) =>
            i + 1 < next.Count ? Math.Log(next[i + 1].Rate / next[i].Rate) / (next[i + 1].Drive - next[i].Drive) : double.NaN;

        var steepening = Slope(0) / Slope(1) is > 1 and var factor ? Math.Min(factor, MostSteepening) : 1;
        var slope = Slope(0) * steepening * steepening;
        return double.IsFinite(slope) ? Math.Max(slope, SteepestUsual) : SteepestUsual;
    }

    /// <summary>The numbers of first intervals to try. Each holds about twice the growth of the one before.</summary>
    private IEnumerable<int> Counts()
    {
        var counts = new List<int> { 1 };
        for (var growth = MostShare * whole.Growth; growth > intervals[0].Growth; growth /= 2)
        {
            counts.Add(Stretch.CountWithin(intervals, growth));
        }

        return counts.Distinct().Where(count => count < intervals.Count).Order();
    }

    private (Stretch First, double Wait, bool IsSlow) Judged(Stretch first)
    {
        var rest = intervals[first.Intervals.Count..];
        var next = Stretch.Cut(rest, Math.Max(NextOverFirst * first.Growth, ScattersInNext * scatter));

        var gain = next[0].Drive - first.Drive;
        var rise = gain * (gain > 0 ? SlopeBelow(next) : FlattestUsual);
        var expected = first.Growth / next[0].Rate * Math.Exp(rise);

        // Wide steps average their noise away, so a few of them that are smooth are not so by luck.
        var later = Stretch.Cut(rest, first.Growth).Take(MostForNoise).Select(stretch => stretch.Rate).ToList();
        var noise = intervals[0].IsWide ? RateNoise.AsShown(later) ?? UsualWideNoise : RateNoise.Of(later);
        var natural = Math.Clamp(Math.Exp(NaturalOverNoise * noise), LeastSlowness, NaturalSlowness);
        var ofReadings = natural * first.Uncertainty(scatter) * next[0].Uncertainty(scatter);
        var ofRates = Math.Exp(Deviations * noise * Math.Sqrt(1 + 1.0 / Math.Min(NextOverFirst, next[0].Intervals.Count)));
        var wait = first.Cycles - expected;
        var matters = wait > (gain > 0 ? LeastShare : LeastShareAtTop) * whole.Cycles;
        return (first, wait, matters && first.Cycles > Math.Max(ofReadings, ofRates) * expected);
    }
}
