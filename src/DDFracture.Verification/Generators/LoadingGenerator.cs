using FsCheck;
using FsCheck.Fluent;
using static DDFracture.Verification.Draw;

namespace DDFracture.Verification;

internal static class LoadingGenerator
{
    /// <summary>
    /// Ramps and cycles that go from well below the onset of growth to past what carries the crack to the end. A part that yields
    /// gets only ramps.
    /// </summary>
    public static Gen<Loading> For(Setup setup, Func<double, double> resistance, double end)
    {
        double[] critical =
        [
            .. Enumerable
                .Range(0, 21)
                .Select(i => Math.Min(end, double.Lerp(setup.InitialCrack, end, i / 20.0)))
                .Select(crack => setup.Drive.Carried(Control.Displacement, crack, resistance(crack)))
                .Where(displacement => displacement > 0 && double.IsFinite(displacement)),
        ];
        var (onset, ultimate) =
            critical.Length > 0
                ? (critical[0], 1.3 * critical.Max())
                : throw new ArgumentException(
                    "The resistance is zero all along the path, so no load path can be scaled to it.",
                    nameof(resistance)
                );
        var peaks = Gen.Frequency((1, Between(0.3 * onset, onset)), (5, Between(onset, ultimate)));
        var cycles =
            from peak in peaks
            from trough in Gen.OneOf(Gen.Constant(0.0), Between(0, 1))
            select new[] { peak, peak * trough };
        return from count in Gen.Choose(0, setup.Drive.Plasticity is null ? 2 : 0)
               from turns in cycles.ArrayOf(count)
               from last in peaks
               from steps in Gen.Choose(4, 40)
               let targets = turns.SelectMany(pair => pair).Append(last).ToArray()
               select Loading.Through(targets, targets.Max() / steps);
    }
}
