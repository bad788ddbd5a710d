using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>
/// A table with one row per test: its file or its name, any dimensions of its own, and whatever else is known of it.
/// </summary>
internal sealed class SpecimenSheet
{
    private static readonly string[] NameHeadings = ["file", "filename", "datei", "test", "specimen", "name", "sample", "id"];
    private static readonly string[] WholeThickness = ["totalthickness", "2h"];

    private readonly ListFile list;
    private readonly List<SheetRow> rows;
    private readonly Dictionary<int, string> labelsOfRows = [];
    private readonly List<string> notes = [];
    private readonly List<Doubt> doubts = [];

    /// <param name="path">The file.</param>
    /// <param name="dimensions">Those that this kind of test has.</param>
    /// <param name="encoding">Its encoding, if that was stated.</param>
    public SpecimenSheet(string path, IReadOnlyList<Dimension> dimensions, string? encoding = null)
    {
        static bool IsKey(ColumnName name) => NameHeadings.Contains(ColumnName.Fold(name.Stem));
        list = InputFile.Open(path, file => ListFile.Read(file, encoding, IsKey))
            ?? throw new TableException(path, "it has no column 'file' that names each test's file.");
        notes.AddRange(list.IsGarbled ? [LostLetters.Remedy] : []);
        var names = Find(NameHeadings);
        var sizes = dimensions.Select(SizeColumnOf).OfType<SizeColumn>().ToList();
        var specimens = SpecimenRows(names);
        var others = Enumerable
            .Range(0, list.Names.Length)
            .Except([names, .. sizes.Select(size => size.Column)])
            .Where(column => specimens.Exists(row => row.CellAt(column) != ""))
            .ToList();

        Dimensions = sizes.ConvertAll(size => size.Dimension);
        OtherColumns = others.ConvertAll(column => list.Names[column]);
        rows = specimens.ConvertAll(row => new SheetRow(
            row.Line,
            Column.Plain(row.CellAt(names)).Replace('\\', '/'),
            sizes
                .Select(size => (size.Dimension, Size: SizeIn(row, size)))
                .Where(each => !double.IsNaN(each.Size))
                .ToDictionary(),
            [
                .. others.Select(column =>
                    row.KindAt(column) == CellKind.Number ? list.Number(row, column) : (object)row.CellAt(column)
                ),
            ]
        ));
        Details = DetailsAbove(dimensions);
        WarnOfUnusedSizes();
        notes.ForEach(note => RunContext.Current.Tell($"{path}: {note}"));
    }

    public string Path => list.Path;

    /// <summary>Those that it has a column for.</summary>
    public List<Dimension> Dimensions { get; }

    /// <summary>The columns that are neither the names nor dimensions. A report repeats them.</summary>
    public List<ColumnName> OtherColumns { get; }

    /// <summary>Those in lines above the table, such as "Material, AS4/PEEK".</summary>
    public Dictionary<Detail, string> Details { get; }

    public DoubtList Doubts => DoubtList.None.And(doubts.Prepend(list.Doubt).Select(doubt => doubt?.About(Path)));

    /// <summary>The files that the sheet names, from its own folder. An ending may be left out where one file fits.</summary>
    public IEnumerable<string> Files => rows.Select(PathOf).Select(AsOnDisk);

    /// <summary>The row that names a file, with or without its folder and its ending; null if there is none.</summary>
    public SheetRow? For(string file)
    {
        var full = Column.Plain(System.IO.Path.GetFullPath(file));
        var stem = System.IO.Path.GetFileNameWithoutExtension(full);
        var folders = full.Split('/', '\\');
        bool Fits(SheetRow row) =>
            IsSame(row.Name, stem) || IsSame(row.Name, string.Join('/', folders.TakeLast(row.Name.Count('/') + 1)));

        var exact = rows.FindAll(row => System.IO.Path.GetFullPath(PathOf(row)) == full);
        return Only(exact.Count > 0 ? exact : rows.FindAll(Fits), stem);
    }

