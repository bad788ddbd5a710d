namespace DDFracture;

/// <summary>
/// Measured growth rates: all that a life knows about the material. Each test is pooled into a curve that never falls; no law
/// is fitted, and nothing is extrapolated. Immutable, and compared by reference.
/// </summary>
public sealed class RateData
{
    // Ratios count as one if they agree to this many decimals.
    private const int RatioDigits = 3;
    private const double RoundOff = 1e-9;

    private readonly IReadOnlyList<string> given;
    private readonly Lazy<RateLevel[]> levels;

    private RateData(RateAxis axis, IReadOnlyList<RateTest> tests, IReadOnlyList<string> warnings)
    {
        (Axis, given) = (axis, warnings);
        Tests = [.. tests.OrderBy(test => test.Ratio).ThenBy(test => test.Name, StringComparer.Ordinal)];
        levels = new(() => [.. Tests.GroupBy(test => Rounded(test.Ratio)).Select(same => new RateLevel([.. same]))]);
    }

    /// <summary>What the rates are measured against.</summary>
    public RateAxis Axis { get; }

    /// <summary>The load ratios that were measured, in increasing order.</summary>
    public IReadOnlyList<double> Ratios => [.. Levels.Select(level => level.Ratio)];

    /// <summary>The names of the tests.</summary>
    public IReadOnlyList<string> Sources => [.. Tests.Select(test => test.Name).Distinct()];

    /// <summary>The bare points, and each test's secant rates at the mean lengths, by the method of ASTM E647.</summary>
    public IReadOnlyList<RatePoint> Points => [.. Tests.SelectMany(test => test.Points)];

    /// <summary>Each test's seven-point incremental polynomial rates, by the method of ASTM E647. Lives do not use them.</summary>
    public IReadOnlyList<RatePoint> SevenPointRates => [.. Tests.SelectMany(test => test.PolynomialPoints)];

    /// <summary>Reasons to distrust the rates. Every life from them carries them on.</summary>
    public IReadOnlyList<string> Warnings =>
        Doubts.Join(
            given,
            Tests.Select(test => test.Doubt),
            Levels.Select(level =>
                level.Gap is var (from, to)
                    ? Invariant(
                        $"At R = {level.Ratio:G3} no test covers {Axis.Describe(from, to)}, so a straight line stands in there. Lives through it are unsure; add a test."
                    )
                    : null
            )
        );

    internal IReadOnlyList<RateTest> Tests { get; }

    internal RateLevel[] Levels => levels.Value;

    /// <summary>The rates of one test under cycles of one size. A test that was stopped early counts like any other.</summary>
    /// <param name="name">The test's name.</param>
    /// <param name="cycles">N at each reading, in any order.</param>
    /// <param name="cracks">The crack length at each, in mm, as the specimen counts it.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="cycling">Its cycles; no spectrum. A displacement is taken to be the specimen's own opening.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or the crack leaves the specimen or never grows.</exception>
    public static RateData FromTest(
        string name,
        IEnumerable<double> cycles,
        IEnumerable<double> cracks,
        Specimen specimen,
        Cycling cycling,
        RateAxis? axis = null
    )
    {
        var cycle = Guard.NotNull(cycling).Cycles is [var only]
            ? only
            : throw new ArgumentException(
                "A spectrum gives no rate at one load; tests need cycles of one size.",
                nameof(cycling)
            );
        return FromReadings(name, cycles, Guard.AllPositive(cracks), specimen, cycle.Ratio, axis, (_, crack) =>
            cycle.Max * cycling.Scale(crack) / (cycling.IsDisplacement ? specimen.Compliance(crack) : 1)
        );
    }

    /// <summary>The rates of one test whose greatest force was measured at each reading.</summary>
    /// <param name="name">The test's name.</param>
    /// <param name="cycles">N at each reading, in any order.</param>
    /// <param name="cracks">The crack length at each, in mm, as the specimen counts it.</param>
    /// <param name="maxLoads">The greatest force at each, in N; positive.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="ratio">R; below 1.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or the crack leaves the specimen or never grows.</exception>
    public static RateData FromMeasuredLoads(
        string name,
        IEnumerable<double> cycles,
        IEnumerable<double> cracks,
        IEnumerable<double> maxLoads,
        Specimen specimen,
        double ratio,
        RateAxis? axis = null
    )
    {
        var lengths = Guard.AllPositive(cracks);
        var loads = Guard.SameLength(Guard.AllPositive(maxLoads), nameof(maxLoads), lengths.Length, nameof(cracks));
        return FromReadings(name, cycles, lengths, specimen, Cycling.CheckedRatio(ratio), axis, (row, _) => loads[row]);
    }

    /// <summary>Bare points of da/dN at one ratio.</summary>
    /// <param name="intensityRanges">ΔK in MPa·√mm, or G_max in N/mm; positive.</param>
    /// <param name="growthRates">In mm per cycle; positive.</param>
    /// <param name="ratio">R; below 1.</param>
    /// <param name="axis">Which of the two the points are against.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or a value is outside its range.</exception>
    public static RateData FromPoints(
        IEnumerable<double> intensityRanges,
        IEnumerable<double> growthRates,
        double ratio,
        RateAxis axis = RateAxis.IntensityRange
    ) =>
        FromBare(
            Guard.AllPositive(intensityRanges),
            nameof(intensityRanges),
            Guard.AllPositive(growthRates),
            nameof(growthRates),
            Cycling.CheckedRatio(ratio),
            Checked(axis, perSecond: false)
        );

