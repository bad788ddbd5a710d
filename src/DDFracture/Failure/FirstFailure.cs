namespace DDFracture;

/// <summary>The shortest crack that a load makes run.</summary>
/// <param name="Crack">Its length.</param>
/// <param name="IsBound">Whether what is known ended before the crack was seen to run, so that it may be longer.</param>
/// <param name="Arrest">Where the data would stop it again, if they do.</param>
internal sealed record Failure(double Crack, bool IsBound, double? Arrest)
{
    /// <summary>The mark of stopping here though the data show an arrest; null if they show none.</summary>
    public Doubt? ArrestDoubt =>
        Arrest is { } arrest
            ? ResultDoubt.Bound(
                "Result",
                Invariant($"The crack first runs from {Crack:G5} mm. The data would arrest it at {arrest:G5} mm, ")
                    + "but that ignores inertia, and is not relied on.",
                new("To count on the arrest, start again from a crack beyond it.")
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
    private readonly ResistanceCurve? curve;
    private readonly double toughest;
    private readonly Control control;
    private readonly double applied;
    private readonly double[] nodes;

    /// <param name="setup">The setup, with the shortest crack to try.</param>
    /// <param name="curve">The resistance; null for want of data, so that only collapse is found.</param>
    /// <param name="control">What is prescribed.</param>
    /// <param name="applied">The greatest load or displacement.</param>
    public FirstFailure(Setup setup, ResistanceCurve? curve, Control control, double applied)
    {
        this.setup = setup.ForCracks(curve?.HasEquivalentCracks ?? true, curve?.Validity);
        toughest = curve?.Points.Resistances.Max() ?? double.PositiveInfinity;
        this.curve = curve;
        this.control = control;
        this.applied = applied;

        var grid = CrackGrid.Between(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd);
        nodes = CrackGrid.WithTurns(grid, crack => setup.Elastic.At(control, level: 1, crack));
    }

    /// <summary>The setup as it goes with the resistance.</summary>
    public Setup Setup => setup;

    public ResistanceCurve? Curve => curve;

    public double Applied => applied;

    /// <summary>At a crack, the level that drives it as hard as a reversed one does; null if no level is reversed.</summary>
    public Func<double, double>? Reversed { get; init; }

    /// <summary>The same search with another resistance.</summary>
    public FirstFailure With(ResistanceCurve other) => new(setup, other, control, applied) { Reversed = Reversed };

    public bool AreDataBehind(double crack) => Ahead(crack).Any(ahead => End(ahead) < crack);

    /// <summary>Where data by crack length start, if that is so far ahead of a crack that they say nothing of it.</summary>
    public double? FirstMeasured(double crack) =>
        curve is { Data.Axis: CrackAxis.Length } && curve.MissesOnset(crack) ? curve.Points.Cracks[0] : null;

    /// <summary>The first failure up to a crack length; null if every crack holds.</summary>
    public Failure? UpTo(double longest)
    {
        setup.Drive.Prepare(new(setup.InitialCrack, longest), toughest);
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

    /// <summary>
    /// How far the applied level tears a crack before it stops; null if the crack runs. Nothing is known to stop it before
    /// <see cref="FirstMeasured"/>.
    /// </summary>
    public double? StableEnd(double crack)
    {
        var level = AppliedAt(crack);
        var torn = Math.Min(FirstMeasured(crack) ?? crack, setup.Specimen.PathEnd);
        foreach (var ahead in Ahead(crack))
        {
            FirstPeak? peak = End(ahead) < crack ? null : PeakOf(ahead, crack, enough: level);
            if (!(peak?.Level >= level))
            {
                return null;
            }

            torn = Math.Max(torn, peak.Value.Crack);
        }

        return torn;
    }

    /// <summary>Where exactly the applied level leaves a crack. One that runs stays as it is.</summary>
    public double Torn(double crack)
    {
        if (StableEnd(crack) is not { } beyond || beyond == crack)
        {
            return crack;
        }

        var levels = Ahead(crack).Select(ahead => LevelOf(ahead, crack).Critical).ToList();
        bool Resists(double grown) => levels.TrueForAll(critical => critical(grown) >= AppliedAt(crack));

        var from = FirstMeasured(crack) ?? crack;
        return from >= beyond || !Resists(beyond) ? beyond : Bisect.Threshold(Resists, failsAt: from, holdsAt: beyond);
    }

    /// <summary>How near to yield the part is as a crack starts to run.</summary>
    public YieldState YieldAt(double crack)
    {
        var (ahead, peak) = AreDataBehind(crack) ? (Ahead(crack)[0], new(crack, Level: 0, FallenAt: null)) : Weakest(crack);
        var load = setup.Drive.StartingAt(crack).Carried(Control.Force, peak.Crack, ahead.At(peak.Crack));
        return new(setup, crack, peak.Crack, load) { IsEquivalent = curve is { HasEquivalentCracks: true } };
    }

    private double AppliedAt(double crack) => Math.Max(applied, Reversed?.Invoke(crack) ?? applied);

    private bool Runs(double crack) => StableEnd(crack) is null;

    private Failure Describe(double crack)
    {
        if (AreDataBehind(crack))
        {
            return new(crack, IsBound: true, Arrest: null);
        }

        var (ahead, peak) = Weakest(crack);
        var end = End(ahead);
        var isKnown =
            peak.HasFallen || end >= setup.Specimen.Length || Bound.RunsAtEnd(ahead.Noise?.RiseAtRun, setup.Specimen, end);
        return new(crack, IsBound: !isKnown, peak.HasFallen ? Arrest(ahead, crack, peak) : null);
    }

    /// <summary>The first place after the dip that follows a peak at which the applied level is resisted.</summary>
    private double? Arrest(CurveAhead ahead, double crack, FirstPeak peak)
    {
        var critical = LevelOf(ahead, crack).Critical;
        bool Resists(double grown) => critical(grown) >= AppliedAt(crack);

        var running = Stations(ahead, crack, End(ahead)).SkipWhile(grown => grown < peak.FallenAt).ToList();
        var stop = running.FindIndex(Resists);
        return stop > 0 ? Bisect.Threshold(Resists, failsAt: running[stop - 1], holdsAt: running[stop]) : null;
    }

    /// <summary>
    /// The peaks of G that rise clearly above the valley before them. Under a level resistance the level dips there.
    /// </summary>
    private IEnumerable<double> Peaks()
    {
        // Collapse does not go by G.
        if (double.IsInfinity(toughest))
        {
            yield break;
        }

        var levels = nodes.Column(crack => setup.Drive.Unyielded.Critical(control, crack, toughest));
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
        bool DipsOn(CurveAhead ahead, double crack) =>
            End(ahead) >= crack
            && LevelOf(ahead, crack).FirstPeak(Stations(ahead, crack, Math.Min(peak, End(ahead)))).HasFallen;
        bool Dips(double crack) => Ahead(crack).Any(ahead => DipsOn(ahead, crack));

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

    private IReadOnlyList<CurveAhead> Ahead(double crack) => curve?.Ahead(crack) ?? [CurveAhead.Unlimited];

    /// <summary>How far a crack can grow before the data or the known compliance end.</summary>
    private double End(CurveAhead ahead) => Math.Min(ahead.End, setup.Specimen.PathEnd);

    /// <summary>The level at which a crack, grown to some length, has G = G_R.</summary>
    private GrowthLevel LevelOf(CurveAhead ahead, double crack) =>
        ahead.Level(setup.Drive.StartingAt(crack), control, setup.Specimen.PathEnd);

    private FirstPeak PeakOf(CurveAhead ahead, double crack, double enough = double.PositiveInfinity) =>
        LevelOf(ahead, crack).FirstPeak(Stations(ahead, crack, End(ahead)), enough);

    /// <summary>The reading of the data under which a crack runs first.</summary>
    private (CurveAhead Ahead, FirstPeak Peak) Weakest(double crack) =>
        Ahead(crack).Select(ahead => (Ahead: ahead, Peak: PeakOf(ahead, crack))).MinBy(each => each.Peak.Level);

    /// <summary>A crack, and the knots of its R-curve and the nodes ahead of it. Most cracks need only the first few.</summary>
    private IEnumerable<double> Stations(CurveAhead ahead, double crack, double end)
    {
        var (origin, knots) = (ahead.Origin, ahead.Points.Cracks);
        var knot = Bisect.FirstAbove(knots, crack - origin);
        var node = Bisect.FirstAbove(nodes, crack);
        var station = crack;
        while (station < end)
        {
            yield return station;
            while (knot < knots.Length && origin + knots[knot] <= station)
            {
                knot++;
            }

            while (node < nodes.Length && nodes[node] <= station)
            {
                node++;
            }

            var nextKnot = knot < knots.Length ? origin + knots[knot] : end;
            station = Math.Min(nextKnot, node < nodes.Length ? nodes[node] : end);
        }

        yield return end;
    }
}
