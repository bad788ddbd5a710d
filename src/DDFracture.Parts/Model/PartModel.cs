namespace DDFracture.Parts;

/// <summary>A part with its loads, supports and crack placed on its boundary, and checked.</summary>
internal sealed class PartModel
{
    // The shortest crack, over the distance within which a point is on the boundary.
    private const double ShortestShare = 0.2;

    // Putting a mouth on the boundary may move it by this share of the crack.
    private const double MostMouthShift = 0.02;

    private readonly PartPlan plan;
    private readonly BoundaryPieces pieces;

    private readonly Contour? crack;

    /// <summary>It may still lack its crack and its loads, and those need not balance yet; see <see cref="Loaded"/>.</summary>
    public PartModel(PartPlan plan, Lip heldLip = Lip.Both)
    {
        plan = Unfolding.Whole(plan);
        this.plan = plan;
        (Region, Material, Thickness) = (plan.Region, plan.Material, plan.Thickness);
        pieces = new(Region);
        crack = plan.Crack is [var mouth, var tip] ? Checked([Mouth(mouth, tip), tip]) : null;
        Gauge = plan.Gauge ?? (crack is null ? null : ClipGauge.AcrossNotch(Region, Marks[0]));
        Mirror = Mirror.Of(plan);
        Loads = [.. plan.EdgeLoads.Select(EdgeLoad), .. plan.PinLoads.Select(PinLoad)];
        Pressures = [.. plan.Pressures.Select(each => new PatchPressure(HoleAround(each.Centre, "pressure"), each.Pressure))];
        Supports =
        [
            .. plan.Holds.Where(hold => hold.Kind != Hold.Mirror).Select(Support),
            .. plan.Bolts.Select(Bolt),
            .. OnMirror(),
        ];
        foreach (var point in Gauge is var (from, to) ? [from, to] : Array.Empty<PlanePoint>())
        {
            if (!Region.Contains(point) && Region.Clearance(point) > Region.Tolerance)
            {
                throw new ArgumentException($"The gauge's point {point} is not on the part.");
            }
        }

        HeldLip = heldLip;
        if (heldLip != Lip.Both)
        {
            var hold = new MouthHold(this);
            (Loads, Supports) = (hold.Loads(heldLip), hold.Supports(heldLip));
        }
    }

    /// <summary>The same isotropic part as a thin sheet.</summary>
    public PartModel InPlaneStress()
    {
        var poisson = Math.Max(0, Material.Modulus / (2 * Material.ShearModulus) - 1);
        return new(plan with { Material = Elasticity.Isotropic(Material.Modulus, poisson) });
    }

    public Region Region { get; }

    public Elasticity Material { get; }

    public double Thickness { get; }

    /// <summary>The crack as it was given, from its mouth to its first tip.</summary>
    public Contour Crack => crack ?? throw new InvalidOperationException("The part has no crack. Add one with WithCrack.");

    public bool HasCrack => crack is not null;

    public StressProfile? Residual => plan.Residual;

    public IReadOnlyList<PatchLoad> Loads { get; }

    public IReadOnlyList<PatchPressure> Pressures { get; }

    /// <summary>The pressure of a unit load, if the part has no other load.</summary>
    public double? OnlyPressure => this is { Loads: [], Pressures: [var only] } ? only.Pressure : null;

    /// <summary>The pressure in the crack: that of the hole that it starts from.</summary>
    public double CrackPressure => Pressures.Where(each => HasCrack && each.Patch.Reaches(Marks[0])).Sum(each => each.Pressure);

    public IReadOnlyList<PatchSupport> Supports { get; }

    /// <summary>Null unless the part is one half of a symmetric one.</summary>
    public Mirror? Mirror { get; }

    /// <summary>How many such parts make the whole one.</summary>
    public int Halves => Mirror is null ? 1 : 2;

    /// <summary>Where its loads and supports may not lie as they were meant to.</summary>
    public DoubtList Doubts { get; private set; } = DoubtList.None;

