namespace DDFracture.Parts;

/// <summary>
/// The path that a crack chooses in an isotropic part. It does not depend on the resistance, so it is found once and then
/// serves as a specimen. Immutable, and compared by reference.
/// </summary>
public sealed class CrackRoute : IResult
{
    private readonly int endLoop;

    private CrackRoute(Part part, Contour line, int endLoop, IReadOnlyList<CrackRoute> neighbours, DoubtList doubts)
    {
        Part = part;
        Line = line;
        this.endLoop = endLoop;
        Neighbours = neighbours;
        Doubts = doubts;
        var tip = part.InitialCrack;
        Points = [line.At(tip), .. line.Vertices.Where((_, i) => line.Corners[i] > tip * (1 + 1e-9))];
    }

    /// <summary>The part.</summary>
    public Part Part { get; }

    /// <summary>The path, from the first tip to the boundary.</summary>
    public IReadOnlyList<PlanePoint> Points { get; }

    /// <summary>The crack's length at the boundary, from the mouth, in mm.</summary>
    public double Length => Line.Length;

    /// <summary>The paths from notches to either side, if a tolerance was given.</summary>
    public IReadOnlyList<CrackRoute> Neighbours { get; }

    /// <summary>Reasons to distrust the path, with those of its part. Its specimen carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var growth = new Fact("growth_mm", "Length of the path", Length - Part.InitialCrack, "mm");
            var start = Points[0].Stated("start", "First tip");
            var end = new Sentence(Describe(Line, endLoop), Line.Sides[^1].End.Stated("end", "End").Facts);
            return new(this, "Path", [$"Path: {growth:G4} mm from {start} to {end}"])
            {
                Inputs = [new("initial_crack_mm", "Initial crack", Part.InitialCrack, "mm")],
                Table = ResultTable.Of("Points of the path", () => Points, [new("x_mm", at => at.X), new("y_mm", at => at.Y)]),
            };
        }
    }

    internal Contour Line { get; }

    /// <summary>The part as a specimen, with its crack on this path.</summary>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">The tolerance is outside its range, or the mesh would be too large.</exception>
    public PartSpecimen ToSpecimen(double tolerance = 0.002, IProgress<double>? progress = null) =>
        new(Part, endLoop, new CrackSweep(Part.Model, Line, isFound: true, tolerance, progress).Run(), source: this);

    /// <summary>How far a point, such as one of a measured crack, is from the crack, in mm.</summary>
    public double DistanceTo(PlanePoint point) => Line.Nearest(point).Distance;

    /// <summary>Where the path starts and ends, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    internal static string Describe(Contour line, int loop) =>
        $"{(loop == 0 ? "the outline" : $"hole {loop}")} at {line.Sides[^1].End}";

    internal static CrackRoute Find(Part part, double notchTolerance, IProgress<double>? progress)
    {
        double[] shares = notchTolerance == 0 ? [] : [-1, -0.5, 0.5, 1];
        Part[] parts = [part, .. shares.Select(share => Shifted(part, share * notchTolerance))];
        var done = new double[parts.Length];
        var routes = InParallel.Map([.. parts.Index()], each =>
        {
            var (line, loop, doubts) = PathFinder.Follow(each.Item.Model, share =>
            {
                done[each.Index] = share;
                progress?.Report(done.Average());
            });
            return new CrackRoute(each.Item, line, loop, [], DoubtList.Of(part, part.Model.Doubts, doubts));
        });
        progress?.Report(1);

        var main = routes[0];
        return new(
            part,
            main.Line,
            main.endLoop,
            [.. routes.Skip(1)],
            DoubtList
                .Of(main)
                .And(notchTolerance > 0 ? Fork(main, routes, notchTolerance) : Unstable(main))
        );
    }

    /// <summary>A path that is straight only by symmetry is tried again, from a notch that is turned very slightly.</summary>
    private static Doubt? Unstable(CrackRoute main)
    {
        const double Tilt = 0.004;
        if (main.Line.Sides is not [var line])
        {
            return null;
        }

        var notch = main.Part.Model.Crack.Sides[0];
        var turned = main.Part.WithOnlyCrack(notch.Start, notch.Start + (notch.End - notch.Start).Turned(Tilt));
        var (other, loop, _) = PathFinder.Follow(turned.Model, _ => { });
        var apart = SpecimenDoubt.PathsFork.Limit * (main.Length - notch.Length) + Tilt * main.Length;
        return other.Sides[^1].End.DistanceTo(line.End) > apart
            ? SpecimenDoubt.PathsFork.Raise(
                "The straight path is unstable. With the notch turned by "
                    + Invariant($"{double.RadiansToDegrees(Tilt):F1}°, the crack ends on ")
                    + $"{Describe(other, loop)}. One path is then no prediction."
            )
            : null;
    }

    private static Doubt? Fork(CrackRoute main, CrackRoute[] routes, double notchTolerance)
    {
        // On one boundary, ends differ if they are further apart than a share of the path, beyond the notches' own distance.
        var apart = SpecimenDoubt.PathsFork.Limit * (main.Length - main.Part.InitialCrack) + notchTolerance;
        var elsewhere = routes
            .Where(route => route.endLoop != main.endLoop || route.Points[^1].DistanceTo(main.Points[^1]) > apart)
            .DistinctBy(route => route.endLoop)
            .ToList();
        var ends = elsewhere.Prepend(main).Select(route => Describe(route.Line, route.endLoop));
        return elsewhere.Count == 0
            ? null
            : SpecimenDoubt.PathsFork.Raise(
                Invariant($"With the notch off by up to {notchTolerance:G3} mm, the crack ends in different places: ")
                    + $"{string.Join(", or ", ends)}. One path is then no prediction."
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
