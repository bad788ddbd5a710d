using DDFracture.Plotting;

namespace DDFracture.Reports;

/// <summary>The whole report of a series of fatigue tests, as <c>ddfracture report --test fatigue</c> writes it.</summary>
public static class FatigueReport
{
    // More tests than this in one panel could not be told apart.
    private const int TestsPerFigure = 8;

    private static readonly string[] Method =
    [
        "The rates follow the methods of ASTM E647. A secant rate is the growth between two "
            + "readings over their cycles, at the ΔK "
            + "of their mean length; readings that set no new longest crack are skipped, and so is any incubation. "
            + "A seven-point rate is the slope of a "
            + "parabola through seven readings, at the ΔK of its length at the middle one. A test is reported by seven points, "
            + "unless it has few readings or its K decreases. The workbook holds both. ΔK is the "
            + "full range, also where R is negative.",
        "Paris' law is fitted by least squares to the logarithms of the reported rates above 10⁻⁶ mm per cycle, and holds only "
            + "between the two ΔK that are given with it. C is for mm per cycle and MPa√m.",
        "The threshold is ΔK at 10⁻⁷ mm per cycle, on a line of log ΔK on log da/dN through five or more rates up to 10⁻⁶. It is "
            + "given only where the rates reach down to it.",
        "The formulas come from open sources, and no conformance to a standard is claimed.",
    ];

    /// <summary>A report with the results and warnings of some tests, their readings and rates, and the method.</summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static Report WithFatigueSeries(this Report report, IEnumerable<FatigueResults> series)
    {
        var tests = Guard.NotEmpty(series);
        report = Guard.NotNull(report).WithHeading("Results").WithResult(tests).WithHeading("Readings and rates");
        foreach (var group in tests.Chunk(TestsPerFigure))
        {
            var figure = Figure.Grid(columns: 2, Figure.Readings(group), Figure.RateFits(group));
            report = report.WithFigure(figure, $"The readings, and the rates with their fits. {Methods(group)}");
        }

        return report.WithHeading("Method").With(Method.Select(text => new TextBlock(text)));
    }

    private static string Methods(FatigueResults[] tests)
    {
        var groups = tests.GroupBy(test => test.IsBySevenPoints ? "seven points" : "secants", test => test.Name).ToList();
        return groups is [var only]
            ? $"They are by {only.Key}."
            : string.Join(' ', groups.Select(same => $"By {same.Key}: {string.Join(", ", same)}."));
    }
}
