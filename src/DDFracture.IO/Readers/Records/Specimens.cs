namespace DDFracture.IO;

/// <summary>Tells apart the specimens that share one table.</summary>
internal static class Specimens
{
    private const int FewestRows = 3;

    private static readonly string[] Labels = ["specimen", "source", "test", "sample", "probe", "coupon", "replicate"];
    private static readonly string[] Endings = ["", "id", "no", "nr", "name", "number"];
    private static readonly string[] Materials = ["material", "alloy", "werkstoff"];

    /// <summary>One table per label in a column such as "specimen", or else the table itself.</summary>
    public static IEnumerable<Conversion> Of(Conversion table)
    {
        if (table.Use(Named(table, Materials)) is { } material && table.Choices.SplitBy(material).Skip(1).Any())
        {
            throw table.Fault(
                $"{material.Label} names several materials, whose rates must not be pooled. "
                    + $"Take one from SplitBy(\"{material.Name.Text}\")."
            );
        }

        // Labels such as 1, 2, 3 recur from file to file, so each name starts with the table's.
        Conversion Part(ColumnChoices rows) =>
            table.Part(
                rows.Content.Name == table.Name
                    ? rows
                    : rows with
                    {
                        Content = rows.Content with { Name = $"{table.Name}/{rows.Content.Name}" },
                    }
            );

        return table.Use(LabelsOf(table)) is { } labels ? table.Choices.SplitBy(labels).Select(Part) : [table];
    }

    /// <summary>The column that names each row's specimen; null if there is none.</summary>
    public static Column? LabelsOf(Conversion table) => Named(table, Labels);

    /// <summary>Whether a heading calls its column a specimen's, as in "Specimen 2 (mm)".</summary>
    public static bool IsNamedAsOne(Column column) => column.Name.HasWord(Labels);

    /// <summary>Each row's test, by such a column; null if there is none, or it only numbers the rows.</summary>
    public static string[]? OfRows(Conversion table)
    {
        if (Named(table, Labels) is not { } column)
        {
            return null;
        }

        string? last = null;
        string[] names =
        [
            .. Enumerable.Range(0, table.RowCount).Select(row => $"{table.Name}/{last = column.LabelAt(row) ?? last}"),
        ];
        var count = names.Distinct().Count();
        if (count == 1 || count * FewestRows > names.Length)
        {
            return null;
        }

        table.Use(column);
        return names;
    }

    private static Column? Named(Conversion table, string[] names) =>
        Array.Find(table.Content.Columns, column =>
            names.Any(name => Endings.Any(ending => ColumnName.Fold(column.Name.Text) == name + ending))
        );
}
