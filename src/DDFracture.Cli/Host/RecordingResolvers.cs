using System.Collections.Concurrent;
using System.Collections.Immutable;
using DDFracture.IO;
using Microsoft.CodeAnalysis;

namespace DDFracture.Cli;

/// <summary>Hashes the very bytes that are compiled, so that a save during the compile cannot poison the cache.</summary>
internal sealed class RecordingSources(string folder, ConcurrentDictionary<string, FileHash> files)
    : SourceFileResolver([], folder)
{
    /// <summary>Beside the script, or else beside the target of a script that is a link.</summary>
    public override string? ResolveReference(string path, string? baseFilePath)
    {
        var found = base.ResolveReference(path, baseFilePath)
            ?? (File.Exists(baseFilePath) ? base.ResolveReference(path, FileIdentity.RealPath(baseFilePath)) : null);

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
internal sealed class RecordingReferences(SourceFileResolver paths, ConcurrentDictionary<string, FileHash> files)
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
        !ScriptCompiler.References.Contains(definition)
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
