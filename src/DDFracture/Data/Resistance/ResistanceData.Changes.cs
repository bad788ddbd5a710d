namespace DDFracture;

// The sets that are made from another by picking, scaling, naming or moving its points.
public sealed partial class ResistanceData
{
    /// <summary>The points that meet a condition.</summary>
    /// <exception cref="ArgumentException">No point does.</exception>
    public ResistanceData Where(Func<ResistancePoint, bool> condition)
    {
        Guard.NotNull(condition);
        int[] rows = [.. Enumerable.Range(0, Count).Where(row => condition(this[row]))];
        if (rows.Length == 0)
        {
            throw new ArgumentException($"The filter leaves the data empty: it keeps none of {Extent}.", nameof(condition));
        }

        // A test starts at its onset only for as long as it keeps its first point, and ends in a run only with its last.
        var keepsStart = FirstRows().ToDictionary(first => first.Key, first => Array.BinarySearch(rows, first.Value) >= 0);
        var keepsEnd = LastRows().ToDictionary(last => last.Key, last => Array.BinarySearch(rows, last.Value) >= 0);
        SourceFacts Kept(string name, SourceFacts own) =>
            own with
            {
                StartsAtOnset = own.StartsAtOnset && keepsStart[name],
                RiseAtRun = keepsEnd[name] ? own.RiseAtRun : null,
            };

        return new(Axis, Columns.Pick(rows), carried, Tests.ToDictionary(test => test.Name, test => Kept(test.Name, test.Facts)));
    }

    /// <summary>The data with cracks and resistances multiplied by positive factors, and energies by both.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A factor is not positive and finite.</exception>
    public ResistanceData Scale(double crackFactor = 1, double resistanceFactor = 1) =>
        With(
            new(
                ScaledCracks(Guard.Positive(crackFactor)),
                Times(Columns.Resistances, Guard.Positive(resistanceFactor)),
                HasEnergies ? Times(Energies, crackFactor * resistanceFactor) : null,
                Columns.Sources
            ),
            fact =>
                fact with
                {
                    Ligament = fact.Ligament * crackFactor,
                    GrowthAtPeak = fact.GrowthAtPeak * crackFactor,
                    RiseAtRun = fact.RiseAtRun / crackFactor,
                }
        );

    /// <summary>The data with every point marked as coming from the named test.</summary>
    /// <exception cref="InvalidOperationException">They hold tests at several mode mixes.</exception>
    public ResistanceData WithSource(string source)
    {
        if (ByModeMix() is [var least, .., var most])
        {
            throw new InvalidOperationException(
                Invariant($"Tests at mode mixes of {least.Mix:F2} to {most.Mix:F2} cannot be taken for one, which would hold ")
                    + "for neither. Keep their names, or use AtModeMixOf first."
            );
        }

        var points = AtOneModulus().Columns with { Sources = [.. Enumerable.Repeat(Guard.NotNull(source), Count)] };
        return new(Axis, points, carried, new Dictionary<string, SourceFacts> { [source] = SharedFacts });
    }

    /// <summary>The data with a doubt of your own, which every prediction from them will carry.</summary>
    public ResistanceData WithWarning(string warning) => WithDoubts(Catalogue.Own.Raise(Guard.NotNull(warning)));

    /// <summary>The data without the energies that were given.</summary>
    public ResistanceData WithoutEnergies() => With(Columns with { Energies = null });

    /// <summary>One set per test, in the order of <see cref="Sources"/>.</summary>
    public IReadOnlyList<ResistanceData> BySource() =>
        Sources.Count == 1
            ? [this]
            :
            [
                .. Enumerable
                    .Range(0, Count)
                    .GroupBy(row => Columns.Sources![row])
                    .OrderBy(rows => rows.Key, StringComparer.Ordinal)
                    .Select(rows => new ResistanceData(Axis, Columns.Pick([.. rows]), carried, facts)),
            ];

    /// <summary>Data by crack length, re-indexed by growth from the initial crack of the test that gave them, in mm.</summary>
    /// <exception cref="InvalidOperationException">The data are by extension already.</exception>
    public ResistanceData ToExtension(double initialCrack) =>
        Shift(CrackAxis.Extension, -Guard.NotNegative(initialCrack)).WithFacts(known => known with { IsPlaced = false });

    /// <summary>
    /// Data by extension, placed ahead of an initial crack in mm. They then belong to their places, whatever crack they predict.
    /// Data by crack length are declared to do so with an initial crack of zero.
    /// </summary>
    /// <exception cref="InvalidOperationException">The data are by crack length already, and the crack is not zero.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A crack length would be negative.</exception>
    public ResistanceData ToLength(double initialCrack)
    {
        var offset = Guard.Between(initialCrack, Math.Max(0, -MinCrack), double.MaxValue);
        var placed = Axis == CrackAxis.Length && offset == 0 ? this : Shift(CrackAxis.Length, offset);
        return placed.WithFacts(known => known with { IsPlaced = true });
    }

    private double[] ScaledCracks(double factor) =>
        Array.ConvertAll(Columns.Cracks, crack => IsEndlessPoint(crack) ? crack : crack * factor);

    private static double[] Times(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    private ResistanceData Shift(CrackAxis axis, double offset) =>
        axis != Axis
            ? new(axis, Columns with { Cracks = Array.ConvertAll(Columns.Cracks, crack => crack + offset) }, carried, facts)
            : throw new InvalidOperationException($"The data are indexed by {AxisName(axis)} already.");
}
