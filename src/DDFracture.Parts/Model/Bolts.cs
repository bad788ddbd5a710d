namespace DDFracture.Parts;

/// <summary>Finds the bolt that fills a round hole.</summary>
internal static class Bolts
{
    // The hole may be this share off a circle, as one of 16 facets is.
    private const double Roundness = 0.03;
    private const int Samples = 240;

    /// <param name="hole">The hole's edge, or that of half a hole on a mirror.</param>
    /// <param name="region">The part.</param>
    /// <param name="point">The point that was given for the bolt.</param>
    public static PatchSupport In(Patch hole, Region region, PlanePoint point)
    {
        PlanePoint[] rim = [.. Enumerable.Range(0, Samples).Select(i => region.At(hole.At((i + 0.5) / Samples)))];
        var (start, end) = (region.At(hole.At(0)), region.At(hole.At(1)));
        var isWhole = hole.From == hole.To;
        var centre = isWhole ? 1.0 / Samples * rim.Aggregate((sum, each) => sum + each) : PlanePoint.Lerp(start, end, 0.5);
        var radii = ValueRange.Of(rim.Column(centre.DistanceTo));
        return radii.Max <= (1 + Roundness) * radii.Min
            ? new(hole, isWhole ? [.. PatchSupport.Axes] : [(end - start).Unit], Grasp.Bearing) { Centre = centre }
            : throw new ArgumentException(
                Invariant($"The bolt at {point} needs a round hole, but this one's radius runs from {radii.Min:G4} to ")
                    + Invariant($"{radii.Max:G4} mm. For a pin in a slot use WithPinLoad, and for a bonded insert WithClamp.")
            );
    }
}
