namespace DDFracture.IO;

/// <summary>
/// A short table of crack readings pasted beside a machine's columns, with an opening and a load of its own. Its rows have
/// nothing to do with the machine's rows beside them.
/// </summary>
internal static class SideTable
{
    /// <summary>The side table's opening and load, if there is one.</summary>
    public static ColumnRole[]? Find(Conversion table, ColumnRole crack, ColumnRole[] machine)
    {
        if (
            table.Content.Columns.Length <= machine.Length + 1
            || !crack.Column.Values.Contains(double.NaN)
            || machine.Any(role => FilledAlike(role.Column, crack.Column))
        )
        {
            return null;
        }

        var own = Array.ConvertAll(machine, role =>
            table
                .Content.Columns.Where(column =>
                    column != crack.Column && column.Name.Mentions(role.Info) && FilledAlike(column, crack.Column)
                )
                .Where(column => !QuantityInfo.All.Any(info => info != role.Info && column.Name.Fit(info) > 0))
                .Select(column => ColumnUnits.RoleOf(table.Content, column, role.Info))
                .ToArray()
        );
        if (own is [[], []])
        {
            WarnOfOwnClock(table, crack.Column);
        }

        return own switch
        {
            [[var opening], [var load]] => [opening, load],
            [[], []] => null,
            _ => throw table.Fault(
                $"{crack.Column.Label} and "
                    + $"{string.Join(", ", own.SelectMany(roles => roles).Select(role => role.Column.Label))} look like a table "
                    + "of their own, whose rows are not the machine's. Give it one opening and one load, "
                    + "or a file and a time column of its own."
            ),
        };
    }

    /// <summary>Times beside the cracks, such as a video's, that drift from the machine's in the same rows.</summary>
    private static void WarnOfOwnClock(Conversion table, Column crack)
    {
        var clocks = table
            .Content.Columns.Where(column => column.HasNumbers && column.Name.Mentions(QuantityInfo.Of(Quantity.Time)))
            .ToLookup(column => FilledAlike(column, crack));
        if (clocks[true].FirstOrDefault() is { } own && clocks[false].FirstOrDefault() is { } machine)
        {
            var lags = own
                .Values.Zip(machine.Values, (one, other) => one - other)
                .Where(double.IsFinite)
                .DefaultIfEmpty()
                .ToList();
            if (lags.Max() - lags.Min() > FileDoubt.ClocksDiffer.Limit * machine.Values.Where(double.IsFinite).Max())
            {
                var finding =
                    $"{own.Label} does not keep pace with {machine.Label}, so a row's crack may not belong to its load, "
                    + "and G may be far off.";
                table.Warn(FileDoubt.ClocksDiffer.Raise(finding));
            }
        }
    }

    private static bool FilledAlike(Column one, Column other) =>
        one.Values.Zip(other.Values).All(pair => double.IsNaN(pair.First) == double.IsNaN(pair.Second));
}
