namespace DDFracture;

/// <summary>Pools adjacent violators: the way to the nearest sequence that never falls.</summary>
internal static class Isotonic
{
    /// <summary>Joins neighbours until the blocks' values never fall.</summary>
    public static List<T> Pooled<T>(IEnumerable<T> ordered, Func<T, double> value, Func<T, T, T> join)
    {
        var blocks = new Stack<T>();
        foreach (var item in ordered)
        {
            var block = item;
            while (blocks.TryPeek(out var below) && value(block) < value(below))
            {
                block = join(blocks.Pop(), block);
            }

            blocks.Push(block);
        }

        return [.. blocks.Reverse()];
    }

    /// <summary>The least-squares fit that never falls, with one value for each that is given.</summary>
    public static double[] Fit(IEnumerable<double> values)
    {
        var blocks = Pooled(
            values.Select(value => (Sum: value, Count: 1)),
            block => block.Sum / block.Count,
            (low, high) => (low.Sum + high.Sum, low.Count + high.Count)
        );
        return [.. blocks.SelectMany(block => Enumerable.Repeat(block.Sum / block.Count, block.Count))];
    }
}
