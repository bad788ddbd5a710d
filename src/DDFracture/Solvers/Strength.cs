using MathNet.Numerics;

namespace DDFracture;

/// <summary>A crack at which G = G_R, with the load and the displacements that hold it there. Equality is by value.</summary>
/// <param name="Crack">In mm.</param>
/// <param name="Resistance">G_R, in N/mm.</param>
/// <param name="Load">In N.</param>
/// <param name="MachineDisplacement">Δ_T, in mm. Where it falls as the crack grows, the path snaps back.</param>
public readonly record struct Equilibrium(double Crack, double Resistance, double Load, double MachineDisplacement);

/// <summary>
/// What a cracked part carries under force control: the highest load at which G = G_R anywhere ahead, where the curve of G is
/// tangent to the R-curve. The resistance is that of <see cref="Solver.FirstArrest"/>. Immutable, and compared by reference.
/// </summary>
public sealed class Strength : IDoubted
{
    private const int ScannedCracks = 64;
    private const int Halvings = 8;

    private readonly FirstArrestSolver solver;
    private readonly CrackPath path;
    private readonly Lazy<DoubtList> doubts;

    private Strength(Setup setup, FirstArrestSolver solver, Doubt? doubt = null)
    {
        (this.solver, path) = (solver, solver.PathIn(Guard.NotNull(setup)));
        var stations = path.Stations(setup.InitialCrack);
        if (stations.Length == 0)
        {
            throw new ArgumentException(
                Invariant($"The data end at {path.End:G5} mm, behind the initial crack of {setup.InitialCrack:G5} mm. ")
                    + "Are they crack extensions? If they are a coupon's crack lengths, use ToExtension.",
                nameof(setup)
            );
        }

        Crack = PathTrace.Refined(
            path.CriticalLoad,
            stations,
            Enumerable.Range(0, stations.Length).MaxBy(i => path.CriticalLoad(stations[i]))
        );
        Load = path.CriticalLoad(Crack);
        IsLowerBound = path.End < setup.Specimen.Length && path.EndsNear(Load);
        doubts = new(() =>
            DoubtList
                .Of(setup, Data)
                .And(solver.DoubtsAbout(new(setup, Load, Crack, Crack, other => other.Stations(setup.InitialCrack).Max(other.CriticalLoad))))
                .And(IsLowerBound ? Bound.Doubt(Load, path.End < setup.Specimen.PathEnd) : null, doubt, DataCoverage.LateOnset(Data, setup))
        );
    }

    /// <summary>The setup.</summary>
    public Setup Setup => path.Setup;

    /// <summary>The data.</summary>
    public ResistanceData Data => solver.Data;

    /// <summary>The load at which the crack starts, in N.</summary>
    public double OnsetLoad => path.CriticalLoad(Setup.InitialCrack);

    /// <summary>The failure load, in N.</summary>
    public double Load { get; }

    /// <summary>The crack length at failure, in mm.</summary>
    public double Crack { get; }

    /// <summary>Whether the data or the known compliance end before the load clearly falls, so that it may go higher.</summary>
    public bool IsLowerBound { get; }

    /// <summary>Reasons to distrust the result, with those of its specimen and its data.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts.Value;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Doubts.Messages();

    /// <summary>Every equilibrium from the initial crack to the end of what is known, stable or not.</summary>
    public IReadOnlyList<Equilibrium> Path =>
        [
            .. path.Stations(Setup.InitialCrack)
                .Append(Crack)
                .Distinct()
                .Order()
                .Select(crack => new Equilibrium(
                    crack,
                    path.Resistance(crack),
                    path.CriticalLoad(crack),
                    path.CriticalDisplacement(crack)
                )),
        ];

    internal bool HasScatter => Data.Sources.Count > 1 && Replicates.Align(solver.Curves).Count == 1;

    /// <summary>The strength of a setup. Its machine's compliance affects only <see cref="Path"/>.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="data">The resistance points.</param>
    /// <param name="window">As in <see cref="Solver.FirstArrest"/>.</param>
    /// <exception cref="ArgumentException">The data end behind the initial crack.</exception>
    public static Strength Of(Setup setup, ResistanceData data, int? window = null) =>
        new(setup, new(Guard.NotNull(data), window));

