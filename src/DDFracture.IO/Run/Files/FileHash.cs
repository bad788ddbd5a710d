using System.Security.Cryptography;

namespace DDFracture.IO;

/// <summary>A file and the SHA-256 of its content; empty if it has none.</summary>
internal sealed record FileHash(string Path, string Sha256)
{
    public static FileHash Of(string path, byte[] content) =>
        new(path, content.Length == 0 ? "" : Convert.ToHexStringLower(SHA256.HashData(content)));

    public static FileHash Of(string path)
    {
        try
        {
            // Opening a pipe again would wait for a writer that has gone. Like an empty file, it has no length.
            if (FileIdentity.Target(path).Length == 0)
            {
                return new(path, "");
            }

            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return new(path, Convert.ToHexStringLower(SHA256.HashData(stream)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new(path, "");
        }
    }
}
