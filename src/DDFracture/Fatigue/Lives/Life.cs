namespace DDFracture;

/// <summary>
/// How long a crack takes to grow, straight from measured rates: the mean of the lives that each test's curve gives.
/// Immutable, and compared by reference.
/// </summary>
public sealed partial class Life : CrackLife
{
    private const double NotableTearing = 0.001;

    private readonly Fracture? fracture;
    private readonly double? finalCrack;

    private Life(
        Setup setup,
        RateData data,
        Cycling cycling,
        double? finalCrack,
        ResistanceData? resistance,
        IntervalEnd? toughnessAt = null
    )
        : base(data, Guard.NotNull(cycling), resistance)
    {
        Setup = Guard.NotNull(setup);
        if (finalCrack is { } final && !(final > setup.InitialCrack))
        {
            throw Guard.OutOfRange(nameof(finalCrack), final, Invariant($"above the initial crack, {setup.InitialCrack}"));
        }

        Rates = new(data, cycling);
        Model = cycling.On(setup, data.Axis.IsIntensity());
        this.finalCrack = finalCrack;
        RequireGrowth(Model.Tip(setup.InitialCrack));

        // The search for fracture goes no further than the rates do, and they are needed only from where the first load stops.
        GrowthPath? withinRates = null;
        double EndFrom(double start) => (withinRates = PathWithinRates(start)).Cracks[^1];

        var median = resistance is null ? null : ResistanceCurve.ForAnySize(resistance, CrackSite.Of(setup));
        Curve = toughnessAt?.Of(median!) ?? median;
        fracture = Curve is null && setup.Drive.Plasticity is null ? null : new(Model, cycling, Curve, EndFrom);
        Path = fracture is { Failure: { } failure }
            ? PathBetween(fracture.Start, failure.Crack, LifeEnd.Fracture)
            : withinRates ?? PathWithinRates(setup.InitialCrack);
        Sum = LifeIntegral.Of(cycling, Rates, Path.Cracks, new TipCourse(Path.Drives));
        RateDoubts.RequireUse(data, Model.SiteUpTo(Sizes[^1]));
    }

    /// <summary>The setup.</summary>
    public Setup Setup { get; }

    /// <summary>The crack length at the end, in mm.</summary>
    public double Crack => Path.Cracks[^1];

    /// <inheritdoc/>
    public override LifeEnd End => Path.End;

    /// <summary>a(N), from where the first load leaves the initial crack to the end.</summary>
    public IReadOnlyList<GrowthState> States =>
        [.. Times.Zip(Path.Cracks, (elapsed, crack) => new GrowthState(elapsed, crack))];

    /// <summary>As <see cref="Strength.LeastProofStress"/>, for a life that ends in fracture; NaN for any other.</summary>
    public double LeastProofStress => fracture?.Yield?.LeastProof ?? double.NaN;

    /// <inheritdoc/>
    public override Summary Summary
    {
        get
        {
            var life = new LifeSummary(this);
            var (first, last) = (Setup.InitialCrackFact, new Fact("crack_mm", "Last crack", Crack, "mm"));
            Sentence?[] sentences =
            [
                $"Life: {life.Length}, from a crack of {first:G5} to {last:G5} mm, where {life.End}",
                life.Scatter,
                life.Unchecked,
                Resistance?.ToughnessSummary(Setup.Specimen.IntensityModulus),
                Setup.LoadMeaning,
                YieldSummary,
            ];
            return new(this, "Life", sentences)
            {
                Inputs = [.. Setup.Inputs, .. life.Inputs, .. Resistance is null ? [] : new[] { Resistance.Input }],
                Table = life.Growth([new("crack_mm", place => Path.Cracks[place])]),
            };
        }
    }

    internal GrowthPath Path { get; }

    internal override ResistanceCurve? Curve { get; }

