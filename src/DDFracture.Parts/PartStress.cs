namespace DDFracture.Parts;

/// <summary>
/// A part without a crack, solved: how hard its boundary is pulled, and where. Immutable, and compared by reference.
/// </summary>
public sealed class PartStress : IResult
{
    // A peak has settled once a finer mesh changes it by no more than this share.
    private const double Settled = 0.02;
    private const string Title = "Stress without a crack";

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
        foreach (var finer in Finer.TakeWhile(_ => IsUnsettled(coarse, fine)))
        {
            Solution = SolveAt(finer);
            (coarse, fine) = (fine, PeakOf(Solution));
        }

        peak = IsUnsettled(coarse, fine) ? Unbounded(coarse, fine) : fine;
        Doubts = DoubtList.Of(part, model.Doubts);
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
            var stress = new Fact("peak_stress_MPa_per_N", "Greatest stress", PeakStress(1), "MPa/N");
            var pressure = new Fact("pressure_MPa_per_N", "Pressure that the load stands for", model.OnlyPressure, "MPa/N");
            var unit = model.OnlyPressure is null ? new Sentence("N") : $"{pressure:G6} MPa of pressure";
            var place = PeakPlace.Stated("peak", "Its place");
            if (peak.Singularity is { } where)
            {
                var infinite = new Sentence("infinite", stress);
                Sentence found = $"Without a crack, the greatest stress is {infinite}, at {place}, {where}";
                return new(this, Title, [found, new("give the place its radius, or start a crack there and go by its K")]);
            }

            Sentence text = $"Without a crack, the greatest stress is {stress:G4} MPa for each {unit}, at {place}";
            return new(this, Title, [text]);
        }
    }

    internal PartSolution Solution { get; }

    private static Resolution[] Finer =>
        [Resolution.Ladder[4], Resolution.Ladder[4] with { Grade = 0.25 }, Resolution.Ladder[4] with { Grade = 0.18 }];

    /// <summary>That stress, in MPa, under a load in N. It is infinite at a sharp inner corner or a clamp's end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is negative.</exception>
    public double PeakStress(double load) =>
        Guard.NotNegative(load) > 0 && peak.Singularity is not null ? double.PositiveInfinity : load * peak.Stress;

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

    private static bool IsUnsettled(BoundaryPeak coarse, BoundaryPeak fine) =>
        fine.Singularity is null && Change(coarse, fine) > Settled;

    /// <summary>Even a gentle inner corner has no finite stress, and a fine enough mesh shows it.</summary>
    private BoundaryPeak Unbounded(BoundaryPeak coarse, BoundaryPeak fine) =>
        fine.IsAtInnerCorner
            ? fine with
            {
                Singularity = "at a corner",
            }
            : throw new ArgumentException(
                Invariant($"The greatest stress, at {model.Region.At(fine.Place)}, still changes by {Change(coarse, fine):P0} ")
                    + Invariant($"on the finest mesh, and the limit is {Settled:P0}. Put a crack there, and go by its K.")
            );

    private PartSolution SolveAt(Resolution resolution) => new(PartProblem.Uncracked(model, resolution));
}
