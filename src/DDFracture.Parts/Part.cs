namespace DDFracture.Parts;

/// <summary>
/// A plane, linear elastic part with one crack. Lengths are in mm, and forces are shares of the load P. The <c>With…</c>
/// methods give a new part, in any order; where things lie is checked when it is solved. Immutable, and compared by reference.
/// </summary>
public sealed partial class Part : IDoubted
{
    private const double DefaultTolerance = 0.002;

    private readonly Lazy<PartModel> model;

    private Part(PartPlan plan)
    {
        Plan = plan;
        model = new(() =>
            new PartModel(plan) is { HasCrack: true } cracked
                ? WorstHold.Of(cracked.Loaded())
                : throw new InvalidOperationException("The part has no crack. Add one with WithCrack.")
        );
    }

    /// <summary>The length of the crack as it was given, in mm: the initial crack of a <see cref="Setup"/>.</summary>
    /// <exception cref="ArgumentException">The part is not sound; see <see cref="ToSpecimen"/>.</exception>
    public double InitialCrack => Model.Crack.Length;

    /// <summary>Reasons to distrust the part, such as those of its drawing.</summary>
    public IReadOnlyList<Doubt> Doubts => Plan.Doubts.And(Plausibility.OfModulus(Plan.Material.Modulus, "It has"));

    internal PartPlan Plan { get; }

    internal PartModel Model => model.Value;

    /// <summary>A part inside an outline of lines and arcs.</summary>
    /// <param name="outline">Its edge.</param>
    /// <param name="elasticity">Its material.</param>
    /// <param name="thickness">In mm; positive.</param>
    /// <exception cref="ArgumentException">
    /// The outline crosses itself or encloses nothing, or the thickness is not positive.
    /// </exception>
    public static Part Of(Outline outline, Elasticity elasticity, double thickness) =>
        new(new(Region.Inside(Guard.NotNull(outline)), Guard.NotNull(elasticity), Guard.Positive(thickness)));

    /// <summary>A part inside straight lines through corners, given in order either way round.</summary>
    /// <exception cref="ArgumentException">
    /// The outline crosses itself or encloses nothing, or the thickness is not positive.
    /// </exception>
    public static Part Polygon(IEnumerable<PlanePoint> corners, Elasticity elasticity, double thickness) =>
        Of(Outline.Polygon(corners), elasticity, thickness);

    /// <inheritdoc cref="Polygon(IEnumerable{PlanePoint}, Elasticity, double)"/>
    public static Part Polygon(IEnumerable<(double X, double Y)> corners, Elasticity elasticity, double thickness) =>
        Polygon(Guard.NotNull(corners).Select(corner => (PlanePoint)corner), elasticity, thickness);

    /// <summary>The part with a round hole.</summary>
    /// <exception cref="ArgumentException">The hole is not wholly inside the material.</exception>
    public Part WithHole(PlanePoint centre, double radius) => WithHole(Outline.Circle(centre, radius));

    /// <summary>The part with a polygonal hole.</summary>
    /// <exception cref="ArgumentException">The hole crosses itself, or is not wholly inside the material.</exception>
    public Part WithHole(IEnumerable<PlanePoint> corners) => WithHole(Outline.Polygon(corners));

    /// <summary>The part with a hole of lines and arcs.</summary>
    /// <exception cref="ArgumentException">The hole crosses itself, or is not wholly inside the material.</exception>
    public Part WithHole(Outline hole) => new(Plan with { Region = Plan.Region.Without(Guard.NotNull(hole)) });

    /// <summary>The part with a force spread evenly over the boundary, the shorter way between two points on it.</summary>
    /// <exception cref="ArgumentException">The force is zero.</exception>
    public Part WithEdgeLoad(PlanePoint start, PlanePoint stop, PlanePoint force) => Loaded(start, stop, force, isGrip: false);

    /// <summary>The part with a force on a rigid grip: that piece of boundary moves as one, without tilting.</summary>
    /// <exception cref="ArgumentException">The force is zero.</exception>
    public Part WithGrip(PlanePoint start, PlanePoint stop, PlanePoint force) => Loaded(start, stop, force, isGrip: true);

    /// <summary>
    /// The part with a force through a pin, which presses with a cosine distribution on the half of a hole that it moves towards.
    /// That half has to be round, as in a faceted hole or at the end of a slot.
    /// </summary>
    /// <exception cref="ArgumentException">The force is zero.</exception>
    public Part WithPinLoad(PlanePoint centre, PlanePoint force) =>
        new(Plan with { PinLoads = [.. Plan.PinLoads, (centre.Checked(nameof(centre)), Force(force))] });

    /// <summary>The part with a pressure in a hole, and in a crack that starts from that hole.</summary>
    /// <param name="centre">A point in the hole, or in half a hole on a mirror.</param>
    /// <param name="pressure">In MPa for each unit of the load; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pressure is not positive and finite.</exception>
    public Part WithPressure(PlanePoint centre, double pressure = 1) =>
        new(Plan with { Pressures = [.. Plan.Pressures, (centre.Checked(nameof(centre)), Guard.Positive(pressure))] });

    /// <summary>
    /// The part with its one crack, from a mouth on the outline or on a hole. Crack lengths run from the mouth. A second crack
    /// replaces the first, which is doubted unless it starts from the same mouth.
    /// </summary>
    public Part WithCrack(PlanePoint mouth, PlanePoint tip)
    {
        var replaced =
            Plan.Crack is [var first, var end] && first.DistanceTo(mouth) > Plan.Region.Tolerance
                ? SpecimenDoubt.CrackReplaced.Raise(
                    $"The crack from {mouth} replaces the one from {first} to {end}. With both, K may be far higher."
                )
                : null;
        return new Part(Plan with { Crack = [mouth.Checked(nameof(mouth)), tip.Checked(nameof(tip))] })
            .WithDoubts(replaced is null ? [] : [replaced]);
    }

