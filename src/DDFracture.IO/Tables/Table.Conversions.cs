using System.Globalization;

namespace DDFracture.IO;

public sealed partial class Table
{
    private string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>
    /// The test that the table records, named after its file: opening and load, with times and crack readings if it has
    /// them. Rows that lack an opening or a load are left out, and counted.
    /// </summary>
    /// <param name="initialCrack">
    /// a₀, in mm. Needed if the file gives crack extensions; else the first reading by default.
    /// </param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds an invalid value.</exception>
    public TestRecord ToTestRecord(double? initialCrack = null)
    {
        List<ColumnRole> roles = [choices.Single(Quantity.Opening), choices.Single(Quantity.Load)];
        var crack = Has(Quantity.Crack) || Has(Quantity.CrackExtension) ? Either(Quantity.Crack, Quantity.CrackExtension) : null;
        var time = UsableTime();
        var columns = Converted([.. roles, .. new[] { crack, time }.OfType<ColumnRole>()]);
        var rows = CompleteRows(roles, columns);

        var cracks = crack is null ? null : TotalCracks(crack, columns[2], initialCrack);
        var timed = time is not null && rows.TrueForAll(row => !double.IsNaN(columns[^1][row]));
        var record = TestRecord.From(
            Name,
            At(rows, columns[0]),
            At(rows, columns[1]),
            cracks is null ? null : At(rows, cracks),
            timed ? At(rows, columns[^1]) : null
        );
        return initialCrack is { } known ? record.WithInitialCrack(known) : record;
    }

    /// <summary>
    /// A test with this table's crack readings matched to it by time, as <see cref="TestRecord.WithCrackReadings"/> does.
    /// </summary>
    /// <exception cref="TableException">
    /// The time or crack length column is missing, ambiguous or holds an invalid value.
    /// </exception>
    public TestRecord AddCrackReadingsTo(TestRecord record)
    {
        List<ColumnRole> roles = [choices.Single(Quantity.Time), Either(Quantity.Crack, Quantity.CrackExtension)];
        double? initialCrack = roles[1].Info.Quantity == Quantity.Crack ? null : Guard.NotNull(record).InitialCrack;
        var columns = Converted([.. roles]);
        var rows = CompleteRows(roles, columns);
        return Guard
            .NotNull(record)
            .WithCrackReadings(At(rows, columns[0]), At(rows, TotalCracks(roles[1], columns[1], initialCrack)));
    }

    /// <summary>
    /// The table's resistance points, by crack length or by extension as its column says. Their source is the
    /// <c>source</c> column, or else the file's name. Incomplete rows are left out, and counted.
    /// </summary>
    /// <param name="past">
    /// Keeps only the rows whose crack is beyond this, in mm: rows before growth are loading, not resistance.
    /// </param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa. Needed to convert a column of K, by G = K² / E.</param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds an invalid value, or no row is left.</exception>
    public ResistanceData ToResistanceData(double? past = null, double? modulus = null)
    {
        List<ColumnRole> roles =
        [
            Either(Quantity.Crack, Quantity.CrackExtension),
            Either(Quantity.Resistance, Quantity.StressIntensity),
            .. choices.Candidates(Quantity.Energy).Take(1),
        ];
        var columns = Converted([.. roles]);
        var rows = CompleteRows(roles, columns);
        if (
            past is { } threshold
            && rows.RemoveAll(row => columns[0][row] <= Guard.Finite(threshold, nameof(past))) > 0
            && rows.Count == 0
        )
        {
            throw new TableException(
                Path,
                Invariant($"no row has a {roles[0].Info.Noun} past {threshold} mm, so the data would be empty.")
            );
        }

        var byLength = roles[0].Info.Quantity == Quantity.Crack;
        Require(roles[0], columns[0], rows, crack => !byLength || crack >= 0, "zero or positive");
        Require(roles[1], columns[1], rows, resistance => resistance >= 0, "zero or positive");
        var (cracks, resistances) = (At(rows, columns[0]), InTermsOfG(roles[1], At(rows, columns[1]), modulus));
        if (
            cracks.TakeWhile(crack => crack == cracks[0]).Count() is >= 3 and var still
            && resistances[0] < 0.5 * resistances[still - 1]
        )
        {
            Tell(
                Invariant(
                    $"In the first {still} rows G rises while the crack stays at {cracks[0]:G6} mm. That is loading, not resistance: "
                ) + "leave it out with --past (past in a script)."
            );
        }

        return new(
            byLength ? CrackAxis.Length : CrackAxis.Extension,
            new(cracks, resistances, roles.Count > 2 ? At(rows, columns[2]) : null, Sources(rows))
        );
    }

    /// <summary>
    /// A specimen from the table's crack lengths and compliances, as <see cref="Specimen.FromTable"/> makes it.
    /// </summary>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <exception cref="TableException">A column is missing, ambiguous or holds text.</exception>
    public Specimen ToSpecimen(double width, double length)
    {
        List<ColumnRole> roles = [choices.Single(Quantity.Crack), choices.Single(Quantity.Compliance)];
        var columns = Converted([.. roles]);
        var rows = CompleteRows(roles, columns);
        return Specimen.FromTable(At(rows, columns[0]), At(rows, columns[1]), width, length);
    }