    /// <summary>The lip that is held by any clamp or grip that spans the crack's mouth.</summary>
    public Lip HeldLip { get; }

    /// <summary>The other ways in which the same description could hold the part.</summary>
    public IReadOnlyList<PartModel> Rivals { get; private set; } = [];

    public (PlanePoint From, PlanePoint To)? Gauge { get; }

    /// <summary>The mouth, and then the ends of the loads and supports.</summary>
    public List<BoundaryPlace> Marks => pieces.Marks;

    /// <summary>The stress is singular where a clamp or a grip ends, and only steep where a load or a hinge does.</summary>
    public IEnumerable<(Patch Patch, bool IsSingular)> PatchesWithEnds =>
        [
            .. Loads.Select(load => (load.Patch, load.IsGrip)),
            .. Supports
                .Where(support => support.Grasp is Grasp.Clamped or Grasp.Mean)
                .Select(support => (support.Patch, !support.CanTilt)),
        ];

    /// <summary>The model, once it is sure that it can be solved.</summary>
    public PartModel Loaded()
    {
        if (plan.Reading?.Refusal is { } refusal)
        {
            throw refusal;
        }

        if (Loads.Count + Pressures.Count == 0)
        {
            throw new InvalidOperationException("The part has no load. Add one with WithEdgeLoad or WithPinLoad.");
        }

        var pivot = plan.Bolts.Count == 1 ? " One bolt is a pivot, and takes no moment." : "";
        ModelChecks.RequireClear(this, plan, pieces);
        return LoadBalance.Rest(this) is { } rest
            ? throw new ArgumentException(
                $"The loads do not balance: {rest} are left.{pivot} Add the reactions as loads, or a support."
            )
            : this;
    }

    public bool IsOnMirror(PlanePoint point) => Mirror is { } mirror && Math.Abs(mirror.DistanceTo(point)) <= Region.Tolerance;

    /// <summary>The part held in each other way that its description leaves open, and that carries its loads.</summary>
    public List<(string Name, PartModel Model)> WithLooserSupports() =>
        [
            .. LooserSupports
                .Of(plan, this)
                .Select(way => (way.Name, Model: new PartModel(way.Plan)))
                .Where(way => LoadBalance.Rest(way.Model) is null),
        ];

    /// <summary>The part with either lip of its crack let go, if both are held; else the part itself.</summary>
    public PartModel[] WithOneLip() => new MouthHold(this).HoldsBothLips ? [new(plan, Lip.Before), new(plan, Lip.After)] : [this];

    /// <summary>The part as the one that was taken of several, with what is to be said of that.</summary>
    public PartModel Chosen(IReadOnlyList<PartModel> rivals, DoubtList doubts)
    {
        var chosen = (PartModel)MemberwiseClone();
        (chosen.Rivals, chosen.Doubts) = (rivals, doubts);
        return chosen;
    }

    /// <summary>The part with every load the other way. A pin then presses on the other half of its hole.</summary>
    public PartModel Reversed() =>
        new(
            plan with
            {
                EdgeLoads = [.. plan.EdgeLoads.Select(load => load with { Force = -1 * load.Force })],
                PinLoads = [.. plan.PinLoads.Select(pin => (pin.Centre, -1 * pin.Force))],
                Pressures = [.. plan.Pressures.Select(each => (each.Centre, -each.Pressure))],
            },
            HeldLip
        );

