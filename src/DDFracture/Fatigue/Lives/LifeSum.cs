namespace DDFracture;

/// <summary>One tip along a course.</summary>
/// <param name="Drives">What drives it at each place.</param>
/// <param name="Weights">How much a millimetre of its growth advances the course there; null if it is the course.</param>
internal sealed record TipCourse(TipDrive[] Drives, double[]? Weights = null)
{
    /// <summary>What a block does to it at each place, if that is known already.</summary>
    public BlockGrowth[]? Blocks { get; init; }
}

/// <summary>
/// The cycles up to each place of a course, for the mean and for each test, with a block's growth spread evenly over its cycles.
/// </summary>
/// <param name="Mean">The mean's.</param>
/// <param name="Tests">Each test's; none if the tests show no scatter.</param>
/// <param name="Mixed">Null unless the life rests on tests at several ratios, or under a spectrum or a constant load.</param>
internal sealed record LifeSum(double[] Mean, double[][] Tests, MixedScatter? Mixed)
{
    /// <summary>How far one cycle advances the course, by the place and by the cycle's place in the block's kinds.</summary>
    public Func<int, int, double> Advance { get; init; } = (_, _) => 1;

    /// <summary>Whether the tests differ in shape, and not only by a factor.</summary>
    public bool HasOwnShapes { get; init; }

    /// <summary>The share of the growth that comes from bounds, averaged over the life.</summary>
    public double BoundGrowth { get; init; }

    /// <summary>The share of the life's cycles that are bounded.</summary>
    public double BoundCycles { get; init; }

    /// <summary>Where the cycles of one more specimen should fall.</summary>
    /// <param name="cycles">The cycles in question, from those up to each place.</param>
    /// <param name="confidence">That of the interval.</param>
    public PredictionInterval Interval(Func<double[], double> cycles, double confidence) =>
        Mixed?.About(cycles(Mean), confidence) ?? PredictionInterval.OfLogarithms(Tests.Column(cycles), confidence);

    /// <summary>With one more place, which the crack reaches at once.</summary>
    public LifeSum ThenJump() =>
        this with
        {
            Mean = [.. Mean, Mean[^1]],
            Tests = Array.ConvertAll(Tests, double[] (test) => [.. test, test[^1]]),
            Advance = (place, kind) => Advance(Math.Min(place, Mean.Length - 1), kind),
        };

    /// <summary>This life and then another, from the same rates and cycles. The other's first place is this one's last.</summary>
    public LifeSum Then(LifeSum next)
    {
        static double[] Joined(double[] first, double[] second) =>
            [.. first, .. second.Skip(1).Select(cycles => first[^1] + cycles)];

        // A constant load can take the other to the tests of another ratio. Each of these then goes on at its own pace.
        double[] AtPaceOf(double[] test) => next.Mean.Column(cycles => Mean[^1] == 0 ? cycles : cycles * test[^1] / Mean[^1]);

        var afterwards = next.Tests.Length == Tests.Length ? next.Tests : Array.ConvertAll(Tests, AtPaceOf);
        var whole = Mean[^1] + next.Mean[^1];
        var share = whole == 0 ? 0 : next.Mean[^1] / whole;
        return this with
        {
            Mean = Joined(Mean, next.Mean),
            Tests = [.. Tests.Zip(afterwards, Joined)],
            Advance = (place, kind) => place < Mean.Length ? Advance(place, kind) : next.Advance(place - Mean.Length + 1, kind),
            BoundGrowth = double.Lerp(BoundGrowth, next.BoundGrowth, share),
            BoundCycles = double.Lerp(BoundCycles, next.BoundCycles, share),
        };
    }
}
