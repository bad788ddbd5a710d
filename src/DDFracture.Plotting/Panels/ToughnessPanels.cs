using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Compact and bend tests of metals.</summary>
internal static class ToughnessPanels
{
    public static Panel Record(TestRecord record, SecantTest? secant, IDoubted shown)
    {
        Layer[] lines = secant is null ? [] : Lines(secant);
        return new(
            Axis.Opening,
            Axis.Load,
            [new Curve("Record", Palette.Blue, record.Readings.Select(row => (row.Opening, row.Load))) { Width = 1 }, .. lines]
        )
        {
            Shows = [shown],
        };
    }

    public static Panel Construction(UnloadingTest test)
    {
        var lines = test.Construction;
        var top = 1.1 * test.Points.Max(point => point.J);
        (double, double)[] Line(double offset) => [(offset, 0), (lines.OnLine(offset, top), top)];
        Layer[] fit = lines.Law is null ? [] : Fit(lines);
        var widest = Math.Max(test.Points.Max(point => point.Extension), lines.OnLine(JConstruction.FarOffset, top));
        return new(
            Axis.Extension,
            new("J (N/mm)"),
            [
                new Curve("Blunting line", Palette.Black, Line(0)) { Width = 1 },
                new Shapes("0.15 and 1.5 mm", Palette.Grey, [Line(JConstruction.NearOffset), Line(JConstruction.FarOffset)])
                {
                    Width = 1,
                },
                new Curve("0.2 mm", Palette.Green, Line(JConstruction.InitiationOffset))
                {
                    Width = 1.2f,
                    Pattern = LinePattern.Dashed,
                },
                new Curve(
                    "Greatest J that counts",
                    Palette.Purple,
                    lines.MostJ < top ? [(0, lines.MostJ), (widest, lines.MostJ)] : []
                )
                {
                    Width = 1,
                },
                new Markers("Unloadings", Palette.Blue, test.Points.Select(point => (point.Extension, point.J)))
                {
                    Shape = MarkerShape.OpenCircle,
                },
                new Markers("Counted for J_Q", Palette.Blue, lines.Counted),
                .. fit,
            ]
        )
        {
            Shows = [test],
        };
    }

    private static Layer[] Lines(SecantTest test)
    {
        var (line, top) = (test.Line, 1.1 * test.Load);
        (double, double)[] Sloped(double share) => [(line.Intercept, 0), (line.Intercept + line.Slope / share * top, top)];
        return
        [
            new Curve("Elastic line", Palette.Grey, Sloped(1)) { Width = 1 },
            new Curve("95 % secant", Palette.Vermilion, Sloped(SecantTest.SecantShare))
            {
                Width = 1,
                Pattern = LinePattern.Dashed,
            },
            new Markers(
                Invariant($"P_Q, {test.Load:G5} N"),
                Palette.Vermilion,
                [(test.Record.Readings.First(row => row.Load >= test.Load).Opening, test.Load)]
            )
            {
                Size = 8,
            },
        ];
    }

    private static Layer[] Fit(JConstruction lines)
    {
        var extensions = MathNet.Numerics.Generate.LinearSpaced(
            100,
            JConstruction.NearOffset,
            lines.Counted.Max(point => point.Extension)
        );
        return
        [
            new Curve("Power law", Palette.Vermilion, extensions.Select(extension => (extension, lines.LawAt(extension))))
            {
                Width = 1.2f,
            },
            new Markers(
                Invariant($"J_Q, {lines.Toughness:G3} N/mm"),
                Palette.Vermilion,
                [(lines.OnLine(JConstruction.InitiationOffset, lines.Toughness), lines.Toughness)]
            )
            {
                Shape = MarkerShape.FilledDiamond,
                Size = 11,
            },
        ];
    }
}
