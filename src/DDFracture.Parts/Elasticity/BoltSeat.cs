namespace DDFracture.Parts;

/// <summary>
/// Where a bolt bears on its hole. It presses as a pin does, with a cosine distribution on the half that faces its reaction, and
/// the displacement that this pressure works on is zero. The half is not known beforehand, so a seat is turned until its reaction
/// points at its middle.
/// </summary>
internal sealed class BoltSeat
{
    // A reaction that is off by this angle changes the pressure by about its square.
    private const double SettledAngle = 2e-3;

    private readonly ElementSpace space;
    private readonly PatchSupport bolt;

    // The middle of the half that is pressed; null at first, when the bolt takes hold all round.
    private readonly PlanePoint? middle;
    private readonly double lastTurn;
    private readonly double damping;

    public BoltSeat(ElementSpace space, PatchSupport bolt)
        : this(space, bolt, middle: null, lastTurn: 0, damping: 1) { }

    private BoltSeat(ElementSpace space, PatchSupport bolt, PlanePoint? middle, double lastTurn, double damping)
    {
        this.space = space;
        this.bolt = bolt;
        this.middle = middle;
        this.lastTurn = lastTurn;
        this.damping = damping;
        Sums = Array.ConvertAll(bolt.Directions, Pressure);
    }

    /// <summary>For each direction that the bolt holds, the nodal forces of a reaction of about 1 in it.</summary>
    public PlanePoint[][] Sums { get; }

    /// <summary>The force of the bolt on the part, from the multipliers of its sums.</summary>
    public PlanePoint Reaction(IEnumerable<double> amounts) =>
        bolt.Directions.Zip(amounts, (direction, amount) => amount * direction).Aggregate((sum, part) => sum + part);

    public bool Pulls(PlanePoint reaction) => middle is not { } pressed || pressed.Dot(reaction) < 0;

    /// <summary>The seat that a reaction asks for; this one, if it fits.</summary>
    public BoltSeat Facing(PlanePoint reaction)
    {
        // On a mirror there are only two seats, and no turn between them.
        if (middle is not { } pressed || (bolt.Directions.Length == 1 && Pulls(reaction)))
        {
            return new(space, bolt, reaction.Unit, lastTurn: 0, damping: 1);
        }

        var turn = pressed.TurnTo(reaction);
        if (Math.Abs(turn) < SettledAngle)
        {
            return this;
        }

        // A lightly loaded bolt in a stretched hole would swing to and fro.
        var share = turn * lastTurn < 0 && Math.Abs(turn) > Math.Abs(lastTurn) / 2 ? damping / 2 : damping;
        return new(space, bolt, pressed.Turned(share * turn), turn, share);
    }

    private PlanePoint[] Pressure(PlanePoint direction)
    {
        var (forces, shape) = (new PlanePoint[space.Places.Length], space.Shape);
        foreach (var edge in space.Mesh.Edges.Where(bolt.Patch.Holds))
        {
            var (from, to) = PressedShares(edge);
            foreach (var (place, weight) in from < to ? shape.Line : [])
            {
                var sample = shape.At(shape.OnSide(edge.Side, double.Lerp(from, to, place)));
                var outward = (space.Interpolate(space.Places, edge.Triangle, sample) - bolt.Centre).Unit;
                var length = weight * (to - from) * (edge.To - edge.From);
                var push = 4 * length / bolt.Patch.Width * outward.Dot(direction) * outward;
                foreach (var local in shape.NodesOf(edge.Side))
                {
                    forces[space.NodesOf(edge.Triangle)[local]] += sample.Values[local] * push;
                }
            }
        }

        return forces;
    }

    /// <summary>The part of an edge that lies on the pressed half.</summary>
    private (double From, double To) PressedShares(BoundaryEdge edge)
    {
        var hole = space.Mesh.Contours[edge.Contour];
        bool IsPressed(double share) =>
            middle is not { } pressed || (hole.At(double.Lerp(edge.From, edge.To, share)) - bolt.Centre).Dot(pressed) > 0;

        return (IsPressed(0), IsPressed(1)) switch
        {
            (true, true) => (0, 1),
            (true, false) => (0, Bisect.Threshold(IsPressed, failsAt: 1, holdsAt: 0)),
            (false, true) => (Bisect.Threshold(IsPressed, failsAt: 0, holdsAt: 1), 1),
            _ => (0, 0),
        };
    }
}
