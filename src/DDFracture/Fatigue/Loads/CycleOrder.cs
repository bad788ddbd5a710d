namespace DDFracture;

/// <summary>A run of cycles in a block.</summary>
/// <param name="Counts">How many it holds of each kind, by the kind's place in <see cref="Cycling.Cycles"/>.</param>
internal sealed record Stage(KeyValuePair<int, double>[] Counts)
{
    public double Cycles => Counts.Sum(count => count.Value);
}

/// <summary>The order of a block's cycles, as a few stages. It holds no loads, so any multiple of the block shares it.</summary>
/// <param name="Stages">In the block's order if that is known, and else one for each level.</param>
/// <param name="IsKnown">Whether the block was given in its order.</param>
internal sealed record CycleOrder(Stage[] Stages, bool IsKnown)
{
    // A stage of mixed cycles holds at most this share of the cycles before it, which limits the error of any life.
    private const double StageShare = 0.01;

    public static CycleOrder OfLevels(IReadOnlyList<CycleCount> cycles)
    {
        var alike = Alike(cycles);
        var counts = Enumerable
            .Range(0, cycles.Count)
            .AggregateBy(kind => alike[kind], 0.0, (sum, kind) => sum + cycles[kind].Count);
        return new([.. counts.Select(count => new Stage([count]))], IsKnown: false);
    }

    /// <param name="cycles">The kinds of cycle.</param>
    /// <param name="sequence">The kind of each cycle, in their order.</param>
    public static CycleOrder OfSequence(IReadOnlyList<CycleCount> cycles, int[] sequence)
    {
        var alike = Alike(cycles);
        var stages = new List<Stage>();
        for (var start = 0; start < sequence.Length;)
        {
            var kind = alike[sequence[start]];
            var firstOther = Array.FindIndex(sequence, start, next => alike[next] != kind);
            var runEnd = firstOther < 0 ? sequence.Length : firstOther;
            var end = Math.Clamp((int)((1 + StageShare) * start), runEnd, sequence.Length);
            stages.Add(new([.. sequence[start..end].AggregateBy(each => alike[each], 0.0, (count, _) => count + 1)]));
            start = end;
        }

        return new([.. stages], IsKnown: true);
    }

    /// <summary>For each kind, the one that stands for its bin.</summary>
    private static int[] Alike(IReadOnlyList<CycleCount> cycles)
    {
        var bins = new CycleBins(cycles);
        var first = new Dictionary<(int, int), int>();
        int Standing(CycleCount cycle, int kind) => first.TryAdd(bins.Of(cycle), kind) ? kind : first[bins.Of(cycle)];

        return [.. bins.AreNeeded ? cycles.Select(Standing) : Enumerable.Range(0, cycles.Count)];
    }
}
