namespace DDFracture.Parts;

/// <summary>
/// A part without a crack, solved: how hard its boundary is pulled, and where. Immutable, and compared by reference.
/// </summary>
public sealed class PartStress : IResult
{
    private readonly Part part;
    private readonly PartModel model;
    private readonly BoundaryPeak peak;

    internal PartStress(Part part)
    {
        this.part = part;
        model = WorstHold.Of(new PartModel(part.Plan with { Crack = [], Gauge = null }).Loaded());
        var both = InParallel.Map([Resolution.Ladder[1], Resolution.Ladder[3]], SolveAt);
        var (coarse, fine) = (PeakOf(both[0]), PeakOf(both[1]));
        Solution = both[1];
        if (fine.Singularity is null && Change(coarse, fine) > SpecimenDoubt.PeakUnsettled.Limit)
        {
            Solution = SolveAt(Resolution.Ladder[4]);
            (coarse, fine) = (fine, PeakOf(Solution));
        }

        peak = fine;
        Doubts = DoubtList.Of(part, model.Doubts).And(Unsettled(Change(coarse, fine)));
    }

    /// <summary>
    /// The point of the boundary with the greatest principal stress, apart from the very ends of clamps and grips.
    /// </summary>
    public PlanePoint PeakPlace => model.Region.At(peak.Place);

    /// <summary>Reasons to distrust the result, with those of the part.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var stress = new Fact("peak_stress_MPa_per_N", "Greatest stress", peak.Stress, "MPa/N");
            var pressure = new Fact("pressure_MPa_per_N", "Pressure that the load stands for", model.OnlyPressure, "MPa/N");
            var unit = model.OnlyPressure is null ? new Sentence("N") : $"{pressure:G6} MPa of pressure";
            var place = PeakPlace.Stated("peak", "Its place");
            Sentence text = $"Without a crack, the greatest stress is {stress:G4} MPa for each {unit}, at {place}";
            return new(this, "Stress without a crack", [text]);
        }
    }

    internal PartSolution Solution { get; }

    /// <summary>That stress, in MPa, under a load in N.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is negative.</exception>
    public double PeakStress(double load) => Guard.NotNegative(load) * peak.Stress;

    /// <summary>
    /// The part with a crack of some length, in mm, from that place and straight into the material, across the stress.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive and finite.</exception>
    /// <exception cref="InvalidOperationException">The place is on a mirror.</exception>
    public Part WithCrackAtPeak(double length)
    {
        if (model.IsOnMirror(PeakPlace))
        {
            throw new InvalidOperationException(
                $"The greatest stress is on the mirror, at {PeakPlace}, so its crack would run "
                    + "along the mirror. Draw the whole part."
            );
        }

        var (loop, place) = (model.Region.Loops[peak.Place.Loop], peak.Place.Place);
        var step = model.Region.Tolerance / 10;

        // At a corner this halves the angle.
        var along = loop.Tangent((place + step) % loop.Length) + loop.Tangent((place - step + loop.Length) % loop.Length);
        return part.WithCrack(PeakPlace, PeakPlace + Guard.Positive(length) * along.Unit.Left);
    }

    /// <summary>The greatest stress for each newton and its place, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private static BoundaryPeak PeakOf(PartSolution solution) =>
        BoundaryPeak.Of(solution)
        ?? throw new ArgumentException("The loads pull on no part of the boundary, so no crack would open there.");

    private static double Change(BoundaryPeak coarse, BoundaryPeak fine) => Math.Abs(coarse.Stress / fine.Stress - 1);

    private Doubt? Unsettled(double change)
    {
        if (peak.Singularity is { } where)
        {
            return SpecimenDoubt.PeakUnsettled.Raise(
                $"Its greatest stress, at {PeakPlace}, is {where}, where it has no finite value. The number is no result."
            );
        }

        return change > SpecimenDoubt.PeakUnsettled.Limit
            ? SpecimenDoubt.PeakUnsettled.Raise(
                Invariant($"Its greatest stress, at {PeakPlace}, still changes by {change:P0} with the mesh.")
            )
            : null;
    }

    private PartSolution SolveAt(Resolution resolution) => new(PartProblem.Uncracked(model, resolution));
}
