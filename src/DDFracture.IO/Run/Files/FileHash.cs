using System.Security.Cryptography;

namespace DDFracture.IO;

/// <summary>A file and the SHA-256 of its content; empty if it has none, or if that is not known.</summary>
internal sealed record FileHash(string Path, string Sha256)
{
    public static FileHash Of(string path, byte[] content) => new(path, Sha256Of(new MemoryStream(content)));

    /// <summary>That of what the file holds now.</summary>
    public static FileHash Of(string path)
    {
        try
        {
            // Opening a pipe again would wait for a writer that has gone. Like an empty file, it has no length.
            if (FileStamp.Of(path) is null or { Length: 0 })
            {
                return new(path, "");
            }

            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return new(path, Sha256Of(stream));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(path, "");
        }
    }

    public static string Sha256Of(Stream content) =>
        content.Length == 0 ? "" : Convert.ToHexStringLower(SHA256.HashData(content));
}
