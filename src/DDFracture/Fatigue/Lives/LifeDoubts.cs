namespace DDFracture;

/// <summary>Where a linear sum over opening cycles, on the given path, is not the life.</summary>
internal static class LifeDoubts
{
    // The sum may be off by up to one block.
    private const double FewBlocks = 20;
    private const double NotableSliding = 0.2;

    public static IEnumerable<string?> Of(Life life, double elapsed)
    {
        var (setup, cycles) = (life.Setup, life.Cycling.Cycles);
        yield return setup.Specimen.PathDoubt;
        yield return ModeMixing.Doubt(life.Data, setup, life.Crack);
        if (cycles.Count > 1 && elapsed > 0 && elapsed / life.Cycling.CyclesPerBlock is < FewBlocks and var blocks)
        {
            yield return Invariant(
                $"The life is only {blocks:G2} blocks, and the order of the loads in a block is ignored, so it may be "
            ) + "up to one block shorter. Take the stages of the block one after another, each from the last one's crack.";
        }

        if (cycles.Any(cycle => cycle.Min < 0) && setup.Specimen.ModeMix(setup.InitialCrack) > NotableSliding)
        {
            yield return "A reversed load still drives a sliding crack, but is counted as closing it, "
                + "so the life may be far too long. "
                + "Give the sizes of those loads as positive cycles.";
        }
    }
}
