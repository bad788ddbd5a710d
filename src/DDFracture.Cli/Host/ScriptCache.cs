using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>What the cache knows of a compiled script, beside its DLL.</summary>
internal sealed record CacheEntry(string ImageSha256, FileHash[] Files, CompilerMessage[] Messages, string Compiler);

/// <summary>
/// Compiled scripts on disk, each as a DLL and a list of hashes. An entry is used only if the DLL and every file that went into
/// it are unchanged. Whatever goes wrong here costs a compile, and nothing else.
/// </summary>
internal sealed class ScriptCache(string folder)
{
    public const int MaxEntries = 200;

    private const long MaxBytes = 64 << 20;

    public static ScriptCache? ForUser() => UserFolder.Open() is { } folder ? new(folder) : null;

    public CompiledScript? Find(string script)
    {
        var library = LibraryOf(script);
        try
        {
            if (!File.Exists(library))
            {
                return null;
            }

            var image = File.ReadAllBytes(library);
            var entry = JsonSerializer.Deserialize(File.ReadAllBytes(ListOf(library)), ToolJson.Default.CacheEntry);
            if (entry is not { Files: [_, ..], Messages: not null } || entry.ImageSha256 != FileHash.Of(library, image).Sha256)
            {
                return null;
            }

            var isCurrent = Array.TrueForAll(entry.Files, file => file == FileHash.Of(file.Path));
            return isCurrent ? new(image, entry.Files, entry.Messages, entry.Compiler) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            return null;
        }
    }

    public void Store(string script, CompiledScript compiled)
    {
        // A script that is not on disk as it was compiled came through a pipe, and the next one to come that way will be another.
        if (compiled.Image is not { } image || compiled.Files[0] != FileHash.Of(script))
        {
            return;
        }

        try
        {
            // Two runs compile one script to different bytes, so the DLL of one must not meet the list of the other.
            using var drafts = new DraftSet();
            var library = drafts.Add(LibraryOf(script), stream => stream.Write(image));
            var entry = new CacheEntry(library.Sha256, compiled.Files, compiled.Messages, compiled.Compiler);
            var list = JsonSerializer.SerializeToUtf8Bytes(entry, ToolJson.Default.CacheEntry);
            drafts.Add(ListOf(library.Path), stream => stream.Write(list));
            drafts.Commit();
            Evict();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A read-only home, a full disk, or another run evicting the same file.
        }
    }

    private static string ListOf(string library) => Path.ChangeExtension(library, ".json");

    /// <summary>The tool's module id changes with its code and with the interface of anything that it references.</summary>
    private string LibraryOf(string script)
    {
        var key = $"{typeof(ScriptCache).Module.ModuleVersionId}\n{Environment.Version}\n{script}";
        return Path.Combine(folder, $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)))}.dll");
    }

    private void Evict()
    {
        Draft.DiscardAbandoned(folder);
        var newestFirst = new DirectoryInfo(folder).GetFiles("*.dll").OrderByDescending(file => file.LastWriteTimeUtc);
        var bytes = 0L;
        foreach (var (index, library) in newestFirst.Index())
        {
            bytes += library.Length;
            if (bytes > MaxBytes || index >= MaxEntries)
            {
                File.Delete(ListOf(library.FullName));
                library.Delete();
            }
        }
    }
}
