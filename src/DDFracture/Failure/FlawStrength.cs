namespace DDFracture;

/// <summary>
/// The stress at which a flaw breaks its part. Without tensile data, K then reaches the toughness at the start of growth,
/// anywhere on the front. With them, the front tears unstably or the ligament collapses. Immutable, and compared by reference.
/// </summary>
public sealed class FlawStrength : IResult
{
    private readonly FlawToughness toughness;
    private readonly FlawFront front;
    private readonly FlawFailure? failure;
    private readonly DoubtList doubts;

    private FlawStrength(Flaw flaw, ResistanceData data)
    {
        Flaw = flaw;
        toughness = new(flaw, data);
        front = flaw.FrontAt(flaw.Size);
        Tearing = TearingBy(toughness);
        failure = Tearing?.Of(flaw.Size);
        (Stress, Angle) = failure is null ? Under(toughness.Value) : (failure.Load, failure.Angle);
        OnsetStress = Math.Min(Stress, Tearing?.OnsetLoad(flaw.Size) ?? Stress);

        var unloaded =
            flaw.Residual is null || OnsetStress > 0 ? null
            : Stress == 0 ? "The residual stress breaks the part by itself, with no other load."
            : "The residual stress makes the flaw grow by itself, before any other load.";
        var bounds =
            failure is null ? toughness.OnsetBounds
            : IsCollapse && Growth == 0 ? []
            : toughness.TearingBounds(Stress, StressBy);
        var torn = Growth > 0 ? flaw.WithSize(flaw.Depth + Growth, flaw.SurfaceLength + Growth) : null;
        doubts = DoubtList
            .Of(flaw, torn, toughness.Doubts)
            .And([.. bounds, .. failure?.Doubts ?? []])
            .Noting([unloaded, .. toughness.Notes, .. failure?.Notes ?? []]);

        Plausibility.Require(flaw, data, canCollapse: flaw.Tensile is not null);
        ElasticLimit
            .Of(flaw, toughness.Modulus)
            .RequireOfStrength(
                Invariant($"load of {Stress:G4} MPa"),
                () => Stress * flaw.Formula.ReferenceStress(flaw.Size, flaw.Shares),
                () => LeastProofStress
            );
    }

    /// <summary>The flaw.</summary>
    public Flaw Flaw { get; }

    /// <summary>The stress, or a pipe's pressure, at fracture, in MPa.</summary>
    public double Stress { get; }

    /// <summary>Where on the front it starts, in degrees: 0 at the tip of the length, and 90 at the deepest point.</summary>
    public double Angle { get; }

    /// <summary>The stress or pressure at which the front starts to tear, in MPa; never above <see cref="Stress"/>.</summary>
    public double OnsetStress { get; }

    /// <summary>How far the front has torn at failure, in mm. It is zero without tensile data.</summary>
    public double Growth => failure?.Growth ?? 0;

    /// <summary>Whether the stress may be higher: what is known ends during stable tearing, or a bound stands in.</summary>
    public bool IsLowerBound => doubts.HasBound;

    /// <summary>Whether the ligament collapses before the front tears unstably. It is false without tensile data.</summary>
    public bool IsCollapse => failure?.Level.Collapses ?? false;

    /// <summary>Lr: the stress over the one at which the section yields through. It is NaN without tensile data.</summary>
    public double YieldRatio => failure?.Level.Ratio ?? double.NaN;

    /// <summary>The least proof stress, in MPa, with which a metal carries this linearly.</summary>
    public double LeastProofStress => Flaw.LigamentStress(Flaw.Size, new(Stress, Stress)) / YieldState.LinearShare;

    /// <summary>Reasons to distrust the result, with those of its flaw and its data.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts;

    /// <inheritdoc/>
    public Summary Summary =>
        new(this, $"Strength: {Flaw.Description}", Sentences())
        {
            Inputs = [.. Flaw.Inputs, .. toughness.Inputs],
            SideTables = Flaw.InputTables,
        };

    /// <summary>Null without tensile data.</summary>
    internal FlawTearing? Tearing { get; }

    /// <summary>The strength of a flaw.</summary>
    /// <param name="flaw">The flaw.</param>
    /// <param name="data">A toughness, or resistance points for a flaw with a modulus or tensile data.</param>
    /// <exception cref="ArgumentException">
    /// Neither the data nor the flaw have a modulus, or the data are from thinner tests or from sliding.
    /// </exception>
    public static FlawStrength Of(Flaw flaw, ResistanceData data) => new(flaw, data);

    /// <summary>Where the stress at fracture of one more part should fall, in MPa, from the scatter between the tests.</summary>
    /// <exception cref="InvalidOperationException">The data come from one test.</exception>
    public PredictionInterval Interval(double confidence = 0.9)
    {
        var collapse = Flaw.Tensile is null ? double.PositiveInfinity : Flaw.CollapseLoad();
        return PredictionInterval.OfLoads([.. toughness.OfTests.Select(StressBy)], confidence, collapse);
    }

    /// <summary>The stress and where fracture starts, the interval if there are several tests, and any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private IEnumerable<Sentence?> Sentences()
    {
        var stress = new Fact("stress_MPa", "Stress or pressure at fracture", Stress, "MPa") { IsLowerBound = IsLowerBound };
        return
        [
            $"{Flaw.Description}: breaks {(IsLowerBound ? "under" : "at")} {stress:G5} MPa, {Course()}",
            toughness.TestCount > 1 ? (Sentence)$"one more part, in MPa: {stress.Within(Interval())}" : null,
            Flaw.LoadMeaning,
            failure?.Summary ?? YieldState.LinearSummary(LeastProofStress),
        ];
    }

    /// <summary>What the front does on the way to failure.</summary>
    private Sentence Course()
    {
        var angle = new Fact("angle_deg", "Angle on the front", Angle, "°");
        if (Growth > 0)
        {
            var growth = new Fact("growth_mm", "Tearing before failure", Growth, "mm");
            var onset = new Fact("onset_stress_MPa", "Stress or pressure at onset", OnsetStress, "MPa");
            return $"from {angle:F0}° on its front, after {growth:G3} mm of tearing; growth starts at {onset:G5} MPa";
        }

        var drive = failure is null ? "K" : "K with plasticity";
        return IsCollapse
            ? (Sentence)$"before {drive} reaches {toughness.Fact:G4} MPa√m"
            : (Sentence)$"from {angle:F0}° on its front, where {drive} reaches {toughness.Fact:G4} MPa√m";
    }

    private FlawTearing? TearingBy(FlawToughness some) =>
        Flaw.Tensile is { } tensile ? new(Flaw, tensile, some, some.Modulus) : null;

    private double StressBy(FlawToughness some) => TearingBy(some)?.Of(Flaw.Size).Load ?? Under(some.Value).Stress;

    private (double Stress, double Angle) Under(double intensity)
    {
        var angle = front.Highest(tip => -tip.LoadAt(intensity));
        return (front.At(angle).LoadAt(intensity), double.RadiansToDegrees(angle));
    }
}
