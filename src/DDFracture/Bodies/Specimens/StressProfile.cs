namespace DDFracture;

/// <summary>
/// A stress across a crack's plane in the uncracked part, against the distance from where the crack starts. It is straight
/// between its points, and tension is positive. Immutable, and compared by reference.
/// </summary>
public sealed class StressProfile : IDoubted
{
    private readonly double[] distances;
    private readonly double[] stresses;

    /// <summary>A profile through points.</summary>
    /// <param name="distances">At least two, in mm, in any order; not negative. Two that are equal make a step.</param>
    /// <param name="stresses">In MPa.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or a number is outside its range.</exception>
    public StressProfile(IEnumerable<double> distances, IEnumerable<double> stresses)
        : this(distances, stresses, DoubtList.None) { }

    internal StressProfile(IEnumerable<double> distances, IEnumerable<double> stresses, DoubtList doubts)
    {
        var places = Guard.AllNotNegative(distances);
        var values = Guard.SameLength(Guard.AllFinite(stresses), nameof(stresses), places.Length, nameof(distances));
        Guard.AtLeast(places.Distinct().Count(), 2, "The number of different distances");

        // A profile that was given from its far end keeps the order within each step.
        var rows = places.Zip(values);
        var sorted = (places[^1] < places[0] ? rows.Reverse() : rows).OrderBy(row => row.First).ToList();
        this.distances = sorted.Column(row => row.First);
        this.stresses = sorted.Column(row => row.Second);
        Doubts = doubts;
    }

    /// <summary>The doubts of the file that it came from.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    internal double End => distances[^1];

    internal IEnumerable<(double Distance, double Stress)> Points => distances.Zip(stresses);

    /// <summary>The number of points and their ranges, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            Invariant($"Stress profile: {distances.Length} points from {distances[0]:G4} to {End:G4} mm, ")
                + Invariant($"{stresses.Min():G4} to {stresses.Max():G4} MPa")
        );

    /// <summary>How a flaw's result lists it among its inputs.</summary>
    internal ResultTable Table =>
        ResultTable.Of("Residual stress", Points.ToList, [
            new("depth_mm", point => point.Distance, "Depth (mm)"),
            new("stress_MPa", point => point.Stress, "Stress (MPa)"),
        ]).OnPage("Residual stress");

    /// <summary>The stress at a distance; beyond the ends, that of the nearer one.</summary>
    internal double At(double distance) => Polyline.Beside(distances, stresses, distance, fromAbove: false);

    /// <summary>Two distances, and those of its points between them, in order.</summary>
    internal double[] Corners(double from, double to)
    {
        var first = Bisect.FirstAbove(distances, from);
        return [from, .. distances.AsSpan(first..Math.Max(first, Bisect.FirstAtOrAbove(distances, to))), to];
    }

    /// <summary>The doubt of using it for a crack that grows between two sizes.</summary>
    internal Doubt? Uncovered(double initialCrack, double reached) =>
        distances[0] > FlawDoubt.ProfileEnds.Limit * initialCrack || reached > (1 + 1e-9) * End
            ? FlawDoubt.ProfileEnds.Raise(
                Invariant($"The profile runs from {distances[0]:G4} to {End:G4} mm, but is used from 0 to {reached:G4} mm. ")
                    + "Its nearest stress stands in for the rest."
            )
            : null;
}
