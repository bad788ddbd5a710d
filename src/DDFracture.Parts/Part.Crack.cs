namespace DDFracture.Parts;

// A part's crack, and the ways in which it may grow.
public sealed partial class Part
{
    private const double DefaultTolerance = 0.002;

    /// <summary>
    /// The part with its one crack, from a mouth on the outline or on a hole. Crack lengths run from the mouth. It replaces a
    /// crack from the same mouth.
    /// </summary>
    /// <exception cref="ArgumentException">The part has a crack from another mouth.</exception>
    public Part WithCrack(PlanePoint mouth, PlanePoint tip) =>
        Plan.Crack is [var first, var end] && first.DistanceTo(mouth) > Plan.Region.Tolerance
            ? throw new ArgumentException(
                $"The part has a crack from {first} to {end}, and cannot take another from {mouth}. For two equal cracks, draw "
                    + "half of it and use WithSymmetry. To replace the first, call WithoutCrack before.",
                nameof(mouth)
            )
            : new(Plan with { Crack = [mouth.Checked(nameof(mouth)), tip.Checked(nameof(tip))] });

    /// <summary>The part without its crack, so that it can take another.</summary>
    public Part WithoutCrack() => new(Plan with { Crack = [] });

    /// <summary>
    /// The part as a specimen. In an isotropic part, a crack that slides enough to turn follows <see cref="FindPath"/>. Any other
    /// keeps its direction.
    /// </summary>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread. It starts again if the crack turns.</param>
    /// <exception cref="ArgumentException">
    /// The mouth, a load or a support is off the boundary, has no width or is ambiguous, the loads do not balance or close the
    /// crack, or the mesh would have over 40,000 triangles.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The part has no crack or no load, or its crack would turn out of the line of a residual stress.
    /// </exception>
    public PartSpecimen ToSpecimen(double tolerance = DefaultTolerance, IProgress<double>? progress = null)
    {
        var isFree = Plan.Material.IsIsotropic;
        PartSpecimen Again(Part part) => part.ToSpecimen(tolerance, progress);

        if (!(isFree && Turning.AtOnce(Model)))
        {
            var (line, swept) = SweptAlong([], tolerance, progress);
            if (!(isFree && Turning.Later(Model, swept)))
            {
                return new(this, line, swept, source: this, Again);
            }
        }

        if (Plan.Residual is not null)
        {
            throw new InvalidOperationException(
                "The crack would turn, and the residual stress is known only along its line. To keep it straight, use "
                    + "ToSpecimenAlong([]). Or find its path without the stress, and give the path's Points to ToSpecimenAlong."
            );
        }

        const string Note =
            "The crack turns, so it follows its own path. ToSpecimenAlong([]) keeps it straight, as in a joint, and gives K_I "
            + "and K_II as it is drawn.";
        var noted = new Part(Plan with { Doubts = Plan.Doubts.Noting(Note) });
        return noted.FindPath(progress: progress).ToSpecimen(tolerance, progress);
    }

    /// <summary>
    /// The part as a specimen, with a crack that runs from its tip through given points, and then straight on, as in a joint.
    /// </summary>
    /// <param name="points">Inside the part; the last may be on its boundary. With none, the crack keeps its direction.</param>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">As for <see cref="ToSpecimen"/>, or the path leaves the part.</exception>
    public PartSpecimen ToSpecimenAlong(
        IEnumerable<PlanePoint> points,
        double tolerance = DefaultTolerance,
        IProgress<double>? progress = null
    )
    {
        PlanePoint[] given = [.. Guard.NotNull(points).Select(point => point.Checked(nameof(points)))];
        var (line, swept) = SweptAlong(given, tolerance, progress);
        PlanePoint[] fromTip = given.Length == 0 ? [] : [Model.Crack.Sides[^1].End, .. given];
        return new(this, line, swept, source: this, shorter => shorter.ToSpecimenAlong(fromTip, tolerance, progress));
    }

    /// <summary>Grows the crack in the direction of the greatest hoop stress, until it meets a boundary or closes.</summary>
    /// <param name="notchTolerance">
    /// How far, in mm, the crack as made may lie to either side of where it is drawn. If positive, the path is found for such
    /// notches too. If they end in different places, the specimen goes by the worst.
    /// </param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">As for <see cref="ToSpecimen"/>.</exception>
    /// <exception cref="InvalidOperationException">The material is not isotropic.</exception>
    public CrackRoute FindPath(double notchTolerance = 0, IProgress<double>? progress = null) =>
        Plan.Material.IsIsotropic
            ? CrackRoute.Find(WithoutResidual("no path can be found"), Guard.NotNegative(notchTolerance), progress)
            : throw new InvalidOperationException(
                "In an orthotropic part the path depends on how toughness varies with direction, which is not known. "
                    + "Give it with ToSpecimenAlong."
            );

    /// <summary>The same body with its crack moved, which may take that off a mirror's line.</summary>
    internal Part WithOnlyCrack(PlanePoint mouth, PlanePoint tip) =>
        new(Unfolding.Whole(Plan) with { Crack = [mouth, tip], Reread = null });

    private (CrackLine Line, SweptLine Swept) SweptAlong(PlanePoint[] points, double tolerance, IProgress<double>? progress)
    {
        if (Plan.Residual is { } profile && profile.End <= (1 + 1e-3) * InitialCrack)
        {
            throw new ArgumentException(
                Invariant($"The residual stress ends at {profile.End:G5} mm, and the crack is {InitialCrack:G5} ")
                    + "mm long. Give it ahead of the tip too."
            );
        }

        List<PlanePoint> vertices = [.. Model.Crack.Vertices];
        vertices.AddRange(points.Where(point => point.DistanceTo(vertices[^1]) > Model.Region.Tolerance / 10));
        if (vertices.Count > 2 && Model.Region.Clearance(vertices[^1]) <= Model.Region.Tolerance)
        {
            vertices[^1] = PlanePoint.Lerp(vertices[^2], vertices[^1], 0.5);
        }

        var line = CrackLine.Of(Model, Model.Checked(vertices));
        return (line, new CrackSweep(Model, line.Whole, isFound: false, tolerance, progress).Run());
    }
}
