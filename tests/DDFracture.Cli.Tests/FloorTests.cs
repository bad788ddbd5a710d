using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli.Tests;

/// <summary>The folders of a project stand in an order, and so do the folders inside each folder.</summary>
public class FloorTests
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Repository.File("src")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_use_each_other(string project)
    {
        var sources = Sources(project);
        var uses = Uses(project, sources);

        Assert.Equal(sources.Keys.Any(file => file.Contains('/', StringComparison.Ordinal)), uses.Count > 0);
        Assert.True(InCycles(uses) is [], string.Join('\n', InCycles(uses)));
    }

    [Fact]
    public void A_cycle_is_found_through_three_folders_and_the_root()
    {
        Dictionary<string, string> sources = new()
        {
            ["Top.cs"] = "class Top { object Next => new Middle(); }",
            ["A/Middle.cs"] = "class Middle { int Next => 1.Twice(); }",
            ["B/Inner/Bottom.cs"] = "static class Bottom { public static int Twice(this int x) => nameof(Top).Length; }",
            ["C/Apart.cs"] = "class Apart : Top;",
        };

        var cycle = InCycles(Uses("Made.Up", sources));

        Assert.Equal([". → A", "A → B", "B → ."], cycle.Select(use => $"{use.From} → {use.To}").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_manual_draws_the_floors_of_the_core_in_their_order()
    {
        var drawing = File.ReadAllText(Repository.File("docs/architecture.md")).Split("```text\n")[1].Split("```")[0];
        var floors = drawing.Split('\n').Select(line => line.Split("   ")[0].Split(", ")).ToList();
        int FloorOf(string folder) => floors.FindIndex(floor => floor.Contains(folder));

        var betweenFloors = Uses("DDFracture", Sources("DDFracture"))
            .Where(use => !use.From.Contains('/', StringComparison.Ordinal));

        Assert.All(betweenFloors, use => Assert.InRange(FloorOf(use.From), 0, FloorOf(use.To) - 1));
    }

    private static Dictionary<string, string> Sources(string project)
    {
        var root = Repository.File($"src/{project}");
        return Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Where(file => file.Split('/')[0] is not ("bin" or "obj"))
            .ToDictionary(file => file, file => File.ReadAllText(Path.Combine(root, file)));
    }

    /// <summary>Which folder uses which, by the symbols that the compiler binds each name to.</summary>
    private static List<Use> Uses(string project, Dictionary<string, string> sources)
    {
        var trees = sources.Select(source => CSharpSyntaxTree.ParseText(source.Value, path: source.Key)).ToList();
        var references = ScriptEnvironment
            .ToolAssemblies.Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != project)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], references);

        var uses =
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from node in tree.GetRoot().DescendantNodes()
            where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
            let symbol = model.GetSymbolInfo(node).Symbol
            where symbol is not (null or INamespaceSymbol)
            from place in symbol.Locations
            where place.IsInSource
            select Between(tree.FilePath, place.SourceTree!.FilePath, symbol.Name);
        return [.. uses.Where(use => use.From != use.To).Distinct()];
    }

    /// <summary>
    /// The two folders at which the paths of two files part. The files right inside a folder count as one, ".".
    /// </summary>
    private static Use Between(string user, string used, string name)
    {
        string[] from = [.. user.Split('/')[..^1], "."];
        string[] to = [.. used.Split('/')[..^1], "."];
        var shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        return new(
            string.Join('/', from.Take(shared + 1)),
            string.Join('/', to.Take(shared + 1)),
            $"{user} uses {name} of {used}"
        );
    }

    /// <summary>Takes away the top and the bottom floors until none is left, or only cycles are.</summary>
    private static List<Use> InCycles(List<Use> uses)
    {
        var users = uses.Select(use => use.From).ToHashSet();
        var used = uses.Select(use => use.To).ToHashSet();
        var inner = uses.FindAll(use => used.Contains(use.From) && users.Contains(use.To));
        return inner.Count == uses.Count ? inner : InCycles(inner);
    }

    private sealed record Use(string From, string To, string Example);
}
