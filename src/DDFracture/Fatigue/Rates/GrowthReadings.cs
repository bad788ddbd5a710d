using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>A test's readings in order of their cycles, without strays, and how much they scatter.</summary>
internal sealed class GrowthReadings
{
    // A stray stands above the reading before it and the two after it, by a share of the crack and this many usual misses.
    private const double StrayShare = 0.01;
    private const double StrayMisses = 12;

    // Among so few readings one change of pace looks like scatter, which is therefore held to this share of the crack.
    private const int FewestForScatter = 12;
    private const double MostScatterShare = 0.01;

    public GrowthReadings(double[] cycles, double[] cracks)
    {
        Cycles = cycles;
        Cracks = cracks;
        int[] all = [.. Enumerable.Range(0, cycles.Length).OrderBy(row => cycles[row]).ThenByDescending(row => cracks[row])];
        var usual = Misses(all).Select(Math.Abs).Median();
        bool IsStray(int i)
        {
            var around = Math.Max(i > 0 ? cracks[all[i - 1]] : 0, Math.Max(cracks[all[i + 1]], cracks[all[i + 2]]));
            return cracks[all[i]] - around > Math.Max(StrayShare * around, StrayMisses * usual);
        }

        Strays = [.. Enumerable.Range(0, Math.Max(0, all.Length - 2)).Where(IsStray).Select(i => all[i])];
        Rows = [.. all.Except(Strays)];

        // A bend of a(N) misses the chord too. Each of the two estimates is blind to some bends, and neither is too low.
        var misses = Misses(Rows);
        var most = Rows.Length < FewestForScatter ? MostScatterShare * cracks.Min() : double.PositiveInfinity;
        Scatter = Math.Min(most, Math.Min(OnTheQuieterSide(misses), FromNeighbours(misses)));
    }

    /// <summary>By row, as given.</summary>
    public double[] Cycles { get; }

    /// <summary>By row, as given.</summary>
    public double[] Cracks { get; }

    public int[] Rows { get; }

    /// <summary>Rows that are too high alone. Each would hide all readings until the crack had caught up with it.</summary>
    public int[] Strays { get; }

    /// <summary>The standard deviation of a reading, in mm.</summary>
    public double Scatter { get; }

    public Doubt? StrayDoubt() =>
        Strays is [var first, ..]
            ? FileDoubt.StrayValue.Raise(
                Invariant($"{Strays.Length} reading(s) stand above the next ones, first {Cracks[first]:G5} mm at ")
                    + Invariant($"{Cycles[first]:G9} cycles, and were left out.")
            ).WithRemedy(new("If the readings after it are the wrong ones, empty those."))
            : null;

    /// <summary>The steps between the rows that each set a new longest crack.</summary>
    public List<ReadingPair> Advancing()
    {
        var pairs = new List<ReadingPair>();
        var longest = Rows[0];
        var load = longest;
        foreach (var row in Rows)
        {
            if (Cycles[row] == Cycles[longest])
            {
                // A reading that stands twice has the load before a change, and then the load after it.
                load = row;
            }
            else if (Cracks[row] > Cracks[longest])
            {
                pairs.Add(new(longest, row, FirstLoad: load, LastLoad: row));
                longest = row;
                load = row;
            }
        }

        return pairs;
    }

    public double Growth(ReadingPair pair) => Cracks[pair.To] - Cracks[pair.From];

    public double Middle(ReadingPair pair) => Cracks[pair.From] + Growth(pair) / 2;

    public double Rate(ReadingPair pair) => Growth(pair) / (Cycles[pair.To] - Cycles[pair.From]);

    /// <summary>Scatter misses the chord on both sides, with half of 1.5σ² on each. A bend one way misses it on one.</summary>
    private static double OnTheQuieterSide(double[] misses)
    {
        double Side(int sign) => misses.Sum(miss => Math.Pow(Math.Max(0, sign * miss), 2)) / Math.Max(1, misses.Length);
        return Math.Sqrt(Math.Min(Side(1), Side(-1)) / 0.75);
    }

    /// <summary>Neighbouring misses differ by √(10/π)·σ on average. A bend that changes slowly, even an S, cancels.</summary>
    private static double FromNeighbours(double[] misses) =>
        misses.Length < 2
            ? double.PositiveInfinity
            : misses.Zip(misses.Skip(1), (one, next) => Math.Abs(next - one)).Average() / Math.Sqrt(10 / Math.PI);

    /// <summary>How far each reading lies above the chord between its neighbours.</summary>
    private double[] Misses(int[] rows) =>
        [
            .. from i in Enumerable.Range(0, Math.Max(0, rows.Length - 2))
            let before = rows[i]
            let middle = rows[i + 1]
            let after = rows[i + 2]
            where Cycles[after] > Cycles[before]
            select Cracks[middle]
                - Polyline.Between(Cycles[before], Cracks[before], Cycles[after], Cracks[after], Cycles[middle]),
        ];
}
