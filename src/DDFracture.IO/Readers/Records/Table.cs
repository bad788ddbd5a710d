using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// A test machine's export or a spreadsheet, read as it was saved. What was skipped is noted on the standard error
/// stream; what had to be assumed is a warning, there and on whatever is made from the table; what is ambiguous
/// throws a <see cref="TableException"/>. Immutable.
/// </summary>
public sealed class Table : IDoubted
{
    private readonly ColumnChoices choices;

    private Table(ColumnChoices choices) => this.choices = choices;

    /// <summary>The file, as it was named.</summary>
    public string Path => Content.Path;

    /// <summary>What its test is called: the file's name, or its label after <see cref="SplitBy"/>.</summary>
    public string Name => Content.Name;

    /// <summary>The number of rows of data.</summary>
    public int RowCount => Content.Lines.Count;

    /// <summary>The headings as written; empty where there is none.</summary>
    public IReadOnlyList<string> ColumnNames => [.. Content.Columns.Select(column => column.Name.Text)];

    /// <summary>What was skipped or assumed in reading the file.</summary>
    public IReadOnlyList<string> Notes => [.. Content.Notes, .. Doubts.Select(AsNote)];

    /// <summary>
    /// Those of the <see cref="Notes"/> that could change a result. Whatever is made from the table carries them.
    /// </summary>
    public IReadOnlyList<Doubt> Doubts => Content.Doubts;

    private TableContent Content => choices.Content;

    /// <summary>
    /// Reads CSV, TSV, space-aligned text or an Excel workbook. Whatever is not given is worked out from the file.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="decimalMark">'.' or ','.</param>
    /// <param name="separator">',', ';', '\t', '|', or ' ' for any run of blanks.</param>
    /// <param name="encoding">A name such as "windows-1250"; UTF-8 by default. A byte-order mark overrules it.</param>
    /// <param name="headerLine">The line of the column names, from 1; 0 if there are none.</param>
    /// <param name="sheet">The sheet of a workbook.</param>
    /// <exception cref="TableException">The file is missing, too large, malformed or ambiguous.</exception>
    /// <exception cref="ArgumentException">An argument is not one of its choices.</exception>
    public static Table Read(
        string path,
        char? decimalMark = null,
        char? separator = null,
        string? encoding = null,
        int? headerLine = null,
        string? sheet = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        Guard.AtLeast(headerLine ?? 0, 0, nameof(headerLine));
        if (decimalMark is not (null or '.' or ','))
        {
            throw new ArgumentException($"decimalMark must be '.' or ',', but is '{decimalMark}'.", nameof(decimalMark));
        }

        if (separator is not null && Separators.Named.All(named => named.Mark != separator))
        {
            throw new ArgumentException(
                $"separator must be a comma, semicolon, tab, bar or space, but is '{separator}'.",
                nameof(separator)
            );
        }

        var options = new ReadOptions(decimalMark, separator, encoding, headerLine, sheet);
        var content = InputFile.Open(path, file =>
            WorkbookFile.Is(file) ? WorkbookFile.Read(file, options) : TextFile.Read(file, options)
        );
        var table = new Table(new(content with { Doubts = content.Doubts.And(SavedDoubts.In(content)) }, []));
        table.TellRun(content.Notes, table.Doubts);
        return table;
    }

    /// <summary>The table with a quantity's column chosen by its heading.</summary>
    /// <param name="quantity">What the column holds.</param>
    /// <param name="column">Its heading, with or without the unit; or its number from 1, as text.</param>
    /// <param name="unit">Its unit, overruling the file's. A leading minus, as in "-kN", flips the sign. A raw channel
    /// takes a scale before the unit and an offset after it: "50N" is 50 N per count or volt, and "mm+40" adds 40 mm.
    /// </param>
    /// <exception cref="TableException">There is no such column or unit.</exception>
    public Table WithColumn(Quantity quantity, string column, string? unit = null) =>
        new(choices.With(quantity, choices.Find(Guard.NotNull(column)), unit));

    /// <summary>The table with a quantity's column chosen by its number, from 1.</summary>
    /// <exception cref="TableException">There is no such column or unit.</exception>
    public Table WithColumnNumber(Quantity quantity, int number, string? unit = null) =>
        WithColumn(quantity, number.ToString(CultureInfo.InvariantCulture), unit);

    /// <summary>The table with the unit of a recognised column given.</summary>
    /// <exception cref="TableException">There is no such column or unit.</exception>
    public Table WithUnit(Quantity quantity, string unit) =>
        new(choices.With(quantity, choices.Single(quantity).Column, Guard.NotNull(unit)));

    /// <summary>The table with a raw channel's calibration: the quantity, in N, mm or s, is scale·number + offset.</summary>
    /// <exception cref="TableException">There is no such column, or the scale is zero.</exception>
    public Table WithScale(Quantity quantity, string column, double scale, double offset = 0) =>
        WithColumn(
            quantity,
            column,
            Invariant(
                $"{Guard.Finite(scale)}{QuantityInfo.Of(quantity).Units.Own}{(Guard.Finite(offset) < 0 ? '-' : '+')}{Math.Abs(offset)}"
            )
        );

    /// <summary>The table without a column, which is then neither used nor checked.</summary>
    /// <param name="column">Its heading, or its number from 1 as text.</param>
    /// <exception cref="TableException">There is no such column.</exception>
    public Table WithoutColumn(string column) => new(choices.Without(choices.Find(Guard.NotNull(column))));

    /// <summary>One table for each label in a column, such as a material or a specimen, in the order first met.</summary>
    /// <exception cref="TableException">There is no such column.</exception>
    public IReadOnlyList<Table> SplitBy(string column) =>
        [.. choices.SplitBy(choices.Find(Guard.NotNull(column))).Select(part => new Table(part))];

