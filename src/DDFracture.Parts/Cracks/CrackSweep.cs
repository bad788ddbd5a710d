namespace DDFracture.Parts;

/// <summary>A part's compliance and G along a line, with their estimated relative error.</summary>
internal sealed record SweptLine(Contour Line, CrackCurve[] Curves, Resolution Resolution, double Error, DoubtList Doubts);

/// <summary>Solves a part at as many crack lengths along a line, and as finely, as a tolerance asks.</summary>
internal sealed class CrackSweep(PartModel model, Contour line, double tolerance, IProgress<double>? progress)
{
    // The shares of the line that are covered, if the first tip is between them.
    private const double FirstShare = 0.05;
    private const double LastShare = 0.96;

    // G jumps at a sharper kink than this, in radians, so the curves start afresh there, this share of a side beyond it.
    private const double SharpTurn = 0.1;
    private const double PastKink = 0.002;

    // The first spacing in s, and the least.
    private const double Spacing = 0.65;
    private const double LeastSpacing = 0.004;
    private const int MostSamples = 250;

    // Behind the first tip, the curves end where G has fallen to this share, as it does behind a pair of pins.
    private const double FaintShare = 0.02;

    // The error of a resolution is at most this times its difference from the next.
    private const double Safety = 1.5;
    private const double OnLine = 1e-9;

    private readonly SortedList<double, CrackSample> samples = [];
    private readonly double goal = Guard.Between(tolerance, 2e-5, 0.1);
    private int solved;

    /// <summary>Whether the line is a path that was found: it is smooth, and only its vertices are on it.</summary>
    public bool IsFound { get; init; }

    public SweptLine Run()
    {
        if (
            model.Gauge is var (from, to)
            && Math.Min(line.Nearest(from).Distance, line.Nearest(to).Distance) < OnLine * line.Length
        )
        {
            throw new ArgumentException($"The gauge from {from} to {to} has a point on the crack's line. Move it to one face.");
        }

        var stretches = Stretches();
        var (resolution, meshError) = ChooseResolution(stretches);
        var wanted = stretches.SelectMany(FirstCracks).ToList();
        CrackCurve[] curves;
        do
        {
            Array.ForEach(InParallel.Map([.. wanted.Except(samples.Keys)], crack => Solve(crack, resolution)), sample =>
                samples.Add(sample.Crack, sample)
            );
            curves = Curves(stretches);
            wanted =
            [
                .. curves
                    .SelectMany(curve => MoreCracks(curve, Math.Max(goal - meshError, goal / 2)))
                    .Concat(TowardsClosure(curves[^1])),
            ];
        } while (wanted.Count > 0 && samples.Count + wanted.Count <= MostSamples);

        progress?.Report(1);
        var error = meshError + curves.Max(curve => Enumerable.Range(0, curve.Samples.Length - 1).Max(curve.Error));
        var overlapping = curves
            .SelectMany(curve => curve.Samples)
            .FirstOrDefault(sample => sample.Overlap is not null && sample.Crack >= model.Crack.Length);
        Doubt?[] doubts =
        [
            error > 2 * goal ? SpecimenDoubt.MeshError.Raise(Invariant($"Its C and G are good only to {error:P2}, not to {goal:P2}.")) : null,
            Closed(curves[^1]) is { } closed ? SpecimenDoubt.CrackCloses.Raise(Invariant($"The load closes the crack at a length of {closed.Crack:G5} mm, at {line.At(closed.Crack)}, so the specimen ends at {curves[^1].End:G5} mm. Nothing is predicted beyond.")) : null,
            overlapping is null ? null : SpecimenDoubt.FacesOverlap.Raise(Invariant($"At a length of {overlapping.Crack:G5} mm the crack's faces pass through each other near {overlapping.Overlap}. Contact is not modelled, so C and G may be wrong from there on.")),
        ];
        return new(line, curves, resolution, error, DoubtList.None.And(doubts));
    }

