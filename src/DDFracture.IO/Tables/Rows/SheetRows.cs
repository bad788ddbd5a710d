using System.Globalization;
using ExcelDataReader;

namespace DDFracture.IO;

/// <summary>The rows of the workbook's current sheet. Formulas give their stored values.</summary>
internal sealed class SheetRows(IExcelDataReader workbook) : RowSource
{
    public override bool MoveNext()
    {
        (Line, Count) = (Line + 1, workbook.FieldCount);
        return workbook.Read();
    }

    public override ReadOnlySpan<char> Cell(int index) =>
        Trim(Convert.ToString(workbook.GetValue(index), CultureInfo.InvariantCulture));

    public override bool IsStoredNumber(int index) => workbook.GetValue(index) is double or int;

    /// <summary>The workbook outlives its sheets.</summary>
    public override void Dispose() { }
}
