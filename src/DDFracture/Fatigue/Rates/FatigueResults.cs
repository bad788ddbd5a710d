namespace DDFracture;

/// <summary>
/// What a lab reports of one fatigue test: its rates, a Paris fit, and its threshold. It follows the methods of ASTM E647, and
/// claims no conformance. Lives use none of the fits. Immutable, and compared by reference.
/// </summary>
public sealed partial class FatigueResults : IResult, IReplicate
{
    /// <summary>The rate at which the threshold is read, in mm per cycle.</summary>
    public const double ThresholdRate = 1e-7;

    // The threshold's line goes through the decade above its rate. Paris' law holds only above that decade.
    private const double Decade = 10;
    private const int FewestForThreshold = 5;
    private const int FewestForFit = 3;
    private const int FewestPolynomial = 10;

    // A load was shed if the drive falls by more than this, in its logarithm.
    private const double NotableFall = 0.05;

    // A secant is the mean over a step, so the lowest one may stop this factor short of a rate that the test reached.
    private const double Reach = 1.3;

    // Rates of replicates at one ΔK seldom differ by more than this factor.
    private const double ReplicateFactor = 2;

    // In MPa√m. It is about the threshold of the weakest resins.
    private const double LeastDrive = 0.1;

    private readonly LineFit fit;

    private FatigueResults(RateData rates, DoubtList inSeries)
    {
        Rates = rates;
        RatePoint[] polynomial = [.. rates.SevenPointRates.Where(point => point.Rate > 0)];
        IsBySevenPoints = polynomial.Length >= FewestPolynomial && !IsShed(rates);
        ReportedRates = IsBySevenPoints ? Array.AsReadOnly(polynomial) : rates.Points;
        FittedPoints = [.. ReportedRates.Where(point => point.Rate > Decade * ThresholdRate)];
        if (FittedPoints.DistinctBy(point => point.Drive).Count() < FewestForFit)
        {
            FittedPoints = [];
        }

        fit = LineFit.Through(FittedPoints.Select(point => (Math.Log(point.Drive), Math.Log(point.Rate))));
        (Threshold, var unreached) = ThresholdOf(ReportedRates, slowest: rates.Tests.Min(test => Math.Exp(test.Curve.Rates[0])));
        Doubts = DoubtList
            .Of(rates)
            .And([unreached?.About(Name), SeveralRatios()?.About(Name), TooFaint()?.About(Name), .. inSeries]);
    }

    /// <summary>The test's name.</summary>
    public string Name => Rates.Sources[0];

    /// <summary>Its rates: by secants in <see cref="RateData.Points"/>, and by <see cref="RateData.SevenPointRates"/>.</summary>
    public RateData Rates { get; }

    /// <summary>The crack at the first reading after any incubation, in mm.</summary>
    public double InitialCrack => Intervals.Min(interval => interval.Start);

    /// <summary>The longest crack, in mm.</summary>
    public double FinalCrack => Intervals.Max(interval => interval.Secant.Crack + interval.Growth / 2);

    /// <summary>The cycles between the two.</summary>
    public double Cycles => Intervals.Sum(interval => interval.Cycles);

    /// <summary>Its readings: the cycles, and the crack length in mm.</summary>
    public IReadOnlyList<GrowthState> Readings =>
        Rates.Tests.MaxBy(test => test.Readings.Count)!.Readings.View(reading => new GrowthState(reading.Cycles, reading.Crack));

    /// <summary>
    /// Whether its rates are by seven points. They are by secants if the readings are few, or the load was shed.
    /// </summary>
    public bool IsBySevenPoints { get; }

    /// <summary>Its rates by that method.</summary>
    public IReadOnlyList<RatePoint> ReportedRates { get; }

    /// <summary>Those behind the Paris fit: the ones above 10⁻⁶ mm per cycle.</summary>
    public IReadOnlyList<RatePoint> FittedPoints { get; }

    /// <summary>C in da/dN = C·ΔK^m, for mm per cycle and MPa·√mm; NaN without three rates to fit.</summary>
    public double Coefficient => Math.Exp(fit.Intercept);

    /// <summary>m; NaN likewise.</summary>
    public double Exponent => fit.Slope;

    /// <summary>The share of the variance of ln(rate) that the fit explains.</summary>
    public double RSquared => fit.RSquared;

    /// <summary>
    /// ΔK at <see cref="ThresholdRate"/>, in MPa·√mm, from a line through the decade above it; NaN unless the rates reach it with
    /// five points there.
    /// </summary>
    public double Threshold { get; }

    /// <summary>Reasons to distrust the results, with those of the rates.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    private IEnumerable<GrowthInterval> Intervals => Rates.Tests.SelectMany(test => test.Intervals);

    /// <summary>The results of each test in some rates, in the order of their sources.</summary>
    /// <exception cref="ArgumentException">The rates are not against ΔK, or some are bare points.</exception>
    public static IReadOnlyList<FatigueResults> Of(RateData rates)
    {
        if (Guard.NotNull(rates).Axis != RateAxis.IntensityRange || rates.Tests.Any(test => test.Intervals.Count == 0))
        {
            throw new ArgumentException(
                "Standard results need tests of crack length against cycles, with rates against ΔK.",
                nameof(rates)
            );
        }

        return [.. rates.Sources.Select(source => new FatigueResults(rates.Where((name, _) => name == source), DoubtList.None))];
    }

