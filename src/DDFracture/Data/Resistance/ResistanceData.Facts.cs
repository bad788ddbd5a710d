namespace DDFracture;

// What the points were measured on.
public sealed partial class ResistanceData
{
    /// <summary>
    /// The K of data that were given as K, for a result to repeat: a slip between MPa√m and MPa√mm makes another plausible
    /// material.
    /// </summary>
    /// <param name="modulus">The E′ of the part; NaN if it has none, and so does not go by K.</param>
    internal Sentence? ToughnessSummary(double modulus)
    {
        if (SharedFacts.IntensityModulus is null || double.IsNaN(modulus))
        {
            return null;
        }

        Fact Toughness(string key, string name, double resistance) =>
            new($"{key}_toughness_MPa_sqrt_m", $"{name} toughness", Math.Sqrt(modulus * resistance) / Units.MPaSqrtM, "MPa√m");

        var all = AtModulus(modulus).Columns.Resistances;
        Fact[] ends = [Toughness("least", "Least", all.Min()), Toughness("greatest", "Greatest", all.Max())];
        var range = string.Join(" to ", ends.Select(end => Invariant($"{end.Value:G4}")).Distinct());
        return new($"with a toughness of {range} MPa√m", ends);
    }

    /// <summary>How a result lists these data among its inputs.</summary>
    internal Fact Input =>
        new("resistance_data", "Resistance data", Extent + (SharedFacts.HoldsAtAnyThickness ? ", at any thickness" : ""));

    /// <summary>G_II / G at which the points were measured; NaN if it is not known, or differs between the tests.</summary>
    public double ModeMix => SharedFacts.ModeMix?.Middle ?? double.NaN;

    /// <summary>The length of the crack front in the thinnest of the tests, in mm; NaN if it is not known.</summary>
    public double Thickness => SharedFacts.Thickness ?? double.NaN;

    /// <summary>
    /// The shortest of the tests' ligaments, from the initial crack to the back face, in mm; NaN if it is not known, or if the
    /// specimens have no back face.
    /// </summary>
    public double Ligament => SharedFacts.Ligament ?? double.NaN;

    /// <summary>Whether the cracks are physical or equivalent ones; unknown too if the tests differ in that.</summary>
    public CrackKind CrackKind => SharedFacts.CrackKind;

    internal IReadOnlyList<(string Name, SourceFacts Facts)> Tests => [.. Sources.Select(source => (source, FactsOf(source)))];

    /// <summary>The facts that hold for all the tests.</summary>
    internal SourceFacts SharedFacts => Sources.Select(FactsOf).Aggregate(SourceFacts.Common);

    /// <summary>The data, marked as measured at a mode mix G_II / G from 0 to 1. Unmarked ones count as mode I.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The mix is outside its range.</exception>
    public ResistanceData WithModeMix(double modeMix) =>
        WithFacts(known => known with { ModeMix = new(Guard.Between(modeMix, 0, 1), modeMix) });

    /// <summary>
    /// The data, marked as measured at a thickness in mm, so that use in a plate of over twice that is refused. A reduction
    /// does that itself.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The thickness is not positive and finite.</exception>
    public ResistanceData WithThickness(double thickness) =>
        WithFacts(known => known with { Thickness = Guard.Positive(thickness) });

    /// <summary>The data, declared to hold for a part of any thickness, as a valid K_Ic does. Results record that.</summary>
    public ResistanceData AtAnyThickness() => WithFacts(known => known with { HoldsAtAnyThickness = true });

    /// <summary>
    /// The data, marked as measured on a ligament in mm, so that another size gets no rise from its far half, unless their
    /// cracks are physical. A reduction does that itself.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The ligament is not positive and finite.</exception>
    public ResistanceData WithLigament(double ligament) => WithFacts(known => known with { Ligament = Guard.Positive(ligament) });

    /// <summary>The data, marked as having physical or equivalent cracks. A reduction does that itself.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The kind is not one of those defined.</exception>
    public ResistanceData WithCrackKind(CrackKind crackKind) =>
        Enum.IsDefined(crackKind)
            ? WithFacts(known => known with { CrackKind = crackKind })
            : throw Guard.OutOfRange(nameof(crackKind), (int)crackKind, "a defined CrackKind");

    internal SourceFacts FactsOf(string source) => facts?.GetValueOrDefault(source) ?? SourceFacts.None;

    /// <summary>The row of each test's longest crack.</summary>
    internal Dictionary<string, int> LastRows()
    {
        var last = new Dictionary<string, int>();
        for (var row = Count - 1; last.Count < Sources.Count; row--)
        {
            last.TryAdd(this[row].Source, row);
        }

        return last;
    }

    internal ResistanceData WithFacts(Func<SourceFacts, SourceFacts> change) => With(Columns, change);

    /// <summary>The place of each test's first point.</summary>
    internal Dictionary<string, int> FirstRows()
    {
        var first = new Dictionary<string, int>();
        for (var row = 0; first.Count < Sources.Count; row++)
        {
            first.TryAdd(Columns.Sources?[row] ?? "", row);
        }

        return first;
    }

    /// <summary>The data with each K kept as it was given, and made G by another E′. Those that were given as G stay.</summary>
    internal ResistanceData AtModulus(double modulus)
    {
        var factors = Sources.ToDictionary(source => source, source => FactsOf(source).IntensityModulus / modulus ?? 1);
        if (factors.Values.All(factor => factor == 1))
        {
            return this;
        }

        double[] Converted(double[] values) => [.. values.Select((value, row) => value * factors[Columns.Sources?[row] ?? ""])];

        return With(
            Columns with { Resistances = Converted(Columns.Resistances), Energies = HasEnergies ? Converted(Energies) : null },
            known => known.IntensityModulus is null ? known : known with { IntensityModulus = modulus }
        );
    }

    /// <summary>The measured mixes in rising order, each with its tests.</summary>
    internal IReadOnlyList<(double Mix, ResistanceData Data)> ByModeMix()
    {
        double MixOf(string source) => FactsOf(source).Mixes.Middle;

        var groups = new List<List<string>>();
        foreach (var source in Sources.OrderBy(MixOf))
        {
            if (groups.Count == 0 || !SourceFacts.AreOneMix(MixOf(groups[^1][0]), MixOf(source)))
            {
                groups.Add([]);
            }

            groups[^1].Add(source);
        }

        ResistanceData Only(List<string> group) => groups.Count == 1 ? this : Where(point => group.Contains(point.Source));

        return groups.ConvertAll(group => (group.Average(MixOf), Only(group)));
    }

    /// <summary>Tests that become one can remember only one modulus.</summary>
    private ResistanceData AtOneModulus() => SharedFacts.IntensityModulus is { } modulus ? AtModulus(modulus) : this;
}
