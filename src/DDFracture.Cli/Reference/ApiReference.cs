using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DDFracture.Cli;

/// <summary>The public types and members of our libraries, each with its XML documentation.</summary>
internal sealed class ApiReference
{
    public ApiReference()
    {
        var ours = ScriptEnvironment
            .Libraries()
            .Where(path => Path.GetFileName(path).StartsWith("DDFracture", StringComparison.Ordinal))
            .ToList();
        var compilation = CSharpCompilation.Create("Reference", references: ScriptCompiler.References);
        var comments = new DocComments(ours.Select(path => Path.ChangeExtension(path, ".xml")));
        var root = compilation.GlobalNamespace.GetNamespaceMembers().Single(space => space.Name == "DDFracture");
        var described = PublicIn(root).Where(comments.Describes).Where(symbol => !IsExtensionPlumbing(symbol));
        Entries = [.. described.Select(symbol => new ApiEntry(symbol, comments.Of(symbol)))];
    }

    public IReadOnlyList<ApiEntry> Entries { get; }

    /// <summary>The entries of a name such as Specimen.Dcb, Dcb or Specimen, in any letter case. A type goes first.</summary>
    public List<ApiEntry> Named(string name)
    {
        var named = Entries.Where(entry => entry.HasName(name)).ToList();
        if (named.Count == 0 && name.Split('.') is [var owner, var member] && Named(owner) is [{ IsType: true } type, ..])
        {
            return Named(member).FindAll(entry => entry.BelongsTo(type));
        }

        return named.Exists(entry => entry.IsType) ? named.FindAll(entry => entry.IsType) : named;
    }

    /// <summary>A member in full. A type has its constructors in full, and then a line for each other member.</summary>
    public string Page(ApiEntry entry)
    {
        var members = Entries.Where(each => each.BelongsTo(entry)).ToLookup(each => each.IsConstructor);
        var lines = members[false].Select(member => member.LineAs(entry.Name)).DistinctBy(line => line.Split(':')[0]);
        string[] parts = [entry.Text, .. members[true].Select(member => member.Text), string.Join('\n', lines)];
        return string.Join("\n\n", parts).TrimEnd();
    }

    /// <summary>An extension block, and the method behind one of its properties, have no name in a script.</summary>
    private static bool IsExtensionPlumbing(ISymbol symbol) =>
        symbol is INamedTypeSymbol { IsExtension: true } || symbol.Name.StartsWith("get_", StringComparison.Ordinal);

    private static IEnumerable<ISymbol> PublicIn(INamespaceOrTypeSymbol scope) =>
        scope
            .GetMembers()
            .Where(member => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected)
            .SelectMany(member => member is INamespaceOrTypeSymbol inner ? PublicIn(inner).Prepend(member) : [member]);
}
