namespace DDFracture.Verification;

/// <summary>
/// Invariants that hold what a solver reports against the trial's own resistances. A solver may smooth those or take the law
/// behind them, so only their range counts. Each gives its first violation, or null.
/// </summary>
internal static class DataChecks
{
    // A solver that moves in steps of its own may end within this share of the length.
    private const double LastSliver = 0.01;

    public static string? NoFalseFailure(Attempt attempt)
    {
        var (history, setup) = (attempt.History, attempt.History.Setup);
        var end = (1 - LastSliver) * setup.Specimen.PathEnd;
        if (!history.Failed || history.Final.Crack >= end)
        {
            return null;
        }

        var displacement = attempt.Trial.Loading.Displacements[history.Final.Step];
        var least = Math.Min(RangeOf(attempt).Min, history.Final.Resistance);
        return Attempt
            .Along(history.Final.Crack, end)
            .Where(crack =>
                setup.EnergyReleaseRate(displacement, crack) < (1 - Attempt.RoundOff) * setup.Drive.Usable(crack, least)
            )
            .Select(crack =>
                Invariant($"the run ends as {history.Outcome} at a displacement of {displacement:G9} mm, ")
                + Invariant($"but at a crack of {crack:G6} mm G is below the least resistance, {least:G6} N/mm")
            )
            .FirstOrDefault();
    }

    public static string? ResistanceOfData(Attempt attempt)
    {
        var range = RangeOf(attempt);
        return attempt.FirstFault((_, after) => UnlessWithin(attempt, range, after.Crack, after.Resistance));
    }

    public static string? Dissipation(Attempt attempt)
    {
        var range = RangeOf(attempt);
        return attempt.FirstFault(
            (before, after) =>
            {
                var area = attempt.Setup.Specimen.Width * (after.Crack - before.Crack);
                var isTiny = area <= Math.Sqrt(Attempt.RoundOff) * attempt.Setup.Specimen.Width * after.Crack;
                var perArea = (after.DissipatedEnergy - before.DissipatedEnergy) / area;
                return isTiny ? null : UnlessWithin(attempt, range, after.Crack, perArea);
            }
        );
    }

    private static string? UnlessWithin(Attempt attempt, ValueRange range, double crack, double resistance)
    {
        const double Slack = 1e-6;
        var least = attempt.History.Setup.Drive.Usable(crack, range.Min);
        return resistance >= (1 - Slack) * least && resistance <= (1 + Slack) * range.Max
            ? null
            : Invariant($"it takes {resistance:G9} N/mm, and the trial's resistances are from {least:G6} to {range.Max:G6} N/mm");
    }

    private static ValueRange RangeOf(Attempt attempt)
    {
        var all = attempt
            .Data.SelectMany(point => new[] { point.Resistance, attempt.Trial.Material.Resistance(point.Crack) })
            .ToList();
        return new(all.Min(), all.Max());
    }
}
