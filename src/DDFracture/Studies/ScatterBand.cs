using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>A <see cref="ScatterBand"/> at one load step. Equality is by value.</summary>
/// <param name="MachineDisplacement">Δ_T, in mm.</param>
/// <param name="MeanLoad">The mean of the tests' predictions, in N.</param>
/// <param name="LowerLoad">The band's lower edge, in N; never negative.</param>
/// <param name="UpperLoad">Its upper edge, in N.</param>
/// <param name="Tests">How many tests' data reach this far.</param>
public sealed record BandPoint(double MachineDisplacement, double MeanLoad, double LowerLoad, double UpperLoad, int Tests);

/// <summary>
/// Where the load of one more specimen should fall, from the scatter between tests. At each crack the tests give a Student t
/// prediction interval for √G_R, to which the load is proportional. The band's edges are the predictions from its two ends,
/// so each is a curve that a specimen could follow, through jumps too. It leaves out any scatter in the compliance. Immutable.
/// </summary>
public sealed class ScatterBand : IResult
{
    private readonly FirstLoading lower;
    private readonly FirstLoading upper;

    private ScatterBand(Setup setup, IReadOnlyList<BandPoint> points, PredictionInterval peak, DoubtList doubts)
    {
        Setup = setup;
        Confidence = peak.Confidence;
        Points = points;
        Peak = peak;
        Doubts = doubts;
        lower = new(Edge(point => point.LowerLoad));
        upper = new(Edge(point => point.UpperLoad));
    }

    /// <summary>The setup that was predicted.</summary>
    public Setup Setup { get; }

    /// <summary>The share of specimens that should fall inside.</summary>
    public double Confidence { get; }

    /// <summary>The band from step 0 on, until all data run out, or its upper edge leaves the known compliance.</summary>
    public IReadOnlyList<BandPoint> Points { get; }

    /// <summary>Where the peak load of one more specimen should fall, in N: the interval of the tests' own peaks.</summary>
    public PredictionInterval Peak { get; }

