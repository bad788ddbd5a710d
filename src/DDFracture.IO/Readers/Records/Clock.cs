namespace DDFracture.IO;

/// <summary>Finds a table's column of times.</summary>
internal static class Clock
{
    /// <summary>Time is needed only to match crack readings, so a clock that we cannot read does not stop a reduction.</summary>
    public static ColumnRole? Of(Conversion table)
    {
        var choices = table.Choices;
        var candidates = choices.Candidates(Quantity.Time);
        if (
            candidates is [] or [{ Column.FirstTextRow: null, Factor: not null } or { Column.ClockSeconds: not null }]
            || choices.Chosen.ContainsKey(Quantity.Time)
        )
        {
            return candidates.SingleOrDefault();
        }

        if (
            candidates is [var first, var second, ..]
            && (choices.Has(Quantity.Crack) || choices.Has(Quantity.CrackExtension))
            && !TickAlike(first.Column, second.Column)
        )
        {
            throw table.Fault(
                $"{first.Column.Label} and {second.Column.Label} are different clocks, "
                    + "so a row's crack may not belong to its load. Put the "
                    + "crack readings in their own file (AddCrackReadingsTo), or if rows do belong together, "
                    + $"choose a clock with {first.Info.Remedy}."
            );
        }

        table.Note(
            "There is no single column of times as numbers, so none was read. If you need one, "
                + $"choose it with {candidates[0].Info.Remedy}."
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
}
