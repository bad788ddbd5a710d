namespace DDFracture;

/// <summary>
/// Measured growth rates: all that a life knows about the material. Each test is pooled into a curve that never falls; no law
/// is fitted, and nothing is extrapolated. Immutable, and compared by reference.
/// </summary>
public sealed partial class RateData : IDoubted
{
    // Ratios count as one if they agree to this many decimals.
    private const int RatioDigits = 3;
    private const int MostListed = 10;
    private const double RoundOff = 1e-9;

    private readonly DoubtList given;
    private readonly Lazy<RateLevel[]> levels;

    internal RateData(RateAxis axis, IReadOnlyList<RateTest> tests, DoubtList doubts)
    {
        Axis = axis;
        given = doubts;
        Tests = [.. tests.OrderBy(test => test.Ratio).ThenBy(test => test.Name, StringComparer.Ordinal)];
        levels = new(() => [.. Tests.GroupBy(test => Rounded(test.Ratio)).Select(same => new RateLevel([.. same], axis))]);
    }

    /// <summary>What the rates are measured against.</summary>
    public RateAxis Axis { get; }

    /// <summary>The load ratios that were measured, in increasing order.</summary>
    public IReadOnlyList<double> Ratios => [.. Levels.Select(level => level.Ratio)];

    /// <summary>G_II / G at which the rates were measured; NaN if it is not known, or differs between the tests.</summary>
    public double ModeMix => SharedFacts.ModeMix?.Middle ?? double.NaN;

    /// <summary>The length of the crack front in the thinnest of the tests, in mm; NaN if it is not known.</summary>
    public double Thickness => SharedFacts.Thickness ?? double.NaN;

    /// <summary>The names of the tests.</summary>
    public IReadOnlyList<string> Sources => [.. Tests.Select(test => test.Name).Distinct()];

    /// <summary>The bare points, and each test's secant rates at the mean lengths, by the method of ASTM E647.</summary>
    public IReadOnlyList<RatePoint> Points => [.. Tests.SelectMany(test => test.Points)];

    /// <summary>
    /// Each test's seven-point incremental polynomial rates, by the method of ASTM E647. Lives do not use them.
    /// </summary>
    public IReadOnlyList<RatePoint> SevenPointRates => [.. Tests.SelectMany(test => test.PolynomialPoints)];

    /// <summary>Reasons to distrust the rates. Every life from them carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts =>
        DoubtList.Of([CarriedDoubts, .. Levels.Select(level => level.Doubts)]).And(Levels.Select(GapDoubt));

    internal IReadOnlyList<RateTest> Tests { get; }

    /// <summary>The doubts that came with the tests, without those that their curves raise among each other.</summary>
    internal DoubtList CarriedDoubts => DoubtList.Of([given, .. Tests.Select(test => test.Doubts)]);

    internal RateLevel[] Levels => levels.Value;

    /// <summary>The facts that hold for all the tests.</summary>
    internal SourceFacts SharedFacts => Tests.Select(test => test.Facts).Aggregate(SourceFacts.Common);

    /// <summary>All the tests of several sets. Bare points of one name and ratio are pooled.</summary>
    /// <exception cref="ArgumentException">
    /// There is no set, the axes or the metals differ, or two tests at one ratio have one name.
    /// </exception>
    public static RateData Merge(params IEnumerable<RateData> sets)
    {
        var all = Guard.NotEmpty(sets);
        if (Array.Find(all, set => Guard.NotNull(set, nameof(sets)).Axis != all[0].Axis) is { } other)
        {
            throw new ArgumentException(
                $"Rates against {all[0].Axis.Symbol()} cannot be merged with rates against {other.Axis.Symbol()}.",
                nameof(sets)
            );
        }

        RateMetals.RequireOne([.. all.SelectMany(set => set.Tests)], nameof(sets));

        RateTest AsOne(RateTest[] namesakes)
        {
            if (namesakes is [var only])
            {
                return only;
            }

            var (name, ratio) = (namesakes[0].Name, namesakes[0].Ratio);
            if (namesakes.Any(test => test.Intervals.Count > 0))
            {
                throw new ArgumentException($"Two tests are named '{name}'. Give each its own name.", nameof(sets));
            }

            var facts = namesakes.Select(test => test.Facts).Aggregate(SourceFacts.Common);
            return RateTest.OfPoints(name, ratio, [.. namesakes.SelectMany(test => test.Points)]) with { Facts = facts };
        }

        var tests = all.SelectMany(set => set.Tests)
            .GroupBy(test => (test.Name, Rounded(test.Ratio)))
            .Select(namesakes => AsOne([.. namesakes]));
        return new(all[0].Axis, [.. tests], DoubtList.Of(all.Select(set => set.given)));
    }

    /// <summary>Whether a rate is known at a drive and a ratio: one that was measured, or between two that were.</summary>
    public bool Covers(double range, double ratio = 0) =>
        CurveAt(ratio) is { } curve && Math.Log(range) >= curve.First - RoundOff && Math.Log(range) <= curve.Last + RoundOff;

