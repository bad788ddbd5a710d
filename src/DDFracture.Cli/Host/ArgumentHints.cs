using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli;

/// <summary>Lists a method's arguments where a call has named, counted or typed them wrongly.</summary>
internal static class ArgumentHints
{
    // An argument that has a wrong name, is missing, is one too many, has a wrong type, is given twice, or is out of its place.
    private static readonly string[] Codes =
    [
        "CS1739",
        "CS7036",
        "CS1501",
        "CS1729",
        "CS1503",
        "CS1660",
        "CS9174",
        "CS1740",
        "CS1744",
        "CS8323",
    ];

    public static string? For(Diagnostic diagnostic, Compilation compilation)
    {
        if (!Codes.Contains(diagnostic.Id) || diagnostic.Location.SourceTree is not { } tree)
        {
            return null;
        }

        var calls = tree.GetRoot()
            .FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true)
            .AncestorsAndSelf()
            .Where(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

        // An argument of a wrong type may itself be a call, which is in order.
        var model = compilation.GetSemanticModel(tree);
        var methods = calls
            .Select(call => model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>().ToList())
            .FirstOrDefault(candidates => candidates.Count > 0, [])
            .FindAll(method => method.DeclaredAccessibility == Accessibility.Public);
        return methods.Count > 0
            ? $"The arguments are {string.Join(", or ", methods.Select(Form).Distinct())}.{WhereToRead(methods[0])}"
            : null;
    }

    private static string WhereToRead(IMethodSymbol method)
    {
        var type = method.ContainingType.Name;
        var name = method.MethodKind == MethodKind.Constructor ? type : $"{type}.{method.Name}";
        return method.ContainingAssembly.Name.StartsWith("DDFracture", StringComparison.Ordinal)
            ? $" For their types and units: ddfracture manual {name}"
            : "";
    }

    private static string Form(IMethodSymbol method)
    {
        var names = method.Parameters.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : parameter.Name);
        return $"({string.Join(", ", names)})";
    }
}
