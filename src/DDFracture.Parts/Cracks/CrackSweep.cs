namespace DDFracture.Parts;

/// <summary>A part's compliance and G along a line, with their estimated relative error.</summary>
internal sealed record SweptLine(Contour Line, CrackCurve[] Curves, Resolution Resolution, double Error, DoubtList Doubts)
{
    /// <summary>For each curve, the same stretch under the reversed load.</summary>
    public required Lazy<ReversedSweep>[] Reversed { get; init; }
}

/// <summary>Solves a part at as many crack lengths along a line, and as finely, as a tolerance asks.</summary>
internal sealed class CrackSweep
{
    // In ln(a / (L − a)).
    private const double LeastSpacing = 0.004;
    private const int MostSamples = 250;

    // Behind the first tip, the curves end where G has fallen to this share, as it does behind a pair of pins.
    private const double FaintShare = 0.02;

    // The error of a resolution is at most this times its difference from the next.
    private const double Safety = 1.5;
    private const double OnLine = 1e-9;

    private readonly PartModel model;
    private readonly Contour line;
    private readonly double goal;
    private readonly IProgress<double>? progress;
    private readonly SweepPlaces places;
    private readonly List<Stretch> stretches;
    private readonly SortedList<double, CrackSample> samples = [];
    private int solved;

    /// <param name="model">The part.</param>
    /// <param name="line">The crack's line, from its mouth to the boundary.</param>
    /// <param name="isFound">Whether that is a path that was found.</param>
    /// <param name="tolerance">The wanted relative error of C and G.</param>
    /// <param name="progress">Told the share of the work done.</param>
    public CrackSweep(PartModel model, Contour line, bool isFound, double tolerance, IProgress<double>? progress)
    {
        this.model = model;
        this.line = line;
        this.progress = progress;
        goal = Guard.Between(tolerance, 2e-5, 0.1);
        places = new(model, line, isFound);
        stretches = places.Stretches();
    }

    private double Tip => model.Crack.Length;

    public static void RequireOpen(TipIntegrals tip, PlanePoint place)
    {
        if (tip.IsClosed)
        {
            throw new ArgumentException(
                $"The load closes the crack at {place}: it presses the faces together harder than it slides them, "
                    + "so the crack cannot grow. Check the loads' directions."
            );
        }
    }

    public SweptLine Run()
    {
        RequireGaugeOffLine();
        var (resolution, meshError) = ChooseResolution();
        var curves = Refine(resolution, allowed: Math.Max(goal - meshError, goal / 2));
        progress?.Report(1);

        var error = meshError + curves.Max(curve => Enumerable.Range(0, curve.Samples.Length - 1).Max(curve.Error));
        var ofError = SweepMargins.OfError(model, curves, meshError, goal);
        var ofRivals = SweepMargins.OfRivals(model, line, curves);
        var doubts = DoubtList.None.And(ofError.Bound, ofRivals.Bound).Noting(Touching(curves), Closing(curves[^1]));
        if (ofError.ByCrack.Count + ofRivals.ByCrack.Count > 0)
        {
            foreach (var sample in samples.Values.ToList())
            {
                samples[sample.Crack] = sample with { Margin = ofError.At(sample.Crack) * ofRivals.At(sample.Crack) };
            }

            curves = Curves();
        }

        Lazy<ReversedSweep> Reversed(CrackCurve curve) =>
            new(() => new(model, line, curve, resolution, (from, to) => places.Between(from, to, share: 0.5)));
        return new(line, curves, resolution, error, doubts) { Reversed = Array.ConvertAll(curves, Reversed) };
    }

    private void RequireGaugeOffLine()
    {
        bool IsOnLine(PlanePoint point) => line.Nearest(point).Distance < OnLine * line.Length;

        if (model.Gauge is var (from, to) && (IsOnLine(from) || IsOnLine(to)))
        {
            throw new ArgumentException($"The gauge from {from} to {to} has a point on the crack's line. Move it to one face.");
        }
    }

    /// <summary>
    /// The coarsest that agrees with the next finer one, at the first tip and far along. Its solutions are kept.
    /// </summary>
    private (Resolution Resolution, double Error) ChooseResolution()
    {
        var ladder = Resolution.Ladder;
        var first = Math.Max(Tip, stretches[0].First);
        var farAlong = places.Between(stretches[^1].First, stretches[^1].Last, share: 0.8) ?? stretches[^1].Last;
        double[] probes = first == farAlong ? [first] : [first, farAlong];

        // The two lowest rungs are solved together, which keeps more cores busy.
        var both = Solve([.. ladder.Take(2).SelectMany(_ => probes, (rung, crack) => (crack, rung))]);
        var coarse = both[..probes.Length];
        var fine = both[probes.Length..];
        RequireOpen(fine[0].Tip, line.At(first));
        for (var rung = 0; ; rung++)
        {
            var error = Safety * coarse.Zip(fine, (one, finer) => one.DifferenceFrom(finer)).Max();
            if (error <= goal / 2)
            {
                Keep(coarse);
                return (ladder[rung], error);
            }

            if (rung + 2 == ladder.Count)
            {
                Keep(fine);
                return (ladder[rung + 1], error);
            }

            coarse = fine;
            fine = Solve(probes, ladder[rung + 2]);
        }
    }

