namespace DDFracture;

/// <summary>The shortest crack that a load makes run.</summary>
/// <param name="Crack">Its length.</param>
/// <param name="IsBound">Whether what is known ended before the crack was seen to run, so that it may be longer.</param>
/// <param name="Arrest">Where the data would stop it again, if they do.</param>
internal sealed record Failure(double Crack, bool IsBound, double? Arrest)
{
    /// <summary>The doubt of stopping here though the data show an arrest; null if they show none.</summary>
    public Doubt? ArrestDoubt =>
        Arrest is { } arrest
            ? ResultDoubt.ArrestFurtherOn.Raise(
                Invariant($"The crack first runs from {Crack:G5} mm. The data would arrest it at {arrest:G5} mm, ")
                    + "but that ignores inertia, and is not relied on."
            )
            : null;
}

/// <summary>
/// The one search for the first failure, behind the longest crack that a load allows and the end of a life. Each crack that it
/// tries starts the R-curve afresh, and runs if the level that keeps it growing peaks below the one that is applied.
/// </summary>
internal sealed class FirstFailure
{
    // After a crack that tears stably for some way, the next one to try is at least this share of that way further on.
    private const double SkippedShare = 1 / 16.0;

    private readonly Setup setup;
    private readonly FirstArrestSolver solver;
    private readonly Control control;
    private readonly double applied;
    private readonly PointColumns curve;
    private readonly Polyline line;
    private readonly double[] nodes;

    /// <param name="setup">The setup, with the shortest crack to try.</param>
    /// <param name="solver">The resistance.</param>
    /// <param name="control">What is prescribed.</param>
    /// <param name="applied">The greatest load or displacement.</param>
    public FirstFailure(Setup setup, FirstArrestSolver solver, Control control, double applied)
    {
        this.setup = setup.ForCracks(solver.HasEquivalentCracks);
        this.solver = solver;
        this.control = control;
        this.applied = applied;
        curve = solver.Smoothed.Columns;
        line = curve.ResistanceLine();

        var grid = CrackGrid.Between(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd);
        nodes = CrackGrid.WithTurns(grid, crack => setup.Elastic.At(control, level: 1, crack));
    }

    /// <summary>The first failure up to a crack length; null if every crack holds.</summary>
    public Failure? UpTo(double longest)
    {
        setup.Drive.Prepare(new(setup.InitialCrack, longest), curve.Resistances.Max());
        double[] regular = [.. nodes.TakeWhile(crack => crack < longest), longest];
        double[] beforePeaks = [.. Peaks().Select(LastToDipBefore).OfType<double>().Where(crack => crack < longest).Order()];

        double? held = null;
        var next = setup.InitialCrack;
        foreach (var crack in CrackGrid.Union(regular, beforePeaks))
        {
            if (crack < next && crack < longest && Array.BinarySearch(beforePeaks, crack) < 0)
            {
                continue;
            }

            if (StableEnd(crack) is not { } torn)
            {
                return Describe(held is { } shorter ? Bisect.Threshold(Runs, failsAt: shorter, holdsAt: crack) : crack);
            }

            held = crack;
            next = double.Lerp(crack, torn, SkippedShare);
        }

        return null;
    }

    /// <summary>How far the applied level tears a crack before it stops; null if the crack runs.</summary>
    public double? StableEnd(double crack)
    {
        if (EndFor(crack) < crack)
        {
            return null;
        }

        var peak = LevelFor(crack).FirstPeak(Stations(crack, EndFor(crack)), enough: applied);
        return peak.Level >= applied ? peak.Crack : null;
    }

    /// <summary>The resistance that a crack meets when it has grown to some length.</summary>
    public double Resistance(double crack, double grown) => line.At(grown - Origin(crack));

    /// <summary>The doubts of the data as a failure uses them.</summary>
    public IEnumerable<Doubt?> DoubtsAbout(Failure failure)
    {
        var at = setup.WithInitialCrack(failure.Crack);
        if (EndFor(failure.Crack) < failure.Crack)
        {
            return DataCoverage.OfOtherSpecimen(solver.Data, setup, failure.Crack);
        }

        double LoadAtFirstPeak(CrackPath path) => path.CriticalLoad(path.FindFirstPeak().Crack);

        var own = solver.PathIn(at, control);
        var peak = own.FindFirstPeak().Crack;
        var reach = new Reach(at, own.CriticalLoad(peak), peak, peak, other =>
            LoadAtFirstPeak(CrackPath.Through(other, at, control))
        );
        return solver.DoubtsAbout(reach);
    }

    /// <summary>How near to yield the part is as a crack starts to run.</summary>
    public YieldState YieldAt(double crack)
    {
        var grown = EndFor(crack) < crack ? crack : LevelFor(crack).FirstPeak(Stations(crack, EndFor(crack))).Crack;
        var load = setup.Drive.Carried(Control.Force, grown, Resistance(crack, grown));
        return new(setup, crack, grown, load);
    }

    /// <summary>The doubts of the data on the way to a crack, which all shorter ones were found to hold by.</summary>
    public IEnumerable<Doubt?> DoubtsOnTheWayTo(double crack) => [ErasedBefore(crack), UnmeasuredBefore(crack)];

