using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>A test's readings in order of their cycles, without strays, and how much they scatter.</summary>
internal sealed class GrowthReadings
{
    // A stray stands above the reading before it and the two after it, by a share of the crack and this many usual misses.
    private const double StrayMisses = 12;

    private readonly double[] cycles;
    private readonly double[] cracks;

    public GrowthReadings(double[] cycles, double[] cracks)
    {
        (this.cycles, this.cracks) = (cycles, cracks);
        int[] all = [.. Enumerable.Range(0, cycles.Length).OrderBy(row => cycles[row]).ThenByDescending(row => cracks[row])];
        var usual = Misses(all).Select(Math.Abs).Median();
        bool IsStray(int i)
        {
            var around = Math.Max(i > 0 ? cracks[all[i - 1]] : 0, Math.Max(cracks[all[i + 1]], cracks[all[i + 2]]));
            return cracks[all[i]] - around > Math.Max(RateDoubt.StrayReading.Limit * around, StrayMisses * usual);
        }

        Strays = [.. Enumerable.Range(0, Math.Max(0, all.Length - 2)).Where(IsStray).Select(i => all[i])];
        Rows = [.. all.Except(Strays)];

        // Scatter misses the chord on both sides, and the bend of a(N) on one only. Half of 1.5σ² falls on each.
        var misses = Misses(Rows);
        double Side(int sign) => misses.Sum(miss => Math.Pow(Math.Max(0, sign * miss), 2)) / Math.Max(1, misses.Length);
        Scatter = Math.Sqrt(Math.Min(Side(1), Side(-1)) / 0.75);
    }

    public int[] Rows { get; }

    /// <summary>Rows that are too high alone. Each would hide all readings until the crack had caught up with it.</summary>
    public int[] Strays { get; }

    /// <summary>The standard deviation of a reading, in mm.</summary>
    public double Scatter { get; }

    public Doubt? StrayDoubt() =>
        Strays is [var first, ..]
            ? RateDoubt.StrayReading.Raise(
                Invariant($"{Strays.Length} reading(s) stand above the next ones, first {cracks[first]:G5} mm at ")
                    + Invariant($"{cycles[first]:G9} cycles, and were left out.")
            )
            : null;

    /// <summary>The rows that each set a new longest crack.</summary>
    public List<int> Advancing()
    {
        List<int> kept = [Rows[0]];
        kept.AddRange(Rows.Where(row => cracks[row] > cracks[kept[^1]] && cycles[row] > cycles[kept[^1]]));
        return kept;
    }

    /// <summary>How far each reading lies above the chord between its neighbours.</summary>
    private double[] Misses(int[] rows) =>
        [
            .. from i in Enumerable.Range(0, Math.Max(0, rows.Length - 2))
            let before = rows[i]
            let middle = rows[i + 1]
            let after = rows[i + 2]
            where cycles[after] > cycles[before]
            select cracks[middle]
                - Polyline.Between(cycles[before], cracks[before], cycles[after], cracks[after], cycles[middle]),
        ];
}
