using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>Puts a reduced series into a report, with all that the options and the sheet say about it.</summary>
/// <param name="job">The series.</param>
/// <param name="option">The value of an option; null if it was not given.</param>
internal sealed class SeriesDocument(SeriesJob job, Func<string, string?> option)
{
    private readonly SpecimenSheet? sheet = job.Sizes.Sheet;

    private IEnumerable<(int Index, ColumnName Item)> OtherColumns => sheet?.OtherColumns.Index() ?? [];

    /// <param name="failures">The doubts of the files that could not be reduced.</param>
    public Report Build(IEnumerable<Doubt> failures)
    {
        var report = new Report(Stated(Detail.Title) ?? job.DefaultTitle).WithDetail("Test", job.Kind);
        foreach (var detail in Detail.All.Where(detail => detail != Detail.Title))
        {
            report = Stated(detail) is { } value ? report.WithDetail(detail.Name, value) : report;
        }

        foreach (var row in sheet?.Except(job.Entries.Select(entry => entry.Sizes.Row)) ?? [])
        {
            RunContext.Current.Tell(Invariant($"{sheet!.Path}: Line {row.Line}, for {row.Name}, was not used."));
        }

        var doubts = DoubtList
            .Of(sheet?.Doubts)
            .And([.. failures, .. OtherColumns.Select(column => Pooled(column.Item, column.Index))]);
        return job.WithResults(report.WithDoubtsOf(doubts)).With([Specimens()]).WithSignatures("Tested by", "Approved by");
    }

    private static object Cell(SeriesEntry entry, int column) => entry.Sizes.Row?.Others[column] ?? "";

    private static string Text(object cell) => Column.Plain(Invariant($"{cell}"));

    /// <summary>An option goes before a line of the sheet, and that before the cells of a column.</summary>
    private string? Stated(Detail detail)
    {
        var cells = OtherColumns
            .Where(column => Detail.Named(column.Item.Stem) == detail)
            .SelectMany(column => job.Entries.Select(entry => Text(Cell(entry, column.Index))))
            .Where(text => text != "")
            .Distinct()
            .ToList();
        var inSheet = sheet?.Details.GetValueOrDefault(detail) ?? (cells.Count > 0 ? string.Join("; ", cells) : null);
        if (option(detail.Option) is { } given && inSheet is not null && given != inSheet)
        {
            RunContext.Current.Tell($"{sheet!.Path}: {detail.Option} was used in place of its '{inSheet}'.");
        }

        return option(detail.Option) ?? inSheet;
    }

    private TableBlock Specimens()
    {
        var used = job
            .Entries.SelectMany(entry => entry.Sizes.Values.Keys)
            .Distinct()
            .OrderBy(dimension => Dimension.All.ToList().FindIndex(each => each.Option == dimension.Option))
            .ToList();
        object[] Row(SeriesEntry entry) =>
            [
                entry.Name,
                .. used.Select(dimension => entry.Sizes.Optional(dimension) ?? double.NaN),
                .. OtherColumns.Select(column => Cell(entry, column.Index)),
            ];

        string[] header =
        [
            "Test",
            .. used.Select(dimension => dimension.Title),
            .. OtherColumns.Select(column => column.Item.Text),
        ];
        return new("Dimensions given", header, [.. job.Entries.Select(Row)]) { IsExact = true };
    }

    /// <summary>
    /// A mean over tests is no result if a column of the sheet divides them into conditions, or into unlike groups.
    /// </summary>
    private Doubt? Pooled(ColumnName name, int column)
    {
        var groups = job
            .Entries.Where(entry => !double.IsNaN(entry.Headline) && Text(Cell(entry, column)) != "")
            .GroupBy(entry => Text(Cell(entry, column)))
            .ToList();
        if (groups.Count < 2 || PooledGroups.IsBookkeeping(name))
        {
            return null;
        }

        var cells = groups.ConvertAll(group => Cell(group.First(), column));
        var changes = !cells.TrueForAll(cell => cell is double) || PooledGroups.Differ(ValueRange.Of([.. cells.Cast<double>()]));
        var means = ValueRange.Of([.. groups.Select(group => group.Average(entry => entry.Headline))]);
        var differ = means.Max > FileDoubt.GroupsPooled.Limit * means.Min && groups.TrueForAll(group => group.Count() > 1);
        if (!differ && !(PooledGroups.IsCondition(name) && changes))
        {
            return null;
        }

        var finding =
            $"'{name.Text}' divides the tests into {string.Join(", ", groups.Select(group => $"'{group.Key}'"))}, "
            + Invariant($"whose toughnesses differ by a factor of {means.Max / means.Min:0.0#}. The mean ")
            + "and the deviation are over all of them.";
        return FileDoubt.GroupsPooled.Raise(finding).WithRemedy(new("Report each group by itself.")).About(sheet!.Path);
    }
}
