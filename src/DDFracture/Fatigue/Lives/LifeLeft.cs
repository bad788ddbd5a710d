namespace DDFracture;

/// <summary>What is left of the life of a crack that has been watched. Equality is by value.</summary>
/// <param name="Cycles">The expected cycles still to come.</param>
/// <param name="Interval">Where they should fall.</param>
public sealed record LifeLeft(double Cycles, PredictionInterval Interval) : IResult
{
    /// <summary>Reasons to distrust the forecast, with those of the life that it is a part of.</summary>
    public IReadOnlyList<Doubt> Doubts { get; internal init; } = DoubtList.None;

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var (key, unit) = IsInSeconds ? ("time_s", "s") : ("cycles", "cycles");
            var left = new Fact(key, "Life left", Cycles, unit) { IsLowerBound = IsLowerBound };
            return new(this, "Life left", [$"Life left: {left:G6} {unit}", $"for this crack: {left.Within(Interval)}"]);
        }
    }

    internal bool IsLowerBound { get; init; }

    internal bool IsInSeconds { get; init; }

    /// <summary>The cycles and their interval, with any warnings.</summary>
    public override string ToString() => Summary.ToString();
}
