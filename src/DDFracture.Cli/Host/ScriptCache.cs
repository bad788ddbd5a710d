using System.Security.Cryptography;
using System.Text;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// Compiled scripts on disk, one file each. An entry is used only if its checksum holds and every file that went into it
/// is unchanged. Whatever goes wrong here costs a compile, and nothing else.
/// </summary>
internal sealed class ScriptCache(string folder)
{
    public const int MaxEntries = 200;

    private const long MaxBytes = 64 << 20;
    private const string Extension = ".ddfcache";
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public static ScriptCache? ForUser()
    {
        var home = Environment.GetFolderPath(
            OperatingSystem.IsWindows() ? Environment.SpecialFolder.LocalApplicationData : Environment.SpecialFolder.UserProfile
        );
        var root = Variable("DDFRACTURE_CACHE")
            ?? Variable("XDG_CACHE_HOME")
            ?? (
                home == "" ? null
                : OperatingSystem.IsWindows() ? home
                : Path.Combine(home, ".cache")
            );
        return root is null ? null : new(Path.GetFullPath(Path.Combine(root, "ddfracture")));

        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
    }

    public CompiledScript? Find(string script)
    {
        try
        {
            var path = EntryPath(script);
            if (
                !File.Exists(path)
                || !IsPrivate()
                || Decode(File.ReadAllBytes(path)) is not { } entry
                || entry.Files[0].Path != script
            )
            {
                return null;
            }

            return Array.TrueForAll(entry.Files, file => FileHash.Of(file.Path).Sha256 == file.Sha256) ? entry : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Store(string script, CompiledScript entry)
    {
        try
        {
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(folder) : Directory.CreateDirectory(folder, Private);

            // A script without a hash came through a pipe, and the next one to come that way will be another.
            if (IsPrivate() && entry.Files[0] == FileHash.Of(script))
            {
                OutputFile.Replace(EntryPath(script), stream => stream.Write(Encode(entry)));
                Evict();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A read-only home, a full disk, or another run evicting the same file.
        }
    }

    public static byte[] Encode(CompiledScript entry)
    {
        using var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        void Items<T>(T[] items, Func<T, (string, string)> parts)
        {
            writer.Write(items.Length);
            foreach (var (first, second) in items.Select(parts))
            {
                writer.Write(first);
                writer.Write(second);
            }
        }

        foreach (var bytes in new[] { entry.Image, entry.Symbols })
        {
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }

        Items(entry.Files, file => (file.Path, file.Sha256));
        Items(entry.Messages, message => (message.Path, message.Text));
        writer.Write(entry.Compiler);
        return [.. SHA256.HashData(buffer.ToArray()), .. buffer.ToArray()];
    }

    public static CompiledScript? Decode(byte[] bytes)
    {
        const int Checksum = SHA256.HashSizeInBytes;
        if (bytes.Length < Checksum || !SHA256.HashData(bytes.AsSpan(Checksum)).AsSpan().SequenceEqual(bytes.AsSpan(0, Checksum)))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes, Checksum, bytes.Length - Checksum));
        T[] Items<T>(Func<string, string, T> make)
        {
            var items = new T[reader.ReadInt32()];
            for (var i = 0; i < items.Length; i++)
            {
                items[i] = make(reader.ReadString(), reader.ReadString());
            }

            return items;
        }

        return new(
            reader.ReadBytes(reader.ReadInt32()),
            reader.ReadBytes(reader.ReadInt32()),
            Items((path, hash) => new FileHash(path, hash)),
            Items((path, text) => new CompilerMessage(path, text)),
            reader.ReadString()
        );
    }

    /// <summary>The tool's module id changes with its code and with the interface of anything that it references.</summary>
    private string EntryPath(string script)
    {
        var key = string.Join(
            '\n',
            typeof(ScriptCache).Module.ModuleVersionId.ToString(),
            Environment.Version.ToString(),
            script
        );
        return Path.Combine(folder, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key))) + Extension);
    }

    /// <summary>Entries are code that will be run, so a folder that others can reach is not used.</summary>
    private bool IsPrivate() =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(folder) & ~(Private | UnixFileMode.SetGroup)) == 0;

    private void Evict()
    {
        var bytes = 0L;
        foreach (
            var (index, file) in new DirectoryInfo(folder)
                .GetFiles($"*{Extension}")
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .Index()
        )
        {
            if ((bytes += file.Length) > MaxBytes || index >= MaxEntries)
            {
                file.Delete();
            }
        }
    }
}
