namespace DDFracture.Parts;

/// <summary>One way to read a drawing as a part.</summary>
/// <param name="Loops">Its outline, and then its holes.</param>
/// <param name="Region">The material between them.</param>
/// <param name="Doubts">What is to be said of that reading.</param>
internal sealed record DrawnRegion(Outline[] Loops, Region Region, DoubtList Doubts)
{
    /// <summary>Why a part cannot be solved in it, with what has been put on it so far.</summary>
    public Exception? Refusal { get; init; }

    public static DrawnRegion Of(Outline[] loops, DoubtList doubts) =>
        new(loops, loops[1..].Aggregate(Region.Inside(loops[0]), (region, hole) => region.Without(hole)), doubts);
}
