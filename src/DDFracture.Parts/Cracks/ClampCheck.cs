namespace DDFracture.Parts;

/// <summary>Finds supports that clamp a part where its user may have meant a pin or a roller.</summary>
internal static class ClampCheck
{
    public static Doubt? Of(PartModel model)
    {
        if (model.WithHinges() is not { } hinged)
        {
            return null;
        }

        var rates = InParallel.Map([model, hinged], each =>
            new CrackSolution(each, each.Crack, Resolution.Ladder[0]).Tip.ReleaseRate
        );
        var change = Math.Sqrt(rates[1] / rates[0]) - 1;
        var finding =
            "Its supports hold every point, so they cannot tilt. With hinges in their place, K "
            + Invariant($"would change by {change:+0 %;-0 %}.");
        return Math.Abs(change) > SpecimenDoubt.SupportClamps.Limit
            ? SpecimenDoubt.SupportClamps.Raise(finding).WithRisk(change > 0 ? Risk.Unsafe : Risk.Either)
            : null;
    }
}
