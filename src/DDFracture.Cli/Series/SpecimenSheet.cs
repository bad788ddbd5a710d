using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>A table with one row per test file: its name, and any dimensions of its own.</summary>
internal sealed class SpecimenSheet
{
    private static readonly string[] NameHeadings = ["file", "filename", "datei", "test", "specimen", "name", "sample", "id"];
    private static readonly string[] WholeThickness = ["totalthickness", "2h"];

    private readonly ListFile list;
    private readonly List<Entry> entries;

    public SpecimenSheet(string path)
    {
        list = ListFile.Read(path, name => NameHeadings.Contains(ColumnName.Fold(name.Stem)))
            ?? throw new TableException(path, "it has no column 'file' that names each test's file.");
        var names = Find(NameHeadings);
        var columns = (
            from dimension in Dimension.All
            let own = Find(dimension.Headings.Split(' '))
            let column = own < 0 && dimension == Dimension.ArmHeight ? Find(WholeThickness) : own
            where column >= 0
            select (Dimension: dimension, Column: column, Factor: Factor(list.Names[column], dimension) * (own < 0 ? 0.5 : 1))
        ).ToList();
        entries = list.Rows.ConvertAll(row => new Entry(
            row.Line,
            ListFile.Cell(row, names).Replace('\\', '/'),
            columns
                .Select(each => (each.Dimension, Size: list.Number(row, each.Column) * each.Factor))
                .Where(each => !double.IsNaN(each.Size))
                .ToDictionary()
        ));
        entries.RemoveAll(entry => entry.Name == "");

        // "Thickness" and "h" mean one arm to some and both to others.
        var unused = Enumerable
            .Range(0, list.Names.Length)
            .Except([names, .. columns.Select(each => each.Column)])
            .Where(column => list.Rows.Exists(row => row.KindAt(column) == CellKind.Number));
        if (string.Join(", ", unused.Select(column => $"'{list.Names[column].Text}'")) is not "" and var ignored)
        {
            list.Remarks.Add(Remark.Of(FileDoubt.ColumnUnused.Raise($"{ignored} went unused.")));
        }

        list.Remarks.Where(remark => !remark.IsDoubt).ToList().ForEach(note => RunContext.Current.Tell($"{path}: {note.Text}"));
    }

    public DoubtList Doubts => Remark.DoubtsIn(list.Remarks, list.Path);

    /// <summary>The files that the sheet names, from its own folder. An ending may be left out where one file fits.</summary>
    public IEnumerable<string> Files =>
        entries
            .Select(PathOf)
            .Select(path =>
                !File.Exists(path)
                && Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder
                && Directory.Exists(folder)
                && Directory.GetFiles(folder, $"{Path.GetFileName(path)}.*") is [var only]
                    ? DisplayPath.Of(only)
                    : path
            );

    /// <summary>A file's own dimensions; null if no row names it, with or without its folder and its ending.</summary>
    public Dictionary<Dimension, double>? For(string file) => EntryFor(file)?.Sizes;

    public void RequireOneFilePerRow(IEnumerable<string> files)
    {
        if (files.GroupBy(EntryFor).FirstOrDefault(same => same.Key is not null && same.Count() > 1) is { } shared)
        {
            throw new TableException(
                list.Path,
                shared.Key!.Line,
                $"it fits {string.Join(" and ", shared)}. Give each a row, with its folder."
            );
        }
    }

    private string PathOf(Entry entry) => Path.Combine(Path.GetDirectoryName(list.Path)!, entry.Name);

    private Entry? EntryFor(string file)
    {
        var (full, stem) = (Path.GetFullPath(file), Path.GetFileNameWithoutExtension(file));
        bool Fits(Entry entry) =>
            entry.Name.Equals(stem, StringComparison.OrdinalIgnoreCase)
            || full.Replace('\\', '/').EndsWith($"/{entry.Name}", StringComparison.OrdinalIgnoreCase);
        var exact = entries.FindAll(entry => Path.GetFullPath(PathOf(entry)) == full);
        return (exact.Count > 0 ? exact : entries.FindAll(Fits)) switch
        {
            [] => null,
            [var only] => only,
            var several => throw new TableException(list.Path, several[1].Line, $"a second row names {stem}. Keep one."),
        };
    }

    private int Find(IEnumerable<string> headings) =>
        headings
            .Select(heading => Array.FindIndex(list.Names, name => ColumnName.Fold(name.Stem) == heading))
            .FirstOrDefault(column => column >= 0, -1);

    private double Factor(ColumnName name, Dimension dimension) =>
        (name.Unit, dimension.IsModulus) switch
        {
            ("", _) => Assumed(name, dimension.IsModulus ? "MPa" : "mm"),
            ("MPa" or "N/mm²" or "N/mm2", true) => 1,
            ("GPa", true) => 1000,
            (var unit, false) when UnitSet.Length.Factor(unit) is > 0 and var factor => factor,
            _ => throw new TableException(
                list.Path,
                $"'{name.Text}' needs a unit of {(dimension.IsModulus ? "MPa or GPa" : UnitSet.Length.Known)}."
            ),
        };

    private double Assumed(ColumnName name, string unit)
    {
        list.Remarks.Add(Remark.Note($"No unit in the header; assumed {unit} for '{name.Text}', as on the command line."));
        return 1;
    }

    private sealed record Entry(int Line, string Name, Dictionary<Dimension, double> Sizes);
}
