namespace DDFracture;

/// <summary>Where the smoothing, or the lack of it, decided a run. Each doubt gives the peak both ways.</summary>
internal sealed class SmoothingDoubts(FirstArrestSolver solver, Reach reach)
{
    private const int MinPoints = 4;
    private const int MostNotOutvoted = 2;

    private readonly double origin = solver.Data.OriginIn(reach.Setup);

    private static double NotableShare => DataDoubt.SmoothingErased.Limit;

    public IEnumerable<Doubt?> All()
    {
        var notOutvoted = Enumerable.Range(0, solver.Curves.Length > MostNotOutvoted ? 0 : solver.Curves.Length);
        return [Erased(), CarriedOn() ?? AboveAllPoints(), .. notOutvoted.Select(LonePeak), NoisyPoints(), PeakInGap()];
    }

    /// <summary>Whether the noise that is left after smoothing would raise a maximum over the points.</summary>
    private Doubt? NoisyPoints()
    {
        // A load goes as the root of the resistance.
        var noise = solver.Noise.At(reach.PeakCrack - origin) / 2;
        var finding =
            Invariant($"The points are few and noisy, so that the load scatters by {noise:P1} near its peak. ")
            + Invariant($"That peak, {reach.PeakLoad:G4} N, is likely to be too high by about as much.");
        var subject = solver.Data.Sources is [var only] ? only : "";

        // One patch or one stray among smooth points is no noise.
        var isNoise = solver.Noise.Scatter > CurveNoise.LeastScatter;
        return isNoise && noise > DataDoubt.NoisyPoints.Limit ? DataDoubt.NoisyPoints.Raise(finding).About(subject) : null;
    }

    private Doubt? Erased()
    {
        var loss = new SmoothingLoss(solver.Data, solver.Curves, IsReached);
        if (loss.Erased.Count == 0)
        {
            return null;
        }

        // Among replicates one test's patch is outvoted by design, so it matters only if it moves the peak.
        var peak = PeakWith(Replicates.Median(loss.Restored));
        var isPatch = solver.Curves.Length == 1 && loss.Erased.Exists(run => run.Cracks.Length >= SmoothingLoss.MinRun);
        if (!Differs(peak) && !isPatch)
        {
            return null;
        }

        var risk = Differs(peak) && peak < reach.PeakLoad ? Risk.Unsafe : Risk.Either;
        return loss.Doubt(Invariant($"The peak is {reach.PeakLoad:G4} N without them and {peak:G4} N with them.")).WithRisk(risk);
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
        var rest = Replicates.Median(curves);
        var lone = Invariant(
            $"One point carries the peak: {resistances[point]:G3} N/mm at {cracks[point]:G4} mm, beside {neighbour:G3}."
        );
        if (origin + rest.Cracks[^1] < reach.Setup.InitialCrack)
        {
            return DataDoubt.LonePeak.Raise($"{lone} No other lies ahead of the crack.").About(solver.Data.Sources[test]);
        }

        var peak = PeakWith(rest);
        var finding = Invariant($"{lone} The peak is {reach.PeakLoad:G4} N with it and {peak:G4} N without it.");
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

    private Doubt? PeakInGap()
    {
        var place = reach.PeakCrack - origin;
        var reaching = Array.FindAll(solver.Curves, curve => curve.Cracks[0] <= place && curve.Cracks[^1] >= place);
        var gaps = Array.ConvertAll(reaching, curve => Jumps.Around(curve.Cracks, place));
        if (gaps.Length == 0 || gaps.Contains(null) || solver.Data.IsEndless)
        {
            return null;
        }

        var start = Math.Max(gaps.Max(gap => gap!.Value.Min), reach.Setup.InitialCrack - origin);
        var measured = reach.Setup.CriticalLoad(origin + start, solver.Smoothed.Columns.ResistanceLine().At(start));
        return reach.PeakLoad > (1 + DataDoubt.PeakInGap.Limit) * measured
            ? DataDoubt.PeakInGap.Raise(
                Invariant($"There is no point from {start:G4} to {gaps.Min(gap => gap!.Value.Max):G4} mm, and the ")
                    + Invariant($"peak of {reach.PeakLoad:G5} N lies there. ")
                    + Invariant($"The points before it bear out {measured:G5} N.")
            )
            : null;
    }

    /// <summary>Away from the peak, tests that are carried on count only where they outdo all that was measured.</summary>
    private Doubt? AboveAllPoints()
    {
        var place = reach.LongestCrack - origin;
        var used = solver.Smoothed.Columns.ResistanceLine().At(place);
        var measured = solver.Curves.Max(curve => curve.Resistances.Max());
        return Math.Sqrt(used / measured) > 1 + DataDoubt.TestsCarriedOn.Limit
            ? DataDoubt.TestsCarriedOn.Raise(
                Invariant($"Tests that end early are carried on, and raise the resistance at {place:G4} mm to {used:G3} N/mm. ")
                    + Invariant($"No test measured more than {measured:G3}.")
            )
            : null;
    }

    private bool IsReached(ValueRange cracks) =>
        origin + cracks.Max >= reach.Passed.Min && origin + cracks.Min <= reach.Passed.Max;

    private bool Differs(double peak) => Math.Abs(peak - reach.PeakLoad) > DataDoubt.LonePeak.Limit * reach.PeakLoad;

    private double PeakWith(PointColumns curve) => reach.PeakOn(new ResistanceData(solver.Data.Axis, curve));
}
