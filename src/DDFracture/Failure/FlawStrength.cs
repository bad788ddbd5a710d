namespace DDFracture;

/// <summary>
/// The stress at which K first reaches the toughness anywhere on a flaw's front. That toughness is the data's at the start of
/// growth, so no tearing is credited. Immutable, and compared by reference.
/// </summary>
public sealed class FlawStrength : IResult
{
    private readonly FlawToughness toughness;
    private readonly FlawFront front;

    private FlawStrength(Flaw flaw, ResistanceData data)
    {
        Flaw = flaw;
        toughness = new(flaw, data);
        front = flaw.FrontAt(flaw.Size);
        (Stress, Angle) = Under(toughness.Value);

        var unloaded =
            Stress == 0
                ? FlawDoubt.RunsUnloaded.Raise("The residual stress breaks the part by itself, with no other load.")
                : null;
        Doubts = DoubtList
            .Of(flaw, toughness.Doubts)
            .And(
                unloaded,
                YieldState.FlawMustYield(LeastProofStress, toughness.Modulus, Invariant($"A stress of {Stress:G4} MPa"))
            );
    }

    /// <summary>The flaw.</summary>
    public Flaw Flaw { get; }

    /// <summary>The stress, or a pipe's pressure, at fracture, in MPa.</summary>
    public double Stress { get; }

    /// <summary>Where on the front it starts, in degrees: 0 at the tip of the length, and 90 at the deepest point.</summary>
    public double Angle { get; }

    /// <summary>The least proof stress, in MPa, with which a metal carries this linearly.</summary>
    public double LeastProofStress => Flaw.ReferenceStress(Flaw.Size, new(Stress, Stress)) / YieldState.LinearShare;

    /// <summary>Reasons to distrust the result, with those of its flaw and its data.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary =>
        new(this, $"Strength: {Flaw.Description}", Sentences())
        {
            Inputs = [.. Flaw.Inputs, .. toughness.Inputs],
            SideTables = Flaw.InputTables,
        };

    /// <summary>The strength of a flaw.</summary>
    /// <param name="flaw">The flaw.</param>
    /// <param name="data">A toughness, or resistance points with <see cref="Flaw.WithModulus"/>.</param>
    /// <exception cref="ArgumentException">Neither the data nor the flaw have a modulus.</exception>
    public static FlawStrength Of(Flaw flaw, ResistanceData data) => new(flaw, data);

    /// <summary>Where the stress at fracture of one more part should fall, in MPa, from the scatter between the tests.</summary>
    /// <exception cref="InvalidOperationException">The data come from one test.</exception>
    public PredictionInterval Interval(double confidence = 0.9) =>
        PredictionInterval.Of([.. toughness.OfTests.Select(each => Under(each).Stress)], confidence);

    /// <summary>The stress and where fracture starts, the interval if there are several tests, and any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private IEnumerable<Sentence?> Sentences()
    {
        var stress = new Fact("stress_MPa", "Stress or pressure at fracture", Stress, "MPa");
        var angle = new Fact("angle_deg", "Angle on the front", Angle, "°");
        return
        [
            $"{Flaw.Description}: breaks at {stress:G5} MPa, from {angle:F0}° on its front, "
                + $"where K reaches {toughness.Fact:G4} MPa√m",
            toughness.OfTests.Count() > 1 ? (Sentence)$"one more part, in MPa: {stress.Within(Interval())}" : null,
            Flaw.LoadMeaning,
            YieldState.LinearSummary(LeastProofStress),
        ];
    }

    private (double Stress, double Angle) Under(double intensity)
    {
        double Needed(TipDrive tip) => tip.Constant >= intensity ? 0 : (intensity - tip.Constant) / Math.Max(0, tip.Unit);

        var angle = front.Highest(tip => -Needed(tip));
        return (Needed(front.At(angle)), double.RadiansToDegrees(angle));
    }
}
