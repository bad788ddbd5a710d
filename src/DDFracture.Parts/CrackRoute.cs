namespace DDFracture.Parts;

/// <summary>
/// The path that a crack chooses in an isotropic part. It does not depend on the resistance, so it is found once and then
/// serves as a specimen. Immutable, and compared by reference.
/// </summary>
public sealed class CrackRoute : IResult
{
    // Paths fork if they end further apart than this share of the growth, beyond their notches' own distance.
    private const double ForkShare = 0.2;

    // In radians: a turn of the notch that no workshop rules out.
    private const double Tilt = 0.004;

    private readonly CrackLine line;
    private readonly double notchTolerance;

    private CrackRoute(Part part, CrackLine line, DoubtList doubts, double notchTolerance = 0)
    {
        Part = part;
        this.line = line;
        this.notchTolerance = notchTolerance;
        Doubts = doubts;
        Line = line.Known;
        var tip = part.InitialCrack;
        Points = [Line.At(tip), .. Line.Vertices.Where((_, i) => Line.Corners[i] > tip * (1 + 1e-9))];
    }

    /// <summary>The part.</summary>
    public Part Part { get; }

    /// <summary>The path, from the first tip to the boundary, or to where the crack closes.</summary>
    public IReadOnlyList<PlanePoint> Points { get; }

    /// <summary>The crack's length at the end of the path, from the mouth, in mm.</summary>
    public double Length => Line.Length;

    /// <summary>The paths from notches to either side, if a tolerance was given, or one that leaves an unstable line.</summary>
    public IReadOnlyList<CrackRoute> Neighbours { get; private init; } = [];

    /// <summary>Reasons to distrust the path, with those of its part. Its specimen carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var growth = new Fact("growth_mm", "Length of the path", Length - Part.InitialCrack, "mm");
            var start = Points[0].Stated("start", "First tip");
            var end = new Sentence(line.Ending, line.End.Stated("end", "End").Facts);
            return new(this, "Path", [$"Path: {growth:G4} mm from {start} to {end}"])
            {
                Inputs = [new("initial_crack_mm", "Initial crack", Part.InitialCrack, "mm")],
                Table = ResultTable.Of("Points of the path", () => Points, [new("x_mm", at => at.X), new("y_mm", at => at.Y)]),
            };
        }
    }

    internal Contour Line { get; }

    private bool Forks { get; init; }

    /// <summary>
    /// The part as a specimen, with its crack on this path. If the paths fork, it has the highest K of any after the same growth.
    /// </summary>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">The tolerance is outside its range, or the mesh would be too large.</exception>
    public PartSpecimen ToSpecimen(double tolerance = 0.002, IProgress<double>? progress = null)
    {
        var swept = new CrackSweep(Part.Model, line.Whole, isFound: true, tolerance, progress).Run();
        PartSpecimen Again(Part shorter) => shorter.FindPath(notchTolerance, progress).ToSpecimen(tolerance, progress);

        var own = new PartSpecimen(Part, line, swept, source: this, Again);
        return Forks ? new(own, [.. Neighbours.Select(other => other.ToSpecimen(tolerance, progress))]) : own;
    }

    /// <summary>How far a point, such as one of a measured crack, is from the crack, in mm.</summary>
    public double DistanceTo(PlanePoint point) => Line.Nearest(point).Distance;

    /// <summary>Where the path starts and ends, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    internal static CrackRoute Find(Part part, double notchTolerance, IProgress<double>? progress)
    {
        double[] shares = notchTolerance == 0 ? [] : [-1, -0.5, 0.5, 1];
        Part[] parts = [part, .. shares.Select(share => Shifted(part, share * notchTolerance))];
        var done = new double[parts.Length];
        var routes = InParallel.Map([.. parts.Index()], each =>
            Followed(each.Item, share =>
            {
                done[each.Index] = share;
                progress?.Report(done.Average());
            })
        );
        progress?.Report(1);

        var main = routes[0];
        var neighbours = notchTolerance > 0 ? routes[1..] : Unstable(main);
        var apart = ForkShare * (main.Length - part.InitialCrack) + notchTolerance;
        var elsewhere = Array.FindAll(neighbours, other => !other.line.EndsLike(main.line, apart));
        var fork = elsewhere.Length > 0 ? Fork(main, elsewhere, notchTolerance) : null;
        return new(part, main.line, DoubtList.Of(main).And(fork), notchTolerance)
        {
            Neighbours = neighbours,
            Forks = fork is not null,
        };
    }

    private static CrackRoute Followed(Part part, Action<double> report) =>
        new(part, PathFinder.Follow(part.Model, report), DoubtList.Of(part, part.Model.Doubts));

    /// <summary>
    /// A path that is straight only by symmetry is tried again, from a notch that is turned very slightly. This is that path, if
    /// it leaves the line.
    /// </summary>
    private static CrackRoute[] Unstable(CrackRoute main)
    {
        if (main.Line.Sides.Length > 1)
        {
            return [];
        }

        var notch = main.Part.Model.Crack.Sides[0];
        var tip = notch.Start + (notch.End - notch.Start).Turned(Tilt);
        var turned = Followed(main.Part.WithOnlyCrack(notch.Start, tip), _ => { });
        var apart = ForkShare * (main.Length - notch.Length) + Tilt * main.Length;
        return turned.line.End.DistanceTo(main.line.End) > apart ? [turned] : [];
    }

    private static Doubt Fork(CrackRoute main, CrackRoute[] elsewhere, double notchTolerance)
    {
        var cause =
            notchTolerance > 0
                ? Invariant($"With the notch off by up to {notchTolerance:G3} mm")
                : Invariant($"The straight path is unstable. With the notch turned by {double.RadiansToDegrees(Tilt):F1}°");
        var ends = elsewhere.DistinctBy(route => route.line.Loop).Prepend(main).Select(route => route.line.Ending);
        return ResultDoubt.Bound(
            "Part",
            $"{cause}, the crack ends in different places: {string.Join(", or ", ends)}. Predictions go by the worst path.",
            new("If the path is known, give it.", InScript: "Use ToSpecimenAlong. The others are the route's Neighbours.")
        );
    }

    /// <summary>The part with its crack moved to the left, and its mouth moved along it back onto the boundary.</summary>
    private static Part Shifted(Part part, double distance)
    {
        var (model, crack) = (part.Model, part.Model.Crack.Sides[0]);
        var (tip, back) = (crack.End + distance * crack.Tangent(0).Left, -1 * crack.Tangent(0));
        var (loop, reach) = model.Region.Hit(tip, back);
        return model.Region.Contains(tip) && loop == model.Marks[0].Loop
            ? part.WithOnlyCrack(tip + reach * back, tip)
            : throw new ArgumentException(
                Invariant($"Moved by {Math.Abs(distance):G3} mm, to end at {tip}, ")
                    + "the notch no longer starts from its boundary. Give a smaller notchTolerance."
            );
    }
}
