using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>How a run went, and every file whose change could make it go otherwise.</summary>
internal sealed record RunResult(int ExitCode, List<string> Dependencies);

/// <summary>Takes scripts from their files to their outputs: cache, compiler, runner, report and record.</summary>
internal sealed class ScriptHost(string outputFolder, string[] arguments, ScriptCache? cache, DoubtPolicy policy)
{
    public bool ShowsStackTrace { get; init; }

    private IEnumerable<string> FilesInFolders => arguments.Where(Directory.Exists).SelectMany(Directory.GetFiles);

    /// <summary>
    /// Runs scripts in order. It stops at a failure, since a later script might read a stale output. A doubt is no such failure.
    /// </summary>
    public RunResult RunAll(List<string> scripts)
    {
        var (dependencies, written) = (new List<string>(scripts), new List<string>());
        var exitCode = ExitCode.Success;
        for (var i = 0; i < scripts.Count; i++)
        {
            if (scripts.Count > 1)
            {
                Console.WriteLine($"== {DisplayPath.Of(scripts[i])}");
            }

            var code = Run(scripts[i], dependencies, written);
            if (!policy.IsComplete(code))
            {
                if (i + 1 < scripts.Count)
                {
                    Console.Error.WriteLine($"Not run: {string.Join(", ", scripts.Skip(i + 1).Select(DisplayPath.Of))}");
                }

                return new(code, dependencies);
            }

            exitCode = Math.Max(exitCode, code);
        }

        return new(exitCode, dependencies);
    }

    private static int Execute(ScriptRunner runner)
    {
        Environment.ExitCode = ExitCode.Success;
        var code = runner.Run() as int? ?? Environment.ExitCode;
        foreach (var option in RunContext.Current.IdleOptions())
        {
            RunContext.Current.Tell($"{option} had no effect. Does it describe a file that was not given?");
        }

        // An exit code is one byte, in which 256 would be success.
        return code is >= 0 and < 256 ? code : ExitCode.ScriptSaysNo;
    }

    private int Run(string path, List<string> dependencies, List<string> written)
    {
        var script = cache?.Find(path) ?? Compile(path);
        dependencies.AddRange(script.Files.Select(file => file.Path));
        Array.ForEach(script.Messages, Console.Error.WriteLine);
        if (script.Image is null)
        {
            return ExitCode.Compile;
        }

        var files = new RunFiles(outputFolder)
        {
            Scripts = script.Files,
            PossibleInputs = () => dependencies.Except(written).Concat(FilesInFolders),
            IsEarlierOutput = file => RunRecord.Vouches(outputFolder, path, file),
        };
        var runner = new ScriptRunner(script);
        using var session = new ScriptSession(files, arguments, policy)
        {
            Script = path,
            Compiler = script.Compiler,
            Variables = () => runner.Variables,
            AlwaysLeavesRecord = true,
            ShowsStackTrace = ShowsStackTrace,
        };
        if (session.Run(() => Execute(runner)) is not { } ownCode)
        {
            return ExitCode.Success;
        }

        var code = session.Close(ownCode);
        dependencies.AddRange(files.InputPaths);
        written.AddRange(files.OutputPaths);
        return code;
    }

    private CompiledScript Compile(string path)
    {
        StartupProfile.SwitchToCompiling();
        var script = ScriptCompiler.Compile(path);
        cache?.Store(path, script);
        return script;
    }
}
