using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli;

/// <summary>Lists a method's arguments where a call has named, counted or typed them wrongly.</summary>
internal static class ArgumentHints
{
    private const string WrongType = "CS1503";

    // An argument that has a wrong name, is missing, is one too many, has a wrong type, is given twice, or is out of its place.
    private static readonly string[] Codes =
    [
        "CS1739",
        "CS7036",
        "CS1501",
        "CS1729",
        WrongType,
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

        var culprit = tree.GetRoot().FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        var calls = culprit
            .AncestorsAndSelf()
            .Where(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

        // An argument of a wrong type may itself be a call, which is in order.
        var model = compilation.GetSemanticModel(tree);
        var methods = calls
            .Select(call => model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>().ToList())
            .FirstOrDefault(candidates => candidates.Count > 0, [])
            .FindAll(method => method.DeclaredAccessibility == Accessibility.Public);
        if (methods.Count == 0)
        {
            return null;
        }

        var meant = diagnostic.Id == WrongType ? AsLambda(culprit, model) ?? Namesakes(culprit, model, methods[0]) : null;
        return $"{meant}The arguments are {string.Join(", or ", methods.Select(Form).Distinct())}.{WhereToRead(methods[0])}";
    }

    /// <summary>C# does not pass a method by its name alone if that would leave out optional arguments.</summary>
    private static string? AsLambda(SyntaxNode argument, SemanticModel model) =>
        model.GetMemberGroup(argument) is [IMethodSymbol { Parameters: [var first, .., { IsOptional: true }] }, ..]
        && argument is MemberAccessExpressionSyntax
            ? $"Write {first.Name} => {argument}({first.Name}). "
            : null;

    /// <summary>Methods of the same name that do start from such an argument, as FlawLife.Of does from a flaw.</summary>
    private static string? Namesakes(SyntaxNode argument, SemanticModel model, IMethodSymbol called)
    {
        var given = model.GetTypeInfo(argument).Type;
        var namesakes = called
            .ContainingNamespace.GetTypeMembers()
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .Where(type =>
                type.Name != called.ContainingType.Name
                && type.Name.Contains(called.ContainingType.Name, StringComparison.Ordinal)
            )
            .SelectMany(type => type.GetMembers(called.Name).OfType<IMethodSymbol>())
            .Where(method => method.Parameters is [var first, ..] && SymbolEqualityComparer.Default.Equals(first.Type, given));
        return namesakes.FirstOrDefault() is { } meant
            ? $"A {given!.Name} goes to {meant.ContainingType.Name}.{meant.Name}. "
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