    /// <summary>The row that names one of the specimens inside a file; null if there is none.</summary>
    public SheetRow? ForSpecimen(string label)
    {
        var row = Only(rows.FindAll(row => IsSame(row.Name, label)), label);

        // Only a garbled name can fit two labels.
        var isTaken = row is not null && !labelsOfRows.TryAdd(row.Line, label) && !IsSame(labelsOfRows[row.Line], label);
        return isTaken ? throw GarbledLines.Refusal(Path, row!.Name) : row;
    }

    /// <summary>The rows that are not among some.</summary>
    public IEnumerable<SheetRow> Except(IEnumerable<SheetRow?> used) => rows.Where(row => !used.Contains(row));

    public void RequireOneFilePerRow(IEnumerable<string> files)
    {
        if (files.GroupBy(For).FirstOrDefault(same => same.Key is not null && same.Count() > 1) is { } shared)
        {
            throw new TableException(
                list.Path,
                shared.Key!.Line,
                $"it fits {string.Join(" and ", shared)}. Give each a row, with its folder."
            );
        }
    }

    /// <summary>The sheet and a test's file need not share an encoding, so either may have lost letters.</summary>
    private static bool IsSame(string one, string other) =>
        one.Equals(other, StringComparison.OrdinalIgnoreCase) || LostLetters.MayBe(one, other) || LostLetters.MayBe(other, one);

