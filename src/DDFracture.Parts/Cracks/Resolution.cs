namespace DDFracture.Parts;

/// <summary>How finely a part is solved.</summary>
/// <param name="Shape">The element.</param>
/// <param name="Grade">An element's size over its distance from a singular point.</param>
/// <param name="Depth">The smallest element at a singular corner, over the length of its sides.</param>
internal sealed record Resolution(LagrangeTriangle Shape, double Grade, double Depth)
{
    /// <summary>Each has well under half the error of the one before, so the difference of two bounds the first's.</summary>
    public static IReadOnlyList<Resolution> Ladder { get; } =
    [
        new(new(3), Grade: 0.8, Depth: 3e-3),
        new(new(4), Grade: 0.8, Depth: 1e-3),
        new(new(4), Grade: 0.55, Depth: 2e-4),
        new(new(5), Grade: 0.5, Depth: 4e-5),
        new(new(5), Grade: 0.35, Depth: 1e-5),
    ];
}
