using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using DDFracture.IO;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;

namespace DDFracture.Cli;

/// <summary>Compiles a script with Roslyn, noting every file that goes into it.</summary>
internal static class ScriptCompiler
{
    private const int MostMessages = 20;

    // An assembly built against an older version of a framework library; that is what the framework is for.
    private static readonly string[] HarmlessWarnings = ["CS1701", "CS1702"];

    private static readonly MetadataReference[] References =
    [
        .. ScriptEnvironment
            .Framework()
            .Concat(ScriptEnvironment.Libraries())
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CompiledScript Compile(string path)
    {
        var files = new ConcurrentDictionary<string, FileHash>();
        var sources = new RecordingSources(Path.GetDirectoryName(path)!, files);
        var options = Microsoft
            .CodeAnalysis.Scripting.ScriptOptions.Default.WithReferences(References)
            .WithImports(ScriptEnvironment.Imports)
            .WithSourceResolver(sources)
            .WithMetadataResolver(
                new RecordingReferences(ScriptMetadataResolver.Default.WithBaseDirectory(sources.BaseDirectory), files)
            )
            .WithFilePath(path)
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true)
            .WithOptimizationLevel(OptimizationLevel.Release);

        using var text = new StreamReader(sources.OpenRead(path));
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        var compilation = CSharpScript.Create(text.ReadToEnd(), options).GetCompilation();
        var result = compilation.Emit(image, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));

        var shown = result
            .Diagnostics.Where(item =>
                item.Severity == (result.Success ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error)
                && !HarmlessWarnings.Contains(item.Id)
            )
            .Take(MostMessages);
        return new(
            result.Success ? image.ToArray() : [],
            symbols.ToArray(),
            [.. files.Values.OrderBy(file => file.Path != path).ThenBy(file => file.Path, StringComparer.Ordinal)],
            [.. shown.Select(item => Describe(item, path)), .. result.Success ? AccidentalExitCode(compilation, path) : []]
        );
    }

    private static CompilerMessage[] AccidentalExitCode(Compilation compilation, string script)
    {
        var tree = compilation.SyntaxTrees.Last();
        return
            ((CompilationUnitSyntax)tree.GetRoot()).Members.LastOrDefault()
                is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } last }
            && compilation.GetSemanticModel(tree).GetTypeInfo(last.Expression).Type?.SpecialType == SpecialType.System_Int32
            ?
            [
                new(
                    script,
                    Invariant($"({tree.GetLineSpan(last.Span).StartLinePosition.Line + 1}): warning: The last line has no ';', so its value ")
                        + "becomes the exit code. To see it, use Console.WriteLine(...); to mean it, write return ...;"
                ),
            ]
            : [];
    }

    private static CompilerMessage Describe(Diagnostic diagnostic, string script)
    {
        var span = diagnostic.Location.GetLineSpan();
        var line = diagnostic.Location.SourceTree?.GetText().Lines[span.StartLinePosition.Line].ToString() ?? "";
        var place = span.IsValid ? Invariant($"({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})") : "";
        var severity = diagnostic.Severity == DiagnosticSeverity.Error ? "error" : "warning";
        var hint = DialectHints.For(diagnostic.Id, line) is { } text ? $"\n  hint: {text}" : "";
        return new(
            span.IsValid ? span.Path : script,
            $"{place}: {severity} {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}{hint}"
        );
    }

    /// <summary>Hashes the very bytes that are compiled, so that a save during the compile cannot poison the cache.</summary>
    private sealed class RecordingSources(string folder, ConcurrentDictionary<string, FileHash> files)
        : SourceFileResolver([], folder)
    {
        /// <summary>Beside the script, or else beside the target of a script that is a link.</summary>
        public override string? ResolveReference(string path, string? baseFilePath)
        {
            var found = base.ResolveReference(path, baseFilePath)
                ?? (File.Exists(baseFilePath) ? base.ResolveReference(path, FileIdentity.Target(baseFilePath).FullName) : null);

            // --watch has to see the file when it appears.
            if (found is null && NormalizePath(path, baseFilePath) is { } missing)
            {
                files[missing] = new(missing, "");
            }

            return found;
        }

        public override Stream OpenRead(string resolvedPath)
        {
            var content = File.ReadAllBytes(resolvedPath);
            files[resolvedPath] = FileHash.Of(resolvedPath, content);
            return new MemoryStream(Encoding.UTF8.GetBytes(Encodings.Decode(resolvedPath, content)));
        }
    }

    private sealed class RecordingReferences(MetadataReferenceResolver inner, ConcurrentDictionary<string, FileHash> files)
        : MetadataReferenceResolver
    {
        public override bool ResolveMissingAssemblies => true;

        public override ImmutableArray<PortableExecutableReference> ResolveReference(
            string reference,
            string? baseFilePath,
            MetadataReferenceProperties properties
        ) => [.. inner.ResolveReference(reference, baseFilePath, properties).Select(found => Record(found)!)];

        public override PortableExecutableReference? ResolveMissingAssembly(
            MetadataReference definition,
            AssemblyIdentity referenceIdentity
        ) => References.Contains(definition) ? null : Record(inner.ResolveMissingAssembly(definition, referenceIdentity));

        public override bool Equals(object? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => inner.GetHashCode();

        private PortableExecutableReference? Record(PortableExecutableReference? reference)
        {
            if (reference?.FilePath is { } path)
            {
                files.GetOrAdd(Path.GetFullPath(path), FileHash.Of);
            }

            return reference;
        }
    }
}
