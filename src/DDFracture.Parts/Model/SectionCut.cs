namespace DDFracture.Parts;

/// <summary>A cut that parts a part in two: along its crack, and straight on from both ends of that to the outline.</summary>
internal sealed class SectionCut
{
    private readonly Patch leftOutline;
    private readonly PlanePoint[] leftPiece;

    private SectionCut(Region region, PlanePoint[] points, List<Side> ligaments)
    {
        Ligaments = ligaments;
        var outline = region.Loops[0];
        Ends = [new(0, outline.Nearest(points[0]).Place), new(0, outline.Nearest(points[^1]).Place)];

        // The outline runs anticlockwise, so from the cut's end it comes back round the piece on the left.
        leftOutline = new(0, Ends[1].Place, Ends[0].Place, outline.Length);
        const int Samples = 128;
        leftPiece = [.. points, .. Enumerable.Range(1, Samples - 1).Select(i => region.At(leftOutline.At((double)i / Samples)))];
    }

    /// <summary>The stretches of material that it crosses, in its own direction.</summary>
    public IReadOnlyList<Side> Ligaments { get; }

    /// <summary>Where it meets the outline.</summary>
    public IReadOnlyList<BoundaryPlace> Ends { get; }

    /// <summary>The cut that leaves a crack's tip in a direction; null if it would cross the crack.</summary>
    public static SectionCut? Of(PartModel model, Contour crack, PlanePoint direction)
    {
        var (mouth, tip) = (crack.At(0), crack.Sides[^1].End);
        var (end, ahead) = ToOutline(model.Region, tip, direction);
        var isFromOutline = model.Region.Loops[0].Nearest(mouth).Distance <= model.Region.Tolerance;
        var (start, behind) = isFromOutline ? (mouth, []) : ToOutline(model.Region, mouth, -1 * crack.Tangent(0));
        PlanePoint[] points = [.. crack.Vertices.Prepend(start).Append(end).Distinct()];
        return Region.SelfCrossing(Contour.Through(points)) is null
            ? new(model.Region, points, [.. behind.Select(side => side.Reversed), .. ahead])
            : null;
    }

    public bool IsOnLeft(BoundaryPlace place, PlanePoint point)
    {
        if (place.Loop == 0)
        {
            return leftOutline.Reaches(place);
        }

        var winding = leftPiece.Select((corner, i) => (corner - point).TurnTo(leftPiece[(i + 1) % leftPiece.Length] - point));
        return Math.Abs(winding.Sum()) > Math.PI;
    }

    /// <summary>Follows a ray across any holes.</summary>
    private static (PlanePoint End, List<Side> Material) ToOutline(Region region, PlanePoint from, PlanePoint direction)
    {
        var material = new List<Side>();
        while (region.Hit(from, direction, beyond: region.Tolerance / 100) is var (loop, distance) && double.IsFinite(distance))
        {
            var to = from + distance * direction;
            if (region.Contains(PlanePoint.Lerp(from, to, 0.5)))
            {
                material.Add(new(from, to));
            }

            from = to;
            if (loop == 0)
            {
                break;
            }
        }

        return (from, material);
    }
}
