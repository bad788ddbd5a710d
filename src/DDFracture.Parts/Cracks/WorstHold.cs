namespace DDFracture.Parts;

/// <summary>Finds supports that clamp a part where its user may have meant a pin or a roller.</summary>
internal static class ClampCheck
{
    /// <summary>By the crack's K or, without a crack, by the greatest stress.</summary>
    public static Doubt? Of(PartModel model)
    {
        var looser = model.WithLooserSupports();
        if (looser.Count == 0)
        {
            return null;
        }

        var values = InParallel.Map([model, .. looser.Select(each => each.Model)], Severity);
        var changes = looser.Select((each, i) => (each.Name, Change: values[i + 1] / values[0] - 1)).ToList();
        var notable = changes.FindAll(each => Math.Abs(each.Change) > SpecimenDoubt.SupportClamps.Limit);
        if (notable.Count == 0)
        {
            return null;
        }

        var (name, change) = notable.MaxBy(each => each.Change);
        var finding =
            $"Its supports hold every point, so they can neither tilt nor slide. With {name} in their place, "
            + Invariant($"{(model.HasCrack ? "K" : "the greatest stress")} would change by {change:+0 %;-0 %}.");
        return SpecimenDoubt.SupportClamps.Raise(finding).WithRisk(change > 0 ? Risk.Unsafe : Risk.Either);
    }

    private static double Severity(PartModel model) =>
        model.HasCrack
            ? Math.Sqrt(new CrackSolution(model, model.Crack, Resolution.Ladder[0]).Tip.ReleaseRate)
            : BoundaryPeak.Of(new(PartProblem.Uncracked(model, Resolution.Ladder[0])))?.Stress ?? double.NaN;
}
