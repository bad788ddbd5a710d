namespace DDFracture;

/// <summary>
/// What every life comes to, whether its crack goes through (<see cref="Life"/>) or is a flaw (<see cref="FlawLife"/>).
/// Immutable, and compared by reference.
/// </summary>
public abstract class CrackLife : IResult
{
    // A life that runs into the part's end always yields at last, but after this share hardly any of it is left.
    private const double YieldCheckShare = 0.95;

    private readonly Lazy<DoubtList> doubts;

    private protected CrackLife(RateData data, Cycling cycling) => (Data, Cycling, doubts) = (data, cycling, new(GatherDoubts));

    /// <summary>The rates.</summary>
    public RateData Data { get; }

    /// <summary>The cycles.</summary>
    public Cycling Cycling { get; }

    /// <summary>Why it ended.</summary>
    public abstract LifeEnd End { get; }

    /// <summary>The life, in cycles; infinite if a constant load or a residual stress holds the crack shut.</summary>
    /// <exception cref="InvalidOperationException">It is a life under a held load; see <see cref="Seconds"/>.</exception>
    public double Cycles =>
        !Data.Axis.IsPerSecond() ? Elapsed : throw new InvalidOperationException("Under a held load the life is in Seconds.");

    /// <summary>The life, in blocks of the spectrum.</summary>
    /// <exception cref="InvalidOperationException">It is a life under a held load.</exception>
    public double Blocks => Cycles / Cycling.CyclesPerBlock;

    /// <summary>The life under a held load, in s.</summary>
    /// <exception cref="InvalidOperationException">It is a life in cycles.</exception>
    public double Seconds =>
        Data.Axis.IsPerSecond() ? Elapsed : throw new InvalidOperationException("Under cycles the life is in Cycles.");

    /// <summary>The share of the growth that comes from cycles outside the data, which are bounded on the safe side.</summary>
    public double BoundedShare => Sum.BoundGrowth;

    /// <summary>Whether the true life may be longer: what is known ended first, or bounds stand in for rates.</summary>
    public bool IsLowerBound => IsCutShort || End == LifeEnd.HeldShut || IsFractureBound || RestsOnBoundRates;

    /// <summary>The life that each test gives; none if they show no scatter.</summary>
    public IReadOnlyList<double> TestLives => [.. Sum.Tests.Select(test => test[^1])];

    /// <summary>Reasons to distrust the life, with those of its body and its data.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts.Value;

    /// <inheritdoc/>
    public abstract Summary Summary { get; }

    /// <summary>The cycles along the way.</summary>
    internal abstract LifeSum Sum { get; }

    /// <summary>Whether fracture was taken at the end of what is known.</summary>
    internal abstract bool IsFractureBound { get; }

    /// <summary>Why it ended, to follow "where".</summary>
    internal abstract string Reason { get; }

    internal string Unit => Data.Axis.IsPerSecond() ? "s" : "cycles";

    /// <summary>The life, in its unit; infinite if the crack is held shut.</summary>
    internal double Elapsed => End == LifeEnd.HeldShut ? double.PositiveInfinity : Sum.Mean[^1];

    internal IEnumerable<string> Notes =>
        new[]
        {
            Cycling.Cycles.Count > 1
                ? "The cycles add linearly. Retardation after an overload is not modelled, nor acceleration after an underload."
                : null,
            Closed > 0
                ? Invariant($"{Closed / Cycling.CyclesPerBlock:P1} of the cycles never open the crack, and add no growth.")
                : null,
            Sum.BoundGrowth > 0 && !RestsOnBoundRates ? Bounds : null,
        }.OfType<string>();

    /// <summary>The body and its crack.</summary>
    internal abstract CrackModel Model { get; }

    /// <summary>The proof stress under which the ligament yields before the end; null if that is checked, or not known.</summary>
    internal virtual double? SectionProof =>
        Model.SectionProof(Sizes[Math.Min(YieldCheckPlace, Sizes.Count - 1)], Cycling.Extremes);

    /// <summary>The sizes that the model's own crack passes.</summary>
    private protected abstract IReadOnlyList<CrackSize> Sizes { get; }

    /// <summary>What a block does at a tip.</summary>
    private protected abstract BlockRates Rates { get; }

    private protected DoubtList DoubtsOfRates => RateDoubts.OfUse(Data, Model.SiteUpTo(Sizes[^1]));

    /// <summary>How many cycles of a block never open the crack, where that is the same all along.</summary>
    private double Closed => Model.HasConstantLoad ? 0 : Rates.Closed;

