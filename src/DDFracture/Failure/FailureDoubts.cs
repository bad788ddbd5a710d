namespace DDFracture;

/// <summary>The doubts of resistance data, as a search for the first failure used them.</summary>
internal sealed class FailureDoubts(FirstFailure search, FirstArrestSolver solver)
{
    private Setup Setup => search.Setup;

    /// <summary>Those at the failure itself.</summary>
    public IEnumerable<Doubt?> About(Failure failure)
    {
        if (search.AreDataBehind(failure.Crack))
        {
            return DataCoverage.OfOtherSpecimen(solver.Data, Setup, failure.Crack);
        }

        double LoadAtFirstPeak(CrackPath path) => path.CriticalLoad(path.FindFirstPeak().Crack);

        var at = Setup.WithInitialCrack(failure.Crack);
        var own = solver.PathIn(at, search.Control);
        var peak = own.FindFirstPeak().Crack;
        var reach = new Reach(at, own.CriticalLoad(peak), peak, peak, other =>
            LoadAtFirstPeak(CrackPath.Through(other, at, search.Control))
        );
        return solver.DoubtsAbout(reach);
    }

    /// <summary>Those on the way to a crack, where all shorter ones were found to hold.</summary>
    public IEnumerable<Doubt?> OnTheWayTo(double crack) => [ErasedBefore(crack), UnmeasuredBefore(crack)];

    private Doubt? ErasedBefore(double crack)
    {
        var loss = new SmoothingLoss(solver.Data, solver.Curves, _ => true);
        if (!loss.Erased.Exists(run => run.IsWeak))
        {
            return null;
        }

        var restored = solver.On(Replicates.Median(loss.Restored));
        var earlier = search.With(new(restored)).UpTo(crack);
        return earlier?.Crack < (1 - DataDoubt.LonePeak.Limit) * crack
            ? loss.Doubt(Invariant($"With them the crack runs from {earlier.Crack:G5} mm already.")).WithRisk(Risk.Unsafe)
            : null;
    }

    /// <summary>Data by crack length say nothing about the cracks before their first.</summary>
    private Doubt? UnmeasuredBefore(double crack) =>
        solver.Data.Axis == CrackAxis.Length && crack > Setup.InitialCrack
            ? DataCoverage.LateOnset(solver.Data, tip: Setup.InitialCrack)
            : null;
}
