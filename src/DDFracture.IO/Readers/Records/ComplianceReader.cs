using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Turns a table of compliances into a specimen.</summary>
internal static class ComplianceReader
{
    public static Specimen Read(Conversion table, double width, double length)
    {
        ColumnRole[] roles = [table.Choices.Single(Quantity.Crack), table.Choices.Single(Quantity.Compliance)];
        var columns = table.Columns(roles);
        var rows = table.CompleteRows(roles, columns);
        table.NameUnused();
        var specimen = Specimen.FromTable(At(rows, columns[0]), At(rows, columns[1]), width, length);
        return table.Doubts.Count == 0 ? specimen : new RescaledSpecimen(specimen, length, source: table.Doubts);
    }
}
