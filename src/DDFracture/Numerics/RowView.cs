using System.Collections;

namespace DDFracture;

/// <summary>A list whose items are made on demand from columns, so that millions of rows are not stored twice.</summary>
internal sealed class RowView<T>(int count, Func<int, T> row) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] =>
        (uint)index < (uint)count
            ? row(index)
            : throw Guard.OutOfRange(nameof(index), index, Invariant($"from 0 to {count - 1}"));

    public IEnumerator<T> GetEnumerator()
    {
        for (var i = 0; i < count; i++)
        {
            yield return row(i);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class RowView
{
    public static IReadOnlyList<TResult> View<T, TResult>(this IReadOnlyList<T> rows, Func<T, TResult> map) =>
        new RowView<TResult>(rows.Count, i => map(rows[i]));

    /// <summary>One column as an array, allocated once.</summary>
    public static double[] Column<T>(this IReadOnlyList<T> rows, Func<T, double> value)
    {
        var column = new double[rows.Count];
        for (var i = 0; i < column.Length; i++)
        {
            column[i] = value(rows[i]);
        }

        return column;
    }

    /// <summary>The rows whose index meets a condition, which is asked once for each, in order.</summary>
    public static IReadOnlyList<T> Keep<T>(this IReadOnlyList<T> rows, Func<int, bool> condition)
    {
        var (marks, count) = (new BitArray(rows.Count), 0);
        for (var i = 0; i < marks.Length; i++)
        {
            marks[i] = condition(i);
            count += marks[i] ? 1 : 0;
        }

        if (count == rows.Count)
        {
            return rows;
        }

        var kept = new int[count];
        for (int i = 0, next = 0; next < count; i++)
        {
            kept[next] = i;
            next += marks[i] ? 1 : 0;
        }

        return new RowView<T>(count, i => rows[kept[i]]);
    }

    public static IReadOnlyList<T> Slice<T>(this IReadOnlyList<T> rows, int start, int end) =>
        new RowView<T>(end - start, i => rows[start + i]);
}
