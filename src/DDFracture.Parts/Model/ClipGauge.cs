namespace DDFracture.Parts;

/// <summary>Where a clip gauge would sit.</summary>
internal static class ClipGauge
{
    // The edge of a notch turns outwards by more than this.
    private const double EdgeTurn = 0.5;

    /// <summary>The two edges of a notch whose root a crack starts from; null unless that is deeper than it is wide.</summary>
    public static (PlanePoint From, PlanePoint To)? AcrossNotch(Region region, BoundaryPlace mouth)
    {
        var outline = region.Loops[0];
        var edges = Enumerable
            .Range(0, outline.Sides.Length)
            .Where(side => outline.TurnAt(side) > EdgeTurn)
            .Select(side => outline.Corners[side])
            .ToList();
        if (mouth.Loop != 0 || edges.Count < 2)
        {
            return null;
        }

        double Ahead(double place) => (place - mouth.Place + outline.Length) % outline.Length;

        var (from, to) = (outline.At(edges.MaxBy(Ahead)), outline.At(edges.MinBy(Ahead)));

        // The outline runs anticlockwise, so a notch lies to the left of the line between its edges.
        var depth = (to - from).Unit.Cross(region.At(mouth) - from);
        return depth > from.DistanceTo(to) ? (from, to) : null;
    }
}