    /// <summary>What governs its fracture; null if it ends in none, or only collapse was looked for.</summary>
    internal Sentence? Governing => fracture is { IsCollapseOnly: false } ? fracture.Yield?.Summary : null;

    private Sentence? YieldSummary =>
        fracture is { IsCollapseOnly: true }
            ? YieldState.CollapseOnlySummary
            : Governing ?? (SectionProof is { } proof ? YieldState.SectionSummary(proof) : null);

    internal override ThroughModel Model { get; }

    internal override double? SectionProof => End == LifeEnd.Fracture ? null : base.SectionProof;

    private protected override IReadOnlyList<CrackSize> Sizes => Path.Cracks.View(Model.SizeOf);

    private protected override BlockRates Rates { get; }

    internal override LifeSum Sum { get; }

    private protected override bool HasFinalSize => finalCrack is not null;

    private protected override string FinalSizeName => nameof(finalCrack);

    private string? TearingNote =>
        Path.Cracks[0] > (1 + NotableTearing) * Setup.InitialCrack
            ? Invariant($"The greatest load tears the crack to {Path.Cracks[0]:G4} mm at once, so cycles count from there.")
            : null;

    internal override string Reason =>
        End == LifeEnd.Fracture && fracture?.Failure?.Arrest is not null
            ? "the greatest load makes the crack run"
            : End.InWords(Data.Axis);

    internal DoubtList FractureDoubts => (fracture?.DoubtsAbout(this) ?? DoubtList.None).Noting(TearingNote);

    /// <summary>Its name in its own doubts.</summary>
    internal string Subject => Invariant($"Life from {Setup.InitialCrack:G5} mm");

    /// <summary>The least and the greatest ln(drive) that any cycle reached.</summary>
    internal ValueRange Needed =>
        new(
            Path.Drives.Min(Rates.LogDrive) + Rates.Kinds.Min(kind => kind.Factor),
            Path.Drives.Max(Rates.LogDrive) + Rates.Kinds.Max(kind => kind.Factor)
        );

    /// <summary>
    /// The life of a setup under cycles. It ends at whichever comes first of its limits and the end of what is known.
    /// </summary>
    /// <param name="setup">The setup.</param>
    /// <param name="rates">Rates per cycle.</param>
    /// <param name="cycling">The cycles.</param>
    /// <param name="finalCrack">The crack length at which to stop, in mm; above the initial crack.</param>
    /// <param name="resistance">Static resistance data, to stop where the greatest load first makes the crack run.</param>
    /// <exception cref="ArgumentException">The final crack is outside its range, or the rates are per second.</exception>
    /// <exception cref="InvalidOperationException">The rates are against K, and the specimen gives none.</exception>
    public static Life Of(
        Setup setup,
        RateData rates,
        Cycling cycling,
        double? finalCrack = null,
        ResistanceData? resistance = null
    ) => new Life(setup, Fitting(PerCycle(rates), setup), cycling, finalCrack, resistance).Checked();

    /// <summary>The time to failure under a force that is held.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="speeds">Rates per second.</param>
    /// <param name="load">In N; positive.</param>
    /// <param name="finalCrack">The crack length at which to stop, in mm; above the initial crack.</param>
    /// <param name="resistance">Static resistance data, to stop where the load first makes the crack run.</param>
    /// <exception cref="ArgumentException">A number is outside its range, or the rates are per cycle.</exception>
    public static Life UnderLoad(
        Setup setup,
        RateData speeds,
        double load,
        double? finalCrack = null,
        ResistanceData? resistance = null
    ) =>
        new Life(setup, Fitting(PerSecond(speeds), setup), Cycling.Force(Guard.Positive(load), ratio: 0), finalCrack, resistance)
            .Checked();

    /// <summary>The cycles, or seconds, from the initial crack to a length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is not between the initial one and the end.</exception>
    public double ElapsedAt(double crack) => At(Times, crack);

