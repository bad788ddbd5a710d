using System.Diagnostics;
using System.Reflection;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class ErrorReport
{
    private const int MostCallers = 5;

    /// <summary>An exception's message at the script's line, and the script's lines that led there.</summary>
    public static string Of(Exception error, IReadOnlyList<string> sources)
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

        string[] places =
        [
            .. chain
                .SelectMany(link => new StackTrace(link, fNeedFileInfo: true).GetFrames())
                .Where(frame => sources.Contains(frame.GetFileName()))
                .Select(frame => Invariant($"{DisplayPath.Of(frame.GetFileName()!)}({frame.GetFileLineNumber()})"))
                .Distinct()
                .DefaultIfEmpty(DisplayPath.Of(sources[0])),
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
