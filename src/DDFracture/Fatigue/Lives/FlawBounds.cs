namespace DDFracture;

/// <summary>The bounds that stand in for a growing flaw's K, as far as they shorten its life.</summary>
/// <param name="flaw">The flaw.</param>
/// <param name="path">The sizes that it passes.</param>
/// <param name="life">Its life, with that of any through crack.</param>
internal sealed class FlawBounds(Flaw flaw, FlawPath path, CrackLife life)
{
    // What a higher K costs is only estimated, with rates that go by this power of it.
    private const double UsualExponent = 3;

    public IEnumerable<Doubt?> All =>
        [
            FirstNotable(flaw.ShapeBound, size => Math.Pow(new EnclosingCrack(flaw.Formula, size).Excess, UsualExponent) - 1),
            FirstNotable(flaw.ProfileBound, size => flaw.ProfileBound(size) is null ? 0 : 1),
            flaw.ProfileEndBound(path.JumpsTo ?? path.Sizes[^1].Depth),
            Jump(),
            StraightFront(),
        ];

    private double Notable => ResultDoubt.NotableShare * life.Sum.Mean[^1];

    /// <param name="boundAt">The mark of a bound at a size.</param>
    /// <param name="lostAt">The cycles that it costs there, for each that is counted.</param>
    private Doubt? FirstNotable(Func<CrackSize, Doubt?> boundAt, Func<CrackSize, double> lostAt)
    {
        var (sizes, elapsed) = (path.Sizes, life.Sum.Mean);
        var lost = Enumerable
            .Range(1, sizes.Count - 1)
            .Sum(place => lostAt(sizes[place]) * (elapsed[place] - elapsed[place - 1]));
        return lost > Notable
            ? sizes.Select(boundAt).FirstOrDefault(bound => bound is not null)
            : path.End == LifeEnd.Fracture ? boundAt(sizes[^1]) : null;
    }

    private Doubt? StraightFront()
    {
        var stresses = ValueRange.Of([.. flaw.Residual?.Points.Select(point => point.Stress) ?? [0]]);
        var standsIn = Math.Max(0, stresses.Max);
        return standsIn > stresses.Min && life.Sum.Mean[^1] - life.Sum.Mean[path.Sizes.Count - 1] > Notable
            ? ResultDoubt.Bound(
                "Flaw",
                Invariant($"Once it is through, a residual stress of {standsIn:G4} MPa is taken to act on all of its front."),
                Remedy.None
            )
            : null;
    }

    private Doubt? Jump() =>
        path.BlocksSkipped * life.Cycling.CyclesPerBlock > Notable
            ? ResultDoubt.Bound(
                "Flaw",
                Invariant($"Its formula ends 0.8 of the way through, so from a depth of {path.Sizes[^1].Depth:G4} mm it counts ")
                    + "as a through crack.",
                Remedy.None
            )
            : null;
}
