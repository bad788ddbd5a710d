namespace DDFracture;

internal static class DataCoverage
{
    private const double NotableShare = 0.02;

    /// <summary>Says so when the data do not lie around the initial crack as their user may think.</summary>
    /// <param name="data">The data, as they were given.</param>
    /// <param name="setup">The setup.</param>
    /// <param name="movesAtOnce">Whether the solver has no elastic step at a crack that is not a data point.</param>
    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup, bool movesAtOnce = false)
    {
        var tip = data.Axis == CrackAxis.Length ? setup.InitialCrack : 0;
        if (data.MaxCrack < tip)
        {
            return [Invariant($"The data end at {data.MaxCrack:G5} mm, behind the initial crack. Are they crack extensions?")];
        }

        var gap = data.MinCrack - tip;
        if (gap > 0)
        {
            var consequence = movesAtOnce
                ? "the crack moves there under no load, which changes the peak"
                : "their first resistance stands in until there";
            return [Invariant($"The data start {gap:G3} mm ahead of the initial crack; {consequence}.")];
        }

        // Named data come from a test, and a test's R-curve belongs to its own initial crack.
        return data.Axis == CrackAxis.Length && data.Sources[^1] != "" && -gap > NotableShare * (data.MaxCrack - data.MinCrack)
            ?
            [
                Invariant(
                    $"The data are by crack length, and the crack starts {-gap:G3} mm into them. For another specimen's R-curve, use ToExtension."
                ),
            ]
            : [];
    }
}
