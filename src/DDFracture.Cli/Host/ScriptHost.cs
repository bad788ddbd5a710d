using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>How a run went, and every file whose change could make it go otherwise.</summary>
internal sealed record RunResult(int ExitCode, List<string> Dependencies);

/// <summary>Takes scripts from their files to their outputs: cache, compiler, runner, report and record.</summary>
internal sealed class ScriptHost(string outputFolder, string[] arguments, ScriptCache? cache, bool showStackTrace)
{
    private SdkCompiler? compiler;

    public DoubtPolicy Policy { get; init; } = DoubtPolicy.Default;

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
            if (!IsComplete(code))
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

    private bool IsComplete(int code) => code == ExitCode.Success || (Policy.IsStrict && code == ExitCode.Doubted);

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
            Ledger = Policy.NewLedger(Audience.Script),
            DefersDoubts = true,
            IsEarlierOutput = file => RunRecord.ListsOutput(outputFolder, path, file),
        };
        var code = context.Run(() => ExecuteWithDoubts(script, context.Ledger));
        if (code is null)
        {
            return ExitCode.Success;
        }

        var record = new RunRecord(path, script.Files, context, code.Value)
        {
            IsStrict = Policy.IsStrict,
            Compiler = script.Compiler,
        };
        dependencies.AddRange(record.Inputs);
        written.AddRange(record.Outputs);
        if (IsComplete(code.Value) || record.Outputs.Count > 0)
        {
            record.Announce(outputFolder);
        }

        return code.Value;
    }

    private CompiledScript Compile(string path)
    {
        var script = (compiler ??= new(SdkChoice.Installation, Environment.CurrentDirectory)).Compile(path);
        if (script.Image.Length > 0)
        {
            cache?.Store(path, script);
        }

        return script;
    }

    /// <summary>Runs a script with its streams tapped, and prints its doubts however it ends.</summary>
    private int? ExecuteWithDoubts(CompiledScript script, DoubtLedger ledger)
    {
        var (output, errors) = (Console.Out, Console.Error);
        using var outputTap = new WarningTap(output, ledger, Notice.Printed);
        using var errorTap = new WarningTap(errors, ledger, Notice.Implied);
        int Close(int code)
        {
            outputTap.Finish();
            errorTap.Finish();
            return Policy.Close(ledger, code, output, errors);
        }

        // A script may end the whole process, with Environment.Exit.
        void OnExit(object? sender, EventArgs nothing) => Environment.ExitCode = Close(Environment.ExitCode);

        Console.SetOut(outputTap);
        Console.SetError(errorTap);
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        var code = Execute(script);
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        Console.SetOut(output);
        Console.SetError(errors);
        return code is null ? null : Close(code.Value);
    }

    /// <summary>The exit code, or null if the script only printed its help.</summary>
    private int? Execute(CompiledScript script)
    {
        try
        {
            // An exit code is one byte, in which 256 would be success.
            Environment.ExitCode = ExitCode.Success;
            var code = ScriptRunner.Run(script) as int? ?? Environment.ExitCode;
            foreach (var option in RunContext.Current.IdleOptions())
            {
                RunContext.Current.Tell($"{option} had no effect. Does it describe a file that was not given?");
            }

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
    }
}
