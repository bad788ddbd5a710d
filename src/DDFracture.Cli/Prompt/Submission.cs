using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace DDFracture.Cli;

/// <summary>What the prompt runs in one go: a line, or the lines of one statement.</summary>
/// <param name="Text">The code.</param>
/// <param name="FirstLine">The number of its first line in the input.</param>
internal sealed record Submission(string Text, int FirstLine = 1)
{
    public bool IsComplete => SyntaxFactory.IsCompleteSubmission(Parse(Text));

    /// <summary>Whether it is a declaration such as <c>var x = 1</c>, which a prompt can take without its semicolon.</summary>
    public bool LacksOnlySemicolon =>
        !IsComplete
        && Parse($"{Text}\n;").GetCompilationUnitRoot() is { ContainsDiagnostics: false } root
        && root.Members.LastOrDefault()
            is null
                or FieldDeclarationSyntax { Declaration.Variables: [.., { Initializer: not null }] };

    /// <summary>Whether it can run as it is, although the next line could still belong to it.</summary>
    public bool MayGoOn =>
        LacksOnlySemicolon
        || (
            IsComplete
            && !Text.EndsWith('\n')
            && Parse(Text).GetCompilationUnitRoot().Members.LastOrDefault()
                is GlobalStatementSyntax { Statement: IfStatementSyntax or TryStatementSyntax }
        );

    /// <summary>The code for the compiler, whose messages then count the lines of the whole input.</summary>
    public string Code => Invariant($"#line {FirstLine}\n{Text}{(LacksOnlySemicolon ? "\n;" : "")}");

    /// <summary>Each submission in some lines, as soon as it is whole, since its writer may await the answer.</summary>
    public static IEnumerable<Submission> In(TextReader input)
    {
        Submission? open = null;
        for (var number = 1; input.ReadLine() is { } line; number++)
        {
            if (open is { MayGoOn: true } && StartsStatement(line))
            {
                yield return open;
                open = null;
            }

            open = open is null ? new(line, number) : open with { Text = $"{open.Text}\n{line}" };
            if (open is { IsComplete: true, MayGoOn: false })
            {
                yield return open;
                open = null;
            }
        }

        if (open is not null)
        {
            yield return open;
        }
    }

    /// <summary>A statement goes on in a line that is indented, or starts with an operator or one of some words.</summary>
    private static bool StartsStatement(string line) =>
        line is [var first, ..]
        && (char.IsLetterOrDigit(first) || first is '"' or '$' or '#')
        && SyntaxFactory.ParseToken(line).Text is not ("else" or "catch" or "finally");

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, new(kind: SourceCodeKind.Script));
}
