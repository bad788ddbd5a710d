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

    public PlanePoint Image(PlanePoint point) => point - 2 * DistanceTo(point) * Normal;
}
