using System.Globalization;
using ExcelDataReader;

namespace DDFracture.IO;

/// <summary>The rows of the workbook's current sheet. Formulas give their stored values, and times their ISO form.</summary>
internal sealed class SheetRows(IExcelDataReader workbook) : RowSource
{
    public override bool MoveNext()
    {
        if (!workbook.Read())
        {
            return false;
        }

        // A cell that is only formatted widens the sheet, but is no column.
        (Line, Count) = (Line + 1, workbook.FieldCount);
        while (Count > 0 && workbook.GetValue(Count - 1) is null or "")
        {
            Count--;
        }

        return true;
    }

    public override ReadOnlySpan<char> Cell(int index) =>
        Trim(
            workbook.GetValue(index) switch
            {
                DateTime { Year: < 1900 } time => Elapsed(time.TimeOfDay),
                TimeSpan span => Elapsed(span),
                DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture),
            }
        );

    public override bool IsStoredNumber(int index) => workbook.GetValue(index) is double or int;

    /// <summary>The workbook outlives its sheets.</summary>
    public override void Dispose() { }

    private static string Elapsed(TimeSpan span) => Invariant($"{(long)span.TotalHours}:{span:mm\\:ss\\.fffffff}");
}
