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
/// the band is their Student t prediction interval, mean ± t·s·√(1 + 1/n). Where a test's data have run out, its share of s²
/// is filled with the relative scatter seen before. The band holds at each step on its own, and leaves out any scatter in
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

    /// <summary>The band from step 0 on, for as long as the data of any test last.</summary>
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
        Setup setup, Loading loading, ResistanceData data, double confidence = 0.9, Func<ResistanceData, Solver>? solver = null)
    {
        if (confidence is not (> 0 and < 1))
        {
            throw Guard.OutOfRange(nameof(confidence), confidence, "above 0 and below 1");
        }

        if (Guard.NotNull(data).Sources.Count < 2)
        {
            throw new ArgumentException(
                "A band needs data from at least 2 tests, but these come from 1. Name each set with WithSource before merging.",
                nameof(data));
        }

        History[] runs = [.. data.BySource().Select(test => (solver?.Invoke(test) ?? Solver.FirstArrest(test)).Run(setup, loading))];
        double[][] loads =
        [
            .. Enumerable.Range(0, loading.Displacements.Count + 1)
                .Select(step => runs.SelectMany(run => LoadAt(run, step)).ToArray())
                .TakeWhile(reached => reached.Length > 0),
        ];
        var (factor, typical) = (StudentT.InvCDF(0, 1, runs.Length - 1, (1 + confidence) / 2), TypicalScatter(loads, runs.Length));

        // With no scatter seen while all tests lasted, there is none to carry on.
        var points = loads.TakeWhile(reached => reached.Length == runs.Length || typical is not null)
            .Zip(loading.Displacements.Prepend(0), (reached, displacement) => Interval(displacement, reached, runs.Length, typical ?? 0, factor));
        return new(setup, confidence, [.. points]);
    }

    /// <summary>Whether a load, in N, at an opening, in mm, on first loading lies in the band. Beyond its end, none does.</summary>
    public bool Contains(double opening, double load) =>
        opening <= MaxOpening && lower.LoadAt(opening) <= load && load <= upper.LoadAt(opening);

    /// <summary>Half the band's height, in N, at an opening in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The opening is outside 0 to <see cref="MaxOpening"/>.</exception>
    public double HalfWidth(double opening) => 0.5 * (upper.LoadAt(Guard.Between(opening, 0, MaxOpening)) - lower.LoadAt(opening));

    /// <summary>An edge against the opening, Δ = Δ_T − C_M·P.</summary>
    internal IEnumerable<(double Opening, double Load)> Edge(Func<BandPoint, double> load) =>
        Points.Select(point => (point.MachineDisplacement - Setup.MachineCompliance * load(point), load(point)));

    /// <summary>A broken specimen carries no load, and that is a result; a run that ran out of data has none to give.</summary>
    private static double[] LoadAt(History run, int step) =>
        step < run.States.Count ? [run.States[step].Load]
        : run.Outcome is Outcome.SpecimenSeparated or Outcome.UnstablePropagation ? [0]
        : [];

    /// <summary>The mean of (s / mean)² over the steps that all tests reach, from where their predictions part.</summary>
    private static double? TypicalScatter(double[][] loads, int tests) => loads
        .Where(reached => reached.Length == tests && reached.Min() < reached.Max())
        .Average(reached => (double?)(reached.Variance() / (reached.Mean() * reached.Mean())));

    private static BandPoint Interval(double displacement, double[] loads, int tests, double typicalScatter, double studentFactor)
    {
        var mean = loads.Mean();
        var squares = loads.Sum(load => (load - mean) * (load - mean)) + (tests - loads.Length) * typicalScatter * mean * mean;
        var half = studentFactor * Math.Sqrt(squares / (tests - 1) * (1 + 1.0 / loads.Length));
        return new(displacement, mean, Math.Max(0, mean - half), mean + half, loads.Length);
    }
}
