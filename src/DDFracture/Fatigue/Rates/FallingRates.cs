namespace DDFracture;

/// <summary>
/// A crack grows faster under a higher drive. Rates that fall nearly always come from a load that was lowered and not stated, and
/// pooling them would give far too long a life. Level rates, as on a plateau, pass.
/// </summary>
internal static class FallingRates
{
    // Rates fall if one half of them is this many times slower than the half below, or one tenth this many times slower.
    // Real cracks pause now and then, so a fall between tenths has to last: it must show between fifths too.
    private const double OfHalves = 1.25;
    private const double OfTenths = 1.5;
    private const double Tenth = 0.1;

    // A step is judged over this share of the growth on each side, and has to be this many deviations of the noise.
    private const double StepShare = 0.03;
    private const double StepOverNoise = 10;

    // They must also miss a level by the first of these deviations of their noise, and the least usual rise by the second.
    private const double FromLevel = 3;
    private const double FromRise = 6.5;
    private const double UsualExponent = 2;

    // Among so few rates the fall itself looks like noise. Over wide steps, that is never more than this, in ln(rate).
    private const int FewestForNoise = 8;
    private const double MostWideNoise = 0.15;

    // Growth of fewer than this many scatters of a reading may seem any number of times too fast.
    private const double LeastScatters = 8;

    // A drive that changes by less than this, in its logarithm, shows nothing about the shape of a curve.
    private const double NotableDrive = 0.1;

    // Rates are level if they rise by less than this power of the drive, for K and for G alike.
    private const double LeastExponent = 0.3;

    private const int MostPlaces = 200;

    /// <summary>Where the rates of a test fall most, and by what factor; null if they do not.</summary>
    /// <param name="intervals">Those at one ratio.</param>
    /// <param name="scatter">That of a reading, in mm.</param>
    public static (double Crack, double Factor)? Of(IReadOnlyList<GrowthInterval> intervals, double scatter)
    {
        var sorted = intervals.OrderBy(interval => interval.Secant.Drive).ToList();
        var rates = sorted.Column(interval => interval.Secant.Rate);
        var noise = RateNoise.Of(rates);
        if (sorted.Count < FewestForNoise && sorted.TrueForAll(interval => interval.IsWide))
        {
            noise = Math.Min(noise, MostWideNoise);
        }

        bool Falls(Stretch low, Stretch high, double limit)
        {
            var (fall, gain) = (low.Rate / high.Rate, high.Drive - low.Drive);
            return gain > NotableDrive / 10
                && low.Growth > LeastScatters * scatter
                && fall > limit * low.Uncertainty(scatter) * high.Uncertainty(scatter)
                && IsBeyondNoise(fall, gain, noise * Math.Sqrt(1.0 / low.Intervals.Count + 1.0 / high.Intervals.Count));
        }

        var sides = Sides(sorted, Tenth).ToList();
        var sudden = sides
            .Zip(Sides(sorted, 2 * Tenth), (near, wide) => (near.Low, near.High, Wide: wide))
            .Where(side => Falls(side.Low, side.High, OfTenths) && Falls(side.Wide.Low, side.Wide.High, OfHalves))
            .ToList();
        if (sudden.Count > 0)
        {
            var (below, above, _) = sudden.MaxBy(side => side.Low.Rate / side.High.Rate);
            return (above.Start, below.Rate / above.Rate);
        }

        // Readings that are otherwise smooth show a smaller fall, as a step between neighbours that lasts.
        var least = Math.Max(OfHalves, Math.Exp(StepOverNoise * RateNoise.AsShown(rates) ?? double.PositiveInfinity));
        var steps = sides
            .Zip(Sides(sorted, StepShare), (near, step) => (Lasts: near.Low.Rate > near.High.Rate, step.Low, step.High))
            .Where(step => step.Lasts && Falls(step.Low, step.High, least))
            .ToList();
        if (steps.Count > 0)
        {
            var (_, before, after) = steps.MaxBy(step => step.Low.Rate / step.High.Rate);
            return (after.Start, before.Rate / after.Rate);
        }

        if (Halves(sorted) is not [var lower, var upper] || !Falls(lower, upper, OfHalves))
        {
            return null;
        }

        var steepest = sides.DefaultIfEmpty((Low: lower, High: upper)).MaxBy(side => side.Low.Rate / side.High.Rate);
        return (steepest.High.Start, lower.Rate / upper.Rate);
    }

