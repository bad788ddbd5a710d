namespace DDFracture;

/// <summary>Where a linear sum over opening cycles, up to the end that was found, is not the life.</summary>
internal static class LifeDoubts
{
    public static IEnumerable<Doubt?> Of(Life life) =>
        new[] { Bounded(life), CutShort(life), FewBlocks(life), ReversedSliding(life) }.Select(doubt =>
            doubt?.About(life.Subject)
        );

    /// <summary>How much of the life rests on bounds in place of rates.</summary>
    public static string Bounds(Life life) =>
        Invariant($"{life.BoundedCycleShare:P1} of the {(life.Data.Axis.IsPerSecond() ? "time is" : "cycles are")} below ")
        + "the rate data or outside their ratios. Bounded on the safe side, "
        + Invariant($"that makes {life.BoundedShare:P1} of the growth, so the life may be longer. There are {life.Data.Extent}.");

    private static Doubt? Bounded(Life life) =>
        life.BoundedShare > ResultDoubt.RatesBounded.Limit ? ResultDoubt.RatesBounded.Raise(Bounds(life)) : null;

    private static Doubt? CutShort(Life life)
    {
        var stop = Invariant($"The life stops at a crack of {life.Crack:G5} mm, where {life.Reason}, so it is a lower bound.");
        return life.End switch
        {
            LifeEnd.AboveRates or LifeEnd.BelowRates => ResultDoubt.LifeCutShort.Raise($"{stop} There are {life.Data.Extent}."),
            LifeEnd.ComplianceExhausted => ResultDoubt.LifeCutShort.Raise(stop),
            _ => null,
        };
    }

    private static Doubt? FewBlocks(Life life)
    {
        var blocks = life.Elapsed / life.Cycling.CyclesPerBlock;
        return life.Cycling.Cycles.Count > 1 && blocks > 0 && blocks < ResultDoubt.FewBlocks.Limit
            ? ResultDoubt.FewBlocks.Raise(
                Invariant($"The life is only {blocks:G2} blocks, and the order of the loads in a block is ignored, ")
                    + "so it may be up to one block shorter."
            )
            : null;
    }

    private static Doubt? ReversedSliding(Life life) =>
        life.Cycling.Cycles.Any(cycle => cycle.Min < 0)
        && life.Setup.Specimen.ModeMix(life.Setup.InitialCrack) > ResultDoubt.ReversedSliding.Limit
            ? ResultDoubt.ReversedSliding.Raise(
                "A reversed load still drives a sliding crack, but is counted as closing it, so the life may be far too long."
            )
            : null;
}
