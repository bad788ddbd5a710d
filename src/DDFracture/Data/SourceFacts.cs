namespace DDFracture;

/// <summary>What a data set knows of one of its tests, beyond the points.</summary>
internal sealed record SourceFacts
{
    public static SourceFacts None { get; } = new();

    /// <summary>Whether the first point is the measured onset of growth, and so no outlier and no gap.</summary>
    public bool StartsAtOnset { get; init; }
}
