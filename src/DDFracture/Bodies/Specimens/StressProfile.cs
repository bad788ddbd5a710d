namespace DDFracture;

/// <summary>
/// A stress across a crack's plane in the uncracked part, against the distance from where the crack starts. It is straight
/// between its points, and tension is positive. Immutable, and compared by reference.
/// </summary>
public sealed class StressProfile : IDoubted
{
    // A gap of this share, of the wall at the far face or of the profile at the near one, takes the nearest stress.
    private const double NegligibleShare = 0.02;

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

    /// <summary>
    /// Measured points start a little below the face, as at the middle of the first layer that was drilled away.
    /// </summary>
    private bool StartsAtFace => distances[0] <= Math.Min(Second - distances[0], NegligibleShare * End);

    private double Second => distances[Bisect.FirstAbove(distances, distances[0])];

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

    internal double LeastUpTo(double distance) =>
        stresses.Take(Bisect.FirstAtOrAbove(distances, distance)).Append(At(distance)).Min();

    internal double Mean(double from, double to) => new Polyline(distances, stresses).Integral(from, to) / (to - from);

    /// <summary>Two distances, and those of its points between them, in order.</summary>
    internal double[] Corners(double from, double to)
    {
        var first = Bisect.FirstAbove(distances, from);
        return [from, .. distances.AsSpan(first..Math.Max(first, Bisect.FirstAtOrAbove(distances, to))), to];
    }

    /// <summary>
    /// The profile over a whole wall, with no compression beyond its own points. Past its end stands the greatest of zero, its
    /// last stress, and the tension that balances it.
    /// </summary>
    internal StressProfile Over(double wall)
    {
        var points = Points.ToList();
        if (!StartsAtFace)
        {
            var atFace = Math.Max(stresses[0], Polyline.Between(distances[0], stresses[0], Second, At(Second), x: 0));
            points.InsertRange(0, [(0, Math.Max(0, atFace)), (distances[0], Math.Max(0, stresses[0]))]);
        }

        if (End < (1 - NegligibleShare) * wall)
        {
            var balance = -new Polyline(distances, stresses).Integral(0, End) / (wall - End);
            var beyond = Math.Max(Math.Max(0, stresses[^1]), Math.Min(balance, stresses.Max(Math.Abs)));
            points.AddRange((End, beyond), (wall, beyond));
        }

        return new(points.Select(point => point.Distance), points.Select(point => point.Stress), DoubtList.Of(this));
    }

    /// <summary>
    /// The mark of <see cref="Over"/>, for a crack that reaches some depth in a wall; null if the points cover that.
    /// </summary>
    internal Doubt? BoundUpTo(double reached, double wall) =>
        !StartsAtFace || EndsBefore(reached, wall)
            ? ResultDoubt.Bound(
                "Stress",
                Invariant($"The profile runs from {distances[0]:G4} to {End:G4} mm, but is used from 0 to {reached:G4} mm. ")
                    + "Its compression is not relied on there, and its tension is taken to rise no further.",
                new("Give the profile over the crack's whole way.")
            )
            : null;

    internal bool EndsBefore(double depth, double wall) => depth > (1 + 1e-9) * End && End < (1 - NegligibleShare) * wall;

    /// <summary>Its tension alone, with its last one carried on.</summary>
    internal StressProfile WithoutCompression() =>
        new(distances, stresses.Select(stress => Math.Max(0, stress)), DoubtList.Of(this));

    /// <summary>
    /// Up to a depth, with the trend below a skin carried on to the face; null unless the skin is more compressed.
    /// </summary>
    internal StressProfile? WithoutSkin(double skin, double depth)
    {
        var atFace = 2 * At(skin) - At(2 * skin);
        if (LeastUpTo(skin) >= 0 || Mean(0, skin) >= (atFace + At(skin)) / 2)
        {
            return null;
        }

        var below = Points.Where(point => point.Distance > skin && point.Distance < depth).ToList();
        return new(
            [0, skin, .. below.Select(point => point.Distance), depth],
            [atFace, At(skin), .. below.Select(point => point.Stress), At(depth)]
        );
    }

    /// <summary>The least stress at a distance of any straight profile that is nowhere below this one, up to a depth.</summary>
    internal double StraightAbove(double depth, double distance)
    {
        (double X, double Y) Higher(double x) => (x, Math.Max(At(x), x < depth ? JustAfter(x) : double.NegativeInfinity));

        // That is the upper hull of the corners.
        var hull = new List<(double X, double Y)>();
        foreach (var next in Corners(0, depth).Distinct().Select(Higher))
        {
            while (hull is [.., var before, var last] && Polyline.Between(before.X, before.Y, next.X, next.Y, last.X) >= last.Y)
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(next);
        }

        return new Polyline(hull.Column(corner => corner.X), hull.Column(corner => corner.Y)).At(distance);
    }

    private double JustAfter(double distance) => Polyline.Beside(distances, stresses, distance, fromAbove: true);
}
