namespace DDFracture;

/// <summary>The cheapest point so far. Ties go to the lower index: the shorter crack, then the lower resistance.</summary>
internal struct Best
{
    public static Best None => new() { Point = int.MaxValue, Cost = double.PositiveInfinity };

    public int Point { get; private set; }

    public double Cost { get; private set; }

    public readonly bool Found => Point != int.MaxValue;

    public readonly bool LosesTo(int point, double cost) => cost < Cost || (cost == Cost && point < Point);

    public void Offer(int point, double cost)
    {
        if (LosesTo(point, cost))
        {
            (Point, Cost) = (point, cost);
        }
    }
}

/// <summary>A cost per data point, with a bound per block of points.</summary>
internal interface IPointCost
{
    /// <summary>
    /// No more than the cost of any point from <paramref name="from"/> up to <paramref name="to"/> that costs at most
    /// <paramref name="best"/>; infinite if none of them is admissible.
    /// </summary>
    double LowerBound(int block, int from, int to, double best);

    /// <summary>Offers each admissible point of the range that could win.</summary>
    void Scan(int from, int to, ref Best best);
}

/// <summary>Branch and bound over the blocks of <see cref="BlockedValues"/>: the same minimum as a full scan.</summary>
internal static class BlockSearch
{
    public static Best Minimize<TCost>(TCost cost, int first, int end)
        where TCost : struct, IPointCost
    {
        var best = Best.None;
        if (first < end)
        {
            // The crack seldom goes far, so the point at its tip sets a tight bound at once.
            cost.Scan(first, first + 1, ref best);
            Visit(ref cost, block: 1, start: 0, BlockedValues.RootSize(end), first + 1, end, ref best);
        }

        return best;
    }

    private static void Visit<TCost>(ref TCost cost, int block, int start, int size, int first, int end, ref Best best)
        where TCost : struct, IPointCost
    {
        if (size == BlockedValues.LeafSize)
        {
            if (Math.Max(start, first) < Math.Min(start + size, end))
            {
                cost.Scan(Math.Max(start, first), Math.Min(start + size, end), ref best);
            }

            return;
        }

        var half = size / 2;
        var left = Bound(ref cost, 2 * block, start, half, first, end, best.Cost);
        var right = Bound(ref cost, 2 * block + 1, start + half, half, first, end, best.Cost);
        for (var turn = 0; turn < 2; turn++)
        {
            var side = right < left ? 1 - turn : turn;
            var bound = side == 0 ? left : right;
            if (bound < double.PositiveInfinity && best.LosesTo(start + side * half, bound))
            {
                Visit(ref cost, 2 * block + side, start + side * half, half, first, end, ref best);
            }
        }
    }

    private static double Bound<TCost>(ref TCost cost, int block, int start, int size, int first, int end, double best)
        where TCost : struct, IPointCost
    {
        var (from, to) = (Math.Max(start, first), Math.Min(start + size, end));
        return from < to ? cost.LowerBound(block, from, to, best) : double.PositiveInfinity;
    }
}
