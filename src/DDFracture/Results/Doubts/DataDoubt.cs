namespace DDFracture;

/// <summary>The doubts about any input.</summary>
internal static class DataDoubt
{
    public static DoubtKind Implausible { get; } =
        new("implausible", Risk.Either, "Input")
        {
            Remedy = new("Check the input and its unit."),
        };
}
