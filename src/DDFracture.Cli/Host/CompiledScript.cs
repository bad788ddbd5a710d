using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// What the compiler made of a script. It holds no Roslyn type, so that a cached one runs without loading Roslyn.
/// </summary>
/// <param name="Image">The assembly with its line numbers; empty if there is nothing to run, and null after an error.</param>
/// <param name="Files">The script, and all that it loads or references.</param>
/// <param name="Messages">Errors, or else warnings.</param>
/// <param name="Compiler">Its name and version.</param>
internal sealed record CompiledScript(byte[]? Image, FileHash[] Files, CompilerMessage[] Messages, string Compiler);

/// <summary>An error or a warning, with the full path of its file.</summary>
internal sealed record CompilerMessage(string Path, string Text)
{
    public override string ToString() => DisplayPath.Of(Path) + Text;
}