    private static double[] At(List<int> rows, double[] column) =>
        rows.Count == column.Length ? column : [.. rows.Select(row => column[row])];

    /// <summary>The usual quantity, unless only its alternative is there or was chosen.</summary>
    private ColumnRole Either(Quantity usual, Quantity alternative) =>
        choices.Single(
            !choices.Chosen.ContainsKey(usual) && (choices.Chosen.ContainsKey(alternative) || (!Has(usual) && Has(alternative)))
                ? alternative
                : usual
        );

    /// <summary>Time is needed only to match crack readings, so a clock that we cannot read does not stop a reduction.</summary>
    private ColumnRole? UsableTime()
    {
        var candidates = choices.Candidates(Quantity.Time);
        if (candidates is [] or [{ Column.FirstTextRow: null, Factor: not null }] || choices.Chosen.ContainsKey(Quantity.Time))
        {
            return candidates.SingleOrDefault();
        }

        if (
            candidates is [var first, var second, ..]
            && (Has(Quantity.Crack) || Has(Quantity.CrackExtension))
            && !TickAlike(first.Column, second.Column)
        )
        {
            throw new TableException(
                Path,
                $"{first.Column.Label} and {second.Column.Label} are different clocks, so a row's crack may not belong to its load. Put the "
                    + $"crack readings in their own file (AddCrackReadingsTo), or if rows do belong together, choose a clock with {first.Info.Remedy}."
            );
        }

        Tell(
            $"There is no single column of times as numbers, so none was read. If you need one, choose it with {candidates[0].Info.Remedy}."
        );
        return null;
    }

    /// <summary>Whether two columns of times differ only by when they were started; a column of text tells nothing.</summary>
    private static bool TickAlike(Column first, Column second) =>
        first.FirstTextRow is not null
        || second.FirstTextRow is not null
        || first
            .Values.Zip(second.Values, (one, other) => one - other)
            .All(lag => Math.Abs(lag - (first.Values[0] - second.Values[0])) < 1e-3);

    private List<int> CompleteRows(List<ColumnRole> roles, double[][] columns)
    {
        var (complete, firstGap) = (new List<int>(RowCount), -1);
        for (var row = 0; row < RowCount; row++)
        {
            var isComplete = true;
            for (var i = 0; i < roles.Count; i++)
            {
                isComplete &= !double.IsNaN(columns[i][row]);
            }

            if (isComplete)
            {
                complete.Add(row);
            }
            else if (firstGap < 0)
            {
                firstGap = row;
            }
        }

        var nouns = string.Join(" or ", roles.Select(role => role.Info.Noun));
        if (complete.Count == 0)
        {
            throw new TableException(Path, $"every row lacks the {nouns}: the cells are empty or NaN.");
        }

        if (firstGap >= 0)
        {
            Tell(
                Invariant(
                    $"Skipped {RowCount - complete.Count} of {RowCount} rows whose {nouns} is empty or NaN, from line {Content.Lines[firstGap]}."
                )
            );
        }

        return complete;
    }

    private double[] TotalCracks(ColumnRole role, double[] values, double? initialCrack)
    {
        var offset =
            role.Info.Quantity == Quantity.Crack
                ? 0
                : initialCrack
                    ?? throw new TableException(
                        Path,
                        $"{role.Column.Label} is growth from the initial crack, so that must be given too (initialCrack in a script)."
                    );
        var cracks = offset == 0 ? values : Array.ConvertAll(values, value => value + offset);
        Require(
            role,
            cracks,
            Enumerable.Range(0, RowCount),
            crack => !(crack <= 0),
            "a total length above zero, or empty where none was read"
        );
        return cracks;
    }

    private double[] InTermsOfG(ColumnRole role, double[] values, double? modulus) =>
        role.Info.Quantity == Quantity.Resistance ? values
        : modulus is { } given
            ? Array.ConvertAll(values, intensity => intensity * intensity / Guard.Positive(given, nameof(modulus)))
        : throw new TableException(
            Path,
            $"{role.Column.Label} is a stress intensity, so a modulus must be given to convert it to G."
        );

    private void Require(ColumnRole role, double[] values, IEnumerable<int> rows, Func<double, bool> isValid, string range)
    {
        foreach (var row in rows.Where(row => !isValid(values[row])))
        {
            throw new TableException(
                Path,
                Content.Lines[row],
                Invariant($"the {role.Info.Noun} in {role.Column.Label} is {role.Column.Values[row]}, but must be {range}.")
            );
        }
    }

    private string[] Sources(List<int> rows)
    {
        var name = Name;
        var column = Array.Find(Content.Columns, column =>
            column.Name.Text.Equals(SourceColumn, StringComparison.OrdinalIgnoreCase)
        );
        return
        [
            .. rows.Select(row =>
                column is null
                    ? name
                    : column.TextAt(row)
                        ?? (double.IsNaN(column.Values[row]) ? name : column.Values[row].ToString(CultureInfo.InvariantCulture))
            ),
        ];
    }
}
