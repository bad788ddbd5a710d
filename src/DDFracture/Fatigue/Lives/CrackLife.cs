using System.Collections.Concurrent;

namespace DDFracture;

/// <summary>
/// What every life comes to, whether its crack goes through (<see cref="Life"/>) or is a flaw (<see cref="FlawLife"/>).
/// Immutable, and compared by reference.
/// </summary>
public abstract partial class CrackLife : IResult
{
    // A life that runs into the part's end always yields at last, but after this share hardly any of it is left.
    private const double YieldCheckShare = 0.95;

    private readonly Lazy<DoubtList> doubts;
    private readonly Lazy<Timeline> timeline;
    private readonly Lazy<double[]> times;
    private readonly ConcurrentDictionary<double, CrackLife> lowToughness = [];

    private protected CrackLife(RateData data, Cycling cycling, ResistanceData? resistance)
    {
        (Data, Cycling, Resistance) = (data, cycling, resistance);
        doubts = new(() => Marked(GatherDoubts().Noting(Notes)));
        timeline = new(() => new(Sum, cycling));
        times = new(() => Timeline.InOrder(Sum.Mean));
    }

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

    /// <summary>
    /// Whether the true life may be longer, and no shorter: what is known ended first, or a bound stands in for something.
    /// </summary>
    public bool IsLowerBound => HasSafeEnd && (End == LifeEnd.HeldShut || RestsOnBoundRates || doubts.Value.HasBound);

    /// <summary>Reasons to distrust the life, with those of its body and its data.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts.Value;

    /// <inheritdoc/>
    public abstract Summary Summary { get; }

    /// <summary>The cycles along the way, with a block's growth spread evenly.</summary>
    internal abstract LifeSum Sum { get; }

    /// <summary>The mean's cycles up to each place, with those of a block in their order.</summary>
    internal double[] Times => times.Value;

    internal ResistanceData? Resistance { get; }

    /// <summary>The resistance as its crack meets it.</summary>
    internal abstract ResistanceCurve? Curve { get; }

    /// <summary>Why it ended, to follow "where".</summary>
    internal abstract string Reason { get; }

    internal string Unit => Data.Axis.IsPerSecond() ? "s" : "cycles";

    /// <summary>The life, in its unit; infinite if the crack is held shut.</summary>
    internal double Elapsed => End == LifeEnd.HeldShut ? double.PositiveInfinity : Times[^1];

    /// <summary>
    /// Whether the part is known to last to the end: its toughness was checked, its user chose that end, or tests as thick as it
    /// is have borne the same drive.
    /// </summary>
    internal bool HasSafeEnd =>
        Resistance is not null
        || HasFinalSize
        || End is LifeEnd.HeldShut or LifeEnd.BelowRates
        || Data.Tests.All(test => test.Facts.Thickness >= 0.99 * Model.SiteUpTo(Sizes[0]).Thickness);

    private IEnumerable<string> Notes =>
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
        Cycling.Extremes.Max > 0 ? Model.SectionProof(Sizes[Math.Min(YieldCheckPlace, Sizes.Count - 1)], Cycling.Extremes) : null;

    /// <summary>The sizes that the model's own crack passes.</summary>
    private protected abstract IReadOnlyList<CrackSize> Sizes { get; }

    private protected abstract bool HasFinalSize { get; }

    /// <summary>The name of the argument that gives a final size.</summary>
    private protected abstract string FinalSizeName { get; }

    /// <summary>What a block does at a tip.</summary>
    private protected abstract BlockRates Rates { get; }

    private protected DoubtList DoubtsOfRates => RateDoubts.OfUse(Data, Model.SiteUpTo(Sizes[^1]));

    private protected Timeline Timeline => timeline.Value;

    /// <summary>The life with a block's growth spread evenly; infinite if the crack is held shut.</summary>
    private double EvenLife => End == LifeEnd.HeldShut ? double.PositiveInfinity : Sum.Mean[^1];

    /// <summary>How many cycles of a block never open the crack, where that is the same all along.</summary>
    private double Closed => Model.Tips(Sizes[0]).All(Rates.IsPlain) ? Rates.Closed : 0;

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

    /// <summary>The life, its interval, why it ended, and any notes and warnings.</summary>
    public override string ToString() => Summary.ToString();

    private protected abstract DoubtList GatherDoubts();

    /// <summary>
    /// Refuses a life that a user asked for, if it rests on a slip of units or on a metal that has not yielded.
    /// </summary>
    /// <param name="body">Its setup or its flaw.</param>
    /// <param name="limit">What that needs to stay elastic.</param>
    private protected void RequireSound(IDoubted body, ElasticLimit limit)
    {
        Plausibility.Require(body, Resistance, limit.HasTensile);
        int[] places = Elapsed == 0 ? [] : [0, Bisect.FirstAtOrAbove(Sum.Mean, YieldCheckShare * Sum.Mean[^1])];
        limit.RequireOfLife(() => places.Max(NetStressAt));
    }

