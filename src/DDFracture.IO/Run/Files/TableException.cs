namespace DDFracture.IO;

/// <summary>
/// A table cannot be read, or could be read in two ways. The message names the file, the line, the cause and the remedy.
/// </summary>
public sealed class TableException : Exception
{
    internal TableException(string path, string problem, Exception? cause = null)
        : base($"{path}: {problem}", cause) { }

    internal TableException(string path, int line, string problem)
        : base(Invariant($"{path}, line {line}: {problem}")) { }
}
