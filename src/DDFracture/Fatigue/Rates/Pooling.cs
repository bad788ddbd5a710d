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

    private const double RoundOff = 1e-7;
    private const int SecantsInLowestBlock = 10;

    /// <summary>Each block has the rate ΣΔa / ΣΔN over its range, so the test's own cycles come back.</summary>
    /// <param name="steps">In any order.</param>
    /// <param name="leastGrowth">What the lowest block has to hold, in mm.</param>
    public static RateCurve OfSteps(IReadOnlyList<GrowthStep> steps, double leastGrowth)
    {
        var blocks = Isotonic.Pooled(Disjoint(steps), block => block.Rate, (low, high) => low.With(high));

        var lowest = blocks[0];
        var next = 1;

        // Blocks of one rate go in together: round-off alone decides whether they were pooled.
        bool IsTied(int i) => i > 1 && blocks[i].Rate <= (1 + RoundOff) * blocks[i - 1].Rate;
        while (next < blocks.Count && (lowest.Growth < leastGrowth || IsTied(next)))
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
    /// For noisy secants whose steps are lost: blocks by the plain mean of their rates, which is never below the logarithmic one.
    /// </summary>
    public static RateCurve OfSecants(IReadOnlyList<RatePoint> secants)
    {
        // As if each had taken one cycle. One low rate must not become the bound for all below the data.
        var steps = secants.Select(point => new GrowthStep(new(Math.Log(point.Drive), Math.Log(point.Drive)), point.Rate, 1));
        var lowest = secants.OrderBy(point => point.Drive).Take(Math.Min(SecantsInLowestBlock, secants.Count / 4));
        return OfSteps([.. steps], leastGrowth: lowest.Sum(point => point.Rate));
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

        var sums = new DensitySums(edges.Length - 1);
        foreach (var (step, range) in steps.Zip(ranges))
        {
            var density = new Density(step.Growth / range.Width, step.Cycles / range.Width);
            sums.Add(Bisect.FirstAtOrAbove(edges, range.Min), Bisect.FirstAtOrAbove(edges, range.Max), density);
        }

        for (var cell = 0; cell + 1 < edges.Length; cell++)
        {
            var range = new ValueRange(edges[cell], edges[cell + 1]);
            if (sums.At(cell) is { Growth: > 0, Cycles: > 0 } sum)
            {
                yield return new(range, sum.Growth * range.Width, sum.Cycles * range.Width);
            }
        }
    }

    /// <summary>The growth and the cycles for each unit of ln(drive).</summary>
    private readonly record struct Density(double Growth, double Cycles)
    {
        public static Density operator +(Density one, Density other) => new(one.Growth + other.Growth, one.Cycles + other.Cycles);
    }

    /// <summary>
    /// Densities that are added over runs of cells, in a segment tree. A running sum would have to subtract them again, and would
    /// lose a fast step in the round-off of a slow one.
    /// </summary>
    private sealed class DensitySums(int cells)
    {
        // Node i stands for the nodes 2i and 2i + 1. The cells are the second half.
        private readonly Density[] nodes = new Density[2 * cells];

        public void Add(int first, int end, Density density)
        {
            for (int low = first + cells, high = end + cells; low < high; low = (low + 1) / 2, high /= 2)
            {
                if (low % 2 == 1)
                {
                    nodes[low] += density;
                }

                if (high % 2 == 1)
                {
                    nodes[high - 1] += density;
                }
            }
        }

        public Density At(int cell)
        {
            var sum = default(Density);
            for (var node = cell + cells; node > 0; node /= 2)
            {
                sum += nodes[node];
            }

            return sum;
        }
    }

    /// <summary>Some bare points, by the sums of their logarithms.</summary>
    private readonly record struct PointBlock(int Count, double DriveSum, double RateSum)
    {
        public double Drive => DriveSum / Count;

        public double Rate => RateSum / Count;

        public PointBlock With(PointBlock other) => new(Count + other.Count, DriveSum + other.DriveSum, RateSum + other.RateSum);
    }
}
