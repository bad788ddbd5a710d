namespace DDFracture;

// The curves that are made from the points.
public sealed partial class ResistanceData
{
    /// <summary>
    /// The resistance as one curve, to be read as straight lines between its points: the running median of each test, and then
    /// the median over the tests. A run of three or more weak points is kept. A test that ends before the others is carried on at
    /// its last ratio to them, but no higher than was measured. Tests at several mode mixes give one curve for each.
    /// </summary>
    /// <param name="window">
    /// The number of points in each median; odd and positive. By default it is near min(n^⅔, n/10) for a test of n
    /// points, so fewer than 20 are not smoothed. Data that were smoothed with a given window are not smoothed again by default,
    /// so a window of 1 keeps every point.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The window is not odd and positive.</exception>
    public ResistanceData Smoothed(int? window = null) =>
        ByModeMix() is { Count: > 1 } mixes
            ? Merge(mixes.Select(one => one.Data.Smoothed(window).WithSource(Invariant($"mix {one.Mix:F2}"))))
            : MedianCurve(window, keepsLonePoints: Sources.Count == 1);

    /// <summary>The same for tests at one mode mix.</summary>
    /// <param name="window">The window that was asked for, if any.</param>
    /// <param name="keepsLonePoints">Whether they are left to a prediction, which can still see them in one test's curve.</param>
    internal ResistanceData MedianCurve(int? window, bool keepsLonePoints)
    {
        var alike = AtOneModulus();
        var smoothing = Smoothing.ForRun(alike, window) with { KeepsLonePoints = keepsLonePoints || window == 1 };
        var tests = new TestCurves(alike, smoothing, Caution.WeakPoints | Caution.ToughPoints, ligament: null);
        var (carriedOn, median) = tests.Median();
        var lowerings = tests.Lowerings.Append(Lowering.Between(Caution.CarriedOn, carriedOn, median));
        var notes = lowerings.DistinctBy(each => each?.Caution).Select(each => each?.Finding);
        var shared = SharedFacts with { IsSmooth = SharedFacts.IsSmooth || window is not null };
        return new(Axis, median, carried.Noting(notes), new Dictionary<string, SourceFacts> { [""] = shared });
    }

    /// <summary>Each test's running median, in the order of the sources.</summary>
    internal PointColumns[] Curves(int? window) =>
        window is null ? curves.Value : MedianSmoothing.OfEachTest(this, MedianSmoothing.Checked(window));
}
