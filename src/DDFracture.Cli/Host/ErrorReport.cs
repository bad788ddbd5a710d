using System.Diagnostics;
using System.Reflection;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class ErrorReport
{
    private const int MostCallers = 5;

    /// <summary>An exception's message at the script's line, and the script's lines that led there.</summary>
    public static string Of(Exception error, string script)
    {
        // A study's threads wrap the cause. Its own frames come first, then those of the script that waited for it.
        List<Exception> chain = [error];
        while (
            chain[0] is AggregateException or TargetInvocationException or TypeInitializationException
            && chain[0].InnerException is { } inner
        )
        {
            chain.Insert(0, inner);
        }

        // Only a user's code is loaded from memory, and so has no location.
        string[] places =
        [
            .. chain
                .SelectMany(link => new StackTrace(link, fNeedFileInfo: true).GetFrames())
                .Where(frame => frame.GetFileName() is not null && frame.GetMethod()?.Module.Assembly.Location == "")
                .Select(frame => Invariant($"{DisplayPath.Of(frame.GetFileName()!)}({frame.GetFileLineNumber()})"))
                .Distinct()
                .DefaultIfEmpty(DisplayPath.Of(script)),
        ];
        return string.Join("\n  called from ", [$"{places[0]}: error: {Message(chain[0])}", .. places.Skip(1).Take(MostCallers)]);
    }

    public static string Message(Exception error) =>
        error switch
        {
            ArgumentException { ParamName: { } name }
                when error.Message.IndexOf(name, StringComparison.Ordinal)
                    < error.Message.LastIndexOf(name, StringComparison.Ordinal) => error.Message.Replace(
                $" (Parameter '{name}')",
                "",
                StringComparison.Ordinal
            ),
            FileNotFoundException or DirectoryNotFoundException => error.Message
                + FileHints.ForPath(error.Message, OperatingSystem.IsWindows()),
            OperationCanceledException => "It was stopped.",
            ArgumentException or InvalidOperationException or IOException or TableException => error.Message,
            _ => $"{error.Message} ({error.GetType().Name})",
        };
}
