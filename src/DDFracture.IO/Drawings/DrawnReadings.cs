using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>
/// Settles what a drawing leaves open by where the loads, the supports and the crack are put: which loop is the part, whether a
/// stepped hole is wide or narrow, and whether a line in the material is the crack.
/// </summary>
/// <param name="content">The file.</param>
/// <param name="candidates">What may be the part, the likeliest first.</param>
internal sealed class DrawnReadings(DrawingContent content, List<DrawnPart> candidates)
{
    // A line is the crack if it starts within this share of its length of the crack's mouth.
    private const double SameMouth = 0.1;

    // A typed point is on a loop within this share of the part's size.
    private const double OnEdge = 2e-4;

    /// <summary>Before anything is put on the part.</summary>
    public DrawnRegion First() => Read(candidates[0], narrow: [], last: null);

    /// <exception cref="TableException">The plan needs a loop of which no part can be made.</exception>
    public DrawnRegion For(PartPlan plan)
    {
        var fitting = candidates.FindAll(each => Fits(each, plan));
        var part = fitting.FirstOrDefault(candidates[0]);
        bool IsTouched(DrawnLoop loop) => plan.PointsOnBoundary.Any(point => IsOn(part, loop.Contour, point));
        bool IsUsed(DrawnLoop hole) => IsTouched(hole) || plan.PointsInHoles.Any(hole.Holds);
        bool IsNarrow(DrawnLoop step) =>
            (plan.Crack is [_, var tip] && step.Holds(tip)) || (DrawnPart.Through(step).Any(IsUsed) && !IsTouched(step));

        var frame = fitting.Skip(1).FirstOrDefault(other => !other.Outline.IsSheet && other.Steps.Contains(part.Outline));
        var refusal = frame is not null && !IsTouched(part.Outline) ? MayBePlate(frame) : OtherCrack(part, plan);
        var region = Read(part, part.Steps.FindAll(IsNarrow), plan.Reading);
        return region with { Refusal = refusal is null ? null : new TableException(content.Path, refusal) };
    }

    private static string MayBePlate(DrawnPart frame) =>
        $"the rectangle of {frame.Outline} may be a sheet's frame, or a plate with a pocket. "
        + "Take Parts[0] for what is inside it, or Parts[^1] for the plate.";

    private static bool IsOn(DrawnPart part, Contour edge, PlanePoint point) =>
        edge.IsWithin(OnEdge * part.Outline.Box.Diameter, point);

    private static bool Fits(DrawnPart part, PartPlan plan)
    {
        var edges = part.Loops.Select(loop => loop.Contour).Concat(plan.AddedHoles.Select(hole => hole.Closed()));
        return plan.PointsOnBoundary.All(point => edges.Any(edge => IsOn(part, edge, point)))
            && plan.PointsInHoles.All(part.Outline.Holds)
            && (plan.Crack is not [_, var tip] || part.HasMaterialAt(tip));
    }

    private DrawnRegion Read(DrawnPart part, List<DrawnLoop> narrow, DrawnRegion? last)
    {
        if (content.Refusal(part) is { } refusal)
        {
            throw new TableException(content.Path, refusal);
        }

        var holes = part.Outline.Inside.SelectMany(loop => narrow.Contains(loop) ? DrawnPart.Through(loop) : [loop]);
        Outline[] loops = [part.Outline.Outline, .. holes.Select(hole => hole.Outline)];
        var doubts = DoubtList.None.And(Widened(part.Steps.Except(narrow)), Ignored(narrow));
        try
        {
            return last?.Loops.SequenceEqual(loops) == true ? last with { Doubts = doubts } : DrawnRegion.Of(loops, doubts);
        }
        catch (ArgumentException error)
        {
            throw new TableException(content.Path, $"it is not one part. {error.Message}", error);
        }
    }

    private string? OtherCrack(DrawnPart part, PartPlan plan) =>
        plan.Crack is [var given, _]
        && content.Slits(part).Find(line => line.Sides[0].Start.DistanceTo(given) > SameMouth * line.Length) is { } slit
            ? $"the line {DrawingContent.FromTo(slit)} ends in the material as a crack does, but is not the given crack. "
                + DrawingFault.Remedy
            : null;

    private Doubt? Widened(IEnumerable<DrawnLoop> steps) =>
        steps.FirstOrDefault() is { } step
            ? ResultDoubt.Bound(
                content.Path,
                $"A plane part has one thickness, so steps around holes were taken to go through, the first of {step}.",
                new("If a step is shallow, leave it out of the drawing.")
            )
            : null;

    private Doubt? Ignored(List<DrawnLoop> steps) =>
        steps is [var step, ..]
            ? FileDoubt
                .SteppedHole.Raise($"A load or the crack lies within the step of {step}, which was taken at full thickness.")
                .About(content.Path)
            : null;
}
