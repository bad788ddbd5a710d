namespace DDFracture;

/// <summary>The running medians of some tests.</summary>
/// <param name="Window">The window that was asked for, if any.</param>
/// <param name="Curves">Each test's curve.</param>
/// <param name="LeastWeakRun">Fewer neighbouring weak points than this stay erased.</param>
/// <param name="KeepsLonePoints">Whether a single tough point that the medians have left stays.</param>
internal sealed record Smoothing(int? Window, PointColumns[] Curves, int LeastWeakRun, bool KeepsLonePoints)
{
    /// <summary>For a strength no weak point is erased, unless a window is given: that asks for single strays to go.</summary>
    public static Smoothing ForFailure(ResistanceData data, int? window) =>
        ForRun(data, window) with { LeastWeakRun = window is null ? 1 : SmoothingLoss.MinRun };

    /// <summary>A run passes a single weak point and goes on as before, so it keeps the median's disregard of strays.</summary>
    public static Smoothing ForRun(ResistanceData data, int? window) =>
        new(window, data.Curves(window), SmoothingLoss.MinRun, KeepsLonePoints: window == 1);
}
