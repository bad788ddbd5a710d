namespace DDFracture.Parts;

/// <summary>A piece of a crack's line between sharp kinks, over which G is smooth.</summary>
/// <param name="Start">The crack length at which it starts.</param>
/// <param name="First">That of its first sample, which is just past a kink.</param>
/// <param name="Last">That of its last sample.</param>
internal sealed record Stretch(double Start, double First, double Last);

/// <summary>Where along a line a part should be solved. This is geometry alone.</summary>
/// <param name="model">The part.</param>
/// <param name="line">The crack's line, from its mouth to the boundary.</param>
/// <param name="isFound">Whether the line is a path that was found: it is smooth, and only its vertices are on it.</param>
internal sealed class SweepPlaces(PartModel model, Contour line, bool isFound)
{
    /// <summary>The first spacing of the samples, in ln(a / (L − a)).</summary>
    public const double Spacing = 0.65;

    // The shares of the line that are covered, if the first tip is between them.
    private const double FirstShare = 0.05;
    private const double LastShare = 0.96;

    // G jumps at a sharper kink than this, in radians, so the curves start afresh there, this share of a side beyond it.
    private const double SharpTurn = 0.1;
    private const double PastKink = 0.002;

    private readonly CrackScale scale = new(line.Length);

    private double Tip => model.Crack.Length;

    private bool IsCurved => isFound && line.Sides.Length > 2;

    /// <summary>The last side of a curved path was not found, but only drawn straight on.</summary>
    private double LineEnd => IsCurved ? line.Corners[^2] : Math.Max(LastShare * line.Length, double.Lerp(Tip, line.Length, 0.8));

    /// <summary>Nothing is known past the last point of a residual stress.</summary>
    private double End => Math.Min(LineEnd, model.Residual?.End ?? double.PositiveInfinity);

    public List<Stretch> Stretches()
    {
        var stretches = new List<Stretch>();

        // A start that is the tip but for round-off would give two samples at one place.
        var start = FirstShare * line.Length < (1 - 1e-9) * Tip ? FirstShare * line.Length : Tip;
        var first = start;
        foreach (var side in Enumerable.Range(1, line.Sides.Length - 1).Where(StartsAtKink))
        {
            // A crack that kinks at its first tip starts with the G of the kink.
            var kink = line.Corners[side];
            if (kink > Tip * (1 + 1e-9))
            {
                stretches.Add(new(start, first, kink));
            }

            start = kink;
            first = kink + PastKink * Math.Min(line.Sides[side].Length, End - kink);
        }

        return [.. stretches, new(start, first, End)];
    }

    /// <summary>How far apart two cracks are, in ln(a / (L − a)).</summary>
    public double Distance(double from, double to) => scale.Distance(from, to);

    /// <summary>The ends of a stretch, the samples that it has, and even steps between them.</summary>
    public IEnumerable<double> FirstCracks(Stretch stretch, IEnumerable<double> solved)
    {
        var inner = solved.Where(crack => crack > stretch.First && crack < stretch.Last).ToList();
        var notable = inner.Concat(Bends(stretch, inner)).Union(PastFirstKink(stretch));
        double[] known = [stretch.First, .. notable.Order(), stretch.Last];
        var spacing = Math.Min(Spacing, Distance(stretch.First, stretch.Last) / 4);
        IEnumerable<double?> StepsBetween(double from, double to)
        {
            var parts = (int)Math.Ceiling(Distance(from, to) / spacing);
            return Enumerable.Range(1, Math.Max(0, parts - 1)).Select(part => Between(from, to, (double)part / parts));
        }

        var steps = known.Zip(known.Skip(1), StepsBetween).SelectMany(cracks => cracks).OfType<double>();
        return known.Concat(steps).Distinct();
    }

    /// <summary>Whether two samples are further apart than twice the distance to a hole, which they could then miss.</summary>
    public bool MayMissHole(double from, double to)
    {
        var middle = line.At(0.5 * (from + to));
        return model.Region.Loops.Skip(1).Any(hole => to - from > 2 * hole.Nearest(middle).Distance);
    }

    /// <summary>
    /// A crack length at a share of the way between two. It is a vertex if one is near, since a tip just past one needs a fine
    /// mesh. Null if a curved path has no vertex left there.
    /// </summary>
    public double? Between(double from, double to, double share)
    {
        var crack = scale.Between(from, to, share);
        var margin = 1e-3 * (to - from);
        var near = (IsCurved ? 1 : 0.1) * (to - from);
        var vertices = line.Corners.Where(corner =>
            corner > from + margin && corner < to - margin && Math.Abs(corner - crack) < near
        );
        if (vertices.Any())
        {
            return vertices.MinBy(vertex => Math.Abs(vertex - crack));
        }

        var isResolved = IsCurved && from > line.Corners[1] && to - from < 4 * line.Sides[line.SideIndex(crack)].Length;
        return isResolved ? null : crack;
    }

    /// <summary>
    /// The corners of a residual stress that its curve could otherwise miss, as far as they are clear of other samples.
    /// </summary>
    private List<double> Bends(Stretch stretch, List<double> solved)
    {
        const double Apart = 0.05;
        const double NotableShare = 0.05;
        if (model.Residual is not { } profile)
        {
            return [];
        }

        var corners = profile.Corners(stretch.First, stretch.Last);
        var greatest = profile.Corners(0, stretch.Last).Max(place => Math.Abs(profile.At(place)));
        List<double> taken = [stretch.First, stretch.Last, .. solved];
        var bends = new List<double>();
        foreach (var corner in corners[1..^1])
        {
            var before = taken.Where(crack => crack <= corner).Max();
            if (
                Math.Abs(profile.At(corner) - profile.At(before)) > NotableShare * greatest
                && taken.TrueForAll(crack => Math.Abs(Distance(crack, corner)) > Apart)
            )
            {
                taken.Add(corner);
                bends.Add(corner);
            }
        }

        return bends;
    }

    /// <summary>Past a sharp kink, G rises within the first short steps of a found path, which even spacing would skip.</summary>
    private IEnumerable<double> PastFirstKink(Stretch stretch) =>
        IsCurved && Math.Abs(line.TurnAt(1)) > SharpTurn
            ? line.Corners.Where((corner, i) => i is 3 or 5 or 7 && corner > stretch.First && corner < stretch.Last)
            : [];

    /// <summary>A found path kinks only where it leaves its notch.</summary>
    private bool StartsAtKink(int side)
    {
        var isSharp = isFound ? side == 1 && line.TurnAt(1) != 0 : Math.Abs(line.TurnAt(side)) > SharpTurn;
        return isSharp && line.Corners[side] < End;
    }
}