    /// <summary>
    /// The tests of a series, each with the doubts that the others raise about it. Saving or reporting a series does this itself.
    /// </summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static IReadOnlyList<FatigueResults> Compared(IEnumerable<FatigueResults> series)
    {
        var tests = Guard.NotEmpty(series);
        FatigueResults InSeries(FatigueResults test)
        {
            var twin = tests.TakeWhile(other => other != test).FirstOrDefault(test.IsSameAs);
            Doubt?[] doubts = [test.FarFrom(tests), twin is null ? null : SeriesDoubts.SameAs(twin.Name)];
            return new(test.Rates, DoubtList.None.And(doubts.Select(doubt => doubt?.About(test.Name))));
        }

        return [.. tests.Select(InSeries)];
    }

    IEnumerable<IResult> IReplicate.Compared(IEnumerable<IResult> series) => Compared(series.Cast<FatigueResults>());

    /// <summary>ASTM E647 recommends secants for a test in which K decreases.</summary>
    private static bool IsShed(RateData rates)
    {
        var highest = double.NegativeInfinity;
        foreach (var drive in rates.Points.OrderBy(point => point.Crack).Select(point => Math.Log(point.Drive)))
        {
            if (drive < highest - NotableFall)
            {
                return true;
            }

            highest = Math.Max(highest, drive);
        }

        return false;
    }

    /// <param name="points">The reported rates.</param>
    /// <param name="slowest">The lowest pooled rate. Noise makes single rates that are far lower.</param>
    private static (double Threshold, Doubt? Doubt) ThresholdOf(IReadOnlyList<RatePoint> points, double slowest)
    {
        var lowest = points.Min(point => point.Rate);
        if (Math.Max(lowest, slowest) > Decade * ThresholdRate)
        {
            return (double.NaN, null);
        }

        var decade = points.Where(point => point.Rate >= ThresholdRate / Reach && point.Rate <= Decade * ThresholdRate).ToList();
        var line = LineFit.Through(decade.Select(point => (Math.Log(point.Rate), Math.Log(point.Drive))));
        if (lowest <= Reach * ThresholdRate && decade.Count >= FewestForThreshold && line.Slope > 0)
        {
            return (Math.Exp(line.At(Math.Log(ThresholdRate))), null);
        }

        var finding =
            Invariant(
                $"Its rates go down to {lowest:0.0e0} mm per cycle, with {decade.Count} in the decade above {ThresholdRate:0e0}. "
            )
            + Invariant($"A threshold needs {FewestForThreshold} there that rise with ΔK and reach that rate, so none is given.");
        return (double.NaN, ReductionDoubt.ThresholdNotReached.Raise(finding));
    }

    private Doubt? TooFaint()
    {
        var greatest = Rates.Points.Max(point => point.Drive) / Units.MPaSqrtM;
        var finding =
            Invariant($"Its ΔK is at most {greatest:G2} MPa√m, under which only a foam or a gel cracks. ")
            + "If the loads are in kN, every ΔK is 1,000 times too low.";
        return greatest < LeastDrive ? DataDoubt.Implausible.Raise(finding) : null;
    }

    private Doubt? SeveralRatios()
    {
        var finding =
            Invariant($"Its load ratio runs from {Rates.Ratios[0]:G3} to {Rates.Ratios[^1]:G3}. ")
            + "One fit goes through all its rates, and is too slow for the higher ratios.";
        return Rates.Ratios.Count > 1
            ? FileDoubt.GroupsPooled.Raise(finding).WithRemedy(new("If it ran in blocks, report each by itself."))
            : null;
    }

    private bool IsSameAs(FatigueResults other)
    {
        var tolerance = ReductionDoubt.SameRecord.Limit;
        return Intervals
            .Zip(other.Intervals)
            .All(pair =>
                Math.Abs(pair.First.Secant.Crack / pair.Second.Secant.Crack - 1) <= tolerance
                && Math.Abs(pair.First.Cycles / pair.Second.Cycles - 1) <= tolerance
            );
    }

    /// <summary>Tests at one ratio are compared at the middle of this one's drives, as far as they cover it.</summary>
    private Doubt? FarFrom(FatigueResults[] series)
    {
        var ratio = Rates.Ratios[0];
        var drive = Math.Exp(Rates.Levels[0].Range.Middle);
        var alike = series
            .Where(other => other.Rates.Ratios.SequenceEqual(Rates.Ratios) && other.Rates.Covers(drive, ratio))
            .ToList();
        var noun = Invariant($"rate at {drive / Units.MPaSqrtM:G3} MPa√m");
        return SeriesDoubts.Far(
            noun,
            "mm per cycle",
            Rates.Rate(drive, ratio),
            alike.Column(other => other.Rates.Rate(drive, ratio)),
            ReplicateFactor
        );
    }
}
