namespace DDFracture;

/// <summary>Checks a test's rates against the test itself.</summary>
internal static class GrowthChecks
{
    // A drive that changes by less than this, in its logarithm, shows nothing about the shape of a curve.
    private const double NotableDrive = 0.1;

    // Rates rise at least as this power of the drive, for K and for G alike.
    private const double LeastExponent = 0.3;

    // Incubation is sought in a first share of the growth, which scatter widens, and judged by two stretches after it.
    private const double FirstShare = 0.02;
    private const double MostFirstShare = 0.1;
    private const double NextShare = 0.05;
    private const double IncubationSlowness = 2;
    private const double UsualExponent = 3;

    private const int Quarters = 4;

    /// <param name="intervals">The test's intervals, in order.</param>
    /// <param name="sets">Its rates at each ratio.</param>
    public static Doubt?[] Of(List<GrowthInterval> intervals, List<RateTest> sets)
    {
        var scatter = sets[0].ReadingScatter;
        var falling = sets.Select(set => Falling(set.Intervals, scatter)).OfType<Doubt>().FirstOrDefault();
        return
        [
            Incubation(intervals, sets[0].LeastGrowth),
            FewReadings(intervals),
            falling ?? ShapeMissed(intervals, sets, scatter),
        ];
    }

    /// <summary>The same check for bare points, which may lie on a plateau.</summary>
    public static Doubt? Falling(IReadOnlyList<RatePoint> points)
    {
        var sorted = points.OrderBy(point => point.Drive).ToList();
        if (Math.Log(sorted[^1].Drive / sorted[0].Drive) < NotableDrive)
        {
            return null;
        }

        var half = sorted.Count / 2;
        var rise = sorted[^half..].Average(point => Math.Log(point.Rate)) - sorted[..half].Average(point => Math.Log(point.Rate));
        return Math.Exp(-rise) > RateDoubt.FallingRates.Limit ? FallingDoubt(Math.Exp(rise)) : null;
    }

    private static Doubt? Falling(IReadOnlyList<GrowthInterval> intervals, double scatter)
    {
        var sorted = intervals.OrderBy(interval => interval.Secant.Drive).ToList();
        var halves = Stretch.Cut(sorted, sorted.Sum(interval => interval.Growth) / 2);
        if (halves is not [var low, var high])
        {
            return null;
        }

        var rise = high.Rate / low.Rate;
        var gain = high.Drive - low.Drive;
        var greatestRise = rise * low.Uncertainty(scatter) * high.Uncertainty(scatter);
        var isLevel = gain > NotableDrive && Math.Log(greatestRise) < LeastExponent * gain;
        var falls = gain > NotableDrive / 10 && 1 / greatestRise > RateDoubt.FallingRates.Limit;
        return isLevel || falls ? FallingDoubt(rise) : null;
    }

    private static Doubt FallingDoubt(double rise) =>
        RateDoubt.FallingRates.Raise(
            Invariant($"The rates do not rise with the drive: over its upper half they are {rise:0.0#} ")
                + "times those over its lower half. "
                + "Lives from them may be far too long."
        );

    private static Doubt? FewReadings(List<GrowthInterval> intervals)
    {
        var drives = ValueRange.Of([.. intervals.SelectMany(interval => interval.Drives)]);
        return intervals.Count + 1 < RateDoubt.FewReadings.Limit && drives.Width > NotableDrive
            ? RateDoubt.FewReadings.Raise(
                Invariant($"Only {intervals.Count + 1} readings show the growth, while the drive changes by a ")
                    + Invariant($"factor of {Math.Exp(drives.Width):G3}. ")
                    + "Each step has one rate, so a life over the last part of a step is too long."
            )
            : null;
    }