    /// <summary>Adds samples until the curves between them are good enough, or there would be too many.</summary>
    private CrackCurve[] Refine(Resolution resolution, double allowed)
    {
        var wanted = stretches.SelectMany(stretch => places.FirstCracks(stretch, samples.Keys)).ToList();
        while (true)
        {
            Keep(Solve(wanted.Except(samples.Keys), resolution));
            FindOpenStretch(resolution);
            var curves = Curves();
            var more = curves.SelectMany(curve => MoreCracks(curve, allowed)).Append(TowardsClosure(curves[^1]));
            wanted = [.. more.OfType<double>()];
            if (wanted.Count == 0 || samples.Count + wanted.Count > MostSamples)
            {
                return curves;
            }
        }
    }

    /// <summary>
    /// A crack that is open at its tip may close a little further on. It still has a curve up to there.
    /// </summary>
    private void FindOpenStretch(Resolution resolution)
    {
        while (
            samples.Values.Where(sample => sample.Crack >= Tip).Take(2).ToList() is [var first, { Tip.IsClosed: true } next]
            && places.Distance(first.Crack, next.Crack) > LeastSpacing
        )
        {
            Keep(Solve([double.Lerp(first.Crack, next.Crack, 0.25)], resolution));
        }
    }

    private CrackSample[] Solve(IEnumerable<double> cracks, Resolution resolution) =>
        Solve([.. cracks.Select(crack => (crack, resolution))]);

    private CrackSample[] Solve(List<(double Crack, Resolution Resolution)> cases) => InParallel.Map(cases, each =>
        {
            var solution = new CrackSolution(model, line.UpTo(each.Crack), each.Resolution);

            // The number of solutions is not known beforehand, so the share only approaches 1.
            progress?.Report(1 - Math.Exp(-Interlocked.Increment(ref solved) / 20.0));
            return solution.Sample(each.Crack);
        });

    private void Keep(CrackSample[] found) => Array.ForEach(found, sample => samples.Add(sample.Crack, sample));

    /// <summary>The middle of each interval that is too inaccurate, or that could miss a hole.</summary>
    private IEnumerable<double?> MoreCracks(CrackCurve curve, double allowed)
    {
        for (var interval = 0; interval + 1 < curve.Samples.Length; interval++)
        {
            var from = curve.Samples[interval].Crack;
            var to = curve.Samples[interval + 1].Crack;
            if (places.Distance(from, to) > LeastSpacing && (curve.Error(interval) > allowed || places.MayMissHole(from, to)))
            {
                yield return places.Between(from, to, share: 0.5);
            }
        }
    }

    private double? TowardsClosure(CrackCurve last) =>
        FirstClosed(last) is { } closed && places.Distance(last.End, closed.Crack) > SweepPlaces.Spacing / 8
            ? places.Between(last.End, closed.Crack, share: 0.5)
            : null;

    private CrackSample? FirstClosed(CrackCurve last) => samples.Values.FirstOrDefault(sample => sample.Crack > last.End);

    /// <summary>
    /// One curve for each stretch that has two open samples or more. Each carries on the compliance of the last.
    /// </summary>
    private CrackCurve[] Curves()
    {
        var open = OpenSamples();
        var curves = new List<CrackCurve>();
        foreach (var stretch in stretches)
        {
            CrackSample[] own = [.. open.Where(sample => sample.Crack >= stretch.First && sample.Crack <= stretch.Last)];
            if (own.Length > 1)
            {
                var start = own[0].Crack == stretch.First ? stretch.Start : own[0].Crack;
                var startCompliance = curves.LastOrDefault()?.Compliance(stretch.Start);
                curves.Add(new(own, start, startCompliance, line.Length, model.Halves * model.Thickness));
            }
        }

        return curves.Count > 0 ? [.. curves] : throw ClosesAtOnce();
    }

    /// <summary>The samples on both sides of the first tip, for as long as the crack is open.</summary>
    private List<CrackSample> OpenSamples()
    {
        var ahead = samples
            .Values.Where(sample => sample.Crack >= Tip)
            .TakeWhile(sample => !sample.Tip.IsClosed && sample.Tip.ReleaseRate > 0)
            .ToList();
        if (ahead.Count < 2)
        {
            throw ClosesAtOnce();
        }

        var faint = FaintShare * ahead[0].Tip.ReleaseRate;
        var behind = samples
            .Values.Where(sample => sample.Crack < Tip)
            .Reverse()
            .TakeWhile(sample => (ahead[0].Touches || !sample.Touches) && !sample.Tip.IsClosed && sample.Tip.ReleaseRate > faint);
        return [.. behind.Reverse(), .. ahead];
    }

    private ArgumentException ClosesAtOnce() =>
        new($"The load closes the crack just ahead of {line.At(Tip)}, so it cannot grow. Check the loads' directions.");

    /// <summary>A result that reaches this end says itself that it is a bound.</summary>
    private string? Closing(CrackCurve last) =>
        FirstClosed(last) is { } closed
            ? Invariant($"The load closes the crack at a length of {closed.Crack:G5} mm, at {line.At(closed.Crack)}, ")
                + Invariant($"so the specimen ends at {last.End:G5} mm.")
            : null;

    private static string? Touching(CrackCurve[] curves) =>
        curves.SelectMany(curve => curve.Samples).FirstOrDefault(sample => sample.Touches) is { } first
            ? Invariant($"The crack's faces touch, first at a length of {first.Crack:G4} mm. ")
                + "They press on each other without friction."
            : null;
}
