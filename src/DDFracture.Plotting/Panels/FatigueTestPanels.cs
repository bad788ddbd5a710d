using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>What a lab shows of its fatigue tests.</summary>
internal static class FatigueTestPanels
{
    public static Panel Readings(FatigueResults[] tests) =>
        new(
            new("Cycles"),
            Axis.Crack,
            [
                .. tests.Select(
                    (test, index) => MarkersOf(test, index, test.Readings.Select(state => (state.Elapsed, state.Crack)))
                ),
            ]
        )
        {
            Shows = tests,
        };

    public static Panel Fits(FatigueResults[] tests)
    {
        static (double, double) Shown(double range, double rate) => (range / Units.MPaSqrtM, rate);

        IEnumerable<(double, double)> Line(FatigueResults test) =>
            test.FittedPoints.Count == 0
                ? []
                : new[] { test.FittedPoints.Min(point => point.Drive), test.FittedPoints.Max(point => point.Drive) }.Select(
                    range => Shown(range, test.Coefficient * Math.Pow(range, test.Exponent))
                );

        return new(
            new("ΔK (MPa√m)") { IsLogarithmic = true },
            new("da/dN (mm/cycle)") { IsLogarithmic = true },
            [
                .. tests.Select(
                    (test, index) => MarkersOf(test, index, test.ReportedRates.Select(point => Shown(point.Drive, point.Rate)))
                ),
                .. tests.Select(
                    (test, index) => new Curve(index == 0 ? "Paris fit" : "", Palette.Black, Line(test)) { Width = 1 }
                ),
                new Markers("Threshold", Palette.Black, tests.Select(test => Shown(test.Threshold, FatigueResults.ThresholdRate)))
                {
                    Shape = MarkerShape.OpenDiamond,
                    Size = 11,
                },
            ]
        )
        {
            Shows = tests,
        };
    }

    private static Markers MarkersOf(FatigueResults test, int index, IEnumerable<(double, double)> points) =>
        new(test.Name, Palette.Series(index).WithAlpha(0.7), points) { Shape = Palette.Shape(index) };
}
