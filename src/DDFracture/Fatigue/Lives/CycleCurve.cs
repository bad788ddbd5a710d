namespace DDFracture;

/// <summary>
/// The rates of cycles at one ratio, against their own drive. Where they were not measured they are bounded on the safe side by
/// one rule: a cycle is no faster than another whose range and maximum are both at least as great.
/// </summary>
internal sealed class CycleCurve
{
    // What all the measured ratios allow; null if there is only one.
    private readonly RateCurve? bound;

    // How far this cycle's ln(drive) lies above that of the cycle on the level's curve that stands in for it.
    private readonly double shift;

    public CycleCurve(RateData data, double ratio)
    {
        var (lower, upper) = data.Around(ratio);
        var nearest = upper ?? lower!;
        var between = lower is null || upper is null ? null : data.CurveAt(ratio);
        if (between is null || lower == upper)
        {
            Level = nearest;
            Shares = [(nearest, 1)];
            shift = between is null ? Shift(data.Axis, nearest, ratio) : 0;
        }
        else
        {
            var share = (ratio - lower!.Ratio) / (upper!.Ratio - lower.Ratio);
            Shares = [(lower, 1 - share), (upper, share)];
        }

        Measured = between?.Range;
        if (data.Levels.Length > 1)
        {
            var others = data.Levels.Where(level => level != Level);
            bound = others.Select(level => level.Mean.Shifted(Shift(data.Axis, level, ratio), 0)).Aggregate(RateCurve.Slower);
        }

        Mean = Bounded(between ?? nearest.Mean, factor: 1);
    }

    public RateCurve Mean { get; }

    /// <summary>The ln(drive) at which the rates are known and not only bounded; null if they are nowhere.</summary>
    public ValueRange? Measured { get; }

    /// <summary>The tests whose curves these cycles take; null between two ratios.</summary>
    public RateLevel? Level { get; }

    /// <summary>The measured ratios that the curve rests on, and how much on each.</summary>
    public (RateLevel Level, double Share)[] Shares { get; }

    /// <summary>The curve of each of the level's tests.</summary>
    public RateCurve[] OfTests() => [.. Level!.Curves.Zip(Level.Factors, Bounded)];

    /// <summary>A higher ratio bounds a cycle at the same range, and a lower one at the same maximum.</summary>
    private static double Shift(RateAxis axis, RateLevel level, double ratio)
    {
        var max = level.Ratio > ratio ? (1 - ratio) / (1 - level.Ratio) : 1;
        return axis.LogFactor(1, ratio) - axis.LogFactor(max, level.Ratio);
    }

    private RateCurve Bounded(RateCurve curve, double factor)
    {
        var own = shift == 0 ? curve : curve.Shifted(shift, 0);
        return bound is null ? own : own.Within(bound.Shifted(0, -Math.Log(factor)));
    }
}
