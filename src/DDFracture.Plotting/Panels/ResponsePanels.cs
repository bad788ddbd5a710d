using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Panels of whole runs against displacement.</summary>
internal static class ResponsePanels
{
    public static Panel Of(Axis x, Axis y, History[] histories) => new(x, y, Curves(x, y, histories)) { Shows = histories };

    public static Panel AgainstTest(TestRecord measured, History[] histories) =>
        AgainstTest(
            measured,
            histories,
            measured.IsGauge && histories.All(history => history.Setup.Specimen.HasGauge) ? Axis.Gauge : Axis.Opening
        );

    private static Panel AgainstTest(TestRecord measured, History[] histories, Axis x) =>
        new(
            x,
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
                .. Curves(x, Axis.Load, histories),
            ]
        )
        {
            Shows =
            [
                measured,
                .. histories,
                DoubtList.None.And(
                    histories.Select(history =>
                        EquivalentCrack.GaugeDoubt(measured, history.Setup.Specimen)?.About(measured.Name)
                    )
                ),
            ],
        };

    public static Layer Band(ScatterBand band, Axis x)
    {
        IEnumerable<(double, double)> Edge(Func<BandPoint, double> load) =>
            x == Axis.Opening ? band.Edge(load)
            : x == Axis.Gauge ? band.GaugeEdge(load)
            : band.Points.Select(point => (point.MachineDisplacement, load(point)));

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
            new(
                history.Label,
                color,
                history.Outline().Select(state => (x.Of!(state, history.Setup), y.Of!(state, history.Setup)))
            );

        LinePattern[] patterns = [LinePattern.DenselyDashed, LinePattern.Dotted, LinePattern.Dashed];
        return
        [
            .. byKind[false]
                .Select((history, i) => Line(history, Palette.Series(i)) with { Width = 2, Pattern = Palette.Pattern(i) }),
            .. byKind[true]
                .Select(
                    (history, i) =>
                        Line(history, i < patterns.Length ? Palette.Black : Palette.Series(byKind[false].Count() + i)) with
                        {
                            Width = 1.3f,
                            Pattern = patterns[i % patterns.Length],
                        }
                ),
            .. histories
                .Where(history => history.Outcome != Outcome.LoadingComplete)
                .GroupBy(history => history.Outcome, history => Line(history, Palette.Black).Points.Last())
                .Select(ends => Ending(ends.Key, ends)),
        ];
    }

    /// <summary>A cross where the specimen broke, and an open shape where only what is known of it ended.</summary>
    public static Markers Ending(Outcome outcome, IEnumerable<(double X, double Y)> places)
    {
        var (label, shape) = outcome switch
        {
            Outcome.DataExhausted => ("Data end", MarkerShape.OpenCircle),
            Outcome.ComplianceExhausted => ("Known compliance ends", MarkerShape.OpenSquare),
            Outcome.UnstablePropagation => ("Fails", MarkerShape.Eks),
            _ => ("Separates", MarkerShape.Cross),
        };
        return new(label, Palette.Black, places) { Shape = shape, Size = 9 };
    }
}