    public static void RequireOpen(TipIntegrals tip, PlanePoint place)
    {
        if (tip.IsClosed)
        {
            throw new ArgumentException(
                Invariant($"The load closes the crack at {place}: K_I is {tip.Opening:G3} MPa·√mm per N, ")
                    + "so it cannot grow. Check the loads' directions."
            );
        }
    }

    /// <summary>Between sharp kinks: where each stretch starts, and its first and last sample.</summary>
    private List<(double Start, double First, double Last)> Stretches()
    {
        var (tip, length) = (model.Crack.Length, line.Length);
        var end =
            IsFound && line.Sides.Length > 2 ? line.Corners[^2] : Math.Max(LastShare * length, double.Lerp(tip, length, 0.8));
        int[] kinks =
        [
            .. Enumerable
                .Range(1, line.Sides.Length - 1)
                .Where(side =>
                    line.Corners[side] < end
                    && (IsFound ? side == 1 && line.TurnAt(1) != 0 : Math.Abs(line.TurnAt(side)) > SharpTurn)
                ),
        ];
        var stretches = new List<(double, double, double)>();
        var (start, first) = (Math.Min(tip, FirstShare * length), Math.Min(tip, FirstShare * length));
        foreach (var side in kinks)
        {
            // A crack that kinks at its first tip starts with the G of the kink.
            if (line.Corners[side] > tip * (1 + 1e-9))
            {
                stretches.Add((start, first, line.Corners[side]));
            }

            (start, first) = (
                line.Corners[side],
                line.Corners[side] + PastKink * Math.Min(line.Sides[side].Length, end - line.Corners[side])
            );
        }

        return [.. stretches, (start, first, end)];
    }

    /// <summary>The coarsest that agrees with the next finer one, at the first tip and far along.</summary>
    private (Resolution Resolution, double Error) ChooseResolution(List<(double Start, double First, double Last)> stretches)
    {
        var (ladder, last) = (Resolution.Ladder, stretches[^1]);
        double[] probes =
        [
            .. new[]
            {
                Math.Max(model.Crack.Length, stretches[0].First),
                Inside(last.First, last.Last, 0.8) ?? last.Last,
            }.Distinct(),
        ];
        var first = InParallel.Map([.. Enumerable.Range(0, 2 * probes.Length)], i =>
            Solve(probes[i % probes.Length], ladder[i / probes.Length])
        );
        var (coarse, fine) = (first[..probes.Length], first[probes.Length..]);
        RequireOpen(fine[0].Tip, line.At(probes[0]));
        for (var level = 0; ; level++)
        {
            var error =
                Safety
                * coarse
                    .Zip(fine, (one, other) =>
                        Math.Max(
                            Math.Abs(one.Compliance / other.Compliance - 1),
                            Math.Abs(one.Tip.ReleaseRate / other.Tip.ReleaseRate - 1)
                        )
                    )
                    .Max();
            if (error <= goal / 2 || level + 2 == ladder.Count)
            {
                var (chosen, resolution) = error <= goal / 2 ? (coarse, ladder[level]) : (fine, ladder[level + 1]);
                Array.ForEach(chosen, sample => samples.Add(sample.Crack, sample));
                return (resolution, error);
            }

            (coarse, fine) = (fine, InParallel.Map(probes, crack => Solve(crack, ladder[level + 2])));
        }
    }

    private CrackSample Solve(double crack, Resolution resolution)
    {
        var solution = new CrackSolution(model, line.UpTo(crack), resolution);
        progress?.Report(1 - Math.Exp(-Interlocked.Increment(ref solved) / 20.0));
        return new(crack, solution.Compliance, solution.GaugeOpening(), solution.Tip, solution.Overlap());
    }

