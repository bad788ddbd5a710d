using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>How a run went, and every file whose change could make it go otherwise.</summary>
internal sealed record RunResult(int ExitCode, List<string> Dependencies);

/// <summary>Takes scripts from their files to their outputs: cache, compiler, runner, report and record.</summary>
internal sealed class ScriptHost(string outputFolder, string[] arguments, ScriptCache? cache, bool showStackTrace)
{
    /// <summary>Runs scripts in order. It stops at a failure, since a later script might read a stale output.</summary>
    public RunResult RunAll(List<string> scripts)
    {
        var (dependencies, written) = (new List<string>(scripts), new List<string>());
        for (var i = 0; i < scripts.Count; i++)
        {
            if (scripts.Count > 1)
            {
                Console.WriteLine($"== {DisplayPath.Of(scripts[i])}");
            }

            if (Run(scripts[i], dependencies, written) is not ExitCode.Success and var code)
            {
                if (i + 1 < scripts.Count)
                {
                    Console.Error.WriteLine($"Not run: {string.Join(", ", scripts.Skip(i + 1).Select(DisplayPath.Of))}");
                }

                return new(code, dependencies);
            }
        }

        return new(ExitCode.Success, dependencies);
    }

    private int Run(string path, List<string> dependencies, List<string> written)
    {
        var script = cache?.Find(path) ?? Compile(path);
        dependencies.AddRange(Array.ConvertAll(script.Files, file => file.Path));
        Array.ForEach(script.Messages, Console.Error.WriteLine);
        if (script.Image.Length == 0)
        {
            return ExitCode.Compile;
        }

        var context = new RunContext(outputFolder, arguments, Console.Error)
        {
            Protected = [.. RunRecord.FilesAmong(arguments), .. Array.ConvertAll(script.Files, file => file.Path)],
            PossibleInputs = () =>
                [.. dependencies.Except(written), .. arguments.Where(Directory.Exists).SelectMany(Directory.GetFiles)],
            IsEarlierOutput = file => RunRecord.ListsOutput(outputFolder, path, file),
        };
        var code = context.Run(() => Execute(script, context));
        if (code is null)
        {
            return ExitCode.Success;
        }

        var record = new RunRecord(path, script.Files, context, code.Value);
        dependencies.AddRange(record.Inputs);
        written.AddRange(record.Outputs);
        if (code == ExitCode.Success || record.Outputs.Count > 0)
        {
            record.Announce(outputFolder);
        }

        return code.Value;
    }

    private CompiledScript Compile(string path)
    {
        var script = SdkCompiler.Compile(path);
        if (script.Image.Length > 0)
        {
            cache?.Store(path, script);
        }

        return script;
    }

    /// <summary>The exit code, or null if the script only printed its help.</summary>
    private int? Execute(CompiledScript script, RunContext context)
    {
        var console = Console.Out;
        Console.SetOut(new WarningTap(console, context));
        try
        {
            // An exit code is one byte, in which 256 would be success.
            Environment.ExitCode = ExitCode.Success;
            var code = ScriptRunner.Run(script) as int? ?? Environment.ExitCode;
            return code is >= 0 and < 256 ? code : ExitCode.ScriptSaysNo;
        }
        catch (UsageException usage)
        {
            (usage.IsHelp ? Console.Out : Console.Error).WriteLine(usage.IsHelp ? usage.Message : $"error: {usage.Message}");
            return usage.IsHelp ? null : ExitCode.Usage;
        }
        catch (Exception error)
        {
            Console.Error.WriteLine(showStackTrace ? error.ToString() : ErrorReport.Of(error, script));
            return ExitCode.RunTime;
        }
        finally
        {
            Console.SetOut(console);
        }
    }
}
