using DDFracture.Plotting;

namespace DDFracture.Reports;

/// <summary>
/// The whole report of a series of compact or bend tests, as <c>ddfracture report --test compact</c> writes it.
/// </summary>
public static class ToughnessReport
{
    private static readonly string[] Method =
    [
        "K_Q follows the method of ASTM E399. P_Q is the highest load up to the secant with 95 % of the elastic slope.",
        "J follows the method of ASTM E1820, with the crack from the compliance of each "
            + "unloading. The modulus is adjusted so that "
            + "the first unloadings give the measured initial crack, or the elastic loading if they come late. "
            + "J_Q is where a power law "
            + "through the points between the lines "
            + "at 0.15 and 1.5 mm meets the line at 0.2 mm. Those lines are parallel to the blunting line.",
        "Only the checks that are listed were made. Those of the precrack, of the crack front's straightness and of the loading "
            + "rate were not. The formulas come from open sources, and no conformance to a standard is claimed.",
    ];

    /// <summary>A report with the results, checks and warnings of some tests, their figures, and the method.</summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static Report WithToughnessSeries(this Report report, IEnumerable<ToughnessResults> series)
    {
        var tests = Guard.NotEmpty(series);
        report = Guard.NotNull(report).WithHeading("Results").WithResult(tests).WithHeading("Records and curves");
        foreach (var test in tests)
        {
            report = report.WithFigure(Figure.Toughness(test), test.Record.Name);
        }

        return report.WithHeading("Method").With(Method.Select(text => new TextBlock(text)));
    }
}
