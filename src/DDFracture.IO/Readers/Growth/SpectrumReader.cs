namespace DDFracture.IO;

/// <summary>Reads a block of loads: a sequence, or levels with their counts.</summary>
/// <param name="table">The table.</param>
/// <param name="scale">The force that a 1 in the file stands for, if it is given.</param>
internal sealed class SpectrumReader(Conversion table, double? scale)
{
    private readonly CountColumns countColumns = new(table);
    private readonly SpectrumUnits units = new(table, scale);

    public Cycling Read()
    {
        var stated = CycleColumns.Of(table.Choices);
        var defining = CycleColumns.Defining(stated.OrderBy(column => column.Value == CycleValue.Ratio));
        var counts = countColumns.Find(isSequence: defining.Count < 2);
        if (defining.Count < 2 && counts is not null)
        {
            throw table.Fault(
                $"{counts.Column.Label} seems to count each row's cycles, but one load does not "
                    + "make a cycle. Add a column of the "
                    + "least load or of the load ratio, or write out every peak and valley."
            );
        }

        var cycling = defining.Count < 2 ? Sequence(defining.FirstOrDefault()) : Levels(defining, stated, counts);
        table.NameUnused();
        var isStress = scale is null && defining is [{ IsStress: true }, ..];
        return (isStress ? cycling.AsStress() : cycling.AsStated()).WithDoubts(table.Doubts);
    }

    private static bool IsForce(Column column) => UnitSet.Force.Factor(column.Name.Unit) is not null;

    private Cycling Sequence(CycleColumn? stated)
    {
        var choices = table.Choices;
        var isBare = choices.Content.Columns is [var only] && stated is null && !UnitSet.IsAnyUnit(only.Name.Unit);
        var isPlain = stated?.Role.Info.Quantity is Quantity.Load or Quantity.Stress;
        var quantity = isPlain ? stated!.Role.Info.Quantity : Quantity.Load;
        var named = isBare ? choices.With(Quantity.Load, choices.Content.Columns[0], unit: null) : choices;
        var role = units.Known(named.Single(quantity));

        var columns = table.Columns(role);
        var loads = LoadSequence.Checked(table, table.CompleteRows([role], columns), columns[0]);
        var cycling = Cycling.Spectrum(loads);

        // A sequence of peaks and valleys has a cycle for every two rows. A list of levels in order has one in all.
        var isOneSweep = loads.Length > 2 && (loads.SequenceEqual(loads.Order()) || loads.SequenceEqual(loads.OrderDescending()));
        foreach (var column in countColumns.Suspects().ToList())
        {
            if (!IsForce(column) && (isOneSweep || column.Values.TrueForAll(value => value >= 1 && double.IsInteger(value))))
            {
                throw countColumns.MayCount(column);
            }

            if (IsForce(column))
            {
                throw table.Fault(
                    $"{column.Label} may hold each row's other load. If it does, choose it with "
                        + "WithColumn(Quantity.MinLoad, column). If not, leave it out with WithoutColumn."
                );
            }
        }

        return cycling;
    }

