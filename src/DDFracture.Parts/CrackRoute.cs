namespace DDFracture.Parts;

/// <summary>
/// The path that a crack chooses in an isotropic part. It does not depend on the resistance, so it is found once and then
/// serves as a specimen. Immutable, and compared by reference.
/// </summary>
public sealed class CrackRoute
{
    // On one boundary, ends differ if they are further apart than this share of the path, beyond the notches' own distance.
    private const double ApartShare = 0.2;

    private readonly int endLoop;

    private CrackRoute(Part part, Contour line, int endLoop, IReadOnlyList<CrackRoute> neighbours, IReadOnlyList<string> warnings)
    {
        (Part, Line, this.endLoop, Neighbours, Warnings) = (part, line, endLoop, neighbours, warnings);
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
    public IReadOnlyList<string> Warnings { get; }

    internal Contour Line { get; }

    /// <summary>The part as a specimen, with its crack on this path.</summary>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">The tolerance is outside its range, or the mesh would be too large.</exception>
    public PartSpecimen ToSpecimen(double tolerance = 0.002, IProgress<double>? progress = null) =>
        new CrackSweep(Part.Model, Line, tolerance, progress) { IsFound = true }.ToSpecimen(Part, endLoop, Warnings);

    /// <summary>How far a point, such as one of a measured crack, is from the crack, in mm.</summary>
    public double DistanceTo(PlanePoint point) => Line.Nearest(point).Distance;

    /// <summary>Where the path starts and ends, with any warnings.</summary>
    public override string ToString() => Doubts.Summary([Extent], Warnings);

    internal string Extent =>
        Invariant($"Path: {Length - Part.InitialCrack:G4} mm from {Points[0]} to {Describe(Line, endLoop)}");

    internal static string Describe(Contour line, int loop) =>
        $"{(loop == 0 ? "the outline" : $"hole {loop}")} at {line.Sides[^1].End}";

    internal static CrackRoute Find(Part part, double notchTolerance, IProgress<double>? progress)
    {
        double[] shares = notchTolerance == 0 ? [] : [-1, -0.5, 0.5, 1];
        Part[] parts = [part, .. shares.Select(share => Shifted(part, share * notchTolerance))];
        var done = new double[parts.Length];
        var routes = InParallel.Map([.. parts.Index()], each =>
        {
            var (line, loop, doubt) = PathFinder.Follow(each.Item.Model, share =>
            {
                done[each.Index] = share;
                progress?.Report(done.Average());
            });
            return new CrackRoute(each.Item, line, loop, [], Doubts.Join(part.Warnings, [doubt]));
        });
        progress?.Report(1);

        var main = routes[0];
        var apart = ApartShare * (main.Length - part.InitialCrack) + notchTolerance;
        var elsewhere = routes
            .Where(route => route.endLoop != main.endLoop || route.Points[^1].DistanceTo(main.Points[^1]) > apart)
            .ToList();
        var forks =
            elsewhere.Count == 0
                ? null
                : Invariant($"With the notch off by up to {notchTolerance:G3} mm, the crack ends in different places: ")
                    + Invariant($"{Describe(main.Line, main.endLoop)}, or ")
                    + string.Join(
                        ", or ",
                        elsewhere.DistinctBy(route => route.endLoop).Select(route => Describe(route.Line, route.endLoop))
                    )
                    + ". One path is then no prediction: work with each of Neighbours, and take the worst.";
        return new(part, main.Line, main.endLoop, [.. routes.Skip(1)], Doubts.Join(main.Warnings, [forks]));
    }

    /// <summary>The part with its crack moved to the left, and its mouth moved along it back onto the boundary.</summary>
    private static Part Shifted(Part part, double distance)
    {
        var (model, crack) = (part.Model, part.Model.Crack.Sides[0]);
        var (tip, back) = (crack.End + distance * crack.Tangent(0).Left, -1 * crack.Tangent(0));
        var (loop, reach) = model.Region.Hit(tip, back);
        return model.Region.Contains(tip) && loop == model.Marks[0].Loop
            ? part.WithCrack(tip + reach * back, tip)
            : throw new ArgumentException(
                Invariant($"Moved by {Math.Abs(distance):G3} mm, to end at {tip}, ")
                    + "the notch no longer starts from its boundary. Give a smaller notchTolerance."
            );
    }
}
