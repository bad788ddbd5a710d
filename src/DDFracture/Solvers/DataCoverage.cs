namespace DDFracture;

internal static class DataCoverage
{
    /// <summary>Says so when the data, by crack length, do not surround the initial crack.</summary>
    /// <param name="data">The data.</param>
    /// <param name="setup">The setup.</param>
    /// <param name="movesAtOnce">Whether the solver has no elastic step at a crack that is not a data point.</param>
    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup, bool movesAtOnce = false)
    {
        if (data.MaxCrack < setup.InitialCrack)
        {
            return [Invariant($"The data end at {data.MaxCrack:G5} mm, behind the initial crack. Are they crack extensions?")];
        }

        var gap = data.MinCrack - setup.InitialCrack;
        var consequence = movesAtOnce ? "the crack moves there under no load, which changes the peak" : "their first resistance stands in until there";
        return gap > 0 ? [Invariant($"The data start {gap:G3} mm ahead of the initial crack; {consequence}.")] : [];
    }
}
