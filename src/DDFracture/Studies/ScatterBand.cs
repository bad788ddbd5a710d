using MathNet.Numerics.Distributions;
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
/// Where the load of one more specimen should fall, from the scatter between tests. Each test's data predict a load, and
/// the band is their Student t prediction interval, mean ± t·s·√(1 + 1/n). A test whose data have run out is carried on at
/// its last ratio to the others. The band holds at each step on its own, and leaves out any scatter in
/// the compliance. Immutable.
/// </summary>
public sealed class ScatterBand
{
    private readonly FirstLoading lower;
    private readonly FirstLoading upper;

    private ScatterBand(Setup setup, double confidence, IReadOnlyList<BandPoint> points)
    {
        (Setup, Confidence, Points) = (setup, confidence, points);
        lower = new(Edge(point => point.LowerLoad));
        upper = new(Edge(point => point.UpperLoad));
    }

    /// <summary>The setup that was predicted.</summary>
    public Setup Setup { get; }

    /// <summary>The share of specimens that should fall inside.</summary>
    public double Confidence { get; }

    /// <summary>The band from step 0 on, until all data run out, or a crack leaves the known compliance.</summary>
    public IReadOnlyList<BandPoint> Points { get; }

    /// <summary>The opening up to which the band is known, in mm.</summary>
    public double MaxOpening => Math.Min(lower.End, upper.End);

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
        if (confidence is not (> 0 and < 1))
        {
            throw Guard.OutOfRange(nameof(confidence), confidence, "above 0 and below 1");
        }

        if (Guard.NotNull(data).Sources.Count < 2)
        {
            throw new ArgumentException(
                "A band needs data from at least 2 tests, but these come from 1. Name each set with WithSource before merging.",
                nameof(data)
            );
        }

        History[] runs =
        [
            .. data.BySource().Select(test => (solver?.Invoke(test) ?? Solver.FirstArrest(test)).Run(setup, loading)),
        ];
        var factor = StudentT.InvCDF(0, 1, runs.Length - 1, (1 + confidence) / 2) * Math.Sqrt(1 + 1.0 / runs.Length);
        var points = Loads(runs, loading.Displacements.Count)
            .Zip(loading.Displacements.Prepend(0), (step, displacement) =>
            {
                var (mean, deviation) = step.Loads.MeanStandardDeviation();
                return new BandPoint(
                    displacement,
                    mean,
                    Math.Max(0, mean - factor * deviation),
                    mean + factor * deviation,
                    step.Tests
                );
            });
        return new(setup, confidence, [.. points]);
    }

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

    /// <summary>Every test's load at each step. To leave out those that have ended would keep only the toughest.</summary>
    private static IEnumerable<(double[] Loads, int Tests)> Loads(History[] runs, int steps)
    {
        var previous = new double[runs.Length];
        for (var step = 0; step <= steps; step++)
        {
            var known = Array.ConvertAll(runs, run => LoadAt(run, step));
            var (now, before) = (known.Sum() ?? 0, previous.Where((_, test) => known[test] is not null).Sum());
            if (runs.Where((_, test) => known[test] is null).Any(run => before == 0 || !CanBeCarriedOn(run)))
            {
                yield break;
            }

            previous = [.. known.Zip(previous, (load, last) => load ?? last * now / before)];
            yield return (previous, known.Count(load => load is not null));
        }
    }

    /// <summary>A broken specimen carries no load, and that is a result; a run that ran out of data has none to give.</summary>
    private static double? LoadAt(History run, int step) =>
        step < run.States.Count ? run.States[step].Load
        : run.Broke ? 0
        : null;

    /// <summary>Only a crack that was growing when its data ran out can be expected to go on as the others do.</summary>
    private static bool CanBeCarriedOn(History run) =>
        run.Outcome == Outcome.DataExhausted && run.Final.Crack > run.Setup.InitialCrack;
}
