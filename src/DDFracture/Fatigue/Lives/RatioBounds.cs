namespace DDFracture;

/// <summary>
/// What all the measured ratios allow a cycle, by one rule:
/// it is no faster than another whose range and maximum are both at least
/// as great.
/// </summary>
internal sealed class RatioBounds(RateData data)
{
    // By the number of levels up to a ratio. Cycles between two levels share these, and differ only by a shift.
    private readonly Dictionary<int, (RateLevel Nearest, RateCurve Curve)[]> sides = [];

    public RateData Data => data;

    /// <summary>The bound against the drive of cycles at a ratio; null if only one ratio was measured.</summary>
    public RateCurve? At(double ratio)
    {
        if (data.Levels.Length == 1)
        {
            return null;
        }

        var lower = data.Levels.Count(level => level.Ratio <= ratio);
        if (!sides.TryGetValue(lower, out var both))
        {
            RateLevel[][] nearestFirst =
            [
                [.. data.Levels[..lower].Reverse()],
                data.Levels[lower..],
            ];
            both = [.. nearestFirst.Where(side => side.Length > 0).Select(side => (side[0], Slowest(side)))];
            sides.Add(lower, both);
        }

        return both.Select(side => side.Curve.Shifted(Shift(side.Nearest, ratio), 0)).Aggregate(RateCurve.Slower);
    }

    /// <summary>
    /// How far a cycle's ln(drive) lies above that of the level's cycle that bounds it. A higher ratio does so at the same range,
    /// and a lower one at the same maximum.
    /// </summary>
    public double Shift(RateLevel level, double ratio)
    {
        var max = level.Ratio > ratio ? (1 - ratio) / (1 - level.Ratio) : 1;
        return data.Axis.LogFactor(1, ratio) - data.Axis.LogFactor(max, level.Ratio);
    }

    private RateCurve Slowest(RateLevel[] side) =>
        side.Select(level => level.Mean.Shifted(Shift(level, side[0].Ratio), 0)).Aggregate(RateCurve.Slower);
}
