namespace DDFracture.IO;

/// <summary>A command line is wrong. The tool prints the message alone and exits with its usage code.</summary>
/// <param name="message">What is wrong, and how to put it right.</param>
public sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Whether the message is help that was asked for, and so no error.</summary>
    internal bool IsHelp { get; init; }
}
