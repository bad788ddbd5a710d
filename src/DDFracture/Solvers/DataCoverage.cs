namespace DDFracture;

internal static class DataCoverage
{
    private const double NotableShare = 0.02;
    private const double NotableGap = 0.05;
    private const double NotableLoad = 1.03;

    /// <summary>Warns where a run took the data beyond what they were measured for.</summary>
    public static IEnumerable<string?> Doubts(ResistanceData data, History history)
    {
        var (setup, specimen) = (history.Setup, history.Setup.Specimen);
        yield return specimen.PathDoubt;
        yield return ModeMixing.Doubt(data, setup, history.ReachedCrack);
        yield return SizeTransfer.Doubt(data, setup, history.ReachedCrack, history.PeakCrack);

        var origin = data.OriginIn(setup);
        var (first, last) = (origin + data.MinCrack, origin + data.MaxCrack);
        if (last < setup.InitialCrack)
        {
            yield return Invariant($"The data end at {last:G5} mm, behind the initial crack, so nothing was predicted. ")
                + "If they are crack extensions, use FromExtension or name their column so.";
        }
        else if (first > setup.InitialCrack && first <= specimen.PathEnd && !data.SharedFacts.StartsAtOnset)
        {
            var supported = specimen.CriticalLoad(first, data.Columns.Resistances[0]);
            if (history.PeakCrack < first && history.PeakLoad > NotableLoad * supported)
            {
                yield return Invariant(
                    $"The peak, {history.PeakLoad:G5} N, lies in the {first - setup.InitialCrack:G3} mm before the "
                )
                    + Invariant(
                        $"data start, where their first resistance stands in; at that point the load is {supported:G5} N. "
                    )
                    + "If the resistance rises, the peak is too high: give data from the onset, "
                    + "as a reduction does without minGrowth.";
            }
        }
    }

    /// <summary>Says so when the data do not lie around the initial crack as their user may think.</summary>
    /// <param name="data">The data, as they were given.</param>
    /// <param name="setup">The setup.</param>
    /// <param name="movesAtOnce">Whether the solver has no elastic step at a crack that is not a data point.</param>
    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup, bool movesAtOnce = false)
    {
        var tip = data.TipIn(setup);
        if (data.MaxCrack < tip)
        {
            return [Invariant($"The data end at {data.MaxCrack:G5} mm, behind the initial crack. Are they crack extensions?")];
        }

        var gap = data.MinCrack - tip;
        if (gap > 0 && (movesAtOnce || !data.SharedFacts.StartsAtOnset))
        {
            var consequence = movesAtOnce
                ? "the crack moves there under no load, which changes the peak"
                : "their first resistance stands in until there";
            return [Invariant($"The data start {gap:G3} mm ahead of the initial crack; {consequence}.")];
        }

        return Misplaced(data, setup) is { } note ? [note] : [];
    }

    /// <summary>Named data come from a test, and a test's R-curve belongs to its own initial crack.</summary>
    public static string? Misplaced(ResistanceData data, Setup setup) =>
        data.Axis == CrackAxis.Length
        && data.Sources[^1] != ""
        && setup.InitialCrack - data.MinCrack is var into
        && into > NotableShare * (data.MaxCrack - data.MinCrack)
            ? Invariant($"The data are by crack length, and the crack starts {into:G3} mm into them. ")
                + "For another specimen's R-curve, use ToExtension."
            : null;

    public static string? LateOnset(ResistanceData data, Setup setup) =>
        data.MinCrack - data.TipIn(setup) is var gap
        && gap > NotableGap * (data.MaxCrack - data.MinCrack)
        && !data.SharedFacts.StartsAtOnset
            ? Invariant(
                $"The data start {gap:G3} mm ahead of the initial crack, and their first resistance stands in until there. "
            ) + "If the resistance rises, the load at onset is too high."
            : null;
}
