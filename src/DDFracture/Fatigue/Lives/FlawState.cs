namespace DDFracture;

/// <summary>A growing flaw at one moment. Equality is by value.</summary>
/// <param name="Elapsed">The cycles, or seconds, so far.</param>
/// <param name="Depth">a, in mm. It stays at the far face once the flaw has broken through.</param>
/// <param name="SurfaceLength">c, in mm.</param>
public readonly record struct FlawState(double Elapsed, double Depth, double SurfaceLength);

/// <summary>Whether a flaw goes through its wall before the part breaks.</summary>
public enum LeakBeforeBreak
{
    /// <summary>The life ended before either happened.</summary>
    NotReached,

    /// <summary>It breaks through, and the through crack carries the greatest load.</summary>
    Leaks,

    /// <summary>The part breaks first, or as the flaw goes through.</summary>
    Breaks,

    /// <summary>
    /// It breaks through, but resistance data, tensile data or a formula are missing to tell whether the through crack holds.
    /// </summary>
    Unknown,
}
