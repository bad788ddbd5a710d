namespace DDFracture.Parts;

/// <summary>The greatest principal stress on a part's outline and holes under a unit load, and where it is.</summary>
internal sealed record BoundaryPeak(BoundaryPlace Place, double Stress)
{
    // Beside the end of a clamp or a grip the stress is that of the idealisation. That holds for this share of its width, and of
    // the side that the end is on or next to.
    private const double EndZone = 0.1;

    // A peak within this many such zones of the end is still the end's.
    private const double BesideZone = 1.5;
    private const int SamplesPerEdge = 8;
    private const double RoundOff = 1e-6;

    /// <summary>Why the stress there has no finite value; null if it has one.</summary>
    public string? Singularity { get; init; }

    public bool IsAtInnerCorner { get; private init; }

    /// <summary>Null if the loads pull on no part of the boundary.</summary>
    public static BoundaryPeak? Of(PartSolution solution)
    {
        var (model, space) = (solution.Model, solution.Space);
        var law = model.Material.Stiffness(0);
        var samples =
            from edge in space.Mesh.Edges
            where edge.Contour < model.Region.Loops.Length && !IsOnMirror(model, edge)
            from step in Enumerable.Range(0, SamplesPerEdge + 1)
            let share = (double)step / SamplesPerEdge
            let sample = space.Shape.At(space.Shape.OnSide(edge.Side, share))
            let stress = law.Of(space.GradientOf(solution.Displacements, edge.Triangle, sample)).Principal
            orderby stress descending
            select new BoundaryPeak(new(edge.Contour, double.Lerp(edge.From, edge.To, share)), stress);
        if (samples.FirstOrDefault(sample => ZonesFromEnd(model, sample.Place) >= 1) is not { Stress: > 0 } greatest)
        {
            return null;
        }

        var (place, turn) = AtCorner(model.Region, greatest.Place);
        var singularity = ZonesFromEnd(model, place) < BesideZone ? "beside the end of a clamp or a grip" : null;
        var isInner = turn < -RoundOff && !model.IsOnMirror(model.Region.At(place));
        var isSharp = isInner && turn < -MeshSizes.NotableTurn;
        return greatest with
        {
            Place = place,
            Singularity = isSharp ? "at a sharp corner" : singularity,
            IsAtInnerCorner = isInner,
        };
    }

    private static bool IsOnMirror(PartModel model, BoundaryEdge edge) =>
        model.Mirror is { } mirror
        && model.Region.Loops[edge.Contour] is var loop
        && mirror.Holds(loop.Sides[loop.SideIndex((edge.From + edge.To) / 2)], model.Region.Tolerance);

    /// <summary>How far a place is, along its loop, from the nearest singular end, in that end's zones.</summary>
    private static double ZonesFromEnd(PartModel model, BoundaryPlace place)
    {
        var loop = model.Region.Loops[place.Loop];
        var side = loop.Sides[loop.SideIndex(place.Place)];
        var zones =
            from each in model.PatchesWithEnds
            where each.IsSingular && each.Patch.Loop == place.Loop
            from end in each.Patch.Ends
            let apart = Math.Abs(end.Place - place.Place)
            select Math.Min(apart, loop.Length - apart) / (EndZone * Math.Min(each.Patch.Width, side.Length));
        return zones.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <summary>The place itself, or the corner that it nearly is, with the turn there.</summary>
    private static (BoundaryPlace Place, double Turn) AtCorner(Region region, BoundaryPlace place)
    {
        var loop = region.Loops[place.Loop];
        var side = loop.SideIndex(place.Place);
        var nearer = new[] { side, side + 1 }.MinBy(corner => Math.Abs(loop.Corners[corner] - place.Place));
        var corner = nearer % loop.Sides.Length;
        return Math.Abs(loop.Corners[nearer] - place.Place) <= region.Tolerance
            ? (place with { Place = loop.Corners[corner] }, loop.TurnAt(corner))
            : (place, 0);
    }
}
