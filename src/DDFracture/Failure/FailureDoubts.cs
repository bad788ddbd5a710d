namespace DDFracture;

/// <summary>What a search for the first failure rests on, as far as that comes from its resistance data.</summary>
internal static class FailureDoubts
{
    /// <summary>The doubts of the data and of yield, and the marks of the bounds that shorten the crack.</summary>
    /// <param name="search">A search with resistance data.</param>
    /// <param name="failure">What it found; null if every crack held.</param>
    /// <param name="longest">How far it looked.</param>
    public static DoubtList Of(FirstFailure search, Failure? failure, double longest)
    {
        var curve = search.Curve!;
        var ofData = DoubtList.Of(curve.Data);
        if (failure is null)
        {
            return ofData;
        }

        double CrackOn(ResistanceCurve other) => search.With(other).UpTo(longest)?.Crack ?? longest;

        var lessSliding = Transfer.ModeMixBound(curve.Data.Tests, CrackSite.Of(search.Setup, failure.Crack));
        return ofData.And([lessSliding, .. curve.Bounds(failure.Crack, failure.Crack, CrackOn)]);
    }

    /// <summary>The mark of a life whose crack starts before data by crack length do; null if it does not.</summary>
    public static Doubt? UnmeasuredStart(FirstFailure search) =>
        search.FirstMeasured(search.Setup.InitialCrack) is { } first
            ? ResultDoubt.Bound(
                "Data",
                Invariant($"The resistance is not known before a crack of {first:G5} mm, so the crack may go there at once."),
                new("Give data from the initial crack on.", InScript: "If they are a coupon's crack lengths, use ToExtension.")
            )
            : null;
}
