namespace DDFracture.Parts;

/// <summary>Where a part's loads, supports and crack do what they were told, but hardly what was meant.</summary>
internal static class ModelDoubts
{
    public static Doubt? Wraps(Region region, PlannedLoad planned, PatchLoad load)
    {
        var loop = region.Loops[load.Patch.Loop];
        bool IsPassed(int side) =>
            load.Patch.Passes(loop.Corners[side], margin: region.Tolerance)
            && Math.Abs(loop.TurnAt(side)) > SpecimenDoubt.LoadWraps.Limit;

        return !load.IsGrip && Enumerable.Range(0, loop.Sides.Length).Where(IsPassed).ToList() is [var first, ..] corners
            ? SpecimenDoubt.LoadWraps.Raise(
                Invariant($"The load from {planned.Start} to {planned.Stop} runs round {corners.Count} ")
                    + Invariant($"corner(s), such as {loop.Sides[first].Start}. ")
                    + "If it was meant for another edge, K is wrong."
            )
            : null;
    }

    public static Doubt? GripTakesMoment(PartModel model) =>
        model.Loads.Any(load => load.IsGrip) && LoadBalance.Rest(model, gripsCanTilt: true) is { } rest
            ? SpecimenDoubt.GripTakesMoment.Raise(
                $"The loads do not balance by themselves: {rest} are left for a grip to take. Is a support missing?"
            )
            : null;

    public static Doubt? CrackMirrored(PartModel model) =>
        model is { HasCrack: true, Mirror: { } mirror }
        && model.IsOnMirror(model.Crack.At(0))
        && Math.Abs(mirror.Normal.Cross(model.Crack.Tangent(0))) > SpecimenDoubt.CrackMirrored.Limit
            ? SpecimenDoubt.CrackMirrored.Raise(
                "The crack leaves the mirror at a slant, so with its image it forms a V and no straight crack."
            )
            : null;
}
