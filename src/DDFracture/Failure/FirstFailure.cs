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
            ? DataDoubt.ArrestFurtherOn.Raise(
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
    private readonly ResistanceCurve curve;
    private readonly Control control;
    private readonly double applied;
    private readonly double[] nodes;

    /// <param name="setup">The setup, with the shortest crack to try.</param>
    /// <param name="curve">The resistance.</param>
    /// <param name="control">What is prescribed.</param>
    /// <param name="applied">The greatest load or displacement.</param>
    public FirstFailure(Setup setup, ResistanceCurve curve, Control control, double applied)
    {
        this.setup = setup.ForCracks(curve.NeedsOnlyCap, curve.Validity);
        this.curve = curve;
        this.control = control;
        this.applied = applied;

        var grid = CrackGrid.Between(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd);
        nodes = CrackGrid.WithTurns(grid, crack => setup.Elastic.At(control, level: 1, crack));
    }

    /// <summary>The setup as it goes with the resistance.</summary>
    public Setup Setup => setup;

    public Control Control => control;

    /// <summary>The same search with another resistance.</summary>
    public FirstFailure With(ResistanceCurve other) => new(setup, other, control, applied);

    public bool AreDataBehind(double crack) => EndFor(crack) < crack;

    /// <summary>The first failure up to a crack length; null if every crack holds.</summary>
    public Failure? UpTo(double longest)
    {
        setup.Drive.Prepare(new(setup.InitialCrack, longest), curve.Toughest);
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
        if (AreDataBehind(crack))
        {
            return null;
        }

        var peak = LevelFor(crack).FirstPeak(Stations(crack, EndFor(crack)), enough: applied);
        return peak.Level >= applied ? peak.Crack : null;
    }

    /// <summary>How near to yield the part is as a crack starts to run.</summary>
    public YieldState YieldAt(double crack)
    {
        var grown = AreDataBehind(crack) ? crack : LevelFor(crack).FirstPeak(Stations(crack, EndFor(crack))).Crack;
        var load = setup.Drive.StartingAt(crack).Carried(Control.Force, grown, curve.At(grown - curve.Origin(crack)));
        return new(setup, crack, grown, load);
    }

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
            peak.HasFallen || end >= setup.Specimen.Length || Bound.RunsAtEnd(curve.RiseAtRun, setup.Specimen, end);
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
        // Collapse does not go by G.
        if (double.IsInfinity(curve.Toughest))
        {
            yield break;
        }

        var levels = nodes.Column(crack => setup.Drive.Unyielded.Critical(control, crack, curve.Toughest));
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

    /// <summary>How far a crack can grow before the data or the known compliance end.</summary>
    private double EndFor(double crack) => Math.Min(curve.Origin(crack) + curve.Knots[^1], setup.Specimen.PathEnd);

    /// <summary>The level at which a crack, grown to some length, has G = G_R.</summary>
    private GrowthLevel LevelFor(double crack)
    {
        var drive = setup.Drive.StartingAt(crack);
        double Carried(double grown, double resistance) => drive.Carried(control, grown, resistance);

        return curve.Level(Carried, curve.Origin(crack), setup.Specimen.PathEnd);
    }

    /// <summary>A crack, and the knots of its R-curve and the nodes ahead of it. Most cracks need only the first few.</summary>
    private IEnumerable<double> Stations(double crack, double end)
    {
        var origin = curve.Origin(crack);
        var knot = Bisect.FirstAbove(curve.Knots, crack - origin);
        var node = Bisect.FirstAbove(nodes, crack);
        var station = crack;
        while (station < end)
        {
            yield return station;
            while (knot < curve.Knots.Length && origin + curve.Knots[knot] <= station)
            {
                knot++;
            }

            while (node < nodes.Length && nodes[node] <= station)
            {
                node++;
            }

            var nextKnot = knot < curve.Knots.Length ? origin + curve.Knots[knot] : end;
            station = Math.Min(nextKnot, node < nodes.Length ? nodes[node] : end);
        }

        yield return end;
    }
}
