namespace DDFracture.Parts;

/// <summary>A part as it was described, in any order.</summary>
internal sealed record PartPlan(Region Region, Elasticity Material, double Thickness)
{
    public IReadOnlyList<(PlanePoint Start, PlanePoint Stop, PlanePoint Force)> EdgeLoads { get; init; } = [];

    public IReadOnlyList<(PlanePoint Centre, PlanePoint Force)> PinLoads { get; init; } = [];

    public IReadOnlyList<(PlanePoint Start, PlanePoint Stop, bool X, bool Y)> Supports { get; init; } = [];

    /// <summary>The mouth and the tip, once they are given.</summary>
    public IReadOnlyList<PlanePoint> Crack { get; init; } = [];

    public (PlanePoint From, PlanePoint To)? Gauge { get; init; }

    public DoubtList Doubts { get; init; } = DoubtList.None;
}
