namespace DDFracture;

/// <summary>One step of a test, between two readings that each set a new longest crack.</summary>
/// <param name="From">ln(drive) at its start.</param>
/// <param name="To">ln(drive) at its end.</param>
/// <param name="Growth">Δa.</param>
/// <param name="Cycles">ΔN.</param>
internal readonly record struct GrowthStep(double From, double To, double Growth, double Cycles);

/// <summary>Makes a rate curve by pooling neighbours until the rate rises. It has no parameter, and fits no law.</summary>
internal static class Pooling
{
    // A step at one drive is spread over this range of its logarithm.
    private const double LeastRange = 1e-7;

    /// <summary>Each block has the rate ΣΔa / ΣΔN over its range, so the test's own cycles come back.</summary>
    /// <param name="steps">In any order.</param>
    /// <param name="leastGrowth">What the lowest block has to hold, in mm.</param>
    public static RateCurve OfSteps(IReadOnlyList<GrowthStep> steps, double leastGrowth)
    {
        static GrowthStep Join(GrowthStep low, GrowthStep high) =>
            new(low.From, high.To, low.Growth + high.Growth, low.Cycles + high.Cycles);
        var blocks = Pooled(Disjoint(steps), block => block.Growth / block.Cycles, Join);
        while (blocks is [var lowest, var next, ..] && lowest.Growth < leastGrowth)
        {
            blocks.RemoveAt(0);
            blocks[0] = Join(lowest, next);
        }

        return RateCurve.Through(
            blocks.SelectMany(
                block => new[] { block.From, block.To },
                (block, drive) => (drive, Math.Log(block.Growth / block.Cycles))
            )
        );
    }

    /// <summary>Blocks of equal weights in ln(rate), joined at their centres, and level out to the last points.</summary>
    public static RateCurve OfPoints(IEnumerable<RatePoint> points)
    {
        var sums = points
            .OrderBy(point => point.Drive)
            .ThenBy(point => point.Rate)
            .GroupBy(point => Math.Log(point.Drive), point => Math.Log(point.Rate))
            .Select(equal => (Count: equal.Count(), Drive: equal.Count() * equal.Key, Rate: equal.Sum()))
            .ToList();
        var centres = Pooled(
                sums,
                block => block.Rate / block.Count,
                (low, high) => (low.Count + high.Count, low.Drive + high.Drive, low.Rate + high.Rate)
            )
            .ConvertAll(block => (Drive: block.Drive / block.Count, Rate: block.Rate / block.Count));
        return RateCurve.Through([
            (sums[0].Drive / sums[0].Count, centres[0].Rate),
            .. centres,
            (sums[^1].Drive / sums[^1].Count, centres[^1].Rate),
        ]);
    }

    private static List<T> Pooled<T>(IEnumerable<T> ordered, Func<T, double> rate, Func<T, T, T> join)
    {
        var blocks = new List<T>();
        foreach (var item in ordered)
        {
            for (blocks.Add(item); blocks is [.., var low, var high] && rate(high) < rate(low); blocks.RemoveAt(blocks.Count - 1))
            {
                blocks[^2] = join(low, high);
            }
        }

        return blocks;
    }

    /// <summary>
    /// Where steps share drives, as when K falls and rises again, each is spread evenly over its range and they add.
    /// </summary>
    private static IEnumerable<GrowthStep> Disjoint(IReadOnlyList<GrowthStep> steps)
    {
        var ranges = steps
            .Select(step =>
                step with
                {
                    From = Math.Min(step.From, step.To),
                    To = Math.Max(Math.Max(step.From, step.To), Math.Min(step.From, step.To) + LeastRange),
                }
            )
            .ToList();
        double[] edges = [.. ranges.SelectMany(step => new[] { step.From, step.To }).Distinct().Order()];

        // What each step adds per unit of range where it starts, and takes away where it ends.
        var changes = new (double Growth, double Cycles, int Steps)[edges.Length];
        foreach (var (from, to, growth, cycles) in ranges)
        {
            foreach (var sign in (ReadOnlySpan<int>)[1, -1])
            {
                ref var change = ref changes[Bisect.FirstAtOrAbove(edges, sign > 0 ? from : to)];
                change = (
                    change.Growth + sign * growth / (to - from),
                    change.Cycles + sign * cycles / (to - from),
                    change.Steps + sign
                );
            }
        }

        var (growthDensity, cycleDensity, open) = (0.0, 0.0, 0);
        for (var i = 0; i + 1 < edges.Length; i++)
        {
            (growthDensity, cycleDensity, open) = (
                growthDensity + changes[i].Growth,
                cycleDensity + changes[i].Cycles,
                open + changes[i].Steps
            );
            if (open > 0 && growthDensity > 0 && cycleDensity > 0)
            {
                yield return new(
                    edges[i],
                    edges[i + 1],
                    growthDensity * (edges[i + 1] - edges[i]),
                    cycleDensity * (edges[i + 1] - edges[i])
                );
            }
        }
    }
}
