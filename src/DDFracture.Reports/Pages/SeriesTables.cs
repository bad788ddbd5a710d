namespace DDFracture.Reports;

/// <summary>The summaries of a series of tests, in tables that they share.</summary>
internal static class SeriesTables
{
    // A workbook of more rows than this from each test would be too large to mail, and shows no more.
    private const int MostRows = 5000;

    private const string Variation = "CV: coefficient of variation, the deviation over the mean";

    public static IEnumerable<Block> Of(IReadOnlyList<Summary> tests)
    {
        var tables = tests[0].Groups.Select(group => SideBySide(tests, group)).ToList();
        var legend = tests.SelectMany(test => test.Legend).Distinct();
        var key = tables.Exists(table => table.SummaryRows > 0) ? legend.Append(Variation) : legend;
        var ownTables = tests
            .SelectMany(test => test.AllTables, (test, table) => (Test: test.Title, Table: TableBlock.Of(table)))
            .GroupBy(own => own.Table.Sheet);
        return [.. tables, new TextBlock($"{string.Join("; ", key)}."), .. ownTables.SelectMany(same => Stacked([.. same]))];
    }

    /// <summary>One row per test, and for several the mean, the deviation and the coefficient of variation.</summary>
    private static TableBlock SideBySide(IReadOnlyList<Summary> tests, FactGroup group)
    {
        IEnumerable<Fact> FactsOf(Summary test)
        {
            var facts = test.Groups.Single(own => own.Name == group.Name).Facts;
            var bounds = facts.Where(fact => fact.IsLowerBound).Select(fact => fact.Name);
            return facts.Append(new("lower_bounds", "Only a lower bound", string.Join(", ", bounds)));
        }

        var columns = tests.Columns(FactsOf).Where((column, i) => i == 0 || !column.Values.All(Fact.IsMissing)).ToList();
        object[] Statistic(string label, Func<SeriesSpread, double> value) =>
            [
                label,
                .. columns
                    .Skip(1)
                    .Select(column => column.Values.OfType<double>().ToList())
                    .Select(numbers => numbers.Count == 0 ? "" : (object)value(SeriesSpread.Of(numbers))),
            ];

        object[][] statistics =
            tests.Count > 1 && group.HasSpread
                ?
                [
                    Statistic("Mean", spread => spread.Mean),
                    Statistic("Deviation", spread => spread.Deviation),
                    Statistic("CV (%)", spread => 100 * spread.Variation),
                ]
                : [];
        return new(group.Caption, [.. columns.Select(column => column.Heading)], [.. columns.Rows(), .. statistics])
        {
            Sheet = group.Name,
            SummaryRows = statistics.Length,
        };
    }

    /// <summary>The rows of one test after another. Of a long test it takes every so many, and its caption says so.</summary>
    private static IEnumerable<Block> Stacked(List<(string Test, TableBlock Table)> tests)
    {
        static IEnumerable<object[]> Thinned(IReadOnlyList<object[]> rows)
        {
            var stride = (rows.Count + MostRows - 1) / MostRows;
            return rows.Keep(row => row % stride == 0 || row == rows.Count - 1);
        }

        var first = tests[0].Table;
        var stacked = first with
        {
            Caption = tests.Exists(test => test.Table.Rows.Count > MostRows)
                ? Invariant($"{first.Sheet}, with evenly spaced rows of any test that has over {MostRows:N0}")
                : first.Sheet,
            Header = [first.IsOnPage ? "Test" : "test", .. first.Header],
            Rows = [.. tests.SelectMany(test => Thinned(test.Table.Rows), (test, row) => (object[])[test.Test, .. row])],
        };
        return first.IsOnPage ? [new HeadingBlock(first.Caption), stacked] : [stacked];
    }
}
