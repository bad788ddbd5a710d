namespace DDFracture;

/// <summary>What one block does at one crack length.</summary>
/// <param name="Growth">Δa.</param>
/// <param name="BoundGrowth">The part of it that comes from bounds.</param>
/// <param name="BoundCycles">How many of its cycles are bounded.</param>
internal readonly record struct BlockGrowth(double Growth, double BoundGrowth, double BoundCycles);

/// <summary>
/// A block's cycles, each on the curve of its ratio. A cycle outside the data is bounded on the safe side: below them it takes
/// their lowest rate; at a lower ratio, the lowest ratio's curve at the same range; at a higher one, the highest ratio's at the
/// same maximum. Above the data there is no bound.
/// </summary>
internal sealed class BlockRates
{
    // Beyond this many kinds of cycle, those within these steps of ratio and of ln(range) are taken together, at their means.
    private const int MostKinds = 500;
    private const double RatioStep = 0.02;
    private const double RangeStep = 0.02;

    // A path that was measured may differ by this in ln(drive) when it is worked out again.
    private const double Slack = 1e-4;

    private readonly RateData data;
    private readonly bool isBinned;
    private readonly Dictionary<double, RateCurve?> curves = [];

    public BlockRates(RateData data, Cycling cycling)
    {
        this.data = data;
        var opening = cycling.Cycles.Where(cycle => cycle.Max > 0).ToList();
        isBinned = opening.Count > MostKinds;
        Kinds = [.. (isBinned ? Binned(opening, LowestRatio) : opening).Select(KindOf)];
        Closed = cycling.CyclesPerBlock - opening.Sum(cycle => cycle.Count);

        // Binning must not hide the greatest cycle from the top of the data.
        var greatest = KindOf(opening.MaxBy(cycle => cycle.Max - cycle.Min));
        var top = Kinds.Append(greatest).Min(kind => kind.Curve.Last - kind.Factor);
        var bottom = Kinds.Min(kind => kind.Curve.First - kind.Factor);
        Known = new(bottom - Slack, top + Slack);
    }

    public Kind[] Kinds { get; }

    /// <summary>The ln(unit drive) at which no cycle is above its curve, and not all of them are below theirs.</summary>
    public ValueRange Known { get; }

    /// <summary>How many cycles never open the crack.</summary>
    public double Closed { get; }

    private double LowestRatio => data.Levels[0].Ratio;

    private double HighestRatio => data.Levels[^1].Ratio;

    /// <summary>What a block does at a ln(unit drive).</summary>
    public BlockGrowth At(double unitDrive)
    {
        var growth = 0.0;
        var boundGrowth = 0.0;
        var boundCycles = 0.0;
        foreach (var kind in Kinds)
        {
            var drive = unitDrive + kind.Factor;
            var own = kind.Count * Math.Exp(kind.Curve.At(drive));
            growth += own;
            if (kind.IsBound || drive < kind.Curve.First - Slack)
            {
                boundGrowth += own;
                boundCycles += kind.Count;
            }
        }

        return new(growth, boundGrowth, boundCycles);
    }

    private Kind KindOf(CycleCount cycle)
    {
        // The cycle that has the same range at another ratio.
        Kind AtSameRange(RateLevel level)
        {
            var max = (cycle.Max - cycle.Min) / (1 - level.Ratio);
            return new(level.Mean, data.Axis.LogFactor(max, level.Ratio), cycle.Count, IsBound: true);
        }

        var (lower, upper) = data.Around(cycle.Ratio);
        if (upper is null)
        {
            return new(lower!.Mean, data.Axis.LogFactor(cycle.Max, HighestRatio), cycle.Count, IsBound: true);
        }

        // Between two ratios that share no rate, the higher one is the faster at the same range.
        return lower is not null && CurveAt(cycle.Ratio) is { } curve
            ? new(curve, data.Axis.LogFactor(cycle.Max, cycle.Ratio), cycle.Count, IsBound: false)
            : AtSameRange(upper);
    }

    /// <summary>Many kinds of cycle share the curves of their rounded ratios.</summary>
    private RateCurve? CurveAt(double ratio)
    {
        var key = isBinned ? Math.Clamp(RateData.Rounded(ratio), LowestRatio, HighestRatio) : ratio;
        if (!curves.TryGetValue(key, out var curve))
        {
            curve = data.CurveAt(key);
            curves.Add(key, curve);
        }

        return curve;
    }

    private static IEnumerable<CycleCount> Binned(List<CycleCount> cycles, double lowestRatio) =>
        cycles
            .GroupBy(cycle =>
                (
                    Math.Floor(Math.Max(cycle.Ratio, lowestRatio - RatioStep) / RatioStep),
                    Math.Floor(Math.Log(cycle.Max - cycle.Min) / RangeStep)
                )
            )
            .Select(bin => bin.Aggregate(Together));

    private static CycleCount Together(CycleCount one, CycleCount other)
    {
        var share = other.Count / (one.Count + other.Count);
        return new(double.Lerp(one.Max, other.Max, share), double.Lerp(one.Min, other.Min, share), one.Count + other.Count);
    }

    /// <summary>Cycles of one size. Their ln(drive) is the factor plus that of the unit load.</summary>
    public readonly record struct Kind(RateCurve Curve, double Factor, double Count, bool IsBound);
}
