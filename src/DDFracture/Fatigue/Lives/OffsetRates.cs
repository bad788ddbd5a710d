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

    private readonly RateAxis axis;
    private readonly CycleCount[] cycles;
    private readonly double[] ratios;
    private readonly Lazy<CycleCurve>[] curves;

    public OffsetRates(RateData data, Cycling cycling)
    {
        axis = data.Axis;
        cycles = new CycleBins(cycling.Cycles).Together();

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
            block = block.And(Of(cycle, tip, shares));
        }

        return block;
    }

    public BlockGrowth Of(CycleCount cycle, TipDrive tip, Dictionary<RateLevel, double>? shares = null)
    {
        var (one, other) = (tip.Under(cycle.Max), axis.IsPerSecond() ? 0 : tip.Under(cycle.Min));
        var (max, min) = (Math.Max(one, other), Math.Min(one, other));
        return max > 0 && max > min ? Of(max, min, cycle.Count, shares) : new(0, 0, 0, Coverage.Shut);
    }

    private static IEnumerable<double> Divided(double from, double to)
    {
        var parts = (int)Math.Ceiling((to - from) / WidestStep);
        return Enumerable.Range(0, parts).Select(part => double.Lerp(from, to, (double)part / parts));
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