    /// <summary>Even in s between the samples that there are, and no further apart than a hole is near.</summary>
    private IEnumerable<double> FirstCracks((double Start, double First, double Last) stretch)
    {
        double[] known =
        [
            stretch.First,
            .. samples.Keys.Where(crack => crack > stretch.First && crack < stretch.Last),
            stretch.Last,
        ];
        var spacing = Math.Min(Spacing, Span(stretch.First, stretch.Last) / 4);
        var cracks = known
            .Zip(known.Skip(1))
            .SelectMany(span =>
            {
                var parts = (int)Math.Ceiling(Span(span.First, span.Second) / spacing);
                return Enumerable
                    .Range(1, Math.Max(0, parts - 1))
                    .Select(i => Inside(span.First, span.Second, (double)i / parts))
                    .OfType<double>();
            });
        return known.Concat(cracks).Distinct();
    }

    private IEnumerable<double> MoreCracks(CrackCurve curve, double allowed) =>
        from interval in Enumerable.Range(0, curve.Samples.Length - 1)
        let start = curve.Samples[interval].Crack
        let end = curve.Samples[interval + 1].Crack
        where
            Span(start, end) > LeastSpacing
            && (curve.Error(interval) > allowed || end - start > DistanceToHole(0.5 * (start + end)))
        let middle = Inside(start, end, 0.5)
        where middle is not null
        select middle.Value;

    private double[] TowardsClosure(CrackCurve last) =>
        Closed(last) is { } closed
        && Span(last.End, closed.Crack) > Spacing / 8
        && Inside(last.End, closed.Crack, 0.5) is { } middle
            ? [middle]
            : [];

    private CrackSample? Closed(CrackCurve last) => samples.Values.FirstOrDefault(sample => sample.Crack > last.End);

    private double DistanceToHole(double crack) =>
        model
            .Region.Loops.Skip(1)
            .Select(hole => 2 * hole.Nearest(line.At(crack)).Distance)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    private double Span(double from, double to) => new CrackScale(line.Length).Distance(from, to);

    /// <summary>
    /// A crack length between two: a vertex near the place if there is one, since a tip just past one needs a fine mesh.
    /// </summary>
    private double? Inside(double from, double to, double share)
    {
        var (crack, margin) = (new CrackScale(line.Length).Between(from, to, share), 1e-3 * (to - from));
        var vertex = line
            .Corners.Where(corner => corner > from + margin && corner < to - margin)
            .DefaultIfEmpty(double.NaN)
            .MinBy(corner => Math.Abs(corner - crack));
        var isCurved = IsFound && line.Sides.Length > 2;
        return Math.Abs(vertex - crack) < (to - from) * (isCurved ? 1 : 0.1) ? vertex
            : isCurved && to - from < 4 * line.Sides[line.SideIndex(crack)].Length && from > line.Corners[1] ? null
            : crack;
    }

    /// <summary>The curves through the samples around the first tip at which the crack is open.</summary>
    private CrackCurve[] Curves(List<(double Start, double First, double Last)> stretches)
    {
        var ahead = samples
            .Values.Where(sample => sample.Crack >= model.Crack.Length)
            .TakeWhile(sample => !sample.Tip.IsClosed && sample.Tip.ReleaseRate > 0)
            .ToList();
        var behind = samples
            .Values.Where(sample => sample.Crack < model.Crack.Length)
            .Reverse()
            .TakeWhile(sample =>
                sample.Overlap is null && !sample.Tip.IsClosed && sample.Tip.ReleaseRate > FaintShare * ahead[0].Tip.ReleaseRate
            );
        List<CrackSample> open = [.. behind.Reverse(), .. ahead];

        var curves = new List<CrackCurve>();
        foreach (var (start, first, last) in stretches)
        {
            if (open.FindAll(sample => sample.Crack >= first && sample.Crack <= last) is [var lowest, _, ..] own)
            {
                curves.Add(
                    new(
                        [.. own],
                        lowest.Crack == first ? start : lowest.Crack,
                        curves.LastOrDefault()?.Compliance(start),
                        line.Length,
                        model.Thickness
                    )
                );
            }
        }

        return ahead.Count > 1 && curves.Count > 0
            ? [.. curves]
            : throw new ArgumentException(
                $"The load closes the crack just ahead of {line.At(model.Crack.Length)}, so it cannot grow. "
                    + "Check the loads' directions."
            );
    }
}
