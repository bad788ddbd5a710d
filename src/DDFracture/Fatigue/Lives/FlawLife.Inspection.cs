namespace DDFracture;

// What a flaw's life asks of inspections.
public sealed partial class FlawLife
{
    // Of the flaws of one depth that the formulas hold for, this a / c has the least life left.
    private const double WorstAspect = 0.2;

    // A flaw that an inspection may miss still has to fit its body.
    private const double LongestShare = 0.99;

    /// <summary>
    /// The life of the largest flaw of this one's shape that survives some cycles, or seconds, as all smaller ones do. Its flaw
    /// has that size. It goes by the lower end of the 90 % interval, or by the only life if nothing shows a scatter.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// Not even a flaw of a hundredth of this one's size survives that long.
    /// </exception>
    /// <exception cref="InvalidOperationException">The life has neither resistance data nor a final depth.</exception>
    public FlawLife LargestFlawSurviving(double life) => LargestFlawSurviving(life, ConfidenceOfScatter);

    /// <summary>The same with another confidence.</summary>
    /// <param name="life">The life to survive; positive.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    public FlawLife LargestFlawSurviving(double life, double? confidence)
    {
        RequireSafeEnd("A surviving flaw");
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
        return new FlawLife(largest, Data, Cycling, finalDepth, Resistance, Rates)
        {
            Purpose = Invariant($"The largest flaw that survives {life:G6} {Unit}, by {basis}"),
        }.Checked();
    }

    /// <summary>
    /// The cycles, or seconds, between inspections, so that some of them fall between a detectable depth and the end.
    /// </summary>
    /// <param name="detectableDepth">The least that an inspection is sure to find, in mm; inside the life.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean life.</param>
    /// <param name="inspections">How many chances there are to find it; at least 1.</param>
    /// <param name="surfaceLength">
    /// The length c, in mm, of the longest flaw of that depth that may be missed. By default it is five times the depth, or the
    /// length that this flaw grew to if that is worse.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    /// <exception cref="InvalidOperationException">
    /// The life has neither resistance data nor a final depth; or a confidence is given, but the rates show no scatter.
    /// </exception>
    public double InspectionInterval(
        double detectableDepth,
        double? confidence = UsualConfidence,
        int inspections = 2,
        double? surfaceLength = null
    )
    {
        // A flaw that is held shut says nothing of a deeper one, which may not be.
        var isPassed = End != LifeEnd.HeldShut || detectableDepth <= Depth;
        Guard.InLife(detectableDepth, Flaw.Depth, isPassed ? Depth : finalDepth ?? Flaw.Formula.Thickness);
        double OfShape(double length) =>
            From(detectableDepth, length).Checked().BetweenInspections(_ => 0, confidence, inspections);

        if (surfaceLength is { } given)
        {
            return OfShape(Guard.Positive(given, nameof(surfaceLength)));
        }

        var asGrown = isPassed
            ? BetweenInspections(elapsed => At(elapsed, detectableDepth), confidence, inspections)
            : double.PositiveInfinity;
        return detectableDepth < (finalDepth ?? Flaw.Formula.Thickness)
            ? Math.Min(asGrown, OfShape(Math.Min(detectableDepth / WorstAspect, LongestShare * Flaw.Formula.Room)))
            : asGrown;
    }
}
