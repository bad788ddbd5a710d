namespace DDFracture.IO;

/// <summary>Finds the groups into which a column divides the rows.</summary>
internal static class RowGroups
{
    private const int MostGroups = 50;

    // Measured numbers form groups if they keep to a few of this many parts of their range, with empty parts between.
    private const int Bins = 16;
    private const int WidestCluster = 2;

    /// <summary>Each row's label; null if the column has one value, or a new one in nearly every row.</summary>
    public static string[]? Of(Column column)
    {
        if (column.FirstTextRow is null && Clusters(column.Values) is { } clusters)
        {
            return clusters;
        }

        // In a column that starts with a label, an empty cell repeats it. Otherwise only some rows are marked.
        var fillsDown = column.LabelAt(0) is not null;
        var labels = new string[column.Values.Count];
        var distinct = new Dictionary<string, string>();
        for (var row = 0; row < labels.Length && distinct.Count <= MostGroups; row++)
        {
            var label = column.LabelAt(row) ?? (fillsDown ? labels[row - 1] : "(empty)");
            distinct.TryAdd(Key(label), label);
            labels[row] = distinct[Key(label)];
        }

        return distinct.Count is > 1 and <= MostGroups && 2 * distinct.Count <= labels.Length ? labels : null;
    }

    /// <summary>What is left of a label without its case, its accents, its blanks and a full stop.</summary>
    public static string Key(string label) =>
        string.Concat(
            ColumnName
                .HalfWidth(label)
                .TrimEnd('.')
                .Select(letter => letter is '-' or '+' or '.' ? $"{letter}" : ColumnName.Fold($"{letter}"))
        );

    /// <summary>The lower and the upper half of a column's range of numbers.</summary>
    public static string[] Halves(Column column)
    {
        var middle = ValueRange.Of([.. column.Values.Where(double.IsFinite)]).Middle;
        return [.. column.Values.Select(value => Invariant($"{(value > middle ? "above" : "up to")} {middle:G3}"))];
    }

    private static string[]? Clusters(List<double> values)
    {
        if (!values.TrueForAll(double.IsFinite) || ValueRange.Of(values) is not { Width: > 0 } range)
        {
            return null;
        }

        int BinOf(double value) => Math.Min(Bins - 1, (int)((value - range.Min) / range.Width * Bins));

        var counts = values.CountBy(BinOf).ToDictionary();
        int StartOf(int bin) => counts.ContainsKey(bin - 1) ? StartOf(bin - 1) : bin;

        var clusters = counts.GroupBy(bin => StartOf(bin.Key)).ToList();
        var areTight = clusters.TrueForAll(cluster => cluster.Count() <= WidestCluster && cluster.Sum(bin => bin.Value) > 1);
        if (!areTight)
        {
            return null;
        }

        var names = values
            .GroupBy(value => StartOf(BinOf(value)))
            .ToDictionary(same => same.Key, same => Invariant($"{same.Average():G3}"));
        return [.. values.Select(value => names[StartOf(BinOf(value))])];
    }
}