    /// <summary>The state some cycles, or seconds, after another. It goes no further than the end of the life.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The state's crack is outside the life, or the step is negative.</exception>
    public GrowthState Step(GrowthState state, double step)
    {
        var spent = ElapsedAt(state.Crack);
        var taken = Math.Min(Guard.NotNegative(step), Times[^1] - spent);
        return new(state.Elapsed + taken, Math.Max(state.Crack, new Polyline(Times, Path.Cracks).At(spent + taken)));
    }

    /// <summary>The interval of the cycles up to a crack length in mm: the band of a(N).</summary>
    /// <exception cref="InvalidOperationException">There are not two tests that cover the same drives.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The crack is outside the life, or the confidence not between 0 and 1.
    /// </exception>
    public PredictionInterval IntervalAt(double crack, double confidence = UsualConfidence) =>
        IntervalUpTo(elapsed => At(elapsed, crack), confidence);

    internal override double? NetStressAt(int place) => Model.SectionProof(Sizes[place], Cycling.Extremes);

    /// <summary>For the through crack that a flaw has become, whose rates and cycles have been checked.</summary>
    internal static Life Continued(
        Setup setup,
        RateData rates,
        Cycling cycling,
        ResistanceData? resistance,
        IntervalEnd? toughnessAt = null
    ) => new(setup, rates, cycling, finalCrack: null, resistance, toughnessAt);

    /// <summary>The rates, unless they are impossible or another metal's.</summary>
    internal static RateData Fitting(RateData rates, Setup setup)
    {
        RateDoubts.RequireFit(rates, Guard.NotNull(setup).Specimen.Traits.IntensityModulus);
        return rates;
    }

    internal static RateData PerCycle(RateData rates) =>
        Guard.NotNull(rates).Axis.IsPerSecond()
            ? throw new ArgumentException(
                "The rates are per second, and cycles need rates per cycle. For a held load, use UnderLoad.",
                nameof(rates)
            )
            : rates;

    internal static RateData PerSecond(RateData speeds) =>
        Guard.NotNull(speeds).Axis.IsPerSecond()
            ? speeds
            : throw new ArgumentException(
                "The rates are per cycle, and this needs speeds; see RateData.FromSpeeds.",
                nameof(speeds)
            );

    private protected override Life With(IntervalEnd end) => new(Setup, Data, Cycling, finalCrack, Resistance, end);

    private protected override Life Relaxed() => new(Setup.WithoutConstantLoad(), Data, Cycling, finalCrack, Resistance);

    private protected override DoubtList GatherDoubts() =>
        DoubtList
            .Of(Setup, Data, Cycling, Resistance, DoubtsOfRates, FractureDoubts)
            .And(DoubtsOfSum(Invariant($"a crack of {Crack:G5} mm")).Select(doubt => doubt?.About(Subject)));

    private Life Checked()
    {
        RequireSound(Setup, ElasticLimit.Of(Setup));
        return this;
    }

    /// <summary>A first load may tear the crack past the end.</summary>
    private GrowthPath PathBetween(double start, double crack, LifeEnd end) =>
        GrowthPath.Between(Setup.Specimen, Model.Tip, Math.Min(start, crack), crack, end);

    /// <summary>To the final crack or the specimen's end, unless the rates end first.</summary>
    private GrowthPath PathWithinRates(double start)
    {
        var specimen = Setup.Specimen;
        var whole =
            finalCrack <= specimen.PathEnd
                ? PathBetween(start, finalCrack.Value, LifeEnd.FinalCrack)
                : PathBetween(start, specimen.PathEnd, GrowthPath.AtEndOf(specimen));
        return whole.Leaves(Rates, Model.Tip) is var (crack, end) ? PathBetween(start, crack, end) : whole;
    }

    private double At(double[] elapsed, double crack) =>
        new Polyline(Path.Cracks, elapsed).At(Guard.InLife(crack, Setup.InitialCrack, Crack));
}
