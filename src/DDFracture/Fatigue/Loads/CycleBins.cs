namespace DDFracture;

/// <summary>Takes together the cycles of a large block that have nearly the same range and mean.</summary>
internal sealed class CycleBins(IReadOnlyList<CycleCount> cycles)
{
    // Beyond this many kinds of cycle, a bin spans these steps of ln(range), and of the block's whole span in the mean.
    private const int MostKinds = 500;
    private const double RangeStep = 0.02;
    private const double MeanStep = 0.01;

    private readonly double span = cycles.Max(cycle => cycle.Max) - cycles.Min(cycle => cycle.Min);
    private readonly CycleCount greatest = cycles.MaxBy(cycle => cycle.Max - cycle.Min);

    public bool AreNeeded => cycles.Count > MostKinds;

    /// <summary>The cycles of each bin, at their means.</summary>
    public CycleCount[] Together() =>
        [.. AreNeeded ? cycles.AggregateBy(Of, seed: default(CycleCount), Mean).Select(bin => bin.Value) : cycles];

    public static CycleCount Mean(CycleCount one, CycleCount other)
    {
        var share = other.Count / (one.Count + other.Count);
        return new(double.Lerp(one.Max, other.Max, share), double.Lerp(one.Min, other.Min, share), one.Count + other.Count);
    }

    /// <summary>The cycle of the greatest range stays by itself, so that no bin can hide it from the top of the data.</summary>
    public (int Range, int Mean) Of(CycleCount cycle) =>
        cycle == greatest
            ? (int.MaxValue, 0)
            : (
                (int)Math.Floor(Math.Log(cycle.Max - cycle.Min) / RangeStep),
                (int)Math.Floor((cycle.Max + cycle.Min) / (2 * MeanStep * span))
            );
}
