using System.Diagnostics.CodeAnalysis;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>Reruns scripts on save. It polls, which works on network drives and with editors that save by renaming.</summary>
internal static class Watcher
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(75);

    /// <summary>Runs until Ctrl-C ends the process.</summary>
    [DoesNotReturn]
    public static int Loop(ScriptHost host, List<string> scripts)
    {
        var watched = scripts;
        while (true)
        {
            // Stamps from before the run, so that a save during it is not missed.
            var before = Stamps(watched);
            try
            {
                watched = host.RunAll(scripts).Dependencies;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Console.Error.WriteLine($"error: {error.Message}");
            }

            var seen = Stamps(watched).ToDictionary(file => file.Key, file => before.GetValueOrDefault(file.Key, file.Value));
            Console.Error.WriteLine("Watching for changes; Ctrl-C stops.");
            while (Stamps(watched).All(file => seen[file.Key] == file.Value))
            {
                Thread.Sleep(Interval);
            }

            // Let the editor finish writing.
            Thread.Sleep(Interval);
        }
    }

    private static Dictionary<string, FileStamp?> Stamps(List<string> paths) =>
        paths.Distinct().ToDictionary(path => path, FileStamp.Of);
}
