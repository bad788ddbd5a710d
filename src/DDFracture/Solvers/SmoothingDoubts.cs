using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Where the smoothing, or the lack of it, decided a run. Each doubt gives the peak both ways.</summary>
internal sealed class SmoothingDoubts(FirstArrestSolver solver, Reach reach)
{
    // A point stands out only if it is this many median residuals off the curve.
    private const double MedianResiduals = 8;
    private const int MinRun = 3;
    private const int MinPoints = 4;
    private const int MostNotOutvoted = 2;

    private readonly double origin = solver.Data.OriginIn(reach.Setup);

    private static double NotableShare => DataDoubt.SmoothingErased.Limit;

    public IEnumerable<Doubt?> All() =>
        [
            Erased(),
            CarriedOn(),
            .. Enumerable.Range(0, solver.Curves.Length > MostNotOutvoted ? 0 : solver.Curves.Length).Select(LonePeak),
        ];

    /// <summary>Whether the noise that is left after smoothing would raise a maximum over the points.</summary>
    public Doubt? NoisyPoints()
    {
        // A load goes as the root of the resistance.
        var noise = solver.Noise.At(reach.PeakCrack - origin) / 2;
        var finding =
            Invariant($"The points are few and noisy, so that the load scatters by {noise:P1} near its peak. ")
            + Invariant($"That peak, {reach.PeakLoad:G4} N, is likely to be too high by about as much.");
        var subject = solver.Data.Sources is [var only] ? only : "";
        return noise > DataDoubt.NoisyPoints.Limit ? DataDoubt.NoisyPoints.Raise(finding).About(subject) : null;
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

        var notable = Math.Max(NotableShare, MedianResiduals * ArrayStatistics.MedianInplace(misses.Column(Math.Abs)));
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

    private Doubt? Erased()
    {
        var (tests, curves) = (solver.Data.BySource(), solver.Curves.ToArray());
        var erased = new List<(double[] Cracks, double[] Resistances, string Source)>();
        foreach (var (index, test) in tests.Index())
        {
            var (cracks, resistances) = (test.Columns.Cracks, test.Columns.Resistances);
            Range[] runs = [.. ErasedRuns(test.Columns, curves[index]).Where(run => IsReached(cracks[run]))];
            if (runs.Length > 0)
            {
                var restored = cracks.Column(curves[index].ResistanceLine().At);
                Array.ForEach(runs, run => resistances.AsSpan(run).CopyTo(restored.AsSpan(run)));
                curves[index] = new PointColumns(cracks, restored, Energies: null, Sources: null).Sorted();
                erased.AddRange(runs.Select(run => (cracks[run], resistances[run], test.Sources[0])));
            }
        }

        if (erased.Count == 0)
        {
            return null;
        }

        // Among replicates one test's patch is outvoted by design, so it matters only if it moves the peak.
        var (peak, longest) = (PeakWith(Replicates.Median(curves)), erased.MaxBy(run => run.Cracks.Length));
        if (!Differs(peak) && (tests.Count > 1 || longest.Cracks.Length < MinRun))
        {
            return null;
        }

        var finding =
            Invariant($"Smoothing erased {longest.Cracks.Length} point(s) at {longest.Cracks[0]:G4} to ")
            + Invariant($"{longest.Cracks[^1]:G4} mm, near {longest.Resistances.Median():G3} N/mm")
            + (erased.Count > 1 ? Invariant($", and {erased.Count - 1} more such run(s)") : "")
            + Invariant($". The peak is {reach.PeakLoad:G4} N without them and {peak:G4} N with them.");
        var risk = Differs(peak) && peak < reach.PeakLoad ? Risk.Unsafe : Risk.Either;
        return DataDoubt.SmoothingErased.Raise(finding).WithRisk(risk).About(longest.Source);
    }

    private Doubt? LonePeak(int test)
    {
        var (cracks, resistances) = (solver.Curves[test].Cracks, solver.Curves[test].Resistances);
        if (cracks.Length < MinPoints)
        {
            return null;
        }

        var next = Math.Min(Bisect.FirstAtOrAbove(cracks, reach.PeakCrack - origin), cracks.Length - 1);
        var point = next > 0 && resistances[next - 1] > resistances[next] ? next - 1 : next;
        var neighbour = Math.Max(
            resistances[point == 0 ? 1 : point - 1],
            resistances[point == cracks.Length - 1 ? point - 1 : point + 1]
        );

        // A last point above the one before it is what any rising curve has, unless it leaves that curve's trend.
        var expected = point == cracks.Length - 1 ? neighbour + Math.Max(0, neighbour - resistances[point - 2]) : neighbour;
        if (resistances[point] <= (1 + NotableShare) * expected || (point == 0 && solver.Data.SharedFacts.StartsAtOnset))
        {
            return null;
        }

        var curves = solver.Curves.ToArray();
        curves[test] = curves[test].Pick([.. Enumerable.Range(0, cracks.Length).Where(row => row != point)]);
        var peak = PeakWith(Replicates.Median(curves));
        var finding =
            Invariant($"One point carries the peak: {resistances[point]:G3} N/mm at {cracks[point]:G4} mm, ")
            + Invariant($"beside {neighbour:G3}. The peak is {reach.PeakLoad:G4} N with it and {peak:G4} N without it.");
        return Differs(peak) ? DataDoubt.LonePeak.Raise(finding).About(solver.Data.Sources[test]) : null;
    }

    /// <summary>Tests that ended early may outvote those that reach the peak, with a resistance that nobody measured.</summary>
    private Doubt? CarriedOn()
    {
        var place = reach.PeakCrack - origin;
        var reaching = Array.FindAll(solver.Curves, curve => curve.Cracks[^1] >= place);
        if (reaching.Length == 0 || reaching.Length == solver.Curves.Length)
        {
            return null;
        }

        var used = solver.Smoothed.Columns.ResistanceLine().At(place);
        var measured = reaching.Max(curve => curve.ResistanceLine().At(place));
        return Math.Sqrt(used / measured) > 1 + DataDoubt.TestsCarriedOn.Limit
            ? DataDoubt.TestsCarriedOn.Raise(
                Invariant($"Only {reaching.Length} of {solver.Curves.Length} tests reach the peak. The others are carried on, ")
                    + Invariant($"and raise the resistance there to {used:G3} N/mm, above the {measured:G3} measured.")
            )
            : null;
    }

    private bool IsReached(double[] cracks) => origin + cracks[^1] >= reach.Passed.Min && origin + cracks[0] <= reach.Passed.Max;

    private bool Differs(double peak) => Math.Abs(peak - reach.PeakLoad) > DataDoubt.LonePeak.Limit * reach.PeakLoad;

    private double PeakWith(PointColumns curve) => reach.PeakOn(new ResistanceData(solver.Data.Axis, curve));
}
