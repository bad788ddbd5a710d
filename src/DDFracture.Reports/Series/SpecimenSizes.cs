using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>The dimensions of one specimen: those of its row in the sheet, and else those of the command line.</summary>
/// <param name="File">Its file.</param>
/// <param name="Row">Its row; null if it has none.</param>
/// <param name="Values">The dimensions that are known.</param>
/// <param name="Kind">The kind of specimen, as in <see cref="StatedKind"/>.</param>
/// <param name="Doubts">Where the sheet lacks it, or says something else of it.</param>
internal sealed record SpecimenSizes(
    string File,
    SheetRow? Row,
    Dictionary<Dimension, double> Values,
    string Kind,
    DoubtList Doubts
)
{
    public double? Optional(Dimension dimension) => Values.TryGetValue(dimension, out var size) ? size : null;

    /// <summary>The test of a table, with the doubts about these dimensions. They are held against any that it states.</summary>
    public TestRecord RecordOf(Table table, string name)
    {
        var conversion = table.Convert();
        var stated = Values
            .OrderBy(size => size.Key.Option, StringComparer.Ordinal)
            .Select(size => StatedNumber.Contradicting(conversion, size.Key.Headings, size.Key.Units, size.Value));
        var record = table.ToTestRecord(Optional(Dimension.InitialCrack)).WithName(name);
        return record.WithDoubts([
            .. Doubts,
            .. stated.Append(record.Stated.Kind?.Against(Kind)).Select(doubt => doubt?.About(name)),
        ]);
    }

    /// <param name="dimension">The dimension.</param>
    /// <param name="because">Why it is needed, as the start of a sentence.</param>
    public double Needed(Dimension dimension, string because = "") =>
        Optional(dimension)
        ?? throw new TableException(File, $"{because}it needs {dimension.Option}, or that column in the specimen sheet.");
}
