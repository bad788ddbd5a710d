namespace DDFracture;

/// <summary>
/// Puts a block's cycles into their order. A <see cref="LifeSum"/> spreads a block's growth evenly over its cycles, which is
/// right only for whole blocks. Here the crack passes through the block's stages, each with its own share of the growth at that
/// size.
/// </summary>
internal sealed class Timeline
{
    // Order moves a life by less than one block, so it is ignored in a life of more than this many.
    private const double MostBlocks = 1000;

    // The shares change slowly with the crack, so they are worked out at this many of its places.
    private const int Samples = 32;

    private readonly LifeSum sum;
    private readonly Cycling cycling;
    private readonly double cyclesPerBlock;
    private readonly Lazy<Stages> stages;

    public Timeline(LifeSum sum, Cycling cycling)
    {
        this.sum = sum;
        this.cycling = cycling;
        cyclesPerBlock = cycling.CyclesPerBlock;
        stages = new(Tabulate);
    }

    /// <summary>The cycles up to each place, from those of the mean or of a test with even blocks.</summary>
    public double[] InOrder(double[] even) => Matters(even[^1]) ? Walk(even, start: 0) : even;

    /// <summary>The cycles that a stretch of the course takes.</summary>
    /// <param name="stretch">Its ends, as the mean's cycles with even blocks.</param>
    /// <param name="even">What it takes with even blocks, for the part in question.</param>
    /// <param name="startsAnywhere">Whether it may start at any point of the block, so that the worst counts.</param>
    public double Over(ValueRange stretch, double even, bool startsAnywhere = false)
    {
        if (!Matters(even) || stretch.Width == 0)
        {
            return even;
        }

        var own = sum.Mean.Column(cycles => (Math.Clamp(cycles, stretch.Min, stretch.Max) - stretch.Min) * even / stretch.Width);
        if (!startsAnywhere || !cycling.Order.IsKnown)
        {
            return Walk(own, start: 0)[^1];
        }

        // The shortest passage starts or ends between two stages.
        return stages.Value.Ends.Min(end => Math.Min(Walk(own, end)[^1], WalkBack(own, end)));
    }

    private bool Matters(double even) => cycling.Cycles.Count > 1 && even > 0 && even < MostBlocks * cyclesPerBlock;

    private double[] Walk(double[] even, double start)
    {
        var elapsed = new double[even.Length];
        var now = start;
        for (var cell = 0; cell + 1 < even.Length; cell++)
        {
            now = After(now, cell, even[cell + 1] - even[cell]);
            elapsed[cell + 1] = now - start;
        }

        return elapsed;
    }

    private double WalkBack(double[] even, double end)
    {
        var now = end;
        for (var cell = even.Length - 2; cell >= 0; cell--)
        {
            now = After(now, cell, even[cell] - even[cell + 1]);
        }

        return end - now;
    }

    /// <summary>The cycle at which a cell is crossed, from the one at which it is entered. Negative cycles go back.</summary>
    private double After(double now, int cell, double even)
    {
        if (even == 0)
        {
            return now;
        }

        var (ends, grown) = (stages.Value.Ends, stages.Value.Grown[cell * Samples / (sum.Mean.Length - 1)]);
        var block = Math.Floor(now / cyclesPerBlock);
        var share = new Polyline(ends, grown).At(now - block * cyclesPerBlock) + even / cyclesPerBlock;

        // The crack does not wait for stages that add nothing.
        var whole = even > 0 ? Math.Ceiling(share) - 1 : Math.Floor(share);
        return (block + whole) * cyclesPerBlock + Polyline.Beside(grown, ends, share - whole, fromAbove: even < 0);
    }

    private Stages Tabulate()
    {
        var order = cycling.Order;
        int[] kinds = [.. order.Stages.SelectMany(stage => stage.Counts).Select(count => count.Key).Distinct()];
        var advances = Enumerable
            .Range(0, Samples)
            .Select(sample => (int)((sample + 0.5) / Samples * (sum.Mean.Length - 1)))
            .Select(place => kinds.ToDictionary(kind => kind, kind => sum.Advance(place, kind)))
            .ToList();

        double OfStage(Stage stage, Dictionary<int, double> advance) =>
            stage.Counts.Sum(count => count.Value * advance[count.Key]);

        var sequence = order.IsKnown
            ? order.Stages
            : [.. order.Stages.OrderByDescending(stage => OfStage(stage, advances[0]) / stage.Cycles)];
        var ends = Cumulative(sequence.Select(stage => stage.Cycles));
        double[] Shares(Dictionary<int, double> advance)
        {
            // At the place where a crack is held shut, no stage adds anything.
            var grown = Cumulative(sequence.Select(stage => OfStage(stage, advance)));
            var shares = grown[^1] > 0 ? grown : ends;
            return shares.Column(each => each / shares[^1]);
        }

        return new(ends, [.. advances.Select(Shares)]);
    }

    private static double[] Cumulative(IEnumerable<double> parts)
    {
        var total = 0.0;
        return [0, .. parts.Select(part => total += part)];
    }

    /// <param name="Ends">The cycles from a block's start to the end of each stage.</param>
    /// <param name="Grown">For each sample of the course, the share of the block's growth by then.</param>
    private sealed record Stages(double[] Ends, double[][] Grown);
}
