using DDFracture.IO;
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
            + "the first unloadings give the measured initial crack. J_Q is where a power law "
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
        var values = SeriesTables.Of(
            "Toughness, valid or not",
            tests,
            test => test.Record.Name,
            ToughnessColumn.All.Select(column => (column.Title, column.Of))
        );
        var verdicts = new TableBlock("Validity", ["Test", "K_Q is K_Ic", "J_Q is J_Ic"], [.. tests.Select(Verdicts)]);
        var key = SeriesTables.Key(["a₀", "P_Q and K_Q", "K_Ic", "J_Q", "J_Ic", "CV"]);
        report = Guard
            .NotNull(report)
            .WithHeading("Results")
            .With([values, verdicts, key], DoubtList.Of(tests))
            .WithHeading("Validity checks")
            .With([new TableBlock("Checks", ["Test", "For", "Check", "Value", "Needs", "Met"], [.. tests.SelectMany(Checks)])])
            .WithHeading("Records and curves");
        foreach (var test in tests)
        {
            report = report.WithFigure(Figure.Toughness(test), test.Record.Name);
        }

        var points = tests.Select(test => test.Unloading).OfType<UnloadingTest>().Select(Points).ToList();
        string[] header = ["test", "opening (mm)", "load (N)", "crack extension (mm)", "J (N/mm)"];
        return report
            .With(points.Count == 0 ? [] : [SeriesTables.Rows("J-R points", header, points)])
            .WithHeading("Method")
            .With(Method.Select(text => new TextBlock(text)));
    }

    private static object[] Verdicts(ToughnessResults test) =>
        [test.Record.Name, ToughnessColumn.Verdict(test.Secant?.IsValid), ToughnessColumn.Verdict(test.Unloading?.IsValid)];

    private static IEnumerable<object[]> Checks(ToughnessResults test)
    {
        IEnumerable<object[]> Rows(string value, IEnumerable<ValidityCheck>? checks) =>
            (checks ?? []).Select(check =>
                new object[]
                {
                    test.Record.Name,
                    value,
                    check.Name,
                    check.Value,
                    check.Allowed,
                    ToughnessColumn.Verdict(check.IsMet),
                }
            );

        return Rows("K_Ic", test.Secant?.Checks).Concat(Rows("J_Ic", test.Unloading?.Checks));
    }

    private static IReadOnlyList<object[]> Points(UnloadingTest test) =>
        test.Points.View(point => new object[] { test.Record.Name, point.Opening, point.Load, point.Extension, point.J });
}
