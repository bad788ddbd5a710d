namespace DDFracture;

/// <summary>What a life comes to, and what can be said of it, whether its crack goes through or is a flaw.</summary>
/// <param name="Data">The rates.</param>
/// <param name="Cycling">The cycles.</param>
/// <param name="Sum">The cycles along the way.</param>
/// <param name="End">Why it ended.</param>
internal sealed record LifeOutcome(RateData Data, Cycling Cycling, LifeSum Sum, LifeEnd End)
{
    /// <summary>Whether fracture was taken at the end of what is known.</summary>
    public bool IsFractureBound { get; init; }

    /// <summary>How many cycles of a block never open the crack, where that is the same all along.</summary>
    public double Closed { get; init; }

    public string Unit => Data.Axis.IsPerSecond() ? "s" : "cycles";

    /// <summary>The life, in its unit; infinite if the crack is held shut.</summary>
    public double Elapsed => End == LifeEnd.HeldShut ? double.PositiveInfinity : Sum.Mean[^1];

    public double Cycles =>
        !Data.Axis.IsPerSecond() ? Elapsed : throw new InvalidOperationException("Under a held load the life is in Seconds.");

    public double Seconds =>
        Data.Axis.IsPerSecond() ? Elapsed : throw new InvalidOperationException("Under cycles the life is in Cycles.");

    public bool IsLowerBound =>
        IsCutShort || End == LifeEnd.HeldShut || IsFractureBound || Sum.BoundGrowth > ResultDoubt.RatesBounded.Limit;

    public string Reason => End.InWords(Data.Axis);

    public IEnumerable<string> Notes =>
        new[]
        {
            Cycling.Cycles.Count > 1
                ? "The cycles add linearly. Retardation after an overload is not modelled, nor acceleration after an underload."
                : null,
            Closed > 0
                ? Invariant($"{Closed / Cycling.CyclesPerBlock:P1} of the cycles never open the crack, and add no growth.")
                : null,
            Sum.BoundGrowth > 0 && Sum.BoundGrowth <= ResultDoubt.RatesBounded.Limit ? Bounds : null,
        }.OfType<string>();

    private bool IsCutShort => End is LifeEnd.AboveRates or LifeEnd.BelowRates or LifeEnd.ComplianceExhausted;

    /// <summary>How much of the life rests on bounds in place of rates.</summary>
    private string Bounds =>
        Invariant($"{Sum.BoundCycles:P1} of the {(Data.Axis.IsPerSecond() ? "time is" : "cycles are")} below ")
        + "the rate data or outside their ratios. Bounded on the safe side, "
        + Invariant($"that makes {Sum.BoundGrowth:P1} of the growth, so the life may be longer. There are {Data.Extent}.");

    /// <summary>Some cycles, or seconds, as a fact whose key ends in <c>cycles</c> or in <c>time_s</c>.</summary>
    public Fact Span(string prefix, string name, double elapsed) =>
        new(prefix + (Data.Axis.IsPerSecond() ? "time_s" : "cycles"), name, elapsed, Unit);

    /// <summary>The 90 % interval of the cycles up to one of the places; null if the tests show no scatter.</summary>
    public PredictionInterval? BandAt(int place) => Sum.Tests.Length > 1 ? Sum.Interval(elapsed => elapsed[place], 0.9) : null;

    public PredictionInterval Interval(double confidence) =>
        End == LifeEnd.HeldShut
            ? new(Elapsed, Elapsed, Guard.Share(confidence))
            : Sum.Interval(elapsed => elapsed[^1], confidence);

    /// <summary>What is left from a place on, as the mean or as the lower end of an interval.</summary>
    /// <param name="spent">The cycles up to that place, from those up to each place.</param>
    /// <param name="confidence">That of the interval; null for the mean.</param>
    public double Left(Func<double[], double> spent, double? confidence)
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
    public double InspectionInterval(Func<double[], double> spent, double? confidence, int inspections)
    {
        if (confidence is not null && Sum.Tests.Length < 2 && End != LifeEnd.HeldShut)
        {
            throw new InvalidOperationException(
                "The rates show no scatter, so the life has no interval. Give rates from several tests, or take the mean life "
                    + "with confidence: null and a factor of your own."
            );
        }

        return Left(spent, confidence) / Guard.AtLeast(inspections, 1);
    }

    /// <summary>Where a linear sum over opening cycles, up to the end that was found, is not the life.</summary>
    /// <param name="where">The crack at the end, to follow "at".</param>
    /// <param name="reason">Why it ends there.</param>
    public IEnumerable<Doubt?> Doubts(string where, string reason)
    {
        var stop = $"The life stops at {where}, where {reason}, so it is a lower bound.";
        var blocks = Elapsed / Cycling.CyclesPerBlock;
        return
        [
            Sum.BoundGrowth > ResultDoubt.RatesBounded.Limit ? ResultDoubt.RatesBounded.Raise(Bounds) : null,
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
