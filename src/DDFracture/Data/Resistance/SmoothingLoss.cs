using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>The points of one test that stand out, and that its smoothed curve no longer shows.</summary>
internal sealed class SmoothingLoss
{
    /// <summary>This many neighbouring points that stand out are no accident.</summary>
    public const int MinRun = 3;

    /// <summary>A point stands out only if it is off by this share.</summary>
    public const double LeastMiss = 0.15;

    // It also has to be this many median residuals off the curve.
    private const double MedianResiduals = 8;

    private readonly double[] measured;
    private readonly List<(Range Rows, bool IsWeak)> runs = [];

    /// <param name="test">The points.</param>
    /// <param name="curve">Their smoothed curve, which has each of their cracks once.</param>
    public SmoothingLoss(PointColumns test, PointColumns curve)
    {
        measured = HighestAtEachCrack(test, curve.Cracks.Length);
        double[] misses = [.. measured.Zip(curve.Resistances, (point, smooth) => smooth > 0 ? point / smooth - 1 : 0)];
        if (Array.TrueForAll(misses, miss => Math.Abs(miss) <= LeastMiss))
        {
            return;
        }

        var notable = Math.Max(LeastMiss, MedianResiduals * ArrayStatistics.MedianInplace(misses.Column(Math.Abs)));
        for (int start = 0, end; start < misses.Length; start = end)
        {
            end = start + 1;
            if (Math.Abs(misses[start]) <= notable)
            {
                continue;
            }

            while (end < misses.Length && Math.Sign(misses[start]) * misses[end] > notable)
            {
                end++;
            }

            runs.Add((start..end, IsWeak: misses[start] < 0));
        }
    }

    /// <summary>A curve on the same cracks, with each weak run of at least some points put back.</summary>
    public PointColumns WithWeakRuns(PointColumns curve, int leastRun) =>
        With(curve, runs.Where(run => run.IsWeak && Length(run.Rows) >= leastRun));

    /// <summary>The same for tough runs. A first point alone counts too, since it may be the initiation value.</summary>
    public PointColumns WithToughRuns(PointColumns curve) =>
        With(curve, runs.Where(run => !run.IsWeak && (Length(run.Rows) >= MinRun || run.Rows.Start.Value == 0)));

    private static int Length(Range rows) => rows.End.Value - rows.Start.Value;

    /// <summary>A crack that stood under a higher G is not weak for having stood under a lower one too.</summary>
    private static double[] HighestAtEachCrack(PointColumns test, int distinctCracks)
    {
        bool IsLastOfItsCrack(int row) => row + 1 == test.Cracks.Length || test.Cracks[row + 1] > test.Cracks[row];

        return distinctCracks == test.Cracks.Length
            ? test.Resistances
            : [.. test.Resistances.Where((_, row) => IsLastOfItsCrack(row))];
    }

    private PointColumns With(PointColumns curve, IEnumerable<(Range Rows, bool IsWeak)> chosen)
    {
        double[]? restored = null;
        foreach (var (rows, _) in chosen)
        {
            restored ??= [.. curve.Resistances];
            measured.AsSpan(rows).CopyTo(restored.AsSpan(rows));
        }

        return restored is null ? curve : curve with { Resistances = restored };
    }
}
