using ScottPlot;

namespace DDFracture.Plotting;

internal static class StudyPanels
{
    private const int Bins = 20;
    private const double BinWidth = 0.1;
    private const double CapReach = 1.05;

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
            Title = Zeros(result),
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

        // A log axis cannot show a zero. Such a level is left out, and a bar that reaches it runs to the bottom of the others.
        var shown = series.Levels.Where(level => level.MeanError > 0).ToList();
        var means = shown.ConvertAll(level => (level.ValueOf(result.Variable), level.MeanError));
        var errors = result.Series.SelectMany(each => each.Levels, (_, level) => level.MeanError).Where(error => error > 0);
        foreach (var level in shown)
        {
            var low = level.MeanError - level.ErrorDeviation;
            var floor = errors.Min() / 2;
            yield return ErrorBar(level.ValueOf(result.Variable), low, level.MeanError + level.ErrorDeviation, floor, color);
        }

        yield return new Curve("", color, means);
        yield return new Markers(Legend(series), color, means) { Shape = Palette.Shape(index), Size = 8 };
    }

    private static string Legend(StudySeries series) =>
        double.IsNaN(series.Slope) ? series.Label : Invariant($"{series.Label}, slope {series.Slope:F2}");

    private static string Zeros(StudyResult result)
    {
        var labels = result
            .Series.Where(series => series.Levels.Any(level => level.MeanError == 0))
            .Select(series => series.Label);
        return labels.Any() ? $"Errors of zero are not shown: {string.Join(", ", labels)}" : "";
    }

    /// <summary>The caps tell apart the bars of several solvers, which lie on each other. A bar that is cut has none.</summary>
    private static Curve ErrorBar(double x, double low, double high, double floor, Color color)
    {
        var (left, right) = (x / CapReach, x * CapReach);
        (double, double)[] bottom = low < floor ? [(x, floor)] : [(left, low), (right, low), (x, low)];
        return new("", color, [.. bottom, (x, high), (left, high), (right, high)]) { Width = 1 };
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
