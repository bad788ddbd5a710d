namespace DDFracture.IO;

/// <summary>
/// Follows a file through the blocks after its table, such as results or another acquisition, which are not read.
/// </summary>
internal sealed class OtherBlocks(string path, TableLayout layout)
{
    private readonly string[] ownNames = Sorted(layout.Names);
    private (SampleRow Row, bool Spans)? header;
    private int firstLine;
    private int rows;
    private int rowsLikeData;

    /// <summary>Whether the last row of names was not the table's.</summary>
    public bool IsInside => header is not null;

    /// <summary>Many rows that look like the table's may be more of the same test.</summary>
    public Doubt? Doubt => rowsLikeData > FileDoubt.BlockNotRead.Limit ? NotRead() : null;

    public IEnumerable<string> Notes => rows > 0 && Doubt is null ? [$"{NotRead().Finding} {NotRead().Remedy.InScript}"] : [];

    /// <summary>Takes note of a row without numbers.</summary>
    public void SeeText(SampleRow row)
    {
        // Units right under other names are those names' own.
        if (header is var (names, _) && Headings.IsUnitRow(row) && row.Line == names.Line + 1 && row.Width <= names.Width)
        {
            header = (names, Spans: true);
            return;
        }

        var mayBeProse = row.IsComment || layout.IsSpaced;
        var spans =
            Headings.IsUnitRow(row)
            || (layout.Headings.SpansColumns(row) && (!mayBeProse || layout.Headings.RecognisedNames(row) > 1));
        if (spans ? header is not { Spans: true } : header is null && !row.IsComment && row.Width > 1)
        {
            header = (row, spans);
        }
    }

    /// <summary>The table's own header has come again.</summary>
    public void Leave() => header = null;

    /// <summary>
    /// Whether a row of numbers belongs to another block. After a mere remark, a full row carries the table on.
    /// </summary>
    public bool Claims(SampleRow row)
    {
        var isLikeData =
            layout.Block.CouldHold(row)
            && row.Width <= layout.Names.Length
            && (row.Numbers >= layout.Block.NumberColumns.Length || row.Numbers > header?.Row.Width);
        if (header is not var (names, spans) || (isLikeData && !spans))
        {
            Leave();
            return false;
        }

        // The same columns in other units or another order are the same test, and leaving them out would cut it short.
        if (
            spans
            && (
                Headings.IsUnitRow(names)
                || Sorted(layout.Headings.CellsOf(names).Select(cell => ColumnName.Parse(cell))).SequenceEqual(ownNames)
            )
        )
        {
            throw new TableException(
                path,
                names.Line,
                "this row of names or units differs from the header, so the rows below it may mean something else. "
                    + "Keep one table per file."
            );
        }

        firstLine = rows++ == 0 ? names.Line : firstLine;
        rowsLikeData += isLikeData ? 1 : 0;
        return true;
    }

    private Doubt NotRead()
    {
        var finding =
            Invariant($"{rows} rows of numbers under other names, from line {firstLine}, ")
            + "are not part of the table, and were not read.";
        var remedy = FileDoubt.BlockNotRead.Remedy with
        {
            InScript = Invariant($"To read them instead, give headerLine: {firstLine}, or a template --header-line {firstLine}."),
            InTool = Invariant($"To read them instead, give --header-line {firstLine}."),
        };
        return FileDoubt.BlockNotRead.Raise(finding).WithRemedy(remedy);
    }

    private static string[] Sorted(IEnumerable<ColumnName> names) =>
        [.. names.Select(name => ColumnName.Fold(name.Stem)).Where(stem => stem != "").Order(StringComparer.Ordinal)];
}
