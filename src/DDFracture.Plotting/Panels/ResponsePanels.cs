using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Panels of whole runs against displacement.</summary>
internal static class ResponsePanels
{
    public static Panel Of(Axis x, Axis y, History[] histories) => new(x, y, Curves(x, y, histories));

    public static Panel AgainstTest(TestRecord measured, History[] histories) =>
        new(
            Axis.Opening,
            Axis.Load,
            [
                new Markers(
                    $"Measured: {measured.Name}",
                    Palette.Grey,
                    measured.Readings.Select(reading => (reading.Opening, reading.Load))
                )
                {
                    Size = 4,
                },
                .. Curves(Axis.Opening, Axis.Load, histories),
            ]
        );

    public static Layer Band(ScatterBand band, Axis x)
    {
        IEnumerable<(double, double)> Edge(Func<BandPoint, double> load) =>
            x == Axis.Opening ? band.Edge(load) : band.Points.Select(point => (point.MachineDisplacement, load(point)));

        return new Area(
            Invariant($"{100 * band.Confidence:G3} % band"),
            Palette.Sky,
            [.. Edge(point => point.UpperLoad), .. Edge(point => point.LowerLoad).Reverse()]
        );
    }

    /// <summary>References go on top as broken black lines, so that a prediction which matches one shows through.</summary>
    private static Layer[] Curves(Axis x, Axis y, History[] histories)
    {
        var byKind = histories.ToLookup(history =>
            Guard.NotNull(history, nameof(histories)).Solver is LocalReferenceSolver or GlobalReferenceSolver
        );
        Curve Line(History history, Color color) =>
            new(history.Label, color, history.States.Select(state => (x.Of!(state, history.Setup), y.Of!(state, history.Setup))));

        LinePattern[] patterns = [LinePattern.DenselyDashed, LinePattern.Dotted, LinePattern.Dashed];
        return
        [
            .. byKind[false].Select((history, i) => Line(history, Palette.Series(i)) with { Width = 2 }),
            .. byKind[true]
                .Select(
                    (history, i) => Line(history, Palette.Black) with { Width = 1.3f, Pattern = patterns[i % patterns.Length] }
                ),
        ];
    }
}
