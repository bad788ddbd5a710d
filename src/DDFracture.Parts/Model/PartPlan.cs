namespace DDFracture.Parts;

/// <summary>How a piece of boundary is held.</summary>
internal enum Hold
{
    /// <summary>At every point, by a user who may have meant a hinge.</summary>
    Support,

    /// <summary>At every point.</summary>
    Clamp,

    /// <summary>On average, so that it can tilt.</summary>
    Hinge,

    /// <summary>The same, and only across the piece.</summary>
    Roller,

    /// <summary>At every point across the piece, as the other half of a symmetric part would.</summary>
    Mirror,
}

/// <summary>A held piece of boundary as it was described, with the axes along which it is held.</summary>
internal sealed record PlannedHold(Hold Kind, PlanePoint Start, PlanePoint Stop, bool X = true, bool Y = true)
{
    /// <summary>A point on the piece, which says the way round.</summary>
    public PlanePoint? Through { get; init; }
}

/// <summary>A force on a piece of boundary as it was described, with any point that says the way round.</summary>
internal sealed record PlannedLoad(PlanePoint Start, PlanePoint Stop, PlanePoint Force, PlanePoint? Through)
{
    /// <summary>Whether the piece moves as one.</summary>
    public bool IsGrip { get; init; }

    /// <summary>Whether a grip is meant to balance the moment of the loads.</summary>
    public bool TakesMoment { get; init; }
}

/// <summary>A part as it was described, in any order.</summary>
internal sealed record PartPlan(Region Region, Elasticity Material, double Thickness)
{
    public IReadOnlyList<PlannedLoad> EdgeLoads { get; init; } = [];

    public IReadOnlyList<(PlanePoint Centre, PlanePoint Force)> PinLoads { get; init; } = [];

    public IReadOnlyList<(PlanePoint Centre, double Pressure)> Pressures { get; init; } = [];

    public IReadOnlyList<PlannedHold> Holds { get; init; } = [];

    /// <summary>A point in each hole that is held all round.</summary>
    public IReadOnlyList<PlanePoint> Bolts { get; init; } = [];

    /// <summary>The mouth and the tip, once they are given.</summary>
    public IReadOnlyList<PlanePoint> Crack { get; init; } = [];

    public (PlanePoint From, PlanePoint To)? Gauge { get; init; }

    /// <summary>Across the crack's line, from the mouth on.</summary>
    public StressProfile? Residual { get; init; }

    public DoubtList Doubts { get; init; } = DoubtList.None;

    /// <summary>That of the drawing that it comes from, if it does.</summary>
    public DrawnRegion? Reading { get; init; }

    /// <summary>The reading of that drawing that suits a plan.</summary>
    public Func<PartPlan, DrawnRegion>? Reread { get; init; }

    /// <summary>The holes that are not in the drawing.</summary>
    public IReadOnlyList<Outline> AddedHoles { get; init; } = [];

    public IEnumerable<PlanePoint> PointsOnBoundary =>
        [
            .. EdgeLoads.SelectMany(load => new[] { load.Start, load.Stop }),
            .. Holds.SelectMany(hold => new[] { hold.Start, hold.Stop }),
            .. Crack.Take(1),
        ];

    public IEnumerable<PlanePoint> PointsInHoles =>
        [.. PinLoads.Select(pin => pin.Centre), .. Pressures.Select(each => each.Centre), .. Bolts];

    /// <summary>The plan in the reading of its drawing that suits all that has been put on it.</summary>
    public PartPlan Settled() =>
        Reread?.Invoke(this) is { } reading
            ? this with
            {
                Reading = reading,
                Region =
                    reading.Region == Reading!.Region
                        ? Region
                        : AddedHoles.Aggregate(reading.Region, (region, hole) => region.Without(hole)),
            }
            : this;
}