    /// <summary>Whether a column was recognised as, or chosen for, a quantity.</summary>
    public bool Has(Quantity quantity) => choices.Has(quantity);

    /// <summary>A quantity in N, mm and s, one value per row; NaN where the cell is empty.</summary>
    /// <exception cref="TableException">Its column is missing or ambiguous, holds text, or has an unknown unit.</exception>
    public IReadOnlyList<double> Values(Quantity quantity) =>
        Convert(table => table.Columns(choices.Single(quantity))[0]).AsReadOnly();

    /// <summary>Any column's numbers as written, with no unit applied; NaN where the cell is empty.</summary>
    /// <param name="column">Its heading, or its number from 1 as text.</param>
    /// <exception cref="TableException">There is no such column, or it holds text.</exception>
    public IReadOnlyList<double> Numbers(string column) => Convert().Checked(choices.Find(Guard.NotNull(column))).AsReadOnly();

    /// <summary>
    /// The test that the table records, named after its file: opening and load, with times and crack readings if it has
    /// them. Rows that lack an opening or a load are left out, and counted.
    /// </summary>
    /// <param name="initialCrack">
    /// a₀, in mm. Needed if the file gives crack extensions; else the first reading by default.
    /// </param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds an invalid value.</exception>
    public TestRecord ToTestRecord(double? initialCrack = null) => Convert(table => TestRecordReader.Read(table, initialCrack));

    /// <summary>
    /// A test with this table's crack readings matched to it by time, as <see cref="TestRecord.WithCrackReadings"/> does.
    /// </summary>
    /// <exception cref="TableException">
    /// The time or crack length column is missing, ambiguous or holds an invalid value.
    /// </exception>
    public TestRecord AddCrackReadingsTo(TestRecord record) =>
        Convert(table => TestRecordReader.AddCracks(table, Guard.NotNull(record)));

    /// <summary>
    /// The table's resistance points, by crack length or by extension as its column says. Their source is the
    /// <c>source</c> column, or else the file's name. Incomplete rows are left out, and counted.
    /// </summary>
    /// <param name="past">
    /// Keeps only the rows whose crack is beyond this, in mm: rows before growth are loading, not resistance.
    /// </param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa. Needed to convert a column of K, by G = K² / E.</param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds an invalid value, or no row is left.</exception>
    public ResistanceData ToResistanceData(double? past = null, double? modulus = null) =>
        Convert(table => ResistanceReader.Read(table, past, modulus));

    /// <summary>
    /// A specimen from the table's crack lengths and compliances, as <see cref="Specimen.FromTable"/> makes it.
    /// </summary>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds text.</exception>
    public Specimen ToSpecimen(double width, double length) => Convert(table => ComplianceReader.Read(table, width, length));

    /// <summary>A tensile test, from stress and strain, or from load and extension with the specimen's sizes.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="area">The section before the test, in mm², to take the stress from the load.</param>
    /// <param name="gaugeLength">In mm, to take the strain from the extension.</param>
    /// <exception cref="TableException">A column is missing or ambiguous, or the curve has no proof stress.</exception>
    public TensileData ToTensileData(double modulus, double? area = null, double? gaugeLength = null) =>
        Convert(table => TensileReader.Read(table, modulus, area, gaugeLength));

    /// <summary>A residual stress against the depth, or against the distance from a crack's mouth.</summary>
    /// <exception cref="TableException">A column is missing or ambiguous, or the depths do not run one way.</exception>
    public StressProfile ToStressProfile() => Convert(ProfileReader.Read);

    /// <summary>
    /// Saves the cleaned table, with recognised columns in N, mm and s under their standard names, and returns the file's
    /// full path. A relative path lands in the output folder. Any doubts go into a last column, and are read back with it.
    /// </summary>
    /// <exception cref="TableException">A recognised column is ambiguous, holds text or has an unknown unit.</exception>
    public string SaveCsv(string path)
    {
        var ((header, rows), doubts) = Convert(table => (CleanedTable.Of(table), table.Doubts));
        return doubts.Count == 0
            ? Csv.Save(path, header, rows)
            : Csv.Save(
                path,
                [.. header, SavedDoubts.Name],
                rows.Select((row, i) => row.Append(SavedDoubts.Cell(doubts, i, RowCount)))
            );
    }

    /// <summary>
    /// How the file was understood: its format, where its header and data are, and each column's role, unit and range.
    /// </summary>
    public override string ToString() => new TableDescription(choices, RunContext.Current.Ledger.Audience).ToString();

    internal (string[] Header, IEnumerable<IEnumerable<object>> Rows) Cleaned() => Convert(CleanedTable.Of);

    internal Table Named(string name) => new(choices with { Content = Content with { Name = name } });

    /// <summary>For a look at the table, of which the run hears nothing.</summary>
    internal Conversion Convert() => new(choices);

    /// <summary>Runs a reader, and tells the run what it found. Before a refusal, that may help to explain it.</summary>
    internal T Convert<T>(Func<Conversion, T> read)
    {
        var conversion = Convert();
        try
        {
            return read(conversion);
        }
        finally
        {
            conversion.ColumnsRead.ForEach(RunContext.Current.AddColumn);
            TellRun(conversion.Notes, conversion.Raised);
        }
    }

    /// <summary>A doubt that was saved in the file has a subject of its own.</summary>
    private string AsNote(Doubt doubt) => doubt.Subject == Path ? doubt.Body(Audience.Script) : doubt.Message;

    private void TellRun(IEnumerable<string> notes, IEnumerable<Doubt> doubts)
    {
        var run = RunContext.Current;
        foreach (var note in notes)
        {
            run.Tell($"{Path}: {note}");
        }

        run.Warn(doubts);
    }
}
