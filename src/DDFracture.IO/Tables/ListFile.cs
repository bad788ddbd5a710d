namespace DDFracture.IO;

/// <summary>
/// A short list of named things, as text or a workbook. Unlike a table of measurements it is found by its heading and not by its
/// numbers, so that no row is taken for a remark and no name for a number.
/// </summary>
internal sealed class ListFile
{
    private readonly NumberFormat format;

    private ListFile(string path, char? separator, List<SampleRow> rows)
    {
        var units = rows is [_, var second, ..] && second.Cells.All(cell => cell == "" || IsUnit(cell)) ? second.Cells : [];
        (Path, Rows) = (path, rows[(units.Length > 0 ? 2 : 1)..]);
        Names = [.. rows[0].Cells.Select((heading, column) => ColumnName.Parse(heading, units.ElementAtOrDefault(column) ?? ""))];
        format = DecimalMarks.Detect(path, Rows, separator, stated: null, Remarks);
        if (Rows.Find(row => row.Width > Names.Length) is { } wide)
        {
            throw new TableException(
                path,
                wide.Line,
                "it has more cells than the header. With decimal commas, separate by semicolons."
            );
        }
    }

    public string Path { get; }

    public ColumnName[] Names { get; }

    public List<SampleRow> Rows { get; }

    public List<Remark> Remarks { get; } = [];

    /// <summary>The list under the first row that has a key heading, or null if there is none.</summary>
    public static ListFile? Read(string path, Func<ColumnName, bool> isKey)
    {
        RunContext.Current.AddInput(path);
        var (separator, rows) = TableFile
            .Splits(path)
            .Select(split =>
                (
                    split.Separator,
                    Rows: split.Rows.Count < Limits.SampleRows
                        ? split
                            .Rows.Where(row => !row.IsBlank)
                            .SkipWhile(row => !row.Cells.Select(cell => ColumnName.Parse(cell)).Any(isKey))
                            .ToList()
                        : throw new TableException(path, Invariant($"a list must have fewer than {Limits.SampleRows} lines."))
                )
            )
            .Append((Separator: null, Rows: []))
            .MaxBy(split => split.Rows.FirstOrDefault()?.Width ?? 0);
        return rows.Count > 0 ? new(path, separator, rows) : null;
    }

    public static string Cell(SampleRow row, int column) => row.Cells.ElementAtOrDefault(column) ?? "";

    /// <summary>NaN for an empty cell.</summary>
    public double Number(SampleRow row, int column)
    {
        var cell = Cell(row, column);
        return cell == "" ? double.NaN
            : (row.WrittenCells.Contains(cell) ? format : NumberFormat.Point).Read(cell, out var value) == CellKind.Number ? value
            : throw new TableException(
                Path,
                row.Line,
                $"'{Names[column].Text}' holds '{cell}', which is not a number. Correct or empty it."
            );
    }

    private static bool IsUnit(string cell) =>
        cell.Trim('(', ')', '[', ']') is var unit && (UnitSet.IsAnyUnit(unit) || unit is "MPa" or "GPa");
}
