using ScottPlot;

namespace DDFracture.Plotting;

internal static class StudyPanels
{
    private const int Bins = 20;
    private const double BinWidth = 0.1;

    public static Panel Convergence(StudyResult result) =>
        new(
            new(result.Variable == StudyVariable.Count ? "Number of data points" : "Noise amplitude, ± (–)")
            {
                IsLogarithmic = true,
            },
            new("Mean error ε, ± one deviation (–)") { IsLogarithmic = true },
            [.. result.Series.SelectMany((series, index) => MeanAndDeviation(series, index, result))]
        )
        {
            Shows = [result],
        };

    public static Panel Histogram(StudyResult result, int level) =>
        new(
            new("Error / mean error (–)"),
            new("Share of runs (%)"),
            [.. result.Series.Select((series, index) => Outline(series.Label, series.Levels[level], Palette.Series(index)))]
        )
        {
            Title = Describe(result.Series[0].Levels[level]),
            Shows = [result],
        };

    public static Panel Envelope(StudyResult result, int index, int level)
    {
        var series = result.Series[index];
        var at = series.Levels[level];
        var displacements = series.Reference.States.Select(state => state.MachineDisplacement);
        var reference = ResponsePanels.Of(Axis.Displacement, Axis.Crack, [series.Reference]);
        var range = new Area(
            Invariant($"{series.Label}: range of {at.Errors.Count} runs"),
            Palette.Series(index),
            [.. displacements.Zip(at.LongestCracks), .. displacements.Zip(at.ShortestCracks).Reverse()]
        )
        {
            IsOutlined = true,
        };
        return reference with { Layers = [range, .. reference.Layers], Title = Describe(at), Shows = [result, series.Reference] };
    }

    private static string Describe(StudyLevel level) =>
        Invariant($"{level.Count:N0} points, ") + (level.Noise == 0 ? "no noise" : Invariant($"noise ±{100 * level.Noise:G3} %"));

    private static IEnumerable<Layer> MeanAndDeviation(StudySeries series, int index, StudyResult result)
    {
        var color = Palette.Series(index);
        var means = series.Levels.Select(level => (level.ValueOf(result.Variable), level.MeanError));

        // A log axis cannot show a bar that reaches zero, so such a bar runs to the bottom of the others.
        var floor = result.Series.SelectMany(each => each.Levels).Min(level => level.MeanError) / 2;
        foreach (var level in series.Levels)
        {
            var x = level.ValueOf(result.Variable) * Math.Pow(1.04, index - (result.Series.Count - 1) / 2.0);
            yield return new Curve(
                "",
                color,
                [(x, Math.Max(floor, level.MeanError - level.ErrorDeviation)), (x, level.MeanError + level.ErrorDeviation)]
            )
            {
                Width = 1,
            };
        }

        yield return new Curve("", color, means);
        yield return new Markers(
            double.IsNaN(series.Slope) ? series.Label : Invariant($"{series.Label}, slope {series.Slope:F2}"),
            color,
            means
        )
        {
            Shape = Palette.Shape(index),
            Size = 8,
        };
    }

    private static Area Outline(string label, StudyLevel level, Color color)
    {
        var bins = level.Errors.ToLookup(error =>
            level.MeanError == 0 ? 0 : (int)Math.Min(Bins, error / level.MeanError / BinWidth)
        );
        double Share(int bin) => 100.0 * bins[bin].Count() / level.Errors.Count;

        var steps = Enumerable
            .Range(0, Bins)
            .SelectMany(bin => new[] { (bin * BinWidth, Share(bin)), ((bin + 1) * BinWidth, Share(bin)) });
        return new(
            Share(Bins) > 0 ? Invariant($"{label} ({Share(Bins):G2} % above 2)") : label,
            color,
            [(0, 0), .. steps, (Bins * BinWidth, 0)]
        )
        {
            IsOutlined = true,
        };
    }
}