    /// <summary>Reasons to distrust the band, with those of its specimen and its data.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <summary>The opening up to which the band is known, in mm.</summary>
    public double MaxOpening => Math.Min(lower.End, upper.End);

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var peak = new Fact("peak_load_N", "Peak load", double.NaN, "N") { IsLowerBound = IsPeakLowerBound };
            var text = Invariant($"{100 * Confidence:G10} % band: peak load {peak.AtLeast}{Peak.Lower:G5} to {Peak.Upper:G5} N");
            return new(this, "One more specimen", [new(text, peak.Within(Peak).Facts), Setup.LoadMeaning])
            {
                Inputs = Setup.Inputs,
                Table = ResultTable.Of("Band", () => Points.Index().ToList(), [
                    new("step", row => row.Index),
                    new("machine_displacement_mm", row => row.Item.MachineDisplacement),
                    new("mean_load_N", row => row.Item.MeanLoad),
                    new("lower_load_N", row => row.Item.LowerLoad),
                    new("upper_load_N", row => row.Item.UpperLoad),
                    new("tests", row => row.Item.Tests),
                    new("confidence", _ => Confidence),
                ]),
            };
        }
    }

    private bool IsPeakLowerBound { get; init; }

    /// <summary>Predicts a setup from each test's data alone, and takes the scatter.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="loading">The loading.</param>
    /// <param name="data">Points from at least two tests, told apart by their source.</param>
    /// <param name="confidence">Above 0 and below 1.</param>
    /// <param name="solver">Makes the solver from one test's data; first arrest by default.</param>
    /// <exception cref="ArgumentException">There is only one test, or the confidence is outside its range.</exception>
    public static ScatterBand Predict(
        Setup setup,
        Loading loading,
        ResistanceData data,
        double confidence = 0.9,
        Func<ResistanceData, Solver>? solver = null
    )
    {
        Guard.Share(confidence);
        if (Guard.NotNull(data).Sources.Count < 2)
        {
            throw new ArgumentException(
                "A band needs data from at least 2 tests, but these come from 1. Name each set with WithSource before merging.",
                nameof(data)
            );
        }

        var used = data.CarriedTo(CrackSite.Of(Guard.NotNull(setup)));
        if (used.Sources.Count < 2)
        {
            throw new ArgumentException("A band needs at least 2 tests at the setup's own mode mix.", nameof(data));
        }

        solver ??= test => Solver.FirstArrest(test);
        var tests = used.BySource();
        Solver[] solvers = [.. tests.Select(solver)];
        var runs = Array.ConvertAll(solvers, each => each.Run(setup, loading));
        PointColumns CurveOf(ResistanceData test, Solver own) =>
            (own as FirstArrestSolver)?.CurveIn(setup).Tests.Curves[0] ?? test.Smoothed().Columns;

        var aligned = Replicates.Overlapping([.. tests.Zip(solvers, CurveOf)]);

        // These curves are smooth already.
        var pooled = solver(used) as FirstArrestSolver;
        var median = pooled?.CurveIn(setup);
        History Follow(PointColumns curve) =>
            pooled?.Prepare(setup, median!.On(curve)).Run(loading) ?? solver(new(data.Axis, curve)).Run(setup, loading);

        var factor = PredictionInterval.Factor(runs.Length, confidence);
        History EdgeRun(int side) => Follow(Replicates.Combine([aligned], votes =>
                {
                    var (mean, deviation) = votes.Column(Math.Sqrt).MeanStandardDeviation();
                    return Math.Pow(Math.Max(0, mean + side * factor * deviation), 2);
                }));

        // A test that ends before its peak gives that of its curve carried on.
        History[] peaked =
        [
            .. aligned.Tests.Zip(aligned.Votes, (test, votes) =>
                runs[test].IsCutShort ? Follow(new(aligned.Cracks, votes, Energies: null, Sources: null)) : runs[test]
            ),
        ];
        var cutShort = peaked.Any(run => run.IsCutShort) ? CutShort() : null;

        // The data have to hold as far as the furthest test takes them.
        var furthest = runs.MaxBy(run => run.PeakCrack)!;
        var doubts = DoubtList
            .Of([setup, used, .. runs.Select(run => run.InputDoubts), .. peaked.Select(run => run.DataBounds)])
            .And([cutShort, .. furthest.YieldDoubts]);
        return new(
            setup,
            [.. Between(EdgeRun(-1), EdgeRun(+1), runs, loading)],
            PredictionInterval.Of(peaked.Column(run => run.PeakLoad), confidence),
            doubts
        )
        {
            IsPeakLowerBound = doubts.HasBound,
        };
    }

    /// <summary>The interval of the peak load, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    /// <summary>
    /// Whether a load, in N, at an opening, in mm, on first loading lies in the band. Beyond its end, none does.
    /// </summary>
    public bool Contains(double opening, double load) =>
        opening <= MaxOpening && lower.LoadAt(opening) <= load && load <= upper.LoadAt(opening);

    /// <summary>Half the band's height, in N, at an opening in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The opening is outside 0 to <see cref="MaxOpening"/>.</exception>
    public double HalfWidth(double opening) =>
        0.5 * (upper.LoadAt(Guard.Between(opening, 0, MaxOpening)) - lower.LoadAt(opening));

    /// <summary>An edge against the opening, Δ = Δ_T − C_M·P.</summary>
    internal IEnumerable<(double Opening, double Load)> Edge(Func<BandPoint, double> load) =>
        Points.Select(point => (point.MachineDisplacement - Setup.MachineCompliance * load(point), load(point)));

    /// <summary>An edge against the gauge's opening, at the crack that has its compliance.</summary>
    internal IEnumerable<(double Opening, double Load)> GaugeEdge(Func<BandPoint, double> load)
    {
        var crackAt = new MonotoneInverse(
            Setup.RequireLinear("A band against the gauge").Specimen.Compliance,
            Setup.InitialCrack,
            Setup.Specimen.PathEnd
        );
        return Edge(load)
            .Where((point, step) => point.Load > 0 || step == 0)
            .Select(point =>
                (
                    point.Load == 0 ? 0 : point.Load * Setup.Specimen.GaugeCompliance(crackAt.At(point.Opening / point.Load)),
                    point.Load
                )
            );
    }

    private static Doubt CutShort() =>
        ResultDoubt
            .LowerBound.Raise(
                "The load was still rising where the data or the known compliance end, so the "
                    + "interval of the peak is a lower bound."
            )
            .About("Band");

    private static IEnumerable<BandPoint> Between(History weakest, History toughest, History[] runs, Loading loading)
    {
        var ranAway = runs.Append(weakest)
            .ToDictionary(run => run, run => run.RanAway || run.Final.Crack == run.Setup.InitialCrack);
        double Upper(int step) => step < toughest.States.Count ? toughest.States[step].Load : 0;

        // A crack that ran away leaves no load to count on. One that outgrew its data keeps its last ratio to the upper edge.
        double Load(History run, int step) =>
            step < run.States.Count ? run.States[step].Load
            : ranAway[run] || Upper(run.Final.Step) == 0 ? 0
            : run.Final.Load * Upper(step) / Upper(run.Final.Step);

        var endsWithTests = runs.Any(run => !ranAway[run]);
        foreach (var (step, displacement) in loading.Displacements.Prepend(0).Index())
        {
            var tests = runs.Count(run => step < run.States.Count || run.Failed);
            if ((step >= toughest.States.Count && !toughest.Failed) || (tests == 0 && endsWithTests))
            {
                yield break;
            }

            var (low, high) = (Math.Min(Load(weakest, step), Upper(step)), Math.Max(Load(weakest, step), Upper(step)));
            yield return new(displacement, Math.Clamp(runs.Average(run => Load(run, step)), low, high), low, high, tests);
        }
    }
}
