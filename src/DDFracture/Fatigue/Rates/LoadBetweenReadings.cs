namespace DDFracture;

/// <summary>
/// Works out when the load of a test changed. Under the right guess its rates lie on one smooth curve; under a wrong one, those
/// of steps with different changes lie beside each other.
/// </summary>
internal sealed class LoadBetweenReadings(GrowthReadings readings, TestCycles cycles)
{
    // Changes of ln(load) below this are a machine's noise, or a drift that is read often enough.
    private const double NotableChange = 0.02;

    // A load that changes by less than this share of the greatest change is held.
    private const double HeldShare = 0.02;

    // A guess wins if the others leave the rates this many times rougher.
    private const double Decisive = 2;
    private const int FewestToDecide = 5;

    // A load that is unsure by more than this share, on average over the growth, is bounded.
    private const double MostUnsure = 0.025;

    private const int MostLeaps = 100;

    private static readonly LoadSteps[] Guesses = [LoadSteps.Gradual, LoadSteps.UpToReading, LoadSteps.FromReading];

    /// <summary>The pairs with the loads that acted in them, and the mark of a bound if those are not known.</summary>
    public (List<ReadingPair> Pairs, Doubt? Doubt) Resolve(List<ReadingPair> pairs)
    {
        List<ReadingPair> Under(LoadSteps steps) => pairs.ConvertAll(pair => pair.Under(steps));

        if (cycles.Steps != LoadSteps.Unknown)
        {
            return (Under(cycles.Steps), null);
        }

        pairs = WithLeapsPlaced(pairs);
        var changes = pairs.Column(pair => Math.Abs(Change(pair)));
        var greatest = changes.Max();
        if (greatest < NotableChange)
        {
            return (pairs, null);
        }

        var ranked = Guesses
            .Select(Under)
            .Select(guess => (Pairs: guess, Roughness: Roughness(guess)))
            .OrderBy(guess => guess.Roughness)
            .ToList();
        if (pairs.Count >= FewestToDecide && ranked[1].Roughness > Decisive * ranked[0].Roughness)
        {
            return (ranked[0].Pairs, null);
        }

        var isStepped = changes.Any(change => change < HeldShare * greatest) && !ChangesSmoothly(changes);
        var unsure = pairs.Zip(changes, (pair, change) => readings.Growth(pair) * change / 2).Sum() / pairs.Sum(readings.Growth);
        return unsure > MostUnsure
            ? (pairs.ConvertAll(AtLowerLoad), Bound(unsure))
            : (isStepped ? pairs.ConvertAll(AtLowerLoad) : pairs, null);
    }

    /// <summary>
    /// A load that is controlled, or that drifts, changes a little in most steps. One that is set by hand does not.
    /// </summary>
    private static bool ChangesSmoothly(double[] changes) =>
        changes.Count(change => change >= HeldShare * changes.Max() && change < NotableChange)
        > changes.Count(change => change >= NotableChange);

    /// <summary>The growth is put down to the least drive that can have made it, so no rate is too slow.</summary>
    private static Doubt Bound(double unsure) =>
        ResultDoubt.Bound(
            "Test",
            Invariant($"The load changes by {2 * unsure:P0} between readings, and the rates do not show when. ")
                + "Each step was taken at the lower of its two loads, so lives may be longer.",
            new(
                "State how the load changed.",
                InScript: "Give ToRateDataFromLoadHistory or RateData.FromLoadHistory its steps.",
                InTool: "Give --load-steps."
            )
        );

    /// <summary>
    /// A change unlike those before and after it, as at the end of a threshold test, is put where it fits the other rates.
    /// </summary>
    private List<ReadingPair> WithLeapsPlaced(List<ReadingPair> pairs)
    {
        var changes = pairs.Column(Change);
        bool IsUnlike(int i, int other) => Math.Abs(changes[i] - changes.ElementAtOrDefault(other)) > Math.Abs(changes[i]) / 2;

        var leaps = Enumerable
            .Range(0, pairs.Count)
            .Where(i => Math.Abs(changes[i]) > NotableChange && IsUnlike(i, i - 1) && IsUnlike(i, i + 1))
            .ToHashSet();
        if (pairs.Count - leaps.Count < FewestToDecide || leaps.Count > MostLeaps)
        {
            return pairs;
        }

        var others = pairs.Where((_, i) => !leaps.Contains(i)).ToList();
        var known = ValueRange.Of(others.Column(Drive));
        bool CanBePlaced(ReadingPair leap) => Guesses.Count(steps => known.Contains(Drive(leap.Under(steps)))) > 1;
        ReadingPair Placed(ReadingPair leap) =>
            Guesses.Select(leap.Under).Where(guess => known.Contains(Drive(guess))).MinBy(guess => Roughness([.. others, guess]));

        return [.. pairs.Select((pair, i) => leaps.Contains(i) && CanBePlaced(pair) ? Placed(pair) : pair)];
    }

    private double Drive(ReadingPair pair) =>
        (cycles.LogDrive(pair.FirstLoad, readings.Middle(pair)) + cycles.LogDrive(pair.LastLoad, readings.Middle(pair))) / 2;

    private double Change(ReadingPair pair) => cycles.Change(pair.FirstLoad, pair.LastLoad, readings.Middle(pair));

    private ReadingPair AtLowerLoad(ReadingPair pair) =>
        pair.Under(Change(pair) < 0 ? LoadSteps.UpToReading : LoadSteps.FromReading);

    /// <summary>How far, in all, each ln(rate) lies from the chord between its neighbours in the drive.</summary>
    private double Roughness(List<ReadingPair> pairs)
    {
        var points = pairs.Select(pair => (Drive: Drive(pair), Rate: Math.Log(readings.Rate(pair)))).Order().ToList();
        var sum = 0.0;
        for (var i = 1; i + 1 < points.Count; i++)
        {
            var (low, point, high) = (points[i - 1], points[i], points[i + 1]);
            var chord =
                high.Drive > low.Drive ? Polyline.Between(low.Drive, low.Rate, high.Drive, high.Rate, point.Drive) : low.Rate;
            sum += Math.Abs(point.Rate - chord);
        }

        return sum;
    }
}
