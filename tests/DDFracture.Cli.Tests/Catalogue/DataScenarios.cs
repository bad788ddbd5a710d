using static DDFracture.Testing.Samples;

namespace DDFracture.Cli.Tests;

internal static class DataScenarios
{
    private static readonly Setup Beam = new(Dcb, initialCrack: 50);
    private static readonly Setup Panel = new(Specimen.MiddleTension(72_000, 2, panelWidth: 600, height: 1200), 60);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["implausible-toughness"] = () => Flat(resistance: 50_000, growth: 30),
            ["other-thickness"] = () => Strength.Of(Panel, RCurve(0, 60).WithThickness(0.5)),
            ["other-modulus"] = () => Strength.Of(Panel, ResistanceData.FromToughness(30 * Units.MPaSqrtM, modulus: 210_000)),
            ["other-mode-mix"] = () => Strength.Of(Beam, Flat(1, 30).WithModeMix(1)),
            ["mixes-pooled"] = () => ResistanceData.Merge(AtMix(0, resistance: 1), AtMix(1, resistance: 3)).Smoothed(),
            ["mix-not-covered"] = MixThatDriftsOutOfTheTests,
            ["back-face"] = () => Solver.FirstArrest(SmallBeamTest().Data).Run(NotchedBeam(100), Loading.Ramp(0.2, 0.1)),
            ["size-rule-stretched"] = () => SmallBeamTest().DataFor(NotchedBeam(1000)),
            ["data-behind-crack"] = () => Predict(ResistanceData.From([0, 10, 20, 30], [1, 1, 1, 1])),
            ["misplaced-curve"] = () => Strength.Of(Panel, RCurve(0, 90).ToLength(20)),
            ["peak-before-data"] = () => Predict(Flat(1, 40).Where(point => point.Crack > 10)),
            ["late-onset"] = () => Strength.Of(Panel, RCurve(5, 60)),
            ["smoothing-erased"] = () => Predict(Points(100, index => index is >= 20 and < 24 ? 4 : 1)),
            ["lone-peak"] = () => Predict(Points(10, index => index == 2 ? 4 : 1)),
            ["noisy-points"] = ScatteredPoints,
            ["tests-carried-on"] = ToughTestsThatEndEarly,
        };

    /// <summary>An aluminium sheet's R-curve between two crack extensions.</summary>
    private static ResistanceData RCurve(double from, double to)
    {
        static double Resistance(double growth) => Math.Pow(110 - 75 * Math.Exp(-growth / 8), 2) / 72;

        var growths = MathNet.Numerics.Generate.LinearSpaced(61, from, to);
        return ResistanceData.FromExtension(growths, growths.Select(Resistance));
    }

    /// <summary>Evenly spaced points over 50 mm of growth.</summary>
    private static ResistanceData Points(int count, Func<int, double> resistance)
    {
        var indices = Enumerable.Range(0, count);
        return ResistanceData.FromExtension(indices.Select(index => 50.0 * index / count), indices.Select(resistance));
    }

    private static History Predict(ResistanceData data) => Solver.FirstArrest(data).Run(Beam, Loading.Ramp(25, 0.1));

    private static ResistanceData AtMix(double mix, double resistance) => Flat(resistance, growth: 30).WithModeMix(mix);

    private static ResistanceData MixThatDriftsOutOfTheTests()
    {
        var bend = new Setup(Specimen.MixedModeBend(122_700, 10_100, 5500, 1.56, 25.4, 51, lever: 42.2), initialCrack: 5);
        var mixAfterSomeGrowth = bend.Specimen.ModeMix(6);
        return ResistanceData.Merge(AtMix(0, resistance: 1), AtMix(mixAfterSomeGrowth, resistance: 2)).AtModeMixOf(bend);
    }

    private static Setup NotchedBeam(double depth) => new(Specimen.NotchedBeam(30_000, 50, depth, 4 * depth), 0.2 * depth);

    private static ReducedTest SmallBeamTest()
    {
        var setup = NotchedBeam(50);
        var concrete = Rising(setup.InitialCrack, start: 0.01, plateau: 0.06, riseLength: 4);
        var run = Solver.LocalReference(concrete).Run(setup, Loading.Ramp(0.4, 1e-3));
        return Reduction.FromCompliance(TestRecord.Simulated("small", run), setup.Specimen);
    }

    private static Strength ScatteredPoints()
    {
        var random = new Random(1);
        return Strength.Of(Panel, Points(40, _ => 100 * (0.7 + 0.6 * random.NextDouble())));
    }

    private static Strength ToughTestsThatEndEarly()
    {
        var tests = ResistanceData.Merge(
            RCurve(0, 60).WithSource("whole"),
            RCurve(0, 10).Scale(resistanceFactor: 1.3).WithSource("short 1"),
            RCurve(0, 10).Scale(resistanceFactor: 1.4).WithSource("short 2")
        );
        return Strength.Of(Panel, tests);
    }
}
