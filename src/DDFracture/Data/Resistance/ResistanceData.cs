using System.Collections;
using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// Measured or sampled resistance points: all that a data-driven solver knows about the material. The list is never empty
/// and is sorted by crack, then resistance. Immutable, and compared by reference.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "The field calls it data, not a collection.")]
public sealed partial class ResistanceData : IReadOnlyList<ResistancePoint>, IDoubted
{
    // A plain toughness is a level line to this growth, which no part reaches, so that all else can treat it as a curve.
    private const double EndlessGrowth = 1e9;

    private readonly DoubtList carried;
    private readonly IReadOnlyDictionary<string, SourceFacts>? facts;
    private readonly Lazy<double[]> energies;
    private readonly Lazy<PointColumns[]> curves;

    internal ResistanceData(
        CrackAxis axis,
        PointColumns columns,
        DoubtList? doubts = null,
        IReadOnlyDictionary<string, SourceFacts>? facts = null
    )
    {
        Axis = axis;
        carried = doubts ?? DoubtList.None;
        this.facts = facts;
        Columns = columns.Sorted();
        curves = new(() => MedianSmoothing.OfEachTest(this, window: null));
        energies = new(() => Columns.Energies ?? Columns.IntegratedEnergies());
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

    /// <summary>Reasons to distrust the points, from their files and reductions. Every prediction carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts => carried.And(Implausible());

    internal PointColumns Columns { get; }

    internal double[] Energies => energies.Value;

    /// <summary>Whether they hold a plain toughness, and so never run out.</summary>
    internal bool IsEndless => IsEndlessPoint(MaxCrack);

    /// <summary>The doubts that came with the points, without those that the points themselves raise.</summary>
    internal DoubtList CarriedDoubts => carried;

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

    /// <summary>
    /// One plain toughness, such as K_Ic, which holds for any growth: a prediction never runs out of it. Its second point stands
    /// at a growth of 10⁹ mm.
    /// </summary>
    /// <param name="toughness">K, in MPa·√mm; positive. For one in MPa·√m, multiply by <see cref="Units.MPaSqrtM"/>.</param>
    /// <param name="modulus">
    /// E′, in MPa: E in plane stress, E / (1 − ν²) in plane strain; positive. A part with an E′ of its own uses that one.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is not positive and finite.</exception>
    public static ResistanceData FromToughness(double toughness, double modulus)
    {
        var resistance = Guard.Positive(toughness) * toughness / Guard.Positive(modulus);
        return FromExtension([0, EndlessGrowth], [resistance, resistance])
            .WithFacts(known => known with { StartsAtOnset = true, IntensityModulus = modulus });
    }

    /// <summary>
    /// All the points of several sets. Each point keeps its source. Unnamed sets that cover the same cracks are separate
    /// tests, and are named "unnamed 1", "unnamed 2", … so that each has one vote.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no set, the axes differ, only some of the sets have energies, or two tests have one name.
    /// </exception>
    public static ResistanceData Merge(params IEnumerable<ResistanceData> sets) => Merging.Of(Guard.NotEmpty(sets));

    /// <summary>The median of the resistances, in N/mm.</summary>
    public double MedianResistance() => Columns.Resistances.Median();

    /// <inheritdoc/>
    public IEnumerator<ResistancePoint> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The number of points and their range, with any warnings.</summary>
    public override string ToString() => Doubts.Below(Extent);

    internal string Extent
    {
        get
        {
            if (!IsEndless)
            {
                return Invariant($"{Count} points at {AxisName(Axis)}s of {MinCrack:G5} to {MaxCrack:G5} mm");
            }

            var resistance = Columns.Resistances[0];
            return Count == 2 && SharedFacts.IntensityModulus is { } modulus
                ? Invariant(
                    $"a toughness of {Math.Sqrt(modulus * resistance) / Units.MPaSqrtM:G4} MPa√m, or {resistance:G4} N/mm"
                )
                : Invariant($"{Count} points from a {AxisName(Axis)} of {MinCrack:G5} mm on, without end");
        }
    }

    internal ResistanceData WithDoubts(params IEnumerable<Doubt?> more) => new(Axis, Columns, carried.And(more), facts);

    /// <summary>The data with more notes. A null stands for nothing to note.</summary>
    internal ResistanceData Noting(params string?[] notes) =>
        Array.TrueForAll(notes, note => note is null) ? this : new(Axis, Columns, carried.Noting(notes), facts);

    /// <summary>Other points with the same doubts, and with the same or changed facts.</summary>
    internal ResistanceData With(PointColumns columns, Func<SourceFacts, SourceFacts>? change = null) =>
        new(
            Axis,
            columns,
            carried,
            change is null ? facts : Sources.ToDictionary(source => source, source => change(FactsOf(source)))
        );

    internal static bool IsEndlessPoint(double crack) => crack > EndlessGrowth / 2;

    /// <summary>A few points tell the order of magnitude, and a study asks this of thousands of data sets.</summary>
    private Doubt? Implausible()
    {
        const int Samples = 9;
        var usual = Enumerable.Range(0, Samples).Select(i => Columns.Resistances[(int)((i + 0.5) / Samples * Count)]).Median();
        return Plausibility.OfResistance(usual)?.About(Sources.Count == 1 ? Sources[0] : "");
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

    private static string AxisName(CrackAxis axis) => axis == CrackAxis.Length ? "crack length" : "crack extension";
}
