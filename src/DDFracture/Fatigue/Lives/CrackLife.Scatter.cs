namespace DDFracture;

// How the life of one more part scatters, with its rates and with its toughness.
public abstract partial class CrackLife
{
    /// <summary>The confidence that a summary, a verdict and a surviving crack go by, unless another is given.</summary>
    internal const double UsualConfidence = 0.9;

    /// <summary>The life that each test of the rates gives; none if they show no scatter.</summary>
    public IReadOnlyList<double> TestLives => [.. Sum.Tests.Select(test => Timeline.InOrder(test)[^1])];

    internal bool RatesScatter => Sum.Tests.Length > 1;

    internal bool ToughnessScatters => Curve is { HasScatter: true };

    /// <summary>The usual confidence, or none if there is no scatter to give an interval.</summary>
    private protected double? ConfidenceOfScatter => RatesScatter || ToughnessScatters ? UsualConfidence : null;

    /// <summary>
    /// Where the life of one more part should fall. It takes in the scatter between the tests of the rates, and between those of
    /// the toughness.
    /// </summary>
    /// <exception cref="InvalidOperationException">Neither has two tests that cover the same range.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The confidence is not between 0 and 1.</exception>
    public PredictionInterval Interval(double confidence = UsualConfidence)
    {
        var even = WithToughness(OfRates(_ => 0, Guard.Share(confidence)), spent: 0);
        return InOrder(even, Sum.Mean[^1]);
    }

    /// <summary>The band of a(N) at one of the places; null if the rates show no scatter.</summary>
    internal PredictionInterval? BandAt(int place) =>
        RatesScatter ? IntervalUpTo(elapsed => elapsed[place], UsualConfidence) : null;

    /// <summary>The interval of the cycles up to a size, which only the rates decide.</summary>
    /// <param name="cycles">The cycles up to that size, from those up to each place.</param>
    /// <param name="confidence">That of the interval.</param>
    private protected PredictionInterval IntervalUpTo(Func<double[], double> cycles, double confidence) =>
        InOrder(Sum.Interval(cycles, confidence), cycles(Sum.Mean));

    /// <summary>What is left from a size on, as the mean or as the lower end of an interval.</summary>
    /// <param name="spent">The cycles up to that size, from those up to each place.</param>
    /// <param name="confidence">That of the interval; null for the mean.</param>
    /// <param name="startsAnywhere">Whether the crack may have that size at any point of a block.</param>
    internal double Remaining(Func<double[], double> spent, double? confidence, bool startsAnywhere = false)
    {
        var start = spent(Sum.Mean);
        var even = confidence is { } level ? LowerEnd(OfRates(spent, Guard.Share(level)), start) : EvenLife - start;
        return Timeline.Over(new(start, Sum.Mean[^1]), even, startsAnywhere);
    }

    /// <summary>The same life for a part whose toughness is at the lower end of its interval; this one if it has none.</summary>
    private protected CrackLife WithLowToughness(double confidence) =>
        ToughnessScatters ? lowToughness.GetOrAdd(confidence, level => With(new(level, Side: -1))) : this;

    /// <summary>The same life with the toughness at an end of its interval.</summary>
    private protected abstract CrackLife With(IntervalEnd end);

    /// <summary>Widens the interval of the rates by that of the toughness, after some of the mean's cycles.</summary>
    private protected PredictionInterval WithToughness(PredictionInterval ofRates, double spent)
    {
        var tough = ToughnessScatters && End == LifeEnd.Fracture ? With(new(ofRates.Confidence, Side: 1)) : this;
        var upper = Widened(ofRates, EvenLife - spent, tough.EvenLife - spent, side: 1);
        return new(LowerEnd(ofRates, spent), upper, ofRates.Confidence);
    }

    /// <summary>
    /// An end of a life's interval. Rates and toughness scatter independently, so their effects on ln N add as squares.
    /// </summary>
    /// <param name="ofRates">The interval by the rates alone.</param>
    /// <param name="usual">The mean life with the median toughness.</param>
    /// <param name="atEnd">The one with the toughness at that end of its own interval.</param>
    /// <param name="side">−1 for the lower end, and 1 for the upper.</param>
    private static double Widened(PredictionInterval ofRates, double usual, double atEnd, int side)
    {
        var own = side < 0 ? ofRates.Lower : ofRates.Upper;
        if (atEnd == usual)
        {
            return own;
        }

        // A life of zero has no logarithm.
        if (ofRates.Lower == 0 || atEnd == 0)
        {
            return side < 0 ? 0 : Math.Max(own, atEnd);
        }

        var centre = Math.Sqrt(ofRates.Lower * ofRates.Upper);
        return centre * Math.Exp(side * double.Hypot(Math.Log(own / centre), Math.Log(atEnd / usual)));
    }

    private double LowerEnd(PredictionInterval ofRates, double spent)
    {
        var weak = WithLowToughness(ofRates.Confidence);
        return End == LifeEnd.HeldShut && weak.End != LifeEnd.HeldShut
            ? Math.Max(0, weak.OfRates(_ => 0, ofRates.Confidence).Lower - spent)
            : Widened(ofRates, EvenLife - spent, Math.Max(0, weak.EvenLife - spent), side: -1);
    }

    /// <summary>The interval of what is left from a size on, by the rates alone and with even blocks.</summary>
    private PredictionInterval OfRates(Func<double[], double> spent, double confidence)
    {
        var mean = EvenLife - spent(Sum.Mean);
        return End == LifeEnd.HeldShut || (ToughnessScatters && !RatesScatter)
            ? new(mean, mean, confidence)
            : Sum.Interval(elapsed => elapsed[^1] - spent(elapsed), confidence);
    }

    private PredictionInterval InOrder(PredictionInterval even, double mean) =>
        new(Timeline.Over(new(0, mean), even.Lower), Timeline.Over(new(0, mean), even.Upper), even.Confidence);
}
