namespace DDFracture;

/// <summary>The doubts about a specimen or a part. Every prediction on it carries them.</summary>
internal static class SpecimenDoubt
{
    public static DoubtKind TableSmoothed { get; } =
        new("table-smoothed", Risk.Either, "Specimen")
        {
            Limit = 0.005,
            Remedy = new("If the wiggles are real, give more digits or rows."),
        };
}
