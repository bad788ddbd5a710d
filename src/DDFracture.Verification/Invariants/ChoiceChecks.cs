using static DDFracture.Verification.Attempt;

namespace DDFracture.Verification;

/// <summary>
/// Invariants that hold a solver's choice against every other candidate. Each gives its first violation, or null.
/// </summary>
internal static class ChoiceChecks
{
    public static string? FirstArrest(Attempt attempt)
    {
        var (curve, data) = (attempt.Curve, attempt.Data);
        var source = curve is null ? "the raw, unsmoothed point of" : "G_R =";
        return attempt.FirstFault(
            (before, after) =>
            {
                double Drive(double crack) => attempt.History.Setup.EnergyReleaseRate(after.MachineDisplacement, crack);

                var passed = curve is null
                    ? data.Select(point => (point.Crack, point.Resistance))
                    : Along(before.Crack, after.Crack).Select(crack => (Crack: crack, Resistance: curve(crack)));
                return passed
                    .Where(place => place.Crack > before.Crack && place.Crack < after.Crack)
                    .Where(place => !(Drive(place.Crack) >= place.Resistance * (1 - RoundOff)))
                    .Select(place =>
                        Invariant($"it should have stopped by {place.Crack:G9} mm, ")
                        + Invariant($"where G = {Drive(place.Crack):G9} is below {source} {place.Resistance:G9} N/mm")
                    )
                    .FirstOrDefault();
            }
        );
    }

    public static string? LeastFreeEnergy(Attempt attempt)
    {
        var (setup, data) = (attempt.Setup, attempt.Data);
        var reference = attempt.History.Solver as GlobalReferenceSolver;
        return attempt.FirstFault(
            (before, after) =>
            {
                double Free(double crack, double energy) =>
                    setup.ElasticEnergy(after.MachineDisplacement, crack) + setup.Specimen.Width * energy;

                if (reference is null)
                {
                    return UnlessLeast(Ahead(data, before, setup), after, point => Free(point.Crack, point.Energy));
                }

                var (material, end) = (reference.Material, setup.Specimen.PathEnd);
                var chosen = Free(after.Crack, material.Energy(after.Crack));
                var cracks = reference.Grid(setup)?.Where(crack => crack >= before.Crack && crack <= end)
                    ?? Along(before.Crack, end);
                return cracks
                    .Where(crack => !(chosen <= Free(crack, material.Energy(crack)) * (1 + RoundOff)))
                    .Select(crack => Invariant($"the free energy is lower at {crack:G9} mm"))
                    .FirstOrDefault();
            }
        );
    }

    public static string? LeastProduct(Attempt attempt)
    {
        var (setup, data) = (attempt.Setup, attempt.Data);
        return attempt.FirstFault(
            (before, after) =>
            {
                double Margin(ResistancePoint point) =>
                    point.Resistance - setup.EnergyReleaseRate(after.MachineDisplacement, point.Crack);
                return UnlessLeast(Ahead(data, before, setup).Where(point => Margin(point) >= 0), after, point =>
                    Margin(point) * (point.Crack - before.Crack)
                );
            }
        );
    }

    public static string? NearestPoint(Attempt attempt)
    {
        var (setup, data, curve) = (attempt.Setup, attempt.Data, new ReleaseRateCurve(attempt.Setup));
        var scales = (attempt.History.Solver as ClosestPointSolver)?.ScalesFor(setup)
            ?? new(setup.Specimen.Length, data.MedianResistance());
        return attempt.FirstFault(
            (before, after) =>
            {
                var distance = new CurveDistance(curve, scales, after.MachineDisplacement, before.Crack);
                return setup.EnergyReleaseRate(after.MachineDisplacement, before.Crack) < before.Resistance
                    ? null
                    : UnlessLeast(Ahead(data, before, setup), after, point => distance.To(point.Crack, point.Resistance));
            }
        );
    }

    private static IEnumerable<ResistancePoint> Ahead(IEnumerable<ResistancePoint> data, State state, Setup setup) =>
        data.Where(point => point.Crack >= state.Crack && point.Crack <= setup.Specimen.MaxCrack);

    /// <summary>Null if the state sits on the cheapest candidate; of equals, on the first.</summary>
    private static string? UnlessLeast(IEnumerable<ResistancePoint> candidates, State chosen, Func<ResistancePoint, double> cost)
    {
        if (!candidates.Any())
        {
            return "there is no point that it could choose";
        }

        var best = candidates.MinBy(cost);
        return (best.Crack, best.Resistance) == (chosen.Crack, chosen.Resistance)
            ? null
            : Invariant($"it should have chosen the point at {best.Crack:G9} mm, with G_R = {best.Resistance:G9} N/mm");
    }
}
