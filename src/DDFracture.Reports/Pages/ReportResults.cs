namespace DDFracture.Reports;

/// <summary>Adds results to a report, as tables and with their warnings. Long tables go only into the workbook.</summary>
public static class ReportResults
{
    /// <summary>The report with a result's values, its text, its inputs and its tables.</summary>
    public static Report WithResult(this Report report, IResult result) => With(report, Guard.NotNull(result).Summary);

    /// <summary>
    /// The report with several results of one kind. The standard results of tests share their tables, with a row for each test
    /// and a key. Other results follow one another.
    /// </summary>
    /// <exception cref="ArgumentException">There is no result, or they are of several kinds.</exception>
    public static Report WithResult<T>(this Report report, IEnumerable<T> series)
        where T : IResult
    {
        var all = ResultSeries.Of(series);
        return all[0].Groups.Count > 0
            ? Guard.NotNull(report).With(SeriesTables.Of(all), DoubtList.Of(all))
            : all.Aggregate(report, With);
    }

    private static Report With(Report report, Summary summary)
    {
        var lines = summary.Sentences.Select(sentence => sentence.Text).Concat(summary.Notes).Concat(summary.Legend);
        Block?[] blocks =
        [
            Listed(summary.Title, summary.Facts),
            .. summary.AllTables.Select(TableBlock.Of).Where(table => table.Rows.Count > 0),
            new TextBlock(string.Join('\n', lines)),
            Listed("Given", summary.Inputs) is { } inputs ? inputs with { IsExact = true } : null,
        ];
        return Guard.NotNull(report).With(blocks.OfType<Block>(), summary);
    }

    private static TableBlock? Listed(string caption, IEnumerable<Fact> facts)
    {
        var known = facts.Where(fact => !Fact.IsMissing(fact.Value));
        object[][] rows = [.. known.Select(fact => new[] { fact.Heading, Fact.Cell(fact.Value) })];
        return rows.Length == 0 ? null : new(caption, ["Quantity", "Value"], rows) { IsList = true };
    }
}
