namespace DDFracture;

/// <summary>A crack at which G = G_R, with the load and the displacements that hold it there. Equality is by value.</summary>
/// <param name="Crack">In mm.</param>
/// <param name="Resistance">G_R, in N/mm.</param>
/// <param name="Load">In N.</param>
/// <param name="MachineDisplacement">
/// Δ_T, in mm. Where it falls as the crack grows, the path snaps back. It is NaN for a handbook specimen with tensile data.
/// </param>
public readonly record struct Equilibrium(double Crack, double Resistance, double Load, double MachineDisplacement);

/// <summary>
/// What a cracked part carries under force control: the highest load at which G = G_R anywhere ahead, where the curve of G is
/// tangent to the R-curve. The resistance is that of <see cref="Solver.FirstArrest"/>. Immutable, and compared by reference.
/// </summary>
public sealed partial class Strength : IResult
{
    private readonly FirstArrestSolver solver;
    private readonly CrackPath path;
    private readonly YieldState yield;
    private readonly bool isCrackBound;
    private readonly Lazy<FirstPeak> firstPeak;
    private readonly Lazy<DoubtList> doubts;

    /// <param name="setup">The setup.</param>
    /// <param name="solver">The resistance.</param>
    /// <param name="ofSearch">The doubts of the search that found the setup's crack, if one did.</param>
    private Strength(Setup setup, FirstArrestSolver solver, DoubtList? ofSearch = null)
    {
        this.solver = solver;
        Setup = Guard.NotNull(setup);
        path = solver.PathIn(setup, Control.Force);
        if (path.End < setup.InitialCrack)
        {
            throw new ArgumentException(
                Invariant($"The data end at {path.End:G5} mm, behind the initial crack of {setup.InitialCrack:G5} mm. ")
                    + "Are they crack extensions? If they are a coupon's crack lengths, use ToExtension.",
                nameof(setup)
            );
        }

        Crack = CrackAtHighestLoad(path);
        Load = path.CriticalLoad(Crack);
        IsLowerBound = Load > 0 && path.EndsNear(Load);
        yield = new(path.Setup, setup.InitialCrack, Crack, Load);
        isCrackBound = ofSearch is not null && (IsLowerBound || ofSearch.Has(ResultDoubt.LowerBound));
        firstPeak = new(path.FindFirstPeak);
        doubts = new(() =>
            DoubtList
                .Of(setup, Data, ofSearch)
                .And(OfData())
                .And(LowerBound(), yield.MustYield()?.About(Subject), RunsUnloaded(), ofSearch is null ? PopIn() : null)
        );
    }

    /// <summary>The setup.</summary>
    public Setup Setup { get; }

    /// <summary>The data.</summary>
    public ResistanceData Data => solver.Data;

    /// <summary>The load at which the crack starts, in N.</summary>
    public double OnsetLoad => path.CriticalLoad(Setup.InitialCrack);

    /// <summary>
    /// The load at which the crack first runs, in N. It is below <see cref="Load"/> where the data would arrest the crack again,
    /// as after a peak of K. A dip in the load that is within the scatter of the data, 0.1 to 1 %, does not count.
    /// </summary>
    public double FirstInstabilityLoad => Math.Min(Load, firstPeak.Value.Level);

    /// <summary>The crack length from which it first runs, in mm.</summary>
    public double FirstInstabilityCrack => firstPeak.Value.Crack;

    /// <summary>The failure load, in N: the highest at which G = G_R anywhere ahead.</summary>
    public double Load { get; }

    /// <summary>The crack length at failure, in mm.</summary>
    public double Crack { get; }

    /// <summary>Whether the data or the known compliance end before the load clearly falls, so that it may go higher.</summary>
    public bool IsLowerBound { get; }

    /// <summary>Whether the ligament collapses before the crack tears unstably. It is false without tensile data.</summary>
    public bool IsCollapse => yield.Collapses;

    /// <summary>
    /// Lr: the failure load over the one at which the part yields through at its proof stress. It is NaN without tensile data.
    /// </summary>
    public double YieldRatio => yield.Ratio;

    /// <summary>
    /// The least proof stress, in MPa, with which a metal carries this load linearly, to within about 5 %. It is NaN if the
    /// specimen has no modulus.
    /// </summary>
    public double LeastProofStress => yield.LeastProof;

