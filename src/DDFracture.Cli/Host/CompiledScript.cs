using System.Security.Cryptography;
using DDFracture.IO;

namespace DDFracture.Cli;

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

/// <summary>
/// What the compiler made of a script. It holds no Roslyn type, so that a cached one runs without loading Roslyn.
/// </summary>
/// <param name="Image">The assembly; empty if there were errors.</param>
/// <param name="Symbols">Its portable PDB, for line numbers.</param>
/// <param name="Files">The script, and all that it loads or references.</param>
/// <param name="Messages">Errors, or else warnings.</param>
internal sealed record CompiledScript(byte[] Image, byte[] Symbols, FileHash[] Files, CompilerMessage[] Messages);

/// <summary>An error or a warning, with the full path of its file.</summary>
internal sealed record CompilerMessage(string Path, string Text)
{
    public override string ToString() => DisplayPath.Of(Path) + Text;
}
