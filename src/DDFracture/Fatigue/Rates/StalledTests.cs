namespace DDFracture;

/// <summary>
/// Finds the tests that cover little of the range, and are slower there than every longer one. Such a crack has mostly stalled,
/// and its pace, carried over a whole life, would set the mean. A short test that keeps up with the others counts like them.
/// </summary>
internal static class StalledTests
{
    // A test is short if it covers less than this share of the range.
    private const double ShortShare = 0.1;

    private const double MostSlowness = 1.05;

    // Below a longer test the rates may fall as this power of the drive, towards a threshold.
    private const double SteepestFall = 30;

    /// <param name="tests">Those at one ratio.</param>
    public static List<(RateTest Test, string Note)> Among(IReadOnlyList<RateTest> tests)
    {
        var range = tests.Select(test => test.Curve.Range).Aggregate((whole, own) => whole.Including(own));
        var isShort = tests.ToLookup(test => test.Curve.Range.Width < ShortShare * range.Width);
        if (!isShort[false].Any())
        {
            return [];
        }

        var longer = isShort[false].Select(test => test.CurveWith(_ => [2, 4])).ToList();
        return
        [
            .. from test in isShort[true]
            let slowness = SlownessOf(test.Curve, longer)
            where slowness > MostSlowness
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
        $"{(test.Name == "" ? "A set of points" : test.Name)} was left out: it covers under a tenth of the tests' range, "
        + Invariant($"and is {slowness:0.0#} times slower there than any longer test.");
}
