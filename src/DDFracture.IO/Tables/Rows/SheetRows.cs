using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace DDFracture.IO;

/// <summary>
/// The rows of the workbook's current sheet, as its user sees them. Formulas give their stored values, and times their ISO form.
/// </summary>
/// <param name="workbook">The workbook.</param>
/// <param name="names">The columns' names, once they are known.</param>
internal sealed partial class SheetRows(IExcelDataReader workbook, ColumnName[]? names = null) : RowSource
{
    private readonly ILookup<int, CellRange> mergesFrom = (workbook.MergeCells ?? []).ToLookup(range => range.FromRow);
    private readonly Dictionary<int, (int LastRow, object? Value)> merged = [];
    private readonly List<object?> cells = [];
    private bool hasHeights;

    /// <summary>The rows of numbers that were passed over, since they are hidden or filtered out.</summary>
    public List<int> HiddenLines { get; } = [];

    public override bool MoveNext()
    {
        while (workbook.Read())
        {
            Line++;
            ReadCells();

            // Some programs give no row a height.
            hasHeights |= workbook.RowHeight > 0;
            if (workbook.RowHeight > 0 || !hasHeights || !cells.Exists(IsNumber))
            {
                // A cell that is only formatted widens the sheet, but is no column.
                Count = cells.FindLastIndex(cell => cell is not (null or "")) + 1;
                return true;
            }

            HiddenLines.Add(Line);
        }

        return false;
    }

    public override ReadOnlySpan<char> Cell(int index) =>
        Trim(
            cells[index] switch
            {
                DateTime time when Elapsed(time) is { } span => AsClock(span),
                TimeSpan span => AsClock(span),
                DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture),
            }
        );

    public override bool IsStoredNumber(int index) => IsNumber(cells[index]);

    /// <summary>The workbook outlives its sheets.</summary>
    public override void Dispose() { }

    private static bool IsNumber(object? cell) => cell is double or int;

    /// <summary>
    /// A time without a date is stored as days since the workbook's first, in 1900 or 1904. The first of those calendars has a
    /// 29 February too many.
    /// </summary>
    private static TimeSpan? Elapsed(DateTime time) =>
        time switch
        {
            { Year: 1904 } => time - new DateTime(1904, 1, 1),
            { Year: 1900, Month: > 2 } => time - new DateTime(1899, 12, 30),
            { Year: <= 1900 } => time - new DateTime(1899, 12, 31),
            _ => null,
        };

    private static string AsClock(TimeSpan span) => Invariant($"{(long)span.TotalHours}:{span:mm\\:ss\\.fffffff}");

    /// <summary>A sign in quotes or after a backslash is only shown, and scales nothing.</summary>
    [GeneratedRegex(@"^(""[^""]*""|\\.|[^""\\%])*%")]
    private static partial Regex PercentFormat();

    private void ReadCells()
    {
        cells.Clear();
        for (var column = 0; column < workbook.FieldCount; column++)
        {
            cells.Add(merged.TryGetValue(column, out var above) && above.LastRow >= Line - 1 ? above.Value : Shown(column));
        }

        // A merged cell holds for each of its rows. A heading does not, or it would pass for its own unit.
        foreach (var range in mergesFrom[Line - 1].Where(range => range.FromColumn < cells.Count && cells.Exists(IsNumber)))
        {
            merged[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
        }
    }

    /// <summary>A cell in percent format stores a fraction, which a heading in percent must not divide again.</summary>
    private object? Shown(int column)
    {
        var value = workbook.GetValue(column);
        var isInPercent = column < names?.Length && names[column].Unit is "%" or "percent";
        return isInPercent && IsNumber(value) && PercentFormat().IsMatch(workbook.GetNumberFormatString(column) ?? "")
            ? 100 * Convert.ToDouble(value, CultureInfo.InvariantCulture)
            : value;
    }
}
