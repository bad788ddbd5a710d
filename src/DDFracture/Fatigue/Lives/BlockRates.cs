namespace DDFracture;

/// <summary>What one block does at one crack length.</summary>
/// <param name="Growth">Δa.</param>
/// <param name="BoundGrowth">The part of it that comes from bounds.</param>
/// <param name="BoundCycles">How many of its cycles are bounded.</param>
/// <param name="Coverage">Where its cycles lie against the data.</param>
internal readonly record struct BlockGrowth(double Growth, double BoundGrowth, double BoundCycles, Coverage Coverage)
{
    /// <summary>With more cycles, or another tip. The coverage that is furthest up counts.</summary>
    public BlockGrowth And(BlockGrowth other) =>
        new(
            Growth + other.Growth,
            BoundGrowth + other.BoundGrowth,
            BoundCycles + other.BoundCycles,
            (Coverage)Math.Max((int)Coverage, (int)other.Coverage)
        );
}

/// <summary>A block's cycles, each on the <see cref="CycleCurve"/> of its ratio.</summary>
internal sealed class BlockRates
{
    // Beyond this many kinds of cycle, those within these steps of ratio and of ln(range) are taken together, at their means.
    private const int MostKinds = 500;
    private const double RatioStep = 0.02;
    private const double RangeStep = 0.02;
    private const double GreatestRounded = 0.999;

    private readonly RateData data;
    private readonly Lazy<OffsetRates> offset;
    private readonly RatioBounds bounds;
    private readonly bool isBinned;
    private readonly Dictionary<double, CycleCurve> curves = [];

    public BlockRates(RateData data, Cycling cycling)
    {
        this.data = data;
        bounds = new(data);
        offset = new(() => new(data, cycling));
        var opening = cycling.Cycles.Where(cycle => cycle.Max > 0).ToList();
        isBinned = opening.Count > MostKinds;
        Kinds = [.. (isBinned ? Binned(opening, LowestRatio) : opening).Select(KindOf)];
        KindCount = cycling.Cycles.Count;
        Closed = cycling.CyclesPerBlock - opening.Sum(cycle => cycle.Count);
        Known = Kinds.Length == 0 ? default : KnownFor(KindOf(opening.MaxBy(cycle => cycle.Max - cycle.Min)));
    }

    public Kind[] Kinds { get; }

    /// <summary>How many kinds of cycle the block was given with.</summary>
    public int KindCount { get; }

    /// <summary>The ln(unit drive) at which no cycle is above its curve, and not all of them are below theirs.</summary>
    public ValueRange Known { get; }

    /// <summary>How many cycles never open the crack.</summary>
    public double Closed { get; }

    private double LowestRatio => data.Levels[0].Ratio;

    /// <summary>Whether a tip's cycles keep the ratios that they were given with.</summary>
    public bool IsPlain(TipDrive tip) => Kinds.Length > 0 && tip is { Constant: 0, Unit: > 0, Touching: null, Backwards: null };

    public static Coverage CoverageOf(double drive, ValueRange known)
    {
        if (known.DistanceTo(drive) <= CycleCurve.Slack)
        {
            return Coverage.Inside;
        }

        return drive > known.Max ? Coverage.Above : Coverage.Below;
    }

    /// <summary>The ln(unit drive) of a tip, whose numbers are K or else √G.</summary>
    public double LogDrive(TipDrive tip) => data.Axis.LogFactor(tip.Unit, ratio: 0);

    public Coverage CoverageOf(TipDrive tip) => IsPlain(tip) ? CoverageOf(LogDrive(tip), Known) : offset.Value.At(tip).Coverage;

    /// <summary>What a block does at a tip.</summary>
    public BlockGrowth At(TipDrive tip)
    {
        if (!IsPlain(tip))
        {
            return offset.Value.At(tip);
        }

        var unitDrive = LogDrive(tip);
        var growth = 0.0;
        var boundGrowth = 0.0;
        var boundCycles = 0.0;
        foreach (var kind in Kinds)
        {
            var drive = unitDrive + kind.Factor;
            var own = kind.Count * Math.Exp(kind.Curve.Mean.At(drive));
            growth += own;
            if (!kind.Curve.IsMeasuredAt(drive))
            {
                boundGrowth += own;
                boundCycles += kind.Count;
            }
        }

        return new(growth, boundGrowth, boundCycles, CoverageOf(unitDrive, Known));
    }

    /// <summary>The growth of one cycle at a tip.</summary>
    public double Of(CycleCount cycle, TipDrive tip) => offset.Value.Of(cycle with { Count = 1 }, tip).Growth;

    /// <summary>The share of a block's growth that rests on each measured ratio, at a tip.</summary>
    public Dictionary<RateLevel, double> Shares(TipDrive tip)
    {
        if (!IsPlain(tip))
        {
            var growths = new Dictionary<RateLevel, double>();
            var whole = offset.Value.At(tip, growths).Growth;
            return growths.ToDictionary(each => each.Key, each => each.Value / whole);
        }

        var (growth, unitDrive) = (At(tip).Growth, LogDrive(tip));
        var shares =
            from kind in Kinds
            let own = kind.Count * Math.Exp(kind.Curve.Mean.At(unitDrive + kind.Factor)) / growth
            from part in kind.Curve.Shares
            select (part.Level, Share: own * part.Share);
        return shares.GroupBy(part => part.Level).ToDictionary(same => same.Key, same => same.Sum(part => part.Share));
    }

    /// <summary>Binning must not hide the greatest cycle from the top of the data.</summary>
    private ValueRange KnownFor(Kind greatest) =>
        new(
            Kinds.Min(kind => kind.Curve.Mean.First - kind.Factor),
            Kinds.Append(greatest).Min(kind => kind.Curve.Mean.Last - kind.Factor)
        );

    private Kind KindOf(CycleCount cycle)
    {
        // Below the lowest ratio only the range counts, so all such cycles share one curve. Binned ones share rounded ratios.
        var isBelow = data.Around(cycle.Ratio).Lower is null;
        var ratio = isBelow ? LowestRatio - RatioStep : cycle.Ratio;
        var max = isBelow ? (cycle.Max - cycle.Min) / (1 - ratio) : cycle.Max;

        var key = isBinned ? Math.Min(RateData.Rounded(ratio), GreatestRounded) : ratio;
        if (!curves.TryGetValue(key, out var curve))
        {
            curve = new(bounds, key);
            curves.Add(key, curve);
        }

        // Above the highest ratio only the maximum counts, which rounding the ratio must not change.
        var isAbove = data.Around(key).Upper is null;
        return new(curve, data.Axis.LogFactor(max, isAbove ? key : ratio), cycle.Count);
    }

    private static IEnumerable<CycleCount> Binned(List<CycleCount> cycles, double lowestRatio) =>
        cycles.AggregateBy(cycle => BinOf(cycle, lowestRatio), default(CycleCount), CycleBins.Mean).Select(bin => bin.Value);

    private static (int Ratio, int Range) BinOf(CycleCount cycle, double lowestRatio) =>
        (
            (int)Math.Floor(Math.Max(cycle.Ratio, lowestRatio - RatioStep) / RatioStep),
            (int)Math.Floor(Math.Log(cycle.Max - cycle.Min) / RangeStep)
        );

    /// <summary>Cycles of one size. Their ln(drive) is the factor plus that of the unit load.</summary>
    public readonly record struct Kind(CycleCurve Curve, double Factor, double Count);
}
