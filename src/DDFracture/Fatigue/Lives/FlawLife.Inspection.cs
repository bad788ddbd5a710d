namespace DDFracture;

// What a flaw's life asks of inspections.
public sealed partial class FlawLife
{
    /// <summary>
    /// The life of the largest flaw of this one's shape that survives some cycles, or seconds, as all smaller ones do. Its flaw
    /// has that size.
    /// </summary>
    /// <param name="life">The life to survive; positive.</param>
    /// <param name="confidence">To go by the lower end of the interval of this confidence, in place of the mean.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// Not even a flaw of a hundredth of this one's size survives that long.
    /// </exception>
    public FlawLife LargestFlawSurviving(double life, double? confidence = null)
    {
        Guard.Positive(life);
        var greatest = Math.Min((finalDepth ?? Flaw.Formula.Thickness) / Flaw.Depth, Flaw.Formula.Room / Flaw.SurfaceLength);
        FlawLife Scaled(double scale) => From(scale * Flaw.Depth, scale * Flaw.SurfaceLength);

        // The strength steps up where a flaw stops being short, and the search must not pass over a failure just below that.
        var lastShort = (1 - 1e-9) * Flaw.Formula.ShortLength / Flaw.SurfaceLength;
        var passesStep = Flaw.Tensile is not null && lastShort > 0 && lastShort < greatest;
        if (passesStep && Scaled(lastShort).Remaining(_ => 0, confidence) < life)
        {
            greatest = lastShort;
        }

        var largest = Scaled(SurvivingFlaw.LargestScale(Scaled, greatest, life, confidence)).Flaw;
        var basis = confidence is { } level ? Invariant($"the lower end of the {100 * level:G10} % interval") : "the mean life";
        return new(largest, Data, Cycling, finalDepth, resistance)
        {
            Purpose = Invariant($"The largest flaw that survives {life:G6} {Unit}, by {basis}"),
        };
    }

    /// <summary>
    /// The cycles, or seconds, between inspections, so that some of them fall between a detectable depth and the end.
    /// </summary>
    /// <param name="detectableDepth">
    /// The least that an inspection is sure to find, in mm; inside the life. The flaw there has the shape that this one grew to.
    /// </param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    /// <param name="inspections">How many chances there are to find it; at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    /// <exception cref="InvalidOperationException">A confidence is given, but the rates show no scatter.</exception>
    public double InspectionInterval(double detectableDepth, double? confidence = 0.9, int inspections = 2)
    {
        Guard.InLife(detectableDepth, Flaw.Depth, Depth);
        return BetweenInspections(elapsed => At(elapsed, detectableDepth), confidence, inspections);
    }
}
