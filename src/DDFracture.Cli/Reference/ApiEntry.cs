using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace DDFracture.Cli;

/// <summary>One type or member, as the manual prints it.</summary>
internal sealed class ApiEntry(ISymbol symbol, List<XElement> comment)
{
    private static readonly SymbolDisplayFormat Signature = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeContainingType,
        parameterOptions: SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeDefaultValue
            | SymbolDisplayParameterOptions.IncludeExtensionThis
            | SymbolDisplayParameterOptions.IncludeParamsRefOut,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    public bool IsType => symbol is ITypeSymbol;

    public bool IsConstructor => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    /// <summary>As a script writes it. An extension method stands with the type that it extends.</summary>
    public string Name => Owner is { } owner ? $"{owner.Name}.{symbol.Name}" : symbol.Name;

    public string Summary => comment.Find(part => part.Name == "summary") is { } summary ? DocComments.Plain(summary) : "";

    /// <summary>Its name and its first sentence.</summary>
    public string Line => LineOf(Name);

    /// <summary>Its signature, summary, arguments and exceptions.</summary>
    public string Text
    {
        get
        {
            var arguments = Parts("param", "name").Where(part => Arguments.Contains(part.Key));
            string[] lines =
            [
                Summary,
                .. Parts("remarks", "name").Concat(Parts("returns", "name")).Select(part => part.Text),
                .. arguments.Select(part => $"  {part.Key}: {part.Text}"),
                .. Parts("exception", "cref").Select(part => $"{DocComments.NameIn(part.Key)}: {part.Text}"),
            ];
            return string.Join("\n  ", lines.Prepend(Heading));
        }
    }

    private string Heading =>
        IsConstructor ? $"new {symbol.ToDisplayString(Signature).Split('.', 2)[1]}" : symbol.ToDisplayString(Signature);

    private IEnumerable<string> Arguments => (symbol as IMethodSymbol)?.Parameters.Select(parameter => parameter.Name) ?? [];

    private ITypeSymbol? Owner => Extended is INamedTypeSymbol { IsGenericType: false } ? Extended : symbol.ContainingType;

    private ITypeSymbol? Extended =>
        symbol is IMethodSymbol { IsExtensionMethod: true } method
            ? method.Parameters[0].Type
            : symbol.ContainingType?.ExtensionParameter?.Type;

    /// <summary>Whether a type has it: as its own or its base's member, or as an extension of one of its interfaces.</summary>
    public bool BelongsTo(ApiEntry type) =>
        type.Symbol is ITypeSymbol own
        && (
            SymbolEqualityComparer.Default.Equals(Owner, own)
            || (SymbolEqualityComparer.Default.Equals(Owner, own.BaseType) && !IsConstructor && !symbol.IsStatic)
            || own.AllInterfaces.Contains(Extended, SymbolEqualityComparer.Default)
        );

    /// <summary>Its line among the members of a type that has it.</summary>
    public string LineAs(string type) => LineOf($"{type}.{symbol.Name}");

    public bool HasName(string name)
    {
        string[] names = [symbol.Name, Name, $"{symbol.ContainingSymbol.Name}.{symbol.Name}", $"DDFracture.{Name}"];
        return names.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    private ISymbol Symbol => symbol;

    private string LineOf(string name) =>
        $"  {name}{(symbol is IMethodSymbol ? "()" : "")}:  {Summary.Split(". ")[0].TrimEnd('.')}.";

    private IEnumerable<(string Key, string Text)> Parts(string kind, string key) =>
        comment
            .Where(part => part.Name == kind)
            .Select(part => (Key: (string?)part.Attribute(key) ?? "", Text: DocComments.Plain(part)))
            .DistinctBy(part => part.Key);
}
