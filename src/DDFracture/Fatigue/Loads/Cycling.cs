namespace DDFracture;

/// <summary>Cycles of one size in a block. Equality is by value.</summary>
/// <param name="Max">The greatest force in N, stress in MPa, or machine displacement in mm.</param>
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
    private readonly Cycled cycled;
    private readonly Lazy<CycleOrder> order;

    private Cycling(Cycled cycled, IReadOnlyList<CycleCount> cycles, Lazy<CycleOrder>? order = null, DoubtList? doubts = null)
    {
        this.cycled = cycled;
        this.order = order ?? new(() => CycleOrder.OfLevels(cycles));
        Cycles = cycles;
        Doubts = doubts ?? DoubtList.None;
    }

    private enum Cycled
    {
        /// <summary>Numbers that were given with no unit: the load of whatever they are used on.</summary>
        Load,
        Force,
        Stress,
        Displacement,
    }

    /// <summary>Whether the machine's displacement is cycled, as against the force.</summary>
    public bool IsDisplacement => cycled == Cycled.Displacement;

    /// <summary>Whether the cycles are those of a panel's gross-section stress.</summary>
    public bool IsStress => cycled == Cycled.Stress;

    /// <summary>The cycles of one block.</summary>
    public IReadOnlyList<CycleCount> Cycles { get; }

    /// <summary>The doubts of the file that the cycles came from.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <summary>The number of cycles in one block.</summary>
    public double CyclesPerBlock => Cycles.Sum(cycle => cycle.Count);

    /// <summary>Cycles of force.</summary>
    /// <param name="max">The greatest force, in N; positive.</param>
    /// <param name="ratio">R, the least over the greatest; below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Cycling Force(double max, double ratio) => new(Cycled.Force, One(max, ratio));

    /// <summary>Cycles of stress in a panel's gross section: the force over its whole width and thickness.</summary>
    /// <param name="max">The greatest stress, in MPa; positive.</param>
    /// <param name="ratio">R, the least over the greatest; below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Cycling Stress(double max, double ratio) => new(Cycled.Stress, One(max, ratio));

    /// <summary>Cycles of the machine's displacement.</summary>
    /// <param name="max">The greatest displacement, in mm; positive.</param>
    /// <param name="ratio">R, the least over the greatest; below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Cycling Displacement(double max, double ratio) => new(Cycled.Displacement, One(max, ratio));

    /// <summary>A block that repeats, counted by rainflow. Its cycles come in their order, but none retards the next.</summary>
    /// <param name="loads">
    /// Forces in N, or a flaw's stresses in MPa, in order; points between the turning points do no harm.
    /// </param>
    /// <param name="isDisplacement">Whether they are machine displacements, in mm.</param>
    /// <exception cref="ArgumentException">A load is not finite, or there is no cycle.</exception>
    public static Cycling Spectrum(IEnumerable<double> loads, bool isDisplacement = false)
    {
        var kinds = new OrderedDictionary<(double Max, double Min), double>();
        int Counted((double, double) cycle)
        {
            kinds.TryAdd(cycle, 0, out var kind);
            kinds.SetAt(kind, kinds.GetAt(kind).Value + 1);
            return kind;
        }

        int[] sequence = [.. Rainflow.Count(Guard.AllFinite(loads)).Select(Counted)];
        CycleCount[] cycles = [.. kinds.Select(kind => new CycleCount(kind.Key.Max, kind.Key.Min, kind.Value))];
        return Block(cycles, isDisplacement, nameof(loads), new(() => CycleOrder.OfSequence(cycles, sequence)));
    }

    /// <summary>
    /// A block that repeats, from cycles that are counted already. They have no order, so the worst come first.
    /// </summary>
    /// <param name="levels">Forces in N, each maximum above its minimum, with counts that are not negative.</param>
    /// <param name="isDisplacement">Whether they are machine displacements, in mm.</param>
    /// <exception cref="ArgumentException">A level is outside its range, or there is no cycle.</exception>
    public static Cycling Levels(IEnumerable<CycleCount> levels, bool isDisplacement = false)
    {
        CycleCount[] all = [.. Guard.NotNull(levels)];
        foreach (var (index, level) in all.Index())
        {
            var isFinite = double.IsFinite(level.Max - level.Min) && double.IsFinite(level.Count);
            if (!(isFinite && level.Max > level.Min && level.Count >= 0))
            {
                var given = Invariant($"Level {index + 1} has {level.Count} cycles from {level.Min} to {level.Max}");
                throw new ArgumentException(
                    $"{given}, but needs a maximum above its minimum, and a count from 0.",
                    nameof(levels)
                );
            }
        }

        return Block(Array.FindAll(all, level => level.Count > 0), isDisplacement, nameof(levels));
    }

    /// <summary>The same numbers as gross-section stresses of a panel, in MPa.</summary>
    /// <exception cref="InvalidOperationException">They are displacements.</exception>
    public Cycling AsStress() =>
        IsDisplacement
            ? throw new InvalidOperationException("These cycles are displacements, and cannot be taken for stresses.")
            : new(Cycled.Stress, Cycles, order, DoubtList.Of(this));

    /// <summary>The same cycles with every load multiplied, as by a safety factor.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The factor is not positive and finite.</exception>
    public Cycling Times(double factor)
    {
        Guard.Positive(factor);
        CycleCount[] scaled = [.. Cycles.Select(cycle => cycle with { Max = factor * cycle.Max, Min = factor * cycle.Min })];
        return new(cycled, Array.AsReadOnly(scaled), order, DoubtList.Of(this));
    }

    /// <summary>The cycle, or the size of the block.</summary>
    public override string ToString() =>
        Cycles is [var only]
            ? Invariant($"R = {only.Ratio:G3}, up to {only.Max:G6} {Quantity.Unit}")
            : Invariant($"blocks of {CyclesPerBlock:N0} cycles");

    /// <summary>What a life lists of its loads. A load that is held has no least value.</summary>
    internal IReadOnlyList<Fact> Inputs(bool isHeld)
    {
        var (key, name, unit) = Quantity;
        Fact Level(string prefix, string adjective, double value) => new($"{prefix}_{key}", $"{adjective} {name}", value, unit);

        return isHeld
            ? [Level("held", "Held", Extremes.Max)]
            :
            [
                Level("max", "Greatest", Extremes.Max),
                Level("min", "Least", Extremes.Min),
                new("cycles_per_block", "Cycles in a block", Cycles.Count > 1 ? CyclesPerBlock : double.NaN),
            ];
    }

    private (string Key, string Name, string Unit) Quantity =>
        cycled switch
        {
            Cycled.Force or Cycled.Load => ("load_N", "load", "N"),
            Cycled.Stress => ("stress_MPa", "stress or pressure", "MPa"),
            _ => ("displacement_mm", "machine displacement", "mm"),
        };

    internal Cycling WithDoubts(DoubtList doubts) => new(cycled, Cycles, order, doubts);

    internal CycleOrder Order => order.Value;

    internal Control Control => IsDisplacement ? Control.Displacement : Control.Force;

    /// <summary>From the least load of any cycle to the greatest.</summary>
    internal ValueRange Extremes => new(Cycles.Min(cycle => cycle.Min), Cycles.Max(cycle => cycle.Max));

    /// <summary>The same numbers, known to be forces if they are not displacements.</summary>
    internal Cycling AsStated() => cycled == Cycled.Load ? new(Cycled.Force, Cycles, order, DoubtList.Of(this)) : this;

    /// <summary>A share of these cycles, as the stresses on a flaw.</summary>
    internal Cycling OnFlaw(double share = 1) =>
        cycled is Cycled.Stress or Cycled.Load
            ? Times(share).AsStress()
            : throw new ArgumentException(
                "A flaw's load is a stress or a pressure of its own, and no force or displacement. Use "
                    + "Cycling.Stress, or AsStress on a spectrum in MPa."
            );

    /// <summary>The force for one MPa in a specimen's gross section.</summary>
    internal static double GrossArea(Specimen specimen) =>
        specimen.Traits.GrossArea
        ?? throw new ArgumentException(
            "The loads are stresses, but only a handbook panel in tension has a gross section that makes them forces. "
                + "Give them as forces. On a part that is loaded by a pressure, that force is the multiple of its pressure."
        );

    internal static double CheckedRatio(double ratio) =>
        Guard.Finite(ratio) < 1 ? ratio : throw Guard.OutOfRange(nameof(ratio), ratio, "below 1");

    /// <summary>What one unit of <see cref="Cycles"/> is, as a force or a displacement.</summary>
    internal double Scale(Specimen specimen) => IsStress ? GrossArea(specimen) : 1;

    /// <summary>A setup's crack under one unit of <see cref="Cycles"/>.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="isIntensity">Whether its drive is wanted as K, as against √G.</param>
    internal ThroughModel On(Setup setup, bool isIntensity) =>
        new(setup, Control, Scale(setup.Specimen), isIntensity, Extremes.Min);

    /// <summary>The one cycle of a test.</summary>
    internal CycleCount OnlyCycle(string parameter) =>
        Cycles is [var only]
            ? only
            : throw new ArgumentException("A spectrum gives no rate at one load; tests need cycles of one size.", parameter);

    /// <summary>The greatest force of a test, in which a displacement is the specimen's own opening.</summary>
    internal double MaxForceOfTest(Specimen specimen, double crack) =>
        Cycles[0].Max * Scale(specimen) / (IsDisplacement ? specimen.Compliance(crack) : 1);

    private static Cycling Block(CycleCount[] cycles, bool isDisplacement, string parameter, Lazy<CycleOrder>? order = null) =>
        cycles.Length > 0
            ? new(isDisplacement ? Cycled.Displacement : Cycled.Load, Array.AsReadOnly(cycles), order)
            : throw new ArgumentException("The loads hold no cycle.", parameter);

    private static IReadOnlyList<CycleCount> One(double max, double ratio) =>
        [new(Guard.Positive(max), CheckedRatio(ratio) * max, 1)];
}
