namespace DDFracture.IO;

/// <summary>Where a table's names, units and numbers are, worked out from the first rows of its file.</summary>
internal sealed class TableLayout
{
    // This many rows of numbers above the header are another table, not a preamble.
    private const int RowsOfAnotherTable = 10;

    public TableLayout(string path, List<SampleRow> sample, char? separator, ReadOptions options)
    {
        var candidates = options.HeaderLine is > 0 and var stated ? UnderHeader(sample, stated) : sample;
        Block = NumberBlock.Largest(candidates)
            ?? throw new TableException(
                path,
                sample.All(row => row.IsBlank)
                    ? "it is empty."
                    : Invariant($"there is no row of numbers up to line {sample[^1].Line}. Cells must hold bare numbers, ")
                        + "with any unit in the header."
            );
        IsSpaced = separator == Separators.Space;
        Headings = new(Block, IsSpaced);

        List<SampleRow> above = [.. sample.Where(row => row.Line < Block.Rows[0].Line && !row.IsBlank)];
        Header = options.HeaderLine is { } line ? StatedHeader(path, sample, line) : FindHeader(above);

        // No data stand above a row of units, whatever numbers the names hold.
        var lastHeading =
            above is [.., { Numbers: 0 } last]
            && (IsSpaced || Header is null)
            && Headings.IsUnitRow(last)
            && !above.Exists(Block.CouldHold)
                ? last.Line
                : Header?.Line ?? 0;
        FirstLine = sample.First(row => row.Line > lastHeading && (Block.CouldHold(row) || IsFaultyData(row))).Line;
        Preamble = [.. sample.Where(row => row.Line < FirstLine && !row.IsBlank)];
        UnitRow = FindUnitRow();
        Names = ReadNames();
        (Format, Doubt) = options.DecimalMark is { } mark
            ? (new(mark, IsStated: true), null)
            : DecimalMarks.Detect(path, sample.Where(row => row.Line >= FirstLine && Block.CouldHold(row)), separator);
        CheckHeaderHasRows(path, sample);
        CheckPreamble(path, isHeaderStated: options.HeaderLine is not null);
    }

    public NumberBlock Block { get; }

    public Headings Headings { get; }

    public bool IsSpaced { get; }

    public bool HashIsLabel => Block.Rows[0].HasHashLabel;

    public SampleRow? Header { get; }

    public SampleRow? UnitRow { get; }

    /// <summary>The line of the first row of data.</summary>
    public int FirstLine { get; }

    /// <summary>Everything above the data, header and units included.</summary>
    public IReadOnlyList<SampleRow> Preamble { get; }

    /// <summary>The preamble without the header and the units: whatever else the file says of its test.</summary>
    public IEnumerable<SampleRow> OtherLines => Preamble.Where(row => row != Header && row != UnitRow);

    public ColumnName[] Names { get; }

    public NumberFormat Format { get; }

    /// <summary>About the decimal mark, if that had to be assumed.</summary>
    public Doubt? Doubt { get; }

    public List<string> Notes { get; } = [];

    /// <summary>A unit other than ours on a line such as "Load unit: kN". Which column it is meant for cannot be told.</summary>
    public (int Line, string Unit)? OtherUnitInPreamble(UnitSet units) =>
        OtherLines
            .Where(row =>
                row.Wording.Contains("unit", StringComparison.Ordinal)
                || row.Wording.Contains("einheit", StringComparison.Ordinal)
            )
            .SelectMany(
                row => row.Cells.SelectMany(cell => cell.Split(' ', ':', '=', ',', ';')),
                (row, word) => (row.Line, Word: word)
            )
            .Where(place => units.Factor(place.Word) is not (null or 1))
            .Select(place => ((int, string)?)place)
            .FirstOrDefault();

    /// <summary>The rows below a stated header, up to the next row of names.</summary>
    private static IEnumerable<SampleRow> UnderHeader(List<SampleRow> sample, int line) =>
        sample
            .Where(row => row.Line > line)
            .SkipWhile(row => row.Numbers == 0)
            .TakeWhile(row => row.Numbers > 0 || row.IsComment || row.Width < 2 || row.IsBlank);

    /// <summary>A row of the table with a bad cell. It has to be refused later, not lost in the preamble now.</summary>
    private bool IsFaultyData(SampleRow row) =>
        row.Numbers > 0
        && 2 * row.Numbers >= Block.NumberColumns.Length
        && !Headings.IsUnitRow(row)
        && (Header is not null || row.Width == Block.FullRow.Width);

