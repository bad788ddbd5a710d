namespace DDFracture;

/// <summary>Where a growing flaw leaves what its formulas hold for, and for how much of its life.</summary>
/// <param name="flaw">The flaw.</param>
/// <param name="sizes">The sizes that it passes.</param>
/// <param name="elapsed">The cycles up to each, and then those of any through crack.</param>
internal sealed class FlawDoubts(Flaw flaw, IReadOnlyList<CrackSize> sizes, double[] elapsed)
{
    public IEnumerable<Doubt?> All => [OutsideRange(), SteepProfile(), flaw.Residual?.Uncovered(flaw.Depth, sizes[^1].Depth)];

    private Doubt? OutsideRange()
    {
        var beyond = sizes.Select(flaw.Formula.Beyond).ToList();
        var first = beyond.FindIndex(limit => limit is not null);
        return first < 0
            ? null
            : FlawDoubt.FlawOutsideRange.Raise(
                Invariant($"From a depth of {sizes[first].Depth:G4} mm the flaw's formula does not hold, since ")
                    + $"{string.Join(", or ", beyond.OfType<string>().Distinct())}. "
                    + Invariant($"That is {ShareOfLife(place => beyond[place] is not null):P1} of the life.")
            );
    }

    private Doubt? SteepProfile()
    {
        var isSteep = sizes.Select(flaw.IsProfileSteep).ToList();
        return isSteep.Contains(true)
            ? FlawDoubt.SteepProfile.Raise(
                Invariant($"For {ShareOfLife(place => isSteep[place]):P1} of the life, the residual stress is too far from ")
                    + "straight for the weight function."
            )
            : null;
    }

    private double ShareOfLife(Func<int, bool> condition)
    {
        double Counts(int place) => condition(place) ? 0.5 : 0;

        var cycles = Enumerable
            .Range(1, sizes.Count - 1)
            .Sum(place => (Counts(place - 1) + Counts(place)) * (elapsed[place] - elapsed[place - 1]));
        return elapsed[^1] == 0 ? 1 : cycles / elapsed[^1];
    }
}
