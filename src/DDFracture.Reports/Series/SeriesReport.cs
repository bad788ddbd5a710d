using DDFracture.Plotting;

namespace DDFracture.Reports;

/// <summary>The whole report of a series of tests, as <c>ddfracture report</c> writes it.</summary>
public static class SeriesReport
{
    // The check takes the square of the number of tests, and the plots of a larger series would be too crowded to read.
    private const int MostCompared = 40;
    private const int PanelsPerRow = 2;

    /// <summary>
    /// A report with the results and warnings, each record, the calibrations and R-curves, the leave-one-out check, and the
    /// method.
    /// </summary>
    /// <param name="report">The report so far, as with its details.</param>
    /// <param name="series">One or more tests, with different names.</param>
    /// <param name="withPrediction">Whether each test is predicted from the others.</param>
    /// <exception cref="ArgumentException">There is no test, or two have one name.</exception>
    public static Report WithSeries(this Report report, IEnumerable<StandardResults> series, bool withPrediction = true)
    {
        var tests = Guard.NotEmpty(series);
        report = Guard.NotNull(report).WithHeading("Results").WithResult(tests).WithHeading("Records");
        report = WithRows(report, tests.Select(Figure.Initiation), "Each record, with its initiation points.")
            .WithHeading("Calibrations and R-curves");
        foreach (
            var group in tests.GroupBy(test => test.Test.Method, test => test.Test).SelectMany(same => same.Chunk(MostCompared))
        )
        {
            var curves = Figure.RCurves(ResistanceData.Merge(group.Select(test => test.Data)));
            report = report.WithFigure(
                Figure.Grid(PanelsPerRow, Figure.Calibration(group), curves),
                $"The calibration of {group[0].Method}, and the R-curves that it gives."
            );
        }

        if (withPrediction)
        {
            report = WithCheck(report.WithHeading("Each test from the others"), Array.FindAll(tests, test => test.HasGrowth));
        }

        return report.WithHeading("Method").With(Method(tests, withPrediction).Select(text => new TextBlock(text)));
    }

    private static Report WithCheck(Report report, StandardResults[] tests)
    {
        if (tests.Length is < 2 or > MostCompared)
        {
            return report.WithText(Invariant($"This check takes 2 to {MostCompared} tests with stable growth."));
        }

        try
        {
            var check = LeaveOneOut.Of(tests.Select(test => test.Test));
            return WithRows(
                report.WithResult(check),
                check.Tests.Select(Figure.LeftOut),
                "Each test under its prediction from the others."
            );
        }
        catch (ArgumentException error)
        {
            // The results stand without it.
            var finding = $"The tests could not be predicted from each other, so they may not be replicates. {error.Message}";
            return report.With(
                [new TextBlock("The check could not be made.")],
                DoubtList.None.And(ReductionDoubt.NotReplicates.Raise(finding))
            );
        }
    }

    /// <summary>One figure per row of panels, so that pages can break between them.</summary>
    private static Report WithRows(Report report, IEnumerable<Figure> panels, string caption)
    {
        var rows = panels.Select(panel => panel.WithPanelSize(520, 340)).Chunk(PanelsPerRow).ToList();
        return rows.Index()
            .Aggregate(report, (built, row) =>
                built.WithFigure(Figure.Grid(PanelsPerRow, row.Item), row.Index == rows.Count - 1 ? caption : "")
            );
    }

    private static IEnumerable<string> Method(StandardResults[] tests, bool withPrediction)
    {
        var methods = tests.SelectMany(test => test.Reductions, (_, reduced) => reduced.Method).ToHashSet();
        if (methods.Contains("MBT"))
        {
            yield return "The reduction follows the method of ASTM D5528. MBT takes G = 3Pδ / (2b(a + Δ)), "
                + "where the line of C^⅓ on a meets zero at a = −Δ; "
                + "the slope of that line gives the modulus. CC takes G = nPδ / (2ba), and MCC G = 3P²C^⅔ / (2·A1·b·2h).";
        }

        if (methods.Contains("CBBM"))
        {
            yield return "CBBM follows the method of de Moura et al. (2008): the modulus comes from the elastic slope, "
                + "each row's crack from its compliance, "
                + "and G = P²·C′ / 2b.";
        }

        yield return $"{Initiation.NonLinearRule} VIS is the first crack reading that shows growth beyond "
            + "the readings' scatter, if by under 4 % of a₀. 5 %/max is where the record "
            + "passes the line of 5 % more compliance, or the highest load before that if it is higher. "
            + "Each gives G at the initial crack. The propagation "
            + "value is the median over the length that the crack grew. The deviation is that of a sample.";
        yield return "The formulas come from open sources, and no conformance to a standard is claimed.";
        if (withPrediction)
        {
            yield return "Predictions follow Carrara, De Lorenzis, Stainier and Ortiz (2020), with the crack stopping "
                + "at the first place where the measured points resist it.";
        }

        foreach (var test in tests.Where(test => test.Test.Notes.Count > 0))
        {
            yield return $"{test.Name}: {string.Join(' ', test.Test.Notes)}";
        }
    }
}
