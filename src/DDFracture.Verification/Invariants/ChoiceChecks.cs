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
        return attempt.FirstStepThatFails(
            (before, after) =>
            {
                var passed = curve is null
                    ? data.Select(point => (point.Crack, point.Resistance))
                    : Along(before.Crack, after.Crack).Select(crack => (Crack: crack, Resistance: curve(crack)));
                return passed
                    .Where(place => place.Crack > before.Crack && place.Crack < after.Crack)
                    .All(place =>
                        attempt.History.Setup.EnergyReleaseRate(after.MachineDisplacement, place.Crack)
                        >= place.Resistance * (1 - RoundOff)
                    );
            }
        );
    }

    public static string? LeastFreeEnergy(Attempt attempt)
    {
        var (setup, data) = (attempt.Setup, attempt.Data);
        var reference = attempt.History.Solver as GlobalReferenceSolver;
        return attempt.FirstStepThatFails(
            (before, after) =>
            {
                double Free(double crack, double energy) =>
                    setup.ElasticEnergy(after.MachineDisplacement, crack) + setup.Specimen.Width * energy;

                if (reference is null)
                {
                    return IsLeast(Ahead(data, before, setup), after, point => Free(point.Crack, point.Energy));
                }

                var (material, end) = (reference.Material, setup.Specimen.PathEnd);
                var chosen = Free(after.Crack, material.Energy(after.Crack));
                return (
                    reference.Grid(setup)?.Where(crack => crack >= before.Crack && crack <= end) ?? Along(before.Crack, end)
                ).All(crack => chosen <= Free(crack, material.Energy(crack)) * (1 + RoundOff));
            }
        );
    }

    public static string? LeastProduct(Attempt attempt)
    {
        var (setup, data) = (attempt.Setup, attempt.Data);
        return attempt.FirstStepThatFails(
            (before, after) =>
            {
                double Margin(ResistancePoint point) =>
                    point.Resistance - setup.EnergyReleaseRate(after.MachineDisplacement, point.Crack);
                return IsLeast(Ahead(data, before, setup).Where(point => Margin(point) >= 0), after, point =>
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
        return attempt.FirstStepThatFails(
            (before, after) =>
            {
                var distance = new CurveDistance(curve, scales, after.MachineDisplacement, before.Crack);
                return setup.EnergyReleaseRate(after.MachineDisplacement, before.Crack) < before.Resistance
                    || IsLeast(Ahead(data, before, setup), after, point => distance.To(point.Crack, point.Resistance));
            }
        );
    }

    private static IEnumerable<ResistancePoint> Ahead(IEnumerable<ResistancePoint> data, State state, Setup setup) =>
        data.Where(point => point.Crack >= state.Crack && point.Crack <= setup.Specimen.MaxCrack);

    /// <summary>Whether the state sits on the cheapest candidate; of equals, on the first.</summary>
    private static bool IsLeast(IEnumerable<ResistancePoint> candidates, State chosen, Func<ResistancePoint, double> cost) =>
        candidates.Any()
        && candidates.MinBy(cost) is var best
        && (best.Crack, best.Resistance) == (chosen.Crack, chosen.Resistance);
}
