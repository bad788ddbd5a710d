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
/// A block's rates at a tip whose K is no multiple of the load, so that each cycle has a ratio of its own.
/// Curves are made at fixed ratios, as they are asked for, and ln(rate) is straight between two of them.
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
        var whole = ValueRange.Between(tip.Under(cycle.Max), axis.IsPerSecond() ? 0 : tip.Under(cycle.Min));
        if (axis.IsPerSecond() || SwingsOf(cycle, tip, whole) is not { } swings)
        {
            return Of(whole, cycle.Count, shares);
        }

        var block = default(BlockGrowth);
        foreach (var swing in swings)
        {
            block = block.And(Of(swing, cycle.Count, shares));
        }

        return block with { BoundCycles = Math.Min(block.BoundCycles, cycle.Count) };
    }

    /// <summary>The swings of K where a reversed load drives the tip too; null if the cycle is one swing.</summary>
    private ValueRange[]? SwingsOf(CycleCount cycle, TipDrive tip, ValueRange whole)
    {
        if (tip.Valley(cycle.Min, cycle.Max) is { } valley)
        {
            return [new(valley, whole.Max), new(valley, whole.Min)];
        }

        return tip.Backwards is { } backwards && backwards(cycle.Min) > 0
            ? Fastest(whole, mirrored: new(backwards(cycle.Max), backwards(cycle.Min)))
            : null;
    }

    /// <summary>Sliding has no sign. So a cycle is taken from either side, or as two swings where those were measured.</summary>
    private ValueRange[] Fastest(ValueRange forwards, ValueRange mirrored)
    {
        // A bound that only repeats a measured rate is not preferred to it.
        const double BoundDiscount = 1e-6;
        double Growth(ValueRange swing)
        {
            var block = Of(swing, count: 1);
            return block.Growth - BoundDiscount * block.BoundGrowth;
        }

        static ValueRange AboveZero(ValueRange swing) => swing with { Min = Math.Max(0, swing.Min) };

        ValueRange[] apart = [AboveZero(forwards), AboveZero(mirrored)];
        List<ValueRange[]> readings = [[forwards], [mirrored]];
        if (apart.All(swing => Of(swing, 1).BoundGrowth == 0))
        {
            readings.Add(apart);
        }

        return readings.MaxBy(swings => swings.Sum(Growth))!;
    }

    private static IEnumerable<double> Divided(double from, double to)
    {
        var parts = (int)Math.Ceiling((to - from) / WidestStep);
        return Enumerable.Range(0, parts).Select(part => double.Lerp(from, to, (double)part / parts));
    }

    private BlockGrowth Of(ValueRange swing, double count, Dictionary<RateLevel, double>? shares = null)
    {
        var (min, max) = (swing.Min, swing.Max);
        if (max <= 0 || max <= min)
        {
            return new(0, 0, 0, Coverage.Shut);
        }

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
