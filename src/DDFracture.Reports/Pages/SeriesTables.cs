namespace DDFracture.Reports;

/// <summary>What the reports of all kinds of series share.</summary>
internal static class SeriesTables
{
    // A workbook of more rows than this from each test would be too large to mail, and shows no more.
    private const int MostRows = 5000;

    private static readonly (string Short, string Meaning)[] Abbreviations =
    [
        ("G", "energy release rate"),
        ("a₀", "initial crack length"),
        ("NL", "onset of non-linearity"),
        ("VIS", "visual onset of growth"),
        ("5 %/max", "5 % more compliance, or the maximum load if that comes first"),
        ("MBT", "modified beam theory"),
        ("CC", "compliance calibration"),
        ("MCC", "modified compliance calibration"),
        ("CBBM", "compliance-based beam method"),
        ("R", "load ratio, the least over the greatest"),
        ("ΔK", "range of the stress intensity factor"),
        ("da/dN", "growth per cycle"),
        ("C and m", "the constants of Paris' law, da/dN = C·ΔK^m"),
        ("R²", "coefficient of determination"),
        ("P_Q and K_Q", "the load at the 95 % secant, and the stress intensity factor under it"),
        ("K_Ic", "plane-strain fracture toughness"),
        ("J_Q", "the J-integral at 0.2 mm of tearing"),
        ("J_Ic", "initiation toughness"),
        ("CV", "coefficient of variation, the deviation over the mean"),
    ];

    /// <summary>One row per test, and for several the mean, the deviation and the coefficient of variation.</summary>
    public static TableBlock Of<T>(
        string caption,
        IReadOnlyList<T> tests,
        Func<T, string> name,
        IEnumerable<(string Title, Func<T, double> Of)> all,
        bool hasSummary = true
    )
    {
        var columns = all.Where(column => tests.Any(test => !double.IsNaN(column.Of(test)))).ToList();
        var spreads = columns.ConvertAll(column => SeriesSpread.Of(tests.Select(column.Of)));
        object[] Summary(string label, Func<SeriesSpread, double> value) => [label, .. spreads.Select(value)];

        object[][] summary =
            tests.Count == 1 || !hasSummary
                ? []
                :
                [
                    Summary("Mean", each => each.Mean),
                    Summary("Deviation", each => each.Deviation),
                    Summary("CV (%)", each => 100 * each.Variation),
                ];
        var rows = tests.Select(test => (object[])[name(test), .. columns.Select(column => column.Of(test))]);
        return new(caption, ["Test", .. columns.Select(column => column.Title)], [.. rows, .. summary])
        {
            SummaryRows = summary.Length,
        };
    }

    /// <summary>Spells out some abbreviations.</summary>
    public static TextBlock Key(IEnumerable<string> used)
    {
        var entries = Abbreviations.Where(each => used.Contains(each.Short)).Select(each => $"{each.Short}: {each.Meaning}");
        return new($"{string.Join("; ", entries)}.");
    }

    /// <summary>A sheet of each test's rows. Of a long test it takes every so many, and its caption says so.</summary>
    public static TableBlock Rows(string sheet, string[] header, IEnumerable<IReadOnlyList<object[]>> tests)
    {
        var all = tests.ToList();
        static IEnumerable<object[]> Thinned(IReadOnlyList<object[]> rows)
        {
            var stride = (rows.Count + MostRows - 1) / MostRows;
            return rows.Keep(row => row % stride == 0 || row == rows.Count - 1);
        }

        var caption = all.Exists(rows => rows.Count > MostRows)
            ? Invariant($"{sheet}, with evenly spaced rows of any test that has over {MostRows:N0}")
            : sheet;
        return new(caption, header, [.. all.SelectMany(Thinned)]) { Sheet = sheet, IsOnPage = false };
    }
}
