namespace DDFracture;

/// <summary>What data remember of one of their tests, beyond the points. Null is what is not known.</summary>
internal sealed record SourceFacts
{
    /// <summary>Tests this close in G_II / G are replicates of one mix.</summary>
    private static double SameMix => DataDoubt.MixesPooled.Limit;

    public static SourceFacts None { get; } = new();

    /// <summary>Whether the first point is the measured onset of growth, and so no outlier and no gap.</summary>
    public bool StartsAtOnset { get; init; }

    /// <summary>Whether the points are a smoothed curve already.</summary>
    public bool IsSmooth { get; init; }

    /// <summary>From the initial crack to the back face, in a specimen that has one.</summary>
    public double? Ligament { get; init; }

    /// <summary>The G_II / G at which the points hold.</summary>
    public ValueRange? ModeMix { get; init; }

    public static bool AreOneMix(double one, double other) => Math.Abs(one - other) <= SameMix;

    /// <summary>Those of a test in which the crack grew between two lengths.</summary>
    public static SourceFacts Of(Specimen specimen, double initialCrack, double longestCrack)
    {
        double Inside(double crack) => Math.Clamp(crack, specimen.MinCrack, specimen.MaxCrack);

        var traits = specimen.Traits;
        return new()
        {
            Ligament = traits.HasBackFace ? specimen.Length - initialCrack : null,
            ModeMix = traits.ModeMix is { } mix ? ValueRange.Between(mix(Inside(initialCrack)), mix(Inside(longestCrack))) : null,
        };
    }

    /// <summary>What holds for two tests together. The shorter ligament is the one whose far half comes first.</summary>
    public static SourceFacts Common(SourceFacts one, SourceFacts other) =>
        new()
        {
            StartsAtOnset = one.StartsAtOnset && other.StartsAtOnset,
            Ligament = Least(one.Ligament, other.Ligament),
            ModeMix =
                (one.ModeMix, other.ModeMix) is ({ } first, { } second) && AreOneMix(first.Min, second.Min)
                    ? first.Including(second)
                    : null,
        };

    private static double? Least(double? one, double? other) => new[] { one, other }.Min();
}
