namespace DDFracture;

/// <summary>What a data set knows of one of its tests, beyond the points.</summary>
internal sealed record SourceFacts
{
    public static SourceFacts None { get; } = new();

    /// <summary>Whether the first point is the measured onset of growth, and so no outlier and no gap.</summary>
    public bool StartsAtOnset { get; init; }

    /// <summary>Whether the points are a smoothed curve already.</summary>
    public bool IsSmooth { get; init; }

    /// <summary>From the initial crack to the back face, for an equivalent-crack curve of a specimen that has one.</summary>
    public double? Ligament { get; init; }

    /// <summary>The least and the greatest G_II / G at which the points hold.</summary>
    public (double Min, double Max)? ModeMix { get; init; }

    /// <summary>What holds for two tests together. The shorter ligament is the one whose far half comes first.</summary>
    public static SourceFacts Common(SourceFacts one, SourceFacts other) =>
        new()
        {
            StartsAtOnset = one.StartsAtOnset && other.StartsAtOnset,
            Ligament = new[] { one.Ligament, other.Ligament }.Min(),
            ModeMix =
                (one.ModeMix, other.ModeMix) is ({ } first, { } second) && ModeMixing.AreAlike(first.Min, second.Min)
                    ? (Math.Min(first.Min, second.Min), Math.Max(first.Max, second.Max))
                    : null,
        };
}
