namespace DDFracture;

/// <summary>How far a prediction took its data. A run and a strength both give one, and so get the same checks.</summary>
/// <param name="Setup">The setup.</param>
/// <param name="PeakLoad">The highest load.</param>
/// <param name="PeakCrack">The crack under it.</param>
/// <param name="LongestCrack">The longest crack whose resistance decided anything.</param>
/// <param name="PeakOn">The highest load that the same prediction gives from other smoothed points.</param>
internal sealed record Reach(
    Setup Setup,
    double PeakLoad,
    double PeakCrack,
    double LongestCrack,
    Func<ResistanceData, double> PeakOn
)
{
    /// <summary>The cracks that the prediction passed; without end if it went on until something ran out.</summary>
    public ValueRange Passed { get; init; } = new(Setup.InitialCrack, double.PositiveInfinity);
}
