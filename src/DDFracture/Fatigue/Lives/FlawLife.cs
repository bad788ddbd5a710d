namespace DDFracture;

/// <summary>
/// How long a flaw takes to grow, with its depth and its length each going by the measured rates at its own K and ratio. Past the
/// far face it goes on as a through crack, where there is a formula. Immutable, and compared by reference.
/// </summary>
public sealed partial class FlawLife : CrackLife
{
    // K under a stress depends on no modulus. Where none is known, this one of a usual metal serves to check the rates' units.
    private const double UsualModulus = 100_000;

    private readonly double modulus;
    private readonly double? finalDepth;
    private readonly FlawToughness? toughness;
    private readonly FlawPath path;
    private readonly CrackSize[] sizes;
    private readonly Life? through;
    private readonly FlawFailure? failure;

    private FlawLife(
        Flaw flaw,
        RateData data,
        Cycling cycling,
        double? finalDepth,
        ResistanceData? resistance,
        BlockRates? rates = null,
        IntervalEnd? toughnessAt = null
    )
        : base(data, Guard.NotNull(cycling).OnFlaw(), resistance)
    {
        Flaw = Guard.NotNull(flaw);
        if (!data.Axis.IsIntensity())
        {
            throw new ArgumentException("A flaw needs rates against K, and these are against G.", nameof(data));
        }

        this.finalDepth = finalDepth is { } depth
            ? Guard.Between(depth, Math.BitIncrement(flaw.Depth), flaw.Formula.Thickness, nameof(finalDepth))
            : null;
        var median = resistance is null ? null : new FlawToughness(flaw, resistance);
        toughness = toughnessAt is null ? median : median!.On(toughnessAt.Of(median.Curve));
        modulus = toughness?.Modulus ?? flaw.Modulus ?? flaw.Tensile?.Modulus ?? UsualModulus;
        RateDoubts.RequireFit(data, modulus, isAssumed: (toughness?.Modulus ?? flaw.Modulus ?? flaw.Tensile?.Modulus) is null);

        Model = new(flaw, toughness?.ThroughModulus ?? modulus);
        RateDoubts.RequireUse(data, Model.SiteUpTo(flaw.Size));
        Rates = rates ?? new(data, Cycling);
        var loads = Cycling.Extremes;
        RequireGrowth(Model.Tips(flaw.Size));

        // The rates go by the flaw as it is before it tears, so they would be too slow from there on.
        var tearing = flaw.Tensile is { } tensile
            ? new FlawTearing(flaw, tensile, toughness, modulus) { CreditsTearing = false }
            : null;
        bool Breaks(FlawFront front) =>
            tearing?.Breaks(front.Size, loads) ?? (toughness is not null && front.Reaches(toughness.Value, loads));

        path = new(flaw, Rates, finalDepth, Breaks);
        failure = path.End == LifeEnd.Fracture ? tearing?.Under(path.Sizes[^1], loads) : null;
        through =
            path.End == LifeEnd.BreakThrough && Model.Next(path.Sizes[^1]) is { } next
                ? Life.Continued(next, data, Cycling.OnFlaw(flaw.Shares.Tension), resistance, toughnessAt)
                : null;

        Sum = through is null ? path.Sum(Cycling) : path.Sum(Cycling).Then(through.Sum);
        CrackSize[] jump = path.JumpsTo is { } far ? [path.Sizes[^1] with { Depth = far }] : [];
        var afterwards = through?.Path.Cracks.Skip(1).Select(crack => new CrackSize(flaw.Formula.Thickness, crack)) ?? [];
        sizes = [.. path.Sizes, .. jump, .. afterwards];
    }

    /// <summary>The flaw as it starts.</summary>
    public Flaw Flaw { get; }

    /// <summary>a at the end, in mm.</summary>
    public double Depth => sizes[^1].Depth;

    /// <summary>c at the end, in mm.</summary>
    public double SurfaceLength => sizes[^1].Length;

    /// <inheritdoc/>
    public override LifeEnd End => through?.End ?? path.End;

    /// <summary>The least proof stress, in MPa, for which a life that ends in fracture holds; NaN for any other.</summary>
    public double LeastProofStress =>
        path.End == LifeEnd.Fracture
            ? Flaw.LigamentStress(path.Sizes[^1], Cycling.Extremes) / YieldState.LinearShare
            : through?.LeastProofStress ?? double.NaN;

