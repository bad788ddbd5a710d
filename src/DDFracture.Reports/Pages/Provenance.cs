using System.Reflection;
using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>The end of a report: which files it was made from, how they were read, and by what.</summary>
internal static class Provenance
{
    private const int MostNamed = 6;

    public static IEnumerable<Block> Of(RunContext context)
    {
        var files = context.Files.Inputs.Union(context.Files.Scripts).ToList();
        var names = ShortNames([.. files.Select(file => Path.GetFullPath(file.Path))]);
        string NameOf(string path) => names.GetValueOrDefault(Path.GetFullPath(path), Path.GetFileName(path));

        yield return new HeadingBlock("Inputs");
        if (files.Count > 0)
        {
            yield return new TableBlock(
                "Files",
                ["File", "SHA-256"],
                [.. files.Select(file => new object[] { NameOf(file.Path), file.Sha256 })]
            )
            {
                Sheet = "Inputs",
            };
        }

        if (context.Columns.Count > 0)
        {
            yield return Columns(context.Columns, NameOf);
        }

        var version = typeof(Report).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        yield return new TextBlock(Invariant($"Made with DDFracture {version}, on {DateTime.Now:yyyy-MM-dd}."));
    }

    /// <summary>Files that were read alike share a row.</summary>
    private static TableBlock Columns(IReadOnlyList<ColumnRead> columns, Func<string, string> nameOf)
    {
        var fileCount = columns.DistinctBy(column => column.Path).Count();
        object[] Row(IGrouping<ColumnRead, string> alike)
        {
            var (column, count) = (alike.Key, alike.Count());
            var files =
                count == fileCount && count > MostNamed ? Invariant($"all {count}") : string.Join(", ", alike.Select(nameOf));
            return [files, column.Quantity, column.Column, column.GivenUnit, column.Scale, column.Offset, column.Unit];
        }

        return new(
            "Columns used: each value is the number in the file times the scale, plus the offset",
            ["Files", "Quantity", "Column", "Read as", "Scale", "Offset", "Unit"],
            [.. columns.GroupBy(column => column with { Path = "" }, column => column.Path).Select(Row)]
        )
        {
            Sheet = "Columns",
            IsExact = true,
        };
    }

    /// <summary>Each file's name, with as many of its folders as tell it from the others.</summary>
    private static Dictionary<string, string> ShortNames(List<string> paths)
    {
        static string Tail(string path, int parts) => string.Join('/', path.Split(Path.DirectorySeparatorChar).TakeLast(parts));

        var names = new Dictionary<string, string>();
        foreach (var namesakes in paths.Distinct().GroupBy(Path.GetFileName))
        {
            var parts = 1;
            while (namesakes.DistinctBy(path => Tail(path, parts)).Count() < namesakes.Count())
            {
                parts++;
            }

            foreach (var path in namesakes)
            {
                names[path] = Tail(path, parts);
            }
        }

        return names;
    }
}
