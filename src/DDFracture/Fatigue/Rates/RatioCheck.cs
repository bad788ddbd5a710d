namespace DDFracture;

/// <summary>How well one measured ratio is predicted from the others. Equality is by value.</summary>
/// <param name="Ratio">The ratio that was left out.</param>
/// <param name="Points">How many of its points the others cover.</param>
/// <param name="Error">The predicted over the measured life across those points, less 1.</param>
/// <param name="WalkerError">The same for Walker's law, fitted to the others.</param>
public sealed record RatioCheck(double Ratio, int Points, double Error, double WalkerError) : IResult
{
    private const int MinPoints = 10;

    /// <summary>The doubts of the rates.</summary>
    public IReadOnlyList<Doubt> Doubts { get; private init; } = DoubtList.None;

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var ratio = new Fact("ratio", "Ratio that was left out", Ratio);
            var points = new Fact("points", "Its points that the others cover", Points);
            var error = new Fact("error", "Predicted over measured life, less 1", Error);
            var walker = new Fact("walker_error", "The same by Walker's law", WalkerError);
            Sentence text = $"RatioCheck {{ Ratio = {ratio}, Points = {points}, Error = {error}, WalkerError = {walker} }}";
            return new(this, "One ratio from the others", [text]);
        }
    }

    /// <summary>
    /// Leaves out each inner ratio of which ten points are covered. The life is Σ w / rate, w being a point's share of the range
    /// of ΔK² or G, as for a crack under constant stress.
    /// </summary>
    public static IReadOnlyList<RatioCheck> Of(RateData data) =>
        [.. Guard.NotNull(data).Levels.Skip(1).SkipLast(1).Select(level => Without(data, level)).OfType<RatioCheck>()];

    /// <summary>The four numbers, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private static RatioCheck? Without(RateData data, RateLevel level)
    {
        bool IsLeftOut(double ratio) => data.Around(ratio).Lower == level;
        var others = data.Where((_, ratio) => !IsLeftOut(ratio));
        var curve = others.CurveAt(level.Ratio);
        var points = data
            .Points.Where(point =>
                IsLeftOut(point.Ratio) && Math.Log(point.Drive) >= curve?.First && Math.Log(point.Drive) <= curve.Last
            )
            .OrderBy(point => point.Drive)
            .ToList();
        if (points.Count < MinPoints)
        {
            return null;
        }

        double Length(int i) => Math.Pow(points[Math.Clamp(i, 0, points.Count - 1)].Drive, data.Axis.IsIntensity() ? 2 : 1);
        double Life(Func<RatePoint, double> rate) =>
            points.Select((point, i) => (Length(i + 1) - Length(i - 1)) / rate(point)).Sum();
        var (measured, walker) = (Life(point => point.Rate), RateLaw.Walker(others));
        return new(
            level.Ratio,
            points.Count,
            Life(point => Math.Exp(curve!.At(Math.Log(point.Drive)))) / measured - 1,
            Life(point => walker.Rate(point.Drive, level.Ratio)) / measured - 1
        )
        {
            Doubts = data.Doubts,
        };
    }
}
