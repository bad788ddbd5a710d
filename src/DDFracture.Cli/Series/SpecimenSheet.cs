using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>A size or a constant of a specimen, as an option and as a column of a specimen sheet.</summary>
/// <param name="Option">Its option.</param>
/// <param name="Help">What it is.</param>
/// <param name="Headings">Its column's names, folded.</param>
internal sealed record Dimension(string Option, string Help, string Headings)
{
    public static Dimension Width { get; } = new("--width", "the specimens' width", "width b breite");

    public static Dimension ArmHeight { get; } =
        new("--arm-height", "the height of one arm: half the thickness", "armheight arm armthickness halfthickness");

    public static Dimension InitialCrack { get; } =
        new("--initial-crack", "from the load line (each file's first crack reading)", "initialcrack initialcracklength a0 a₀");

    public static Dimension HalfSpan { get; } = new("--half-span", "ENF: from a support to the loading roller", "halfspan");

    public static Dimension ShearModulus { get; } =
        new("--shear-modulus", "G13, for an ENF, or a DCB without crack readings", "shearmodulus g13");

    public static Dimension TransverseModulus { get; } =
        new("--transverse-modulus", "E2, for a DCB without crack readings", "transversemodulus e2");

    public static IReadOnlyList<Dimension> All { get; } =
    [Width, ArmHeight, InitialCrack, HalfSpan, ShearModulus, TransverseModulus];

    public bool IsModulus => Option.EndsWith("modulus", StringComparison.Ordinal);
}

/// <summary>A table with one row per test file: its name, and any dimensions of its own.</summary>
internal sealed class SpecimenSheet
{
    private static readonly string[] NameHeadings = ["file", "filename", "datei", "test", "specimen", "name", "sample", "id"];
    private static readonly string[] WholeThickness = ["totalthickness", "2h"];

    private readonly Conversion table;
    private readonly Column names;
    private readonly Dictionary<Dimension, double[]> values = [];

    public SpecimenSheet(string path)
    {
        table = Table.Read(path).Convert();
        Column? Find(IEnumerable<string> headings) =>
            headings
                .Select(heading => Array.Find(table.Content.Columns, column => ColumnName.Fold(column.Name.Stem) == heading))
                .FirstOrDefault(column => column is not null);
        names = Find(NameHeadings) ?? throw table.Fault("it has no column 'file' that names each test's file.");

        List<Column> used = [names];
        foreach (var dimension in Dimension.All)
        {
            var own = Find(dimension.Headings.Split(' '));
            if ((own ?? (dimension == Dimension.ArmHeight ? Find(WholeThickness) : null)) is { } column)
            {
                var factor = Factor(column, dimension) * (own is null ? 0.5 : 1);
                values[dimension] = [.. table.Checked(column).Select(value => value * factor)];
                used.Add(column);
            }
        }

        // "Thickness" and "h" mean one arm to some and both to others.
        if (
            table.Content.Columns.Except(used).Where(column => column.HasNumbers).Select(column => column.Label).ToArray()
            is [_, ..] ignored
        )
        {
            table.Warn(
                $"{string.Join(", ", ignored)} went unused. For a dimension, name it width, arm height, total thickness, "
                    + "initial crack, half span, G13 or E2."
            );
        }
    }

    public IReadOnlyList<string> Warnings => table.Warnings;

    /// <summary>The files that the sheet names, from its own folder.</summary>
    public IEnumerable<string> Files =>
        Enumerable
            .Range(0, table.RowCount)
            .Select(names.LabelAt)
            .OfType<string>()
            .Select(name => Path.Combine(Path.GetDirectoryName(table.Content.Path)!, name));

    /// <summary>A file's own dimensions; null if no row names it, with or without its folder and its ending.</summary>
    public Dictionary<Dimension, double>? For(string file)
    {
        var (full, stem) = (Path.GetFullPath(file), Path.GetFileNameWithoutExtension(file));
        bool Names(string? name) =>
            name is not null
            && (
                name.Equals(stem, StringComparison.OrdinalIgnoreCase)
                || full.Replace('\\', '/').EndsWith($"/{name.Replace('\\', '/')}", StringComparison.OrdinalIgnoreCase)
            );
        return Enumerable.Range(0, table.RowCount).Where(row => Names(names.LabelAt(row))).ToArray() switch
        {
            [] => null,
            [var row] => values
                .Where(column => !double.IsNaN(column.Value[row]))
                .ToDictionary(column => column.Key, column => column.Value[row]),
            var rows => throw table.Fault(rows[1], $"a second row names {stem}. Keep one."),
        };
    }

    private double Factor(Column column, Dimension dimension) =>
        (column.Name.Unit, dimension.IsModulus) switch
        {
            ("", _) => Assumed(column, dimension.IsModulus ? "MPa" : "mm"),
            ("MPa" or "N/mm²" or "N/mm2", true) => 1,
            ("GPa", true) => 1000,
            (var unit, false) when UnitSet.Length.Factor(unit) is > 0 and var factor => factor,
            _ => throw table.Fault(
                $"{column.Label} needs a unit of {(dimension.IsModulus ? "MPa or GPa" : UnitSet.Length.Known)}."
            ),
        };

    private double Assumed(Column column, string unit)
    {
        table.Tell(Remark.Note($"No unit in the header; assumed {unit} for {column.Label}, as on the command line."));
        return 1;
    }
}
