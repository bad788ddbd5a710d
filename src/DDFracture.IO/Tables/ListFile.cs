namespace DDFracture.IO;

/// <summary>
/// A short list of named things, as text or a workbook. Unlike a table of measurements it is found by its heading and not by its
/// numbers, so that no row is taken for a remark and no name for a number.
/// </summary>
internal sealed class ListFile
{
    private readonly NumberFormat format;

    private ListFile(InputFile file, char? separator, List<SampleRow> above, List<SampleRow> rows)
    {
        var path = file.Path;
        Above = above;
        var units = rows is [_, var second, ..] && second.Cells.All(cell => cell == "" || IsUnit(cell)) ? second.Cells : [];
        (Path, Rows) = (path, rows[(units.Length > 0 ? 2 : 1)..]);
        Names = [.. rows[0].Cells.Select((heading, column) => ColumnName.Parse(heading, units.ElementAtOrDefault(column) ?? ""))];
        (format, Doubt) = DecimalMarks.Detect(path, Rows, separator);
        if (Rows.Find(row => row.Width > Names.Length) is { } wide)
        {
            throw new TableException(
                path,
                wide.Line,
                "it has more cells than the header. With decimal commas, separate by semicolons."
            );
        }

        IsGarbled = above.Concat(rows).Any(row => row.IsGarbled);
        if (separator is { } mark)
        {
            GarbledLines.RequireSigns(file, rows.Except(Rows));
            GarbledLines.RequireNumbers(file, rows[0].Line + 1);
            if (IsGarbled && GarbledLines.Twins(file, mark, rows[0].Line + 1) is [var twin, ..])
            {
                throw GarbledLines.Refusal(path, twin);
            }
        }
    }

    public bool IsGarbled { get; }

    public string Path { get; }

    /// <summary>The rows above the heading.</summary>
    public List<SampleRow> Above { get; }

    public ColumnName[] Names { get; }

    public List<SampleRow> Rows { get; }

    /// <summary>About the decimal mark, if that had to be assumed.</summary>
    public Doubt? Doubt { get; }

    /// <summary>The list under the first row that has a key heading, or null if there is none.</summary>
    public static ListFile? Read(InputFile file, string? encoding, Func<ColumnName, bool> isKey)
    {
        var splits = WorkbookFile.Is(file) ? WorkbookFile.Splits(file) : TextFile.Splits(file, encoding);
        if (splits.Exists(split => split.Rows.Count >= Limits.SampleRows))
        {
            throw new TableException(file.Path, Invariant($"a list must have fewer than {Limits.SampleRows} lines."));
        }

        // A line above the list, such as "Test, DCB series 4", may hold a key heading too. The list's own is the widest.
        var found =
            from split in splits
            let rows = split.Rows.FindAll(row => !row.IsBlank)
            from heading in rows.Index()
            where heading.Item.Cells.Select(cell => ColumnName.Parse(cell)).Any(isKey)
            orderby heading.Item.Numbers > 0, heading.Item.Cells.Count(cell => cell != "") descending
            select new ListFile(file, split.Separator, rows[..heading.Index], rows[heading.Index..]);
        return found.FirstOrDefault();
    }

    /// <summary>NaN for an empty cell.</summary>
    public double Number(SampleRow row, int column)
    {
        var cell = row.CellAt(column);
        return cell == "" || row.KindAt(column) == CellKind.Blank ? double.NaN
            : (row.WrittenCells.Contains(cell) ? format : NumberFormat.Point).Read(cell, out var value) == CellKind.Number ? value
            : throw new TableException(
                Path,
                row.Line,
                $"'{Names[column].Text}' holds '{cell}', which is not a number. Correct or empty it."
            );
    }

    private static bool IsUnit(string cell) =>
        cell.Trim('(', ')', '[', ']') is var unit && (UnitSet.IsAnyUnit(unit) || unit is "-" or "°C" or "%" or "Hz");
}