    /// <summary>A polyline as a crack, which has to stay inside the part and clear of itself.</summary>
    public Contour Checked(IEnumerable<PlanePoint> points)
    {
        var crack = new Contour(Contour.Through([.. points]).Sides.Where(side => side.Length > 0));
        var shortest = ShortestShare * Region.Tolerance;
        if (crack.Length <= shortest)
        {
            throw new ArgumentException(
                Invariant($"The crack at {points.First()} has no length, or less than the {shortest:G3} mm that a part ")
                    + "of this size resolves. Its tip must lie inside the part; for a short crack, draw less of the part."
            );
        }

        foreach (var (index, side) in crack.Sides.Index())
        {
            var reach = Region.Hit(side.Start, side.Tangent(0), beyond: index == 0 ? Region.Tolerance / 10 : 0).Distance;
            if (reach <= side.Length + Region.Tolerance / 10 || !Region.Contains(side.End))
            {
                throw new ArgumentException(
                    $"The crack from {side.Start} to {side.End} leaves the part at "
                        + $"{(reach <= side.Length + Region.Tolerance ? side.At(reach / side.Length) : side.Start)}. "
                        + "Its tip must lie inside."
                );
            }
        }

        return Region.SelfCrossing(crack) is { } crossing
            ? throw new ArgumentException($"The crack crosses itself at {crossing}.")
            : crack;
    }

    /// <summary>A crack carried straight on to the boundary, and the loop that it meets there.</summary>
    public (Contour Line, int Loop) ToBoundary(Contour crack)
    {
        var (tip, ahead) = (crack.Sides[^1].End, crack.Tangent(crack.Length));
        var (loop, distance) = Region.Hit(tip, ahead);
        var line = new Contour([.. crack.Sides[..^1], crack.Sides[^1] with { End = tip + distance * ahead }]);
        return Region.SelfCrossing(line) is { } crossing
            ? throw new ArgumentException($"Carried on, the crack crosses itself at {crossing}.")
            : (line, loop);
    }

    /// <summary>Beside a crack that is shorter than the tolerance on the boundary, that tolerance is too coarse.</summary>
    private PlanePoint Mouth(PlanePoint mouth, PlanePoint tip)
    {
        var placed = Region.At(pieces.Place(mouth, "The crack's mouth"));
        var length = mouth.DistanceTo(tip);
        return length > 0 && length <= Region.Tolerance && placed.DistanceTo(mouth) > MostMouthShift * length
            ? throw new ArgumentException(
                $"The crack's mouth at {mouth} is off the boundary by too much for so short a crack. "
                    + $"The nearest point on it is {placed}."
            )
            : placed;
    }

    private PatchLoad EdgeLoad(PlannedLoad load) =>
        new(pieces.Between(load.Start, load.Stop, load.IsGrip ? "grip" : "load", load.Through), load.Force, null, load.IsGrip);

    private PatchLoad PinLoad((PlanePoint Centre, PlanePoint Force) pin)
    {
        if (Mirror?.HalfHoleAround(pin.Centre, Region) is { } halfHole)
        {
            return new(pieces.PressedBy(halfHole, pin.Centre, pin.Force), pin.Force, pin.Centre, IsGrip: false);
        }

        var (patch, centre) = pieces.PressedBy(pin.Centre, pin.Force);
        return new(patch, pin.Force, centre, IsGrip: false);
    }

    private PatchSupport Support(PlannedHold hold)
    {
        var patch = pieces.Between(hold.Start, hold.Stop, "support", hold.Through);
        PlanePoint[] directions =
            hold.Kind == Hold.Roller
                ? [(Region.At(patch.At(1)) - Region.At(patch.At(0))).Unit.Left]
                : [.. PatchSupport.Axes.Where(axis => axis.X == 1 ? hold.X : hold.Y)];
        return new(patch, directions, hold.Kind is Hold.Hinge or Hold.Roller ? Grasp.Mean : Grasp.Clamped);
    }

    private PatchSupport Bolt(PlanePoint centre) => Bolts.In(HoleAround(centre, "bolt"), Region, centre);

    private IEnumerable<PatchSupport> OnMirror() =>
        Mirror is { } mirror
            ? pieces
                .Sides(side => mirror.Holds(side, Region.Tolerance))
                .Select(patch => new PatchSupport(patch, [mirror.Normal], Grasp.Smooth))
            : [];

    /// <summary>The edge of a hole, or of half a hole on the mirror.</summary>
    private Patch HoleAround(PlanePoint point, string what) =>
        Mirror?.HalfHoleAround(point, Region) ?? pieces.Around(point, what);
}
