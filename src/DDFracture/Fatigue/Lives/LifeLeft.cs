namespace DDFracture;

/// <summary>What is left of the life of a crack that has been watched. Equality is by value.</summary>
/// <param name="Cycles">The expected cycles still to come.</param>
/// <param name="Interval">Where they should fall.</param>
public sealed record LifeLeft(double Cycles, PredictionInterval Interval) : IDoubted
{
    /// <summary>Reasons to distrust the forecast, with those of the life that it is a part of.</summary>
    public IReadOnlyList<Doubt> Doubts { get; internal init; } = DoubtList.None;

    /// <summary>The cycles and their interval, with any warnings.</summary>
    public override string ToString() => Doubts.Below(Invariant($"LifeLeft {{ Cycles = {Cycles}, Interval = {Interval} }}"));
}