    /// <summary>The rate at a drive and a ratio. Between two ratios, ln(drive) at equal rate is linear in the ratio.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The data do not cover them.</exception>
    public double Rate(double range, double ratio = 0) =>
        Covers(range, ratio)
            ? Math.Exp(CurveAt(ratio)!.At(Math.Log(range)))
            : throw new ArgumentOutOfRangeException(
                nameof(range),
                Invariant($"No rate is known at {Axis.Symbol()} = {Axis.Shown(range):G4} ")
                    + Invariant($"{Axis.ShownUnit()} and R = {ratio:G3}: there are {Extent}.")
            );

    /// <summary>The tests that meet a condition on their name and ratio.</summary>
    /// <exception cref="ArgumentException">None does.</exception>
    public RateData Where(Func<string, double, bool> condition) =>
        Tests.Where(test => Guard.NotNull(condition)(test.Name, test.Ratio)).ToArray() is [_, ..] kept
            ? new(Axis, kept, given)
            : throw new ArgumentException($"The filter keeps none of {Extent}.", nameof(condition));

    /// <summary>The data under one name, so that bare points count as a test of their own.</summary>
    public RateData WithSource(string source) =>
        Merge(
            Tests.Select(test => new RateData(
                Axis,
                [
                    test with
                    {
                        Name = Guard.NotNull(source),
                        Points = [.. test.Points.Select(point => point with { Source = source })],
                    },
                ],
                given
            ))
        );

    /// <summary>The data, marked as measured at a mode mix G_II / G from 0 to 1. A test on a specimen knows its own.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The mix is outside its range.</exception>
    public RateData WithModeMix(double modeMix) =>
        WithFacts(known => known with { ModeMix = new(Guard.Between(modeMix, 0, 1), modeMix) });

    /// <summary>The data, marked as measured at a thickness in mm. A test on a specimen knows its own.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The thickness is not positive and finite.</exception>
    public RateData WithThickness(double thickness) => WithFacts(known => known with { Thickness = Guard.Positive(thickness) });

    /// <summary>The data with a doubt of your own, which every life from them will carry.</summary>
    public RateData WithWarning(string warning) => WithDoubts(Catalogue.Own.Raise(Guard.NotNull(warning)));

    /// <summary>The number of tests, their ratios and their range, with any warnings.</summary>
    public override string ToString() => Doubts.Below(Extent);

    internal string Extent =>
        Invariant($"{Tests.Count} set(s) of rates, ")
        + Invariant($"over {Axis.Describe(Tests.Min(test => test.Curve.First), Tests.Max(test => test.Curve.Last))}")
        + (Axis.IsPerSecond() ? "" : $", at R = {RatioList}");

    /// <summary>How a result lists these data among its inputs.</summary>
    internal Fact Input => new("rate_data", "Rate data", Extent);

    private string RatioList =>
        Ratios.Count > MostListed
            ? Invariant($"{Ratios[0]:G3} to {Ratios[^1]:G3}")
            : string.Join(", ", Ratios.Select(ratio => Invariant($"{ratio:G3}")));

    internal RateData WithDoubts(params IEnumerable<Doubt?> more) => new(Axis, Tests, given.And(more));

    /// <summary>The data with doubts that stay with these tests, when they are merged with others and parted again.</summary>
    internal RateData WithDoubtsOfTests(DoubtList doubts) =>
        new(Axis, [.. Tests.Select(test => test with { Doubts = test.Doubts.And(doubts) })], given);

    internal RateData WithFacts(Func<SourceFacts, SourceFacts> change) =>
        new(Axis, [.. Tests.Select(test => test with { Facts = change(test.Facts) })], given);

    /// <summary>The measured ratios next to one: the same level twice if it was measured, and null where there is none.</summary>
    internal (RateLevel? Lower, RateLevel? Upper) Around(double ratio) =>
        (
            Array.FindLast(Levels, level => Rounded(level.Ratio) <= Rounded(ratio)),
            Array.Find(Levels, level => Rounded(level.Ratio) >= Rounded(ratio))
        );

    /// <summary>The mean curve at a ratio; between two, over the rates that both reach. Null if there are none.</summary>
    internal RateCurve? CurveAt(double ratio)
    {
        if (Around(ratio) is not ({ Mean: var low } lower, { Mean: var high } upper))
        {
            return null;
        }

        if (lower == upper)
        {
            return low;
        }

        var shared = new ValueRange(Math.Max(low.Rates[0], high.Rates[0]), Math.Min(low.Rates[^1], high.Rates[^1]));
        if (shared.Width < 0)
        {
            return null;
        }

        var share = (ratio - lower.Ratio) / (upper.Ratio - lower.Ratio);
        return RateCurve.Through(
            from rate in low.Rates.Concat(high.Rates).Where(shared.Contains).Distinct().Order()
            from greatest in RateCurve.BothSides
            select (double.Lerp(low.DriveAt(rate, greatest), high.DriveAt(rate, greatest), share), rate)
        );
    }

    private Doubt? GapDoubt(RateLevel level) =>
        level.Gap is var (from, to)
            ? RateDoubt.RateGap.Raise(
                Invariant($"At R = {level.Ratio:G3} no test covers {Axis.Describe(from, to)}, ")
                    + "so a straight line stands in there. Lives through it are unsure."
            )
            : null;

    /// <summary>The number by which a ratio is told from others. Adding zero makes −0 the same as 0.</summary>
    internal static double Rounded(double ratio) => Math.Round(ratio, RatioDigits) + 0;
}
