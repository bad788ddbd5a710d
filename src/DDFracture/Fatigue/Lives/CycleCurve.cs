namespace DDFracture;

/// <summary>The rates of cycles at one ratio, against their own drive. Where they were not measured they are bounded.</summary>
internal sealed class CycleCurve
{
    /// <summary>A path that was measured may differ by this in ln(drive) when it is worked out again.</summary>
    public const double Slack = 1e-4;

    // What all the measured ratios allow; null if there is only one.
    private readonly RateCurve? bound;

    // How far this cycle's ln(drive) lies above that of the cycle on the level's curve that stands in for it.
    private readonly double shift;

    public CycleCurve(RatioBounds bounds, double ratio)
    {
        var data = bounds.Data;
        var (lower, upper) = data.Around(ratio);
        var nearest = upper ?? lower!;
        var between = lower is null || upper is null ? null : data.CurveAt(ratio);
        if (between is null || lower == upper)
        {
            Level = nearest;
            Shares = [(nearest, 1)];
            shift = between is null ? bounds.Shift(nearest, ratio) : 0;
        }
        else
        {
            var share = (ratio - lower!.Ratio) / (upper!.Ratio - lower.Ratio);
            Shares = [(lower, 1 - share), (upper, share)];
        }

        Measured = between?.Range;
        bound = bounds.At(ratio);
        Mean = Bounded(between ?? nearest.Mean, between ?? nearest.Mean);
    }

    public RateCurve Mean { get; }

    /// <summary>The ln(drive) at which the rates are known and not only bounded; null if they are nowhere.</summary>
    public ValueRange? Measured { get; }

    /// <summary>The tests whose curves these cycles take; null between two ratios.</summary>
    public RateLevel? Level { get; }

    /// <summary>The measured ratios that the curve rests on, and how much on each.</summary>
    public (RateLevel Level, double Share)[] Shares { get; }

    public bool IsMeasuredAt(double drive) => Measured?.DistanceTo(drive) <= Slack;

    /// <summary>The curve of each of the level's tests.</summary>
    public RateCurve[] OfTests() => Array.ConvertAll(Level!.Curves, curve => Bounded(curve, Level.Mean));

    /// <summary>Beyond each end, a test stays as much slower or faster than the mean as it is at that end.</summary>
    private RateCurve Bounded(RateCurve curve, RateCurve mean)
    {
        var own = shift == 0 ? curve : curve.Shifted(shift, 0);
        return bound is null
            ? own
            : own.Within(bound.Shifted(0, curve.Rates[0] - mean.Rates[0]), bound.Shifted(0, curve.Rates[^1] - mean.Rates[^1]));
    }
}
