namespace DDFracture;

/// <summary>
/// Where a life that does not end in fracture is checked for a ligament that yields. One that runs into the specimen's end
/// always does so at last, but by then hardly any of it is left.
/// </summary>
internal static class SectionYield
{
    private const double LifeShare = 0.95;

    /// <summary>The index of that place among the life's states.</summary>
    public static int PlaceIn(LifeOutcome life) =>
        life.End is LifeEnd.FinalCrack or LifeEnd.BreakThrough
            ? life.Sum.Mean.Length - 1
            : Bisect.FirstAtOrAbove(life.Sum.Mean, LifeShare * life.Sum.Mean[^1]);
}
