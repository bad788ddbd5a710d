using DDFracture.Plotting;

namespace DDFracture.Reports;

/// <summary>One thing in a report.</summary>
internal abstract record Block;

internal sealed record HeadingBlock(string Text) : Block;

internal sealed record TextBlock(string Text) : Block;

internal sealed record FigureBlock(Figure Figure, string Caption) : Block;

/// <summary>A fact about the whole report, such as its lab. All of them stand under the title.</summary>
internal sealed record DetailBlock(string Name, string Value) : Block;

/// <summary>Lines on which to sign. They end the page.</summary>
internal sealed record SignatureBlock(IReadOnlyList<string> Roles) : Block;

/// <summary>A cell is a <see cref="double"/> or a <see cref="string"/>.</summary>
internal sealed record TableBlock(string Caption, string[] Header, IReadOnlyList<object[]> Rows) : Block
{
    /// <summary>How many of the last rows are statistics of the others.</summary>
    public int SummaryRows { get; init; }

    /// <summary>The name of its sheet in a workbook.</summary>
    public string Sheet { get; init; } = Caption;

    public bool IsOnPage { get; init; } = true;

    /// <summary>Whether its numbers were given, and so are not rounded on the page.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether each row is another quantity, so that its number is rounded by itself.</summary>
    public bool IsList { get; init; }

    public static TableBlock Of(ResultTable table)
    {
        static object InPercent(object cell) => cell is double share ? 100 * share : cell;

        var columns = table.Columns().Where(column => table.Caption is null || column.Heading != "").ToList();
        string[] header = [.. columns.Select(column => column.Heading == "" ? column.Key : column.Heading)];
        var rows = table.HoldsShares ? columns.Rows().View(row => Array.ConvertAll(row, InPercent)) : columns.Rows();
        return new(table.Caption ?? table.Name, header, rows)
        {
            Sheet = table.Name,
            IsOnPage = table.Caption is not null,
            SummaryRows = table.SummaryRows,
        };
    }

    public static TableBlock Of(string caption, IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows)
    {
        static object Cell(object? value) =>
            value switch
            {
                null => double.NaN,
                double or float or decimal or int or long or short => Convert.ToDouble(
                    value,
                    System.Globalization.CultureInfo.InvariantCulture
                ),
                _ => Invariant($"{value}"),
            };

        var table = new TableBlock(
            Guard.NotNull(caption),
            Guard.NotEmpty(header),
            [.. Guard.NotNull(rows).Select(row => row.Select(Cell).ToArray())]
        );
        return table.Rows.Index().FirstOrDefault(row => row.Item.Length != table.Header.Length) is (var index, { } odd)
            ? throw new ArgumentException(
                Invariant($"Row {index + 1} has {odd.Length} cells, but the header has {table.Header.Length}."),
                nameof(rows)
            )
            : table;
    }
}
