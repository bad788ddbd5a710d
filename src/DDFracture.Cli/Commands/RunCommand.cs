using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class RunCommand
{
    public static Command Create(string[] scriptArguments)
    {
        var scripts = new Argument<string[]>("SCRIPT")
        {
            Description = "One or more .csx files, run in order.",
            Arity = ArgumentArity.OneOrMore,
        }.Checked();
        var output = Operands.OutputOption();
        var watch = new Option<bool>("--watch") { Description = "Run again whenever a script or one of its inputs is saved." };
        var stackTrace = new Option<bool>("--stack-trace")
        {
            Description = "Show an exception's whole stack, not only the script's lines.",
        };
        var noCache = new Option<bool>("--no-cache") { Description = "Compile afresh, and leave the cache alone." };

        var command = new Command(
            "run",
            "Run scenario scripts. Everything after '--' reaches them; a template answers '-- --help'."
        )
        {
            scripts,
            output,
            watch,
            stackTrace,
            noCache,
        };
        var doubts = new DoubtOptions(command);
        command.SetAction(parsed =>
        {
            var host = new ScriptHost(
                Operands.OutputFolder(parsed.GetValue(output)),
                Wildcards.InArguments(scriptArguments),
                parsed.GetValue(noCache) ? null : ScriptCache.ForUser(),
                doubts.Read(parsed)
            )
            {
                ShowsStackTrace = parsed.GetValue(stackTrace),
            };
            var paths = Find(parsed.GetRequiredValue(scripts));
            return parsed.GetValue(watch) ? Watcher.Loop(host, paths) : host.RunAll(paths).ExitCode;
        });
        return command;
    }

    private static List<string> Find(string[] names)
    {
        var paths = new List<string>();
        foreach (var name in names)
        {
            paths.AddRange(File.Exists(name) ? [name] : Expand(name));
        }

        // A wildcard also matches shared set-up, which is there to be loaded and not run.
        var scenarios = paths.FindAll(path => !Path.GetFileName(path).StartsWith('_'));
        return (scenarios.Count > 0 ? scenarios : paths).ConvertAll(Path.GetFullPath);
    }

    private static string[] Expand(string pattern)
    {
        var folder = Path.GetDirectoryName(pattern) is { Length: > 0 } parent ? parent : ".";
        var matches = Wildcards.Match(pattern);
        return matches.Length > 0
            ? matches
            : throw new UsageException(
                Directory.Exists(pattern)
                    ? $"'{pattern}' is a folder. To run its scripts, use {Path.Combine(pattern, "*.csx")}"
                    : $"There is no script '{pattern}' (looked in {Path.GetFullPath(folder)})."
            );
    }
}
