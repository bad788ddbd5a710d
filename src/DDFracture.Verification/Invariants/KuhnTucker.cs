namespace DDFracture.Verification;

/// <summary>
/// How far one step is from the Kuhn-Tucker conditions; all zero for an exact solution. Lengths are divided by the
/// specimen's length and rates by the greater of G and G_R. Equality is by value.
/// </summary>
/// <param name="Step">The step.</param>
/// <param name="Healing">How far the crack shrank: max(0, a_k − a_k+1).</param>
/// <param name="Overload">How far G exceeds the resistance: max(0, G − G_R).</param>
/// <param name="Complementarity">Growth away from G = G_R: |G − G_R|·|a_k+1 − a_k|.</param>
public sealed record KuhnTuckerResidual(int Step, double Healing, double Overload, double Complementarity)
{
    /// <summary>The greatest of the three.</summary>
    public double Largest => Math.Max(Healing, Math.Max(Overload, Complementarity));
}

/// <summary>Audits a history against the Kuhn-Tucker conditions. With tensile data, J stands for G.</summary>
public static class KuhnTucker
{
    /// <summary>The residuals of each step.</summary>
    /// <param name="history">Any run.</param>
    /// <param name="material">
    /// The law to measure against; at an interface, any value between its two sides will do. By default, the resistance that
    /// each state carries.
    /// </param>
    public static IReadOnlyList<KuhnTuckerResidual> Audit(History history, Material? material = null) =>
        Audit(Guard.NotNull(history), state =>
            material is null
                ? state.Resistance
                : history.Setup.Drive.Usable(state.Crack, NearestOfBothSides(material.Resistance, state))
        );

    internal static IReadOnlyList<KuhnTuckerResidual> Audit(History history, Func<State, double> resistanceOf) =>
        [
            .. history.Steps.Select(step =>
            {
                var (rate, resistance) = (step.After.EnergyReleaseRate, resistanceOf(step.After));
                var excess = rate == resistance ? 0 : (rate - resistance) / Math.Max(rate, resistance);
                var advance = (step.After.Crack - step.Before.Crack) / history.Setup.Specimen.Length;
                return new KuhnTuckerResidual(
                    step.After.Step,
                    Math.Max(0, -advance),
                    Math.Max(0, excess),
                    Math.Abs(excess * advance)
                );
            }),
        ];

    internal static double NearestOfBothSides(Func<double, double> resistance, State state)
    {
        var (behind, ahead) = (resistance(state.Crack * (1 - 1e-14)), resistance(state.Crack * (1 + 1e-14)));
        return Math.Clamp(state.EnergyReleaseRate, Math.Min(behind, ahead), Math.Max(behind, ahead));
    }
}