    /// <summary>The sizes, from the first to the end.</summary>
    public IReadOnlyList<FlawState> States =>
        [.. sizes.Zip(Times, (size, elapsed) => new FlawState(elapsed, size.Depth, size.Length))];

    /// <inheritdoc/>
    public override Summary Summary
    {
        get
        {
            var life = new LifeSummary(this);
            var depth = new Fact("depth_mm", "Last depth a", Depth, "mm");
            var length = new Fact("surface_length_mm", "Last length c", SurfaceLength, "mm");
            Sentence?[] sentences =
            [
                Purpose is null ? null : (Sentence)$"{Purpose}:",
                $"{Flaw.Description}: {life.Length}, to a = {depth:G4} and c = {length:G4} mm, where {life.End}",
                life.Scatter,
                life.Unchecked,
                BreaksThrough ? BreakThroughSummary(life) : null,
                Resistance?.ToughnessSummary(modulus),
                Flaw.LoadMeaning,
                YieldSummary,
                Flaw.Tensile is not null && Resistance is null ? YieldState.CollapseOnlySummary : null,
            ];
            return new(this, $"{Purpose ?? "Life"}: {Flaw.Description}", sentences)
            {
                Inputs = [.. Flaw.Inputs, .. life.Inputs, .. toughness?.Inputs ?? []],
                Table = life.Growth([
                    new(depth.Key, place => sizes[place].Depth),
                    new(length.Key, place => sizes[place].Length),
                ]),
                SideTables = Flaw.InputTables,
            };
        }
    }

    internal override LifeSum Sum { get; }

    private protected override bool HasFinalSize => finalDepth is not null;

    private protected override string FinalSizeName => nameof(finalDepth);

    /// <summary>What its flaw is the answer to, if a search found it.</summary>
    private string? Purpose { get; init; }

    internal override string Reason =>
        path.End switch
        {
            LifeEnd.Fracture when failure is { IsLowerBound: true } => "the greatest load starts to tear it",
            LifeEnd.Fracture when path.Sizes.Count == 1 => "the greatest load breaks the part the first time",
            LifeEnd.ComplianceExhausted => "its length reaches the end of its formula",
            _ => through?.Reason ?? End.InWords(Data.Axis),
        };

    internal override ResistanceCurve? Curve => toughness?.Curve;

    internal override FlawModel Model { get; }

    internal override double? SectionProof => base.SectionProof is { } own ? Math.Max(own, through?.SectionProof ?? 0) : null;

    private protected override IReadOnlyList<CrackSize> Sizes => path.Sizes;

    private protected override BlockRates Rates { get; }

    /// <summary>What governs with tensile data, and without them the proof stress that the life presumes.</summary>
    private Sentence? YieldSummary =>
        (SectionProof, End) switch
        {
            (null, _) => failure?.Summary ?? through?.Governing,
            (_, LifeEnd.Fracture) => YieldState.LinearSummary(LeastProofStress),
            ({ } proof, _) => YieldState.SectionSummary(proof),
        };

    /// <summary>
    /// The life of a flaw under cycles. It ends at whichever comes first of its limits and the end of what is known.
    /// </summary>
    /// <param name="flaw">The flaw.</param>
    /// <param name="rates">Rates per cycle, against ΔK.</param>
    /// <param name="cycling">Cycles of its stress, or of a pipe's pressure, in MPa.</param>
    /// <param name="finalDepth">The depth at which to stop, in mm; above the flaw's, and not beyond the far face.</param>
    /// <param name="resistance">A toughness or resistance data, to stop where the greatest load breaks the part.</param>
    /// <exception cref="ArgumentException">
    /// The final depth is outside its range, or the rates or the cycles are of another kind.
    /// </exception>
    public static FlawLife Of(
        Flaw flaw,
        RateData rates,
        Cycling cycling,
        double? finalDepth = null,
        ResistanceData? resistance = null
    ) => new FlawLife(flaw, Life.PerCycle(rates), cycling, finalDepth, resistance).Checked();

