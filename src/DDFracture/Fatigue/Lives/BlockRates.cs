namespace DDFracture;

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

    public BlockRates(RateData data, Cycling cycling)
    {
        var (curves, opening) = (new Dictionary<double, RateCurve?>(), cycling.Cycles.Where(cycle => cycle.Max > 0).ToList());
        var (lowest, highest) = (data.Levels[0].Ratio, data.Levels[^1].Ratio);
        Kind KindOf(CycleCount cycle)
        {
            var (lower, upper) = data.Around(cycle.Ratio);
            var (max, ratio) =
                lower is null ? ((cycle.Max - cycle.Min) / (1 - lowest), lowest)
                : upper is null ? (cycle.Max, highest)
                : (cycle.Max, cycle.Ratio);
            var key = opening.Count > MostKinds ? Math.Clamp(Math.Round(ratio, 3), lowest, highest) : ratio;
            var curve = curves.TryGetValue(key, out var known) ? known : curves[key] = data.CurveAt(key);

            // Between two ratios that share no rate, the higher one is the faster at the same range.
            return curve is null
                ? new(
                    upper!.Mean,
                    data.Axis.LogFactor(max * (1 - ratio) / (1 - upper.Ratio), upper.Ratio),
                    cycle.Count,
                    IsBound: true
                )
                : new(curve, data.Axis.LogFactor(max, ratio), cycle.Count, IsBound: lower is null || upper is null);
        }

        Kinds = [.. (opening.Count > MostKinds ? Binned(opening, lowest) : opening).Select(KindOf)];
        (Top, Bottom) = (
            Kinds.Min(kind => kind.Curve.Last - kind.Factor) + Slack,
            Kinds.Min(kind => kind.Curve.First - kind.Factor) - Slack
        );
        Closed = cycling.CyclesPerBlock - opening.Sum(cycle => cycle.Count);

        // Binning must not hide the greatest cycle from the top of the data.
        var greatest = KindOf(opening.MaxBy(cycle => cycle.Max - cycle.Min));
        Top = Math.Min(Top, greatest.Curve.Last - greatest.Factor + Slack);
    }

    public Kind[] Kinds { get; }

    /// <summary>The greatest ln(unit drive) at which no cycle is above its curve.</summary>
    public double Top { get; }

    /// <summary>The least at which not all of them are below theirs.</summary>
    public double Bottom { get; }

    /// <summary>The ln(unit drive) over which a life can go on.</summary>
    public ValueRange Known => new(Bottom, Top);

    /// <summary>How many cycles never open the crack.</summary>
    public double Closed { get; }

    /// <summary>The growth in one block at a ln(unit drive), and the part of it and the cycles that are bounds.</summary>
    public (double Growth, double BoundGrowth, double BoundCycles) At(double unitDrive)
    {
        var (growth, boundGrowth, boundCycles) = (0.0, 0.0, 0.0);
        foreach (var (curve, factor, count, isBound) in Kinds)
        {
            var own = count * Math.Exp(curve.At(unitDrive + factor));
            growth += own;
            (boundGrowth, boundCycles) =
                isBound || unitDrive + factor < curve.First - Slack
                    ? (boundGrowth + own, boundCycles + count)
                    : (boundGrowth, boundCycles);
        }

        return (growth, boundGrowth, boundCycles);
    }

    private static IEnumerable<CycleCount> Binned(List<CycleCount> cycles, double lowestRatio) =>
        cycles
            .GroupBy(cycle =>
                (
                    Math.Floor(Math.Max(cycle.Ratio, lowestRatio - RatioStep) / RatioStep),
                    Math.Floor(Math.Log(cycle.Max - cycle.Min) / RangeStep)
                )
            )
            .Select(bin =>
                bin.Aggregate(
                    (sum, cycle) =>
                    {
                        var share = cycle.Count / (sum.Count + cycle.Count);
                        return new(
                            double.Lerp(sum.Max, cycle.Max, share),
                            double.Lerp(sum.Min, cycle.Min, share),
                            sum.Count + cycle.Count
                        );
                    }
                )
            );

    /// <summary>Cycles of one size. Their ln(drive) is the factor plus that of the unit load.</summary>
    public readonly record struct Kind(RateCurve Curve, double Factor, double Count, bool IsBound);
}
