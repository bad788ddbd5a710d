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
        var displacements = attempt.Trial.Loading.Displacements;
        if (history.Final.Step == displacements.Count)
        {
            return null;
        }

        var displacement = displacements[history.Final.Step];
        if (history.Outcome == Outcome.LoadingComplete)
        {
            return Invariant($"the run ends as {history.Outcome} after {history.Final.Step} of {displacements.Count} steps");
        }

        var known = history.Failed ? setup.Specimen.PathEnd : Math.Min(setup.Specimen.PathEnd, attempt.Data.MaxCrack);
        var end = (1 - LastSliver) * known;
        if (history.Final.Crack >= end)
        {
            return null;
        }

        // The point before the crack counts too, since the resistance runs from there.
        var behind = attempt.Data.Select(point => point.Crack).LastOrDefault(crack => crack <= history.Final.Crack);
        var least = Math.Min(RangeOf(attempt, from: behind).Min, history.Final.Resistance);
        return Attempt
            .Along(history.Final.Crack, end)
            .Where(crack =>
                setup.EnergyReleaseRate(displacement, crack) < (1 - Attempt.RoundOff) * setup.Drive.Usable(crack, least)
            )
            .Select(crack =>
                Invariant($"the run ends as {history.Outcome} at a displacement of {displacement:G9} mm, ")
                + Invariant($"but at a crack of {crack:G6} mm G is below the least resistance ahead, {least:G6} N/mm")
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

    /// <summary>Of the points, of the law, and of the solver's curve if we know it.</summary>
    private static ValueRange RangeOf(Attempt attempt, double from = 0)
    {
        var (material, curve) = (attempt.Trial.Material, attempt.Curve);
        var points = attempt.Data.Where(point => point.Crack >= from).ToList();
        double[] path =
        [
            .. Attempt.Along(Math.Max(from, attempt.Setup.InitialCrack), attempt.Setup.Specimen.PathEnd),
            .. attempt.History.States.Select(state => state.Crack).Where(crack => crack >= from),
        ];
        return ValueRange.Of([
            .. points.Select(point => point.Resistance),
            .. points.Select(point => point.Crack).Concat(path).Select(material.Resistance),
            .. curve is null ? [] : path.Select(curve),
        ]);
    }
}
