using static DDFracture.Verification.Attempt;

namespace DDFracture.Verification;

/// <summary>Invariants that can be read off a history. Each gives its first violation, or null.</summary>
internal static class StepChecks
{
    public static string? Irreversibility(Attempt attempt) =>
        attempt.FirstStepThatFails((before, after) => after.Crack >= before.Crack);

    public static string? Equilibrium(Attempt attempt) =>
        attempt.FirstStepThatFails(
            (before, after) =>
                after.Step == before.Step + 1
                && after.MachineDisplacement == attempt.Trial.Loading.Displacements[before.Step]
                && Agree(after.MachineDisplacement, after.Opening + attempt.Setup.MachineCompliance * after.Load)
                && IsOnCurve(attempt.History.Setup, after)
        );

    /// <summary>The opening is C·P or, for any other drive, the G or J of the load is that of the displacement.</summary>
    private static bool IsOnCurve(Setup setup, State state) =>
        setup.Drive.IsLinear
            ? Agree(state.Opening, setup.Specimen.Compliance(state.Crack) * state.Load)
            : Math.Abs(setup.Drive.At(Control.Force, state.Load, state.Crack) - state.EnergyReleaseRate)
                <= 1e-6 * state.EnergyReleaseRate;

    public static string? OnDataPoints(Attempt attempt)
    {
        HashSet<double> allowed = [attempt.Setup.InitialCrack, .. attempt.Data.Select(point => point.Crack)];
        return attempt.FirstStepThatFails((_, after) => allowed.Contains(after.Crack));
    }

    public static string? NoGrowthOnUnloading(Attempt attempt) =>
        attempt.FirstStepThatFails(
            (before, after) =>
                before.Step == 0 || after.MachineDisplacement > before.MachineDisplacement || after.Crack <= before.Crack
        );

    public static string? NoGrowthOnReloading(Attempt attempt)
    {
        var greatest = 0.0;
        return attempt.FirstStepThatFails(
            (before, after) =>
                after.MachineDisplacement > (greatest = Math.Max(greatest, before.MachineDisplacement))
                || after.Crack <= before.Crack
        );
    }

    public static string? NoGrowthBelowResistance(Attempt attempt) =>
        attempt.FirstStepThatFails(
            (before, after) =>
                after.Crack <= before.Crack
                || attempt.History.Setup.EnergyReleaseRate(after.MachineDisplacement, before.Crack) >= before.Resistance
        );

    public static string? NoOverload(Attempt attempt) =>
        attempt.FirstStepThatFails((_, after) => after.EnergyReleaseRate <= after.Resistance);

    public static string? KuhnTucker(Attempt attempt)
    {
        var curve = attempt.Curve;
        var residuals = Verification.KuhnTucker.Audit(attempt.History, state =>
            curve is null ? state.Resistance : Verification.KuhnTucker.NearestOfBothSides(curve, state)
        );
        return attempt.FirstStepThatFails((before, _) => residuals[before.Step].Largest <= RoundOff);
    }
}
