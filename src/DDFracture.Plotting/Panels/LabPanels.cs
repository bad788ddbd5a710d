using ScottPlot;

namespace DDFracture.Plotting;

internal static class LabPanels
{
    public static Panel Calibration(ReducedTest[] tests)
    {
        if (tests.DistinctBy(test => test.Method).Skip(1).FirstOrDefault() is { } other)
        {
            throw new ArgumentException(
                $"One panel shows one method, but the tests were reduced by {tests[0].Method} and {other.Method}.",
                nameof(tests)
            );
        }

        return new(new(tests[0].Calibration.XLabel), new(tests[0].Calibration.YLabel), [.. tests.SelectMany(FittedLine)])
        {
            StartsAtZero = false,
            Shows = tests,
        };
    }

    public static Panel RCurves(ResistanceData data) =>
        new(
            data.Axis == CrackAxis.Length ? Axis.Crack : Axis.Extension,
            Axis.Rate,
            [
                .. data.BySource()
                    .Select(
                        (test, index) =>
                            new Markers(
                                test.Sources[0] == "" ? "Data" : test.Sources[0],
                                Palette.Series(index),
                                test.Select(point => (point.Crack, point.Resistance))
                                    .Where(point => !ResistanceData.IsEndlessPoint(point.Crack))
                            )
                            {
                                Shape = Palette.Shape(index),
                                Size = data.Count > 150 ? 4 : 6,
                            }
                    ),
                new Curve(data.Sources.Count > 1 ? "Median over tests" : "Running median", Palette.Black, MedianCurve(data)),
            ]
        )
        {
            Shows = [data],
        };

    /// <summary>A plain toughness has no end, so it is drawn a little past the last measured point.</summary>
    private static IEnumerable<(double, double)> MedianCurve(ResistanceData data)
    {
        const double ShownGrowth = 10;
        var curve = Replicates.Median(data.Curves(window: null));
        var measured = curve.Cracks.Zip(curve.Resistances).Where(point => !ResistanceData.IsEndlessPoint(point.First));
        if (!data.IsEndless)
        {
            return measured;
        }

        var end = measured.Select(point => point.First).DefaultIfEmpty().Max() + ShownGrowth;
        return measured.Append((end, curve.ResistanceLine().At(end)));
    }

    public static Panel Initiation(StandardResults results)
    {
        var record = results.Test.Record;
        Curve[] Lines(LineFit line, double top) =>
            [
                new("Elastic", Palette.Black, [(line.Intercept, 0), (line.At(top), top)]) { Width = 0.9f },
                new("+5 %", Palette.Black, [(line.Intercept, 0), (line.At(1.05 * top), top)])
                {
                    Width = 0.9f,
                    Pattern = LinePattern.DenselyDashed,
                },
            ];
        Markers Mark(InitiationPoint point, Color color, MarkerShape shape, float size) =>
            new(point.Name, color, [(point.Opening, point.Load)]) { Shape = shape, Size = size };
        return new(
            Axis.Opening,
            Axis.Load,
            [
                new Markers("Measured", Palette.Grey, record.Readings.Select(row => (row.Opening, row.Load))) { Size = 3 },
                .. results.Elastic is { } elastic ? Lines(elastic.Line, record.PeakLoad) : [],
                Mark(results.FivePercentOrMax, Palette.Vermilion, MarkerShape.OpenSquare, 13),
                Mark(results.Visual, Palette.Green, MarkerShape.FilledTriangleUp, 11),
                Mark(results.NonLinear, Palette.Blue, MarkerShape.FilledCircle, 8),
            ]
        )
        {
            Title = results.Name,
            Shows = [results],
        };
    }

    private static IEnumerable<Layer> FittedLine(ReducedTest test, int index)
    {
        var (points, line) = (test.Calibration.Points, test.Calibration.Line);
        double[] ends = [points.Min(point => point.X), points.Max(point => point.X)];
        yield return new Markers(Invariant($"{test.Record.Name}, R² {line.RSquared:F4}"), Palette.Series(index), points)
        {
            Shape = Palette.Shape(index),
            Size = 4,
        };
        yield return new Curve("", Palette.Black, ends.Select(x => (x, line.At(x)))) { Width = 0.8f };
    }
}
