namespace DDFracture;

/// <summary>
/// Finds the tests that cover little of the range, and are slower there than every longer one. Such a crack has mostly stalled,
/// and its pace, carried over a whole life, would set the mean. A short test that keeps up with the others counts like them.
/// </summary>
internal static class StalledTests
{
    // A test that covers less than a share of the range has stalled if it is this many times slower than the longer ones.
    private static readonly (double Share, double Slowness)[] Limits = [(0.1, 1.05), (0.5, 3)];

    // Below a longer test the rates may fall as this power of the drive, towards a threshold.
    private const double SteepestFall = 30;

    /// <param name="tests">Those at one ratio.</param>
    public static List<(RateTest Test, string Note)> Among(IReadOnlyList<RateTest> tests) =>
        [.. Limits.SelectMany(limit => Among(tests, limit.Share, limit.Slowness)).DistinctBy(each => each.Test)];

    private static List<(RateTest Test, string Note)> Among(IReadOnlyList<RateTest> tests, double shortShare, double mostSlowness)
    {
        var range = tests.Select(test => test.Curve.Range).Aggregate((whole, own) => whole.Including(own));
        var isShort = tests.ToLookup(test => test.Curve.Range.Width < shortShare * range.Width);
        if (isShort.Count < 2)
        {
            return [];
        }

        var longer = isShort[false].Select(test => test.CurveWith(_ => [2, 4])).ToList();
        return
        [
            .. from test in isShort[true]
            let slowness = SlownessOf(test.Curve, longer)
            where slowness > mostSlowness
            select (test, NoteOn(test, slowness)),
        ];
    }

    /// <summary>How many times slower a curve is than the slowest of those that overlap it, or else than the nearest.</summary>
    private static double SlownessOf(RateCurve own, List<RateCurve> longer)
    {
        double Distance(RateCurve other) => Math.Max(0, Math.Max(other.First - own.Last, own.First - other.Last));
        double Against(RateCurve other)
        {
            var from = Math.Clamp(other.First, own.First, own.Last);
            var allowed = Math.Exp(SteepestFall * Math.Max(0, other.First - own.Last));
            return own.Mean(from, own.Last, power: -1) / (allowed * other.Mean(from, own.Last, power: -1));
        }

        return longer.GroupBy(Distance).MinBy(same => same.Key)!.Min(Against);
    }

    private static string NoteOn(RateTest test, double slowness) =>
        $"{(test.Name == "" ? "A set of points" : test.Name)} was left out: it covers only part of the tests' range, "
        + Invariant($"and is {slowness:0.0#} times slower there than any longer test.");
}
