using System.Collections;
using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// Measured or sampled resistance points: all that a data-driven solver knows about the material. The list is never empty
/// and is sorted by crack, then resistance. Immutable, and compared by reference.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "The field calls it data, not a collection.")]
public sealed class ResistanceData : IReadOnlyList<ResistancePoint>
{
    internal ResistanceData(CrackAxis axis, PointColumns columns)
    {
        Axis = axis;
        Columns = columns.Sorted();
        Energies = Columns.Energies ?? Columns.IntegratedEnergies();
        Sources = Columns.Sources is null ? [""] : [.. Columns.Sources.Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Whether the points are indexed by crack length or by crack extension.</summary>
    public CrackAxis Axis { get; }

    /// <summary>The number of points.</summary>
    public int Count => Columns.Cracks.Length;

    /// <summary>Whether energies were given. If not, they are integrated from the resistances by the trapezoid rule.</summary>
    public bool HasEnergies => Columns.Energies is not null;

    /// <summary>The names of the tests that the points came from. Unnamed points share the empty name.</summary>
    public IReadOnlyList<string> Sources { get; }

    /// <summary>The first point's crack length or extension, in mm.</summary>
    public double MinCrack => Columns.Cracks[0];

    /// <summary>The last point's crack length or extension, in mm.</summary>
    public double MaxCrack => Columns.Cracks[^1];

    internal PointColumns Columns { get; }

    internal double[] Energies { get; }

    /// <summary>The point at a place in crack order.</summary>
    public ResistancePoint this[int index] =>
        new(Columns.Cracks[index], Columns.Resistances[index], Energies[index], Columns.Sources?[index] ?? "");

    /// <summary>Data indexed by total crack length. The sequences are copied, and their order does not matter.</summary>
    /// <param name="cracks">In mm; at least one, finite and not negative.</param>
    /// <param name="resistances">G_R at each crack, in N/mm; finite and not negative.</param>
    /// <param name="energies">F_R at each crack, per unit width, in N; optional.</param>
    /// <exception cref="ArgumentException">A sequence is empty, has a value outside its range, or has another length.</exception>
    public static ResistanceData From(
        IEnumerable<double> cracks,
        IEnumerable<double> resistances,
        IEnumerable<double>? energies = null
    ) => Checked(CrackAxis.Length, Guard.AllNotNegative(cracks), nameof(cracks), resistances, energies);

    /// <summary>Data indexed by growth from the initial crack, so that one specimen's R-curve can predict another's.</summary>
    /// <param name="extensions">In mm; at least one, and finite.</param>
    /// <param name="resistances">G_R at each extension, in N/mm; finite and not negative.</param>
    /// <param name="energies">F_R at each extension, per unit width, in N; optional.</param>
    /// <exception cref="ArgumentException">A sequence is empty, has a value outside its range, or has another length.</exception>
    public static ResistanceData FromExtension(
        IEnumerable<double> extensions,
        IEnumerable<double> resistances,
        IEnumerable<double>? energies = null
    ) => Checked(CrackAxis.Extension, Guard.AllFinite(extensions), nameof(extensions), resistances, energies);

    /// <summary>All the points of several sets. Each point keeps its source.</summary>
    /// <exception cref="ArgumentException">
    /// There is no set, the axes differ, only some of the sets have energies, or two tests have one name.
    /// </exception>
    public static ResistanceData Merge(params IEnumerable<ResistanceData> sets)
    {
        var all = Guard.NotEmpty(sets);
        if (all.Any(set => Guard.NotNull(set, nameof(sets)).Axis != all[0].Axis))
        {
            throw new ArgumentException(
                "Data by crack length cannot be merged with data by crack extension. Convert one with ToExtension or ToLength.",
                nameof(sets)
            );
        }

        if (all.Any(set => set.HasEnergies != all[0].HasEnergies))
        {
            throw new ArgumentException(
                "Only some of the sets have energies. Drop them with WithoutEnergies before merging.",
                nameof(sets)
            );
        }

        RequireDistinctTests(all);
        return new(
            all[0].Axis,
            new(
                [.. all.SelectMany(set => set.Columns.Cracks)],
                [.. all.SelectMany(set => set.Columns.Resistances)],
                all[0].HasEnergies ? [.. all.SelectMany(set => set.Energies)] : null,
                [.. all.SelectMany(set => set.Columns.Sources ?? Enumerable.Repeat("", set.Count))]
            )
        );
    }

    /// <summary>The median of the resistances, in N/mm.</summary>
    public double MedianResistance() => Columns.Resistances.Median();

    /// <summary>The points that meet a condition.</summary>
    /// <exception cref="ArgumentException">No point does.</exception>
    public ResistanceData Where(Func<ResistancePoint, bool> condition)
    {
        Guard.NotNull(condition);
        int[] rows = [.. Enumerable.Range(0, Count).Where(row => condition(this[row]))];
        return rows.Length > 0
            ? new(Axis, Columns.Pick(rows))
            : throw new ArgumentException($"The filter leaves the data empty: it keeps none of {this}.", nameof(condition));
    }

    /// <summary>The data with cracks and resistances multiplied by positive factors, and energies by both.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A factor is not positive and finite.</exception>
    public ResistanceData Scale(double crackFactor = 1, double resistanceFactor = 1) =>
        new(
            Axis,
            new(
                Times(Columns.Cracks, Guard.Positive(crackFactor)),
                Times(Columns.Resistances, Guard.Positive(resistanceFactor)),
                HasEnergies ? Times(Energies, crackFactor * resistanceFactor) : null,
                Columns.Sources
            )
        );

    /// <summary>The data with every point marked as coming from the named test.</summary>
    public ResistanceData WithSource(string source) =>
        new(Axis, Columns with { Sources = [.. Enumerable.Repeat(Guard.NotNull(source), Count)] });

    /// <summary>The data without the energies that were given.</summary>
    public ResistanceData WithoutEnergies() => new(Axis, Columns with { Energies = null });

    /// <summary>One set per test, in the order of <see cref="Sources"/>.</summary>
    public IReadOnlyList<ResistanceData> BySource() =>
        Sources.Count == 1 ? [this] : [.. Sources.Select(source => Where(point => point.Source == source))];

    /// <summary>Data by crack length, re-indexed by growth from the initial crack of the test that gave them, in mm.</summary>
    /// <exception cref="InvalidOperationException">The data are by extension already.</exception>
    public ResistanceData ToExtension(double initialCrack) => Shift(CrackAxis.Extension, -Guard.NotNegative(initialCrack));

    /// <summary>Data by extension, placed ahead of an initial crack in mm. Solvers do this themselves.</summary>
    /// <exception cref="InvalidOperationException">The data are by crack length already.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A crack length would be negative.</exception>
    public ResistanceData ToLength(double initialCrack) =>
        Shift(CrackAxis.Length, Guard.Between(initialCrack, Math.Max(0, -MinCrack), double.MaxValue));

    /// <summary>
    /// The resistance that <see cref="Solver.FirstArrest"/> uses, to be read as straight lines between the points: the
    /// running median of each test, and then the median over the tests.
    /// </summary>
    /// <param name="window">
    /// The number of points in each median; odd and positive. By default it is near min(n^⅔, n/10) for a test of n
    /// points, so fewer than 20 are not smoothed.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The window is not odd and positive.</exception>
    public ResistanceData Smoothed(int? window = null) => new(Axis, MedianSmoothing.Of(this, MedianSmoothing.Checked(window)));

    /// <inheritdoc/>
    public IEnumerator<ResistancePoint> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The number of points and their range.</summary>
    public override string ToString() => Invariant($"{Count} points at {AxisName(Axis)}s of {MinCrack:G5} to {MaxCrack:G5} mm");

    /// <summary>The data by crack length in a setup, whichever axis they have.</summary>
    internal ResistanceData PlacedIn(Setup setup) =>
        Axis == CrackAxis.Length ? this
        : MinCrack >= -setup.InitialCrack ? ToLength(setup.InitialCrack)
        : Where(point => point.Crack >= -setup.InitialCrack).ToLength(setup.InitialCrack);

    /// <summary>
    /// Parts of one test may be joined. Two that cover the same cracks are two tests, and would share one vote.
    /// </summary>
    private static void RequireDistinctTests(ResistanceData[] sets)
    {
        foreach (
            var namesakes in sets.SelectMany(set => set.BySource())
                .GroupBy(test => test.Sources[0])
                .Where(group => group.Key != "")
        )
        {
            var parts = namesakes.OrderBy(part => part.MinCrack).ToList();
            if (parts.Zip(parts.Skip(1)).Any(pair => pair.Second.MinCrack < pair.First.MaxCrack))
            {
                throw new ArgumentException(
                    $"Two tests are named '{namesakes.Key}'. Give their files different names, or rename one with WithSource.",
                    nameof(sets)
                );
            }
        }
    }

    private static ResistanceData Checked(
        CrackAxis axis,
        double[] cracks,
        string cracksName,
        IEnumerable<double> resistances,
        IEnumerable<double>? energies
    ) =>
        new(
            axis,
            new(
                cracks,
                Guard.SameLength(Guard.AllNotNegative(resistances), nameof(resistances), cracks.Length, cracksName),
                energies is null
                    ? null
                    : Guard.SameLength(Guard.AllFinite(energies), nameof(energies), cracks.Length, cracksName),
                Sources: null
            )
        );

    private static double[] Times(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    private static string AxisName(CrackAxis axis) => axis == CrackAxis.Length ? "crack length" : "crack extension";

    private ResistanceData Shift(CrackAxis axis, double offset) =>
        axis != Axis
            ? new(axis, Columns with { Cracks = Array.ConvertAll(Columns.Cracks, crack => crack + offset) })
            : throw new InvalidOperationException($"The data are indexed by {AxisName(axis)} already.");
}
