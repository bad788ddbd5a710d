using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace DDFracture.Cli;

/// <summary>The XML documentation that the compiler leaves beside each library.</summary>
internal sealed class DocComments(IEnumerable<string> files)
{
    private readonly Dictionary<string, XElement> byId = files
        .SelectMany(file => XDocument.Load(file, LoadOptions.PreserveWhitespace).Descendants("member"))
        .DistinctBy(member => (string)member.Attribute("name")!)
        .ToDictionary(member => (string)member.Attribute("name")!);

    /// <summary>An element's text on one line, with each reference as the name that it refers to.</summary>
    public static string Plain(XElement element)
    {
        var text = string.Concat(element.Nodes().Select(Plain));
        return string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Dcb, for M:DDFracture.Specimen.Dcb(System.Double).</summary>
    public static string NameIn(string id) => id.Split('(', '`')[0].Split('.', ':')[^1];

    public bool Describes(ISymbol symbol) => byId.ContainsKey(symbol.GetDocumentationCommentId() ?? "");

    /// <summary>A symbol's own parts, and then those that it inherits.</summary>
    public List<XElement> Of(ISymbol symbol)
    {
        var own = PartsOf(symbol.GetDocumentationCommentId());
        var sources = own.Where(part => part.Name == "inheritdoc")
            .SelectMany(part => part.Attribute("cref") is { } source ? [source.Value] : Ancestors(symbol));
        return [.. own, .. sources.SelectMany(PartsOf)];
    }

    private static IEnumerable<string?> Ancestors(ISymbol member)
    {
        List<INamedTypeSymbol> types = [.. member.ContainingType.AllInterfaces];
        for (var type = member.ContainingType.BaseType; type is not null; type = type.BaseType)
        {
            types.Add(type);
        }

        return types.SelectMany(type => type.GetMembers(member.Name)).Select(each => each.GetDocumentationCommentId());
    }

    private static string Plain(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute: { } reference } => NameIn(reference.Value),
            XElement element => Plain(element),
            _ => "",
        };

    private List<XElement> PartsOf(string? id) => [.. byId.GetValueOrDefault(id ?? "")?.Elements() ?? []];
}
