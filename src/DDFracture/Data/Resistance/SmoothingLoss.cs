using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What the smoothed curves of some tests no longer show of their points.</summary>
internal sealed class SmoothingLoss
{
    /// <summary>This many neighbouring points that stand out are no accident.</summary>
    public const int MinRun = 3;

    // A point stands out only if it is this many median residuals off the curve.
    private const double MedianResiduals = 8;

    /// <param name="data">The points.</param>
    /// <param name="curves">Each test's smoothed curve.</param>
    /// <param name="matters">Whether a run of points over some cracks is of interest.</param>
    public SmoothingLoss(ResistanceData data, PointColumns[] curves, Func<ValueRange, bool> matters)
    {
        Restored = [.. curves];
        foreach (var (index, test) in data.BySource().Index())
        {
            var (cracks, resistances) = (test.Columns.Cracks, test.Columns.Resistances);
            Range[] runs = [.. ErasedRuns(test.Columns, curves[index]).Where(run => matters(ValueRange.Of(cracks[run])))];
            if (runs.Length == 0)
            {
                continue;
            }

            var restored = cracks.Column(curves[index].ResistanceLine().At);
            foreach (var run in runs)
            {
                var isWeak = resistances[run.Start] < restored[run.Start];
                Erased.Add(new(cracks[run], resistances[run].Median(), test.Sources[0], isWeak));
                resistances.AsSpan(run).CopyTo(restored.AsSpan(run));
            }

            Restored[index] = new PointColumns(cracks, restored, Energies: null, Sources: null).Sorted();
        }
    }

    public List<Run> Erased { get; } = [];

    /// <summary>Each test's smoothed curve, with the erased points put back.</summary>
    public PointColumns[] Restored { get; }

    /// <summary>The doubts of data that are made from the curves, and so can no longer be checked against the points.</summary>
    public static Doubt?[] OfCurves(ResistanceData data, PointColumns[] curves)
    {
        var median = Replicates.Median(curves);
        return [WeakPatch(data, curves, median), CarriedOn(curves, median)];
    }

    /// <summary>The doubt about the longest erased run.</summary>
    /// <param name="consequence">What erasing it has changed.</param>
    public Doubt Doubt(string consequence)
    {
        var longest = Erased.MaxBy(run => run.Cracks.Length)!;
        var more = Erased.Count > 1 ? Invariant($", and {Erased.Count - 1} more such run(s)") : "";
        var finding =
            Invariant($"Smoothing erased {longest.Cracks.Length} point(s) at {longest.Cracks[0]:G4} to ")
            + Invariant($"{longest.Cracks[^1]:G4} mm, near {longest.Resistance:G3} N/mm{more}. {consequence}");
        return DataDoubt.SmoothingErased.Raise(finding).About(longest.Source);
    }

    private static Doubt? WeakPatch(ResistanceData data, PointColumns[] curves, PointColumns median)
    {
        var loss = new SmoothingLoss(data, curves, _ => true);
        var weak = loss.Erased.FindAll(run => run.IsWeak && run.Cracks.Length >= MinRun);
        if (weak.Count == 0)
        {
            return null;
        }

        // Among replicates one test's patch is outvoted by design.
        var (smooth, restored) = (median.ResistanceLine(), Replicates.Median(loss.Restored).ResistanceLine());
        bool IsLower(double crack) => restored.At(crack) < (1 - DataDoubt.SmoothingErased.Limit) * smooth.At(crack);

        return weak.Exists(run => run.Cracks.Any(IsLower))
            ? loss.Doubt("A crack there may run under a lower load than these data give.").WithRisk(Risk.Unsafe)
            : null;
    }

    private static Doubt? CarriedOn(PointColumns[] curves, PointColumns median)
    {
        var line = median.ResistanceLine();
        foreach (var end in curves.Select(curve => curve.Cracks[^1]).Distinct().Order().Skip(1))
        {
            var reaching = Array.FindAll(curves, curve => curve.Cracks[^1] >= end);
            var measured = reaching.Max(curve => curve.ResistanceLine().At(end));
            if (Math.Sqrt(line.At(end) / measured) > 1 + DataDoubt.TestsCarriedOn.Limit)
            {
                return DataDoubt.TestsCarriedOn.Raise(
                    Invariant($"Only {reaching.Length} of {curves.Length} tests reach {end:G4} mm. The others are carried on, ")
                        + Invariant(
                            $"and raise the resistance there to {line.At(end):G3} N/mm, above the {measured:G3} measured."
                        )
                );
            }
        }

        return null;
    }

    /// <summary>Runs of points that stand out on one side and agree with each other; a first point alone counts too.</summary>
    private static IEnumerable<Range> ErasedRuns(PointColumns test, PointColumns curve)
    {
        var (line, cursor) = (curve.ResistanceLine(), 0);
        var misses = new double[test.Cracks.Length];
        for (var i = 0; i < misses.Length; i++)
        {
            misses[i] = line.At(test.Cracks[i], ref cursor) is > 0 and var smooth ? test.Resistances[i] / smooth - 1 : 0;
        }

        var usual = ArrayStatistics.MedianInplace(misses.Column(Math.Abs));
        var notable = Math.Max(DataDoubt.SmoothingErased.Limit, MedianResiduals * usual);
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

            if (end - start >= MinRun || start == 0)
            {
                yield return start..end;
            }
        }
    }

    /// <summary>Neighbouring points of one test that smoothing has erased, and whether they lie below its curve.</summary>
    internal sealed record Run(double[] Cracks, double Resistance, string Source, bool IsWeak);
}
