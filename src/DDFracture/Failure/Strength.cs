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
/// What a cracked part carries under force control: the load at which its crack first runs, where the curve of G is tangent to
/// the R-curve. The resistance is that of <see cref="Solver.FirstArrest"/>. Immutable, and compared by reference.
/// </summary>
public sealed partial class Strength : IResult
{
    private readonly ResistanceCurve curve;
    private readonly CrackPath path;
    private readonly YieldState yield;
    private readonly DoubtList? ofSearch;
    private readonly double crackAtHighestLoad;
    private readonly double cap;
    private readonly Lazy<DoubtList> doubts;

    /// <param name="setup">The setup.</param>
    /// <param name="curve">The resistance.</param>
    /// <param name="ofSearch">The doubts of the search that found the setup's crack, if one did.</param>
    /// <param name="cap">A load beyond which a linear answer is not relied on.</param>
    private Strength(Setup setup, ResistanceCurve curve, DoubtList? ofSearch = null, double cap = double.PositiveInfinity)
    {
        (Setup, this.curve, this.ofSearch, this.cap) = (setup, curve, ofSearch, cap);
        var used = setup.ForCracks(curve.HasEquivalentCracks, curve.Validity);
        var readings = curve
            .Ahead(setup.InitialCrack)
            .Select(ahead => CrackPath.Through(ahead, used, Control.Force))
            .Select(each => (Path: each, Peak: each.FindFirstPeak()))
            .ToList();

        (path, var peak) = readings.MinBy(each => each.Peak.Level);
        Crack = peak.Crack;
        Load = Math.Min(cap, path.CriticalLoad(Crack));
        (LoadAfterArrest, crackAtHighestLoad) = readings.Min(each => Highest(each.Path, each.Peak));
        LoadAfterArrest = Math.Min(cap, LoadAfterArrest);
        Transfer.RequireModeMix(Data.Tests, CrackSite.Of(setup, Crack));
        yield = new(path.Setup, setup.InitialCrack, Crack, Load) { IsEquivalent = curve.HasEquivalentCracks };
        doubts = new(GatherDoubts);
    }

    /// <summary>The setup.</summary>
    public Setup Setup { get; }

    /// <summary>The data, as they hold at the setup's modulus and mode mix.</summary>
    public ResistanceData Data => curve.Data;

    /// <summary>The load at which the crack starts, in N. It is NaN if the data start too late to tell.</summary>
    public double OnsetLoad
    {
        get
        {
            var crack = Setup.InitialCrack;
            var resistance = path.Uncapped(path.FirstMeasured ?? crack);
            return curve.MissesOnset(crack) ? double.NaN : Math.Min(Load, path.Setup.CarriedLoad(crack, resistance));
        }
    }

    /// <summary>The load at which the crack first runs, in N. That is <see cref="Load"/>.</summary>
    public double FirstInstabilityLoad => Load;

    /// <summary>The crack length from which it first runs, in mm. That is <see cref="Crack"/>.</summary>
    public double FirstInstabilityCrack => Crack;

    /// <summary>
    /// The failure load, in N: that at which the crack first runs. It is zero if a constant load makes it run. A dip in the load
    /// that is within the scatter of the data, 0.1 to 1 %, does not count.
    /// </summary>
    public double Load { get; }

    /// <summary>The crack length at failure, in mm.</summary>
    public double Crack { get; }

    /// <summary>
    /// The highest load at which G = G_R anywhere ahead, in N. Where it is above <see cref="Load"/>, the part carries it only if
    /// the running crack arrests, which ignores inertia and has to be shown by test.
    /// </summary>
    public double LoadAfterArrest { get; }

    /// <summary>
    /// Whether the part may carry more: what is known ends before the load clearly falls, the crack may arrest, or a bound stands
    /// in for something that is not known. A doubt gives the cause.
    /// </summary>
    public bool IsLowerBound => doubts.Value.HasBound;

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

    /// <summary>Whether the data would arrest the running crack, and then carry notably more.</summary>
    internal bool RunsEarlier => LoadAfterArrest > (1 + ResultDoubt.NotableShare) * Load;

    /// <summary>Whether the data or the known compliance end before the load has clearly fallen.</summary>
    internal bool IsCutShort => !RunsEarlier && Load > 0 && path.EndsNear(Load);

    /// <summary>
    /// The failure load on a curve that is at hand, and the share of it that comes before a common metal yields.
    /// </summary>
    internal static (double Load, double SafeShare) LoadOn(Setup setup, ResistanceCurve curve)
    {
        var strength = new Strength(setup, curve);
        return (strength.Load, strength.yield.SafeShare);
    }

    /// <summary>The drive as it went with the data.</summary>
    internal DrivingForce Drive => path.Setup.Drive;

    /// <summary>The smoothed resistance at a crack, without any cap.</summary>
    internal double MeasuredResistance(double crack) => path.Uncapped(crack);

    private Fact InitialCrack => Setup.InitialCrackFact with { IsLowerBound = ofSearch is not null && IsLowerBound };

    private string Subject => Invariant($"Strength at {Setup.InitialCrack:G5} mm");

    internal bool HasScatter => curve.HasScatter;

    /// <summary>The strength of a setup. Its machine's compliance affects only <see cref="Path"/>.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="data">The resistance points.</param>
    /// <param name="window">As in <see cref="Solver.FirstArrest"/>.</param>
    /// <exception cref="ArgumentException">
    /// The data end behind the initial crack, or are from tests that were much thinner or had more sliding.
    /// </exception>
    public static Strength Of(Setup setup, ResistanceData data, int? window = null) =>
        new Strength(setup, ResistanceCurve.For(data, Guard.NotNull(setup), window)).Checked();

