namespace DDFracture;

// What a life says about inspections, and about a crack that one has found.
public sealed partial class Life
{
    /// <summary>
    /// The life left for a crack that took some cycles from the initial crack to its length now. Over the tests, ln(cycles left)
    /// is regressed on ln(cycles seen), with the slope held between 0 and 1.
    /// </summary>
    /// <param name="crack">Its length now, in mm; inside the life.</param>
    /// <param name="cycles">The cycles that it took; positive.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <exception cref="InvalidOperationException">There are not three tests at the ratio of these cycles.</exception>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public LifeLeft Left(double crack, double cycles, double confidence = 0.9)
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
        var (expected, interval) = Forecast.Of(seen, left, Math.Log(Guard.Positive(cycles)), confidence);
        var outside = Forecast.Outside(seen, Math.Log(cycles))?.About(Subject);
        return new(expected, interval)
        {
            Doubts = DoubtList.Of(this).And(outside),
            IsLowerBound = IsLowerBound,
            IsInSeconds = Data.Axis.IsPerSecond(),
        };
    }

    /// <summary>The longest initial crack, in mm, whose life to the same end is some cycles, or seconds.</summary>
    /// <param name="life">The life to survive; positive.</param>
    /// <param name="confidence">To go by the lower end of the interval of this confidence, in place of the mean.</param>
    /// <exception cref="ArgumentOutOfRangeException">Not even this life's own initial crack survives that long.</exception>
    public double LongestCrackSurviving(double life, double? confidence = null)
    {
        double From(double crack) => Remaining(elapsed => At(elapsed, crack), confidence);

        return From(Setup.InitialCrack) >= Guard.Positive(life)
            ? Bisect.Threshold(crack => From(crack) >= life, failsAt: Crack, holdsAt: Setup.InitialCrack)
            : throw Guard.OutOfRange(
                nameof(life),
                life,
                Invariant($"at most {From(Setup.InitialCrack):G6}, that of the initial crack here; start from a shorter one")
            );
    }

    /// <summary>
    /// The cycles, or seconds, between inspections, so that some of them fall between a detectable crack and the end.
    /// </summary>
    /// <param name="detectableCrack">The shortest that an inspection is sure to find, in mm; inside the life.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    /// <param name="inspections">How many chances there are to find it; at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    /// <exception cref="InvalidOperationException">A confidence is given, but the rates show no scatter.</exception>
    public double InspectionInterval(double detectableCrack, double? confidence = 0.9, int inspections = 2)
    {
        Guard.InLife(detectableCrack, Setup.InitialCrack, Crack);
        return BetweenInspections(elapsed => At(elapsed, detectableCrack), confidence, inspections);
    }
}