    /// <summary>The place at which a life that does not end in fracture is checked for a ligament that yields.</summary>
    private int YieldCheckPlace =>
        End is LifeEnd.FinalCrack or LifeEnd.BreakThrough
            ? Sum.Mean.Length - 1
            : Bisect.FirstAtOrAbove(Sum.Mean, YieldCheckShare * Sum.Mean[^1]);

    private protected bool RestsOnBoundRates => Sum.BoundGrowth > ResultDoubt.RatesBounded.Limit;

    private bool IsCutShort => End is LifeEnd.AboveRates or LifeEnd.BelowRates or LifeEnd.ComplianceExhausted;

    /// <summary>How much of the life rests on bounds in place of rates.</summary>
    private string Bounds =>
        Invariant($"{Sum.BoundCycles:P1} of the {(Data.Axis.IsPerSecond() ? "time is" : "cycles are")} below ")
        + "the rate data or outside their ratios. Bounded on the safe side, "
        + Invariant($"that makes {Sum.BoundGrowth:P1} of the growth, so the life may be longer. There are {Data.Extent}.");

    /// <summary>Where the life of one more part should fall: Student's prediction interval of the tests' ln N.</summary>
    /// <exception cref="InvalidOperationException">There are not two tests that cover the same drives.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The confidence is not between 0 and 1.</exception>
    public PredictionInterval Interval(double confidence = 0.9) =>
        End == LifeEnd.HeldShut
            ? new(Elapsed, Elapsed, Guard.Share(confidence))
            : Sum.Interval(elapsed => elapsed[^1], confidence);

    /// <summary>The life, its interval, why it ended, and any notes and warnings.</summary>
    public override string ToString() => Summary.ToString();

    /// <summary>The 90 % interval of the cycles up to one of the places; null if the tests show no scatter.</summary>
    internal PredictionInterval? BandAt(int place) => Sum.Tests.Length > 1 ? Sum.Interval(elapsed => elapsed[place], 0.9) : null;

    private protected abstract DoubtList GatherDoubts();

    /// <summary>What is left from a place on, as the mean or as the lower end of an interval.</summary>
    /// <param name="spent">The cycles up to that place, from those up to each place.</param>
    /// <param name="confidence">That of the interval; null for the mean.</param>
    internal double Remaining(Func<double[], double> spent, double? confidence)
    {
        if (End == LifeEnd.HeldShut)
        {
            return Elapsed;
        }

        return confidence is { } level
            ? Sum.Interval(elapsed => elapsed[^1] - spent(elapsed), level).Lower
            : Sum.Mean[^1] - spent(Sum.Mean);
    }

    /// <summary>The time between inspections that gives so many of them from a place to the end.</summary>
    private protected double BetweenInspections(Func<double[], double> spent, double? confidence, int inspections)
    {
        if (confidence is not null && Sum.Tests.Length < 2 && End != LifeEnd.HeldShut)
        {
            throw new InvalidOperationException(
                "The rates show no scatter, so the life has no interval. Give rates from several tests, or take the mean life "
                    + "with confidence: null and a factor of your own."
            );
        }

        return Remaining(spent, confidence) / Guard.AtLeast(inspections, 1);
    }

    /// <summary>Where a linear sum over opening cycles, up to the end that was found, is not the life.</summary>
    /// <param name="where">The crack at the end, to follow "at".</param>
    private protected IEnumerable<Doubt?> DoubtsOfSum(string where)
    {
        var stop = $"The life stops at {where}, where {Reason}, so it is a lower bound.";
        var blocks = Elapsed / Cycling.CyclesPerBlock;
        return
        [
            RestsOnBoundRates ? ResultDoubt.RatesBounded.Raise(Bounds) : null,
            IsCutShort
                ? ResultDoubt.LifeCutShort.Raise(End == LifeEnd.ComplianceExhausted ? stop : $"{stop} There are {Data.Extent}.")
                : null,
            End == LifeEnd.HeldShut
                ? FlawDoubt.HeldShut.Raise(
                    $"At {where} the constant load holds it shut, so it never fails while that load stays."
                )
                : null,
            Cycling.Cycles.Count > 1 && blocks > 0 && blocks < ResultDoubt.FewBlocks.Limit
                ? ResultDoubt.FewBlocks.Raise(
                    Invariant($"The life is only {blocks:G2} blocks, and the order of the loads in a block is ignored, ")
                        + "so it may be up to one block shorter."
                )
                : null,
        ];
    }
}
