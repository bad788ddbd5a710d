using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Turns a table into the record of a test, or into crack readings for one.</summary>
internal static class TestRecordReader
{
    public static TestRecord Read(Conversion table, double? initialCrack)
    {
        var choices = table.Choices;
        ColumnRole[] roles = [choices.Single(Quantity.Opening), choices.Single(Quantity.Load)];
        var crack =
            choices.Has(Quantity.Crack) || choices.Has(Quantity.CrackExtension)
                ? choices.Either(Quantity.Crack, Quantity.CrackExtension)
                : null;
        var side = crack is null ? null : SideTable.Find(table, crack, roles);
        var time = side is null ? Clock.Of(table) : null;
        var columns = table.Columns([.. roles, .. new[] { crack, time }.OfType<ColumnRole>()]);
        var rows = table.CompleteRows(roles, columns);
        rows = Without(table, roles[0], Strays.Openings(At(rows, columns[0]), At(rows, columns[1])), rows);
        rows = Without(table, roles[1], Strays.Loads(At(rows, columns[0]), At(rows, columns[1])), rows);

        var cracks = crack is null ? null : TotalCracks(table, crack, columns[2], initialCrack);
        var beside = side is null ? null : table.Columns(side);
        var times = time is null ? null : At(rows, columns[^1]);
        var record = TestRecord.Sharing(
            table.Name,
            At(rows, columns[0]),
            At(rows, columns[1]),
            cracks is null || beside is not null ? null : At(rows, cracks),
            times?.Contains(double.NaN) is false ? times : null
        );
        if (beside is not null)
        {
            table.Note(
                $"The crack readings were paired with {side![0].Column.Label} and "
                    + $"{side[1].Column.Label}, which fill the same rows."
            );
            record = record.WithPairedCracks(
                cracks!
                    .Select((length, row) => new CrackReading(row, beside[0][row], beside[1][row], length))
                    .Where(reading => !double.IsNaN(reading.Crack))
            );
        }

        table.NameUnused();
        record = record.WithStated(SpecimenStatements.In(table));
        record = record.WithDoubts(table.Doubts).AsGauge(roles[0].Column.Name.IsMouthOpening);
        record = roles[0].Column.Name.IsCrackOpening ? record.AsPossibleGauge() : record;
        return initialCrack is { } known ? record.WithInitialCrack(known) : record;
    }

    public static TestRecord AddCracks(Conversion table, TestRecord record)
    {
        ColumnRole[] roles = [table.Choices.Single(Quantity.Time), table.Choices.Either(Quantity.Crack, Quantity.CrackExtension)];
        double? initialCrack = roles[1].Info.Quantity == Quantity.Crack ? null : record.InitialCrack;
        var columns = table.Columns(roles);
        var rows = table.CompleteRows(roles, columns);
        table.NameUnused();
        return record
            .WithCrackReadings(At(rows, columns[0]), At(rows, TotalCracks(table, roles[1], columns[1], initialCrack)))
            .WithDoubts(table.Doubts);
    }

    private static double[] TotalCracks(Conversion table, ColumnRole role, double[] values, double? initialCrack)
    {
        var offset =
            role.Info.Quantity == Quantity.Crack
                ? 0
                : initialCrack
                    ?? throw table.Fault(
                        $"{role.Column.Label} is growth from the initial crack, "
                            + "so that must be given too (initialCrack in a script)."
                    );
        var cracks = offset == 0 ? values : Array.ConvertAll(values, value => value + offset);
        table.Require(
            role,
            cracks,
            Enumerable.Range(0, table.RowCount),
            crack => !(crack <= 0),
            "a total length above zero, or empty where none was read"
        );
        Array.ForEach(Reported(table, role, Strays.Cracks(cracks), new RowView<int>(cracks.Length, row => row)), row =>
            cracks[row] = double.NaN
        );
        return cracks;
    }

    private static IReadOnlyList<int> Without(
        Conversion table,
        ColumnRole role,
        IEnumerable<int> strays,
        IReadOnlyList<int> rows
    ) => Reported(table, role, strays, rows) is [_, ..] found ? rows.Keep(i => Array.BinarySearch(found, i) < 0) : rows;

    private static int[] Reported(Conversion table, ColumnRole role, IEnumerable<int> strays, IReadOnlyList<int> rows)
    {
        int[] found = [.. strays.Order()];
        if (found.Length > 0)
        {
            var row = rows[found[0]];
            var finding =
                Invariant($"The {role.Info.Noun} on line {table.Content.Lines[row]}, {role.Column.Values[row]}, ")
                + "is a stray beside its neighbours, and was left out"
                + (found.Length > 1 ? Invariant($", with {found.Length - 1} more") : "")
                + ". If it is real, the peak or the R-curve is wrong.";
            table.Warn(FileDoubt.StrayValue.Raise(finding));
        }

        return found;
    }
}
