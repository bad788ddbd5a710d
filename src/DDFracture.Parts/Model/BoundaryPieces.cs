namespace DDFracture.Parts;

/// <summary>
/// Finds the pieces of a region's boundary that a user's points stand for, and keeps the places that they end at.
/// </summary>
internal sealed class BoundaryPieces(Region region)
{
    // The half of a hole that a pin presses on may be this share off a circle, as one of 16 facets is.
    private const double Roundness = 0.03;
    private const int RaysOfPin = 32;

    private readonly List<(Patch Patch, PlanePoint Start, PlanePoint Stop)> ambiguous = [];

    /// <summary>The places that have to be vertices of a mesh, in the order met.</summary>
    public List<BoundaryPlace> Marks { get; } = [];

    /// <summary>Why a piece could be either of two; null if none could, or if the other is given too.</summary>
    public string? Ambiguity =>
        (
            from piece in ambiguous
            where !ambiguous.Exists(other => other.Patch == piece.Patch.Rest)
            select $"From {piece.Start} to {piece.Stop} both ways round are equally long. Say which is meant, with through: "
                + $"{region.At(piece.Patch.At(0.5))} or through: {region.At(piece.Patch.Rest.At(0.5))}."
        ).FirstOrDefault();

    /// <summary>Places that nearly coincide become one, or the mesh would need a sliver between them.</summary>
    public BoundaryPlace Place(PlanePoint point, string what)
    {
        var place = region.Locate(point, what);
        place = Marks.FirstOrDefault(
            mark => mark.Loop == place.Loop && Math.Abs(mark.Place - place.Place) <= region.Tolerance / 10,
            place
        );
        Marks.Add(place);
        return place;
    }

    /// <summary>
    /// The way between two points of one loop that passes a third, or else the shorter. Of two equal ways it is the anticlockwise
    /// one, so that the two halves of a hole can be given in turn.
    /// </summary>
    public Patch Between(PlanePoint start, PlanePoint stop, string what, PlanePoint? through = null)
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

        var onward = Along(from, to);
        if (through is { } point)
        {
            return Passing(onward, point, what);
        }

        if (Math.Abs(onward.Width - onward.Rest.Width) > 4 * region.Tolerance)
        {
            return onward.Width < onward.Rest.Width ? onward : onward.Rest;
        }

        // The outline runs anticlockwise, and a hole clockwise.
        var patch = from.Loop == 0 ? onward : onward.Rest;
        ambiguous.Add((patch, start, stop));
        return patch;
    }

    /// <summary>The whole edge of the hole around a point.</summary>
    public Patch Around(PlanePoint point, string what) =>
        region.HoleAt(point) is { } loop
            ? new(loop, 0, 0, region.Loops[loop].Length)
            : throw new ArgumentException($"The {what} at {point} is not in a hole. Add one there with WithHole.");

    /// <summary>The sides that meet a condition, each as a piece.</summary>
    public List<Patch> Sides(Func<Side, bool> condition) =>
        [
            .. from loop in region.Loops.Index()
            from side in loop.Item.Sides.Index()
            where condition(side.Item)
            select new Patch(
                loop.Index,
                loop.Item.Corners[side.Index],
                loop.Item.Corners[side.Index + 1] % loop.Item.Length,
                loop.Item.Length
            ),
        ];

    /// <summary>The half of a hole that a pin presses on, and the pin's centre.</summary>
    public (Patch Patch, PlanePoint Centre) PressedBy(PlanePoint point, PlanePoint force)
    {
        var ahead = force.Unit;
        var centre = region.HoleAt(point) is { } loop ? CentreNear(region.Loops[loop], point) : point;
        var reaches = Enumerable
            .Range(0, RaysOfPin + 1)
            .Select(ray => region.Hit(centre, ahead.Turned(Math.PI * (0.5 - (double)ray / RaysOfPin))).Distance)
            .ToList();
        if (region.HoleAt(point) is null || !(reaches.Max() <= (1 + Roundness) * reaches.Min()))
        {
            throw new ArgumentException(
                $"The pin at {point} is not at the centre of a round hole, or of a slot's end that it "
                    + "presses on. Add one there with WithHole."
            );
        }

        // A hole runs clockwise, so the half that is pressed starts on the force's left.
        var (from, to) = (
            Place(centre + reaches[0] * ahead.Left, "A pin's edge"),
            Place(centre - reaches[^1] * ahead.Left, "A pin's edge")
        );
        return (Along(from, to), centre);
    }

    /// <summary>The quarter of a hole that a pin on a mirror presses on.</summary>
    /// <param name="halfHole">The half that is drawn.</param>
    /// <param name="centre">The pin's centre.</param>
    /// <param name="force">The force on that half.</param>
    public Patch PressedBy(Patch halfHole, PlanePoint centre, PlanePoint force)
    {
        var (start, end) = (region.At(halfHole.At(0)), region.At(halfHole.At(1)));
        var along = (end - start).Unit;
        var ahead = force.Dot(along) > 0 ? along : -1 * along;
        var radius = centre.DistanceTo(ahead == along ? end : start);
        var reaches = Enumerable
            .Range(1, RaysOfPin)
            .Select(ray => region.Hit(centre, PlanePoint.Lerp(ahead, along.Left, (double)ray / RaysOfPin).Unit).Distance);
        if (Math.Abs(along.Cross(force.Unit)) > 1e-3 || reaches.Any(reach => !(Math.Abs(reach / radius - 1) <= Roundness)))
        {
            throw new ArgumentException(
                $"The pin at {centre} is on the mirror, so it has to pull along that, from the centre of a round half hole."
            );
        }

        var side = Place(centre + region.Hit(centre, along.Left).Distance * along.Left, "A pin's edge");
        return ahead == along ? halfHole with { From = side.Place } : halfHole with { To = side.Place };
    }

    /// <summary>The centre of an arc of a hole, if a point is within a tenth of its radius of it; else the point.</summary>
    private static PlanePoint CentreNear(Contour hole, PlanePoint point) =>
        hole
            .Sides.Where(side => side.IsArc && side.Centre.DistanceTo(point) <= side.Radius / 10)
            .Select(side => side.Centre)
            .DefaultIfEmpty(point)
            .MinBy(point.DistanceTo);

    /// <summary>A piece, or the other way round between its ends: the one that a point is on.</summary>
    private Patch Passing(Patch piece, PlanePoint through, string what)
    {
        var place = region.Locate(through, $"The point that a {what} runs through");
        return Array.Find([piece, piece.Rest], way => place.Loop == way.Loop && way.Passes(place.Place, margin: 0))
            ?? throw new ArgumentException(
                $"The {what} cannot run through {through}, which is one of its ends or on another boundary."
            );
    }

    private Patch Along(BoundaryPlace from, BoundaryPlace to) =>
        new(from.Loop, from.Place, to.Place, region.Loops[from.Loop].Length);
}
