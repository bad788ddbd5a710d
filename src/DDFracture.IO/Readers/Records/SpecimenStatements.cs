namespace DDFracture.IO;

/// <summary>Finds what a file says about its specimen, above its table or in columns of one value.</summary>
internal static class SpecimenStatements
{
    private static readonly string[] KindNames =
        "specimentype specimen specimengeometry geometry type testtype probenform probentyp".Split(' ');

    private static readonly (string Kind, string Words)[] Kinds =
    [
        (StatedKind.Compact, "ct compact compacttension"),
        (StatedKind.Bend, "seb senb 3pb threepointbend threepointbending"),
        (StatedKind.Middle, "mt cct middletension middlecrack"),
        (StatedKind.Dcb, "dcb"),
        (StatedKind.Enf, "enf"),
    ];

    private static readonly string[] GrooveWords = ["groove", "seitenkerb"];
    private static readonly string[] Denials = ["", "0", "00", "no", "none", "na", "false", "without", "nein", "keine"];

    public static StatedSpecimen In(Conversion table)
    {
        var lines = Lines(table.Content.Layout).ToList();
        return new()
        {
            Kind = lines.Select(line => KindIn(line.Place, line.Name, line.Text)).FirstOrDefault(kind => kind is not null),
            Thickness = StatedNumber.Find(table, SizeNames.Thickness, UnitSet.Length),
            NetThickness = StatedNumber.Find(table, SizeNames.NetThickness, UnitSet.Length),
            Width = StatedNumber.Find(table, SizeNames.Width, UnitSet.Length),
            Span = StatedNumber.Find(table, SizeNames.Span, UnitSet.Length),
            Grooves = lines.Where(line => TellsOfGrooves(line.Name, line.Text)).Select(line => line.Place).FirstOrDefault(),
        };
    }

    /// <summary>Null unless a name such as "Geometry" stands with a kind of specimen.</summary>
    public static StatedKind? KindIn(string place, string name, string text) =>
        KindNames.Contains(ColumnName.Fold(name))
        && Array.Find(Kinds, each => each.Words.Split(' ').Contains(ColumnName.Fold(text))).Kind is { } kind
            ? new(place, kind)
            : null;

    public static bool TellsOfGrooves(string name, string text) =>
        GrooveWords.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase))
        && !Denials.Contains(ColumnName.Fold(text));

    /// <summary>The lines above the table, each as a name and the text after it.</summary>
    private static IEnumerable<(string Place, string Name, string Text)> Lines(TableLayout layout) =>
        from row in layout.OtherLines
        let parts = string.Join(':', row.Cells)
            .Split([':', '='], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        where parts.Length > 1
        select (Invariant($"'{parts[0]}' on line {row.Line}"), parts[0], parts[1]);
}
