using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli;

/// <summary>Says where to look when one of our types has no member of some name.</summary>
internal static class MemberHints
{
    public static string? For(Diagnostic diagnostic, Compilation compilation)
    {
        if (diagnostic.Id is not ("CS0117" or "CS1061") || diagnostic.Location.SourceTree is not { } tree)
        {
            return null;
        }

        var access = tree.GetRoot()
            .FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true)
            .FirstAncestorOrSelf<MemberAccessExpressionSyntax>();
        var type = access is null ? null : compilation.GetSemanticModel(tree).GetTypeInfo(access.Expression).Type;
        return type?.ContainingAssembly?.Name.StartsWith("DDFracture", StringComparison.Ordinal) == true
            ? $"For its members: ddfracture manual DDFracture.{type.Name}"
            : null;
    }
}
