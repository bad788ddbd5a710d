namespace DDFracture.Parts;

/// <summary>
/// A plane, linear elastic part with one crack. Lengths are in mm, and forces are shares of the load P. The <c>With…</c>
/// methods give a new part, in any order; where things lie is checked when it is solved. Immutable, and compared by reference.
/// </summary>
public sealed partial class Part : IDoubted
{
    private readonly Lazy<PartModel> model;

    private Part(PartPlan plan)
    {
        Plan = plan.Settled();
        model = new(() =>
            new PartModel(Plan) is { HasCrack: true } cracked
                ? WorstHold.Of(cracked.Loaded())
                : throw new InvalidOperationException("The part has no crack. Add one with WithCrack.")
        );
    }

    /// <summary>The length of the crack as it was given, in mm: the initial crack of a <see cref="Setup"/>.</summary>
    /// <exception cref="ArgumentException">The part is not sound; see <see cref="ToSpecimen"/>.</exception>
    public double InitialCrack => Model.Crack.Length;

    /// <summary>Reasons to distrust the part, such as those of its drawing.</summary>
    public IReadOnlyList<Doubt> Doubts =>
        DoubtList.Of(Plan.Doubts, Plan.Reading?.Doubts).And(Plausibility.OfModulus(Plan.Material.Modulus, "It has"));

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
    public Part WithHole(Outline hole) =>
        new(Plan with { Region = Plan.Region.Without(Guard.NotNull(hole)), AddedHoles = [.. Plan.AddedHoles, hole] });

    /// <summary>The part with a force spread evenly over the boundary, between two points on it.</summary>
    /// <param name="start">One end of the piece.</param>
    /// <param name="stop">The other.</param>
    /// <param name="force">In shares of the load.</param>
    /// <param name="through">A point on the piece. Without it the shorter way is taken, which may pass no sharp corner.</param>
    /// <exception cref="ArgumentException">The force is zero.</exception>
    public Part WithEdgeLoad(PlanePoint start, PlanePoint stop, PlanePoint force, PlanePoint? through = null) =>
        With(Planned(start, stop, force, through));

    /// <summary>The part with a force on a rigid grip: that piece of boundary moves as one, without tilting.</summary>
    /// <param name="start">One end of the piece.</param>
    /// <param name="stop">The other.</param>
    /// <param name="force">In shares of the load.</param>
    /// <param name="takesMoment">Whether the grip is meant to carry a moment that the loads and supports leave over.</param>
    /// <param name="through">A point on the piece. Without it the shorter way is taken.</param>
    /// <exception cref="ArgumentException">The force is zero.</exception>
    public Part WithGrip(
        PlanePoint start,
        PlanePoint stop,
        PlanePoint force,
        bool takesMoment = false,
        PlanePoint? through = null
    ) => With(Planned(start, stop, force, through) with { IsGrip = true, TakesMoment = takesMoment });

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
            ? new(
                Plan with
                {
                    Residual = Guard.NotNull(profile).Over(profile.End),
                    Doubts = DoubtList.Of(Plan.Doubts, profile).And(profile.BoundUpTo(profile.End, profile.End)),
                }
            )
            : throw new ArgumentException("A residual stress adds to K, which only an isotropic part gives.", nameof(profile));

    /// <summary>Solves the part without any crack, for its greatest stress and where that is.</summary>
    /// <exception cref="ArgumentException">As for <see cref="ToSpecimen"/>.</exception>
    /// <exception cref="InvalidOperationException">The part has no load.</exception>
    public PartStress SolveUncracked() => new(WithoutResidual("the greatest stress cannot be found"));

    /// <summary>A part from a drawing, which is read again as loads, supports and a crack are put on it.</summary>
    internal static Part Of(DrawnRegion first, Func<PartPlan, DrawnRegion> reread, Elasticity elasticity, double thickness) =>
        new(new(first.Region, Guard.NotNull(elasticity), Guard.Positive(thickness)) { Reading = first, Reread = reread });

    /// <summary>The part itself, once it is sure to have no residual stress.</summary>
    private Part WithoutResidual(string consequence) =>
        Plan.Residual is null
            ? this
            : throw new InvalidOperationException(
                $"A residual stress is known only along the crack's line, so {consequence} with it. Add it "
                    + "afterwards, and use ToSpecimen or ToSpecimenAlong."
            );

    private Part With(PlannedLoad load) => new(Plan with { EdgeLoads = [.. Plan.EdgeLoads, load] });

    private static PlannedLoad Planned(PlanePoint start, PlanePoint stop, PlanePoint force, PlanePoint? through) =>
        new(start.Checked(nameof(start)), stop.Checked(nameof(stop)), Force(force), through?.Checked(nameof(through)));

    private static PlanePoint Force(PlanePoint force) =>
        force.Checked(nameof(force)) != default
            ? force
            : throw new ArgumentException("force is (0, 0); it needs a direction.", nameof(force));
}
