namespace DDFracture;

/// <summary>One column of a result's table. Immutable.</summary>
public sealed class ResultColumn
{
    internal ResultColumn(string key, IReadOnlyList<object> values, string heading = "") =>
        (Key, Values, Heading) = (key, values, heading);

    /// <summary>Its name in files, which ends in its unit.</summary>
    public string Key { get; }

    /// <summary>One for each row, of the types of <see cref="Fact.Value"/>.</summary>
    public IReadOnlyList<object> Values { get; }

    /// <summary>Its name in a report; empty if it has only its key.</summary>
    internal string Heading { get; }
}

/// <summary>How a column follows from the rows of a table.</summary>
internal sealed record ColumnOf<T>(string Key, Func<T, object?> Value, string Heading = "");

/// <summary>A table of a result. Nothing of it is computed until its columns are asked for.</summary>
/// <param name="Name">A short name, as for a sheet.</param>
/// <param name="Columns">Makes the columns, which are all of one length.</param>
internal sealed record ResultTable(string Name, Func<IReadOnlyList<ResultColumn>> Columns)
{
    /// <summary>Its caption on a page, which shows the columns that have a heading; null if it is too long for a page.</summary>
    public string? Caption { get; private init; }

    /// <summary>Whether its numbers are shares, which a report gives in percent.</summary>
    public bool HoldsShares { get; init; }

    /// <summary>How many of the last rows are statistics of the others.</summary>
    public int SummaryRows { get; init; }

    public static ResultTable Of<T>(string name, Func<IReadOnlyList<T>> rows, IReadOnlyList<ColumnOf<T>> columns) =>
        new(name, () =>
        {
            var all = rows();
            return [.. columns.Select(each => new ResultColumn(each.Key, all.View(each.Value).View(Fact.Plain), each.Heading))];
        });

    public ResultTable OnPage(string caption) => this with { Caption = caption };
}

internal static class ResultRows
{
    /// <summary>The cells of some columns, row by row.</summary>
    public static IReadOnlyList<object[]> Rows(this IReadOnlyList<ResultColumn> columns) =>
        new RowView<object[]>(columns[0].Values.Count, row => [.. columns.Select(column => Fact.Cell(column.Values[row]))]);
}
