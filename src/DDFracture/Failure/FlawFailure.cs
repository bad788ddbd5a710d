namespace DDFracture;

/// <summary>How a flaw in a metal fails, for its strength and for the end of its life.</summary>
/// <param name="Flaw">The flaw, of any size.</param>
/// <param name="Size">Its size before it tears.</param>
/// <param name="Growth">How far its front has torn.</param>
/// <param name="Load">The size of the load.</param>
/// <param name="Level">How far the section has yielded.</param>
internal sealed record FlawFailure(Flaw Flaw, CrackSize Size, double Growth, double Load, YieldLevel Level)
{
    /// <summary>Where the front is nearest to tearing, in degrees.</summary>
    public required double Angle { get; init; }

    /// <summary>The mark of a resistance that was held where J ceases to be valid; null if that changed nothing.</summary>
    public required Doubt? Held { get; init; }

    /// <summary>Whether the data or the formulas ended while the load still rose.</summary>
    public required bool IsLowerBound { get; init; }

    public Sentence Summary => Level.Summary(() => "of the ligament");

    public IEnumerable<string> Notes =>
        new[]
        {
            Flaw.Formula.YieldMargin(Size) is > 1 and var margin
                ? Invariant($"The crack is short beside its hole, so the load that it carries was divided by {margin}.")
                : null,
            Level.Collapses ? "A ligament that collapses may only leak, but that is taken for the failure of the part." : null,
        }.OfType<string>();

    public IEnumerable<Doubt?> Doubts => [Level.Bound(), Held, IsLowerBound ? Bound() : null];

    private Doubt Bound()
    {
        var outcome = Invariant($"So the part may carry more than {Load:G5} MPa with that flaw.");
        var ended = Invariant($"The load still rose after {Growth:G3} mm of tearing, where the data or the formula end.");
        return Growth > 0
            ? ResultDoubt.LowerBound.Raise($"{ended} {outcome}")
            : ResultDoubt.LowerBound.Raise($"The start of tearing was taken for failure. {outcome}").WithRemedy(Remedy.None);
    }
}