    private Cycling Levels(List<CycleColumn> defining, List<CycleColumn> stated, ColumnRole? counts)
    {
        if (defining is [var one, { Value: not CycleValue.Ratio } other] && one.IsStress != other.IsStress && scale is null)
        {
            throw table.Fault($"{one.Role.Column.Label} and {other.Role.Column.Label} must both be forces, or both stresses.");
        }

        CycleColumns.RequireOneEach(table.Choices, stated);
        ColumnRole[] loads = [.. defining.Select(column => column.Role)];
        ColumnRole[] roles = [.. loads.Select(role => units.Known(role, loads)), .. counts is null ? [] : new[] { counts }];
        var columns = table.Columns(roles);
        var rows = WholeLevels(roles, columns);
        (double Max, double Min) CycleAt(int row) =>
            CycleColumns.Solve((defining[0].Value, columns[0][row]), (defining[1].Value, columns[1][row]));

        foreach (var row in rows.Where(row => !(CycleAt(row).Max >= CycleAt(row).Min && double.IsFinite(CycleAt(row).Max))))
        {
            throw table.Fault(
                row,
                Invariant($"its cycle runs from {CycleAt(row).Min:G6} up to {CycleAt(row).Max:G6}. The ")
                    + "greatest load must be above the least."
            );
        }

        CheckOthers(
            stated.Except(defining).Where(column => column.Value == CycleValue.Ratio || column.IsStress == defining[0].IsStress),
            loads,
            rows,
            CycleAt
        );
        if (counts is null)
        {
            // One cycle to a row is a record of peaks and valleys, whose greatest cycles only rainflow finds.
            var suspect = countColumns
                .Suspects()
                .FirstOrDefault(column => column.Name.Unit == "" || !UnitSet.IsAnyUnit(column.Name.Unit));
            return suspect is not null
                ? throw countColumns.MayCount(suspect)
                : Cycling.Spectrum(rows.Select(CycleAt).SelectMany(cycle => new[] { cycle.Min, cycle.Max }));
        }

        table.Require(counts, columns[2], rows, count => count >= 0, "zero or positive");
        countColumns.RequireOwnCounts(counts.Column, [.. rows.Select(row => CycleAt(row).Max - CycleAt(row).Min)]);

        var levels = rows.Select(row => new CycleCount(CycleAt(row).Max, CycleAt(row).Min, columns[2][row]));
        var cycling = Cycling.Levels(levels.Where(level => level.Max > level.Min));
        foreach (var (row, level) in rows.Zip(levels).Where(each => each.Second.Max == each.Second.Min && each.Second.Count > 0))
        {
            AccountForHeld(row, level.Max, cycling.Extremes);
        }

        return cycling;
    }

    /// <summary>A load that is only held grows no crack, but one beyond the cycles would be what breaks the part.</summary>
    private void AccountForHeld(int row, double load, ValueRange ofCycles)
    {
        if (load > ofCycles.Max)
        {
            throw table.Fault(
                row,
                Invariant($"this level is held at {load:G6}, above every cycle, so it would never count for fracture. ")
                    + "Give the least load from which it is reached."
            );
        }

        table.Note(Invariant($"The level on line {table.Content.Lines[row]} has no range, and adds no growth."));
    }

    /// <summary>Every level counts, so none may be dropped, as the padding of a record is.</summary>
    private List<int> WholeLevels(ColumnRole[] roles, double[][] columns)
    {
        var rows = Enumerable.Range(0, table.RowCount).Where(row => columns.Any(column => !double.IsNaN(column[row]))).ToList();
        foreach (var row in rows)
        {
            if (Array.FindIndex(columns, column => double.IsNaN(column[row])) is >= 0 and var empty)
            {
                throw table.Fault(
                    row,
                    $"this level has no number in {roles[empty].Column.Label}. Fill it in, or remove the row."
                );
            }
        }

        if (table.Content.SkippedNumbers is [var line, ..])
        {
            var finding = Invariant(
                $"Line {line} holds numbers, but was taken for a summary or a comment. If it is a level, the life is too long."
            );
            table.Warn(
                FileDoubt
                    .RowsMissing.Raise(finding)
                    .WithRisk(Risk.Unsafe)
                    .WithRemedy(new("If it is a level, give it another label."))
            );
        }

        return rows;
    }

    private void CheckOthers(
        IEnumerable<CycleColumn> others,
        ColumnRole[] loads,
        IReadOnlyList<int> rows,
        Func<int, (double Max, double Min)> cycleAt
    )
    {
        foreach (var column in others.Where(column => units.Scaled(column.Role, loads).CanBeRead))
        {
            var stated = table.Columns(units.Scaled(column.Role, loads))[0];
            foreach (var row in rows.Where(row => column.Value.Contradicts(stated[row], cycleAt(row).Max, cycleAt(row).Min)))
            {
                throw table.Fault(
                    row,
                    Invariant($"{column.Role.Column.Label} is {column.Role.Column.Values[row]:G4}, which contradicts the cycle ")
                        + $"of {loads[0].Column.Label} and {loads[1].Column.Label}. Leave out the wrong one with WithoutColumn."
                );
            }
        }
    }
}