    private Doubt? ErasedBefore(double crack)
    {
        var loss = new SmoothingLoss(solver.Data, solver.Curves, _ => true);
        if (!loss.Erased.Exists(run => run.IsWeak))
        {
            return null;
        }

        var restored = solver.On(Replicates.Median(loss.Restored));
        var earlier = new FirstFailure(setup, restored, control, applied).UpTo(crack);
        return earlier?.Crack < (1 - DataDoubt.LonePeak.Limit) * crack
            ? loss.Doubt(Invariant($"With them the crack runs from {earlier.Crack:G5} mm already.")).WithRisk(Risk.Unsafe)
            : null;
    }

    /// <summary>Data by crack length say nothing about the cracks before their first.</summary>
    private Doubt? UnmeasuredBefore(double crack) =>
        solver.Data.Axis == CrackAxis.Length && crack > setup.InitialCrack ? DataCoverage.LateOnset(solver.Data, setup) : null;

    private bool Runs(double crack) => StableEnd(crack) is null;

    private Failure Describe(double crack)
    {
        var end = EndFor(crack);
        if (end < crack)
        {
            return new(crack, IsBound: true, Arrest: null);
        }

        var peak = LevelFor(crack).FirstPeak(Stations(crack, end));
        var isKnown =
            peak.HasFallen || end >= setup.Specimen.Length || Bound.RunsAtEnd(solver.Noise.RiseAtRun, setup.Specimen, end);
        return new(crack, IsBound: !isKnown, peak.HasFallen ? Arrest(crack, peak) : null);
    }

    /// <summary>The first place after the dip that follows a peak at which the applied level is resisted.</summary>
    private double? Arrest(double crack, FirstPeak peak)
    {
        var critical = LevelFor(crack).Critical;
        bool Resists(double grown) => critical(grown) >= applied;

        var running = Stations(crack, EndFor(crack)).SkipWhile(grown => grown < peak.FallenAt).ToList();
        var stop = running.FindIndex(Resists);
        return stop > 0 ? Bisect.Threshold(Resists, failsAt: running[stop - 1], holdsAt: running[stop]) : null;
    }

    /// <summary>
    /// The peaks of G that rise clearly above the valley before them. Under a level resistance the level dips there.
    /// </summary>
    private IEnumerable<double> Peaks()
    {
        var toughest = curve.Resistances.Max();
        var levels = nodes.Column(crack => setup.Drive.Screening.Critical(control, crack, toughest));
        var valley = levels[0];
        for (var i = 1; i < nodes.Length - 1; i++)
        {
            valley = Math.Max(valley, levels[i]);
            var isDip = levels[i] <= levels[i - 1] && levels[i] < levels[i + 1];
            if (isDip && Bound.HasFallen(levels[i], valley, CurveNoise.LeastScatter))
            {
                valley = levels[i];
                yield return nodes[i];
            }
        }
    }

    /// <summary>
    /// The longest crack that meets a dip in its level on the way to a peak of G. It is the weakest near that peak, and those
    /// that run with it may lie between two nodes.
    /// </summary>
    private double? LastToDipBefore(double peak)
    {
        bool Dips(double crack) =>
            EndFor(crack) >= crack && LevelFor(crack).FirstPeak(Stations(crack, Math.Min(peak, EndFor(crack)))).HasFallen;

        var nearer = peak;
        for (var distance = CrackGrid.LongestStep * peak / 8; nearer > setup.InitialCrack; distance *= 2)
        {
            var further = Math.Max(setup.InitialCrack, peak - distance);
            if (Dips(further))
            {
                return Bisect.Threshold(Dips, failsAt: nearer, holdsAt: further);
            }

            nearer = further;
        }

        return null;
    }

    private double Origin(double crack) => solver.Data.Axis == CrackAxis.Length ? 0 : crack;

    /// <summary>How far a crack can grow before the data or the known compliance end.</summary>
    private double EndFor(double crack) => Math.Min(Origin(crack) + curve.Cracks[^1], setup.Specimen.PathEnd);

    /// <summary>The level at which a crack, grown to some length, has G = G_R.</summary>
    private GrowthLevel LevelFor(double crack)
    {
        double Critical(double grown) => setup.Drive.Carried(control, grown, Resistance(crack, grown));
        double OfTrend(double grown) => setup.Drive.Carried(control, grown, solver.Noise.Trend.At(grown - Origin(crack)));

        var firstPoint = Origin(crack) + curve.Cracks[0];
        return new(Critical, OfTrend, solver.Noise.Scatter, firstPoint <= setup.Specimen.PathEnd ? firstPoint : 0);
    }

    /// <summary>A crack, and the knots of its R-curve and the nodes ahead of it. Most cracks need only the first few.</summary>
    private IEnumerable<double> Stations(double crack, double end)
    {
        var origin = Origin(crack);
        var knot = Bisect.FirstAbove(curve.Cracks, crack - origin);
        var node = Bisect.FirstAbove(nodes, crack);
        var station = crack;
        while (station < end)
        {
            yield return station;
            while (knot < curve.Cracks.Length && origin + curve.Cracks[knot] <= station)
            {
                knot++;
            }

            while (node < nodes.Length && nodes[node] <= station)
            {
                node++;
            }

            var nextKnot = knot < curve.Cracks.Length ? origin + curve.Cracks[knot] : end;
            station = Math.Min(nextKnot, node < nodes.Length ? nodes[node] : end);
        }

        yield return end;
    }
}
