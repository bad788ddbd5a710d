namespace DDFracture;

/// <summary>Some growth of a test, spread evenly over a range of ln(drive).</summary>
/// <param name="Drives">The range.</param>
/// <param name="Growth">Δa.</param>
/// <param name="Cycles">ΔN.</param>
internal readonly record struct GrowthStep(ValueRange Drives, double Growth, double Cycles)
{
    public double Rate => Growth / Cycles;

    public GrowthStep With(GrowthStep other) => new(Drives.Including(other.Drives), Growth + other.Growth, Cycles + other.Cycles);
}

/// <summary>
/// Makes a rate curve that never falls, by pooling adjacent violators: in the order of their drives, any block that is slower
/// than the one below is joined to it. That has no parameter, and fits no law.
/// </summary>
internal static class Pooling
{
    // A step at one drive is spread over this range of its logarithm.
    private const double LeastRange = 1e-7;

    /// <summary>Each block has the rate ΣΔa / ΣΔN over its range, so the test's own cycles come back.</summary>
    /// <param name="steps">In any order.</param>
    /// <param name="leastGrowth">What the lowest block has to hold, in mm.</param>
    public static RateCurve OfSteps(IReadOnlyList<GrowthStep> steps, double leastGrowth)
    {
        var blocks = Isotonic.Pooled(Disjoint(steps), block => block.Rate, (low, high) => low.With(high));

        var lowest = blocks[0];
        var next = 1;
        while (next < blocks.Count && lowest.Growth < leastGrowth)
        {
            lowest = lowest.With(blocks[next]);
            next++;
        }

        var nodes = new List<(double Drive, double Rate)>();
        foreach (var block in blocks.Skip(next).Prepend(lowest))
        {
            nodes.Add((block.Drives.Min, Math.Log(block.Rate)));
            nodes.Add((block.Drives.Max, Math.Log(block.Rate)));
        }

        return RateCurve.Through(nodes);
    }

    /// <summary>Blocks of equal weights in ln(rate), joined at their centres, and level out to the last points.</summary>
    public static RateCurve OfPoints(IEnumerable<RatePoint> points)
    {
        // Points at one drive are one block from the start.
        var atEachDrive = points
            .OrderBy(point => point.Drive)
            .ThenBy(point => point.Rate)
            .GroupBy(point => Math.Log(point.Drive), point => Math.Log(point.Rate))
            .Select(rates => new PointBlock(rates.Count(), rates.Count() * rates.Key, rates.Sum()))
            .ToList();
        var blocks = Isotonic.Pooled(atEachDrive, block => block.Rate, (low, high) => low.With(high));

        return RateCurve.Through([
            (atEachDrive[0].Drive, blocks[0].Rate),
            .. blocks.Select(block => (block.Drive, block.Rate)),
            (atEachDrive[^1].Drive, blocks[^1].Rate),
        ]);
    }

    /// <summary>
    /// The same growth as steps that do not overlap, in order. Where steps share drives, as when K falls and rises again, they
    /// add.
    /// </summary>
    private static IEnumerable<GrowthStep> Disjoint(IReadOnlyList<GrowthStep> steps)
    {
        var ranges = steps.Select(step => step.Drives.Including(step.Drives.Min + LeastRange)).ToList();
        double[] edges = [.. ranges.Select(range => range.Min).Union(ranges.Select(range => range.Max))];
        Array.Sort(edges);

        // A step adds its density at the edge where it starts, and takes it away where it ends.
        var changes = new Density[edges.Length];
        foreach (var (step, range) in steps.Zip(ranges))
        {
            var density = new Density(step.Growth / range.Width, step.Cycles / range.Width, Steps: 1);
            changes[Bisect.FirstAtOrAbove(edges, range.Min)] += density;
            changes[Bisect.FirstAtOrAbove(edges, range.Max)] -= density;
        }

        var sum = default(Density);
        for (var i = 0; i + 1 < edges.Length; i++)
        {
            sum += changes[i];
            var range = new ValueRange(edges[i], edges[i + 1]);
            if (sum is { Steps: > 0, Growth: > 0, Cycles: > 0 })
            {
                yield return new(range, sum.Growth * range.Width, sum.Cycles * range.Width);
            }
        }
    }

    /// <summary>The growth and the cycles for each unit of ln(drive), and how many steps they come from.</summary>
    private readonly record struct Density(double Growth, double Cycles, int Steps)
    {
        public static Density operator +(Density one, Density other) =>
            new(one.Growth + other.Growth, one.Cycles + other.Cycles, one.Steps + other.Steps);

        public static Density operator -(Density one, Density other) =>
            new(one.Growth - other.Growth, one.Cycles - other.Cycles, one.Steps - other.Steps);
    }

    /// <summary>Some bare points, by the sums of their logarithms.</summary>
    private readonly record struct PointBlock(int Count, double DriveSum, double RateSum)
    {
        public double Drive => DriveSum / Count;

        public double Rate => RateSum / Count;

        public PointBlock With(PointBlock other) => new(Count + other.Count, DriveSum + other.DriveSum, RateSum + other.RateSum);
    }
}
