namespace DDFracture.IO;

/// <summary>One turning of a table into something else: its columns in our units, and the doubts that arise on the way.</summary>
/// <param name="choices">The table, or some of its rows.</param>
/// <param name="whole">The conversion that this is a part of, if any.</param>
internal sealed class Conversion(ColumnChoices choices, Conversion? whole = null)
{
    // The numbers of the columns that were used or checked, here or in any part of the table.
    private readonly HashSet<int> used = whole?.used ?? [];

    /// <summary>The notes that have arisen, here or in any part of the table.</summary>
    public List<string> Notes { get; } = whole?.Notes ?? [];

    /// <summary>The doubts that have, likewise.</summary>
    public List<Doubt> Raised { get; } = whole?.Raised ?? [];

    public List<ColumnRead> ColumnsRead { get; } = whole?.ColumnsRead ?? [];

    public ColumnChoices Choices => choices;

    public TableContent Content => choices.Content;

    public string Name => Content.Name;

    public int RowCount => Content.Lines.Count;

    /// <summary>Those of reading the file, and those that have arisen since.</summary>
    public DoubtList Doubts { get; private set; } = choices.Content.Doubts;

    public static double[] At(IReadOnlyList<int> rows, double[] column) =>
        rows.Count == column.Length ? column : rows.Column(row => column[row]);

    /// <summary>The columns with cells that nothing has used or checked so far.</summary>
    public IEnumerable<Column> Unused =>
        Content.Columns.Where(column =>
            !used.Contains(column.Number) && !column.IsEmpty && !SavedDoubts.IsOurs(column) && !HoldsUnits(column)
        );

    /// <summary>The conversion of some of the rows, such as one specimen's.</summary>
    public Conversion Part(ColumnChoices rows) => new(rows, this);

    /// <summary>Counts a column as accounted for, and returns it.</summary>
    public Column? Use(Column? column)
    {
        if (column is not null)
        {
            used.Add(column.Number);
        }

        return column;
    }

    /// <summary>The last step of a reader: whatever it has not used is named.</summary>
    public void NameUnused()
    {
        if (Unused.Select(column => column.Label).ToList() is [_, ..] labels)
        {
            Note($"Not used: {string.Join(", ", labels)}.");
        }

        foreach (
            var role in Choices.Chosen.Values.Where(role => Unused.Contains(role.Column)).OrderBy(role => role.Column.Number)
        )
        {
            Note($"Choosing {role.Column.Label} as the {role.Info.Noun} had no effect here, since no {role.Info.Noun} is read.");
        }
    }

    public void Note(string text) => Notes.Add(text);

    /// <summary>A null stands for a check that passed.</summary>
    public void Warn(Doubt? doubt)
    {
        if (doubt?.About(Content.Path) is { } raised)
        {
            Doubts = Doubts.And(raised);
            Raised.Add(raised);
        }
    }

    /// <summary>One of the columns that we write ourselves; null if the table lacks it.</summary>
    public Column? Own(string name) => Use(Array.Find(Content.Columns, column => column.Name.Text == name));

    public TableException Fault(string problem) => new(Content.Path, problem);

    public TableException Fault(int row, string problem) => new(Content.Path, Content.Lines[row], problem);

    public List<double> Checked(Column column)
    {
        if (column.FirstTextRow is not { } row)
        {
            return column.Values;
        }

        var text = column.TextAt(row)!;
        var remedy =
            NumberFormat.KindOf(text) == CellKind.Number
                ? $"The file's decimal mark was taken to be '{Content.Layout.Format.DecimalMark}'; "
                    + "state it with --decimal (decimalMark in a script)."
                : "Correct the cell, or empty it.";
        throw Fault(row, $"{column.Label} holds '{text}', which is not a number. {remedy}");
    }

    /// <summary>Copies of columns in our units, with one warning for all the units that had to be assumed.</summary>
    public double[][] Columns(params ColumnRole[] roles)
    {
        var columns = Array.ConvertAll(roles, role =>
        {
            if (role.Info.Quantity == Quantity.Time && role.Column.ClockSeconds is { } seconds)
            {
                return seconds;
            }

            var (values, factor, offset) = (NumbersOf(role), Factor(role), role.Given?.Offset ?? 0);
            for (var row = 0; (factor != 1 || offset != 0) && row < values.Length; row++)
            {
                values[row] =
                    values[row] * factor + offset is var value && !double.IsInfinity(value)
                        ? value
                        : throw Fault(
                            row,
                            Invariant($"{role.Column.Label} holds {values[row]}, which is out of any range. Empty the cell.")
                        );
            }

            return values;
        });

        TellAssumedUnits(roles);

        Array.ForEach(roles, Explain);
        return columns;
    }