    /// <summary>Bare points of crack speed, for growth under a held or a rising load.</summary>
    /// <param name="intensities">K in MPa·√mm, or G in N/mm; positive.</param>
    /// <param name="speeds">In mm/s; positive.</param>
    /// <param name="axis">Which of the two the points are against.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or a value is outside its range.</exception>
    public static RateData FromSpeeds(
        IEnumerable<double> intensities,
        IEnumerable<double> speeds,
        RateAxis axis = RateAxis.Intensity
    ) =>
        FromBare(
            Guard.AllPositive(intensities),
            nameof(intensities),
            Guard.AllPositive(speeds),
            nameof(speeds),
            ratio: 0,
            Checked(axis, perSecond: true)
        );

    /// <summary>All the tests of several sets. Bare points of one name and ratio are pooled.</summary>
    /// <exception cref="ArgumentException">There is no set, the axes differ, or two tests at one ratio have one name.</exception>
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

        var tests = all.SelectMany(set => set.Tests)
            .GroupBy(test => (test.Name, Rounded(test.Ratio)))
            .Select(same =>
                same.Count() == 1 ? same.First()
                : same.All(test => test.Readings.Count == 0)
                    ? RateTest.OfPoints(same.Key.Name, same.First().Ratio, [.. same.SelectMany(test => test.Points)])
                : throw new ArgumentException($"Two tests are named '{same.Key.Name}'. Give each its own name.", nameof(sets))
            );
        return new(all[0].Axis, [.. tests], Doubts.Join(all.Select(set => set.given)));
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
                Invariant(
                    $"No rate is known at {Axis.Symbol()} = {Axis.Shown(range):G4} {Axis.ShownUnit()} and R = {ratio:G3}: there are {Extent}."
                )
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

    /// <summary>The data with a doubt of your own, which every life from them will carry.</summary>
    public RateData WithWarning(string warning) => WithWarnings([Guard.NotNull(warning)]);

    /// <summary>The number of tests, their ratios and their range, with any warnings.</summary>
    public override string ToString() => Doubts.Summary([Extent], Warnings);

    internal string Extent =>
        Invariant(
            $"{Tests.Count} set(s) of rates, over {Axis.Describe(Tests.Min(test => test.Curve.First), Tests.Max(test => test.Curve.Last))}"
        ) + (Axis.IsPerSecond() ? "" : $", at R = {string.Join(", ", Ratios.Select(ratio => Invariant($"{ratio:G3}")))}");

    internal RateData WithWarnings(IEnumerable<string> more) => new(Axis, Tests, Doubts.Join(given, more));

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

        var (least, greatest, share) = (
            Math.Max(low.Rates[0], high.Rates[0]),
            Math.Min(low.Rates[^1], high.Rates[^1]),
            (ratio - lower.Ratio) / (upper.Ratio - lower.Ratio)
        );
        return lower == upper ? low
            : least > greatest ? null
            : RateCurve.Through(
                from rate in low.Rates.Concat(high.Rates).Where(rate => rate >= least && rate <= greatest).Distinct().Order()
                from last in RateCurve.BothSides
                select (double.Lerp(low.DriveAt(rate, last), high.DriveAt(rate, last), share), rate)
            );
    }

    private static double Rounded(double ratio) => Math.Round(ratio, RatioDigits) + 0;

    private static RateAxis Checked(RateAxis axis, bool perSecond) =>
        Enum.IsDefined(axis) && axis.IsPerSecond() == perSecond
            ? axis
            : throw new ArgumentException(
                $"axis must be one for growth per {(perSecond ? "second" : "cycle")}, but is {axis}.",
                nameof(axis)
            );

    private static RateData FromBare(
        double[] drives,
        string drivesName,
        double[] rates,
        string ratesName,
        double ratio,
        RateAxis axis
    ) =>
        new(
            axis,
            [
                RateTest.OfPoints(
                    "",
                    ratio,
                    [
                        .. drives.Zip(Guard.SameLength(rates, ratesName, drives.Length, drivesName), (drive, rate) =>
                            new RatePoint("", ratio, drive, rate, double.NaN)
                        ),
                    ]
                ),
            ],
            []
        );

    private static RateData FromReadings(
        string name,
        IEnumerable<double> cycles,
        double[] cracks,
        Specimen specimen,
        double ratio,
        RateAxis? axis,
        Func<int, double, double> maxLoad
    )
    {
        var counts = Guard.SameLength(Guard.AllFinite(cycles), nameof(cycles), cracks.Length, nameof(cracks));
        if (cracks.Min() < Guard.NotNull(specimen).MinCrack || cracks.Max() > specimen.PathEnd)
        {
            throw new ArgumentException(
                Invariant(
                    $"The cracks of {name} run from {cracks.Min():G5} to {cracks.Max():G5} mm, but the specimen's from {specimen.MinCrack:G5} to {specimen.PathEnd:G5} mm. "
                ) + "Are they total lengths, and half lengths for a middle crack?",
                nameof(cracks)
            );
        }

        var chosen = Checked(
            axis ?? (double.IsNaN(specimen.IntensityModulus) ? RateAxis.MaxReleaseRate : RateAxis.IntensityRange),
            perSecond: false
        );
        var factor = chosen.LogFactor(1, ratio);
        return new(
            chosen,
            [
                RateTest.OfReadings(Guard.NotNull(name), ratio, counts, cracks, (row, crack) =>
                    chosen.LogDrive(specimen, maxLoad(row, crack), crack) + factor
                ),
            ],
            specimen.Warnings
        );
    }
}
