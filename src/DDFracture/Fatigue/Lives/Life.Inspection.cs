namespace DDFracture;

// What a life says about inspections, and about a crack that one has found.
public sealed partial class Life
{
    /// <summary>
    /// The life left for a crack that took some cycles from the initial crack to its length now. Over the tests, ln(cycles left)
    /// is regressed on ln(cycles seen), with the slope held between 0 and 1. A crack far outside the tests goes on at the
    /// faster of its own pace and theirs.
    /// </summary>
    /// <param name="crack">Its length now, in mm; inside the life.</param>
    /// <param name="cycles">The cycles that it took; positive.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <exception cref="InvalidOperationException">There are not three tests at the ratio of these cycles.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public LifeLeft Left(double crack, double cycles, double confidence = UsualConfidence)
    {
        if (Sum.Tests.Length < 3 || !Sum.HasOwnShapes)
        {
            throw new InvalidOperationException(
                "A forecast needs at least 3 tests at the ratio of these cycles, to show how far an early pace holds."
            );
        }

        Guard.Between(crack, Math.BitIncrement(Setup.InitialCrack), Math.BitDecrement(Crack));
        var seen = Sum.Tests.Column(test => Math.Log(At(test, crack)));
        var left = Sum.Tests.Column(test => Math.Log(test[^1] - At(test, crack)));
        var forecast = Forecast.Of(seen, left, Math.Log(Guard.Positive(cycles)), confidence);
        return new(forecast.Cycles, WithToughness(forecast.Interval, spent: At(Sum.Mean, crack)))
        {
            Doubts = DoubtList.Of(this).And(forecast.Bound?.About(Subject)),
            IsLowerBound = IsLowerBound || (forecast.Bound is not null && HasSafeEnd),
            IsInSeconds = Data.Axis.IsPerSecond(),
        };
    }

    /// <summary>
    /// The longest initial crack, in mm, whose life to the same end is some cycles, or seconds. It goes by the lower end of the
    /// 90 % interval, or by the only life if neither the rates nor the toughness show a scatter.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">Not even this life's own initial crack survives that long.</exception>
    /// <exception cref="InvalidOperationException">The life has neither resistance data nor a final crack.</exception>
    public double LongestCrackSurviving(double life) => LongestCrackSurviving(life, ConfidenceOfScatter);

    /// <summary>The same with another confidence.</summary>
    /// <param name="life">The life to survive; positive.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    public double LongestCrackSurviving(double life, double? confidence)
    {
        RequireSafeEnd("A surviving crack");
        double From(double crack)
        {
            var start = Math.Min(fracture?.Torn(crack) ?? crack, Crack);
            return Remaining(elapsed => At(elapsed, start), confidence);
        }

        return From(Setup.InitialCrack) >= Guard.Positive(life)
            ? Bisect.Threshold(crack => From(crack) >= life, failsAt: Crack, holdsAt: Setup.InitialCrack)
            : throw NotSurvived(life, From(Setup.InitialCrack), "the initial crack here (start from a shorter one)");
    }

    /// <summary>
    /// The cycles, or seconds, between inspections, so that some of them fall between a detectable crack and the end.
    /// </summary>
    /// <param name="detectableCrack">The shortest that an inspection is sure to find, in mm; inside the life.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    /// <param name="inspections">How many chances there are to find it; at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    /// <exception cref="InvalidOperationException">
    /// The life has neither resistance data nor a final crack; or a confidence is given, but the rates show no scatter.
    /// </exception>
    public double InspectionInterval(double detectableCrack, double? confidence = UsualConfidence, int inspections = 2)
    {
        // A crack that is held shut says nothing of a longer one, which may not be.
        if (End == LifeEnd.HeldShut && detectableCrack > Crack)
        {
            var longer = new Life(Setup.WithInitialCrack(detectableCrack), Data, Cycling, finalCrack, Resistance).Checked();
            return longer.InspectionInterval(detectableCrack, confidence, inspections);
        }

        Guard.InLife(detectableCrack, Setup.InitialCrack, Crack);
        return BetweenInspections(elapsed => At(elapsed, detectableCrack), confidence, inspections);
    }
}