    private static SampleRow? StatedHeader(string path, List<SampleRow> sample, int line) =>
        line == 0
            ? null
            : sample.Find(row => row.Line == line && !row.IsBlank)
                ?? throw new TableException(path, line, "there is no header on this line.");

    /// <summary>The row with the most known names, else the nearest; and of a repeated header, the first.</summary>
    private SampleRow? FindHeader(List<SampleRow> above)
    {
        var candidates = above.FindAll(row =>
            (Headings.SpansColumns(row) || Headings.RecognisedNames(row) > 1) && !Headings.IsUnitRow(row)
        );

        // Names above labelled numbers belong to the preamble, if other names stand between those and the data.
        var labelled = above.FindLast(row => row.Numbers > 1 && !Block.CouldHold(row) && !candidates.Contains(row));
        var nearer = candidates.FindAll(row => row.Line > labelled?.Line);
        var best = (nearer.Count > 0 ? nearer : candidates).AsEnumerable().Reverse().MaxBy(Headings.RecognisedNames);

        // Any line of a preamble may have as many words as there are columns. The names are those above the units.
        if (
            IsSpaced
            && best is not null
            && Headings.RecognisedNames(best) == 0
            && above is [.., var names, var units]
            && Headings.IsUnitRow(units)
        )
        {
            best = names;
        }

        return best is null ? null : above.First(row => row.Wording == best.Wording);
    }

    /// <summary>
    /// Any row of text between the names and the data is taken for units: an unknown unit must not pass for none.
    /// </summary>
    private SampleRow? FindUnitRow()
    {
        List<SampleRow> below = [.. Preamble.Where(row => row.Line > (Header?.Line ?? Preamble[^1].Line - 1))];
        var justAbove = Preamble.LastOrDefault(row => row.Line < Header?.Line);
        return below.Find(Headings.IsUnitRow)
            ?? below.Find(row => !row.IsComment && Header is not null && Headings.SpansColumns(row))
            ?? (
                justAbove is not null
                && justAbove.Cells.All(cell => cell == "" || UnitSet.IsAnyUnit(cell))
                && Headings.SpansColumns(justAbove)
                    ? justAbove
                    : null
            );
    }

    private ColumnName[] ReadNames()
    {
        var names = Header is null ? [] : Headings.CellsOf(Header);
        var units = UnitRow is null ? [] : Headings.CellsOf(UnitRow);

        // Units that cannot be matched to columns become each column's unknown unit.
        var unmatched = UnitRow is not null && units.Length == 0 ? UnitRow.Text.Trim() : "";
        var width = names.Length > 0 ? names.Length : Block.FullRow.Width;
        return
        [
            .. Enumerable
                .Range(0, width)
                .Select(i => ColumnName.Parse(names.ElementAtOrDefault(i) ?? "", units.ElementAtOrDefault(i) ?? unmatched)),
        ];
    }

    /// <summary>In an export without data, the numbers of the preamble would pass for the table.</summary>
    private void CheckHeaderHasRows(string path, List<SampleRow> sample)
    {
        var trailing = sample.Skip(sample.FindLastIndex(row => row.Numbers > 0) + 1);
        if (
            !Names.Any(name => name.IsRecognised())
            && trailing.FirstOrDefault(row => row.Cells.Count(cell => ColumnName.Parse(cell).IsRecognised()) > 1) is { } header
        )
        {
            throw new TableException(
                path,
                header.Line,
                "there is no row of numbers below this header. Was the test exported without its raw data?"
            );
        }
    }

    private void CheckPreamble(string path, bool isHeaderStated)
    {
        SampleRow[] numbers = [.. Preamble.Where(row => Block.CouldHold(row) && row.Numbers > 1)];
        if (numbers.Length >= RowsOfAnotherTable && !isHeaderStated)
        {
            throw new TableException(
                path,
                Header!.Line,
                Invariant($"this header follows another table, on lines {numbers[0].Line} to {numbers[^1].Line}. ")
                    + "Keep one table per file, or skip the first with --header-line (headerLine in a script)."
            );
        }

        if (numbers.Length > 0)
        {
            Notes.Add(
                Invariant($"{numbers.Length} rows of numbers above the header, from line {numbers[0].Line}, ")
                    + "were not read as data."
            );
        }

        if (Names.All(name => name.Text == "") && (Header ?? Preamble.LastOrDefault(row => row != UnitRow)) is { } unused)
        {
            Notes.Add(Invariant($"Line {unused.Line} does not have one name per column, so it was not read as a header."));
        }
    }
}