    /// <summary>
    /// The proof stress at which the greatest load yields the net section at a place; null if that is not known.
    /// </summary>
    internal abstract double? NetStressAt(int place);

    /// <summary>The same life without the load that stays.</summary>
    private protected abstract CrackLife Relaxed();

    /// <summary>Cycles that are all in compression are mostly a slip of their sign.</summary>
    private protected void RequireGrowth(params TipDrive[] tips)
    {
        if (Cycling.Extremes.Max <= 0 && !Model.HasConstantLoad && tips.All(tip => tip.GreatestUnder(Cycling.Extremes) <= 0))
        {
            throw new ArgumentException(
                Invariant($"The loads reach at most {Cycling.Extremes.Max:G4}, and so never open the crack. Check their sign, ")
                    + "or give the constant tension that holds it open."
            );
        }
    }

    /// <param name="question">What is asked of the life, to start a sentence.</param>
    private protected void RequireSafeEnd(string question)
    {
        if (!HasSafeEnd)
        {
            throw new InvalidOperationException(
                $"{question} needs a life that the part is known to last, and this one has no toughness and no final size. "
                    + $"Give the life a resistance, or a {FinalSizeName}."
            );
        }
    }

    /// <summary>The refusal of a life that not even a small crack survives.</summary>
    /// <param name="life">The life that was asked for.</param>
    /// <param name="most">What that crack survives.</param>
    /// <param name="crack">The crack, in words.</param>
    internal ArgumentOutOfRangeException NotSurvived(double life, double most, string crack)
    {
        var scatter = most < Elapsed && ConfidenceOfScatter is not null
            ? ", at the lower end of its interval. Few tests make that low: add some, or give confidence: null for the mean"
            : "";
        return Guard.OutOfRange(nameof(life), life, Invariant($"at most {most:G6}, that of {crack}{scatter}"));
    }

    /// <summary>The time between inspections that gives so many of them from a place to the end.</summary>
    private protected double BetweenInspections(Func<double[], double> spent, double? confidence, int inspections)
    {
        RequireSafeEnd("An inspection interval");
        if (confidence is not null && !RatesScatter && End != LifeEnd.HeldShut)
        {
            throw new InvalidOperationException(
                "The rates show no scatter, so an interval would leave theirs out. Give rates from several tests, or take the "
                    + "mean life with confidence: null and a factor of your own."
            );
        }

        return Remaining(spent, confidence, startsAnywhere: true) / Guard.AtLeast(inspections, 1);
    }

    /// <summary>Where a linear sum over opening cycles, up to the end that was found, is not the life.</summary>
    /// <param name="where">The crack at the end, to follow "at".</param>
    private protected IEnumerable<Doubt?> DoubtsOfSum(string where)
    {
        var stop = $"The life stops at {where}, where {Reason}, so it is a lower bound.";
        var isOrderBound = Times[^1] < (1 - ResultDoubt.NotableShare) * Sum.Mean[^1] && !Cycling.Order.IsKnown;
        return
        [
            RestsOnBoundRates ? ResultDoubt.RatesBounded.Raise(Bounds) : null,
            IsCutShort && HasSafeEnd && End == LifeEnd.ComplianceExhausted ? ResultDoubt.Bound("Life", stop, Remedy.None) : null,
            IsCutShort && HasSafeEnd && End != LifeEnd.ComplianceExhausted
                ? ResultDoubt.Bound("Life", $"{stop} There are {Data.Extent}.", new("Add rates beyond."))
                : null,
            End == LifeEnd.HeldShut
                ? FlawDoubt.HeldShut.Raise(
                    $"At {where} the constant load holds it shut, so it never fails while that load stays. {WhenRelaxed()}"
                )
                : null,
            isOrderBound
                ? ResultDoubt.Bound(
                    "Life",
                    "The block's levels have no order, so the most damaging come first. The life may be up to one block longer.",
                    new("Give the loads in their order.", InScript: "Use Cycling.Spectrum.")
                )
                : null,
        ];
    }

    /// <summary>Where the part may break first, a bound that stands in on the way makes no bound of the life.</summary>
    private DoubtList Marked(DoubtList all)
    {
        var standIns = all.Where(doubt => doubt.Code == ResultDoubt.LowerBound.Code).Select(doubt => doubt.Finding);
        return HasSafeEnd ? all : all.Without(ResultDoubt.LowerBound).Noting(standIns);
    }

    private string WhenRelaxed() =>
        Cycling.Extremes.Max > 0 && Relaxed() is var relaxed
            ? Invariant($"Without it, the life is {(relaxed.IsLowerBound ? "at least " : "")}{relaxed.Elapsed:G6} {Unit}.")
            : "";
}
