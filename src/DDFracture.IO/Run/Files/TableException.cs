namespace DDFracture.IO;

/// <summary>
/// A table cannot be read, or could be read in two ways. The message names the file, the line, the cause and the remedy.
/// </summary>
public sealed class TableException : Exception
{
    internal TableException(string path, string problem, Exception? cause = null)
        : base($"{path}: {Explained(problem)}", cause) { }

    internal TableException(string path, int line, string problem)
        : base(Invariant($"{path}, line {line}: {Explained(problem)}")) { }

    /// <summary>Where a message quotes garbled text, that is the likely cause.</summary>
    private static string Explained(string problem) =>
        LostLetters.IsGarbled(problem) ? $"{problem} {LostLetters.Remedy}" : problem;
}