    /// <summary>Reasons to distrust the result, with those of its specimen and its data.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts.Value;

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
                    path.Setup.Drive.HasDisplacements ? path.CriticalDisplacement(crack) : double.NaN
                )),
        ];

    /// <inheritdoc/>
    public Summary Summary =>
        new(this, "Strength", Sentences())
        {
            Inputs = [.. Setup.Inputs, Data.Input],
            Legend = ["The load is under force control. Buckling is not checked."],
            Table = ResultTable.Of("Equilibria", () => Path, [
                new("crack_mm", point => point.Crack),
                new("resistance_N_per_mm", point => point.Resistance),
                new("load_N", point => point.Load),
                new("machine_displacement_mm", point => point.MachineDisplacement),
            ]),
        };

    /// <summary>Whether the crack runs, and arrests, before the failure load is reached.</summary>
    internal bool RunsEarlier => firstPeak.Value.HasFallen && FirstInstabilityCrack < Crack && FirstInstabilityLoad < Load;

    /// <summary>The drive as it went with the data.</summary>
    internal DrivingForce Drive => path.Setup.Drive;

    /// <summary>The smoothed resistance at a crack, without any cap.</summary>
    internal double MeasuredResistance(double crack) => path.Uncapped(crack);

    private Fact InitialCrack => Setup.InitialCrackFact with { IsLowerBound = isCrackBound };

    private string Subject => Invariant($"Strength at {Setup.InitialCrack:G5} mm");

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

    /// <summary>The same for a setup, such as one with tensile data. The given cracks replace its own.</summary>
    /// <exception cref="ArgumentException">There is no crack, or one is outside the specimen.</exception>
    public static IReadOnlyList<Strength> Residual(Setup setup, ResistanceData data, IEnumerable<double> initialCracks)
    {
        Guard.NotNull(setup);
        var solver = new FirstArrestSolver(Guard.NotNull(data), window: null);
        return [.. Guard.AllPositive(initialCracks).Select(crack => new Strength(setup.WithInitialCrack(crack), solver))];
    }

    /// <summary>Where the failure load of one more part should fall, in N, from the scatter between the tests.</summary>
    /// <exception cref="InvalidOperationException">The data come from one test.</exception>
    /// <exception cref="ArgumentException">
    /// The confidence is not between 0 and 1, or the tests cover different cracks.
    /// </exception>
    public PredictionInterval Interval(double confidence = 0.9)
    {
        var tests = Replicates.Overlapping(solver.Curves);
        var loads = tests.Votes.Column(votes =>
            new Strength(Setup, solver.On(new(tests.Cracks, votes, Energies: null, Sources: null))).Load
        );
        return PredictionInterval.OfLoads(loads, confidence, Drive.CollapseLoad(Setup.InitialCrack));
    }

    /// <summary>
    /// The loads at onset and at failure, that of an earlier instability, the interval if there are several tests, and any
    /// warnings.
    /// </summary>
    public override string ToString() => Summary.ToString();

    private IEnumerable<Sentence?> Sentences()
    {
        var load = new Fact("load_N", "Failure load", Load, "N") { IsLowerBound = IsLowerBound };
        var crack = new Fact("crack_mm", "Crack at failure", Crack, "mm");
        var onset = new Fact("onset_load_N", "Load at onset", OnsetLoad, "N");
        var firstLoad = new Fact("first_instability_load_N", "Load at the first instability", FirstInstabilityLoad, "N");
        var firstCrack = new Fact("first_instability_crack_mm", "Crack at the first instability", FirstInstabilityCrack, "mm");
        var shutUpTo = Drive.OpeningLoad(Setup.InitialCrack);
        var opening = new Fact("opening_load_N", "Load that opens the crack", shutUpTo, "N");
        return
        [
            $"Strength with a crack of {InitialCrack:G5} mm: {load:G6} N, at a crack of {crack:G5} mm; "
                + $"growth starts at {onset:G6} N",
            RunsEarlier ? (Sentence)$"first unstable at {firstLoad:G6} N and a crack of {firstCrack:G5} mm" : null,
            HasScatter ? (Sentence)$"one more part, in N: {load.Within(Interval())}" : null,
            shutUpTo > 0 ? (Sentence)$"the constant load holds the crack shut up to {opening:G5} N" : null,
            Data.ToughnessSummary(Setup.Specimen.IntensityModulus),
            Setup.LoadMeaning,
            yield.Summary,
        ];
    }

    private static double CrackAtHighestLoad(CrackPath path)
    {
        var stations = path.Stations(path.Setup.InitialCrack);
        var best = Enumerable.Range(0, stations.Length).MaxBy(i => path.CriticalLoad(stations[i]));
        return Extremum.Near(path.CriticalLoad, stations, best);
    }

    private IEnumerable<Doubt?> OfData()
    {
        double LoadFrom(ResistanceData smoothed)
        {
            var other = CrackPath.Through(smoothed, path.Setup, Control.Force);
            return other.CriticalLoad(CrackAtHighestLoad(other));
        }

        var reach = new Reach(path.Setup, Load, PeakCrack: Crack, LongestCrack: Crack, LoadFrom);
        return [.. solver.DoubtsAbout(reach), DataCoverage.LateOnset(Data, Data.TipIn(Setup))];
    }

    private Doubt? LowerBound() =>
        IsLowerBound ? Bound.Doubt(Load, dataEnded: path.End < Setup.Specimen.PathEnd).About(Subject) : null;

    private Doubt? RunsUnloaded()
    {
        var finding =
            Load == 0
                ? "The constant load breaks the part by itself, with no other load."
                : "The constant load makes the crack grow by itself, before any other load.";
        var crack = Setup.InitialCrack;
        return Drive.Constant is not null && Drive.At(Control.Force, level: 0, crack) > path.Resistance(crack)
            ? FlawDoubt.RunsUnloaded.Raise(finding).About(Subject)
            : null;
    }

    private Doubt? PopIn() =>
        FirstInstabilityLoad < (1 - DataDoubt.PopIn.Limit) * Load
            ? DataDoubt
                .PopIn.Raise(
                    Invariant($"The crack first runs at {FirstInstabilityLoad:G6} N, from {FirstInstabilityCrack:G5} mm. ")
                        + Invariant($"The strength of {Load:G6} N holds only if it arrests, and inertia may carry it on.")
                )
                .About(Subject)
            : null;
}
