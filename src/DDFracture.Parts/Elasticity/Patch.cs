namespace DDFracture.Parts;

/// <summary>
/// A piece of one boundary loop. It runs from a place to another in the loop's direction, past its start if need be. With both
/// ends at one place it is the whole loop.
/// </summary>
internal sealed record Patch(int Loop, double From, double To, double LoopLength)
{
    public double Width => To > From ? To - From : To - From + LoopLength;

    public IEnumerable<BoundaryPlace> Ends => [new(Loop, From), new(Loop, To)];

    /// <summary>The other way round between its ends.</summary>
    public Patch Rest => this with { From = To, To = From };

    public BoundaryPlace At(double share) => new(Loop, (From + share * Width) % LoopLength);

    public bool Holds(BoundaryEdge edge) => edge.Contour == Loop && Into((edge.From + edge.To) / 2) < Width;

    /// <summary>Whether a place is on it, or at one of its ends.</summary>
    public bool Reaches(BoundaryPlace place) => place.Loop == Loop && Into(place.Place) <= Width;

    /// <summary>Whether a place of its loop is on it, and further than a margin from its ends.</summary>
    public bool Passes(double place, double margin) => Into(place) > margin && Into(place) < Width - margin;

    private double Into(double place) => (place - From + LoopLength) % LoopLength;
}

/// <summary>
/// A force on a patch: spread evenly, pressed by a pin as the cosine of the angle from its direction, or through a rigid grip.
/// </summary>
internal sealed record PatchLoad(Patch Patch, PlanePoint Force, PlanePoint? Pin, bool IsGrip)
{
    /// <summary>The traction at a point, up to a factor.</summary>
    public PlanePoint Traction(PlanePoint point) =>
        Pin is { } centre && (point - centre).Unit is var outward ? Math.Max(0, outward.Dot(Force)) * outward : Force;
}

internal sealed record PatchPressure(Patch Patch, double Pressure);

/// <summary>How a support takes hold of its patch.</summary>
internal enum Grasp
{
    /// <summary>At every point, with a singular stress at the two ends.</summary>
    Clamped,

    /// <summary>At every point, with no such ends: a mirror.</summary>
    Smooth,

    /// <summary>On average, by a reaction that is spread evenly.</summary>
    Mean,

    /// <summary>By a pressure on one half of a hole, as a bolt does.</summary>
    Bearing,
}

/// <summary>A patch that does not move in one direction, or in two.</summary>
internal sealed record PatchSupport(Patch Patch, PlanePoint[] Directions, Grasp Grasp)
{
    public static IReadOnlyList<PlanePoint> Axes { get; } = [(1, 0), (0, 1)];

    /// <summary>The middle of a bolt.</summary>
    public PlanePoint Centre { get; init; }

    public bool IsBolt => Grasp == Grasp.Bearing;

    public bool CanTilt => Grasp is Grasp.Mean or Grasp.Bearing;
}
