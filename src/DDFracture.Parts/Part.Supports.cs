namespace DDFracture.Parts;

// How a part is held. A piece of boundary runs between its two points, through any third one, or else the shorter way.
public sealed partial class Part
{
    /// <summary>
    /// The part with a piece of its boundary held in x, in y or in both. It is taken as a clamp, a hinge or a roller, whichever
    /// carries the loads with the greatest K. A part whose loads balance needs no support.
    /// </summary>
    /// <exception cref="ArgumentException">It holds neither direction.</exception>
    public Part WithSupport(PlanePoint start, PlanePoint stop, bool x = true, bool y = true, PlanePoint? through = null) =>
        Held(Hold.Support, start, stop, x, y, through);

    /// <summary>The part with every point of a piece held, so that it cannot tilt.</summary>
    /// <exception cref="ArgumentException">It holds neither direction.</exception>
    public Part WithClamp(PlanePoint start, PlanePoint stop, bool x = true, bool y = true, PlanePoint? through = null) =>
        Held(Hold.Clamp, start, stop, x, y, through);

    /// <summary>The part with the mean displacement of a piece of its boundary held. The piece can tilt.</summary>
    public Part WithHinge(PlanePoint start, PlanePoint stop, PlanePoint? through = null) =>
        Held(Hold.Hinge, start, stop, through: through);

    /// <summary>The same, but only across the line between the piece's ends. The piece can tilt and slide.</summary>
    public Part WithRoller(PlanePoint start, PlanePoint stop, PlanePoint? through = null) =>
        Held(Hold.Roller, start, stop, through: through);

    /// <summary>
    /// The part with a fixed bolt in the round hole around a point. It only presses, as a pin with its reaction would, so one
    /// bolt is a pivot. Several share the load as rigid bolts do, or evenly if that gives the greater K.
    /// </summary>
    public Part WithBolt(PlanePoint centre) => new(Plan with { Bolts = [.. Plan.Bolts, centre.Checked(nameof(centre))] });

    /// <summary>
    /// The part as one half of a symmetric one: every edge on the line through two of its points is a mirror. Forces are those on
    /// the drawn half, and the specimen has the whole part's compliance, with a crack in each half. A crack on the line itself is
    /// one crack, and then the part may have a second mirror across that line.
    /// </summary>
    public Part WithSymmetry(PlanePoint start, PlanePoint stop) => Held(Hold.Mirror, start, stop);

    private Part Held(Hold kind, PlanePoint start, PlanePoint stop, bool x = true, bool y = true, PlanePoint? through = null) =>
        x || y
            ? new(
                Plan with
                {
                    Holds =
                    [
                        .. Plan.Holds,
                        new(kind, start.Checked(nameof(start)), stop.Checked(nameof(stop)), x, y)
                        {
                            Through = through?.Checked(nameof(through)),
                        },
                    ],
                }
            )
            : throw new ArgumentException($"The support from {start} to {stop} holds neither x nor y.", nameof(y));
}
