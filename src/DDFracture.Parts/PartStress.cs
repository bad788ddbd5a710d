namespace DDFracture.Parts;

/// <summary>
/// A part without a crack, solved: how hard its boundary is pulled, and where. Immutable, and compared by reference.
/// </summary>
public sealed class PartStress : IDoubted
{
    // Within this share of a clamp's or a grip's width from its ends, the stress is that of the idealisation and not of the part.
    private const double EndZone = 0.1;
    private const int SamplesPerEdge = 8;

    private readonly Part part;
    private readonly PartModel model;
    private readonly Peak peak;

    internal PartStress(Part part)
    {
        this.part = part;
        model = new PartModel(part.Plan with { Crack = [], Gauge = null }).Loaded();
        var both = InParallel.Map([Resolution.Ladder[1], Resolution.Ladder[3]], PeakAt);
        peak = both[1];

        var change = Math.Abs(both[0].Stress / peak.Stress - 1);
        var finding =
            Invariant($"Its greatest stress, at {PeakPlace}, changes by {change:P0} with the mesh, as at a ")
            + "sharp corner. The number is no result.";
        Doubts = DoubtList
            .Of(part, model.Doubts)
            .And(change > SpecimenDoubt.PeakUnsettled.Limit ? SpecimenDoubt.PeakUnsettled.Raise(finding) : null);
    }

    /// <summary>
    /// The point of the boundary with the greatest principal stress, apart from the very ends of clamps and grips.
    /// </summary>
    public PlanePoint PeakPlace => model.Region.At(peak.Place);

    /// <summary>Reasons to distrust the result, with those of the part.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Doubts.Messages();

    /// <summary>That stress, in MPa, under a load in N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is negative.</exception>
    public double PeakStress(double load) => Guard.NotNegative(load) * peak.Stress;

    /// <summary>
    /// The part with a crack of some length, in mm, from that place and straight into the material, across the stress.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive and finite.</exception>
    public Part WithCrackAtPeak(double length)
    {
        var (loop, place) = (model.Region.Loops[peak.Place.Loop], peak.Place.Place);
        var step = model.Region.Tolerance / 10;

        // At a corner this halves the angle.
        var along = loop.Tangent((place + step) % loop.Length) + loop.Tangent((place - step + loop.Length) % loop.Length);
        return part.WithCrack(PeakPlace, PeakPlace + Guard.Positive(length) * along.Unit.Left);
    }

    /// <summary>The greatest stress for each newton and its place, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(Invariant($"Without a crack, the greatest stress is {peak.Stress:G4} MPa for each N, at {PeakPlace}"));

    private Peak PeakAt(Resolution resolution)
    {
        var mesh = Mesher.Of(model.Region, crack: null, model.Marks, MeshSizes.Of(model, crack: null, resolution), rosette: 0);
        var solution = new PartSolution(model, mesh, resolution.Shape);
        var (space, law) = (solution.Space, model.Material.Stiffness(0));
        var ends = model
            .PatchesWithEnds.Where(each => each.IsSingular)
            .SelectMany(each => each.Patch.Ends, (each, end) => (Point: model.Region.At(end), Reach: EndZone * each.Patch.Width))
            .ToList();
        var samples =
            from edge in mesh.Edges
            from step in Enumerable.Range(0, SamplesPerEdge + 1)
            let share = (double)step / SamplesPerEdge
            let place = new BoundaryPlace(edge.Contour, double.Lerp(edge.From, edge.To, share))
            where !ends.Exists(end => end.Point.DistanceTo(model.Region.At(place)) < end.Reach)
            let sample = space.Shape.At(space.Shape.OnSide(edge.Side, share))
            select new Peak(AtCorner(place), law.Of(space.GradientOf(solution.Displacements, edge.Triangle, sample)).Principal);
        return samples.MaxBy(sample => sample.Stress) is { Stress: > 0 } greatest
            ? greatest
            : throw new ArgumentException("The loads pull on no part of the boundary, so no crack would open there.");
    }

    /// <summary>The place itself, or the corner that it nearly is.</summary>
    private BoundaryPlace AtCorner(BoundaryPlace place)
    {
        var loop = model.Region.Loops[place.Loop];
        var side = loop.SideIndex(place.Place);
        var nearer = new[] { loop.Corners[side], loop.Corners[side + 1] }.MinBy(corner => Math.Abs(corner - place.Place));
        return Math.Abs(nearer - place.Place) <= model.Region.Tolerance ? place with { Place = nearer % loop.Length } : place;
    }

    private sealed record Peak(BoundaryPlace Place, double Stress);
}