    /// <summary>The rows, of all or among some, in which each of the first columns has a value.</summary>
    public IReadOnlyList<int> CompleteRows(IReadOnlyList<ColumnRole> roles, double[][] columns, IReadOnlyList<int>? among = null)
    {
        var needed = columns[..roles.Count];
        var all = among ?? new RowView<int>(RowCount, row => row);
        if (!needed.Any(column => column.Contains(double.NaN)))
        {
            return all;
        }

        var complete = all.Keep(i => Array.TrueForAll(needed, column => !double.IsNaN(column[all[i]])));
        if (complete.Count == all.Count)
        {
            return all;
        }

        var nouns = string.Join(" or ", roles.Select(role => role.Info.Noun));
        if (complete.Count == 0)
        {
            throw Fault($"every row lacks the {nouns}: the cells are empty or NaN.");
        }

        // Padding before or after the test loses nothing; a hole inside it may have held the peak.
        var firstGap = all[complete.TakeWhile((row, i) => row == all[i]).Count()];
        var hasHoles = all.Count(row => row >= complete[0] && row <= complete[^1]) > complete.Count;
        var skipped =
            Invariant($"Skipped {all.Count - complete.Count} of {all.Count} rows whose {nouns} is empty or NaN, ")
            + Invariant($"from line {Content.Lines[firstGap]}.");
        if (hasHoles)
        {
            Warn(FileDoubt.RowsMissing.Raise($"{skipped} Whatever happened in them is missing from the result."));
        }
        else
        {
            Note(skipped);
        }

        return complete;
    }

    public void Require(ColumnRole role, double[] values, IEnumerable<int> rows, Func<double, bool> isValid, string range)
    {
        foreach (var row in rows.Where(row => !isValid(values[row])))
        {
            throw Fault(
                row,
                Invariant($"the {role.Info.Noun} in {role.Column.Label} is {role.Column.Values[row]}, but must be {range}.")
            );
        }
    }

    private static bool HoldsUnits(Column column) =>
        column is { HasNumbers: false, FirstTextRow: { } row } && UnitSet.IsAnyUnit(column.TextAt(row)!);

    /// <summary>Cycles are whole, so among them "203,130" beside decimal points can only be a thousand.</summary>
    private double[] NumbersOf(ColumnRole role)
    {
        if (role is not { Info.Quantity: Quantity.Cycles, Factor: 1, Column: { FirstTextRow: not null } column })
        {
            return [.. Checked(role.Column)];
        }

        var format = Content.Layout.Format with { IsStated = true };
        double NumberAt(int row) =>
            column.TextAt(row) is not { } text ? column.Values[row]
            : format.Read(text, out var number) == CellKind.Number ? number
            : Checked(column)[row];

        return [.. Enumerable.Range(0, RowCount).Select(NumberAt)];
    }

    private void TellAssumedUnits(ColumnRole[] roles)
    {
        var assumed = Array.FindAll(roles, role => role.Unit == "" && role.Column.FirstTextRow is null && !role.Info.IsUnitless);
        var units = string.Join(", ", assumed.Select(role => $"{role.Info.Units.Own} for {role.Column.Label}"));
        var text = $"No unit in the header; assumed {units}.";

        // A test's clock enters no result.
        if (Array.Find(assumed, role => role.Info.Quantity != Quantity.Time) is { Info: var first })
        {
            Warn(FileDoubt.UnitAssumed.Raise($"{text} Results scale with them.").WithRemedy(first.StateUnit(first.Units.Own)));
        }
        else if (assumed.Length > 0)
        {
            Note(text);
        }
    }

    private void Explain(ColumnRole role)
    {
        Use(role.Column);
        var unit =
            role.Given is null && role.Unit == "" && !role.Info.IsUnitless ? $"{role.Info.Units.Own} (assumed)" : role.Unit;
        ColumnsRead.Add(
            new(
                Content.Path,
                role.Info.Noun,
                role.Column.Label,
                unit,
                role.Factor ?? 1,
                role.Given?.Offset ?? 0,
                role.Info.IsUnitless ? "" : role.Info.Units.Own
            )
        );
        Warn(role.Doubt);
        if (role.Note is { } note)
        {
            Note(note);
        }

        if (!choices.Chosen.ContainsKey(role.Info.Quantity) && role.Column.IsLengthNamedAsExtension)
        {
            Note($"'{role.Column.Name.Text}' does not start near zero, so it was read as the total crack length, not as growth.");
        }

        if (choices.Rivals(role).Select(rival => rival.Label).ToArray() is [_, ..] rivals)
        {
            var finding =
                $"{role.Column.Label} was taken for the {role.Info.Noun}, and not {string.Join(" or ", rivals)}. "
                + "Results rest on that.";
            Warn(FileDoubt.RivalColumn.Raise(finding).WithRemedy(role.Info.ChooseColumn()));
        }
    }

    private double Factor(ColumnRole role)
    {
        var (layout, info) = (Content.Layout, role.Info);
        if (role.Unit == "" && layout.OtherUnitInPreamble(info.Units) is var (line, unit))
        {
            throw new TableException(
                Content.Path,
                line,
                $"this line gives the unit '{unit}', which may be that of {role.Column.Label}. Give its unit with {info.Remedy}."
            );
        }

        return role.Factor
            ?? throw new TableException(
                Content.Path,
                (layout.UnitRow ?? layout.Header)?.Line ?? layout.FirstLine,
                $"{role.Column.Label} has {(role.Unit == "" ? "no unit" : $"the unit '{role.Unit}'")}, "
                    + $"but the {info.Noun} needs one of "
                    + $"{info.Units.Known}. Give it with {info.Remedy}; a raw channel takes a scale, as "
                    + $"in {ChannelScale.ExampleOf(info)}."
            );
    }
}