    /// <summary>
    /// The strength at each of several initial cracks, in mm: a residual-strength diagram. Without tensile data it is cut off
    /// where a common metal yields, and those strengths are lower bounds.
    /// </summary>
    /// <exception cref="ArgumentException">There is no crack, or one is outside the specimen.</exception>
    public static IReadOnlyList<Strength> Residual(Specimen specimen, ResistanceData data, IEnumerable<double> initialCracks) =>
        OfEach([.. Guard.AllPositive(initialCracks).Select(crack => new Setup(specimen, crack))], data);

    /// <summary>The same for a setup, such as one with tensile data. The given cracks replace its own.</summary>
    /// <exception cref="ArgumentException">There is no crack, or one is outside the specimen.</exception>
    public static IReadOnlyList<Strength> Residual(Setup setup, ResistanceData data, IEnumerable<double> initialCracks) =>
        OfEach([.. Guard.AllPositive(initialCracks).Select(Guard.NotNull(setup).WithInitialCrack)], data);

    /// <summary>Where the failure load of one more part should fall, in N, from the logarithms of the tests' own.</summary>
    /// <exception cref="InvalidOperationException">The data come from one test.</exception>
    /// <exception cref="ArgumentException">
    /// The confidence is not between 0 and 1, or the tests cover different cracks.
    /// </exception>
    public PredictionInterval Interval(double confidence = 0.9)
    {
        var loads = curve.OfTests.Column(test => new Strength(Setup, test).Load);
        var interval = PredictionInterval.OfLoads(loads, confidence, Drive.CollapseLoad(Setup.InitialCrack));
        return interval with { Lower = Math.Min(cap, interval.Lower), Upper = Math.Min(cap, interval.Upper) };
    }

    /// <summary>
    /// The loads at onset and at failure, that after an arrest, the interval if there are several tests, and any
    /// warnings.
    /// </summary>
    public override string ToString() => Summary.ToString();

    private IEnumerable<Sentence?> Sentences()
    {
        var load = new Fact("load_N", "Failure load", Load, "N") { IsLowerBound = IsLowerBound };
        var crack = new Fact("crack_mm", "Crack at failure", Crack, "mm");
        var onset = new Fact("onset_load_N", "Load at onset", OnsetLoad, "N");
        var arrested = new Fact("load_after_arrest_N", "Highest load if the crack arrests", LoadAfterArrest, "N");
        var arrestedCrack = new Fact("crack_after_arrest_mm", "Crack under that load", crackAtHighestLoad, "mm");
        var start = double.IsNaN(OnsetLoad) ? new("the onset is not known") : (Sentence)$"growth starts at {onset:G6} N";
        var shutUpTo = Drive.OpeningLoad(Setup.InitialCrack);
        var opening = new Fact("opening_load_N", "Load that opens the crack", shutUpTo, "N");
        return
        [
            $"Strength with a crack of {InitialCrack:G5} mm: {load:G6} N, at a crack of {crack:G5} mm; {start}",
            RunsEarlier ? (Sentence)$"if the running crack arrests: {arrested:G6} N, at a crack of {arrestedCrack:G5} mm" : null,
            HasScatter ? (Sentence)$"one more part, in N: {OfOneMore(load).Within(Interval())}" : null,
            shutUpTo > 0 ? (Sentence)$"the constant load holds the crack shut up to {opening:G5} N" : null,
            Data.ToughnessSummary(Setup.Specimen.IntensityModulus),
            Setup.LoadMeaning,
            yield.Summary,
        ];
    }

    /// <summary>One curve serves all the cracks, unless it depends on their ligament or their mode mix.</summary>
    private static Strength[] OfEach(Setup[] setups, ResistanceData data)
    {
        var isSameForAll = double.IsNaN(Guard.NotNull(data).Ligament) && data.ByModeMix().Count == 1;
        var common = isSameForAll ? ResistanceCurve.For(data, setups.MaxBy(setup => setup.InitialCrack)!) : null;
        var strengths = Array.ConvertAll(setups, setup => new Strength(setup, common ?? ResistanceCurve.For(data, setup)));

        // Very short and very long cracks reach yield, so a diagram is cut off there. It is refused only if nothing is left.
        var shares = strengths.Column(each => each.yield.SafeShare);
        Strength CutOff(Strength each, double share) =>
            share < 1 && shares.Max() == 1 ? new(each.Setup, each.curve, cap: share * each.Load) : each.Checked();

        return [.. strengths.Zip(shares, CutOff)];
    }

    private static (double Load, double Crack) Highest(CrackPath path, FirstPeak first)
    {
        var further = first.HasFallen ? path.CrackAtHighestLoad() : first.Crack;
        var crack = path.CriticalLoad(further) > first.Level ? further : first.Crack;
        return (path.CriticalLoad(crack), crack);
    }

    private Strength On(ResistanceCurve other) => new(Setup, other, cap: cap);

    /// <summary>The interval rests on the tests' own loads, which may be no bounds though that of their median is one.</summary>
    private Fact OfOneMore(Fact load) =>
        load with { IsLowerBound = load.IsLowerBound && curve.OfTests.Any(test => On(test).IsLowerBound) };
}
