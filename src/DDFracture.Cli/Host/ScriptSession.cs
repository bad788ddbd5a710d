using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// A run of a user's code, from a file or from the prompt. It watches the console for as long as it lives, and gathers and prints
/// the doubts however the code ends.
/// </summary>
internal sealed class ScriptSession : IDisposable
{
    private readonly (TextWriter Output, TextWriter Errors) console = (Console.Out, Console.Error);
    private readonly RunContext context;
    private readonly DoubtPolicy policy;
    private readonly PrintedWarnings printed;
    private readonly WatchedWriter output;
    private readonly WatchedWriter errors;

    public ScriptSession(RunFiles files, string[] arguments, DoubtPolicy policy)
    {
        this.policy = policy;
        files.AddArguments(arguments);
        context = new(files, arguments, console.Errors) { Ledger = policy.NewLedger(Audience.Script), DefersDoubts = true };
        printed = new(context.Ledger);
        output = new(console.Output, context.Ledger, Notice.Printed, printed.Watch);
        errors = new(console.Errors, context.Ledger, Notice.Implied, printed.Watch);
        AppDomain.CurrentDomain.ProcessExit += OnExit;
    }

    /// <summary>The main file of the code, after which the run's record is named.</summary>
    public required string Script { get; init; }

    public required string Compiler { get; init; }

    /// <summary>Gives the values of the code's top-level variables.</summary>
    public required Func<IEnumerable<object?>> Variables { get; init; }

    /// <summary>Whether a run that is complete leaves a record even if it saved nothing else.</summary>
    public bool AlwaysLeavesRecord { get; init; }

    public bool ShowsStackTrace { get; init; }

    /// <summary>Runs some code, and reports what it throws. The exit code is null if it only printed its help.</summary>
    public int? Run(Func<int> code)
    {
        Console.SetOut(output);
        Console.SetError(errors);
        try
        {
            return context.Run(code);
        }
        catch (UsageException usage) when (usage.IsHelp)
        {
            console.Output.WriteLine(usage.Message);
            return null;
        }
        catch (UsageException usage)
        {
            console.Errors.WriteLine($"error: {usage.Message}");
            return ExitCode.Usage;
        }
        catch (Exception error)
        {
            console.Errors.WriteLine(ShowsStackTrace ? error.ToString() : ErrorReport.Of(error, Script));
            return ExitCode.RunTime;
        }
        finally
        {
            Console.SetOut(console.Output);
            Console.SetError(console.Errors);
        }
    }

    /// <summary>Counts the doubts of some variables, prints all that are new, and gives an exit code.</summary>
    public int PrintDoubts(IEnumerable<object?> variables)
    {
        // Working out a doubt may call the user's own specimen or solver, and so may throw.
        var code = Run(() =>
        {
            context.Warn(KeptDoubts.In(variables));
            return ExitCode.Success;
        });
        output.Finish();
        errors.Finish();
        printed.Settle();
        context.Ledger.Print(console.Output, console.Errors);
        return code ?? ExitCode.Success;
    }

    /// <summary>Prints the last doubts, leaves the record, and gives the run's exit code.</summary>
    public int Close(int ownCode)
    {
        var ofDoubts = PrintDoubts(Variables());
        var code = policy.Close(context.Ledger, ownCode == ExitCode.Success ? ofDoubts : ownCode, console.Output, console.Errors);
        if (context.Files.OutputPaths.Count > 0 || (AlwaysLeavesRecord && policy.IsComplete(code)))
        {
            RunRecord.Of(context, policy, code, Compiler).Save(Script, context.Files);
            RunRecord.Announce(context.Files);
        }

        return code;
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        output.Dispose();
        errors.Dispose();
    }

    /// <summary>A script may end the whole process, with Environment.Exit.</summary>
    private void OnExit(object? sender, EventArgs nothing) => Environment.ExitCode = Close(Environment.ExitCode);
}
