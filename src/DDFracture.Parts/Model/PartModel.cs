namespace DDFracture.Parts;

/// <summary>A part with its loads, supports and crack placed on its boundary, and checked.</summary>
internal sealed class PartModel
{
    // Loads balance if what is left is under this share of their sum, as from coordinates typed to four digits.
    private const double MaxImbalance = 1e-3;

    public PartModel(PartPlan plan)
    {
        (Region, Material, Thickness, Gauge) = (plan.Region, plan.Material, plan.Thickness, plan.Gauge);
        var notch =
            plan.Crack.Count > 0
                ? plan.Crack
                : throw new InvalidOperationException("The part has no crack. Add one with WithCrack.");
        Place(notch[0], "The crack's mouth");
        Crack = Checked([Region.At(Marks[0]), .. notch.Skip(1)]);
        Loads =
        [
            .. plan.EdgeLoads.Select(load => new PatchLoad(PatchOf(load.Start, load.Stop, "load"), load.Force, null)),
            .. plan.PinLoads.Select(PinLoad),
        ];
        Supports =
        [
            .. plan.Supports.Select(support => new PatchSupport(
                PatchOf(support.Start, support.Stop, "support"),
                support.X,
                support.Y
            )),
        ];
        RequireBalance();
        foreach (var point in Gauge is var (from, to) ? [from, to] : Array.Empty<PlanePoint>())
        {
            if (!Region.Contains(point) && Region.Clearance(point) > Region.Tolerance)
            {
                throw new ArgumentException($"The gauge's point {point} is not on the part.");
            }
        }
    }

    public Region Region { get; }

    public Elasticity Material { get; }

    public double Thickness { get; }

    /// <summary>The crack as it was given, from its mouth to its first tip.</summary>
    public Contour Crack { get; }

    public IReadOnlyList<PatchLoad> Loads { get; }

    public IReadOnlyList<PatchSupport> Supports { get; }

    public (PlanePoint From, PlanePoint To)? Gauge { get; }

    /// <summary>The mouth, and then the ends of the loads and supports.</summary>
    public List<BoundaryPlace> Marks { get; } = [];

    /// <summary>A polyline as a crack, which has to stay inside the part and clear of itself.</summary>
    public Contour Checked(IEnumerable<PlanePoint> points)
    {
        var crack = new Contour(Contour.Through([.. points]).Sides.Where(side => side.Length > 0));
        if (crack.Length <= Region.Tolerance)
        {
            throw new ArgumentException(
                Invariant($"The crack at {points.First()} has no length, or less than the {Region.Tolerance:G3} mm that a part ")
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

    /// <summary>Places that nearly coincide become one, or the mesh would need a sliver between them.</summary>
    private BoundaryPlace Place(PlanePoint point, string what)
    {
        var place = Region.Locate(point, what);
        place = Marks.FirstOrDefault(
            mark => mark.Loop == place.Loop && Math.Abs(mark.Place - place.Place) <= Region.Tolerance / 10,
            place
        );
        Marks.Add(place);
        return place;
    }

    /// <summary>The shorter way between two points of one loop.</summary>
    private Patch PatchOf(PlanePoint start, PlanePoint stop, string what)
    {
        var (from, to) = (Place(start, $"The end of a {what}"), Place(stop, $"The end of a {what}"));
        if (from.Loop != to.Loop || from == to)
        {
            throw new ArgumentException(
                from == to
                    ? $"The {what} from {start} to {stop} has no width, and so no finite compliance. Give it its contact width."
                    : $"The {what} from {start} to {stop} has its ends on different boundaries."
            );
        }

        var patch = new Patch(from.Loop, from.Place, to.Place, Region.Loops[from.Loop].Length);
        return patch.Width <= patch.LoopLength / 2 ? patch : patch with { From = to.Place, To = from.Place };
    }

    private PatchLoad PinLoad((PlanePoint Centre, PlanePoint Force) pin)
    {
        var circles = Region
            .Loops.Skip(1)
            .Where(loop =>
                loop.Sides.All(side => side.IsArc && side.Centre.DistanceTo(loop.Sides[0].Centre) <= Region.Tolerance)
            );
        if (
            circles.Select(loop => loop.Sides[0]).MinBy(arc => arc.Centre.DistanceTo(pin.Centre)) is not { } hole
            || hole.Centre.DistanceTo(pin.Centre) > hole.Radius / 10
        )
        {
            throw new ArgumentException(
                $"The pin at {pin.Centre} is not at the centre of a round hole. Add one there with WithHole."
            );
        }

        // A hole runs clockwise, so the half that is pressed starts on the force's left.
        var across = hole.Radius * pin.Force.Unit.Left;
        var (from, to) = (Place(hole.Centre + across, "A pin's edge"), Place(hole.Centre - across, "A pin's edge"));
        return new(new(from.Loop, from.Place, to.Place, Region.Loops[from.Loop].Length), pin.Force, hole.Centre);
    }

    private void RequireBalance()
    {
        const int Samples = 256;
        if (Loads.Count == 0)
        {
            throw new InvalidOperationException("The part has no load. Add one with WithEdgeLoad or WithPinLoad.");
        }

        PlanePoint[] Along(Patch patch) =>
            [.. Enumerable.Range(0, Samples).Select(i => Region.At(patch.At((i + 0.5) / Samples)))];
        var motions = new RigidMotions(Crack.At(0), Region.Size);
        foreach (
            var (support, point) in Supports.SelectMany(support => Along(support.Patch), (support, point) => (support, point))
        )
        {
            motions.Hold(point, (support.X ? 1 : 0, 0));
            motions.Hold(point, (0, support.Y ? 1 : 0));
        }

        var rest = motions.Unbalanced(
            Loads
                .Select(load =>
                    motions.Work(load.Pin ?? 1.0 / Samples * Along(load.Patch).Aggregate((sum, point) => sum + point), load.Force)
                )
                .Aggregate((sum, work) => sum + work)
        );

        // A moment that is small beside a slender part may be large beside its cracked section.
        var section = Crack.Length + Region.Hit(Crack.Sides[^1].End, Crack.Tangent(Crack.Length)).Distance;
        var lever = Math.Clamp(3 * section, Region.Size / 100, Region.Size);
        if (
            Math.Max(rest.L2Norm(), Math.Abs(rest[2]) * Region.Size / lever)
            > MaxImbalance * Loads.Sum(load => load.Force.Length)
        )
        {
            throw new ArgumentException(
                "The loads do not balance: a force of "
                    + Invariant($"{new PlanePoint(Math.Round(rest[0], 6), Math.Round(rest[1], 6))}·P and a moment of ")
                    + Invariant($"{Math.Round(rest[2], 9) * Region.Size:G4} mm·P about {Crack.At(0)} are left. ")
                    + "Add the reactions as loads, or a support."
            );
        }
    }
}
