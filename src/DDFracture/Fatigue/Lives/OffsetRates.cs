namespace DDFracture;

/// <summary>Where the cycles at a tip lie against the rate data.</summary>
internal enum Coverage
{
    /// <summary>No cycle opens it.</summary>
    Shut,

    /// <summary>All that do are below the data.</summary>
    Below,
    Inside,

    /// <summary>One is above all that the data can bound.</summary>
    Above,
}

/// <summary>
/// A block's rates at a tip with a constant K, which gives each cycle a ratio of its own. Curves are made at fixed ratios, as
/// they are asked for, and ln(rate) is straight between two of them.
/// </summary>
internal sealed class OffsetRates
{
    private const double WidestStep = 0.025;

    // Beyond this many cycles, those within these steps of ln(range) and of the whole span in their mean are taken together.
    private const int MostCycles = 500;
    private const double RangeStep = 0.02;
    private const double MeanStep = 0.01;

    private readonly RateAxis axis;
    private readonly CycleCount[] cycles;
    private readonly double[] ratios;
    private readonly Lazy<CycleCurve>[] curves;

    public OffsetRates(RateData data, Cycling cycling)
    {
        axis = data.Axis;
        cycles = cycling.Cycles.Count > MostCycles ? Binned(cycling) : [.. cycling.Cycles];

        double[] measured = [.. data.Ratios];
        ratios = [.. measured.Zip(measured.Skip(1), Divided).SelectMany(some => some), measured[^1]];
        var bounds = new RatioBounds(data);
        CycleCurve CurveAt(double ratio)
        {
            lock (bounds)
            {
                return new(bounds, ratio);
            }
        }

        curves = Array.ConvertAll(ratios, ratio => new Lazy<CycleCurve>(() => CurveAt(ratio)));
    }

    public BlockGrowth At(TipDrive tip, Dictionary<RateLevel, double>? shares = null)
    {
        var block = new BlockGrowth(0, 0, 0, Coverage.Shut);
        foreach (var cycle in cycles)
        {
            var (one, other) = (tip.Under(cycle.Max), axis.IsPerSecond() ? 0 : tip.Under(cycle.Min));
            var (max, min) = (Math.Max(one, other), Math.Min(one, other));
            if (!axis.IsPerSecond() && tip.Valley(cycle.Min, cycle.Max) is { } valley)
            {
                block = min > 0 ? block.And(Of(min, valley, cycle.Count, shares) with { BoundCycles = 0 }) : block;
                min = valley;
            }

            if (max > 0 && max > min)
            {
                block = block.And(Of(max, min, cycle.Count, shares));
            }
        }

        return block;
    }

    private static IEnumerable<double> Divided(double from, double to)
    {
        var parts = (int)Math.Ceiling((to - from) / WidestStep);
        return Enumerable.Range(0, parts).Select(part => double.Lerp(from, to, (double)part / parts));
    }

    /// <summary>
    /// The cycle of the greatest range stays by itself, so that binning cannot hide it from the top of the data.
    /// </summary>
    private static CycleCount[] Binned(Cycling cycling)
    {
        var span = cycling.Extremes.Width;
        var greatest = cycling.Cycles.MaxBy(cycle => cycle.Max - cycle.Min);
        (int, int) BinOf(CycleCount cycle) =>
            cycle == greatest
                ? (int.MaxValue, 0)
                : (
                    (int)Math.Floor(Math.Log(cycle.Max - cycle.Min) / RangeStep),
                    (int)Math.Floor((cycle.Max + cycle.Min) / (2 * MeanStep * span))
                );

        return [.. cycling.Cycles.AggregateBy(BinOf, seed: default(CycleCount), BlockRates.Together).Select(bin => bin.Value)];
    }

    private BlockGrowth Of(double max, double min, double count, Dictionary<RateLevel, double>? shares)
    {
        // Below the lowest ratio only the range counts, and above the highest only the maximum.
        var own = min / max;
        var ratio = Math.Clamp(own, ratios[0], ratios[^1]);
        var drive = axis.LogFactor(own < ratio ? (max - min) / (1 - ratio) : max, ratio);

        var upper = Bisect.FirstAtOrAbove(ratios, ratio);
        var lower = ratios[upper] == ratio ? upper : upper - 1;
        var share = upper == lower ? 0 : (ratio - ratios[lower]) / (ratios[upper] - ratios[lower]);
        var (low, high) = (curves[lower].Value, curves[upper].Value);
        var growth = count * Math.Exp(double.Lerp(low.Mean.At(drive), high.Mean.At(drive), share));

        var nearer = share < 0.5 ? low : high;
        foreach (var (level, part) in shares is null ? [] : nearer.Shares)
        {
            shares![level] = shares.GetValueOrDefault(level) + part * growth;
        }

        var isBounded = !nearer.IsMeasuredAt(drive) || RateData.Rounded(own) != RateData.Rounded(ratio);
        var known = new ValueRange(Math.Min(low.Mean.First, high.Mean.First), Math.Min(low.Mean.Last, high.Mean.Last));
        return new(growth, isBounded ? growth : 0, isBounded ? count : 0, BlockRates.CoverageOf(drive, known));
    }
}