    /// <summary>It does not matter whether the wait is one long step, or many readings that only scatter.</summary>
    private static Doubt? Incubation(List<GrowthInterval> intervals, double leastGrowth)
    {
        var whole = new Stretch(intervals);
        var count = Stretch.CountWithin(
            intervals,
            Math.Clamp(leastGrowth / 2, FirstShare * whole.Growth, MostFirstShare * whole.Growth)
        );
        var first = new Stretch(intervals[..count]);
        var next = Stretch.Cut(intervals[count..], Math.Max(NextShare * whole.Growth, leastGrowth));
        if (next.Count == 0)
        {
            return null;
        }

        // Near a threshold the rates fall steeply with the drive, and a slow start is real.
        var slope = next is [var one, var other, ..] ? Math.Log(other.Rate / one.Rate) / (other.Drive - one.Drive) : 0;
        var isSteep = slope > UsualExponent && double.IsFinite(slope) && first.Drive < next[0].Drive;
        var expected = first.Growth / next[0].Rate * Math.Exp((isSteep ? slope : UsualExponent) * (next[0].Drive - first.Drive));
        var excess = (first.Cycles - expected) / whole.Cycles;
        return first.Cycles > IncubationSlowness * expected && excess > RateDoubt.Incubation.Limit
            ? RateDoubt.Incubation.Raise(
                Invariant($"The first {first.Growth:G2} mm of growth take {first.Cycles / whole.Cycles:P0} of ")
                    + "the cycles, far more than the next. "
                    + "Incubation from a notch looks like that, and makes lives from a sharp crack too long."
            )
            : null;
    }

    private static Doubt? ShapeMissed(List<GrowthInterval> intervals, List<RateTest> sets, double scatter)
    {
        var curves = sets.ToDictionary(set => set.Ratio, set => set.Curve);
        double Factor(Stretch stretch) =>
            stretch.Intervals.Sum(interval => interval.CyclesOn(curves[interval.Secant.Ratio])) / stretch.Cycles;

        bool Misses(Stretch stretch) =>
            Math.Abs(Math.Log(Factor(stretch))) > Math.Log(Math.Max(RateDoubt.ShapeMissed.Limit, stretch.Uncertainty(scatter)));

        var quarters = Stretch.Cut(intervals, intervals.Sum(interval => interval.Growth) / Quarters);
        if (quarters.Where(Misses).MaxBy(Factor) is not { } worst)
        {
            return null;
        }

        var finding =
            Invariant(
                $"From {worst.Start:G4} to {worst.Start + worst.Growth:G4} mm its own rates give {Factor(worst):0.0#} times "
            ) + "the cycles that were counted. One curve does not explain the test, so a life over a part of it may be far off.";
        return RateDoubt.ShapeMissed.Raise(finding);
    }

    /// <summary>Some intervals, taken together.</summary>
    private sealed record Stretch(List<GrowthInterval> Intervals)
    {
        public double Growth { get; } = Intervals.Sum(interval => interval.Growth);

        public double Cycles { get; } = Intervals.Sum(interval => interval.Cycles);

        public double Rate => Growth / Cycles;

        public double Start => Intervals[0].Secant.Crack - Intervals[0].Growth / 2;

        /// <summary>The mean ln(drive) over the growth.</summary>
        public double Drive => Intervals.Sum(interval => interval.Growth * Math.Log(interval.Secant.Drive)) / Growth;

        /// <summary>By what factor the scatter of its two end readings may put its rate off: three standard errors.</summary>
        public double Uncertainty(double scatter) => 1 + 3 * Math.Sqrt(2) * scatter / Growth;

        /// <summary>How many of the first intervals fit into some growth; at least one.</summary>
        public static int CountWithin(List<GrowthInterval> intervals, double growth)
        {
            var (count, sum) = (1, intervals[0].Growth);
            while (count < intervals.Count && sum + intervals[count].Growth <= growth)
            {
                sum += intervals[count].Growth;
                count++;
            }

            return count;
        }

        /// <summary>Stretches of about some growth each. Each interval goes where its middle lies.</summary>
        public static List<Stretch> Cut(List<GrowthInterval> intervals, double growth)
        {
            var total = intervals.Sum(interval => interval.Growth);
            var count = Math.Max(1, Math.Round(total / growth));
            var places = new int[intervals.Count];
            var before = 0.0;
            foreach (var (i, interval) in intervals.Index())
            {
                places[i] = (int)((before + interval.Growth / 2) / total * count);
                before += interval.Growth;
            }

            return
            [
                .. intervals
                    .Index()
                    .GroupBy(each => places[each.Index], each => each.Item)
                    .Select(same => new Stretch([.. same])),
            ];
        }
    }
}
