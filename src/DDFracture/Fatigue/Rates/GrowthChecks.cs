namespace DDFracture;

/// <summary>Checks a test's rates against the test itself.</summary>
internal static class GrowthChecks
{
    private const int Quarters = 4;

    /// <param name="intervals">The test's intervals, in order.</param>
    /// <param name="sets">Its rates at each ratio.</param>
    /// <exception cref="ArgumentException">Its rates fall.</exception>
    public static Doubt? Of(List<GrowthInterval> intervals, List<RateTest> sets)
    {
        sets.ForEach(RequireRising);
        var level = sets.Select(FallingRates.Level).OfType<Doubt>().FirstOrDefault();
        return level ?? ShapeMissed(intervals, sets, sets[0].ReadingScatter);
    }

    private static void RequireRising(RateTest test)
    {
        if (FallingRates.Of(test.Intervals, test.ReadingScatter) is var (crack, factor))
        {
            throw new ArgumentException(
                Invariant($"In {test.Name} the rates fall {factor:0.#} times at the reading of {crack:G5} mm, while the drive ")
                    + "rises. That is more than their noise explains. If the load changed, give it for each reading: in a column "
                    + "Pmax, or to RateData.FromMeasuredLoads. If it did not, leave out the readings from there on."
            );
        }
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
}
