namespace DDFracture.IO;

/// <summary>
/// Saves results and data, as <see cref="Csv.Save"/> does: a relative path lands in the output folder, the file is replaced
/// whole or not at all, and its full path is returned. Their doubts then count for the run.
/// </summary>
public static class ResultFiles
{
    /// <summary>
    /// The result's table, or else one row of its values. If it is a bound, a last column <c>is_lower_bound</c> holds 1.
    /// </summary>
    public static string SaveCsv(this IResult result, string path)
    {
        var summary = Guard.NotNull(result).Summary;
        if (summary.Columns is not [var first, ..] columns)
        {
            return new[] { result }.SaveCsv(path);
        }

        var isBound = summary.IsLowerBound;
        return Save(path, summary, [.. columns, .. ResultSeries.BoundColumn(first.Values.View(_ => isBound))]);
    }

    /// <summary>One row per result, in the order given. A value that one of them lacks is an empty cell.</summary>
    /// <exception cref="ArgumentException">There is no result, or they are of several kinds.</exception>
    public static string SaveCsv<T>(this IEnumerable<T> series, string path)
        where T : IResult
    {
        var all = ResultSeries.Of(series);
        ResultColumn[] columns =
        [
            .. all.Columns(summary => summary.Row ?? summary.Facts.Concat(summary.Inputs)),
            new("warnings", all.View(Warnings)),
            .. ResultSeries.BoundColumn(all.View(summary => summary.IsLowerBound)),
        ];
        return Save(path, DoubtList.Of(all), columns);
    }

    /// <summary>
    /// One row per point. <see cref="Table.ToResistanceData"/> reads it back with its axis, energies and sources, with what it
    /// was measured on, and with its doubts.
    /// </summary>
    public static string SaveCsv(this ResistanceData data, string path) => Save(path, data, DataFiles.Of(Guard.NotNull(data)));

    /// <summary>
    /// One row per rate: secants or bare points, or else seven-point rates. From the first two,
    /// <see cref="GrowthTables.ToRatePoints"/> gives the same lives and doubts again.
    /// </summary>
    public static string SaveCsv(this RateData rates, string path, bool sevenPoint = false) =>
        Save(path, rates, DataFiles.Of(Guard.NotNull(rates), sevenPoint));

    /// <summary>
    /// One JSON object with the result's values, inputs, table and doubts. Its keys are named as CSV columns are. A missing value
    /// is null, and an infinite one is the string "Infinity".
    /// </summary>
    public static string SaveJson(this IResult result, string path) => ResultJson.Save(path, Guard.NotNull(result).Summary);

    /// <summary>One JSON object, with the object of each result under <c>results</c>, and the doubts of all.</summary>
    /// <exception cref="ArgumentException">There is no result, or they are of several kinds.</exception>
    public static string SaveJson<T>(this IEnumerable<T> series, string path)
        where T : IResult => ResultJson.Save(path, ResultSeries.Of(series));

    private static string Save(string path, IDoubted source, IReadOnlyList<ResultColumn> columns)
    {
        RunContext.Current.Warn(source.Doubts);
        return Csv.Save(path, columns.Select(column => column.Key), columns.Rows());
    }

    private static string Warnings(Summary test) =>
        string.Join(" | ", test.Doubts.Select(doubt => doubt.WordedFor(RunContext.Current.Ledger.Audience)));
}
