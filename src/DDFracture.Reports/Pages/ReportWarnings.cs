namespace DDFracture.Reports;

/// <summary>A report's doubts, as its reader is told them.</summary>
/// <param name="Open">Those that stand.</param>
/// <param name="Accepted">Those that the author has accepted. They are not hidden, but only named.</param>
internal sealed record ReportWarnings(IReadOnlyList<Doubt> Open, IReadOnlyList<Doubt> Accepted)
{
    /// <summary>The sentence on the accepted doubts; null if there are none.</summary>
    public string? AcceptedText =>
        Accepted.Count == 0
            ? null
            : "The author has reviewed and accepted the doubts with these codes: "
                + $"{string.Join(", ", Accepted.Select(doubt => doubt.Code).Distinct())}.";

    public static string Side(Risk risk) =>
        risk switch
        {
            Risk.Unsafe => "May be too high",
            Risk.Cautious => "On the safe side",
            _ => "May be off either way",
        };
}
