namespace DDFracture;

/// <summary>The facts of a test that share a table with the same ones of the other tests.</summary>
/// <param name="Name">A short name, as for a sheet.</param>
/// <param name="Facts">The test's row.</param>
internal sealed record FactGroup(string Name, IReadOnlyList<Fact> Facts)
{
    public string Caption { get; init; } = Name;

    /// <summary>Whether the mean and the deviation over the tests mean anything.</summary>
    public bool HasSpread { get; init; }
}

/// <summary>Several results of one kind, side by side.</summary>
internal static class ResultSeries
{
    /// <summary>Their summaries, with any doubts that they raise about each other.</summary>
    public static IReadOnlyList<Summary> Of<T>(IEnumerable<T> series)
        where T : IResult
    {
        var results = Guard.NotEmpty(Guard.NotNull(series).Cast<IResult>(), nameof(series));
        if (results.Select(result => result.GetType().Name).Distinct().ToList() is [var first, var second, ..])
        {
            throw new ArgumentException($"A series is of one kind, but this has a {first} and a {second}.", nameof(series));
        }

        var compared = (results[0] as IReplicate)?.Compared(results) ?? results;
        return [.. compared.Select(result => result.Summary)];
    }

    /// <summary>Their titles, and a column for each fact that any of them has. The numbers come before the words.</summary>
    public static IEnumerable<ResultColumn> Columns(this IReadOnlyList<Summary> series, Func<Summary, IEnumerable<Fact>> facts)
    {
        var rows = series.Select(summary => facts(summary).ToList()).ToList();
        ResultColumn Column(Fact fact) =>
            new(
                fact.Key,
                rows.View(row => row.Find(own => own.Key == fact.Key)?.Value ?? double.NaN),
                (fact with { IsLowerBound = false }).Heading
            );

        var all = rows.SelectMany(row => row).DistinctBy(fact => fact.Key).OrderBy(fact => fact.Value is not double);
        return [new("test", series.View(summary => summary.Title), "Test"), .. all.Select(Column)];
    }

    /// <summary>The column that marks the rows of bounds with a 1; none if there is no bound.</summary>
    public static IEnumerable<ResultColumn> BoundColumn(IReadOnlyList<bool> areBounds) =>
        areBounds.Contains(true) ? [new("is_lower_bound", areBounds.View(isBound => Fact.Plain(isBound ? 1 : 0)))] : [];
}
