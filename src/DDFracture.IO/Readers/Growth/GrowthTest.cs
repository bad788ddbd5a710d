namespace DDFracture.IO;

/// <summary>One specimen's readings in a table.</summary>
/// <param name="Table">Its rows of the table.</param>
/// <param name="Name">Its name.</param>
/// <param name="Rows">The rows that have a reading, in the order of the file.</param>
/// <param name="Cycles">N in each row of the table.</param>
/// <param name="Cracks">The crack in each, as the specimen counts it.</param>
internal sealed record GrowthTest(Conversion Table, string Name, IReadOnlyList<int> Rows, double[] Cycles, double[] Cracks)
{
    /// <summary>Its place among the tests that stand side by side, and their number.</summary>
    public (int Index, int Count) Place { get; init; } = (0, 1);

    /// <summary>The rows after the first reading. That one's load grew no crack, and is often still zero.</summary>
    public IEnumerable<int> GrownRows => Rows.OrderBy(row => Cycles[row]).Skip(1);

    /// <summary>Its own among the columns of one quantity: one each if they pair up with the tests, and else all.</summary>
    public IEnumerable<T> Own<T>(IReadOnlyList<T> columns) => columns.Count == Place.Count ? [columns[Place.Index]] : columns;

    /// <summary>The columns that state its cycles.</summary>
    public List<CycleColumn> CycleColumns() =>
        [.. IO.CycleColumns.Of(Table.Choices).GroupBy(column => column.Role.Info).SelectMany(alike => Own([.. alike]))];
}
