using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using DDFracture.IO;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using RoslynOptions = Microsoft.CodeAnalysis.Scripting.ScriptOptions;

namespace DDFracture.Cli;

/// <summary>Compiles a script, or the lines of the prompt, with Roslyn's scripting, and notes every file that goes in.</summary>
internal sealed class ScriptCompiler
{
    private const int MostMessages = 20;

    private readonly string path;
    private readonly ConcurrentDictionary<string, FileHash> files = [];

    /// <param name="path">The script's full path, to which #load and #r are relative.</param>
    public ScriptCompiler(string path)
    {
        this.path = path;
        var sources = new RecordingSources(Path.GetDirectoryName(path)!, files);
        Options = RoslynOptions
            .Default.WithReferences(References)
            .WithImports(ScriptEnvironment.Imports)
            .WithSourceResolver(sources)
            .WithMetadataResolver(new RecordingReferences(sources, files))
            .WithFilePath(path)
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true)
            .WithOptimizationLevel(OptimizationLevel.Release);
    }

    // Mapped, not read: a script touches few of them.
    public static MetadataReference[] References { get; } =
    [
        .. ScriptEnvironment
            .Framework()
            .Concat(ScriptEnvironment.Libraries())
            .Select(path => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path)),
    ];

    public static string Version => $"Roslyn {typeof(CSharpScript).Assembly.GetName().Version!.ToString(fieldCount: 3)}";

    public RoslynOptions Options { get; }

    /// <summary>The files that went in so far, the script first.</summary>
    public FileHash[] Files =>
        [.. files.Values.OrderBy(file => file.Path != path).ThenBy(file => file.Path, StringComparer.Ordinal)];

    public static CompiledScript Compile(string path) => new ScriptCompiler(path).Compile();

    /// <summary>The errors, or else the warnings, each with its place and any hint.</summary>
    public IEnumerable<CompilerMessage> Messages(IReadOnlyList<Diagnostic> diagnostics, Compilation compilation)
    {
        var shown = HasErrors(diagnostics) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return diagnostics.Where(item => item.Severity == shown).Take(MostMessages).Select(item => Describe(item, compilation));
    }

    public static bool HasErrors(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Any(item => item.Severity == DiagnosticSeverity.Error);

    private CompiledScript Compile()
    {
        var text = Options.SourceResolver.ReadText(path).ToString();
        var compilation = CSharpScript.Create(text, Options).GetCompilation();
        using var image = new MemoryStream();
        var withLineNumbers = new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded);
        var diagnostics = compilation.Emit(image, options: withLineNumbers).Diagnostics;
        var messages = Messages(diagnostics, compilation);
        return HasErrors(diagnostics)
            ? new(Image: null, Files, [.. messages], Version)
            : new(image.ToArray(), Files, [.. messages, .. AccidentalExitCode(compilation)], Version);
    }

    private IEnumerable<CompilerMessage> AccidentalExitCode(Compilation compilation)
    {
        const string Warning =
            "The last line has no ';', so its value becomes the exit code. To see it, use Console.WriteLine(...); "
            + "to mean it, write return ...;";

        // What a script loads comes before it.
        var tree = compilation.SyntaxTrees.Last();
        if (
            tree.GetCompilationUnitRoot().Members.LastOrDefault()
                is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } last }
            && compilation.GetSemanticModel(tree).GetTypeInfo(last.Expression).Type?.SpecialType == SpecialType.System_Int32
        )
        {
            yield return new(path, Invariant($"({tree.GetLineSpan(last.Span).StartLinePosition.Line + 1}): warning: {Warning}"));
        }
    }

    private CompilerMessage Describe(Diagnostic diagnostic, Compilation compilation)
    {
        var line = diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start);
        var span = diagnostic.Location.GetMappedLineSpan();
        var place = span.IsValid ? Invariant($"({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})") : "";
        var severity = diagnostic.Severity == DiagnosticSeverity.Error ? "error" : "warning";
        var advice = ArgumentHints.For(diagnostic, compilation)
            ?? MemberHints.For(diagnostic, compilation)
            ?? DialectHints.For(diagnostic.Id, $"{line}");
        var hint = advice is null ? "" : $"\n  hint: {advice}";
        return new(
            span.IsValid ? span.Path : path,
            $"{place}: {severity} {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}{hint}"
        );
    }
}
