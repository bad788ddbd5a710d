namespace DDFracture.IO;

internal static class DecimalMarks
{
    /// <summary>The decimal mark that the numbers show. "1,234" shows none, since it may be a thousand.</summary>
    public static (NumberFormat Format, Doubt? Doubt) Detect(string path, IEnumerable<SampleRow> rows, char? separator)
    {
        var (points, commas) = (0, 0);
        (int Line, string Cell)? doubtful = null;
        foreach (var (line, cell) in rows.SelectMany(row => row.WrittenCells.Select(cell => (row.Line, cell))))
        {
            if (NumberFormat.IsAmbiguous(cell))
            {
                doubtful ??= (line, cell);
                continue;
            }

            var byPoint = NumberFormat.Point.Read(cell, out _) == CellKind.Number;
            var byComma = NumberFormat.Comma.Read(cell, out _) == CellKind.Number;
            points += byPoint && !byComma ? 1 : 0;
            commas += byComma && !byPoint ? 1 : 0;
        }

        if (points + commas > 0)
        {
            return (commas > points ? NumberFormat.Comma : NumberFormat.Point, null);
        }

        var customary = separator == ';' ? NumberFormat.Comma : NumberFormat.Point;
        if (doubtful is not var (doubtLine, doubtCell))
        {
            return (customary, null);
        }

        const string Remedy = "Give the decimal mark with --decimal point or --decimal comma (decimalMark in a script).";
        if (!doubtCell.Contains(customary.DecimalMark, StringComparison.Ordinal))
        {
            throw new TableException(
                path,
                doubtLine,
                $"'{doubtCell}' may be a decimal or a thousand, and no other number tells which. {Remedy}"
            );
        }

        var finding = Invariant($"'{doubtCell}' on line {doubtLine} was taken for a decimal, not a thousand.");
        return (customary, separator == ',' ? null : FileDoubt.DecimalAssumed.Raise(finding));
    }
}
