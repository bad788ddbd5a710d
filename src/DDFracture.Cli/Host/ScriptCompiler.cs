using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using DDFracture.IO;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace DDFracture.Cli;

/// <summary>Compiles a script with Roslyn, noting every file that goes into it.</summary>
internal static class ScriptCompiler
{
    private const int MostMessages = 20;

    // An assembly built against an older version of a framework library; that is what the framework is for.
    private static readonly string[] HarmlessWarnings = ["CS1701", "CS1702"];

    // Mapped, not read: a script touches few of them.
    public static readonly MetadataReference[] References =
    [
        .. ScriptEnvironment
            .Framework()
            .Concat(ScriptEnvironment.Libraries())
            .Select(path => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path)),
    ];

    /// <summary>For a caller in another load context, which shares none of our types.</summary>
    public static byte[] CompileToBytes(string path) => ScriptCache.Encode(Compile(path));

    public static CompiledScript Compile(string path)
    {
        var files = new ConcurrentDictionary<string, FileHash>();
        var sources = new RecordingSources(Path.GetDirectoryName(path)!, files);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: ScriptRunner.ScriptClass,
            usings: ScriptEnvironment.Imports,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            sourceReferenceResolver: sources,
            metadataReferenceResolver: new RecordingReferences(sources, files),
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
        );

        using var text = new StreamReader(sources.OpenRead(path));
        var tree = CSharpSyntaxTree.ParseText(
            text.ReadToEnd(),
            new(LanguageVersion.Latest, kind: SourceCodeKind.Script),
            path,
            Encoding.UTF8
        );
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        var compilation = CSharpCompilation.CreateScriptCompilation(
            "Script",
            tree,
            References,
            options,
            returnType: typeof(object)
        );
        var result = compilation.Emit(
            image,
            symbols,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb)
        );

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
            [
                .. shown.Select(item => Describe(item, path, compilation)),
                .. result.Success ? AccidentalExitCode(compilation, tree) : [],
            ],
            $"Roslyn {typeof(CSharpCompilation).Assembly.GetName().Version!.ToString(fieldCount: 3)}"
        );
    }

    private static CompilerMessage[] AccidentalExitCode(Compilation compilation, SyntaxTree tree)
    {
        return
            ((CompilationUnitSyntax)tree.GetRoot()).Members.LastOrDefault()
                is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } last }
            && compilation.GetSemanticModel(tree).GetTypeInfo(last.Expression).Type?.SpecialType == SpecialType.System_Int32
            ?
            [
                new(
                    tree.FilePath,
                    Invariant($"({tree.GetLineSpan(last.Span).StartLinePosition.Line + 1}): warning: ")
                        + "The last line has no ';', so its value "
                        + "becomes the exit code. To see it, use Console.WriteLine(...); to mean it, write return ...;"
                ),
            ]
            : [];
    }

    private static CompilerMessage Describe(Diagnostic diagnostic, string script, Compilation compilation)
    {
        var span = diagnostic.Location.GetLineSpan();
        var line = diagnostic.Location.SourceTree?.GetText().Lines[span.StartLinePosition.Line].ToString() ?? "";
        var place = span.IsValid ? Invariant($"({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})") : "";
        var severity = diagnostic.Severity == DiagnosticSeverity.Error ? "error" : "warning";
        var advice = ArgumentHints.For(diagnostic, compilation)
            ?? MemberHints.For(diagnostic, compilation)
            ?? DialectHints.For(diagnostic.Id, line);
        var hint = advice is null ? "" : $"\n  hint: {advice}";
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
            return new MemoryStream(content);
        }
    }

    /// <summary>Finds a #r by its path from the script, or by the name of one of the tool's own assemblies.</summary>
    private sealed class RecordingReferences(SourceFileResolver paths, ConcurrentDictionary<string, FileHash> files)
        : MetadataReferenceResolver
    {
        public override bool ResolveMissingAssemblies => true;

        public override ImmutableArray<PortableExecutableReference> ResolveReference(
            string reference,
            string? baseFilePath,
            MetadataReferenceProperties properties
        ) =>
            (OfTool(reference.Split(',')[0]) ?? paths.ResolveReference(reference, baseFilePath)) is { } path
                ? [Record(path, properties)]
                : [];

        /// <summary>What a referenced library needs in turn is the tool's, or beside it.</summary>
        public override PortableExecutableReference? ResolveMissingAssembly(
            MetadataReference definition,
            AssemblyIdentity referenceIdentity
        ) =>
            !References.Contains(definition)
            && definition is PortableExecutableReference { FilePath: { } user }
            && (OfTool(referenceIdentity.Name) ?? Path.Combine(Path.GetDirectoryName(user)!, $"{referenceIdentity.Name}.dll"))
                is var path
            && File.Exists(path)
                ? Record(path, MetadataReferenceProperties.Assembly)
                : null;

        public override bool Equals(object? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => paths.GetHashCode();

        private static string? OfTool(string name) =>
            Array.Find(ScriptEnvironment.ToolAssemblies.Split(Path.PathSeparator), path =>
                Path.GetFileNameWithoutExtension(path).Equals(name, StringComparison.OrdinalIgnoreCase)
            );

        private PortableExecutableReference Record(string path, MetadataReferenceProperties properties)
        {
            files.GetOrAdd(Path.GetFullPath(path), FileHash.Of);
            return MetadataReference.CreateFromFile(path, properties);
        }
    }
}