    /// <summary>
    /// The part with its gauge between two of its points, in place of the one across the mouth of its crack or notch.
    /// </summary>
    /// <exception cref="ArgumentException">The points are the same.</exception>
    public Part WithGauge(PlanePoint start, PlanePoint stop) =>
        start.Checked(nameof(start)) != stop.Checked(nameof(stop))
            ? new(Plan with { Gauge = (start, stop) })
            : throw new ArgumentException(
                $"The gauge at {start} has no length. Without WithGauge it is across the mouth.",
                nameof(stop)
            );

    /// <summary>
    /// The part with a stress that stays beside the load. Its specimen ends where the points do. It replaces any that the part
    /// has.
    /// </summary>
    /// <param name="distances">At least two, in mm along the crack's line from its mouth.</param>
    /// <param name="stresses">Across that line in the uncracked part, in MPa; tension is positive.</param>
    /// <exception cref="ArgumentException">The part is not isotropic, or the columns do not pair up.</exception>
    public Part WithResidualStress(IEnumerable<double> distances, IEnumerable<double> stresses) =>
        WithResidualStress(new StressProfile(distances, stresses));

    /// <summary>The same with a profile, as from a file.</summary>
    /// <exception cref="ArgumentException">The part is not isotropic.</exception>
    public Part WithResidualStress(StressProfile profile) =>
        Plan.Material.IsIsotropic
            ? new(Plan with { Residual = Guard.NotNull(profile), Doubts = DoubtList.Of(Plan.Doubts, profile) })
            : throw new ArgumentException("A residual stress adds to K, which only an isotropic part gives.", nameof(profile));

    /// <summary>Solves the part without any crack, for its greatest stress and where that is.</summary>
    /// <exception cref="ArgumentException">As for <see cref="ToSpecimen"/>.</exception>
    /// <exception cref="InvalidOperationException">The part has no load.</exception>
    public PartStress SolveUncracked() => new(WithoutResidual("the greatest stress cannot be found"));

    /// <summary>The part as a specimen, with a crack that keeps its direction.</summary>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">
    /// The mouth, a load or a support is off the boundary or has no width, the loads do not balance or close the crack, or the
    /// mesh would have over 40,000 triangles.
    /// </exception>
    /// <exception cref="InvalidOperationException">The part has no crack or no load.</exception>
    public PartSpecimen ToSpecimen(double tolerance = DefaultTolerance, IProgress<double>? progress = null) =>
        ToSpecimenAlong([], tolerance, progress);

    /// <summary>The part as a specimen, with a crack that runs from its tip through given points, and then straight on.</summary>
    /// <param name="points">Inside the part; the last may be on its boundary.</param>
    /// <param name="tolerance">The wanted relative error of C and G; 0.00002 to 0.1.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="ArgumentException">As for <see cref="ToSpecimen"/>, or the path leaves the part.</exception>
    public PartSpecimen ToSpecimenAlong(
        IEnumerable<PlanePoint> points,
        double tolerance = DefaultTolerance,
        IProgress<double>? progress = null
    )
    {
        if (Plan.Residual is { } profile && profile.End <= (1 + 1e-3) * InitialCrack)
        {
            throw new ArgumentException(
                Invariant($"The residual stress ends at {profile.End:G5} mm, and the crack is {InitialCrack:G5} ")
                    + "mm long. Give it ahead of the tip too."
            );
        }

        List<PlanePoint> line = [.. Model.Crack.Vertices];
        line.AddRange(
            Guard
                .NotNull(points)
                .Select(point => point.Checked(nameof(points)))
                .Where(point => point.DistanceTo(line[^1]) > Model.Region.Tolerance / 10)
        );
        if (line.Count > 2 && Model.Region.Clearance(line[^1]) <= Model.Region.Tolerance)
        {
            line[^1] = PlanePoint.Lerp(line[^2], line[^1], 0.5);
        }

        var (whole, loop) = Model.ToBoundary(Model.Checked(line));
        return new(this, loop, new CrackSweep(Model, whole, isFound: false, tolerance, progress).Run(), source: this);
    }

    /// <summary>Grows the crack in the direction of the greatest hoop stress, until it meets a boundary.</summary>
    /// <param name="notchTolerance">
    /// How far, in mm, the crack as made may lie to either side of where it is drawn. If positive, the path is found for such
    /// notches too, with a warning if they end in different places.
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
    internal Part WithOnlyCrack(PlanePoint mouth, PlanePoint tip) => new(Unfolding.Whole(Plan) with { Crack = [mouth, tip] });

    internal Part WithDoubts(IEnumerable<Doubt> more) => new(Plan with { Doubts = Plan.Doubts.And(more) });

    /// <summary>The part itself, once it is sure to have no residual stress.</summary>
    private Part WithoutResidual(string consequence) =>
        Plan.Residual is null
            ? this
            : throw new InvalidOperationException(
                $"A residual stress is known only along the crack's line, so {consequence} with it. Add it "
                    + "afterwards, and use ToSpecimen or ToSpecimenAlong."
            );

    private Part Loaded(PlanePoint start, PlanePoint stop, PlanePoint force, bool isGrip) =>
        new(
            Plan with
            {
                EdgeLoads =
                [
                    .. Plan.EdgeLoads,
                    new(start.Checked(nameof(start)), stop.Checked(nameof(stop)), Force(force), isGrip),
                ],
            }
        );

    private static PlanePoint Force(PlanePoint force) =>
        force.Checked(nameof(force)) != default
            ? force
            : throw new ArgumentException("force is (0, 0); it needs a direction.", nameof(force));
}
