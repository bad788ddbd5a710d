using System.Runtime.CompilerServices;

namespace DDFracture.IO;

/// <summary>What a scenario script can ask of the tool that runs it.</summary>
public static class Script
{
    /// <summary>The arguments after <c>--</c> on the command line.</summary>
    public static IReadOnlyList<string> Args => RunContext.Current.Arguments;

    /// <summary>The full path of a file in the folder of the script that calls this, wherever the tool was started.</summary>
    /// <param name="name">The file's name, or a path relative to the script.</param>
    /// <param name="scriptPath">Filled in by the compiler.</param>
    public static string Beside(string name, [CallerFilePath] string scriptPath = "")
    {
        string Next(string script) => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(script) ?? "", name));

        // A script that is a link has its files beside the link, or else beside its target.
        var path = Next(scriptPath);
        if (
            !Path.Exists(path)
            && File.Exists(scriptPath)
            && Next(FileIdentity.RealPath(scriptPath)) is var other
            && Path.Exists(other)
        )
        {
            path = other;
        }

        if (File.Exists(path))
        {
            RunContext.Current.Files.AddInput(path, sha256: null);
        }

        return path;
    }

    /// <summary>
    /// The full path of a file in the output folder, for writing by other means than this library's. Its folder is made,
    /// and it is listed among the run's outputs.
    /// </summary>
    public static string Output(string name) => RunContext.Current.Files.Reserve(name);

    /// <summary>
    /// Parses <see cref="Args"/> by a usage text. Each of its lines that starts with <c>--name</c> declares a flag, or an
    /// option if one space and a placeholder follow. <c>--help</c> prints the text and ends the script.
    /// </summary>
    /// <exception cref="UsageException">An option is unknown, repeated or lacks its value.</exception>
    public static ScriptOptions Options(string usage)
    {
        var options = new ScriptOptions(Guard.NotNull(usage), Args);
        RunContext.Current.IdleOptions = options.Idle;
        return options;
    }

    /// <summary>
    /// Quiets the doubts of some codes for the whole run, as <c>--accept</c> does. The run record keeps them, marked as accepted.
    /// </summary>
    public static void Accept(params IEnumerable<string> codes)
    {
        foreach (var code in Guard.NotNull(codes))
        {
            RunContext.Current.Ledger.Accept(Guard.NotNull(code, nameof(codes)));
        }
    }

    /// <summary>
    /// Makes the doubts of results count for the run, as printing, saving or keeping them in a top-level variable does. Use
    /// it where a loop or a function only quotes their numbers.
    /// </summary>
    public static void Warn(params IEnumerable<IDoubted> results) =>
        RunContext.Current.Warn(DoubtList.Of(Guard.NotNull(results)));

    /// <summary>A progress line for a study. It is shown on a terminal only, never in a log or a pipe.</summary>
    public static IProgress<double> Progress(string label) =>
        new ProgressLine(Guard.NotNull(label), Console.IsErrorRedirected ? TextWriter.Null : Console.Error);
}