    private static string AsOnDisk(string path)
    {
        var folder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path));
        if (File.Exists(path) || !Directory.Exists(folder))
        {
            return path;
        }

        var name = System.IO.Path.GetFileName(path);
        bool Fits(string file) =>
            Column.Plain(System.IO.Path.GetFileName(file)) is var own
            && (own == name || own.StartsWith($"{name}.", StringComparison.Ordinal) || MayBeGarbled(own));
        bool MayBeGarbled(string own) =>
            LostLetters.MayBe(name, own) || LostLetters.MayBe(name, System.IO.Path.GetFileNameWithoutExtension(own));
        return Array.FindAll(Directory.GetFiles(folder), Fits) is [var only] ? DisplayPath.Of(only) : path;
    }

    private SheetRow? Only(List<SheetRow> fitting, string name) =>
        fitting.Count > 1
            ? throw new TableException(list.Path, fitting[1].Line, $"a second row names {name}. Keep one.")
            : fitting.FirstOrDefault();

    private string PathOf(SheetRow row) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(list.Path)!, row.Name);

    /// <summary>The rows that name a specimen: no comment, no summary such as "Total", and no heading again.</summary>
    private List<SampleRow> SpecimenRows(int names)
    {
        bool IsSpecimen(SampleRow row) =>
            row.CellAt(names) is not "" and var name
            && name.Any(char.IsLetterOrDigit)
            && !row.IsComment
            && ColumnName.Parse(name).Text != list.Names[names].Text
            && !BodyReader.IsSummaryLabel(name)
            && !BodyReader.IsSummaryLabel(row.CellAt(0));

        var isSpecimen = list.Rows.ToLookup(IsSpecimen);
        if (isSpecimen[false].Any())
        {
            notes.Add($"Skipped line(s) {string.Join(", ", isSpecimen[false].Select(row => row.Line))}, which name no specimen.");
        }

        return [.. isSpecimen[true]];
    }

    private Dictionary<Detail, string> DetailsAbove(IReadOnlyList<Dimension> dimensions)
    {
        var details = new Dictionary<Detail, string>();
        foreach (var row in list.Above)
        {
            var cells = row.Cells.Where(cell => cell != "").ToList();
            var parts = cells is [var first, ..] ? first.Split(':', 2, StringSplitOptions.TrimEntries) : [""];
            var value = string.Join(", ", parts.Skip(1).Concat(cells.Skip(1)).Where(part => part != ""));
            var heading = ColumnName.Fold(ColumnName.Parse(parts[0]).Stem);
            if (dimensions.Any(dimension => dimension.Headings.Contains(heading)))
            {
                doubts.Add(FileDoubt.ColumnUnused.Raise($"'{parts[0]}' stands above the table, where it went unused."));
            }
            else if (Detail.Named(parts[0]) is not { } detail || value == "" || !details.TryAdd(detail, value))
            {
                notes.Add(Invariant($"Line {row.Line}, above the table, was not used."));
            }
        }

        return details;
    }

    /// <summary>"Thickness" and "h" mean one arm to some and both to others. A temperature or a numbering is no size.</summary>
    private void WarnOfUnusedSizes()
    {
        bool MayBeSize(ColumnName name, int index)
        {
            var numbers = rows.Select(row => row.Others[index]).OfType<double>().ToList();
            var isNumbering = numbers.SequenceEqual(Enumerable.Range(1, rows.Count).Select(number => (double)number));
            var hasOtherUnit =
                name.Unit != ""
                && new[] { UnitSet.Length, UnitSet.Force, UnitSet.Stress }.All(units => units.Factor(name.Unit) is null);
            return numbers.Count > 0
                && !isNumbering
                && !hasOtherUnit
                && !PooledGroups.IsCondition(name)
                && !PooledGroups.IsBookkeeping(name)
                && Detail.Named(name.Stem) is null;
        }

        if (string.Join(", ", OtherColumns.Where(MayBeSize).Select(name => $"'{name.Text}'")) is not "" and var ignored)
        {
            doubts.Add(FileDoubt.ColumnUnused.Raise($"{ignored} went unused."));
        }
    }

    private int Find(IEnumerable<string> headings, UnitSet? units = null)
    {
        // "Max load (MPa)" is no force. An unknown unit has to be refused, not passed over.
        bool MayHave(ColumnName name) =>
            units is null || units.Factor(name.Unit) is not null || UnitSet.Stress.Factor(name.Unit) is null;

        return headings
            .Select(heading => Array.FindIndex(list.Names, name => ColumnName.Fold(name.Stem) == heading && MayHave(name)))
            .FirstOrDefault(column => column >= 0, -1);
    }

    private SizeColumn? SizeColumnOf(Dimension dimension)
    {
        var own = Find(dimension.Headings, dimension == Dimension.MaxLoad ? dimension.Units : null);
        if (dimension == Dimension.MaxStress && own >= 0 && own == Find(Dimension.MaxLoad.Headings, UnitSet.Force))
        {
            return null;
        }

        var column = own < 0 && dimension == Dimension.ArmHeight ? Find(WholeThickness) : own;
        return column < 0 ? null : new(dimension, column, Factor(list.Names[column], dimension) * (own < 0 ? 0.5 : 1));
    }

    private double SizeIn(SampleRow row, SizeColumn size)
    {
        var value = list.Number(row, size.Column) * size.Factor;
        return double.IsNaN(value) || size.Dimension.Allows(value)
            ? value
            : throw new TableException(
                list.Path,
                row.Line,
                $"'{list.Names[size.Column].Text}' is {row.CellAt(size.Column)}, but must be {size.Dimension.Range}."
            );
    }

    private double Factor(ColumnName name, Dimension dimension)
    {
        if (dimension == Dimension.Ratio)
        {
            return 1;
        }

        if (name.Unit == "")
        {
            // Labs write their sizes in mm, but their loads as often in kN as in N.
            var text = $"No unit in the header; assumed {dimension.Units.Own} for '{name.Text}', as on the command line.";
            if (dimension.Units == UnitSet.Force)
            {
                doubts.Add(FileDoubt.UnitAssumed.Raise(text).WithRemedy(new("State the unit in the heading.")));
            }
            else
            {
                notes.Add(text);
            }

            return 1;
        }

        return dimension.Units.Factor(name.Unit) is > 0 and var factor
            ? factor
            : throw new TableException(list.Path, $"'{name.Text}' needs a unit of {dimension.Units.Known}.");
    }

    private sealed record SizeColumn(Dimension Dimension, int Column, double Factor);
}