    /// <summary>The strength at each of several initial cracks, in mm: a residual-strength diagram.</summary>
    /// <exception cref="ArgumentException">There is no crack, or one is outside the specimen.</exception>
    public static IReadOnlyList<Strength> Residual(Specimen specimen, ResistanceData data, IEnumerable<double> initialCracks)
    {
        var solver = new FirstArrestSolver(Guard.NotNull(data), window: null);
        return [.. Guard.AllPositive(initialCracks).Select(crack => new Strength(new(specimen, crack), solver))];
    }

    /// <summary>The strength at the longest initial crack up to which a load in N is carried; its setup has that crack.</summary>
    /// <exception cref="ArgumentException">Not even the shortest crack of the specimen carries the load.</exception>
    public static Strength AtLongestCrack(Specimen specimen, ResistanceData data, double load)
    {
        var solver = new FirstArrestSolver(Guard.NotNull(data), window: null);
        Strength At(double crack, Doubt? doubt = null) => new(new(specimen, crack), solver, doubt);
        bool Holds(double crack) => At(crack).Load >= Guard.Positive(load);

        var end = Math.Min(
            Guard.NotNull(specimen).PathEnd,
            data.Axis == CrackAxis.Length ? data.MaxCrack : double.PositiveInfinity
        );
        var cracks = Scan(specimen, end, data.MaxCrack - data.MinCrack);
        return Array.FindIndex(cracks, crack => !Holds(crack)) switch
        {
            0 => throw new ArgumentException(
                Invariant($"Even with its shortest crack, {cracks[0]:G4} mm, ")
                    + Invariant($"the specimen carries only {At(cracks[0]).Load:G5} N, not {load:G5} N."),
                nameof(load)
            ),
            < 0 => At(
                cracks[^1],
                ResultDoubt.LowerBound.Raise(
                    Invariant($"Every crack that is known, up to {end:G5} mm, carries {load:G5} N, so the longest is only a lower bound.")
                )
            ),
            var first => At(Bisect.Threshold(Holds, failsAt: cracks[first], holdsAt: cracks[first - 1])),
        };
    }

    /// <summary>Where the failure load of one more part should fall, in N, from the scatter between the tests.</summary>
    /// <exception cref="InvalidOperationException">The data come from one test.</exception>
    /// <exception cref="ArgumentException">The confidence is not between 0 and 1, or the tests cover different cracks.</exception>
    public PredictionInterval Interval(double confidence = 0.9)
    {
        var tests = Replicates.Overlapping(solver.Curves);
        return PredictionInterval.Of(
            tests.Votes.Column(votes =>
                Of(Setup, new(Data.Axis, new(tests.Cracks, votes, Energies: null, Sources: null)), window: 1).Load
            ),
            confidence
        );
    }

    /// <summary>The loads at onset and at failure, the interval if there are several tests, and any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            [
                Invariant($"Strength with a crack of {Setup.InitialCrack:G5} mm: ")
                    + Invariant($"{(IsLowerBound ? "at least " : "")}{Load:G6} N, at a crack of {Crack:G5} mm; ")
                    + Invariant($"growth starts at {OnsetLoad:G6} N"),
                .. HasScatter ? [$"one more part, in N: {(IsLowerBound ? "at least " : "")}{Interval()}"] : Array.Empty<string>(),
            ]
        );

    /// <summary>Even steps, and finer ones up to each peak of G: a crack that starts just before one may be the weakest.</summary>
    private static double[] Scan(Specimen specimen, double end, double growth)
    {
        var (first, last) = (double.Lerp(specimen.MinCrack, end, 1e-6), double.Lerp(specimen.MinCrack, end, 0.999));
        double[] fine =
        [
            .. Generate
                .LinearSpaced(ScannedCracks * ScannedCracks, first, last)
                .Union(specimen.Kinks.Where(kink => kink > first && kink < last))
                .Order(),
        ];
        var rates = fine.Column(crack => specimen.EnergyReleaseRate(1, crack));
        var nearPeaks = Enumerable
            .Range(1, fine.Length - 2)
            .Where(i => rates[i] > rates[i - 1] && rates[i] >= rates[i + 1])
            .OrderByDescending(i => rates[i])
            .Take(ScannedCracks)
            .SelectMany(i =>
                Enumerable.Range(0, Halvings).Select(halved => fine[i] - Math.ScaleB(growth, -halved)).Append(fine[i])
            );
        return [.. Generate.LinearSpaced(ScannedCracks, first, last).Union(nearPeaks.Where(crack => crack > first)).Order()];
    }
}
