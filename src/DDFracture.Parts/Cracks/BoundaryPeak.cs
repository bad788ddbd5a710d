namespace DDFracture.Parts;

/// <summary>The greatest principal stress on a part's outline and holes under a unit load, and where it is.</summary>
internal sealed record BoundaryPeak(BoundaryPlace Place, double Stress)
{
    // Within this share of a clamp's or a grip's width from its ends, the stress is that of the idealisation and not of the part.
    private const double EndZone = 0.1;
    private const int SamplesPerEdge = 8;

    /// <summary>Null if the loads pull on no part of the boundary.</summary>
    public static BoundaryPeak? Of(PartSolution solution)
    {
        var (model, space) = (solution.Model, solution.Space);
        var law = model.Material.Stiffness(0);
        var ends = model
            .PatchesWithEnds.Where(each => each.IsSingular)
            .SelectMany(each => each.Patch.Ends, (each, end) => (Point: model.Region.At(end), Reach: EndZone * each.Patch.Width))
            .ToList();
        var samples =
            from edge in space.Mesh.Edges
            where edge.Contour < model.Region.Loops.Length
            from step in Enumerable.Range(0, SamplesPerEdge + 1)
            let share = (double)step / SamplesPerEdge
            let place = new BoundaryPlace(edge.Contour, double.Lerp(edge.From, edge.To, share))
            where !ends.Exists(end => end.Point.DistanceTo(model.Region.At(place)) < end.Reach)
            let sample = space.Shape.At(space.Shape.OnSide(edge.Side, share))
            select new BoundaryPeak(place, law.Of(space.GradientOf(solution.Displacements, edge.Triangle, sample)).Principal);
        return samples.MaxBy(sample => sample.Stress) is { Stress: > 0 } greatest
            ? greatest with
            {
                Place = AtCorner(model.Region, greatest.Place),
            }
            : null;
    }

    /// <summary>The place itself, or the corner that it nearly is.</summary>
    private static BoundaryPlace AtCorner(Region region, BoundaryPlace place)
    {
        var loop = region.Loops[place.Loop];
        var side = loop.SideIndex(place.Place);
        var nearer = new[] { loop.Corners[side], loop.Corners[side + 1] }.MinBy(corner => Math.Abs(corner - place.Place));
        return Math.Abs(nearer - place.Place) <= region.Tolerance ? place with { Place = nearer % loop.Length } : place;
    }
}