    /// <summary>The time to failure under a stress that is held.</summary>
    /// <param name="flaw">The flaw.</param>
    /// <param name="speeds">Rates per second, against K.</param>
    /// <param name="load">The stress or the pressure, in MPa; positive.</param>
    /// <param name="finalDepth">The depth at which to stop, in mm.</param>
    /// <param name="resistance">A toughness or resistance data, to stop where the load breaks the part.</param>
    /// <exception cref="ArgumentException">A number is outside its range, or the rates are of another kind.</exception>
    public static FlawLife UnderLoad(
        Flaw flaw,
        RateData speeds,
        double load,
        double? finalDepth = null,
        ResistanceData? resistance = null
    ) => new FlawLife(flaw, Life.PerSecond(speeds), Cycling.Stress(Guard.Positive(load), 0), finalDepth, resistance).Checked();

    /// <summary>The cycles, or seconds, until the flaw first has a depth in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The depth is not between the first and the last.</exception>
    public double ElapsedAt(double depth) => At(Times, Guard.InLife(depth, Flaw.Depth, Depth));

    /// <summary>
    /// The state some cycles, or seconds, after another, of any shape. It goes no further than its own life does under these
    /// rates, cycles and limits.
    /// </summary>
    /// <exception cref="ArgumentException">The state does not fit the part, or the step is negative.</exception>
    public FlawState Step(FlawState state, double step)
    {
        Guard.NotNegative(step);
        if (state.Depth >= (finalDepth ?? Flaw.Formula.Thickness) || state.SurfaceLength >= Flaw.Formula.Room)
        {
            var grown =
                through is null || state.SurfaceLength >= through.Setup.Specimen.PathEnd
                    ? new GrowthState(state.Elapsed, state.SurfaceLength)
                    : Life.Continued(through.Setup.WithInitialCrack(state.SurfaceLength), Data, through.Cycling, Resistance)
                        .Step(new(state.Elapsed, state.SurfaceLength), step);
            return state with { Elapsed = grown.Elapsed, SurfaceLength = grown.Crack };
        }

        var reached = From(state.Depth, state.SurfaceLength).StateAt(step);
        return reached with { Elapsed = state.Elapsed + reached.Elapsed };
    }

    /// <summary>The state after some cycles, or the last one.</summary>
    internal FlawState StateAt(double elapsed)
    {
        double Size(Func<CrackSize, double> size) => new Polyline(Times, sizes.Column(size)).At(elapsed);

        return elapsed >= Times[^1] ? States[^1] : new(elapsed, Size(size => size.Depth), Size(size => size.Length));
    }

    internal override double? NetStressAt(int place) =>
        place > path.Sizes.Count
            ? through!.NetStressAt(place - path.Sizes.Count)
            : Cycling.Extremes.Max * Flaw.Formula.ReferenceStress(sizes[Math.Min(place, path.Sizes.Count - 1)], Flaw.Shares);

    private FlawLife Checked()
    {
        RequireSound(Flaw, ElasticLimit.Of(Flaw, toughness?.Modulus ?? Flaw.Modulus));
        return this;
    }

    private FlawLife From(double depth, double length) =>
        new(Flaw.WithSize(depth, length), Data, Cycling, finalDepth, Resistance, Rates);

    private protected override FlawLife With(IntervalEnd end) => new(Flaw, Data, Cycling, finalDepth, Resistance, Rates, end);

    private protected override FlawLife Relaxed() => new(Flaw.Relaxed, Data, Cycling, finalDepth, Resistance, Rates);

    private double At(double[] elapsed, double depth) => new Polyline(sizes.Column(size => size.Depth), elapsed).At(depth);

    private protected override DoubtList GatherDoubts()
    {
        Doubt?[] own =
        [
            .. new FlawBounds(Flaw, path, this).All,
            .. DoubtsOfSum(Invariant($"a flaw with a = {Depth:G4} and c = {SurfaceLength:G4} mm")),
            .. failure?.Doubts ?? [],
        ];
        return DoubtList
            .Of(Flaw.InputDoubts, Data, Cycling, toughness?.Doubts, DoubtsOfRates, through?.FractureDoubts)
            .And(path.End == LifeEnd.Fracture && failure?.Level.Collapses != true ? toughness?.OnsetBounds ?? [] : [])
            .And(own.Select(doubt => doubt?.About(Invariant($"{Flaw.Formula.Name}, life from {Flaw.Depth:G4} mm"))))
            .Noting([.. toughness?.Notes ?? [], .. failure?.Notes ?? []]);
    }
}
