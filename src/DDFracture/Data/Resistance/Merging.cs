namespace DDFracture;

/// <summary>Joins data sets so that each test keeps a name of its own, and so its one vote.</summary>
internal static class Merging
{
    private const string Unnamed = "unnamed ";

    public static ResistanceData Of(ResistanceData[] sets)
    {
        if (sets.Any(set => Guard.NotNull(set, nameof(sets)).Axis != sets[0].Axis))
        {
            throw new ArgumentException(
                "Data by crack length cannot be merged with data by crack extension. Convert one with ToExtension or ToLength.",
                nameof(sets)
            );
        }

        if (sets is [{ Sources: [not ""] } only])
        {
            return only;
        }

        if (sets.Any(set => set.HasEnergies != sets[0].HasEnergies))
        {
            throw new ArgumentException(
                "Only some of the sets have energies. Drop them with WithoutEnergies before merging.",
                nameof(sets)
            );
        }

        ResistanceData[] tests = [.. Named([.. sets.SelectMany(set => set.BySource())])];
        var namesakes = tests.ToLookup(test => test.Sources[0]);
        if (namesakes.FirstOrDefault(Overlap) is { } twins)
        {
            throw new ArgumentException(
                $"Two tests are named '{twins.Key}'. Give their files different names, or rename one with WithSource.",
                nameof(sets)
            );
        }

        return new(
            sets[0].Axis,
            new(
                [.. tests.SelectMany(test => test.Columns.Cracks)],
                [.. tests.SelectMany(test => test.Columns.Resistances)],
                sets[0].HasEnergies ? [.. tests.SelectMany(test => test.Energies)] : null,
                [.. tests.SelectMany(test => Enumerable.Repeat(test.Sources[0], test.Count))]
            ),
            DoubtList.Of(sets),
            namesakes.ToDictionary(parts => parts.Key, parts => parts.MinBy(part => part.MinCrack)!.SharedFacts)
        );
    }

    private static IEnumerable<ResistanceData> Named(ResistanceData[] tests)
    {
        var isUnnamed = tests.ToLookup(test =>
            test.Sources[0] == "" || test.Sources[0].StartsWith(Unnamed, StringComparison.Ordinal)
        );
        return Overlap(isUnnamed[true]) || isUnnamed[true].DistinctBy(test => test.SharedFacts.ModeMix).Count() > 1
            ? isUnnamed[false].Concat(isUnnamed[true].Select((test, i) => test.WithSource(Invariant($"{Unnamed}{i + 1}"))))
            : tests;
    }

    /// <summary>Parts of one test may be joined. Two that cover the same cracks are two tests.</summary>
    private static bool Overlap(IEnumerable<ResistanceData> parts)
    {
        var ordered = parts.OrderBy(part => part.MinCrack).ToList();
        return ordered.Zip(ordered.Skip(1)).Any(pair => pair.Second.MinCrack < pair.First.MaxCrack);
    }
}
