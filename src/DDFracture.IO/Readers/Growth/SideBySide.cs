namespace DDFracture.IO;

/// <summary>Finds the columns of one quantity where several specimens stand side by side.</summary>
internal static class SideBySide
{
    /// <summary>One column, or one for each specimen, as in "N1, N2", "Specimen A cycles" or "A (mm), B (mm)".</summary>
    public static ColumnRole[] ColumnsOf(Conversion table, Quantity quantity)
    {
        var info = QuantityInfo.Of(quantity);
        ColumnRole[] Fitting(Func<ColumnName, bool> fits) =>
            [
                .. table
                    .Content.Columns.Where(column => column.HasNumbers && fits(column.Name))
                    .Select(column => ColumnUnits.RoleOf(table.Content, column, info)),
            ];

        if (table.Choices.Candidates(quantity) is [_, ..] named)
        {
            return named;
        }

        if (Fitting(name => name.Mentions(info) && !name.IsRecognised()) is [_, _, ..] numbered)
        {
            return numbered;
        }

        var alike = Fitting(name => name.Unit != "" && info.Units.Factor(name.Unit) is not null);
        return alike.Length > 1 ? alike : [table.Choices.Single(quantity)];
    }
}
