namespace DDFracture;

/// <summary>Cycles of one size in a block. Equality is by value.</summary>
/// <param name="Max">The greatest force in N, or machine displacement in mm.</param>
/// <param name="Min">The least.</param>
/// <param name="Count">How many there are.</param>
public readonly record struct CycleCount(double Max, double Min, double Count)
{
    /// <summary>R, the least over the greatest.</summary>
    public double Ratio => Min / Max;
}

/// <summary>The cycles that a crack sees: all alike, or a block that repeats. Immutable, and compared by reference.</summary>
public sealed class Cycling : IDoubted
{
    private readonly Func<double, double>? drift;

    private Cycling(
        bool isDisplacement,
        IReadOnlyList<CycleCount> cycles,
        Func<double, double>? drift = null,
        DoubtList? doubts = null
    )
    {
        IsDisplacement = isDisplacement;
        Cycles = cycles;
        this.drift = drift;
        Doubts = doubts ?? DoubtList.None;
    }

    /// <summary>Whether the machine's displacement is cycled, as against the force.</summary>
    public bool IsDisplacement { get; }

    /// <summary>The cycles of one block. Where the maximum varies with the crack, they are shares of it.</summary>
    public IReadOnlyList<CycleCount> Cycles { get; }

    /// <summary>The doubts of the file that the cycles came from.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Doubts.Messages();

    /// <summary>The number of cycles in one block.</summary>
    public double CyclesPerBlock => Cycles.Sum(cycle => cycle.Count);

    /// <summary>Cycles of force.</summary>
    /// <param name="max">The greatest force, in N; positive.</param>
    /// <param name="ratio">R, the least over the greatest; below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Cycling Force(double max, double ratio) => new(isDisplacement: false, One(max, ratio));

    /// <summary>Cycles of force whose maximum, in N, is a pure function of the crack length in mm, as in load shedding.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is not below 1.</exception>
    public static Cycling VaryingForce(Func<double, double> max, double ratio) =>
        new(isDisplacement: false, One(1, ratio), Guard.NotNull(max));

    /// <summary>Cycles of the machine's displacement.</summary>
    /// <param name="max">The greatest displacement, in mm; positive.</param>
    /// <param name="ratio">R, the least over the greatest; below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Cycling Displacement(double max, double ratio) => new(isDisplacement: true, One(max, ratio));

    /// <summary>Cycles of displacement whose maximum, in mm, is a pure function of the crack length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is not below 1.</exception>
    public static Cycling VaryingDisplacement(Func<double, double> max, double ratio) =>
        new(isDisplacement: true, One(1, ratio), Guard.NotNull(max));

    /// <summary>A block that repeats, counted by rainflow. Its cycles add linearly: retardation is not modelled.</summary>
    /// <param name="loads">Forces in N, in order; points between the turning points do no harm.</param>
    /// <param name="isDisplacement">Whether they are machine displacements, in mm.</param>
    /// <exception cref="ArgumentException">A load is not finite, or no cycle has a positive maximum.</exception>
    public static Cycling Spectrum(IEnumerable<double> loads, bool isDisplacement = false)
    {
        var cycles = Rainflow.Count(Guard.AllFinite(loads));
        return cycles.Exists(cycle => cycle.Max > 0)
            ? new(
                isDisplacement,
                [.. cycles.CountBy(cycle => cycle).Select(kind => new CycleCount(kind.Key.Max, kind.Key.Min, kind.Value))]
            )
            : throw new ArgumentException(
                "The loads hold no cycle with a positive maximum, so none opens the crack.",
                nameof(loads)
            );
    }

    /// <summary>The cycle, or the size of the block.</summary>
    public override string ToString()
    {
        if (Cycles is not [var only])
        {
            return Invariant($"blocks of {CyclesPerBlock:N0} cycles");
        }

        var max = drift is null ? Invariant($"{only.Max:G6} {(IsDisplacement ? "mm" : "N")}") : "a varying maximum";
        return Invariant($"R = {only.Ratio:G3}, up to {max}");
    }

    internal bool IsSteadyForce => !IsDisplacement && drift is null;

    internal Cycling WithDoubts(DoubtList doubts) => new(IsDisplacement, Cycles, drift, doubts);

    internal static double CheckedRatio(double ratio) =>
        Guard.Finite(ratio) < 1 ? ratio : throw Guard.OutOfRange(nameof(ratio), ratio, "below 1");

    /// <summary>What one unit of <see cref="Cycles"/> is at a crack, as a force or a displacement.</summary>
    internal double Scale(double crack) => Guard.Positive(drift?.Invoke(crack) ?? 1, "The cycles' maximum");

    /// <summary>The force at a crack for one unit of <see cref="Cycles"/>.</summary>
    internal double UnitForce(Setup setup, double crack) => IsDisplacement ? setup.Load(Scale(crack), crack) : Scale(crack);

    private static IReadOnlyList<CycleCount> One(double max, double ratio) =>
        [new(Guard.Positive(max), CheckedRatio(ratio) * max, 1)];
}
