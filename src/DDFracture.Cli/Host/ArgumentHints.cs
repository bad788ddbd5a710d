using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli;

/// <summary>Lists a method's arguments where a call has named or counted them wrongly.</summary>
internal static class ArgumentHints
{
    // No such parameter, a missing argument, and another number of arguments for a method or a constructor.
    private static readonly string[] Codes = ["CS1739", "CS7036", "CS1501", "CS1729"];

    public static string? For(Diagnostic diagnostic, Compilation compilation)
    {
        if (!Codes.Contains(diagnostic.Id) || diagnostic.Location.SourceTree is not { } tree)
        {
            return null;
        }

        var call = tree.GetRoot()
            .FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true)
            .AncestorsAndSelf()
            .FirstOrDefault(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);
        var methods = call is null
            ? []
            : compilation.GetSemanticModel(tree).GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>();
        var forms = methods
            .Where(method => method.DeclaredAccessibility == Accessibility.Public)
            .Select(Form)
            .Distinct()
            .ToList();
        return forms.Count > 0 ? $"The arguments are {string.Join(", or ", forms)}." : null;
    }

    private static string Form(IMethodSymbol method)
    {
        var names = method.Parameters.Select(parameter => parameter.IsOptional ? $"[{parameter.Name}]" : parameter.Name);
        return $"({string.Join(", ", names)})";
    }
}