    /// <summary>Why bare points cannot be used; null unless they fall by more than their noise explains.</summary>
    public static string? Of(IReadOnlyList<RatePoint> points, RateAxis axis)
    {
        var sorted = points.OrderBy(point => point.Drive).ToList();
        var fall = FallOf(sorted);
        if (fall <= OfHalves)
        {
            return null;
        }

        var half = sorted.Count / 2;
        var gain = MeanLog(sorted[^half..], point => point.Drive) - MeanLog(sorted[..half], point => point.Drive);
        if (!IsBeyondNoise(fall, gain, RateNoise.Of(sorted.Select(point => point.Rate)) * Math.Sqrt(2.0 / half)))
        {
            return null;
        }

        return Invariant($"rates above {axis.Symbol()} = {axis.Shown(sorted[half - 1].Drive):G4} {axis.ShownUnit()} are ")
            + Invariant($"{fall:G3} times slower than those below, where {OfHalves} is the most that passes. ")
            + "Check that each rate stands with its own drive, and leave out the points that do not belong.";
    }

    /// <summary>The doubt about rates that pass, although they do not rise.</summary>
    public static Doubt? Level(RateTest test)
    {
        var isLevel =
            test.Intervals.Count == 0 ? FallOf([.. test.Points.OrderBy(point => point.Drive)]) > OfHalves : AreLevel(test);
        return isLevel
            ? DataDoubt
                .Implausible.Raise("Its rates do not rise with the drive, which is right only on a plateau.")
                .WithRemedy(new("Check the loads.", InScript: "If the load changed, use ToRateDataFromLoads."))
            : null;
    }

    private static bool AreLevel(RateTest test)
    {
        if (Halves([.. test.Intervals.OrderBy(interval => interval.Secant.Drive)]) is not [var low, var high])
        {
            return false;
        }

        var greatestRise = high.Rate / low.Rate * low.Uncertainty(test.ReadingScatter) * high.Uncertainty(test.ReadingScatter);
        var gain = high.Drive - low.Drive;
        return gain > NotableDrive && Math.Log(greatestRise) < LeastExponent * gain;
    }

    /// <summary>How many times slower the upper half of some points is than the lower.</summary>
    private static double FallOf(List<RatePoint> sorted)
    {
        var half = sorted.Count / 2;
        return Math.Log(sorted[^1].Drive / sorted[0].Drive) < NotableDrive
            ? 1
            : Math.Exp(MeanLog(sorted[..half], point => point.Rate) - MeanLog(sorted[^half..], point => point.Rate));
    }

    private static double MeanLog(List<RatePoint> points, Func<RatePoint, double> value) =>
        points.Average(point => Math.Log(value(point)));

    /// <param name="fall">The factor by which the rates fall.</param>
    /// <param name="gain">By how much ln(drive) rises meanwhile.</param>
    /// <param name="error">The standard error of ln(fall).</param>
    private static bool IsBeyondNoise(double fall, double gain, double error) =>
        Math.Log(fall) > FromLevel * error && Math.Log(fall) + UsualExponent * gain > FromRise * error;

    private static List<Stretch> Halves(List<GrowthInterval> sorted) =>
        Stretch.Cut(sorted, sorted.Sum(interval => interval.Growth) / 2);

    /// <summary>A share of the growth on each side of a reading, or the one step that is there.</summary>
    private static IEnumerable<(Stretch Low, Stretch High)> Sides(List<GrowthInterval> sorted, double share)
    {
        var whole = sorted.Sum(interval => interval.Growth);
        var reached = new double[sorted.Count + 1];
        foreach (var (i, interval) in sorted.Index())
        {
            reached[i + 1] = reached[i] + interval.Growth / whole;
        }

        for (var place = 1; place < sorted.Count; place += 1 + sorted.Count / MostPlaces)
        {
            if (Math.Min(reached[place], 1 - reached[place]) <= Tenth / 2)
            {
                continue;
            }

            // The load may have changed inside a step, whose rate then lies between the two.
            var first = Math.Min(place - 1, Bisect.FirstAtOrAbove(reached, reached[place] - share));
            foreach (var start in new[] { place, place + 1 }.Where(start => start < sorted.Count))
            {
                var end = Math.Max(start + 1, Bisect.FirstAbove(reached, reached[start] + share) - 1);
                yield return (new(sorted[first..place]), new(sorted[start..end]));
            }
        }
    }
}
