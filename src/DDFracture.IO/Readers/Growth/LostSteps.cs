namespace DDFracture.IO;

/// <summary>
/// Rates between crack readings that come without their steps, as release 1.1 saved them and as labs list them. Averaged in
/// ln(rate), as bare points are, noisy ones would give a longer life than their test had.
/// </summary>
internal static class LostSteps
{
    // At this scatter of ln(rate), the logarithmic mean is 1 % below the plain one.
    private const double MostScatter = 0.14;

    private const int FewestToRebuild = 4;

    /// <param name="bare">The rates, read as bare points.</param>
    /// <param name="cracks">The crack of each.</param>
    /// <param name="areMiddles">Whether those are known to be the middles of the steps, to all their digits.</param>
    public static RateTest Of(RateTest bare, double[] cracks, bool areMiddles)
    {
        var misses = bare.Points.Select(point => Math.Log(point.Rate) - bare.Curve.At(Math.Log(point.Drive)));
        if (!cracks.Any(double.IsFinite) || Math.Sqrt(misses.Average(miss => miss * miss)) <= MostScatter)
        {
            return bare;
        }

        List<RatePoint> secants = [.. bare.Points.Zip(cracks, (point, crack) => point with { Crack = crack })];
        var rebuilt = areMiddles ? Rebuilt(bare, [.. secants.OrderBy(secant => secant.Crack)]) : null;
        return rebuilt ?? Bounded(bare, secants);
    }

    private static RateTest Bounded(RateTest bare, List<RatePoint> secants)
    {
        var bound = ResultDoubt.Bound(
            "Rates",
            "Its rates lie between crack readings and scatter, but their steps are not known. "
                + "They were pooled by their plain mean, so lives may be longer.",
            new("Read the crack lengths and cycles themselves.")
        );
        var doubts = bare.Doubts.And(bound.About(bare.Name));
        return bare with { Curve = Pooling.OfSecants(secants), Points = secants, Doubts = doubts };
    }

    /// <summary>The test from its readings; null if no readings have these middles, as when rows were removed.</summary>
    private static RateTest? Rebuilt(RateTest bare, List<RatePoint> secants)
    {
        var middles = secants.Column(secant => secant.Crack);
        if (secants.Count < FewestToRebuild || !Array.TrueForAll(middles, middle => middle > 0))
        {
            return null;
        }

        var growths = Growths(secants);
        if (!Array.TrueForAll(growths, growth => growth > 0))
        {
            return null;
        }

        var drives = secants.Column(secant => Math.Log(secant.Drive));
        double DriveAt(double crack)
        {
            var above = Math.Clamp(Bisect.FirstAbove(middles, crack), 1, middles.Length - 1);
            var share = (crack - middles[above - 1]) / (middles[above] - middles[above - 1]);
            return double.Lerp(drives[above - 1], drives[above], share);
        }

        GrowthInterval Interval(RatePoint secant, double growth) =>
            new(secant, growth, [DriveAt(secant.Crack - growth / 2), DriveAt(secant.Crack + growth / 2)], AtKinks: []);

        List<GrowthInterval> intervals = [.. secants.Zip(growths, Interval)];
        var states = RateTest.OfIntervals(bare.Name, bare.Ratio, intervals, readingScatter: 0).Readings;
        var readings = new GrowthReadings(states.Column(state => state.Cycles), states.Column(state => state.Crack));
        return RateTest.OfIntervals(bare.Name, bare.Ratio, intervals, readings.Scatter);
    }

    /// <summary>
    /// Two neighbouring steps add up to twice the distance of their middles. That leaves one length open, which is added to every
    /// other step and taken from the rest. It is chosen so that the cycles change least from step to step.
    /// </summary>
    private static double[] Growths(List<RatePoint> secants)
    {
        var growths = new double[secants.Count];
        for (var i = 1; i < growths.Length; i++)
        {
            growths[i] = 2 * (secants[i].Crack - secants[i - 1].Crack) - growths[i - 1];
        }

        static int Sign(int i) => i % 2 == 0 ? 1 : -1;
        var (product, square) = (0.0, 0.0);
        for (var i = 1; i < growths.Length; i++)
        {
            var change = growths[i] / secants[i].Rate - growths[i - 1] / secants[i - 1].Rate;
            var perLength = Sign(i) / secants[i].Rate - Sign(i - 1) / secants[i - 1].Rate;
            product += change * perLength;
            square += perLength * perLength;
        }

        return [.. growths.Select((growth, i) => growth - Sign(i) * product / square)];
    }
}
