namespace DDFracture.Parts;

/// <summary>The line about which a part is symmetric.</summary>
/// <param name="Point">A point on it.</param>
/// <param name="Normal">A unit vector across it.</param>
internal sealed record Mirror(PlanePoint Point, PlanePoint Normal)
{
    /// <summary>The one line of a part's mirrors; null if it has none.</summary>
    public static Mirror? Of(PartPlan plan)
    {
        var stated = plan.Holds.Where(hold => hold.Kind == Hold.Mirror).ToList();
        if (stated is not [var first, ..])
        {
            return null;
        }

        var region = plan.Region;
        var ends = stated
            .SelectMany(hold => new[] { hold.Start, hold.Stop })
            .Select(end => region.At(region.Locate(end, "The end of a mirror")))
            .ToList();
        var mirror = new Mirror(ends[0], (ends[1] - ends[0]).Unit.Left);
        if (!ends.TrueForAll(end => Math.Abs(mirror.DistanceTo(end)) <= region.Tolerance))
        {
            throw new ArgumentException(
                $"The mirror from {first.Start} to {first.Stop} has no length, or another lies on a "
                    + "different line. A part has one line of symmetry."
            );
        }

        if (!plan.Material.IsIsotropic && Math.Abs(Math.Sin(2 * (plan.Material.Angle - mirror.Normal.Angle))) > 1e-3)
        {
            throw new ArgumentException(
                $"The fibres lie neither along nor across the mirror from {first.Start} to {first.Stop}, so the part is not "
                    + "symmetric. Draw the whole part."
            );
        }

        var sides = ValueRange.Of([.. region.Loops[0].Flattened().Select(mirror.DistanceTo)]);
        var isOnOneSide = sides.Min >= -region.Tolerance || sides.Max <= region.Tolerance;
        return isOnOneSide && region.Loops[0].Sides.Any(side => mirror.Holds(side, region.Tolerance))
            ? mirror
            : throw new ArgumentException(
                $"The mirror from {first.Start} to {first.Stop} must be a straight edge, with the whole part on one side of it."
            );
    }

    public double DistanceTo(PlanePoint point) => (point - Point).Dot(Normal);

    public bool Holds(Side side, double tolerance) =>
        !side.IsArc && Math.Max(Math.Abs(DistanceTo(side.Start)), Math.Abs(DistanceTo(side.End))) <= tolerance;

    /// <summary>
    /// The piece of the outline, from the mirror to the mirror, that is half of a hole around a point; null if none is.
    /// </summary>
    public Patch? HalfHoleAround(PlanePoint point, Region region)
    {
        var outline = region.Loops[0];
        var own = Enumerable.Range(0, outline.Sides.Length).Where(side => Holds(outline.Sides[side], region.Tolerance)).ToList();
        var along = outline.Sides[own[0]].Tangent(0);
        bool IsAround(Patch gap)
        {
            var (from, to) = (region.At(gap.At(0)), region.At(gap.At(1)));
            var depth = Enumerable.Range(0, 65).Max(i => Math.Abs(DistanceTo(region.At(gap.At(i / 64.0)))));
            return (point - from).Dot(along) > region.Tolerance
                && (to - point).Dot(along) > region.Tolerance
                && Math.Abs(DistanceTo(point)) < depth;
        }

        var gaps = own.Zip(own.Skip(1).Append(own[0]), (side, next) =>
            new Patch(0, outline.Corners[side + 1] % outline.Length, outline.Corners[next], outline.Length)
        );
        return region.Contains(point) ? null : gaps.Where(gap => gap.From != gap.To).FirstOrDefault(IsAround);
    }

    public PlanePoint Image(PlanePoint point) => point - 2 * DistanceTo(point) * Normal;
}
