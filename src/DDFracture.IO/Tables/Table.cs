using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// A test machine's export or a spreadsheet, read as it was saved. What had to be assumed or skipped is said on the
/// standard error stream; what is ambiguous throws a <see cref="TableException"/>. Immutable.
/// </summary>
public sealed partial class Table
{
    /// <summary>The column that says which test a point came from.</summary>
    internal const string SourceColumn = "source";

    private readonly ColumnChoices choices;

    private Table(ColumnChoices choices) => this.choices = choices;

    /// <summary>The file, as it was named.</summary>
    public string Path => Content.Path;

    /// <summary>The number of rows of data.</summary>
    public int RowCount => Content.Lines.Count;

    /// <summary>The headings as written; empty where there is none.</summary>
    public IReadOnlyList<string> ColumnNames => [.. Content.Columns.Select(column => column.Name.Text)];

    /// <summary>What was skipped or assumed in reading the file.</summary>
    public IReadOnlyList<string> Notes => Content.Notes;

    private TableContent Content => choices.Content;

    /// <summary>
    /// Reads CSV, TSV, space-aligned text or an Excel workbook. Whatever is not given is worked out from the file.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="decimalMark">'.' or ','.</param>
    /// <param name="separator">',', ';', '\t', '|', or ' ' for any run of blanks.</param>
    /// <param name="encoding">A name such as "windows-1250". A byte-order mark overrules it.</param>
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

        RunContext.Current.AddInput(path);
        var table = new Table(new(TableFile.Read(path, new(decimalMark, separator, encoding, headerLine, sheet)), []));
        foreach (var note in table.Notes)
        {
            table.Tell(note);
        }

        return table;
    }

    /// <summary>The table with a quantity's column chosen by its heading.</summary>
    /// <param name="quantity">What the column holds.</param>
    /// <param name="column">Its heading, with or without the unit; or its number from 1, as text.</param>
    /// <param name="unit">Its unit, overruling the file's. A leading minus, as in "-kN", flips the sign.</param>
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

    /// <summary>Whether a column was recognised as, or chosen for, a quantity.</summary>
    public bool Has(Quantity quantity) => choices.Candidates(quantity).Length > 0;

    /// <summary>A quantity in N, mm and s, one value per row; NaN where the cell is empty.</summary>
    /// <exception cref="TableException">Its column is missing or ambiguous, holds text, or has an unknown unit.</exception>
    public IReadOnlyList<double> Values(Quantity quantity) => Array.AsReadOnly(Converted(choices.Single(quantity))[0]);

    /// <summary>Any column's numbers as written, with no unit applied; NaN where the cell is empty.</summary>
    /// <param name="column">Its heading, or its number from 1 as text.</param>
    /// <exception cref="TableException">There is no such column, or it holds text.</exception>
    public IReadOnlyList<double> Numbers(string column) => Checked(choices.Find(Guard.NotNull(column))).AsReadOnly();

    private void Tell(string note) => RunContext.Current.Tell($"{Path}: {note}");

    private List<double> Checked(Column column)
    {
        if (column.FirstTextRow is not { } row)
        {
            return column.Values;
        }

        var text = column.TextAt(row)!;
        var remedy =
            NumberFormat.KindOf(text) == CellKind.Number
                ? $"The file's decimal mark was taken to be '{Content.Layout.Format.DecimalMark}'; state it with --decimal (decimalMark in a script)."
                : "Correct the cell, or empty it.";
        throw new TableException(Path, Content.Lines[row], $"{column.Label} holds '{text}', which is not a number. {remedy}");
    }

    /// <summary>Columns in our units, with one note for all the units that had to be assumed.</summary>
    private double[][] Converted(params ColumnRole[] roles)
    {
        var columns = Array.ConvertAll(roles, role =>
        {
            var (values, factor) = (Checked(role.Column).ToArray(), Factor(role));
            for (var row = 0; factor != 1 && row < values.Length; row++)
            {
                values[row] *= factor;
            }

            return values;
        });

        if (
            roles.Where(role => role.Unit == "").Select(role => $"{role.Info.Units.Own} for {role.Column.Label}").ToArray()
            is [_, ..] assumed
        )
        {
            Tell($"No unit in the header; assumed {string.Join(", ", assumed)}.");
        }

        foreach (
            var role in roles.Where(role =>
                !choices.Chosen.ContainsKey(role.Info.Quantity) && role.Column.IsLengthNamedAsExtension
            )
        )
        {
            Tell($"'{role.Column.Name.Text}' does not start near zero, so it was read as the total crack length, not as growth.");
        }

        return columns;
    }

    private double Factor(ColumnRole role)
    {
        var (layout, info) = (Content.Layout, role.Info);
        if (role.Unit == "" && layout.OtherUnitInPreamble(info.Units) is var (line, unit))
        {
            throw new TableException(
                Path,
                line,
                $"this line gives the unit '{unit}', which may be that of {role.Column.Label}. Give its unit with {info.Remedy}."
            );
        }

        return role.Factor
            ?? throw new TableException(
                Path,
                (layout.UnitRow ?? layout.Header)?.Line ?? layout.FirstLine,
                $"{role.Column.Label} has {(role.Unit == "" ? "no unit" : $"the unit '{role.Unit}'")}, but the {info.Noun} needs one of "
                    + $"{info.Units.Known}. Give it with {info.Remedy}."
            );
    }
}
