namespace DDFracture;

internal static class DataCoverage
{
    /// <summary>Says so when the data, by crack length, do not surround the initial crack.</summary>
    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup) =>
        data.MinCrack > setup.InitialCrack
            ? [Invariant($"The data start {data.MinCrack - setup.InitialCrack:G3} mm ahead of the initial crack; their first resistance stands in until there.")]
            : data.MaxCrack < setup.InitialCrack
                ? [Invariant($"The data end at {data.MaxCrack:G5} mm, behind the initial crack. Are they crack extensions?")]
                : [];
}
