namespace DDFracture.Parts;

/// <summary>Refuses loads, supports and cracks that would do what they were told, but hardly what was meant.</summary>
internal static class ModelChecks
{
    // In radians: a corner that a load may pass unasked, and the slant of a crack that still counts as square to a mirror.
    private const double GentleCorner = 0.5;
    private const double SlightSlant = 0.02;

    public static void RequireClear(PartModel model, PartPlan plan, BoundaryPieces pieces)
    {
        var wraps = plan.EdgeLoads.Zip(model.Loads, (planned, load) => Wraps(model.Region, planned, load));
        string?[] causes = [pieces.Ambiguity, .. wraps, GripTakesMoment(model, plan), CrackMirrored(model)];
        if (Array.Find(causes, cause => cause is not null) is { } first)
        {
            throw new ArgumentException(first);
        }
    }

    private static string? Wraps(Region region, PlannedLoad planned, PatchLoad load)
    {
        var loop = region.Loops[load.Patch.Loop];
        bool IsPassed(int side) =>
            load.Patch.Passes(loop.Corners[side], margin: region.Tolerance) && Math.Abs(loop.TurnAt(side)) > GentleCorner;

        return
            planned is { IsGrip: false, Through: null }
            && Enumerable.Range(0, loop.Sides.Length).Where(IsPassed).ToList() is [var corner, ..]
            ? $"The shorter way of the load from {planned.Start} to {planned.Stop} runs round the corner at "
                + $"{loop.Sides[corner].Start}. Give a point on the way that is meant, as in through: "
                + $"{region.At(load.Patch.At(0.5))} for that one, or through: {region.At(load.Patch.Rest.At(0.5))} for the other."
            : null;
    }

    /// <summary>Such a moment relieves the part, and it is also what a forgotten support looks like.</summary>
    private static string? GripTakesMoment(PartModel model, PartPlan plan) =>
        plan.EdgeLoads.Any(load => load.IsGrip)
        && !plan.EdgeLoads.Any(load => load.TakesMoment)
        && LoadBalance.Rest(model) is null
        && LoadBalance.Rest(model, gripsCanTilt: true) is { } rest
            ? $"The loads balance only because a grip cannot tilt: {rest} are left for it. Add any missing support, or give "
                + "the grip takesMoment: true."
            : null;

    private static string? CrackMirrored(PartModel model) =>
        model is { HasCrack: true, Mirror: { } mirror }
        && model.IsOnMirror(model.Crack.At(0))
        && Math.Asin(Math.Min(1, Math.Abs(mirror.Normal.Cross(model.Crack.Tangent(0))))) is > SlightSlant and var slant
            ? Invariant($"The crack leaves the mirror {double.RadiansToDegrees(slant):F1}° off square, and the limit is ")
                + Invariant($"{double.RadiansToDegrees(SlightSlant):F1}°. With its image it would form a V. For a slanted ")
                + "crack, draw the whole part without WithSymmetry, and start the crack from a small hole."
            : null;
}
